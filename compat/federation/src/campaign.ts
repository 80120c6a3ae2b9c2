import { Random } from "../../composition/src/generate/random.ts";
import type { Composer } from "./composer.ts";
import { graphFor } from "./generate/graph.ts";
import { borrowName } from "./generate/operation.ts";
import { generateTrial, type Scope } from "./generate/trial.ts";
import { count } from "./report.ts";
import type { LoadRouter, Router } from "./routers/router.ts";
import { parseValid } from "./serve/subgraphs.ts";
import type { Example } from "./shrink.ts";
import { Graph, runTrial } from "./trial.ts";

export interface Campaign extends Scope {
  seeds: number[];
  /** Which of each graph's operations to run. */
  operations: number[];
}

export interface Findings {
  operations: number;
  requests: number;
  /** The graphs that were left out, because no router can serve them. */
  unsatisfiable: number[];
  /** How many graphs had each feature. */
  features: Map<string, number>;
  /** How many operations had each kind of mismatch, on each graph. */
  mismatches: Map<string, number>;
  /** The shortest operation of each kind. */
  examples: Map<string, Example & { seed: number; index: number }>;
}

export const range = (first: number, length: number) => Array.from({ length }, (_, index) => first + index);
export const randomFor = (seed: number, index: number) => new Random(seed * 100_003 + index);

/** Runs generated operations on generated graphs through a router. */
export async function runCampaign(campaign: Campaign, load: LoadRouter, composer: Composer): Promise<Findings> {
  const findings: Findings = {
    operations: 0,
    requests: 0,
    unsatisfiable: [],
    features: new Map(),
    mismatches: new Map(),
    examples: new Map(),
  };
  for (const seed of campaign.seeds) {
    const generated = await graphFor(seed, composer);
    if (!(await composer.isSatisfiableWithoutMutations(generated.subgraphs))) {
      findings.unsatisfiable.push(seed);
      continue;
    }
    for (const feature of generated.features) count(findings.features, feature);
    const graph = new Graph(generated);
    const router = await loadOrFail(load, generated.supergraphSdl);
    for (const index of campaign.operations) {
      const example = await runOne(graph, router, randomFor(seed, index), campaign);
      findings.operations++;
      findings.requests += example.outcome.exchanges.length;
      const kind = example.outcome.mismatch?.kind;
      if (!kind) continue;
      count(findings.mismatches, `${kind}, on graph ${seed}`);
      const shortest = findings.examples.get(kind)?.trial.operation.query.length ?? Number.POSITIVE_INFINITY;
      if (example.trial.operation.query.length < shortest) findings.examples.set(kind, { ...example, seed, index });
    }
    await router.stop?.();
  }
  return findings;
}

/** A router that cannot load a graph crashes on each of its operations. */
export async function loadOrFail(load: LoadRouter, supergraphSdl: string): Promise<Router> {
  try {
    return await load(supergraphSdl);
  } catch (error) {
    return { answer: () => Promise.reject(error) };
  }
}

async function runOne(graph: Graph, router: Router, random: Random, scope: Scope): Promise<Example> {
  const trial = generateTrial(graph, random, scope);
  const outcome = await runTrial(graph, router, trial);
  if (outcome.mismatch || !random.percent(15)) return { graph, trial, outcome };
  const requests = outcome.exchanges.map(({ request }) => request.query);
  const operation = borrowName(trial.operation, requests, random);
  if (!operation || typeof parseValid(graph.monolith.schema, operation.query) === "string")
    return { graph, trial, outcome };
  const again = { ...trial, operation };
  return { graph, trial: again, outcome: await runTrial(graph, router, again) };
}
