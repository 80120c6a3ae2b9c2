import { Type } from "@sinclair/typebox";
import { GraphQLError } from "graphql";
import { Histogram } from "prom-client";
import { exactly, oneOf } from "../config/types.ts";
import { defineFeature } from "../feature.ts";
import { admission } from "../limits/admission.ts";
import { variablesOf } from "../operations/ast.ts";
import { supergraphSchemaOf } from "../release/release.ts";
import { estimate, type Pricing } from "./estimate.ts";
import { PriceList } from "./price-list.ts";

const demand_control = exactly(
  {
    enabled: Type.Boolean(),
    mode: oneOf("enforce", "measure"),
    strategy: exactly({
      static_estimated: exactly({
        list_size: Type.Integer({ minimum: 0 }),
        max: Type.Number({ minimum: 0 }),
      }),
    }),
  },
  "A limit on the estimated cost of an operation.",
);

/** Refuses an expensive operation before any of it runs. */
export const cost = defineFeature({
  config: { demand_control },
  setUp(router, { demand_control: config }) {
    if (!config?.enabled) return;
    const { list_size: listSize, max } = config.strategy.static_estimated;
    const estimates = new Histogram({
      name: "tandem_router_estimated_cost",
      help: "The estimated cost of operations.",
      buckets: [1, 10, 100, 1000, 10_000, 100_000, 1_000_000],
      registers: [router.metrics],
    });
    const supergraph = supergraphSchemaOf(router.release);
    const pricing: Pricing = { supergraph, prices: new PriceList(supergraph), listSize };
    const tooExpensive = (estimated: number) =>
      new GraphQLError(`The operation's estimated cost is ${estimated}, and may be ${max}.`, {
        extensions: {
          code: "COST_ESTIMATED_TOO_EXPENSIVE",
          "cost.estimated": estimated,
          "cost.max": max,
          http: { status: 400 },
        },
      });
    router.use(
      admission((operation, { variableValues }) => {
        const enforces = config.mode === "enforce";
        try {
          const variables = variablesOf(operation.node, variableValues ?? undefined);
          const estimated = estimate(pricing, operation, variables);
          if (Number.isFinite(estimated)) estimates.observe(estimated);
          return estimated <= max || !enforces ? [] : [tooExpensive(estimated)];
        } catch (error) {
          if (!(error instanceof GraphQLError)) throw error;
          return enforces ? [error] : [];
        }
      }),
    );
  },
});
