import {
  doTypesOverlap,
  type GraphQLCompositeType,
  type GraphQLField,
  type GraphQLInputType,
  type GraphQLSchema,
  getNamedType,
  isAbstractType,
  isCompositeType,
  isEnumType,
  isInputObjectType,
  isListType,
  isNonNullType,
  isObjectType,
  isRequiredArgument,
  isUnionType,
  Kind,
  parse,
  print,
  TypeNameMetaFieldDef,
  validate,
  visit,
} from "graphql";
import type { Random } from "../../../composition/src/generate/random.ts";
import type { Operation } from "../routers/router.ts";

const ALIASES = [
  ...["id", "id", "sku", "num", "code", "row", "col", "__typename", "__typename", "one", "two", "one", "two"],
  ...["_id", "_0", "id_1", "id__alias_0", "_entities", "representations", "constructor", "__proto__"],
];
const VARIABLES = ["representations", "representations0", "_0", "contextualArgument_1_0", "if", "given"];
const STRINGS = ["", "plain", 'a "quote" and a \\', "two\nlines", "é😀", "$v1 {"];
const MAX_DEPTH = 5;
/** How the generator names fields with `@requires` or `@fromContext`, and those of an interface object. */
const HARD_TO_PLAN = /^([rco]\d|toChild)/;

/** What is selected at one place of the answer, by response key. It keeps fields that cannot merge apart. */
type Scope = Map<string, { uses: Use[]; below: Scope }>;
interface Use {
  name: string;
  args: string;
  shape: string;
  /** The types on which it and the fields above it were selected. */
  parents: GraphQLCompositeType[];
}

/** A valid operation, written as clients do and as they do not. */
export function generateOperation(schema: GraphQLSchema, random: Random, mayDefer: boolean): Operation {
  for (;;) {
    const operation = new Writer(schema, random, mayDefer && random.percent(20)).write();
    if (validate(schema, parse(operation.query, { noLocation: true })).length === 0) return operation;
  }
}

/** Gives one of the client's response keys or variables a name that the router invented for the same operation. */
export function borrowName(operation: Operation, requests: string[], random: Random): Operation | undefined {
  const words = new Set(operation.query.match(/\$?\w+/g));
  const invented = requests
    .flatMap((request) => request.match(/\$\w+|(?<=[{} ])\w+(?=: ?[a-zA-Z_])/g) ?? [])
    .filter((name) => !words.has(name));
  if (invented.length === 0) return undefined;
  const name = random.pick(invented);
  if (name.startsWith("$")) {
    const [old] = operation.query.match(/(?<=\$)\w+(?=:)/) ?? [];
    if (!old) return undefined;
    const variables = Object.entries(operation.variables).map(([key, value]) => [
      key === old ? name.slice(1) : key,
      value,
    ]);
    const query = operation.query.replaceAll(new RegExp(`\\$${old}\\b(?! {")`, "g"), () => name);
    return { ...operation, query, variables: Object.fromEntries(variables) };
  }
  const document = parse(operation.query);
  const keys: string[] = [];
  visit(document, { Field: (node) => void keys.push((node.alias ?? node.name).value) });
  const old = random.pick(keys);
  const renamed = visit(document, {
    Field: (node) =>
      (node.alias ?? node.name).value === old ? { ...node, alias: { kind: Kind.NAME, value: name } } : undefined,
  });
  return { ...operation, query: print(renamed) };
}

class Writer {
  readonly #schema: GraphQLSchema;
  readonly #random: Random;
  readonly #definitions = new Map<string, string>();
  readonly #values: Record<string, unknown> = {};
  readonly #fragments: { name: string; on: GraphQLCompositeType; body: string }[] = [];
  /** The chance, in percent, of each oddity. */
  readonly #oddness: number;
  readonly #defers: boolean;
  #labels = 0;
  #fieldsLeft: number;

  constructor(schema: GraphQLSchema, random: Random, defers: boolean) {
    this.#schema = schema;
    this.#random = random;
    this.#defers = defers;
    this.#oddness = random.pick([0, 8, 15, 30]);
    this.#fieldsLeft = random.pick([4, 8, 12, 18, 30]);
  }

  write(): Operation {
    const random = this.#random;
    const mutation = random.percent(20) ? this.#schema.getMutationType() : undefined;
    const root = mutation ?? this.#schema.getQueryType();
    if (!root) throw new Error("The schema has no Query type");
    // Nothing says whether a deferred field is read before the next mutation, so there is no next one.
    const body =
      mutation && this.#defers
        ? `{ ${this.#field(root, new Map(), [])} }`
        : this.#selections(root, new Map(), [], mutation ? random.between(1, 4) : random.pick([1, 1, 2, 3]));
    const definitions = [...this.#definitions].map(([name, rest]) => `$${name}: ${rest}`).join(", ");
    const fragments = this.#fragments.map(({ name, on, body }) => `fragment ${name} on ${on} ${body}`);
    const named = random.percent(30);
    const head = `${mutation ? "mutation" : "query"}${named ? " Chosen" : ""}${definitions && `(${definitions})`}`;
    const others = named && random.percent(20) ? ["query Other { __typename }"] : [];
    const query = [...others, `${head} ${body}`, ...fragments].join("\n");
    return { query, variables: this.#values, ...(named && { operationName: "Chosen" }) };
  }

  #selections(type: GraphQLCompositeType, scope: Scope, above: GraphQLCompositeType[], count: number): string {
    const fragments = isUnionType(type) ? 85 : isAbstractType(type) ? 50 : this.#oddness + (this.#defers ? 20 : 3);
    const selections = Array.from({ length: count }, () =>
      this.#fieldsLeft > -4 && this.#random.percent(fragments)
        ? this.#fragment(type, scope, above)
        : this.#field(type, scope, above),
    );
    return `{ ${selections.join(" ")} }`;
  }

  #fragment(type: GraphQLCompositeType, scope: Scope, above: GraphQLCompositeType[]): string {
    const random = this.#random;
    this.#fieldsLeft -= 0.5;
    const overlaps = (other: GraphQLCompositeType) => doTypesOverlap(this.#schema, type, other);
    const isMutation = type === this.#schema.getMutationType();
    const directives = this.#conditions() + (this.#defers && !isMutation && random.percent(50) ? this.#defer() : "");
    const reusable = this.#fragments.filter(({ on }) => overlaps(on));
    if (reusable.length > 0 && random.percent(25)) return `...${random.pick(reusable).name}${directives}`;

    const related = Object.values(this.#schema.getTypeMap()).filter(isCompositeType).filter(overlaps);
    const objects = related.filter(isObjectType);
    const on = random.pick(objects.length > 0 && random.percent(65) ? objects : related);
    const body = this.#selections(on, scope, above, random.between(1, 3));
    if (random.percent(70)) return `...${on === type && random.percent(50) ? "" : ` on ${on}`}${directives} ${body}`;
    const name = `F${this.#fragments.length}`;
    this.#fragments.push({ name, on, body });
    return `...${name}${directives}`;
  }

  #field(parent: GraphQLCompositeType, scope: Scope, above: GraphQLCompositeType[]): string {
    const random = this.#random;
    this.#fieldsLeft--;
    const all = isUnionType(parent) ? [] : Object.values(parent.getFields());
    const field = this.#pickField(all, scope, above.length);
    const type = getNamedType(field.type);
    const parents = [...above, parent];
    const shape = isCompositeType(type) ? String(field.type).replace(type.name, "") : String(field.type);
    const earlier = [...scope].flatMap(([key, { uses }]) =>
      uses.filter((use) => use.name === field.name).map((use) => ({ key, args: use.args })),
    );
    const repeated = earlier.length > 0 && random.percent(70) ? random.pick(earlier) : undefined;
    const args = repeated && random.percent(50) ? repeated.args : this.#arguments(field);
    const use = { name: field.name, args, shape, parents };

    let key = repeated?.key ?? field.name;
    if (random.percent(this.#oddness))
      key = random.pick(random.percent(50) ? ALIASES : [field, ...all].map(({ name }) => name));
    while (!(scope.get(key)?.uses ?? []).every((other) => canMerge(use, other))) key = `k${random.below(1000)}`;
    const entry = scope.get(key) ?? { uses: [] as Use[], below: new Map() };
    scope.set(key, entry);
    entry.uses.push(use);

    const head = `${key === field.name ? "" : `${key}: `}${field.name}${args}${this.#conditions()}`;
    if (!isCompositeType(type)) return head;
    const count = this.#fieldsLeft > 0 ? random.between(isAbstractType(type) ? 2 : 1, 4) : 1;
    return `${head} ${this.#selections(type, entry.below, parents, count)}`;
  }

  #pickField(all: GraphQLField<unknown, unknown>[], scope: Scope, depth: number): GraphQLField<unknown, unknown> {
    const random = this.#random;
    const isLink = (field: GraphQLField<unknown, unknown>) => isCompositeType(getNamedType(field.type));
    const mayDescend = depth === 0 || (depth < MAX_DEPTH && this.#fieldsLeft > 0);
    const fields = mayDescend ? all : all.filter((field) => !isLink(field));
    if (fields.length === 0 || random.percent(depth === 0 ? 2 : 7)) return TypeNameMetaFieldDef;
    const again = fields.filter(({ name }) => scope.has(name));
    if (again.length > 0 && random.percent(this.#oddness + 5)) return random.pick(again);
    const hard = fields.filter(({ name }) => HARD_TO_PLAN.test(name));
    return random.pick(hard.length > 0 && random.percent(25) ? hard : fields);
  }

  #arguments({ args }: GraphQLField<unknown, unknown>): string {
    const given = args.filter((each) => isRequiredArgument(each) || this.#random.percent(65));
    const written = given.map(({ name, type }) => `${name}: ${this.#input(type, true).literal}`);
    return written.length > 0 ? `(${written.join(", ")})` : "";
  }

  #conditions(): string {
    return ["skip", "include"]
      .filter(() => this.#random.percent(this.#oddness / 2))
      .map((name) => ` @${name}(if: ${this.#boolean(this.#random.percent(name === "skip" ? 35 : 65))})`)
      .join("");
  }

  #defer(): string {
    const random = this.#random;
    const args = [
      ...(random.percent(40) ? [`label: "part${this.#labels++}"`] : []),
      ...(random.percent(25) ? [`if: ${this.#boolean(random.percent(60))}`] : []),
    ];
    return args.length > 0 ? ` @defer(${args.join(", ")})` : " @defer";
  }

  #boolean(value: boolean): string {
    const random = this.#random;
    if (random.percent(35)) return String(value);
    const known = [...this.#definitions].filter(([, rest]) => rest.startsWith("Boolean"));
    if (known.length > 0 && random.percent(40)) return `$${random.pick(known)[0]}`;
    if (random.percent(60)) return this.#variable("Boolean!", value);
    return random.percent(50) ? this.#variable(`Boolean = ${value}`) : this.#variable(`Boolean! = ${!value}`, value);
  }

  #variable(definition: string, value?: unknown): string {
    const odd = this.#random.pick(VARIABLES);
    const name =
      this.#random.percent(this.#oddness) && !this.#definitions.has(odd) ? odd : `v${this.#definitions.size}`;
    this.#definitions.set(name, definition);
    if (value !== undefined) this.#values[name] = value;
    return `$${name}`;
  }

  /** A value of a type, as a literal and as JSON. Only the literal may hold variables. */
  #input(type: GraphQLInputType, mayVary: boolean, depth = 0): { literal: string; json: unknown } {
    const random = this.#random;
    if (mayVary && random.percent(35)) {
      const fallback = random.percent(35) ? ` = ${this.#input(type, false).literal}` : "";
      const omitted = (fallback !== "" || !isNonNullType(type)) && random.percent(35);
      const json = omitted ? undefined : this.#input(type, false).json;
      return { literal: this.#variable(`${type}${fallback}`, json), json };
    }
    if (!isNonNullType(type) && (depth > 2 || random.percent(10))) return { literal: "null", json: null };
    const inner = isNonNullType(type) ? type.ofType : type;
    if (isListType(inner)) {
      if (random.percent(15)) return this.#input(inner.ofType, false, depth + 1);
      const items = Array.from({ length: random.below(3) }, () => this.#input(inner.ofType, mayVary, depth + 1));
      return { literal: `[${items.map((item) => item.literal).join(", ")}]`, json: items.map((item) => item.json) };
    }
    if (isInputObjectType(inner)) {
      const fields = Object.values(inner.getFields())
        .filter(() => random.percent(40))
        .map(({ name, type }) => ({ name, ...this.#input(type, mayVary, depth + 1) }));
      return {
        literal: `{${fields.map(({ name, literal }) => `${name}: ${literal}`).join(", ")}}`,
        json: Object.fromEntries(fields.map(({ name, json }) => [name, json])),
      };
    }
    if (isEnumType(inner)) {
      const { name } = random.pick(inner.getValues());
      return { literal: name, json: name };
    }
    if (inner.name === "Json" && random.percent(50))
      return { literal: '{b: [1.5, null], a: "x"}', json: { b: [1.5, null], a: "x" } };
    const isText = inner.name === "String" || (inner.name !== "Int" && random.percent(50));
    const json = isText ? random.pick(STRINGS) : random.between(-1, 3);
    return { literal: JSON.stringify(json), json };
  }
}

/** The specification's rule for two fields with one response key. */
function canMerge(one: Use, other: Use): boolean {
  const exclusive = one.parents.some(
    (type, depth) => type !== other.parents[depth] && isObjectType(type) && isObjectType(other.parents[depth]),
  );
  return one.shape === other.shape && (exclusive || (one.name === other.name && one.args === other.args));
}
