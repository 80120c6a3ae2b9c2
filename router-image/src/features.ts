import { authorization } from "./authorization/authorization.ts";
import { apolloKeys } from "./config/apollo-keys.ts";
import { cost } from "./cost/cost.ts";
import { csrf } from "./csrf/csrf.ts";
import { defer } from "./execution/defer.ts";
import { federation } from "./execution/federation.ts";
import { cancellation } from "./execution/timeout.ts";
import { handover, traffic } from "./execution/traffic.ts";
import { usage } from "./execution/usage.ts";
import type { Feature } from "./feature.ts";
import { headers } from "./headers/headers.ts";
import { compression } from "./http/compression.ts";
import { cors } from "./http/cors.ts";
import { endpoint } from "./http/endpoint.ts";
import { errorStatus } from "./http/error-status.ts";
import { exactNumbers } from "./http/exact-numbers.ts";
import { requestProperties } from "./http/request-properties.ts";
import { introspection } from "./introspection/introspection.ts";
import { limits } from "./limits/limits.ts";
import { slowClients } from "./limits/slow-clients.ts";
import { persistedQueries } from "./persisted-queries/persisted-queries.ts";
import { planCache } from "./redis/plan-cache.ts";
import { subgraphErrors } from "./subgraphs/errors.ts";
import { subgraphFetch } from "./subgraphs/fetch.ts";
import { subscriptions } from "./subscriptions/subscriptions.ts";
import { tracing } from "./telemetry/tracing.ts";
import { uploads } from "./uploads/uploads.ts";

/** Every feature of the router, one a line. Their hooks run in this order. */
export const features: readonly Feature[] = [
  apolloKeys,
  // First, since the features below wrap its execution.
  federation,
  // Requests as they arrive.
  slowClients,
  endpoint,
  tracing,
  handover,
  cors,
  // Finding and admitting the operation.
  csrf,
  exactNumbers,
  requestProperties,
  limits,
  cost,
  uploads,
  authorization,
  persistedQueries,
  // Executing it.
  defer,
  subscriptions,
  planCache,
  introspection,
  usage,
  cancellation,
  // Talking to subgraphs.
  headers,
  subgraphFetch,
  subgraphErrors,
  // Answering. Traffic comes after every step of execution, because it chooses which release runs them.
  errorStatus,
  traffic,
  compression,
];
