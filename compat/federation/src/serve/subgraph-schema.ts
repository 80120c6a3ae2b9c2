import {
  buildASTSchema,
  type ConstDirectiveNode,
  type DefinitionNode,
  type GraphQLSchema,
  isTypeDefinitionNode,
  isTypeExtensionNode,
  Kind,
  parse,
  specifiedScalarTypes,
  valueFromASTUntyped,
  visit,
} from "graphql";

type Annotated = { readonly directives?: readonly ConstDirectiveNode[] | undefined } | null | undefined;

/** The arguments of each use of a directive. */
export function applied(node: Annotated, name: string): Record<string, unknown>[] {
  return (node?.directives ?? [])
    .filter((each) => each.name.value === name)
    .map((each) =>
      Object.fromEntries((each.arguments ?? []).map((arg) => [arg.name.value, valueFromASTUntyped(arg.value)])),
    );
}

/** The schema that a subgraph serves: its own types, and `_entities` if any of them has a key. */
export function buildSubgraphSchema(sdl: string): GraphQLSchema {
  const written = parse(sdl, { noLocation: true }).definitions;
  const definitions = defineExtendedTypes(written);
  const key = keyDirective(written);
  const entities = written.flatMap((each) =>
    (each.kind === Kind.OBJECT_TYPE_DEFINITION || each.kind === Kind.OBJECT_TYPE_EXTENSION) &&
    applied(each, key).length > 0
      ? [each.name.value]
      : [],
  );
  const defined = new Set(specifiedScalarTypes.map(({ name }) => name));
  for (const each of definitions) if (isTypeDefinitionNode(each)) defined.add(each.name.value);
  const roots = written.flatMap((each) => ("operationTypes" in each ? (each.operationTypes ?? []) : []));
  const query = roots.find(({ operation }) => operation === "query")?.type.name.value ?? "Query";

  const added = defined.has(query) ? [] : [`type ${query}`];
  defined.add(query);
  if (written.some(({ kind }) => kind === Kind.SCHEMA_DEFINITION)) added.push(`extend schema { query: ${query} }`);
  if (entities.length > 0) {
    added.push(`${defined.has("_Entity") ? "extend " : ""}union _Entity = ${[...new Set(entities)].join(" | ")}`);
    added.push(`extend type ${query} { _entities(representations: [_Any!]!): [_Entity]! }`);
    defined.add("_Entity");
  }
  if (added.length > 0) definitions.push(...parse(added.join("\n"), { noLocation: true }).definitions);
  // What is left undefined belongs to federation, such as `_Any` and `FieldSet`.
  const missing = new Set<string>();
  visit(
    { kind: Kind.DOCUMENT, definitions },
    {
      NamedType({ name }) {
        if (!defined.has(name.value)) missing.add(name.value);
      },
    },
  );
  for (const value of missing)
    definitions.push({ kind: Kind.SCALAR_TYPE_DEFINITION, name: { kind: Kind.NAME, value } });
  return buildASTSchema({ kind: Kind.DOCUMENT, definitions }, { assumeValid: true });
}

/** A subgraph may extend a type that it does not define. */
function defineExtendedTypes(definitions: readonly DefinitionNode[]): DefinitionNode[] {
  const defined = new Set(definitions.filter(isTypeDefinitionNode).map(({ name }) => name.value));
  return definitions.map((each) => {
    if (!isTypeExtensionNode(each) || defined.has(each.name.value)) return each;
    defined.add(each.name.value);
    return { ...each, kind: each.kind.replace("Extension", "Definition") } as DefinitionNode;
  });
}

/** The name under which the subgraph links `@key`. */
function keyDirective(definitions: readonly DefinitionNode[]): string {
  const link = definitions
    .flatMap((each) => (each.kind === Kind.SCHEMA_DEFINITION || each.kind === Kind.SCHEMA_EXTENSION ? [each] : []))
    .flatMap((each) => (each.directives ?? []).flatMap(({ name }) => applied(each, name.value)))
    .find(({ url }) => String(url).includes("/federation/v2"));
  if (!link) return "key";
  for (const each of [link.import ?? []].flat() as (string | { name: string; as?: string })[]) {
    if (each === "@key") return "key";
    if (typeof each === "object" && each.name === "@key") return (each.as ?? each.name).slice(1);
  }
  return `${link.as ?? "federation"}__key`;
}
