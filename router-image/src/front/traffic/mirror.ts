import type { IncomingHttpHeaders } from "node:http";
import { setImmediate as nextTurn } from "node:timers/promises";
import type { GraphQLSchema } from "graphql";
import { Counter } from "prom-client";
import type { Logger } from "../../log.ts";
import { isJsonObject, parseJson } from "../../operations/json.ts";
import type { Operation } from "../../operations/operation.ts";
import { endToEnd } from "../../outbound/hop-by-hop.ts";
import { SendError } from "../../outbound/send.ts";
import { remember } from "../../remember.ts";
import type { Host } from "../../server/host.ts";
import type { Ledger } from "../evidence/ledger.ts";
import { differences } from "./differences.ts";
import type { Exchange } from "./exchange.ts";
import { Noise } from "./noise.ts";
import { askPeer, type Repeatable } from "./peer.ts";
import type { Route } from "./traffic-file.ts";

export const MAX_COPIES_IN_FLIGHT = 64;
export const MAX_COMPARED_BYTES = 1024 * 1024;
const DEFAULT_TIMEOUT_MILLIS = 10_000;

/** A client's operation, and how to run it again on either release. */
export interface Original {
  exchange: Exchange;
  route: Route;
  schema: GraphQLSchema;
  operation: Operation;
  /** As the client sent them. */
  headers: IncomingHttpHeaders;
  request(): Repeatable;
  /** The data of a further answer of this release, unless that has errors. */
  runAgain(): Promise<unknown>;
}

/** Copies queries to the canary after the client has its answer, and compares the two. */
export class Mirror {
  readonly #log: Logger;
  readonly #copies: Counter<"result">;
  readonly #noise = new WeakMap<Ledger, Noise>();
  #inFlight = 0;

  constructor(host: Host) {
    this.#log = host.log;
    this.#copies = new Counter({
      name: "tandem_router_mirrored_requests_total",
      help: "Queries chosen to be copied to another release.",
      labelNames: ["result"],
      registers: [host.metrics],
    });
  }

  /** Without `data`, as after errors or a stream, the answers are not compared. */
  copy(original: Original, millis: number, data: unknown): void {
    const isFull = this.#inFlight >= MAX_COPIES_IN_FLIGHT;
    this.#copies.inc({ result: isFull ? "dropped" : "sent" });
    if (isFull) {
      original.exchange.ledger.mirror.dropped++;
      return;
    }
    this.#inFlight++;
    nextTurn()
      .then(() => this.#send(original, millis, data))
      .catch((error) => this.#log.warn({ error }, "A mirrored query could not be compared"))
      .finally(() => this.#inFlight--);
  }

  async #send(original: Original, millis: number, data: unknown): Promise<void> {
    const { exchange, route } = original;
    const timeoutMillis = route.fallback?.timeoutMillis ?? DEFAULT_TIMEOUT_MILLIS;
    const request = original.request();
    const answer = await askPeer({
      ...request,
      // The answer is to be read here, whatever the client has cached.
      headers: endToEnd(request.headers, "accept-encoding", "if-none-match", "if-modified-since"),
      endpoint: route.endpoint,
      isQuery: true,
      timeoutMillis,
      maxBodyBytes: MAX_COMPARED_BYTES,
    });
    if (answer instanceof SendError) {
      if (answer.failure !== "timeout") exchange.record(route.to.release, "http_failure");
      else exchange.recordTimeout(route.to.release, timeoutMillis, millis);
      return;
    }
    if (answer.report?.isMiss) return;
    exchange.record(route.to.release, answer.outcome, answer.report);
    if (answer.outcome !== "ok" || !data) return;
    if (!answer.body) return exchange.ledger.skip("largeAnswers");
    const canaryData = dataIn(answer.headers, answer.body);
    if (canaryData !== undefined) await this.#compare(original, data, canaryData);
  }

  // The copy ran between stable's two answers, so data that changed meanwhile shows as noise.
  async #compare(
    { exchange, schema, operation, runAgain }: Original,
    data: unknown,
    canaryData: unknown,
  ) {
    const noise = remember(this.#noise, exchange.ledger, () => new Noise());
    const real = await noise.discount(
      differences(schema, operation, data, canaryData),
      async () => {
        const again = await runAgain();
        return again ? differences(schema, operation, data, again) : undefined;
      },
    );
    if (real && exchange.ledger.epoch !== undefined) exchange.ledger.recordComparison(real);
  }
}

/** The `data` of an answer that is one JSON result. */
export function dataIn(headers: IncomingHttpHeaders, body: Buffer): unknown {
  try {
    const result = headers["content-type"]?.includes("json") && parseJson(body.toString());
    return isJsonObject(result) ? result.data : undefined;
  } catch {
    return undefined;
  }
}
