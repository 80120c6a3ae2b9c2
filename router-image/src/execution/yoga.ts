import { useReadinessCheck } from "graphql-yoga";
import type { Router } from "../feature.ts";
import type { Logger } from "../log.ts";
import { messageOf } from "../startup-error.ts";

/** GraphQL Yoga with everything optional turned off; features turn on what they need. */
export function baseOptions(log: Logger): Router["options"] {
  const ignore = () => {};
  return {
    logging: {
      debug: ignore,
      info: ignore,
      warn: (message) => log.warn(String(message)),
      error: (error) => log.error({ error }, messageOf(error)),
    },
    cors: false,
    graphiql: false,
    landingPage: false,
    multipart: false,
    // For load balancers, which can often only probe the port that they send requests to.
    healthCheckEndpoint: "/healthcheck",
    plugins: [useReadinessCheck({ endpoint: "/readiness", check: () => true })],
  };
}
