import {
  apply,
  find,
  has,
  isComposite,
  isRoot,
  keyFields,
  member,
  namedType,
  type Subgraph,
  type Type,
} from "../../../composition/src/generate/model.ts";
import { NoChoice, type Random } from "../../../composition/src/generate/random.ts";
import { type Draft, INTERFACES, isOwnedByEntity, isResolved, KEYED, type KeyPart } from "./draft.ts";
import { FieldSet } from "./field-set.ts";

/** Changes the draft, or throws `NoChoice`. The composer decides whether the change stays. */
export type Edit = (draft: Draft, random: Random) => void;

export function inventKey(draft: Draft, linkable: string[]): KeyPart[] {
  const { random, state } = draft;
  if (linkable.length === 0 || random.percent(65)) {
    return random.pick([["id"], ["id"], ["sku"], ["num"], ["code"], ["tags"], ["row", "col"], ["row", "col"]]);
  }
  const target = random.pick(linkable);
  const parts = random.pick(state.keys.get(target) ?? [state.valueTypes.get(target) ?? []]);
  const nested = { link: draft.invent(`owner${target}`, `${target}!`, false), parts };
  return random.percent(50) ? [nested] : ["num", nested];
}

/** A new field, or one that another type has already. */
function anyField(draft: Draft, kind: "leaf" | "link"): string {
  const pattern = kind === "leaf" ? /^f\d/ : /^to(?!Child|Split)/;
  const known = [...draft.state.fields.keys()].filter((name) => pattern.test(name));
  if (known.length > 0 && draft.random.percent(45)) return draft.random.pick(known);
  return kind === "leaf" ? draft.inventLeaf() : draft.inventLink();
}

export const leaf: Edit = (draft) => {
  const at = draft.anySubgraph();
  draft.field(at, draft.anyOwner(at), anyField(draft, "leaf"));
};

export const link: Edit = (draft) => {
  const at = draft.anySubgraph();
  draft.field(at, draft.anyOwner(at), anyField(draft, "link"));
};

function addRootField(draft: Draft, root: string, name: string): void {
  const shared = draft.random.percent(30);
  for (const at of draft.random.some(draft.state.subgraphs, shared ? 50 : 0)) {
    draft.field(at, draft.type(at, root), name);
  }
}

export const query: Edit = (draft, random) =>
  addRootField(draft, "Query", random.percent(90) ? draft.inventLink() : draft.inventLeaf());

const mutation: Edit = (draft, random) =>
  addRootField(draft, "Mutation", random.percent(75) ? draft.inventLink(undefined, "set") : draft.inventLeaf("set"));

const payload: Edit = (draft, random) => {
  const name = `Payload${draft.state.fields.size}`;
  const toQuery = draft.invent("query", random.pick(["Query", "Query!"]), false);
  draft.state.valueTypes.set(name, [draft.inventLeaf(), draft.inventLink(), toQuery]);
  const at = draft.anySubgraph();
  draft.field(at, draft.type(at, "Query"), draft.inventLeaf());
  draft.field(at, draft.type(at, random.mostly("Mutation", "Query")), draft.inventLink(name, "save"));
  draft.state.valueTypes.delete(name);
  draft.note("Query in a payload");
};

/** A subgraph that knows an entity only by a key that one other subgraph has. */
const keyBehindHop: Edit = (draft, random) => {
  const name = random.pick(draft.entities);
  const from = random.pick(draft.declarationsOf(name));
  const to = random.pick(draft.state.subgraphs.filter(({ types }) => !find(types, name)));
  const key = inventKey(draft, [...draft.entities.slice(0, draft.entities.indexOf(name)), "Cell"]);
  const known = draft.state.keys.get(name) ?? [];
  draft.addKey(from.at, from.owner, key);
  draft.state.keys.set(name, [key]);
  draft.field(to, draft.type(to, name), anyField(draft, random.mostly("leaf", "link")));
  draft.state.keys.set(name, [...known, key]);
  draft.note("a key that needs a hop");
};

const share: Edit = (draft, random) => {
  const { at, owner, field } = random.pick(draft.resolvedFields().filter((each) => isMovable(draft, each.owner)));
  const other = draft.anySubgraph(at);
  if (other.types.some(({ name, kind }) => name === owner.name && kind !== "type")) throw new NoChoice();
  draft.field(other, draft.type(other, owner.name), field.name);
};

const isMovable = (draft: Draft, owner: Type) => isOwnedByEntity(draft, owner) && !owner.name.startsWith("Child");

/** A value type whose fields are in different subgraphs, so that its parent has to be asked in each. */
const splitValueType: Edit = (draft, random) => {
  const name = `Split${draft.state.fields.size}`;
  const field = draft.inventLink(name);
  const owner = random.pick(["Query", ...draft.entities]);
  const first = draft.anySubgraph();
  const common = random.percent(50) ? [draft.inventLeaf()] : [];
  const inner = random.percent(40) ? draft.inventLink(`${name}Part`) : undefined;
  for (const at of [first, draft.anySubgraph(first)]) {
    draft.field(at, draft.type(at, owner), field);
    const own = random.percent(70) ? draft.inventLeaf() : draft.inventLink();
    for (const each of [...common, own, ...(inner ? [inner] : [])]) draft.field(at, draft.type(at, name), each);
    if (inner) draft.field(at, draft.type(at, `${name}Part`), draft.inventLeaf());
  }
  draft.note("a value type that differs by subgraph");
};

const requires: Edit = (draft, random) => {
  const at = draft.anySubgraph();
  const owner = draft.anyOwner(at);
  const plain = owner.members.filter((each) => each.directives.length === 0 && /^(f\d|to)/.test(each.name));
  const fresh = () => (random.percent(75) ? draft.inventLeaf("r") : draft.inventLink());
  const name = plain.length > 0 && random.percent(20) ? random.pick(plain).name : fresh();
  const fields = new FieldSet(draft, at, "@requires", name).select(owner);
  apply(draft.field(at, owner, name), "requires", `fields: "${fields}"`);
  draft.note(has(owner, "interfaceObject") ? "@requires on an @interfaceObject" : "@requires");
};

const provides: Edit = (draft, random) => {
  const links = draft.resolvedFields().filter(({ field }) => /^(to|set)/.test(field.name) && !has(field, "provides"));
  const toAbstract = links.filter(({ field }) => draft.possible.has(namedType(field.type)));
  const { at, field } = random.pick(random.percent(40) ? toAbstract : links);
  const target = find(at.types, namedType(field.type));
  if (!target || !isComposite(target) || target.name.startsWith("Child")) throw new NoChoice();
  apply(field, "provides", `fields: "${new FieldSet(draft, at, "@provides").select(target)}"`);
  draft.note("@provides");
};

const override: Edit = (draft, random) => {
  const from = random.pick(
    draft
      .resolvedFields()
      .filter(({ owner, field }) => isMovable(draft, owner) && owner.name !== KEYED && field.directives.length === 0),
  );
  const at = draft.anySubgraph(from.at);
  const field = draft.field(at, draft.type(at, from.owner.name), from.field.name);
  if (field.directives.length > 0) throw new NoChoice();
  const label = random.pick(["", "percent(0)", "percent(100)"]);
  apply(field, "override", `from: "${from.at.name}"${label && `, label: "${label}"`}`);
  draft.note(`@override ${label}`.trim());
};

const interfaceObjectField: Edit = (draft, random) => {
  const at = random.pick(draft.state.subgraphs.filter(({ name }) => draft.withInterfaceObject.includes(name)));
  draft.field(at, draft.type(at, KEYED), random.percent(70) ? draft.inventLeaf("o") : draft.inventLink());
  if (random.percent(60)) draft.field(at, draft.type(at, "Query"), draft.inventLink(KEYED));
};

const interfaceField: Edit = (draft, random) => {
  const at = draft.anySubgraph();
  const owner = draft.type(at, random.pick(INTERFACES.filter((name) => draft.possible.has(name))));
  draft.field(at, owner, anyField(draft, random.pick(["leaf", "leaf", "link"])));
};

function anySharedField(draft: Draft, accept: (type: string) => boolean) {
  const shared = ({ name }: Type, field: string) => draft.resolversOf(name, field).length > 1;
  return draft.random.pick(
    draft.resolvedFields().filter(({ owner, field }) => accept(field.type) && shared(owner, field.name)),
  );
}

const nonNullInOneSubgraph: Edit = (draft) => {
  anySharedField(draft, (type) => !type.endsWith("!")).field.type += "!";
  draft.note("nullability that differs by subgraph");
};

const subtypeInOneSubgraph: Edit = (draft, random) => {
  const { at, owner, field } = random.pick(
    draft
      .resolvedFields()
      .filter((each) => draft.possible.has(namedType(each.field.type)) && isMovable(draft, each.owner)),
  );
  const other = draft.anySubgraph(at);
  draft.field(other, draft.type(other, owner.name), field.name);
  const abstract = draft.type(at, namedType(field.type));
  field.type = field.type.replace(abstract.name, random.pick(draft.possibleIn(at, abstract)).name);
  draft.note("a subtype in one subgraph");
};

const inaccessibleField: Edit = (draft, random) => {
  const { field } = random.pick(draft.resolvedFields().filter(({ owner }) => !isRoot(owner)));
  apply(field, "inaccessible");
  draft.note("an @inaccessible field");
};

/** Something that a subgraph may return, and that clients must not see. */
const inaccessibleValue: Edit = (draft, random) => {
  const { at, owner } = random.pick(draft.declarationsOf(random.pick(["Color", "Any", "Some"])));
  const hidden = owner.kind === "enum" ? member("SECRET", "") : draft.type(at, `Secret${draft.state.fields.size}`);
  if ("kind" in hidden) {
    draft.field(at, hidden, draft.inventLeaf());
    owner.related.push(hidden.name);
  } else owner.members.push(hidden);
  apply(hidden, "inaccessible");
  draft.note("an @inaccessible type or enum value");
};

const externalKey: Edit = (draft, random) => {
  const { owner } = random.pick(draft.declarationsOf(random.pick(draft.entities)).slice(1));
  owner.extension = random.percent(60);
  for (const field of owner.members) {
    if (keyFields(owner).includes(field.name) && isResolved(field)) apply(field, "external");
  }
  draft.note("an @external key");
};

/** A new entity that is only reached below the types that set its context. */
const context: Edit = (draft, random) => {
  const at = draft.anySubgraph();
  const name = `Child${draft.state.fields.size}`;
  const setters = random.some(draft.entities, 30).map((each) => draft.type(at, each));
  const { selection, type } = selectContext(draft, at, setters);
  draft.state.keys.set(name, [["id"]]);
  const reader = draft.type(at, name);
  const argument = member("given", type.replace(/!$/, ""));
  apply(argument, "fromContext", `field: "$of${name} ${selection}"`);
  draft.field(at, reader, draft.invent("c", random.mostly("String", "String!"))).args.push(argument);
  const toReader = draft.inventLink(name);
  for (const setter of setters) {
    apply(setter, "context", `name: "of${name}"`);
    const home = random.percent(60) ? at : draft.anySubgraph();
    draft.field(home, draft.type(home, setter.name), toReader);
  }
  for (const target of random.some([name, ...draft.entities], 30)) {
    const home = draft.anySubgraph();
    draft.field(home, draft.type(home, name), draft.inventLink(target));
  }
  draft.note("@fromContext");
};

function selectContext(draft: Draft, at: Subgraph, setters: Type[]): { selection: string; type: string } {
  const { random } = draft;
  const type = random.pick(["String", "String", "String!", "Int", "[String]"]);
  const leaf = draft.invent("f", type, false);
  const target = random.percent(25) ? random.pick(draft.entities) : undefined;
  const through = target && draft.invent(`to${target}`, target, false);
  for (const owner of target ? [target] : setters.map(({ name }) => name)) {
    const home = random.percent(50) ? at : draft.anySubgraph();
    draft.field(home, draft.type(home, owner), leaf);
    draft.field(at, draft.type(at, owner), leaf, true);
  }
  if (through) for (const setter of setters) draft.field(at, setter, through);
  const selection = through ? `{ ${through} { ${leaf} } }` : `{ ${leaf} }`;
  if (setters.length === 1 || random.percent(50)) return { selection, type };
  return { selection: setters.map(({ name }) => `... on ${name} ${selection}`).join(" "), type };
}

export const EDITS = [
  ...[leaf, link, link, query, mutation, mutation, mutation, payload, keyBehindHop, keyBehindHop, share, share, share],
  ...[
    splitValueType,
    requires,
    requires,
    requires,
    requires,
    requires,
    requires,
    provides,
    provides,
    provides,
    provides,
  ],
  ...[override, override, override, interfaceObjectField, interfaceObjectField, interfaceField, interfaceField],
  ...[nonNullInOneSubgraph, subtypeInOneSubgraph, inaccessibleField, inaccessibleValue, externalKey, context],
];
