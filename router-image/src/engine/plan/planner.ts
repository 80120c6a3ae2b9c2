import type { Field, Selection } from "../normalize/selection.ts";
import { printType } from "../schema/type-ref.ts";
import { ObjectPlanner } from "./object-planner.ts";
import type { Plan, Stage } from "./plan.ts";
import type { Planning } from "./planning.ts";
import { positionOf } from "./positions.ts";
import { valuePlanner } from "./value-planner.ts";

/** Decides which subgraph is asked for what, and in which order. */
export function plan(planning: Planning, root: Selection): Plan {
  const planValue = valuePlanner(planning);
  const newPlanner = () => new ObjectPlanner(planning, planValue, positionOf(root.type, []));
  const isSerial = planning.supergraph.operationOf(root.type) === "mutation";
  return {
    rootType: root.type,
    stages: isSerial ? serialStages(root.common, newPlanner) : [stageOf(root.common, newPlanner())],
    size: Math.ceil(planning.budget.spent),
    typenameKey: planning.keys.typename,
    request: planning.text.parts,
  };
}

function stageOf(fields: readonly Field[], planner: ObjectPlanner): Stage {
  planner.addClientFields(fields);
  return { steps: planner.steps, fields: [...fields] };
}

/** Neighbours share a request if one subgraph answers them whole, since it runs them in order too. */
function serialStages(fields: readonly Field[], newPlanner: () => ObjectPlanner): Stage[] {
  const stages: Stage[] = [];
  let open: ObjectPlanner | undefined;
  for (const field of fields) {
    const sources = newPlanner()
      .candidatesFor(field)
      .flatMap(({ routes }) => routes.map(({ source }) => source));
    // Where a subgraph's type is stricter, one field's error would take its neighbours' values along.
    const failsAlike =
      field.kind === "subgraph" &&
      sources.every(({ type }) => printType(type) === printType(field.type));
    if (open && failsAlike && sources.some(({ subgraph }) => open?.lookups.asks(subgraph))) {
      open.addClientFields([field]);
      stages.at(-1)?.fields.push(field);
    } else {
      open = newPlanner();
      stages.push(stageOf([field], open));
    }
    if (!failsAlike || open.steps.length > 1) open = undefined;
  }
  return stages;
}
