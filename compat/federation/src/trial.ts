import { setImmediate as nextTurn } from "node:timers/promises";
import { parse } from "graphql";
import { Random } from "../../composition/src/generate/random.ts";
import type { Composed } from "./composer.ts";
import { Judge } from "./judge/answer.ts";
import { Losses } from "./judge/losses.ts";
import { Mismatch } from "./judge/mismatch.ts";
import { checkFirstPart, mergeParts, withoutDeferred } from "./judge/parts.ts";
import type { Operation, Part, Router, Send } from "./routers/router.ts";
import { Data } from "./serve/data.ts";
import { Monolith } from "./serve/monolith.ts";
import { type Failures, Subgraphs } from "./serve/subgraphs.ts";

const PATIENCE_MILLISECONDS = 60_000;

/** A graph with its data, and the one server that says what is right. */
export class Graph {
  readonly composed: Composed;
  readonly data: Data;
  readonly monolith: Monolith;

  constructor(composed: Composed) {
    this.composed = composed;
    this.data = new Data(composed.subgraphs);
    this.monolith = new Monolith(composed.apiSdl, this.data);
  }
}

export interface Trial extends Failures {
  operation: Operation;
  /** Seeds the order in which subgraphs answer. Without it, all that have been asked answer at once. */
  order?: number | undefined;
}

export interface Outcome {
  mismatch: Mismatch | undefined;
  parts: Part[];
  exchanges: Subgraphs["exchanges"];
  /** How many times the router waited for subgraphs. */
  rounds: number;
}

/** Sends one operation through a router, and judges all that it does. */
export async function runTrial(graph: Graph, router: Router, trial: Trial): Promise<Outcome> {
  const subgraphs = new Subgraphs(graph.data, trial);
  const network = new Network(subgraphs, trial.order);
  const parts: Part[] = [];
  let mismatch: Mismatch | undefined;
  try {
    await receive(router, trial.operation, network.send, parts);
    await network.idle;
    judge(graph, trial, subgraphs, parts);
  } catch (error) {
    if (!(error instanceof Mismatch)) throw error;
    mismatch = error;
  }
  return { mismatch, parts, exchanges: subgraphs.exchanges, rounds: network.rounds };
}

export async function receive(router: Router, operation: Operation, send: Send, parts: Part[]): Promise<void> {
  const read = async () => {
    const answer = await router.answer(structuredClone(operation), send);
    for await (const part of Symbol.asyncIterator in answer ? answer : [answer])
      parts.push(JSON.parse(JSON.stringify(part)));
  };
  const { promise: timeout, reject } = Promise.withResolvers<never>();
  const timer = setTimeout(() => reject(new Error("The answer did not end")), PATIENCE_MILLISECONDS);
  try {
    await Promise.race([read(), timeout]);
  } catch (error) {
    throw new Mismatch("crash", error instanceof Error ? String(error.stack) : String(error));
  } finally {
    clearTimeout(timer);
  }
}

function judge({ data, monolith }: Graph, trial: Trial, subgraphs: Subgraphs, parts: Part[]): void {
  const { operation, faults } = trial;
  const [complaint] = subgraphs.complaints;
  if (complaint) throw new Mismatch(complaint.kind, complaint.detail);
  const document = parse(operation.query, { noLocation: true });
  const defers = operation.query.includes("@defer");
  const reference = monolith.executeWithoutPropagation(document, operation, faults);
  const hasFailures = subgraphs.lost.size > 0 || reference.result.errors !== undefined;
  const got = mergeParts(parts, operation.query, hasFailures);
  const rules = new Judge(monolith.schema, reference, new Losses(data, subgraphs.lost, defers), got, defers);
  rules.checkData();
  rules.checkErrors();
  rules.checkMutations(subgraphs.mutations);
  if (defers) {
    const { result } = monolith.executeWithoutPropagation(withoutDeferred(document), operation, faults);
    checkFirstPart(result.data, parts[0]?.data);
  } else if (parts.length !== 1) throw new Mismatch("parts without @defer", `there are ${parts.length}`);
}

/** Holds requests until the router has nothing else to do, and then lets subgraphs answer. */
class Network {
  rounds = 0;
  idle: Promise<void> | undefined;
  readonly #waiting: (() => void)[] = [];
  readonly #subgraphs: Subgraphs;
  readonly #order: Random | undefined;

  constructor(subgraphs: Subgraphs, order: number | undefined) {
    this.#subgraphs = subgraphs;
    this.#order = order === undefined ? undefined : new Random(order);
  }

  readonly send: Send = (request) =>
    new Promise((resolve, reject) => {
      const sent = JSON.parse(JSON.stringify(request));
      this.#waiting.push(() => {
        const answer = this.#subgraphs.answer(sent);
        if (answer) resolve(answer);
        else reject(new Error(`${request.subgraph} is down`));
      });
      this.idle ??= this.#release();
    });

  async #release(): Promise<void> {
    const waiting = this.#waiting;
    for (;;) {
      // Two turns, for a router that takes one to gather a batch.
      await nextTurn();
      await nextTurn();
      if (waiting.length === 0) break;
      this.rounds++;
      for (const answer of this.#order ? waiting.splice(this.#order.below(waiting.length), 1) : waiting.splice(0))
        answer();
    }
    this.idle = undefined;
  }
}
