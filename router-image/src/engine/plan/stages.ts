import { isEnumType } from "graphql";
import { remember } from "../../remember.ts";
import { printType, type TypeRef } from "../../schema/type-ref.ts";
import type { Field, Selection } from "../normalize/selection.ts";
import type { ObjectPlanner } from "./object-planner.ts";
import type { Stage } from "./plan.ts";
import type { Planning } from "./planning.ts";

export function stageOf(fields: readonly Field[], planner: ObjectPlanner): Stage {
  planner.addClientFields(fields);
  return { steps: planner.steps, fields: [...fields] };
}

/** Neighbours share a request if one subgraph answers them whole, since it runs them in order too. */
export function serialStages(
  planning: Planning,
  fields: readonly Field[],
  newPlanner: () => ObjectPlanner,
): Stage[] {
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
    if (!failsAlike || open.steps.length > 1 || mayFailUnseen(planning, field)) open = undefined;
  }
  return stages;
}

const failingUnseen = new WeakMap<Selection, boolean>();

/** Whether the router may find a reason to null the field's parent, of which the subgraph knows nothing. */
function mayFailUnseen(planning: Planning, { kind, type, selection }: Field): boolean {
  const { api, supergraph } = planning;
  if (!isNonNullThroughout(type)) return false;
  if (!selection) {
    const visible = api.getType(type.name);
    return (
      kind === "denied" ||
      (isEnumType(visible) && visible.getValues().length !== supergraph.enumSizes.get(type.name))
    );
  }
  return remember(
    failingUnseen,
    selection,
    () =>
      supergraph.possibleTypes(type.name).length > selection.byType.size ||
      [...selection.byType.values()].flat().some((field) => mayFailUnseen(planning, field)),
  );
}

function isNonNullThroughout({ nonNull, items }: TypeRef): boolean {
  return nonNull && (!items || isNonNullThroughout(items));
}
