import {
  type DocumentNode,
  type ExecutionResult,
  executeSync,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  Kind,
  parse,
  responsePathAsArray,
  validate,
} from "graphql";
import { at, isObject, type Path } from "../json.ts";
import type { SubgraphAnswer, SubgraphRequest } from "../routers/router.ts";
import {
  type Arguments,
  type Conditions,
  canonical,
  type Data,
  fails,
  Instance,
  OBJECTS_PER_TYPE,
  type Read,
} from "./data.ts";
import type { Key, Selections } from "./declarations.ts";
import { describeCall } from "./monolith.ts";

/** A subgraph that is down. */
export interface Outage {
  subgraph: string;
  /** Whether it still answers root fields. */
  entitiesOnly: boolean;
  /** Whether it answers with errors alone, or not at all. */
  answers: boolean;
}

export interface Failures {
  faults?: Conditions["faults"];
  outage?: Outage | undefined;
}

/** Strict subgraphs, for one operation. They note what was asked wrongly, and what they failed to deliver. */
export class Subgraphs {
  readonly exchanges: { request: SubgraphRequest; answer: SubgraphAnswer | undefined }[] = [];
  readonly complaints: { kind: string; detail: string }[] = [];
  readonly mutations: { call: string; ran: boolean }[] = [];
  /** Places, such as `T#1.field.0`, that a request asked for and a failure kept from its answer. */
  readonly lost = new Set<string>();
  readonly #data: Data;
  readonly #outage: Outage | undefined;
  readonly #conditions: Conditions;

  constructor(data: Data, { faults, outage }: Failures) {
    this.#data = data;
    this.#outage = outage;
    this.#conditions = { faults, lastMutation: "" };
  }

  /** Undefined if the subgraph cannot be reached. */
  answer(request: SubgraphRequest): SubgraphAnswer | undefined {
    const result = this.#answer(request);
    const answer = result && JSON.parse(JSON.stringify(result));
    this.exchanges.push({ request, answer: result });
    return answer;
  }

  #answer(request: SubgraphRequest): SubgraphAnswer | undefined {
    const schema = this.#data.declarations.schemas.get(request.subgraph);
    const document = schema ? parseValid(schema, request.query) : "There is no such subgraph";
    if (!schema || typeof document === "string") {
      this.complaints.push({ kind: "invalid request", detail: `${request.subgraph}: ${document}` });
      return { errors: [{ message: document }] };
    }
    const run = (conditions: Conditions) => new Execution(this.#data, schema, request, document, conditions);
    const healthy = { ...this.#conditions, faults: undefined };
    const outage = this.#outage;
    const isDown =
      outage?.subgraph === request.subgraph && (!outage.entitiesOnly || request.query.includes("_entities"));
    const execution = run(isDown ? healthy : this.#conditions);
    this.complaints.push(...execution.complaints);
    this.mutations.push(...execution.mutations.map((call) => ({ call, ran: !isDown })));
    if (isDown) {
      this.#noteLosses(execution, {});
      return outage.answers ? { errors: [{ message: "Unavailable" }] } : undefined;
    }
    if (execution.result.errors) this.#noteLosses(run(healthy), execution.result);
    return execution.result;
  }

  #noteLosses(healthy: Execution, { data, errors = [] }: ExecutionResult): void {
    const failed = new Set(errors.map(({ path }) => path?.join(".")));
    const compare = (place: string, path: Path, value: unknown): void => {
      const delivered = at(data, path);
      if (delivered === undefined || (delivered === null && (value !== null || failed.has(path.join(".")))))
        this.lost.add(place);
      if (Array.isArray(value))
        for (const [index, item] of value.entries()) compare(`${place}.${index}`, [...path, index], item);
    };
    for (const { place, path, value } of healthy.asked) compare(place, responsePathAsArray(path), value);
  }
}

/** The document, or why it is invalid. */
export function parseValid(schema: GraphQLSchema, query: string): DocumentNode | string {
  try {
    const document = parse(query, { noLocation: true });
    return validate(schema, document)[0]?.message ?? document;
  } catch (error) {
    return String(error);
  }
}

/** What a subgraph knows of an object beyond its own fields. */
interface Known {
  provided: Selections;
  representation?: Record<string, unknown>;
}

/** One request to one subgraph. */
class Execution {
  readonly result: ExecutionResult;
  readonly complaints: Subgraphs["complaints"] = [];
  readonly mutations: string[] = [];
  readonly asked: { place: string; path: GraphQLResolveInfo["path"]; value: unknown }[] = [];
  readonly #known = new Map<Instance, Known>();
  readonly #data: Data;
  readonly #subgraph: string;
  readonly #conditions: Conditions;

  constructor(
    data: Data,
    schema: GraphQLSchema,
    request: SubgraphRequest,
    document: DocumentNode,
    conditions: Conditions,
  ) {
    this.#data = data;
    this.#subgraph = request.subgraph;
    this.#conditions = conditions;
    this.result = executeSync({
      schema,
      document,
      variableValues: JSON.parse(JSON.stringify(request.variables ?? {})),
      typeResolver: ({ type }: Instance, _, __, abstract) =>
        schema.getPossibleTypes(abstract).find(({ name }) => data.declarations.is(type, name))?.name,
      fieldResolver: (source: Instance | undefined, args, _, { parentType, fieldName, path }) => {
        if (fieldName === "_entities") return this.#entities(args.representations, path);
        const object = source ?? new Instance(parentType.name, 0);
        if (object.type === "Mutation") {
          conditions.lastMutation = describeCall(fieldName, args);
          this.mutations.push(conditions.lastMutation);
        }
        const value = this.#resolve(object, fieldName, args);
        this.asked.push({ place: `${object}.${fieldName}`, path, value });
        return value;
      },
    });
    if (!("data" in this.result)) this.#complain("invalid request", String(this.result.errors?.[0]?.message));
  }

  #complain(kind: string, detail: string): Error {
    this.complaints.push({ kind, detail: `${this.#subgraph}: ${detail}` });
    return new Error(detail);
  }

  #entities(representations: unknown[], path: GraphQLResolveInfo["path"]): unknown[] {
    return representations.map((representation, index) => {
      const object = isObject(representation) && this.#find(representation);
      if (!object)
        return this.#complain("bad representation", `no entity has the key ${JSON.stringify(representation)}`);
      this.#known.set(object, { provided: [], representation });
      this.asked.push({
        place: `${object}.__typename`,
        path: { prev: path, key: index, typename: undefined },
        value: object,
      });
      return fails(this.#conditions, `${this.#subgraph}/${object}`) ? new Error(`Finding ${object} failed`) : object;
    });
  }

  /** The object that a complete, resolvable key of this subgraph names. */
  #find(representation: Record<string, unknown>): Instance | undefined {
    const { declarations } = this.#data;
    const read: Read = (...each) => this.#data.value(...each, { faults: undefined, lastMutation: "" });
    const isUsable = ({ subgraph, type, resolvable }: Key) =>
      resolvable && subgraph === this.#subgraph && type === representation.__typename;
    for (const key of declarations.keys.filter(isUsable)) {
      const sent = canonical(this.#sent(representation, key.selections));
      for (const type of declarations.objectTypes(key.type)) {
        for (let index = 0; index < OBJECTS_PER_TYPE; index++) {
          const object = new Instance(type, index);
          if (canonical(this.#data.select(object, key.selections, read)) === sent) return object;
        }
      }
    }
    return undefined;
  }

  /** What a field set selects from a representation. Fragments need `__typename`. */
  #sent(value: unknown, selections: Selections): unknown {
    if (Array.isArray(value)) return value.map((item) => this.#sent(item, selections));
    if (selections.length === 0 || !isObject(value)) return value;
    const hasFragments = selections.some(({ kind }) => kind !== Kind.FIELD);
    if (hasFragments && typeof value.__typename !== "string") return undefined;
    const fields = [...this.#data.declarations.collect(selections, String(value.__typename))];
    return Object.fromEntries(fields.map(([name, { below }]) => [name, this.#sent(value[name], below)]));
  }

  #resolve(object: Instance, field: string, args: Arguments): unknown {
    const { declarations } = this.#data;
    const declaration = declarations.in(this.#subgraph, object.type, field);
    const known = this.#known.get(object);
    const provided = known && declarations.collect(known.provided, object.type).get(field);
    if (!declaration || !(declaration.resolves || declaration.isKept || declaration.inKey || provided)) {
      return this.#complain(
        "field asked of the wrong subgraph",
        `${object.type}.${field} is external or overridden here`,
      );
    }
    const given = { ...args };
    for (const { argument } of declaration.contexts) if (given[argument] === null) delete given[argument];
    let value: unknown;
    if (declaration.requires) value = this.#compute(object, field, given, declaration.requires);
    else if (declaration.contexts.length > 0) value = this.#data.value(object, field, given, this.#conditions);
    else value = this.#data.read(object, field, given, this.#conditions);

    const below = [...declaration.provides, ...(provided?.below ?? [])];
    if (below.length > 0) {
      for (const each of [value].flat(3)) if (each instanceof Instance) this.#known.set(each, { provided: below });
    }
    return value;
  }

  /** A field with `@requires`. Any input but the right one changes its value. */
  #compute(object: Instance, field: string, args: Arguments, requires: Selections): unknown {
    const conditions = this.#conditions;
    const representation = this.#known.get(object)?.representation;
    const input = representation
      ? this.#sent(representation, requires)
      : this.#data.select(object, requires, (...each) => this.#resolve(...each));
    if (input instanceof Error) return input;
    const right = this.#data.select(object, requires, (...each) => this.#data.read(...each, conditions));
    if (canonical(input) === canonical(right) && !(right instanceof Error))
      return this.#data.value(object, field, args, conditions);
    this.#complain(
      "wrong @requires input",
      `${object}.${field} got ${canonical(input)}, not ${right instanceof Error ? `nothing, as ${right.message}` : canonical(right)}`,
    );
    return this.#data.value(object, field, { ...args, wrongInput: input }, conditions);
  }
}
