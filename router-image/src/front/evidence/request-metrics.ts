import { Counter, Histogram, type Registry } from "prom-client";
import type { Outcome } from "./report.ts";

export const SECONDS_BUCKETS = [
  0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30,
];

/** Returns a function that counts an answer of this router's own. No label comes from a client. */
export function requestMetrics(registry: Registry) {
  const requests = new Counter({
    name: "tandem_router_requests_total",
    help: "GraphQL requests over HTTP that this release answered, for clients or for peers.",
    labelNames: ["operation_type", "outcome"],
    registers: [registry],
  });
  const duration = new Histogram({
    name: "tandem_router_request_duration_seconds",
    help: "How long this release took to answer.",
    buckets: SECONDS_BUCKETS,
    registers: [registry],
  });
  // A series that first appears with its first error has no rate.
  for (const operation_type of ["query", "mutation", "subscription", "invalid"]) {
    for (const outcome of ["ok", "graphql_error", "http_failure"]) {
      requests.inc({ operation_type, outcome }, 0);
    }
  }
  return (type: string | undefined, outcome: Outcome, millis: number) => {
    requests.inc({ operation_type: type ?? "invalid", outcome });
    duration.observe(millis / 1000);
  };
}
