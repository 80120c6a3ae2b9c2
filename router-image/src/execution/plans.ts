import { type FieldNode, GraphQLError } from "graphql";
import { LRUCache } from "lru-cache";
import type { Engine } from "../engine/engine.ts";
import type { Variant } from "../engine/normalize/normalize.ts";
import type { Plan } from "../engine/plan/plan.ts";
import { variantOf } from "../engine/variants.ts";
import type { Variables } from "../operations/ast.ts";
import { DEFAULT_MAX_DOCUMENTS } from "../operations/document-cache.ts";
import type { Operation } from "../operations/operation.ts";
import { remember } from "../remember.ts";

const MAX_BYTES = 64 * 1024 * 1024;
const PLANS_PER_DOCUMENT = 2;
/** Roughly what a plan takes in memory. */
const BYTES_PER_PLAN = 8192;
const BYTES_PER_STEP = 50;

/** Where routers keep plans for each other. */
export interface SharedPlans {
  get(operation: Operation, variant: string): Promise<Plan | undefined>;
  set(operation: Operation, variant: string, plan: Plan): void;
}

/** Plans operations, and remembers the latest plans and refusals. */
export class Plans {
  shared: SharedPlans | undefined;
  readonly #engine: Engine;
  readonly #ids = new WeakMap<Operation, number>();
  readonly #known: LRUCache<string, Plan | GraphQLError>;
  #lastId = 0;

  constructor(engine: Engine, maxDocuments = DEFAULT_MAX_DOCUMENTS) {
    this.#engine = engine;
    this.#known = new LRUCache({
      // A plan is of no use once its document has left the cache.
      max: Math.min(PLANS_PER_DOCUMENT * maxDocuments, MAX_BYTES / BYTES_PER_PLAN),
      maxSize: MAX_BYTES,
      sizeCalculation: (plan, key) =>
        BYTES_PER_PLAN +
        key.length +
        (plan instanceof GraphQLError ? 0 : BYTES_PER_STEP * plan.size),
    });
  }

  /** Throws a `GraphQLError` if the operation is too complex to plan. */
  async get(operation: Operation, variables: Variables, denied?: ReadonlySet<FieldNode>) {
    const variant = variantOf(
      operation,
      variables,
      this.#engine.supergraph.overridePercentages,
      denied,
    );
    const key = `${remember(this.#ids, operation, () => ++this.#lastId)} ${variant.key}`;
    const isKnown = this.#known.has(key);
    const shared = isKnown ? undefined : await this.shared?.get(operation, variant.key);
    // Another request may have planned it meanwhile.
    const plan = remember<string, Plan | GraphQLError>(
      this.#known,
      key,
      () => shared ?? this.#plan(operation, variant),
    );
    if (plan instanceof GraphQLError) throw plan;
    return plan;
  }

  #plan(operation: Operation, variant: Variant & { key: string }): Plan | GraphQLError {
    try {
      const plan = this.#engine.plan(operation, variant);
      this.shared?.set(operation, variant.key, plan);
      return plan;
    } catch (error) {
      if (error instanceof GraphQLError) return error;
      throw error;
    }
  }
}
