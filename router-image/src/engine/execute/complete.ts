import { executeSync, GraphQLError, type GraphQLSchema, parse } from "graphql";
import type { Variables } from "../../operations/ast.ts";
import { type JsonObject, type Path, withPlainNumbers } from "../../operations/json.ts";
import type { TypeRef } from "../../schema/type-ref.ts";
import type { Field, Selection } from "../normalize/selection.ts";
import { Deferred } from "./executor.ts";
import {
  type Cause,
  type DataObject,
  type ErrorReport,
  Failure,
  isDataObject,
  WARNINGS,
} from "./failure.ts";
import { completeLeaf, INVALID } from "./leaves.ts";

/** Past this many errors in an answer, only subgraphs' errors that are not in it yet are added. */
const MAX_REPEATED_ERRORS = 1000;
/** A null that has its error, and rises to the nearest place that may be null. */
const FAILED = Symbol("failed");

export interface Completing {
  api: GraphQLSchema;
  typenameKey: string;
  variables: Variables;
}

/** A deferred fragment at a place that is in the response. */
export interface Pending {
  deferred: Deferred;
  field: Field;
  type: string;
  path: Path;
}

/** Value completion of the specification: builds the client's response from subgraphs' data. */
export class Completion {
  readonly errors: GraphQLError[] = [];
  readonly pending: Pending[] = [];
  readonly #context: Completing;
  readonly #path: (string | number)[];
  readonly #reported = new Set<ErrorReport>();

  constructor(context: Completing, path: Path = []) {
    this.#context = context;
    this.#path = [...path];
  }

  /** Null if a field that must have a value has none. */
  complete(type: string, fields: readonly Field[], data: DataObject): JsonObject | null {
    const result = this.#object(type, fields, data);
    if (result !== FAILED) return result;
    this.pending.length = 0;
    return null;
  }

  reportWithoutPath(errors: readonly ErrorReport[]): void {
    for (const { message, extensions } of errors)
      this.errors.push(new GraphQLError(message, { extensions }));
  }

  #object(type: string, fields: readonly Field[], data: DataObject): JsonObject | typeof FAILED {
    const result: JsonObject = {};
    let lost: Field[] | undefined;
    if (data[WARNINGS]) this.#report(data[WARNINGS].splice(0), fields);
    for (const field of fields) {
      const { kind, responseKey } = field;
      let value = data[field.dataKey];
      if (kind === "deferred") {
        if (value instanceof Deferred)
          this.pending.push({ deferred: value, field, type, path: [...this.#path] });
        continue;
      }
      this.#path.push(responseKey);
      if (value instanceof Failure && value.ofObject) {
        this.#report(value.causes, fieldsIn(field.selection));
        lost = [...(lost ?? []), field];
        value = null;
      } else if (kind === "subgraph") value = this.#value(type, field, field.type, value);
      else if (kind === "typename") value = type;
      else if (kind === "introspection") value = this.#introspect(field);
      else value = field.type.nonNull ? FAILED : null;
      this.#path.pop();
      if (value === FAILED) return FAILED;
      if (responseKey === "__proto__")
        Object.defineProperty(result, responseKey, { value, enumerable: true });
      else result[responseKey] = value;
    }
    return lost && !this.#survives(lost, data) ? FAILED : result;
  }

  /** A subgraph made the object null, and took fields along that have no error of their own. */
  #survives(lost: Field[], data: DataObject): boolean {
    const failureOf = (field: Field) => data[field.dataKey] as Failure;
    if (lost.some((field) => field.type.nonNull && failureOf(field).causes.length > 0))
      return false;
    for (const field of lost) {
      const { causes, ofObject = [] } = failureOf(field);
      this.#path.push(field.responseKey);
      if (causes.length === 0) this.#report(ofObject, []);
      this.#path.pop();
      if (field.type.nonNull) return false;
    }
    return true;
  }

  #value(parent: string, field: Field, type: TypeRef, value: unknown): unknown {
    const pendingBefore = this.pending.length;
    let result: unknown;
    if (value === null || value === undefined) {
      if (!type.nonNull) return null;
      result = this.#invalid(`Cannot return null for non-nullable field ${parent}.${field.name}.`);
    } else if (value instanceof Failure) {
      this.#report(value.causes, fieldsIn(field.selection));
      result = FAILED;
    } else {
      if (type.items) result = this.#list(parent, field, type.items, value);
      else if (field.selection) result = this.#composite(field.selection, value);
      else result = completeLeaf(this.#context.api, type.name, value);
      // The value is not quoted: it may be one that clients are not meant to see.
      if (result === INVALID)
        result = this.#invalid(`A subgraph gave a value that ${parent}.${field.name} cannot have.`);
    }
    if (result !== FAILED) return result;
    this.pending.length = pendingBefore;
    return type.nonNull ? FAILED : null;
  }

  #list(parent: string, field: Field, type: TypeRef, value: unknown): unknown {
    if (!Array.isArray(value)) return INVALID;
    const items: unknown[] = [];
    for (let index = 0; index < value.length; index++) {
      this.#path.push(index);
      const item = this.#value(parent, field, type, value[index]);
      this.#path.pop();
      if (item === FAILED) return FAILED;
      items.push(item);
    }
    return items;
  }

  #composite(selection: Selection, value: unknown): unknown {
    if (!isDataObject(value)) return INVALID;
    if (!selection.isAbstract) return this.#object(selection.type, selection.common, value);
    const type = value[this.#context.typenameKey];
    if (type instanceof Failure) {
      this.#report(type.passedOn().causes, []);
      return FAILED;
    }
    for (const compared of selection.comparedKeys) checkSameObject(value, compared);
    const fields = selection.byType.get(type as string);
    if (fields) return this.#object(type as string, fields, value);
    // An @interfaceObject gives no type, or the interface's name.
    const isUntyped =
      type === undefined ||
      this.#context.api.getType(String(type))?.astNode?.kind === "InterfaceTypeDefinition";
    return isUntyped && !selection.needsType
      ? this.#object(selection.type, selection.common, value)
      : INVALID;
  }

  #introspect({ operation = "", responseKey }: Field): unknown {
    const { api, variables } = this.#context;
    const { data, errors = [] } = executeSync({
      schema: api,
      document: parse(operation),
      variableValues: withPlainNumbers(variables),
    });
    this.#report(
      errors.map((error) => ({ error, path: [] })),
      [],
    );
    return data ? data[responseKey] : FAILED;
  }

  #invalid(message: string): typeof FAILED {
    if (this.errors.length < MAX_REPEATED_ERRORS)
      this.#report(Failure.of("RESPONSE_VALIDATION_FAILED", message).causes, []);
    return FAILED;
  }

  /** `fields` are those in which the causes' paths begin. */
  #report(causes: readonly Cause[], fields: readonly Field[]): void {
    const placed = causes.map(({ error, path }) => {
      const own = clientPath(path, fields);
      return { error, own, isExact: own.length === path.length };
    });
    // The router's own fields have no path, so their errors end at an ancestor. One says enough there.
    const taken = new Set(placed.filter(({ isExact }) => isExact).map(({ own }) => String(own)));
    for (const { error, own, isExact } of placed) {
      if (!isExact && taken.has(String(own))) continue;
      taken.add(String(own));
      if (this.errors.length >= MAX_REPEATED_ERRORS && this.#reported.has(error)) continue;
      this.#reported.add(error);
      const whole = [...this.#path, ...own];
      this.errors.push(
        new GraphQLError(error.message, {
          path: whole.length > 0 ? whole : undefined,
          extensions: error.extensions,
        }),
      );
    }
  }
}

/** No part of an answer that mixes two objects can be trusted, so the whole operation fails. */
function checkSameObject(
  object: DataObject,
  { field, otherDataKey }: Selection["comparedKeys"][0],
) {
  const [own, other] = [field.dataKey, otherDataKey].map((key) =>
    JSON.stringify(object[key] ?? null),
  );
  if (own === other || own === "null" || other === "null") return;
  const message = `Subgraphs that share a field returned objects with different values of "${field.name}".`;
  throw new GraphQLError(message, { extensions: { code: "SUBREQUEST_MALFORMED_RESPONSE" } });
}

function fieldsIn(selection: Selection | undefined): Field[] {
  return selection
    ? [...new Set([...selection.common, ...[...selection.byType.values()].flat()])]
    : [];
}

/** A path of data keys in the client's names, as far as it leads through what the client asked for. */
function clientPath(path: Path, start: readonly Field[]): Path {
  const translated: (string | number)[] = [];
  let fields = start;
  for (const step of path) {
    if (typeof step === "number") {
      translated.push(step);
      continue;
    }
    const matching = fields.filter(({ dataKey, kind }) => kind === "subgraph" && dataKey === step);
    if (!matching[0]) break;
    translated.push(matching[0].responseKey);
    fields = matching.flatMap(({ selection }) => fieldsIn(selection));
  }
  return translated;
}
