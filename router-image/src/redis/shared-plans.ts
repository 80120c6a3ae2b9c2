import { hash } from "node:crypto";
import { deserialize, serialize } from "node:v8";
import { PLAN_VERSION, type Plan } from "../engine/plan/plan.ts";
import type { SharedPlans } from "../execution/plans.ts";
import type { Operation } from "../operations/operation.ts";
import type { RedisCache } from "./cache.ts";

/** Plans in Redis. A key names the plan's format, so those of other versions are never read. */
export function sharedPlans(redis: RedisCache, supergraphSdl: string): SharedPlans {
  const supergraph = hash("sha256", supergraphSdl);
  const keyOf = ({ node }: Operation, variant: string) => {
    const parts = [supergraph, node.loc?.source.body, node.name?.value, variant];
    return `plan.v${PLAN_VERSION}.${hash("sha256", JSON.stringify(parts))}`;
  };
  return {
    async get(operation, variant) {
      const stored = await redis.get(keyOf(operation, variant));
      try {
        const plan: Plan | undefined = stored && deserialize(Buffer.from(stored, "base64"));
        return Array.isArray(plan?.stages) ? plan : undefined;
      } catch {
        return undefined;
      }
    },
    // Unlike JSON, this format writes once what a plan refers to from many places.
    set: (operation, variant, plan) =>
      redis.set(keyOf(operation, variant), serialize(plan).toString("base64")),
  };
}
