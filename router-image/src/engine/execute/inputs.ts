import { isJsonObject, type JsonObject } from "../../operations/json.ts";
import type { Field, Selection } from "../normalize/selection.ts";
import { type DataObject, Failure, isDataObject } from "./failure.ts";

/** A subgraph did not know the entity, which is no error: what depends on it is null. */
export const UNKNOWN = new Failure([]);

/** The values of keys or required fields as a subgraph expects them, or why they are not there. */
export function inputsOf(
  object: DataObject,
  fields: readonly Field[],
  typenameKey: string,
  inputs: JsonObject = {},
): JsonObject | Failure {
  for (const { dataKey, responseKey, selection } of fields) {
    const value = inputValue(object[dataKey], selection, typenameKey);
    if (value instanceof Failure) return value;
    inputs[responseKey] = value;
  }
  return inputs;
}

function inputValue(
  value: unknown,
  selection: Selection | undefined,
  typenameKey: string,
): unknown {
  if (value === undefined) return UNKNOWN;
  if (typeof value !== "object") return value;
  if (value instanceof Failure) return value.passedOn();
  if (Array.isArray(value)) {
    const items = value.map((item) => inputValue(item, selection, typenameKey));
    return items.find((item) => item instanceof Failure) ?? items;
  }
  if (!selection || !isDataObject(value)) return value;
  if (!selection.isAbstract) return inputsOf(value, selection.common, typenameKey);
  const type = value[typenameKey] ?? selection.type;
  if (type instanceof Failure) return type.passedOn();
  const fields = selection.byType.get(String(type)) ?? selection.common;
  return inputsOf(value, fields, typenameKey, { __typename: type });
}

/** Two field sets may select different parts of one field. */
export function combineInputs(left: unknown, right: unknown): unknown {
  if (Array.isArray(left) && Array.isArray(right))
    return left.map((item, index) => combineInputs(item, right[index]));
  if (left === right || !isJsonObject(left) || !isJsonObject(right)) return right ?? left;
  const both = { ...left };
  for (const key of Object.keys(right))
    both[key] = Object.hasOwn(left, key) ? combineInputs(left[key], right[key]) : right[key];
  return both;
}

/** What a `@fromContext` argument gets: the one leaf that its selection leads to. */
export function contextValueOf(object: DataObject, fields: readonly Field[], typenameKey: string) {
  const inputs = inputsOf(object, fields, typenameKey);
  return inputs instanceof Failure ? inputs : leafOf(inputs, fields);
}

function leafOf(inputs: JsonObject, [field]: readonly Field[]): unknown {
  const below = (value: unknown, selection: Selection): unknown => {
    if (Array.isArray(value)) return value.map((item) => below(item, selection));
    if (!isJsonObject(value)) return null;
    return leafOf(value, selection.byType.get(String(value.__typename)) ?? selection.common);
  };
  if (!field) return null;
  const value = inputs[field.responseKey];
  return field.selection ? below(value, field.selection) : value;
}
