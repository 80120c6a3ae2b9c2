// The oracle is worth only what it catches, so each test here breaks the real engine in one way.
import { ok } from "node:assert";
import { after, test } from "node:test";
import { range, runCampaign } from "../src/campaign.ts";
import { Composer } from "../src/composer.ts";
import { checkEveryField } from "../src/every-field.ts";
import { graphFor } from "../src/generate/graph.ts";
import { isObject } from "../src/json.ts";
import { loadEngine } from "../src/routers/engine.ts";
import type { Answer, LoadRouter, Send } from "../src/routers/router.ts";
import { shrink } from "../src/shrink.ts";

const composer = new Composer();
after(() => composer.close());

interface Fault {
  send?(send: Send): Send;
  answer?(answer: Answer): Answer;
}

const broken =
  (fault: Fault): LoadRouter =>
  async (supergraphSdl) => {
    const engine = await loadEngine(supergraphSdl);
    return {
      async answer(operation, send) {
        const answer = await engine.answer(operation, fault.send?.(send) ?? send);
        return Symbol.asyncIterator in answer ? answer : (fault.answer?.(answer) ?? answer);
      },
    };
  };

const rewrite = <T>(value: T, change: (key: string, value: unknown) => unknown): T =>
  JSON.parse(JSON.stringify(value), change);
const inData = (change: (key: string, value: unknown) => unknown): Fault => ({
  answer: (answer) => ({ ...answer, data: rewrite(answer.data, change) }),
});
const inVariables = (change: (key: string, value: unknown) => unknown): Fault => ({
  send: (send) => (request) => send({ ...request, variables: rewrite(request.variables, change) }),
});
const inErrors = (change: (errors: NonNullable<Answer["errors"]>) => Answer["errors"]): Fault => ({
  answer: (answer) => ({ ...answer, errors: change(answer.errors ?? []) }),
});

const offByOne = inData((_, value) => (typeof value === "number" ? value + 1 : value));
const misspelt: Fault = {
  send: (send) => (request) => send({ ...request, query: request.query.replace("_entities", "_entity") }),
};

const FAULTS: Record<string, Fault> = {
  "wrong value": offByOne,
  "wrong list": inData((_, value) => (Array.isArray(value) ? [...value, ...value] : value)),
  "wrong key order": inData((_, value) =>
    isObject(value) ? Object.fromEntries(Object.entries(value).reverse()) : value,
  ),
  "missing field": inData((_, value) => (value === null ? undefined : value)),
  "extra field": inData((key, value) => (key === "" && isObject(value) ? { ...value, leaked: 1 } : value)),
  "null in a non-null field": inData((key, value) => (key === "__typename" ? null : value)),
  "null without a cause": { answer: (answer) => (answer.errors?.length ? { ...answer, data: null } : answer) },
  "null without its error": inErrors(() => []),
  "two errors for one field": inErrors((errors) => [...errors, ...errors]),
  "error at a path that the operation lacks": inErrors((errors) => [
    ...errors,
    { message: "", path: ["_entities", 0] },
  ]),
  "invalid request": misspelt,
  "bad representation": inVariables((key, value) => (key === "col" ? undefined : value)),
  "wrong @requires input": inVariables((key, value) => (/^f\d/.test(key) ? undefined : value)),
  "wrong side effects": {
    send: (send) => (request) =>
      request.query.startsWith("mutation") ? send(request).then(() => send(request)) : send(request),
  },
};

async function firstExample(kind: string, load: LoadRouter) {
  for (const seed of range(1, 5)) {
    const campaign = { seeds: [seed], operations: range(0, 30), defer: false, failures: true };
    const example = (await runCampaign(campaign, load, composer)).examples.get(kind);
    if (example) return example;
  }
  return undefined;
}

for (const [kind, fault] of Object.entries(FAULTS)) {
  test(`catches: ${kind}`, async () => ok(await firstExample(kind, broken(fault))));
}

test("shrinks the operation and the graph", async () => {
  const load = broken(offByOne);
  const example = await firstExample("wrong value", load);
  ok(example);
  const { graph, outcome } = await shrink(example, load, composer);
  ok(outcome.mismatch?.kind === "wrong value");
  ok(graph.composed.apiSdl.length < example.graph.composed.apiSdl.length / 4, graph.composed.apiSdl);
});

test("the check of every field catches an invalid request", async () => {
  const graph = await graphFor(1, composer);
  const { failures } = await checkEveryField(graph, await broken(misspelt)(graph.supergraphSdl));
  ok(failures.some(({ mismatch }) => mismatch.kind === "invalid request"));
});
