import type { JsonObject } from "../../operations/json.ts";
import { remember } from "../../remember.ts";
import type { Defer, Descend, FieldGroup, Lookup, Match, Step } from "../plan/plan.ts";
import { Batcher, type Fetching } from "./batcher.ts";
import { type DataObject, type ErrorReport, Failure, isDataObject } from "./failure.ts";
import { combineInputs, contextValueOf, inputsOf } from "./inputs.ts";
import { mergeInto } from "./merge.ts";

/** What the ancestors of each object have set, by the id of the context. */
type Contexts = Map<DataObject, ReadonlyMap<string, unknown>>;

/** A deferred fragment of one object. `done` is the same for all the objects of one step. */
export class Deferred {
  readonly data: DataObject;
  readonly done: Promise<ErrorReport[]>;

  constructor(data: DataObject, done: Promise<ErrorReport[]>) {
    this.data = data;
    this.done = done;
  }
}

/** Runs the steps of a plan, which fill the objects that they are given with subgraphs' data. */
export class Executor {
  readonly #fetching: Fetching;
  readonly #batcher: Batcher;
  readonly #contexts: Contexts;
  readonly #typenameKey: string;

  constructor(fetching: Fetching, contexts: Contexts = new Map()) {
    this.#fetching = fetching;
    this.#batcher = new Batcher(fetching);
    this.#contexts = contexts;
    this.#typenameKey = fetching.plan.typenameKey;
  }

  /** Resolves to the errors that belong to no field. */
  async execute(steps: readonly Step[], objects: DataObject[]): Promise<ErrorReport[]> {
    await this.#run(steps, objects);
    return this.#batcher.errors;
  }

  async #run(steps: readonly Step[], objects: DataObject[]): Promise<void> {
    if (objects.length === 0) return;
    const running: Promise<unknown>[] = [];
    const start = async (step: Step) => {
      if (step.after.length > 0) await Promise.all(step.after.map((index) => running[index]));
      return this.#runStep(step, objects);
    };
    for (const step of steps) running.push(start(step));
    await Promise.all(running);
  }

  #runStep(step: Step, objects: DataObject[]): unknown {
    switch (step.kind) {
      case "lookup":
        return this.#lookUp(step, objects);
      case "descend":
        return this.#descend(step, objects);
      case "match":
        return this.#match(step, objects);
      case "defer":
        return this.#defer(step, objects);
      case "fail":
        return fail(objects, step.dataKeys, Failure.of("QUERY_PLANNING_FAILED", step.message));
    }
  }

  #lookUp(lookup: Lookup, objects: DataObject[]): Promise<unknown> {
    const asked = new Map<string, ReturnType<Batcher["ask"]>>();
    for (const object of objects) {
      const key = inputsOf(object, lookup.key, this.#typenameKey, { __typename: lookup.type });
      let representation = key as JsonObject;
      let contexts: JsonObject | undefined;
      let variant = "";
      const groups: FieldGroup[] = [];
      for (const [index, group] of lookup.groups.entries()) {
        const inputs = key instanceof Failure ? key : this.#inputsFor(group, object);
        if (inputs instanceof Failure) {
          if (inputs.causes.length > 0) fail([object], group.dataKeys, inputs);
          continue;
        }
        if (inputs?.required)
          representation = combineInputs(representation, inputs.required) as JsonObject;
        if (inputs?.contexts) contexts = { ...contexts, ...inputs.contexts };
        groups.push(group);
        variant += `${index} `;
      }
      if (groups.length === 0) continue;
      if (contexts) variant += JSON.stringify(contexts);
      const { entities } = remember(asked, variant, () =>
        this.#batcher.ask(lookup, groups, contexts),
      );
      const identity = JSON.stringify(representation);
      const known = entities.get(identity);
      if (known) known.objects.push(object);
      else entities.set(identity, { representation, objects: [object] });
    }
    return Promise.all(Array.from(asked.values(), ({ done }) => done));
  }

  #inputsFor(group: FieldGroup, object: DataObject) {
    if (group.requires.length === 0 && group.contexts.length === 0) return undefined;
    const required = inputsOf(object, group.requires, this.#typenameKey);
    if (required instanceof Failure) return required;
    let contexts: JsonObject | undefined;
    for (const { id, variable } of group.contexts) {
      const value = this.#contexts.get(object)?.get(id) ?? null;
      if (value instanceof Failure) return value;
      contexts = { ...contexts, [variable]: value };
    }
    return { required, contexts };
  }

  #descend({ dataKey, steps, contexts }: Descend, objects: DataObject[]): Promise<void> {
    const children: DataObject[] = [];
    const gather = (value: unknown): void => {
      if (Array.isArray(value)) value.forEach(gather);
      else if (isDataObject(value)) children.push(value);
    };
    for (const object of objects) {
      const first = children.length;
      gather(object[dataKey]);
      if (contexts.length === 0 && this.#contexts.size === 0) continue;
      const set = contexts.map(
        ({ id, fields }) => [id, contextValueOf(object, fields, this.#typenameKey)] as const,
      );
      const values = [...(this.#contexts.get(object) ?? []), ...set];
      for (const child of children.slice(first))
        this.#contexts.set(child, new Map([...(this.#contexts.get(child) ?? []), ...values]));
    }
    return this.#run(steps, children);
  }

  #match({ byType }: Match, objects: DataObject[]): Promise<unknown> {
    const groups = Map.groupBy(objects, (object) => object[this.#typenameKey] as string);
    return Promise.all(
      Array.from(groups, ([type, ofType]) => this.#run(byType.get(type) ?? [], ofType)),
    );
  }

  #defer({ dataKey, copied, steps }: Defer, objects: DataObject[]): void {
    const copies = objects.map((object) => {
      const copy: DataObject = Object.fromEntries(copied.map((key) => [key, object[key]]));
      const contexts = this.#contexts.get(object);
      if (contexts) this.#contexts.set(copy, contexts);
      return copy;
    });
    // With an executor of its own, no earlier part waits for a request that it shares with this one.
    const done = new Executor(this.#fetching, this.#contexts).execute(steps, copies);
    // Nobody waits for a fragment whose objects have become null.
    done.catch(() => {});
    objects.forEach((object, index) => {
      object[dataKey] = new Deferred(copies[index] as DataObject, done);
    });
  }
}

function fail(objects: DataObject[], dataKeys: readonly string[], failure: Failure): void {
  const source = Object.fromEntries(dataKeys.map((key) => [key, failure]));
  for (const object of objects) mergeInto(object, source, dataKeys);
}
