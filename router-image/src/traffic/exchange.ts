import type { Ledger } from "../evidence/ledger.ts";
import type { Outcome, Report } from "../evidence/report.ts";
import type { Operation } from "../execution/operation.ts";
import type { PeerAnswer } from "./peer.ts";
import type { Traffic } from "./traffic-file.ts";

/** One HTTP request on its way through this router. */
export class Exchange {
  /** The instructions, and the epoch, that were in force when it arrived. */
  readonly traffic: Traffic;
  readonly ledger: Ledger;
  readonly isWarmUp: boolean;
  readonly fromPeer: boolean;
  startedAt = performance.now();
  /** Set once it has passed validation. */
  operation: Operation | undefined;
  readonly subgraphs = new Set<string>();
  /** What GraphQL made of it; `none` if it never got that far. */
  result: "none" | "single" | "stream" = "none";
  errors = false;
  restated = false;
  /** Whether this router's own answer counts in its own release's evidence. */
  isEvidence: boolean;
  /** The answer to give, if it is another release's. */
  peerAnswer: PeerAnswer | undefined;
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
      millis: performance.now() - this.startedAt,
      errors: this.errors,
      restated: this.restated,
      subgraphs: this.operation && [...this.subgraphs],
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
