import {
  apply,
  find,
  has,
  isRoot,
  type Member,
  member,
  namedType,
  type Subgraph,
  subgraph,
  type Type,
  type,
} from "../../../composition/src/generate/model.ts";
import { NoChoice, type Random } from "../../../composition/src/generate/random.ts";

/** The interface with a key, which some subgraphs know only as an `@interfaceObject`. */
export const KEYED = "Keyed";
export const INTERFACES = [KEYED, "Named", "Titled"];
export const UNIONS = ["Any", "Some"];

const LEAF_TYPES = [
  ...["String", "String", "String", "String", "String!", "String!", "Int", "Int!", "Float", "Boolean", "ID"],
  ...["Color", "Unit!", "Json", "[String]", "[Color!]", "[Int!]!", "[[Int]]", "[[String!]!]"],
];
const WRAPPERS = ["_", "_", "_", "_", "_!", "_!", "[_]", "[_]", "[_!]", "[_!]!", "[_]!", "[[_]]", "[[_!]!]"];
const optional = (name: string, reference: string, defaultValue: string) => ({
  ...member(name, reference),
  defaultValue,
});
const ARGUMENTS = [
  [member("n", "Int")],
  [member("n", "Int!")],
  [optional("n", "Int!", "5")],
  [optional("unit", "Unit", "GRAM")],
  [member("filter", "Filter")],
  [member("ids", "[ID!]"), optional("text", "String", '"none"')],
  [member("json", "Json")],
];
const FILTER = [
  optional("min", "Int", "1"),
  optional("unit", "Unit!", "KILO"),
  member("tags", "[String!]"),
  member("not", "Filter"),
];
const KEY_FIELDS = {
  id: "ID!",
  sku: "String",
  num: "Int!",
  code: "Json!",
  tags: "[String!]!",
  row: "Int!",
  col: "Int!",
};

/** A field, or a field and the key of the object that it leads to. */
export type KeyPart = string | { link: string; parts: KeyPart[] };
const printKey = (parts: KeyPart[]): string =>
  parts.map((part) => (typeof part === "string" ? part : `${part.link} { ${printKey(part.parts)} }`)).join(" ");

export const isResolved = (field: Member | undefined) => field !== undefined && !has(field, "external");

/** All that an edit may change, so that one which does not compose can be undone. */
interface State {
  subgraphs: Subgraph[];
  /** A name means the same field in every type, so that subgraphs and interfaces agree. Oldest first. */
  fields: Map<string, Member>;
  /** The keys that each entity has in some subgraph. */
  keys: Map<string, KeyPart[][]>;
  /** The fields that a value type has in every subgraph. */
  valueTypes: Map<string, string[]>;
  features: Set<string>;
}

/** Subgraphs under construction. Asking for a type or a field in a subgraph declares it there. */
export class Draft {
  readonly random: Random;
  readonly entities: string[];
  /** The possible types of each interface and union, in the supergraph. */
  readonly possible = new Map<string, string[]>();
  /** The subgraphs that have `Keyed` as an `@interfaceObject`. */
  readonly withInterfaceObject: string[] = [];
  state: State;

  constructor(random: Random) {
    this.random = random;
    this.entities = ["T", "U", "V", "W", "X"].slice(0, random.between(2, 5));
    this.state = {
      subgraphs: ["a", "b", "c", "d", "e", "f"].slice(0, random.between(3, 6)).map((name) => subgraph(name, 9)),
      fields: new Map(Object.entries(KEY_FIELDS).map(([name, reference]) => [name, member(name, reference)])),
      keys: new Map(),
      valueTypes: new Map(),
      features: new Set(),
    };
  }

  note(feature: string): void {
    this.state.features.add(feature);
  }

  anySubgraph(except?: Subgraph): Subgraph {
    return this.random.pick(this.state.subgraphs.filter((each) => each !== except));
  }

  anyComposite(): string {
    const { random, entities, possible, state } = this;
    return random.pick(
      random.pick([entities, entities, [...possible.keys()], [...state.valueTypes.keys(), ...entities]]),
    );
  }

  /** An entity or interface object that a subgraph has or now gets, and usually resolves. */
  anyOwner(at: Subgraph): Type {
    const standsIn = this.withInterfaceObject.includes(at.name);
    const names = standsIn ? [KEYED, KEYED, ...this.entities.filter((name) => !this.isKeyed(name))] : this.entities;
    const owner = this.type(at, this.random.pick(names));
    const [key] = owner.directives;
    if (key && this.random.percent(90)) key.args = key.args.replace(", resolvable: false", "");
    return owner;
  }

  isKeyed(name: string): boolean {
    return this.possible.get(KEYED)?.includes(name) ?? false;
  }

  /** Invents a field, and returns its name. */
  invent(prefix: string, reference: string, withArguments = this.random.percent(30)): string {
    const name = `${prefix}${this.state.fields.size}`;
    this.state.fields.set(name, member(name, reference, withArguments ? this.random.pick(ARGUMENTS) : []));
    return name;
  }

  inventLeaf(prefix = "f"): string {
    return this.invent(prefix, this.random.pick(LEAF_TYPES));
  }

  inventLink(target = this.anyComposite(), prefix = `to${target}`): string {
    return this.invent(prefix, this.random.pick(WRAPPERS).replace("_", target));
  }

  type(at: Subgraph, name: string): Type {
    const known = find(at.types, name);
    if (known) return known;
    const standsIn = this.withInterfaceObject.includes(at.name);
    if (standsIn && this.isKeyed(name)) throw new NoChoice();
    const created = type("type", name);
    at.types.push(created);
    const keys = this.state.keys.get(name);
    if (name === KEYED && standsIn) {
      this.addKey(at, created, this.random.pick(keys ?? []));
      apply(created, "interfaceObject");
      this.note("@interfaceObject");
    } else if (this.possible.has(name)) this.#defineAbstract(at, created);
    else if (keys) {
      const isFirst = this.declarationsOf(name).length === 1;
      for (const key of isFirst ? keys : this.random.some(keys, 35)) {
        this.addKey(at, created, key, isFirst || this.random.percent(85));
      }
    } else if (name === "Json") created.kind = "scalar";
    else if (name === "Filter") this.#define(at, created, "input", FILTER);
    else if (name === "Unit") this.#define(at, created, "enum", [member("GRAM", ""), member("KILO", "")]);
    else if (name === "Color") {
      const values = ["RED", "GREEN", ...this.random.some(["BLUE", "PINK"])].map((value) => member(value, ""));
      this.#define(at, created, "enum", values);
    } else for (const field of this.state.valueTypes.get(name) ?? []) this.field(at, created, field);
    return created;
  }

  field(at: Subgraph, owner: Type, name: string, external = false): Member {
    const known = find(owner.members, name);
    if (known) return known;
    const created = structuredClone(this.state.fields.get(name));
    if (!created) throw new Error(`No field ${name} was invented`);
    owner.members.push(created);
    if (external) apply(created, "external");
    for (const each of [created, ...created.args]) this.#declare(at, each.type);
    return created;
  }

  addKey(at: Subgraph, owner: Type, parts: KeyPart[], resolvable = true): void {
    const fields = `fields: "${printKey(parts)}"`;
    if (owner.directives.some(({ args }) => args.startsWith(fields))) return;
    apply(owner, "key", resolvable ? fields : `${fields}, resolvable: false`);
    this.#declareKey(at, owner, parts);
  }

  /** Where a type is declared. */
  declarationsOf(name: string): { at: Subgraph; owner: Type }[] {
    return this.state.subgraphs.flatMap((at) =>
      at.types.filter((owner) => owner.name === name).map((owner) => ({ at, owner })),
    );
  }

  /** Every field of an object type that its subgraph resolves. */
  resolvedFields(): { at: Subgraph; owner: Type; field: Member }[] {
    return this.state.subgraphs.flatMap((at) =>
      at.types
        .filter(({ kind }) => kind === "type")
        .flatMap((owner) => owner.members.filter(isResolved).map((field) => ({ at, owner, field }))),
    );
  }

  /** The subgraphs that resolve a field, also through an interface object. */
  resolversOf(owner: string, field: string): Subgraph[] {
    const owners = this.isKeyed(owner) ? [owner, KEYED] : [owner];
    return this.state.subgraphs.filter(({ types }) =>
      types.some((each) => each.kind === "type" && owners.includes(each.name) && isResolved(find(each.members, field))),
    );
  }

  /** An interface's or union's possible types in one subgraph. */
  possibleIn(at: Subgraph, abstract: Type): Type[] {
    return at.types.filter(
      ({ kind, name, related }) =>
        kind === "type" &&
        (abstract.kind === "union" ? abstract.related.includes(name) : related.includes(abstract.name)),
    );
  }

  /** Gives implementations the fields of their interfaces, in each subgraph and in the supergraph. */
  settle(): void {
    for (let size = -1; size !== this.#size(); ) {
      size = this.#size();
      for (const name of INTERFACES) {
        for (const { at, owner } of this.declarationsOf(name)) {
          if (owner.kind === "interface") this.#implement(at, owner);
        }
      }
    }
  }

  #size(): number {
    return this.state.subgraphs.flatMap(({ types }) => types.flatMap(({ members }) => members)).length;
  }

  #implement(at: Subgraph, abstract: Type): void {
    for (const { name } of abstract.members) {
      for (const each of at.types.filter(({ related, kind }) => kind !== "union" && related.includes(abstract.name))) {
        const elsewhere = each.kind === "type" && this.resolversOf(each.name, name).length > 0;
        this.field(at, each, name, elsewhere && this.state.keys.has(each.name) && this.random.percent(25));
      }
      for (const each of this.possible.get(abstract.name) ?? []) {
        if (this.resolversOf(each, name).length > 0) continue;
        const homes = this.declarationsOf(each);
        for (const home of this.state.keys.has(each) ? this.random.some(homes, 0) : homes) {
          this.field(home.at, home.owner, name);
        }
      }
    }
  }

  #declare(at: Subgraph, reference: string): void {
    const name = namedType(reference);
    if (!["", "String", "Int", "Float", "Boolean", "ID"].includes(name)) this.type(at, name);
  }

  #define(at: Subgraph, created: Type, kind: Type["kind"], members: Member[]): void {
    created.kind = kind;
    created.members = structuredClone(members);
    for (const each of members) this.#declare(at, each.type);
  }

  #declareKey(at: Subgraph, owner: Type, parts: KeyPart[]): void {
    for (const part of parts) {
      const field = this.field(at, owner, typeof part === "string" ? part : part.link);
      if (!isResolved(field)) throw new NoChoice();
      if (typeof part !== "string") this.#declareKey(at, this.type(at, namedType(field.type)), part.parts);
    }
  }

  #defineAbstract(at: Subgraph, created: Type): void {
    const { name } = created;
    const isFirst = this.declarationsOf(name).length === 1;
    const keys = name === KEYED && (isFirst || this.random.percent(30)) ? (this.state.keys.get(KEYED) ?? []) : [];
    const all = this.possible.get(name) ?? [];
    const allowed = all.filter((each) => !(this.withInterfaceObject.includes(at.name) && this.isKeyed(each)));
    const chosen = keys.length > 0 ? all : this.random.some(allowed, 75);
    if (chosen.length === 0) throw new NoChoice();
    created.kind = UNIONS.includes(name) ? "union" : "interface";
    if (created.kind === "union") created.related = chosen;
    else {
      const known = this.declarationsOf(name).flatMap(({ owner }) => (owner.kind === "type" ? [] : owner.members));
      const fields = isFirst ? [this.inventLeaf()] : this.random.some(known, 40).map((each) => each.name);
      for (const field of fields) this.field(at, created, field);
    }
    for (const key of keys) this.addKey(at, created, key);
    if (name === "Titled") created.related.push(this.type(at, "Named").name);
    for (const each of chosen) {
      const object = this.type(at, each);
      if (created.kind === "interface") object.related = [...new Set([...object.related, name, ...created.related])];
      for (const key of keys) this.addKey(at, object, key);
      if (keys.length > 0) for (const key of object.directives) key.args = key.args.replace(", resolvable: false", "");
    }
  }
}

export const isOwnedByEntity = (draft: Draft, owner: Type) => draft.state.keys.has(owner.name) || isRoot(owner);
