import { Type } from "@sinclair/typebox";
import { noEffect } from "../config/no-effect.ts";
import { section } from "../config/types.ts";
import { defineFeature, type Router } from "../feature.ts";
import { operationOf } from "../operations/operation.ts";
import { Busiest, type Operation } from "./busiest.ts";
import { redisConfig } from "./config.ts";
import { connectRedis } from "./connect.ts";
import { sharedPlans } from "./shared-plans.ts";

const FLUSH_MILLIS = 5000;
const WARM_UP_MILLIS = 30_000;
const PLACE = "supergraph.query_planning";

const query_planning = section({
  cache: section({ redis: redisConfig }),
  warmed_up_queries: noEffect(
    Type.Integer({
      minimum: 0,
      maximum: 1000,
      description: "How many of the busiest operations to plan before becoming ready.",
    }),
    "It needs cache.redis, from which a new router learns what is busy.",
    { unless: Type.Literal(0), unlessSet: "/cache/redis" },
  ),
});

/** Query plans in Redis, and warming up on the operations that other routers run most. */
export const planCache = defineFeature({
  config: { supergraph: section({ query_planning }) },
  async setUp(router, config) {
    const { cache, warmed_up_queries } = config.supergraph?.query_planning ?? {};
    if (!cache?.redis) return;
    const redis = await connectRedis(
      router,
      { ttl: "30d", ...cache.redis },
      `${PLACE}.cache.redis`,
    );
    if (router.plans) router.plans.shared = sharedPlans(redis, router.release.supergraphSdl);

    const limit = warmed_up_queries ?? 100;
    if (limit === 0) return;
    const busiest = new Busiest(redis);
    const timer = setInterval(() => busiest.flush(), FLUSH_MILLIS).unref();
    router.onShutdown(() => clearInterval(timer));
    router.onDrain(() => busiest.flush());
    router.use({
      onExecute({ args: { contextValue, operationName } }) {
        const query = contextValue.params?.query;
        if (query && !contextValue.fromPeer)
          busiest.count({ query, operationName: operationName ?? undefined });
      },
    });
    router.beforeReady(async () => warmUp(router, await busiest.top(limit)));
  },
});

/** Fills the caches of parsing, validation and planning. No subgraph is asked anything. */
async function warmUp(router: Router, operations: Operation[]): Promise<void> {
  const deadline = Date.now() + WARM_UP_MILLIS;
  let warmed = 0;
  for (const { query, operationName } of operations) {
    if (Date.now() > deadline) break;
    try {
      const { parse, validate, schema } = router.yoga.getEnveloped({});
      const document = parse(query);
      const operation = operationOf(document, operationName);
      if (!operation || validate(schema, document).length > 0) continue;
      await router.plans?.get(operation, {});
      warmed++;
    } catch {
      // It is past a limit of this release.
    }
  }
  router.log.info({ operations: warmed }, "Warmed up");
}
