import { type Static, Type } from "@sinclair/typebox";
import { duration, exactly, section } from "../config/types.ts";

const optional = Type.Optional;

export const redisConfig = exactly(
  {
    urls: Type.Array(
      Type.String({
        pattern: "^rediss?(-cluster|-sentinel)?://",
        examples: ["redis://redis:6379"],
      }),
      { minItems: 1 },
    ),
    username: optional(Type.String()),
    password: optional(Type.String()),
    timeout: optional(duration()),
    ttl: optional(duration()),
    namespace: optional(Type.String()),
    required_to_start: optional(Type.Boolean()),
    reset_ttl: optional(Type.Boolean()),
    pool_size: optional(Type.Integer({ minimum: 1, maximum: 64 })),
    tls: optional(
      section({
        certificate_authorities: Type.String(),
        client_authentication: exactly({ certificate_chain: Type.String(), key: Type.String() }),
      }),
    ),
  },
  "A cache that all routers share.",
);

export type RedisConfig = Static<typeof redisConfig>;
