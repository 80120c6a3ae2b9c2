import { randomUUID } from "node:crypto";
import type { Host } from "../server/host.ts";
import { sendJson } from "../server/http.ts";
import { Ledger } from "./evidence/ledger.ts";
import { outcomeOf, type Report } from "./evidence/report.ts";
import { requestMetrics } from "./evidence/request-metrics.ts";
import { Dispatcher } from "./traffic/dispatcher.ts";
import { Exchange } from "./traffic/exchange.ts";
import { type Traffic, watchTraffic } from "./traffic/traffic-file.ts";

/**
 * Shares requests with another release as the traffic file says, and keeps the evidence. Whoever
 * serves a request calls `begin`, then `dispatcher.dispatch`, and `conclude` if its own engine answered.
 */
export class Front {
  readonly dispatcher: Dispatcher;
  readonly #release: string;
  readonly #currentTraffic: () => Traffic;
  readonly #measure: ReturnType<typeof requestMetrics>;
  #ledger = new Ledger();

  /** `requestTimeoutMillis` is how long an engine may take for one operation. */
  constructor(host: Host, requestTimeoutMillis: number) {
    this.dispatcher = new Dispatcher(host, requestTimeoutMillis);
    this.#release = host.release.id;
    this.#currentTraffic = watchTraffic(host);
    this.#measure = requestMetrics(host.metrics);
    const identity = { formatVersion: 1, instance: randomUUID(), release: host.release.id };
    host.adminRoute("/evidence", (_, res) =>
      sendJson(res, 200, { ...identity, ...this.ledger.snapshot() }),
    );
  }

  /** That of the current epoch. */
  get ledger(): Ledger {
    const { epoch } = this.#currentTraffic();
    if (this.#ledger.epoch !== epoch) this.#ledger = new Ledger(epoch);
    return this.#ledger;
  }

  begin(fromPeer: boolean): Exchange {
    return new Exchange(this.#currentTraffic(), this.ledger, fromPeer);
  }

  /** Accounts for an answer of this release's own engine, and returns the report on it. */
  conclude(exchange: Exchange, status: number): Report {
    const report = exchange.report();
    // A miss is a step of the protocol, and a new fleet has more of them.
    if (report.isMiss) return report;
    const outcome = outcomeOf(status, report);
    this.#measure(exchange.operation?.type, outcome, report.millis);
    if (exchange.isEvidence) exchange.record(this.#release, outcome, report);
    exchange.afterAnswer?.(report, outcome);
    return report;
  }
}
