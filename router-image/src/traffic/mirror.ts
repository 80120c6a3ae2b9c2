import { setImmediate as nextTurn } from "node:timers/promises";
import type { ExecutionResult, GraphQLSchema } from "graphql";
import { Counter } from "prom-client";
import type { Ledger } from "../evidence/ledger.ts";
import type { Operation } from "../execution/operation.ts";
import type { Router } from "../feature.ts";
import { parseJson } from "../operations/json.ts";
import { SendError } from "../outbound/send.ts";
import { remember } from "../remember.ts";
import { differences } from "./differences.ts";
import type { Exchange } from "./exchange.ts";
import { Noise } from "./noise.ts";
import { askPeer, type PeerQuestion } from "./peer.ts";
import type { Route } from "./traffic-file.ts";

export const MAX_COPIES_IN_FLIGHT = 64;
const MAX_COMPARED_BYTES = 1024 * 1024;
const DEFAULT_TIMEOUT_MILLIS = 10_000;

/** A query that stable has answered. */
export interface Original {
  exchange: Exchange;
  route: Route;
  schema: GraphQLSchema;
  operation: Operation;
  question: Pick<PeerQuestion, "headers" | "params">;
  millis: number;
  /** Absent if the answer had errors or was a stream; the copy's is then not compared. */
  data: unknown;
  runAgain(): Promise<ExecutionResult>;
}

/** Copies queries to the canary after the client has its answer, and compares the two. */
export class Mirror {
  readonly #router: Router;
  readonly #copies: Counter<"result">;
  readonly #noise = new WeakMap<Ledger, Noise>();
  #inFlight = 0;

  constructor(router: Router) {
    this.#router = router;
    this.#copies = new Counter({
      name: "tandem_router_mirrored_requests_total",
      help: "Queries chosen to be copied to another release.",
      labelNames: ["result"],
      registers: [router.metrics],
    });
  }

  copy(original: Original): void {
    const isFull = this.#inFlight >= MAX_COPIES_IN_FLIGHT;
    this.#copies.inc({ result: isFull ? "dropped" : "sent" });
    if (isFull) {
      original.exchange.ledger.mirror.dropped++;
      return;
    }
    this.#inFlight++;
    nextTurn()
      .then(() => this.#send(original))
      .catch((error) => this.#router.log.warn({ error }, "A mirrored query could not be compared"))
      .finally(() => this.#inFlight--);
  }

  async #send(original: Original): Promise<void> {
    const { exchange, route } = original;
    const timeoutMillis = route.fallback?.timeoutMillis ?? DEFAULT_TIMEOUT_MILLIS;
    const answer = await askPeer({
      ...original.question,
      endpoint: route.endpoint,
      isQuery: true,
      timeoutMillis,
      maxBodyBytes: MAX_COMPARED_BYTES,
    });
    if (answer instanceof SendError) {
      if (answer.failure !== "timeout") exchange.record(route.to.release, "http_failure");
      else exchange.recordTimeout(route.to.release, timeoutMillis, original.millis);
      return;
    }
    exchange.record(route.to.release, answer.outcome, answer.report);
    const isJson = answer.headers["content-type"]?.includes("json");
    if (answer.outcome === "ok" && isJson && answer.body && original.data) {
      await this.#compare(original, (parseJson(answer.body.toString()) as ExecutionResult).data);
    }
  }

  // The copy ran between stable's two answers, so data that changed meanwhile shows as noise.
  async #compare({ exchange, schema, operation, data, runAgain }: Original, canaryData: unknown) {
    const noise = remember(this.#noise, exchange.ledger, () => new Noise());
    const real = await noise.discount(
      differences(schema, operation, data, canaryData),
      async () => {
        const again = await runAgain();
        return again.errors?.length ? undefined : differences(schema, operation, data, again.data);
      },
    );
    if (real && exchange.ledger.epoch !== undefined) exchange.ledger.recordComparison(real);
  }
}
