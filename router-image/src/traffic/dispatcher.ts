import type { IncomingMessage } from "node:http";
import { type ExecutionArgs, type ExecutionResult, GraphQLError } from "graphql";
import { type GraphQLParams, isAsyncIterable } from "graphql-yoga";
import { Counter } from "prom-client";
import { type Operation, variableErrors } from "../execution/operation.ts";
import type { Router } from "../feature.ts";
import { SendError } from "../outbound/send.ts";
import type { Exchange } from "./exchange.ts";
import { Mirror } from "./mirror.ts";
import { askPeer } from "./peer.ts";
import { isCanaryShare, isMirrorShare } from "./shares.ts";
import type { Route } from "./traffic-file.ts";

/** Lets the canary's own timeout, with its clearer error, come first. */
const PEER_GRACE_MILLIS = 5000;

type Result = ExecutionResult | AsyncIterable<ExecutionResult>;

/** A valid operation that a client has sent to a router with a route. */
export interface Job {
  exchange: Exchange;
  route: Route;
  operation: Operation;
  req: IncomingMessage;
  params: GraphQLParams;
  args: ExecutionArgs;
  executeLocally(args: ExecutionArgs): Result | Promise<Result>;
}

/** Decides which release answers an operation, and has it answered. */
export class Dispatcher {
  readonly #mirror: Mirror;
  readonly #requestTimeoutMillis: number;
  readonly #forwarded: Counter<"result">;

  constructor(router: Router, requestTimeoutMillis: number) {
    this.#mirror = new Mirror(router);
    this.#requestTimeoutMillis = requestTimeoutMillis;
    this.#forwarded = new Counter({
      name: "tandem_router_forwarded_requests_total",
      help: "Requests in the canary's share, by who answered them in the end.",
      labelNames: ["result"],
      registers: [router.metrics],
    });
  }

  dispatch(job: Job): Result | Promise<Result> {
    const { exchange, route, operation, req, args } = job;
    if (staysLocal(job)) return job.executeLocally(args);
    const isCanary = isCanaryShare(route, req.headers);
    const isQuery = operation.type === "query";
    // A stream cannot be taken back, so stable answers a deferred query and the canary gets a copy.
    if (isCanary && !(isQuery && operation.deferDirectives.length > 0)) return this.#forward(job);
    // While the canary only gets copies, both releases are judged on queries alone.
    exchange.isEvidence = isQuery || Boolean(route.weight) || !route.mirror;
    if (isQuery && (isCanary || isMirrorShare(route))) return this.#answerAndCopy(job);
    return job.executeLocally(args);
  }

  async #forward(job: Job): Promise<Result> {
    const { exchange, route, req, params } = job;
    const { release } = route.to;
    const isQuery = job.operation.type === "query";
    const fallback = isQuery ? route.fallback : undefined;
    const timeoutMillis = fallback?.timeoutMillis ?? this.#requestTimeoutMillis + PEER_GRACE_MILLIS;
    const { endpoint } = route;
    const answer = await askPeer({
      endpoint,
      headers: req.headers,
      params,
      isQuery,
      timeoutMillis,
    });

    if (!(answer instanceof SendError)) {
      exchange.record(release, answer.outcome, answer.report);
      if (fallback && answer.outcome !== "ok") return this.#fallBack(job);
      this.#forwarded.inc({ result: "answered" });
      exchange.peerAnswer = answer;
      return { data: null };
    }
    if (fallback && answer.failure === "timeout") {
      const since = performance.now();
      exchange.afterAnswer = () =>
        exchange.recordTimeout(release, timeoutMillis, performance.now() - since);
      return this.#fallBack(job);
    }
    exchange.record(release, "http_failure");
    // What never left this router has not run, so even a mutation is safe to run here.
    if (fallback || answer.failure === "unreachable") return this.#fallBack(job);
    this.#forwarded.inc({ result: "failed" });
    return { errors: [noAnswer(answer)] };
  }

  #fallBack({ executeLocally, args }: Job): Result | Promise<Result> {
    this.#forwarded.inc({ result: "fell_back" });
    return executeLocally(args);
  }

  async #answerAndCopy(job: Job): Promise<Result> {
    const { exchange, route, operation, req, params, args, executeLocally } = job;
    const result = await executeLocally(args);
    // A context of its own keeps a second run from touching the client's answer.
    const runAgain = async () =>
      (await executeLocally({
        ...args,
        contextValue: Object.create(args.contextValue as object),
      })) as ExecutionResult;
    exchange.afterAnswer = ({ millis }, outcome) =>
      this.#mirror.copy({
        exchange,
        route,
        schema: args.schema,
        operation,
        question: { headers: req.headers, params },
        millis,
        data: outcome === "ok" && !isAsyncIterable(result) ? result.data : undefined,
        runAgain,
      });
    return result;
  }
}

/**
 * Introspection, and variables that only a newer schema accepts, stay here so that nothing new is
 * published before promotion. An upload stays because its files can be read only once.
 */
function staysLocal({ operation, req, args }: Job): boolean {
  if (operation.introspects || /^multipart\//i.test(req.headers["content-type"] ?? "")) return true;
  return variableErrors(args.schema, operation, args.variableValues ?? {}) !== undefined;
}

function noAnswer({ failure }: SendError): GraphQLError {
  return new GraphQLError("The operation was sent, but no answer came back. It may have run.", {
    extensions: {
      code: "RELEASE_UNAVAILABLE",
      http: { status: failure === "timeout" ? 504 : 502 },
    },
  });
}
