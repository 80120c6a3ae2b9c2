import { type ConstDirectiveNode, type DocumentNode, type GraphQLNamedType, Kind } from "graphql";
import { argumentOf } from "../operations/ast.ts";
import { isJsonObject } from "../operations/json.ts";

export type Node =
  { readonly directives?: readonly ConstDirectiveNode[] | undefined } | undefined | null;

/** A spec that a schema links, and the names that its elements have there. */
export interface Link {
  url: string;
  prefix: string;
  imports: { name: string; as: string }[];
}

export function schemaNodesOf({ definitions }: DocumentNode): Node[] {
  return definitions.filter(
    (node) => node.kind === Kind.SCHEMA_DEFINITION || node.kind === Kind.SCHEMA_EXTENSION,
  );
}

/** Directives are matched by their arguments, since @link can be renamed and was once @core. */
export function linksOf(schemaNodes: Node[]): Link[] {
  return directivesOn(schemaNodes).flatMap((link) => {
    const url = argumentOf(link, "url") ?? argumentOf(link, "feature");
    if (typeof url !== "string") return [];
    const imports = asList(argumentOf(link, "import")).map((each) => {
      const { name, as = name } = isJsonObject(each) ? each : { name: each };
      return { name: String(name), as: String(as) };
    });
    const name = /([^/]*)(?:\/v\d+\.\d+)?\/?$/.exec(url)?.[1];
    return [{ url, prefix: String(argumentOf(link, "as") ?? name), imports }];
  });
}

/** The names that a directive of a linked spec may have: a link can rename it, with `as` or an import. */
export function linkedNames(schemaNodes: Node[], spec: string, directive = spec): string[] {
  return linksOf(schemaNodes)
    .filter(({ url }) => url.startsWith(`https://specs.apollo.dev/${spec}/`))
    .flatMap(({ prefix, imports }) => [
      directive,
      directive === spec ? prefix : `${prefix}__${directive}`,
      ...imports.filter(({ name }) => name === `@${directive}`).map(({ as }) => as.slice(1)),
    ]);
}

export function nodesOf(type: GraphQLNamedType): Node[] {
  return [type.astNode, ...type.extensionASTNodes];
}

export function directivesOn(nodes: Node[]): ConstDirectiveNode[] {
  return nodes.flatMap((node) => node?.directives ?? []);
}

/** GraphQL lets one value stand for a list of one. */
export function asList(value: unknown): unknown[] {
  if (value === undefined || value === null) return [];
  return Array.isArray(value) ? value : [value];
}
