import type { Variables } from "../../operations/ast.ts";
import type { JsonObject } from "../../operations/json.ts";
import { remember } from "../../remember.ts";
import type { Budget } from "../budget.ts";
import type { FieldGroup, Lookup, Plan } from "../plan/plan.ts";
import {
  atTop,
  type Cause,
  type DataObject,
  type ErrorReport,
  Failure,
  failuresFor,
  isDataObject,
  placeErrors,
} from "./failure.ts";
import { copyOf, mergeInto } from "./merge.ts";
import {
  entitiesKey,
  type Question,
  requestFor,
  type SubgraphAnswer,
  type SubgraphRequest,
} from "./subgraph-request.ts";

export interface Fetching {
  plan: Plan;
  variables: Variables;
  bytes: Budget;
  send(request: SubgraphRequest): Promise<SubgraphAnswer>;
}

interface Batch {
  questions: Map<string, Question>;
  done: Promise<void>;
}

/** Makes one request of all that a subgraph is asked at the same moment, and merges in its answer. */
export class Batcher {
  /** The errors that belong to no field. */
  readonly errors: ErrorReport[] = [];
  readonly #fetching: Fetching;
  readonly #open = new Map<string, Batch>();

  constructor(fetching: Fetching) {
    this.#fetching = fetching;
  }

  /** The question to add objects to, and when its answer will have been merged into them. */
  ask(lookup: Lookup, groups: readonly FieldGroup[], contexts: JsonObject | undefined) {
    const selections = groups.map(({ selection }) => selection).join(" ");
    const identity = `${lookup.type} ${selections} ${contexts ? JSON.stringify(contexts) : ""}`;
    // The root fields of two places could have the same name, so they do not share a request.
    const batchKey = lookup.root ? `${identity}\n${lookup.subgraph}` : lookup.subgraph;
    const { questions, done } = remember(this.#open, batchKey, () => this.#start(batchKey));
    const question = remember(questions, identity, () => ({
      lookup,
      groups,
      contexts,
      entities: new Map(),
    }));
    return { entities: question.entities, done };
  }

  #start(key: string): Batch {
    const questions = new Map<string, Question>();
    // Every step that can go on does so in a microtask, and a tick queued from one runs after them all.
    const done = new Promise((resolve) => queueMicrotask(() => process.nextTick(resolve))).then(
      () => {
        this.#open.delete(key);
        return this.#fetch([...questions.values()] as [Question, ...Question[]]);
      },
    );
    return { questions, done };
  }

  async #fetch(questions: [Question, ...Question[]]): Promise<void> {
    const { plan, variables, bytes, send } = this.#fetching;
    const { data, errors = [] } = await send(requestFor(plan, questions, variables, bytes));
    const causes = errors.map((error) => ({ error, path: error.path ?? [] }));
    const placed = new Set<ErrorReport>();
    const deliver = (
      question: Question,
      objects: DataObject[],
      value: unknown,
      own: readonly Cause[],
    ) => {
      for (const { error } of own) placed.add(error);
      this.#deliver(question, objects, value, own);
    };

    for (const [index, question] of questions.entries()) {
      const entities = [...question.entities.values()];
      if (question.lookup.root) {
        const own = isDataObject(data) ? causes.filter(({ path }) => path.length > 0) : causes;
        for (const { objects } of entities) deliver(question, objects, data, own);
        continue;
      }
      const key = entitiesKey(index);
      const values = isDataObject(data) ? data[key] : undefined;
      const isWhole = Array.isArray(values) && values.length === entities.length;
      const forAll = isWhole ? [] : causes.length > 0 ? atTop(causes) : wrongCount(question);
      const byEntity = Map.groupBy(
        causes.filter(({ path }) => path[0] === key),
        ({ path }) => path[1],
      );
      for (const [position, { objects }] of entities.entries()) {
        const own = byEntity
          .get(position)
          ?.map(({ error, path }) => ({ error, path: path.slice(2) }));
        deliver(question, objects, isWhole ? values[position] : null, own ?? forAll);
      }
    }
    for (const error of errors) if (!placed.has(error)) this.errors.push(error);
  }

  #deliver(
    { groups }: Question,
    objects: DataObject[],
    value: unknown,
    causes: readonly Cause[],
  ): void {
    if (isDataObject(value)) placeErrors(value, causes);
    else if (causes.length === 0) return;
    const source = isDataObject(value)
      ? value
      : failuresFor(
          groups.flatMap(({ dataKeys }) => dataKeys),
          causes,
        );
    const dataKeys =
      groups.length === 1 && groups[0]
        ? groups[0].dataKeys
        : groups.flatMap((each) => each.dataKeys);
    // The original goes last, so that nothing has been merged into it when it is copied.
    for (let index = objects.length - 1; index >= 0; index--) {
      const own = index === 0 ? source : copyOf(source, this.#fetching.bytes);
      mergeInto(objects[index] as DataObject, own, dataKeys);
    }
  }
}

function wrongCount({ lookup, entities }: Question): Cause[] {
  const message = `Subgraph "${lookup.subgraph}" did not answer with one entity for each of the ${entities.size} that it was sent.`;
  return Failure.of("SUBREQUEST_MALFORMED_RESPONSE", message).causes;
}
