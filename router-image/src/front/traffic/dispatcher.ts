import type { GraphQLError } from "graphql";
import { Counter } from "prom-client";
import { requestError } from "../../operations/errors.ts";
import { variableErrors } from "../../operations/operation.ts";
import { decompress } from "../../outbound/compression.ts";
import { SendError } from "../../outbound/send.ts";
import type { Host } from "../../server/host.ts";
import { type Copier, MAX_COMPARED_BYTES, resultIn, SLOWER_THAN_STABLE } from "../copies/copier.ts";
import type { Memory } from "../copies/memory.ts";
import { Mirror } from "../copies/mirror.ts";
import type { StablePace } from "../copies/stable-pace.ts";
import type { Exchange, ValidRequest } from "./exchange.ts";
import { askPeer, type PeerAnswer, type PeerQuestion } from "./peer.ts";
import { isCanaryShare, isMirrorShare } from "./shares.ts";
import type { Route } from "./traffic-file.ts";

/** A valid operation that a client has sent to a router with a route. */
export interface Job extends Pick<PeerQuestion, "signal" | "overflow"> {
  exchange: Exchange;
  request: ValidRequest;
  route: Route;
}

/** The other release's answer, or why there is none. Undefined if the own engine is to answer. */
export type Dispatched = PeerAnswer | GraphQLError | undefined;

/** Decides which release answers an operation, and asks the other one if that is its turn. */
export class Dispatcher {
  readonly #mirror: Mirror;
  readonly #pace: StablePace;
  readonly #memory: Memory;
  readonly #longestMillis: number;
  readonly #forwarded: Counter<"result">;

  constructor(host: Host, copier: Copier, pace: StablePace, memory: Memory) {
    this.#mirror = new Mirror(host, copier, pace);
    this.#pace = pace;
    this.#memory = memory;
    this.#longestMillis = copier.longestMillis;
    this.#forwarded = new Counter({
      name: "tandem_router_forwarded_requests_total",
      help: "Requests in the canary's share, by who answered them in the end.",
      labelNames: ["result"],
      registers: [host.metrics],
    });
  }

  async dispatch(job: Job): Promise<Dispatched> {
    const { exchange, request, route } = job;
    if (staysLocal(exchange, request)) return undefined;
    const { operation, headers } = request;
    const isCanary = isCanaryShare(route, headers);
    // A stream cannot be taken back, so stable answers a deferred query and the canary gets a copy.
    const isDeferred = operation.type === "query" && operation.deferDirectives.length > 0;
    if (isCanary && !isDeferred) return this.#forward(job);
    const isCopied =
      exchange.mayRepeat &&
      (isCanary || isMirrorShare(route)) &&
      this.#mirror.copyAfterAnswer(exchange, request, route);
    // While the canary only gets copies, stable is judged on the same requests.
    exchange.isEvidence = isCopied || Boolean(route.weight) || !route.mirror;
    return undefined;
  }

  async #forward(job: Job): Promise<Dispatched> {
    const { request, route, signal, overflow } = job;
    const { mayRepeat } = job.exchange;
    const fallback = mayRepeat ? route.fallback : undefined;
    // A query that is slow on stable too would otherwise always run twice.
    const slowest = SLOWER_THAN_STABLE * this.#pace.slowest(request.operation.key);
    const timeoutMillis = fallback
      ? Math.max(fallback.timeoutMillis, slowest)
      : this.#longestMillis;
    const answer = await askPeer({
      ...request.repeatable(),
      endpoint: route.endpoint,
      mayRepeat,
      timeoutMillis,
      signal,
      overflow,
    });
    signal?.throwIfAborted();

    if (!(answer instanceof SendError)) {
      // The canary has not run an id that it does not know.
      if (answer.report?.isMiss) return this.#fallBack();
      await this.#account(job, answer);
      if (fallback && answer.outcome !== "ok" && answer.body) return this.#fallBack();
      this.#forwarded.inc({ result: "answered" });
      return answer;
    }
    if (fallback && answer.failure === "timeout") {
      this.#judgeTimeout(job, timeoutMillis);
      return this.#fallBack();
    }
    await this.#account(job, undefined);
    // What never left this router has not run, so even a mutation is safe to run here.
    if (fallback || answer.failure === "unreachable") return this.#fallBack();
    this.#forwarded.inc({ result: "failed" });
    return noAnswer(answer);
  }

  async #account({ exchange, request, route }: Job, answer: PeerAnswer | undefined) {
    const outcome = answer?.outcome ?? "http_failure";
    exchange.record(route.to.release, outcome, answer?.report);
    const isRead =
      outcome === "ok" && exchange.ledger.coverage.wantsAnswerOf(request.operation.key);
    exchange.cover(outcome, isRead && answer ? await dataOf(answer) : undefined);
    if (!exchange.mayRepeat) return;
    if (outcome === "ok") this.#memory.add(request, answer?.report?.subgraphs ?? [], Date.now());
    else exchange.epoch.replay?.suspect(request);
  }

  /** A hang in a subgraph that both releases share is not the canary's fault. */
  #judgeTimeout({ exchange, request, route }: Job, timeoutMillis: number): void {
    exchange.startedAt = performance.now();
    // A cold canary may only be slow, and a copy can wait longer than a client.
    if (exchange.isWarmUp) return void this.#mirror.copyAfterAnswer(exchange, request, route);
    exchange.afterAnswer = ({ millis }) => {
      if (SLOWER_THAN_STABLE * millis > timeoutMillis) return;
      exchange.record(route.to.release, "http_failure");
      exchange.epoch.replay?.suspect(request);
    };
  }

  #fallBack(): undefined {
    this.#forwarded.inc({ result: "fell_back" });
  }
}

/**
 * Introspection, and variables that only a newer schema accepts, stay here so that nothing new is
 * published before promotion. An upload stays because its files can be read only once.
 */
function staysLocal({ epoch }: Exchange, request: ValidRequest): boolean {
  const { operation, variables } = request;
  return cannotLeave(request) || variableErrors(epoch.schema, operation, variables) !== undefined;
}

/** Whether only this release can answer it, whatever its variables. */
export function cannotLeave({ operation, headers }: ValidRequest): boolean {
  if (operation.introspects || operation.type === "subscription") return true;
  return /^multipart\//i.test(headers["content-type"] ?? "");
}

async function dataOf({ headers, body }: PeerAnswer): Promise<unknown> {
  const encoding = headers["content-encoding"];
  if (!body || body.length > MAX_COMPARED_BYTES) return undefined;
  const plain = encoding && (await decompress(encoding, body, MAX_COMPARED_BYTES).catch(() => {}));
  return resultIn(headers, plain || body)?.data;
}

function noAnswer({ failure }: SendError): GraphQLError {
  const message = "The operation was sent, but no answer came back. It may have run.";
  return requestError(failure === "timeout" ? 504 : 502, "RELEASE_UNAVAILABLE", message);
}
