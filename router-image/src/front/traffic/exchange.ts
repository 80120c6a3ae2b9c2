import type { Operation } from "../../operations/operation.ts";
import type { Ledger } from "../evidence/ledger.ts";
import type { Outcome, Report } from "../evidence/report.ts";
import type { Traffic } from "./traffic-file.ts";

/** One HTTP request on its way through this router. */
export class Exchange {
  /** The instructions, and the epoch, that were in force when it arrived. */
  readonly traffic: Traffic;
  readonly ledger: Ledger;
  readonly isWarmUp: boolean;
  readonly fromPeer: boolean;
  startedAt = performance.now();
  /** Set if the rest of the answer only waits for the client. */
  answeredAt: number | undefined;
  /** Set once it has passed validation. */
  operation: Operation | undefined;
  /** The engine has run it, although `operation` is not known. */
  hasRun = false;
  readonly subgraphs = new Set<string>();
  /** The engine did not know its persisted query. */
  isMiss = false;
  errors = false;
  restated = false;
  /** Whether this router's own answer counts in its own release's evidence. */
  isEvidence: boolean;
  /** Another release gets a copy, so `data` should be set to what its answer is compared with. */
  isCopied = false;
  data: unknown;
  /** Runs once this router's own answer is complete. */
  afterAnswer: ((report: Report, outcome: Outcome) => void) | undefined;

  constructor(traffic: Traffic, ledger: Ledger, fromPeer: boolean) {
    this.traffic = traffic;
    this.ledger = ledger;
    this.fromPeer = fromPeer;
    this.isWarmUp = Date.now() < traffic.latencyFrom;
    this.isEvidence = !fromPeer && traffic.route === undefined;
  }

  report(): Report {
    return {
      millis: (this.answeredAt ?? performance.now()) - this.startedAt,
      errors: this.errors,
      restated: this.restated,
      isMiss: this.isMiss,
      subgraphs: this.operation || this.hasRun ? [...this.subgraphs] : undefined,
    };
  }

  /** Counts it for `release`; `report` is absent if that release gave no answer. */
  record(release: string, outcome: Outcome, report?: Report): void {
    if (this.ledger.epoch === undefined) return;
    const watched = this.traffic.watchedSubgraphs;
    const called = report?.subgraphs;
    const isTimed = !this.isWarmUp && this.operation?.type !== "subscription";
    this.ledger.record({
      release,
      outcome,
      millis: isTimed ? report?.millis : undefined,
      changed: !called || watched.length === 0 || called.some((name) => watched.includes(name)),
      operationKey: this.operation?.key,
      isMutation: this.operation?.type === "mutation",
    });
  }

  /**
   * Counts a timeout against `release`, unless it was still warming up or stable was as slow:
   * a hang in a subgraph that both share is not the canary's fault.
   */
  recordTimeout(release: string, timeoutMillis: number, stableMillis: number): void {
    if (!this.isWarmUp && stableMillis <= timeoutMillis) this.record(release, "http_failure");
  }
}
