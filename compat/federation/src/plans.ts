// Counts requests and sequential rounds beside @apollo/gateway's, on operations that both routers answer correctly.
import { parseArgs } from "node:util";
import { randomFor, range } from "./campaign.ts";
import { Composer } from "./composer.ts";
import { stopGateway, tryOnGateway } from "./gateway-trials.ts";
import { graphFor } from "./generate/graph.ts";
import { generateOperation } from "./generate/operation.ts";
import { describeExample, describeRequests } from "./report.ts";
import { loadEngine } from "./routers/engine.ts";
import type { Router } from "./routers/router.ts";
import { parseValid } from "./serve/subgraphs.ts";
import { smallerOperations } from "./shrink.ts";
import { Graph, type Outcome, runTrial, type Trial } from "./trial.ts";

const { values: options } = parseArgs({
  options: {
    seed: { type: "string", default: "1" },
    graphs: { type: "string", default: "25" },
    operations: { type: "string", default: "40" },
    show: { type: "string", default: "0" },
  },
});

const COSTS = {
  requests: (outcome: Outcome) => outcome.exchanges.length,
  rounds: (outcome: Outcome) => outcome.rounds,
};
type Cost = (outcome: Outcome) => number;

interface Pair {
  graph: Graph;
  trial: Trial;
  ours: Outcome;
  theirs: Outcome;
}

const excess = (cost: Cost, { ours, theirs }: Pair) => cost(ours) - cost(theirs);

async function compare(graph: Graph, engine: Router, trial: Trial): Promise<Pair | undefined> {
  const ours = await runTrial(graph, engine, trial);
  const theirs = await tryOnGateway(graph.composed, trial);
  return ours.mismatch || !theirs ? undefined : { graph, trial, ours, theirs };
}

/** The smallest operation on which Tandem still costs more. */
async function shrinkPair(cost: Cost, start: Pair): Promise<Pair> {
  let best = start;
  const engine = await loadEngine(start.graph.composed.supergraphSdl);
  for (let before: Pair | undefined; before !== best; ) {
    before = best;
    for (const operation of smallerOperations(best.trial.operation)) {
      if (typeof parseValid(best.graph.monolith.schema, operation.query) === "string") continue;
      const pair = await compare(start.graph, engine, { operation });
      if (!pair || excess(cost, pair) <= 0) continue;
      best = pair;
      break;
    }
  }
  return best;
}

const composer = new Composer();
const pairs: (Pair & { seed: number })[] = [];
for (const seed of range(Number(options.seed), Number(options.graphs))) {
  const graph = new Graph(await graphFor(seed, composer));
  const engine = await loadEngine(graph.composed.supergraphSdl);
  for (const index of range(0, Number(options.operations))) {
    const operation = generateOperation(graph.monolith.schema, randomFor(seed, index), false);
    const pair = await compare(graph, engine, { operation });
    if (pair) pairs.push({ ...pair, seed });
  }
}
composer.close();

const rows = ["| | Tandem | @apollo/gateway | Operations where Tandem needs fewer | More |", "|---|--:|--:|--:|--:|"];
for (const [name, cost] of Object.entries(COSTS)) {
  const worse = pairs.filter((pair) => excess(cost, pair) > 0).sort((a, b) => excess(cost, b) - excess(cost, a));
  for (const pair of worse.slice(0, Number(options.show))) {
    const { graph, trial, ours, theirs } = await shrinkPair(cost, pair);
    console.log(
      `== Graph ${pair.seed}: ${cost(pair.ours)} ${name} against ${cost(pair.theirs)}; shrunk, ${cost(ours)} against ${cost(theirs)}`,
    );
    const sides = ["Tandem", ...describeRequests(ours), "@apollo/gateway", ...describeRequests(theirs)];
    console.log([...describeExample(graph, trial), ...sides, ""].join("\n"));
  }
  const total = (side: "ours" | "theirs") => pairs.reduce((sum, pair) => sum + cost(pair[side]), 0);
  const better = pairs.filter((pair) => excess(cost, pair) < 0);
  rows.push(`| ${name} | ${total("ours")} | ${total("theirs")} | ${better.length} | ${worse.length} |`);
  if (pairs.length === 0 || total("ours") > total("theirs")) process.exitCode = 1;
}
console.log(
  `Both answered ${pairs.length} of ${Number(options.graphs) * Number(options.operations)} operations correctly.\n`,
);
console.log(rows.join("\n"));
stopGateway();
