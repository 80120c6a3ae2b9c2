import { type ExecutionArgs, type FieldNode, GraphQLError } from "graphql";
import { section } from "../config/types.ts";
import { Engine, type Send } from "../engine/engine.ts";
import { defineFeature } from "../feature.ts";
import { documentCacheConfig } from "../operations/document-cache.ts";
import { requestError } from "../operations/errors.ts";
import type { Outcome } from "../operations/incremental.ts";
import { operationOf, variableErrors } from "../operations/operation.ts";
import type { SubgraphCall } from "../subgraphs/call.ts";
import { maxOperationBytes, responseSizeConfig } from "../subgraphs/response-size.ts";
import { deferConfig } from "./defer.ts";
import { Plans } from "./plans.ts";

/** What other features may add to the arguments of an execution, when they wrap it. */
export interface FederationArgs extends ExecutionArgs {
  /** Fields that are not fetched, and are null. */
  denied?: ReadonlySet<FieldNode>;
  signal?: AbortSignal;
}

/** Makes the engine the one that executes operations. */
export const federation = defineFeature({
  config: {
    ...responseSizeConfig,
    supergraph: section({
      ...deferConfig.supergraph.properties,
      ...documentCacheConfig,
    }),
  },
  setUp(router, config) {
    const engine = new Engine(router.release.supergraph, {
      withDefer: config.supergraph?.defer_support ?? true,
      maxResponseBytes: maxOperationBytes(config),
    });
    const plans = new Plans(engine, config.supergraph?.query_planning?.cache?.in_memory?.limit);
    router.options.schema = engine.api;
    router.plans = plans;

    async function run(args: FederationArgs): Promise<Outcome> {
      const operation = operationOf(args.document, args.operationName);
      if (!operation || !engine.api.getRootType(operation.node.operation)) {
        const message = `This graph has no ${operation?.type ?? "such operation"}.`;
        return { errors: [requestError(400, "GRAPHQL_VALIDATION_FAILED", message)] };
      }
      const variables = args.variableValues ?? {};
      const errors = variableErrors(engine.api, operation, variables);
      if (errors) return { errors };

      const context = args.contextValue as SubgraphCall["context"];
      const send: Send = (request) =>
        router.callSubgraph({ ...request, context, headers: {}, signal: args.signal });
      try {
        const plan = await plans.get(operation, variables, args.denied);
        if (operation.type === "subscription") return await engine.subscribe(plan, variables, send);
        return await engine.execute(plan, variables, send);
      } catch (error) {
        if (error instanceof GraphQLError) return { errors: [error] };
        throw error;
      }
    }
    router.use({
      onExecute: ({ setExecuteFn }) => setExecuteFn(run),
      onSubscribe: ({ setSubscribeFn }) => setSubscribeFn(run),
    });
  },
});
