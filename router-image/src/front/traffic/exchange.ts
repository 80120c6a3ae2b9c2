import type { IncomingHttpHeaders } from "node:http";
import type { GraphQLSchema } from "graphql";
import type { Variables } from "../../operations/ast.ts";
import type { Operation } from "../../operations/operation.ts";
import type { Comparer } from "../copies/comparer.ts";
import { compareAnswers } from "../copies/differences.ts";
import type { Ledger, Observation } from "../evidence/ledger.ts";
import type { Outcome, Report } from "../evidence/report.ts";
import type { Owners } from "../fields/owners.ts";
import { selectedFields } from "../fields/selected-fields.ts";
import type { Origin } from "../origin.ts";
import type { Repeatable } from "./peer.ts";
import type { Traffic } from "./traffic-file.ts";

/** A request that surely holds one operation, which is valid for this release. */
export interface ValidRequest {
  operation: Operation;
  variables: Variables;
  /** As they arrived. */
  headers: IncomingHttpHeaders;
  repeatable(): Repeatable;
}

/** An error in an answer. An engine may put anything in these places. */
export interface AnswerError {
  path?: unknown;
  code?: unknown;
  subgraph?: unknown;
  message?: unknown;
}

/** What the requests of one epoch share. */
export interface Epoch {
  schema: GraphQLSchema;
  owners: Owners;
  ledger: Ledger;
  comparer: Comparer;
  replay?: { suspect(request: ValidRequest): void } | undefined;
}

/** One HTTP request on its way through this router. */
export class Exchange {
  /** The instructions, and the epoch, that were in force when it arrived. */
  readonly traffic: Traffic;
  readonly epoch: Epoch;
  readonly isWarmUp: boolean;
  readonly origin: Origin;
  startedAt = performance.now();
  /** Set if the rest of the answer only waits for the client. */
  answeredAt: number | undefined;
  /** Set once it has passed validation. */
  operation: Operation | undefined;
  request: ValidRequest | undefined;
  /** Whether running `request` twice does no harm. */
  mayRepeat = false;
  /** The engine has run it, although `operation` is not known. */
  hasRun = false;
  readonly subgraphs = new Set<string>();
  /** The engine did not know its persisted query. */
  isMiss = false;
  /** This release's schema does not allow it. */
  isInvalid = false;
  errors = false;
  /** Those that could be read. */
  errorList: readonly AnswerError[] = [];
  restated = false;
  /** Whether this router's own answer counts in its own release's evidence. */
  isEvidence: boolean;
  /** `data` should be set to that of this router's own answer. */
  needsData = false;
  data: unknown;
  /** Runs once this router's own answer is complete. */
  afterAnswer: ((report: Report, outcome: Outcome) => void) | undefined;

  constructor(traffic: Traffic, epoch: Epoch, origin: Origin) {
    this.traffic = traffic;
    this.epoch = epoch;
    this.origin = origin;
    this.isWarmUp = traffic.latencyFrom > 0 && Date.now() < traffic.latencyFrom;
    this.isEvidence = (origin === "client" || origin === "handover") && !traffic.route;
  }

  get ledger(): Ledger {
    return this.epoch.ledger;
  }

  get fromPeer(): boolean {
    return this.origin !== "client";
  }

  report(): Report {
    return {
      millis: (this.answeredAt ?? performance.now()) - this.startedAt,
      errors: this.errors,
      restated: this.restated,
      isMiss: this.isMiss,
      isInvalid: this.isInvalid,
      subgraphs: this.operation || this.hasRun ? [...this.subgraphs] : undefined,
    };
  }

  /** Counts it for `release`; `report` is absent if that release gave no answer. */
  record(release: string, outcome: Observation["outcome"], report?: Report): void {
    if (this.ledger.epoch === undefined) return;
    const { operation, request } = this;
    const watched = this.traffic.watchedSubgraphs;
    const called =
      report?.subgraphs ??
      (request && this.epoch.owners.subgraphsOf(request.operation, request.variables));
    const subgraphs = watched.filter((name) => called?.includes(name));
    const isTimed = !this.isWarmUp && operation?.type !== "subscription";
    this.ledger.record({
      release,
      outcome,
      millis: isTimed ? report?.millis : undefined,
      changed: !report?.subgraphs || watched.length === 0 || subgraphs.length > 0,
      subgraphs,
      operationKey: operation?.key,
      isMutation: operation?.type === "mutation",
    });
  }

  /** Notes what the canary has run for a client. `data` is that of its answer, if that was read. */
  cover(outcome: Outcome, data: unknown): void {
    const { schema, ledger } = this.epoch;
    const { operation } = this;
    if (!operation || ledger.epoch === undefined) return;
    if (outcome === "ok" && data)
      ledger.coverage.ran(operation.key, compareAnswers(schema, operation, data, data).fields);
    if (operation.type !== "mutation") return;
    for (const field of selectedFields(schema, operation))
      if (field.startsWith(`${schema.getMutationType()}.`))
        ledger.coverage.mutated(field, outcome !== "ok");
  }
}
