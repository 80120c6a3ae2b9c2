import type { GraphQLSchema } from "graphql";
import { requestError } from "../../operations/errors.ts";
import type { Operation } from "../../operations/operation.ts";
import type { Supergraph } from "../../schema/supergraph.ts";
import { Budget } from "../budget.ts";
import { DataKeys } from "../normalize/data-keys.ts";
import { FieldSets } from "../normalize/field-sets.ts";
import { Interner } from "../normalize/selection.ts";
import { RequestText } from "./request-text.ts";
import { Routes } from "./routes.ts";

/** Steps are counted, not timed, so an operation gets the same answer on every machine. */
export const MAX_PLANNING_STEPS = 1_000_000;

export function tooComplex(): Error {
  const message = `Planning the operation takes more than ${MAX_PLANNING_STEPS} steps.`;
  return requestError(400, "QUERY_PLAN_COMPLEXITY_EXCEEDED", message);
}

/** What the parts of the planner share while they work on one operation. */
export class Planning {
  readonly supergraph: Supergraph;
  readonly api: GraphQLSchema;
  readonly rootType: string;
  readonly budget = new Budget(MAX_PLANNING_STEPS, tooComplex);
  readonly interner = new Interner();
  readonly keys: DataKeys;
  readonly fieldSets: FieldSets;
  readonly routes: Routes;
  readonly text: RequestText;

  constructor(
    supergraph: Supergraph,
    api: GraphQLSchema,
    operation: Operation,
    overridesFrom: number,
  ) {
    const { budget, interner } = this;
    this.supergraph = supergraph;
    this.api = api;
    this.rootType = api.getRootType(operation.node.operation)?.name ?? "";
    this.keys = new DataKeys(supergraph, operation, this.rootType);
    this.fieldSets = new FieldSets(supergraph, this.keys, interner, budget);
    this.routes = new Routes({
      supergraph,
      fieldSets: this.fieldSets,
      interner,
      budget,
      overridesFrom,
    });
    this.text = new RequestText(api, operation, budget);
  }
}
