import { Counter, Histogram } from "prom-client";
import type { Router } from "../feature.ts";
import { SECONDS_BUCKETS } from "../front/evidence/request-metrics.ts";

const LOG_INTERVAL_MILLIS = 1000;

/** Counts requests to subgraphs, and logs their failures at most once a second each. */
export class SubgraphMetrics {
  readonly #log: Router["log"];
  readonly #failures: Counter<"subgraph">;
  readonly #durations: Histogram<"subgraph">;
  readonly #lastLogged = new Map<string, number>();

  constructor({ log, metrics, release }: Router) {
    this.#log = log;
    this.#failures = new Counter({
      name: "tandem_router_subgraph_failures_total",
      help: "Requests to a subgraph that got no answer with a 2xx status.",
      labelNames: ["subgraph"],
      registers: [metrics],
    });
    this.#durations = new Histogram({
      name: "tandem_router_subgraph_request_duration_seconds",
      help: "How long requests to a subgraph took.",
      labelNames: ["subgraph"],
      buckets: SECONDS_BUCKETS,
      registers: [metrics],
    });
    for (const subgraph of release.subgraphs.keys()) this.#failures.inc({ subgraph }, 0);
  }

  took(subgraph: string, millis: number): void {
    this.#durations.observe({ subgraph }, millis / 1000);
  }

  failed(subgraph: string, reason: string): void {
    this.#failures.inc({ subgraph });
    if (Date.now() - (this.#lastLogged.get(subgraph) ?? 0) < LOG_INTERVAL_MILLIS) return;
    this.#lastLogged.set(subgraph, Date.now());
    this.#log.warn({ subgraph, reason }, "A request to a subgraph failed");
  }
}
