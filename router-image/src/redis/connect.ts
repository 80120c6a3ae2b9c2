import type { Router } from "../feature.ts";
import type { RedisCache } from "./cache.ts";
import type { RedisConfig } from "./config.ts";

/** `place` is the key of `config`, for messages. The client library is loaded only here. */
export async function connectRedis(
  router: Router,
  config: RedisConfig,
  place: string,
): Promise<RedisCache> {
  const { RedisCache } = await import("./cache.ts");
  const cache = new RedisCache(config, place, router);
  router.onShutdown(() => cache.close());
  await cache.connect();
  return cache;
}
