import type { GraphQLError } from "graphql";
import { Counter } from "prom-client";
import type { Variables } from "../../operations/ast.ts";
import { requestError } from "../../operations/errors.ts";
import { variableErrors } from "../../operations/operation.ts";
import { SendError } from "../../outbound/send.ts";
import type { Host } from "../../server/host.ts";
import { Mirror, type Original } from "./mirror.ts";
import { askPeer, type PeerAnswer, type PeerQuestion } from "./peer.ts";
import { isCanaryShare, isMirrorShare } from "./shares.ts";

/** Lets the canary's own timeout, with its clearer error, come first. */
const PEER_GRACE_MILLIS = 5000;

/** A valid operation that a client has sent to a router with a route. */
export interface Job extends Original, Pick<PeerQuestion, "signal" | "overflow"> {
  variables: Variables;
}

/** The other release's answer, or why there is none. Undefined if the own engine is to answer. */
export type Dispatched = PeerAnswer | GraphQLError | undefined;

/** Decides which release answers an operation, and asks the other one if that is its turn. */
export class Dispatcher {
  readonly #mirror: Mirror;
  readonly #requestTimeoutMillis: number;
  readonly #forwarded: Counter<"result">;

  constructor(host: Host, requestTimeoutMillis: number) {
    this.#mirror = new Mirror(host);
    this.#requestTimeoutMillis = requestTimeoutMillis;
    this.#forwarded = new Counter({
      name: "tandem_router_forwarded_requests_total",
      help: "Requests in the canary's share, by who answered them in the end.",
      labelNames: ["result"],
      registers: [host.metrics],
    });
  }

  async dispatch(job: Job): Promise<Dispatched> {
    const { exchange, route, operation, headers } = job;
    if (staysLocal(job)) return undefined;
    const isCanary = isCanaryShare(route, headers);
    const isQuery = operation.type === "query";
    // A stream cannot be taken back, so stable answers a deferred query and the canary gets a copy.
    if (isCanary && !(isQuery && operation.deferDirectives.length > 0)) return this.#forward(job);
    // While the canary only gets copies, both releases are judged on queries alone.
    exchange.isEvidence = isQuery || Boolean(route.weight) || !route.mirror;
    if (isQuery && (isCanary || isMirrorShare(route))) {
      exchange.isCopied = true;
      exchange.afterAnswer = ({ millis }, outcome) =>
        this.#mirror.copy(job, millis, outcome === "ok" ? exchange.data : undefined);
    }
    return undefined;
  }

  async #forward(job: Job): Promise<Dispatched> {
    const { exchange, route, signal, overflow } = job;
    const { release } = route.to;
    const isQuery = job.operation.type === "query";
    const fallback = isQuery ? route.fallback : undefined;
    const timeoutMillis = fallback?.timeoutMillis ?? this.#requestTimeoutMillis + PEER_GRACE_MILLIS;
    const answer = await askPeer({
      ...job.request(),
      endpoint: route.endpoint,
      isQuery,
      timeoutMillis,
      signal,
      overflow,
    });
    signal?.throwIfAborted();

    if (!(answer instanceof SendError)) {
      // The canary has not run an id that it does not know.
      if (answer.report?.isMiss) return this.#fallBack();
      exchange.record(release, answer.outcome, answer.report);
      if (fallback && answer.outcome !== "ok" && answer.body) return this.#fallBack();
      this.#forwarded.inc({ result: "answered" });
      return answer;
    }
    if (fallback && answer.failure === "timeout") {
      const since = performance.now();
      exchange.afterAnswer = () =>
        exchange.recordTimeout(release, timeoutMillis, performance.now() - since);
      return this.#fallBack();
    }
    exchange.record(release, "http_failure");
    // What never left this router has not run, so even a mutation is safe to run here.
    if (fallback || answer.failure === "unreachable") return this.#fallBack();
    this.#forwarded.inc({ result: "failed" });
    return noAnswer(answer);
  }

  #fallBack(): undefined {
    this.#forwarded.inc({ result: "fell_back" });
  }
}

/**
 * Introspection, and variables that only a newer schema accepts, stay here so that nothing new is
 * published before promotion. An upload stays because its files can be read only once.
 */
function staysLocal({ operation, headers, schema, variables }: Job): boolean {
  if (operation.introspects || operation.type === "subscription") return true;
  if (/^multipart\//i.test(headers["content-type"] ?? "")) return true;
  return variableErrors(schema, operation, variables) !== undefined;
}

function noAnswer({ failure }: SendError): GraphQLError {
  const message = "The operation was sent, but no answer came back. It may have run.";
  return requestError(failure === "timeout" ? 504 : 502, "RELEASE_UNAVAILABLE", message);
}
