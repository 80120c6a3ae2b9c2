import { mapAsyncIterator } from "@whatwg-node/promise-helpers";
import { type DocumentNode, GraphQLError, type GraphQLSchema } from "graphql";
import { isAsyncIterable } from "graphql-yoga";
import type { Variables } from "../operations/ast.ts";
import type { Outcome, Part } from "../operations/incremental.ts";
import type { Operation } from "../operations/operation.ts";
import { apiSchemaOf } from "../schema/api-schema.ts";
import { Supergraph } from "../schema/supergraph.ts";
import { Budget } from "./budget.ts";
import { respond } from "./execute/respond.ts";
import {
  requestFor,
  type SubgraphAnswer,
  type SubgraphRequest,
} from "./execute/subgraph-request.ts";
import { normalize, type Variant } from "./normalize/normalize.ts";
import type { Plan } from "./plan/plan.ts";
import { plan } from "./plan/planner.ts";
import { Planning, tooComplex } from "./plan/planning.ts";

/** Answers a subscription with a stream of events, and anything else once. */
export type Send = (
  request: SubgraphRequest,
) => Promise<SubgraphAnswer | AsyncIterable<SubgraphAnswer>>;

export interface EngineOptions {
  withDefer: boolean;
  /** For all that subgraphs answer for one operation or event, an entity counted at each of its places. */
  maxResponseBytes: number;
}

/** Answers valid operations from a supergraph's subgraphs: normalise, plan, fetch, complete. */
export class Engine {
  /** The schema that clients see. */
  readonly api: GraphQLSchema;
  readonly supergraph: Supergraph;
  readonly #maxResponseBytes: number;

  constructor(supergraph: DocumentNode, { withDefer, maxResponseBytes }: EngineOptions) {
    this.api = apiSchemaOf(supergraph, withDefer);
    this.supergraph = Supergraph.of(supergraph);
    this.#maxResponseBytes = maxResponseBytes;
  }

  plan(operation: Operation, variant: Variant): Plan {
    try {
      const planning = new Planning(this.supergraph, this.api, operation, variant.overridesFrom);
      return plan(planning, normalize(planning, operation, variant));
    } catch (error) {
      throw error instanceof RangeError ? tooComplex() : error;
    }
  }

  execute(plan: Plan, variables: Variables, send: Send): Promise<Outcome> {
    const once = send as (request: SubgraphRequest) => Promise<SubgraphAnswer>;
    return respond(this.api, { plan, variables, bytes: this.#newBudget(), send: once });
  }

  /** Opens the stream of the one root field, and executes the plan for each of its events. */
  async subscribe(plan: Plan, variables: Variables, send: Send): Promise<Outcome> {
    const lookup = plan.stages[0]?.steps.find((step) => step.kind === "lookup");
    if (!lookup) return this.execute(plan, variables, send);
    const question = { lookup, groups: lookup.groups, contexts: undefined, entities: new Map() };
    const events = await send(requestFor(plan, [question], variables, this.#newBudget()));
    const answer = async (event: SubgraphAnswer) =>
      (await this.execute(plan, variables, async (request) =>
        request.type === "subscription" ? event : send(request),
      )) as Part;
    return isAsyncIterable<SubgraphAnswer>(events)
      ? mapAsyncIterator(events, answer)
      : answer(events);
  }

  #newBudget(): Budget {
    const message = `The answer would have more than ${this.#maxResponseBytes} bytes.`;
    return new Budget(
      this.#maxResponseBytes,
      () => new GraphQLError(message, { extensions: { code: "RESPONSE_TOO_LARGE" } }),
    );
  }
}
