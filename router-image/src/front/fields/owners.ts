import type { GraphQLSchema } from "graphql";
import type { Variables } from "../../operations/ast.ts";
import type { Operation } from "../../operations/operation.ts";
import type { Release } from "../../release/release.ts";
import { Supergraph } from "../../schema/supergraph.ts";
import { CalledSubgraphs } from "./called-subgraphs.ts";
import { fieldsOnPath } from "./fields-on-path.ts";

/** What the supergraph says of the subgraphs behind an operation, whatever the engine. */
export class Owners {
  readonly #schema: GraphQLSchema;
  readonly #supergraph: Supergraph;
  readonly #called: CalledSubgraphs;

  constructor(release: Release, schema: GraphQLSchema) {
    this.#schema = schema;
    this.#supergraph = Supergraph.of(release.supergraph);
    this.#called = new CalledSubgraphs(this.#supergraph);
  }

  /** Those that any engine has to call. */
  subgraphsOf(operation: Operation, variables: Variables): string[] {
    return this.#called.of(operation, this.#rootOf(operation), variables);
  }

  /** An error's path in field names, and the subgraph of its last field if only one resolves that. */
  placeOf(operation: Operation, path: readonly unknown[]) {
    const supergraph = this.#supergraph;
    const fields = fieldsOnPath(supergraph, operation, this.#rootOf(operation), path);
    const sources = fields
      .slice(-1)
      .flatMap(({ type, name }) =>
        supergraph.possibleTypes(type).flatMap((each) => supergraph.sourcesOf(each, name)),
      );
    const [only, ...others] = new Set(
      sources.filter(({ isExternal }) => !isExternal).map(({ subgraph }) => subgraph),
    );
    return {
      path: fields.map(({ name }) => name).join("."),
      subgraph: others.length === 0 ? only : undefined,
    };
  }

  #rootOf({ node }: Operation): string {
    return this.#schema.getRootType(node.operation)?.name ?? "";
  }
}
