import {
  find,
  has,
  isComposite,
  type Member,
  namedType,
  type Subgraph,
  type Type,
} from "../../../composition/src/generate/model.ts";
import { NoChoice } from "../../../composition/src/generate/random.ts";
import { type Draft, isResolved, KEYED } from "./draft.ts";

const LITERALS: Record<string, string[]> = {
  n: ["1", "2"],
  unit: ["KILO", "GRAM"],
  filter: ["{min: 3}", "{not: {unit: GRAM}}"],
  ids: ["[1, 2]"],
  text: ['\\"two words\\"'],
  json: ["{deep: [1]}"],
};

/** Writes what a `@requires` or `@provides` selects, and declares those fields in the subgraph. */
export class FieldSet {
  readonly #draft: Draft;
  readonly #at: Subgraph;
  readonly #directive: "@requires" | "@provides";
  readonly #allowed: string[];
  /** A representation has one place for each field, so a field keeps its arguments. */
  readonly #calls = new Map<string, string>();

  /** A field may require only fields that are older than itself, which rules out cycles. */
  constructor(draft: Draft, at: Subgraph, directive: "@requires" | "@provides", olderThan?: string) {
    this.#draft = draft;
    this.#at = at;
    this.#directive = directive;
    const names = [...draft.state.fields.keys()];
    this.#allowed = olderThan ? names.slice(0, names.indexOf(olderThan)) : names;
  }

  select(owner: Type, depth = 0, belowExternal = false): string {
    const count = this.#draft.random.pick([1, 1, 2]);
    const parts = Array.from({ length: count }, () => this.#selectOne(owner, depth, belowExternal));
    return [...new Set(parts)].join(" ");
  }

  #selectOne(owner: Type, depth: number, belowExternal: boolean): string {
    const draft = this.#draft;
    const { random } = draft;
    if (owner.kind === "union" || (owner.kind === "interface" && random.percent(65))) {
      this.#note("a fragment");
      const narrowed = random.pick(draft.possibleIn(this.#at, owner));
      return `... on ${narrowed.name} { ${this.select(narrowed, depth, belowExternal)} }`;
    }
    const name = this.#pickField(owner, depth, belowExternal);
    const field = draft.field(this.#at, owner, name, owner.kind === "type");
    const implementations = owner.kind === "interface" ? draft.possibleIn(this.#at, owner) : [];
    for (const each of implementations)
      draft.field(this.#at, each, name, draft.resolversOf(each.name, name).length > 0);
    if (owner.kind === "interface") this.#note("an interface's field");

    const head = this.#calls.get(name) ?? this.#call(field);
    this.#calls.set(name, head);
    const target = find(this.#at.types, namedType(field.type));
    if (!target || !isComposite(target)) return head;
    this.#note(field.type.includes("[") ? "a list of objects" : "a nested object");
    return `${head} { ${this.select(target, depth + 1, belowExternal || !isResolved(field))} }`;
  }

  #call(field: Member): string {
    const { random } = this.#draft;
    const args = field.args.filter((each) => each.type.endsWith("!") || random.percent(70));
    if (args.length === 0) return field.name;
    this.#note("arguments");
    return `${field.name}(${args.map(({ name }) => `${name}: ${random.pick(LITERALS[name] ?? [])}`).join(", ")})`;
  }

  #pickField(owner: Type, depth: number, belowExternal: boolean): string {
    const draft = this.#draft;
    const owners = draft.isKeyed(owner.name) ? [owner.name, KEYED] : [owner.name];
    const known = owners.flatMap((name) => draft.declarationsOf(name)).flatMap((each) => each.owner.members);
    const candidates = known.filter(({ name, args, type }) => {
      const isLink = /^(to|owner)/.test(name);
      if (!this.#allowed.includes(name) || namedType(type) === "Query" || (isLink && depth >= 2)) return false;
      if (this.#directive === "@provides" && args.length > 0) return false;
      return isLink || belowExternal || owner.kind === "interface" || !isResolved(find(owner.members, name));
    });
    if (candidates.length === 0) throw new NoChoice();
    const chained = candidates.filter((each) => has(each, "requires"));
    const abstract = candidates.filter(({ type }) => draft.possible.has(namedType(type)));
    const pools = [candidates, chained, abstract].filter((pool) => pool.length > 0);
    const chosen = draft.random.pick(draft.random.pick(depth === 0 ? pools : [candidates]));
    if (has(chosen, "requires")) this.#note("a field with @requires");
    return chosen.name;
  }

  #note(what: string): void {
    this.#draft.note(`${this.#directive} of ${what}`);
  }
}
