import type { Random } from "../../../composition/src/generate/random.ts";
import type { Graph, Trial } from "../trial.ts";
import { generateOperation } from "./operation.ts";

export interface Scope {
  defer: boolean;
  failures: boolean;
}

/** An operation, and what goes wrong while it runs. Half of them meet no failure. */
export function generateTrial(graph: Graph, random: Random, scope: Scope): Trial {
  const operation = generateOperation(graph.monolith.schema, random, scope.defer);
  const order = random.percent(50) ? random.below(1e6) : undefined;
  const faults = { seed: random.below(1e6), percent: random.pick([3, 6, 15]) };
  const { name: subgraph } = random.pick(graph.composed.subgraphs);
  const outage = { subgraph, entitiesOnly: random.percent(50), answers: random.percent(30) };
  const failures = random.pick([
    {},
    {},
    {},
    {},
    {},
    { faults },
    { faults },
    { faults },
    { outage },
    { outage },
    { faults, outage },
    {},
  ]);
  return { operation, order, ...(scope.failures && failures) };
}
