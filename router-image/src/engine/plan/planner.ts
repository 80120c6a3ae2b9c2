import type { Selection } from "../normalize/selection.ts";
import { ObjectPlanner } from "./object-planner.ts";
import type { Plan } from "./plan.ts";
import type { Planning } from "./planning.ts";
import { positionOf } from "./positions.ts";
import { serialStages, stageOf } from "./stages.ts";
import { valuePlanner } from "./value-planner.ts";

/** Decides which subgraph is asked for what, and in which order. */
export function plan(planning: Planning, root: Selection): Plan {
  const planValue = valuePlanner(planning);
  const newPlanner = () => new ObjectPlanner(planning, planValue, positionOf(root.type, []));
  const isSerial = planning.supergraph.operationOf(root.type) === "mutation";
  return {
    rootType: root.type,
    stages: isSerial
      ? serialStages(planning, root.common, newPlanner)
      : [stageOf(root.common, newPlanner())],
    size: Math.ceil(planning.budget.spent),
    typenameKey: planning.keys.typename,
    request: planning.text.parts,
  };
}
