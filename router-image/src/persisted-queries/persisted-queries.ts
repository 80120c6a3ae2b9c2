import { existsSync } from "node:fs";
import { type Static, Type } from "@sinclair/typebox";
import { handleMaybePromise } from "@whatwg-node/promise-helpers";
import { Gauge } from "prom-client";
import { allWithoutEffect, always } from "../config/no-effect.ts";
import { replaced, section } from "../config/types.ts";
import { defineFeature, type Router, type RouterContext } from "../feature.ts";
import { ManifestFiles } from "../manifests/manifest-files.ts";
import { redisConfig } from "../redis/config.ts";
import { connectRedis } from "../redis/connect.ts";
import { StartupError } from "../startup-error.ts";
import { ApqCache } from "./apq-cache.ts";
import { type Policy, resolveOperation } from "./resolve.ts";

const apq = section(
  {
    enabled: Type.Boolean(),
    router: section({
      cache: section({
        in_memory: section({ limit: Type.Integer({ minimum: 1 }) }),
        redis: redisConfig,
      }),
    }),
    ...allWithoutEffect(
      "The router always sends subgraphs the whole text of an operation.",
      "subgraph",
    ),
  },
  "Automatic persisted queries.",
);

const persisted_queries = section(
  {
    enabled: Type.Boolean(),
    log_unknown: Type.Boolean(),
    safelist: section({ enabled: Type.Boolean(), require_id: Type.Boolean() }),
    local_manifests: Type.Array(Type.String(), {
      description: "Manifest files to read besides the mounted ConfigMaps.",
    }),
    hot_reload: always(true, "Manifests are always read again when they change."),
    ...allWithoutEffect(
      "Routers warm up on the busiest operations instead; see supergraph.query_planning.",
      "experimental_prewarm_query_plan_cache",
    ),
  },
  "Operations listed in manifests, and safelisting.",
);

/** Turns an id into the text of an operation, and decides whether that may run. */
export const persistedQueries = defineFeature({
  config: {
    apq,
    persisted_queries,
    preview_persisted_queries: replaced("Rename it to persisted_queries."),
  },
  async setUp(router, config) {
    const { apq = {}, persisted_queries: listing = {} } = config;
    const problems = contradictions(apq, listing);
    if (problems.length > 0) throw new StartupError(...problems);

    const { in_memory, redis } = apq.router?.cache ?? {};
    const { safelist } = listing;
    const automatic = apq.enabled ?? !safelist?.enabled;
    const policy: Policy = {
      apq: automatic
        ? new ApqCache(
            in_memory?.limit ?? 512,
            redis && (await connectRedis(router, redis, "apq.router.cache.redis")),
          )
        : undefined,
      manifests: listing.enabled
        ? await watchManifests(router, listing.local_manifests ?? [])
        : undefined,
      admits: safelist?.require_id ? "ids" : safelist?.enabled ? "listed" : "anything",
      logUnknown: listing.log_unknown ?? false,
      log: router.log,
    };
    router.use({
      onParams({ params, setParams, request, context }) {
        // A body that is no object is for Yoga to refuse.
        if (!params || (!policy.manifests && !params.extensions?.persistedQuery)) return undefined;
        const clientName = request.headers.get("apollographql-client-name") ?? undefined;
        return handleMaybePromise(
          () =>
            resolveOperation(policy, params, {
              clientName,
              isRouter: (context as RouterContext).fromPeer ?? false,
            }),
          (query) => (query === params.query ? undefined : setParams({ ...params, query })),
        );
      },
    });
  },
});

function contradictions(
  automatic: Static<typeof apq>,
  listing: Static<typeof persisted_queries>,
): string[] {
  const { enabled, log_unknown, safelist, local_manifests = [] } = listing;
  return [
    !enabled &&
      (safelist?.enabled || log_unknown) &&
      "persisted_queries: safelist and log_unknown need enabled: true.",
    safelist?.require_id &&
      !safelist.enabled &&
      "persisted_queries.safelist: require_id needs enabled: true.",
    safelist?.enabled &&
      automatic.enabled &&
      "apq.enabled: must be false with a safelist, as APQ lets clients register any operation.",
    ...local_manifests.map(
      (path) => !existsSync(path) && `persisted_queries.local_manifests: ${path} does not exist.`,
    ),
  ].filter((problem) => typeof problem === "string");
}

async function watchManifests(router: Router, extraPaths: string[]): Promise<ManifestFiles> {
  const files = new ManifestFiles(
    [...new Set([router.environment.manifestDir, ...extraPaths])],
    router.log,
  );
  router.onShutdown(() => files.stop());
  await files.watch();
  new Gauge({
    name: "tandem_router_broken_manifests",
    help: "Persisted-query manifests whose current version cannot be read.",
    registers: [router.metrics],
    collect() {
      this.set(files.brokenCount);
    },
  });
  return files;
}
