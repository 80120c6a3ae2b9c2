import { deepStrictEqual, ok } from "node:assert";
import { after, test } from "node:test";
import { range, runCampaign } from "../src/campaign.ts";
import { Composer } from "../src/composer.ts";
import { checkEveryField } from "../src/every-field.ts";
import { graphFor } from "../src/generate/graph.ts";
import { describe } from "../src/report.ts";
import { loadEngine } from "../src/routers/engine.ts";
import { loadBuiltRouter } from "../src/routers/http.ts";
import type { LoadRouter } from "../src/routers/router.ts";

const composer = new Composer();
after(() => composer.close());

async function assertNoMismatch(load: LoadRouter, graphs: number, operations: number) {
  const campaign = { seeds: range(1, graphs), operations: range(0, operations), defer: true, failures: true };
  const { examples, requests } = await runCampaign(campaign, load, composer);
  for (const each of examples.values()) ok(false, `--rerun ${each.seed}:${each.index}\n${describe(each)}`);
  ok(requests > 2 * graphs * operations, "operations should need several subgraphs");
}

test("the engine answers as one server does", () => assertNoMismatch(loadEngine, 20, 100));

test("so does the built router, over HTTP", () => assertNoMismatch(loadBuiltRouter, 2, 100));

test("every field gets a plan with valid requests", async () => {
  for (const seed of range(1, 5)) {
    const graph = await graphFor(seed, composer);
    const { operations, failures } = await checkEveryField(graph, await loadEngine(graph.supergraphSdl));
    ok(operations > 10);
    deepStrictEqual(failures, []);
  }
});
