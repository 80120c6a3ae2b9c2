import { randomUUID } from "node:crypto";
import type { GraphQLSchema } from "graphql";
import { variableErrors } from "../operations/operation.ts";
import type { Host, HttpRequest } from "../server/host.ts";
import { sendJson } from "../server/http.ts";
import { Comparer } from "./copies/comparer.ts";
import { Copier } from "./copies/copier.ts";
import { Memory } from "./copies/memory.ts";
import { mayRepeat } from "./copies/never-repeat.ts";
import { Replay, type ReplayContext } from "./copies/replay.ts";
import { StablePace } from "./copies/stable-pace.ts";
import { Errors } from "./errors/errors.ts";
import type { AtFault } from "./errors/rates.ts";
import { Ledger } from "./evidence/ledger.ts";
import { type Outcome, outcomeOf, type Report } from "./evidence/report.ts";
import { requestMetrics } from "./evidence/request-metrics.ts";
import { Owners } from "./fields/owners.ts";
import { ASKED_HEADER, originOf } from "./origin.ts";
import { cannotLeave, Dispatcher } from "./traffic/dispatcher.ts";
import { type Epoch, Exchange, type ValidRequest } from "./traffic/exchange.ts";
import { reportReach } from "./traffic/reach.ts";
import { type Traffic, watchTraffic } from "./traffic/traffic-file.ts";

/** Lets the canary's own timeout, with its clearer error, come first. */
const PEER_GRACE_MILLIS = 5000;
const FORGET_MILLIS = 10_000;

/** What the front has to know of the engine behind it. */
export interface EngineFacts {
  /** What its clients see. */
  schema: GraphQLSchema;
  /** It names the headers that hold tokens. */
  config: unknown;
  /** How long it may take for one operation. */
  timeoutMillis: number;
}

/**
 * Shares requests with another release as the traffic file says, and keeps the evidence. Whoever serves a
 * request calls `begin`, `admit`, `dispatcher.dispatch`, and `conclude` if its own engine answered.
 */
export class Front {
  readonly dispatcher: Dispatcher;
  readonly owners: Owners;
  readonly #release: string;
  readonly #context: ReplayContext;
  readonly #errors: Errors;
  readonly #measure: ReturnType<typeof requestMetrics>;
  #epoch: Epoch & { replay?: Replay | undefined };

  constructor(host: Host, { schema, config, timeoutMillis }: EngineFacts) {
    const watcher = watchTraffic(host);
    const traffic = () => watcher.current;
    const pace = new StablePace();
    const memory = new Memory(() => traffic().remember, config);
    const copier = new Copier(host, pace, timeoutMillis + PEER_GRACE_MILLIS);
    this.owners = new Owners(host.release, schema);
    this.dispatcher = new Dispatcher(host, copier, pace, memory);
    this.#release = host.release.id;
    this.#context = { schema, owners: this.owners, memory, copier, pace, traffic, log: host.log };
    this.#errors = new Errors(host, this.owners);
    this.#measure = requestMetrics(host.metrics);
    this.#epoch = this.#newEpoch(undefined);
    watcher.follow((changed) => {
      host.stopDelaySeconds = changed.stopDelaySeconds;
      this.#follow(changed);
    });
    reportReach(host);

    const identity = { formatVersion: 1, instance: randomUUID(), release: host.release.id };
    host.adminRoute("/evidence", (_, res) =>
      sendJson(res, 200, { ...identity, ...this.evidence() }),
    );
    const forgetting = setInterval(() => memory.recall(), FORGET_MILLIS);
    host.onDrain(() => this.#epoch.replay?.stop());
    host.onShutdown(() => {
      clearInterval(forgetting);
      this.#epoch.replay?.stop();
    });
  }

  /** That of the current epoch. */
  get ledger(): Ledger {
    return this.#epoch.ledger;
  }

  evidence() {
    return { ...this.ledger.snapshot(), replay: this.#epoch.replay?.snapshot() };
  }

  begin(http: HttpRequest): Exchange {
    return new Exchange(this.#context.traffic(), this.#epoch, originOf(http));
  }

  /** Takes note of the operation that an exchange has turned out to hold. */
  admit(exchange: Exchange, request: ValidRequest): void {
    exchange.request = request;
    exchange.operation = request.operation;
    exchange.mayRepeat = mayRepeat(exchange.epoch.schema, request.operation, exchange.traffic);
    if (exchange.isEvidence && exchange.traffic.isCanary)
      exchange.needsData = exchange.ledger.coverage.wantsAnswerOf(request.operation.key);
  }

  /** Accounts for an answer of this release's own engine, and returns the report on it. */
  conclude(exchange: Exchange, status: number): Report {
    const { operation, request, origin } = exchange;
    if (request && origin === "replay" && exchange.errors)
      exchange.isInvalid = Boolean(
        variableErrors(exchange.epoch.schema, request.operation, request.variables),
      );
    const report = exchange.report();
    // A miss is a step of the protocol, and a new fleet has more of them.
    if (report.isMiss) return report;
    const outcome = outcomeOf(status, report);
    this.#measure(operation?.type, outcome, report.millis);
    const atFault = operation && this.#errors.add(exchange, operation, outcome !== "ok");
    const isOthers =
      outcome === "graphql_error" && atFault && isUnwatched(atFault, exchange.traffic);
    if (exchange.isEvidence)
      exchange.record(this.#release, isOthers ? "unwatched_error" : outcome, report);
    if (exchange.isEvidence && exchange.traffic.isCanary) exchange.cover(outcome, exchange.data);
    if (request && !cannotLeave(request)) this.#learn(exchange, request, outcome, report.millis);
    exchange.afterAnswer?.(report, outcome);
    return report;
  }

  #learn(exchange: Exchange, request: ValidRequest, outcome: Outcome, millis: number): void {
    const { pace, memory } = this.#context;
    const { origin } = exchange;
    if (origin === "client")
      pace.observe(request.operation.key, millis, outcome !== "ok", performance.now());
    if (outcome !== "ok" || origin === "test" || !exchange.mayRepeat) return;
    const askedAt = origin === "replay" ? Number(request.headers[ASKED_HEADER]) : Date.now();
    memory.add(request, exchange.subgraphs, askedAt);
  }

  #follow({ epoch, route }: Traffic): void {
    const isNew = this.ledger.epoch !== epoch;
    const replays = route?.replay && !route.handover;
    if (isNew || !replays) {
      this.#epoch.replay?.stop();
      this.#epoch.replay = undefined;
    }
    if (isNew) {
      this.#epoch = this.#newEpoch(epoch);
      this.#context.pace.reset();
    }
    if (replays)
      this.#epoch.replay ??= new Replay(this.#context, this.ledger, this.#epoch.comparer);
  }

  #newEpoch(name: string | undefined) {
    const { schema, owners } = this.#context;
    return { schema, owners, ledger: new Ledger(name), comparer: new Comparer(schema) };
  }
}

function isUnwatched(atFault: AtFault, { watchedSubgraphs: watched }: Traffic): boolean {
  return watched.length > 0 && atFault.values().every((name) => name && !watched.includes(name));
}
