import {
  buildASTSchema,
  type ConstDirectiveNode,
  type DefinitionNode,
  type DocumentNode,
  type GraphQLSchema,
  Kind,
  type NameNode,
  parse,
} from "graphql";
import { linkedNames, linksOf, schemaNodesOf } from "../release/links.ts";

const DEFER = parse(`
  "Lets the rest of the response arrive before this fragment."
  directive @defer(label: String, if: Boolean! = true) on FRAGMENT_SPREAD | INLINE_FRAGMENT
`).definitions;

/** The lists in which a definition has its parts, each of which may be hidden by itself. */
const PARTS = ["fields", "arguments", "values", "interfaces", "types"] as const;

interface Element extends Partial<Record<(typeof PARTS)[number], readonly Element[]>> {
  kind: Kind;
  name?: NameNode;
  directives?: readonly ConstDirectiveNode[];
}

/** What clients see: the supergraph without `@inaccessible` elements and those of linked specs. */
export function apiSchemaOf(supergraph: DocumentNode, withDefer: boolean): GraphQLSchema {
  const schemaNodes = schemaNodesOf(supergraph);
  const links = linksOf(schemaNodes);
  const inaccessible = linkedNames(schemaNodes, "inaccessible");
  const isInaccessible = ({ directives = [] }: Element) =>
    directives.some(({ name }) => inaccessible.includes(name.value));
  const isLinked = ({ kind, name }: Element) => {
    const mark = kind === Kind.DIRECTIVE_DEFINITION ? "@" : "";
    const local = mark + name?.value;
    return links.some(
      ({ prefix, imports }) =>
        local === `@${prefix}` ||
        local.startsWith(`${mark}${prefix}__`) ||
        imports.some(({ as }) => as === local),
    );
  };

  const definitions = (supergraph.definitions as readonly Element[]).filter(
    (each) => each.kind !== Kind.DIRECTIVE_DEFINITION || each.name?.value !== "defer",
  );
  const hidden = new Set(definitions.filter((each) => isInaccessible(each) || isLinked(each)));
  const hiddenTypes = new Set(
    [...hidden].flatMap(({ kind, name }) =>
      kind === Kind.DIRECTIVE_DEFINITION ? [] : [name?.value],
    ),
  );
  const isVisible = (part: Element) =>
    part.kind === Kind.NAMED_TYPE ? !hiddenTypes.has(part.name?.value) : !isInaccessible(part);

  function visibleParts(element: Element): Element {
    const kept = { ...element };
    for (const list of PARTS) {
      if (kept[list]?.length) kept[list] = kept[list].filter(isVisible).map(visibleParts);
    }
    return kept;
  }

  const visible = (
    definitions.filter((each) => !hidden.has(each)).map(visibleParts) as unknown[]
  ).map((each) => withVisibleRoots(each as DefinitionNode, hiddenTypes));
  return buildASTSchema(
    { kind: Kind.DOCUMENT, definitions: [...visible, ...(withDefer ? DEFER : [])] },
    { assumeValid: true },
  );
}

function withVisibleRoots(node: DefinitionNode, hidden: ReadonlySet<unknown>): DefinitionNode {
  if (node.kind !== Kind.SCHEMA_DEFINITION) return node;
  const operationTypes = node.operationTypes.filter(({ type }) => !hidden.has(type.name.value));
  return { ...node, operationTypes };
}
