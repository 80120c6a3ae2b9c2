import { isAsyncIterable } from "@graphql-tools/utils";
import { Type } from "@sinclair/typebox";
import { mapAsyncIterator } from "@whatwg-node/promise-helpers";
import { execute } from "graphql";
import { section } from "../config/types.ts";
import { type Operation, operationOf } from "../execution/operation.ts";
import { defineFeature, type Router } from "../feature.ts";
import { admission } from "../limits/admission.ts";
import { requestError } from "../operations/errors.ts";
import { type Outcome, wrapGraph } from "../operations/graph.ts";
import type { Part } from "../operations/incremental.ts";
import { remember } from "../remember.ts";
import { StartupError } from "../startup-error.ts";
import { divide, type Halves } from "./root-fields.ts";

/** Introspection and GraphiQL, both off unless asked for. */
export const introspection = defineFeature({
  config: {
    supergraph: section({ introspection: Type.Boolean({ description: "Default: false." }) }),
    sandbox: section({ enabled: Type.Boolean({ description: "Serves GraphiQL to browsers." }) }),
  },
  async setUp(router, config) {
    answerOwnFields(router);
    if (!config.supergraph?.introspection) {
      if (config.sandbox?.enabled) {
        throw new StartupError("sandbox.enabled: needs supergraph.introspection: true.");
      }
      hideSchema(router);
    } else if (config.sandbox?.enabled) {
      // The runtime's own page would load its scripts from a CDN.
      const { renderGraphiQL } = await import("@graphql-yoga/render-graphiql");
      router.options.renderGraphiQL = renderGraphiQL;
      router.options.graphiql = { title: "GraphiQL", logo: "GraphiQL", defaultQuery: "" };
    }
  },
});

function hideSchema(router: Router): void {
  const message = "Introspection is off. Set supergraph.introspection to turn it on.";
  router.use(
    admission(({ introspects }) =>
      introspects ? [requestError(200, "INTROSPECTION_DISABLED", message)] : [],
    ),
  );
  router.use({
    onValidate:
      () =>
      ({ result }) => {
        for (const error of result)
          error.message = error.message.replace(/ Did you mean .*\?$/, "");
      },
  });
}

/**
 * The planner gives all of a document to either the schema or the subgraphs, and judges by its
 * first fields. So it only ever gets one operation, without the root fields that are the router's.
 */
function answerOwnFields(router: Router): void {
  const divided = new WeakMap<Operation, Halves>();
  wrapGraph(router, async (source, build) => {
    const graph = await build(source);
    return {
      ...graph,
      executor(request) {
        const operation = operationOf(request.document, request.operationName);
        if (!operation) return graph.executor(request);
        const { own, subgraphs, keys } = remember(divided, operation, () => divide(operation));
        const askSubgraphs = (): Outcome | Promise<Outcome> =>
          subgraphs ? graph.executor({ ...request, document: subgraphs }) : { data: {} };
        if (!own) return askSubgraphs();
        const variableValues = request.variables;
        return Promise.try(execute, {
          schema: graph.unifiedGraph,
          document: own,
          variableValues,
        }).then(async (known) =>
          known.data ? withKnown(await askSubgraphs(), known, keys) : known,
        );
      },
    };
  });
}

function withKnown(outcome: Outcome, known: Part, keys: ReadonlySet<string>): Outcome {
  const merge = (part: Part): Part => {
    if (!part.data) return part;
    const all = { ...known.data, ...part.data };
    const present = [...keys].filter((key) => Object.hasOwn(all, key));
    return { ...part, data: Object.fromEntries(present.map((key) => [key, all[key]])) };
  };
  return isAsyncIterable<Part>(outcome) ? mapAsyncIterator(outcome, merge) : merge(outcome);
}
