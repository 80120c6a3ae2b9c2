import type { Budget } from "../budget.ts";
import { type DataObject, Failure, isDataObject, WARNINGS } from "./failure.ts";

/** About what a value takes in an answer, beside the characters of a string. */
const BYTES_PER_VALUE = 16;

/** Adds `dataKeys` of a subgraph's answer to an object. */
export function mergeInto(
  target: DataObject,
  source: DataObject,
  dataKeys: readonly string[],
): void {
  for (const key of dataKeys) {
    const value = source[key];
    if (value !== undefined) target[key] = merged(target[key], value);
  }
  const warnings = source[WARNINGS];
  if (warnings) target[WARNINGS] = [...(target[WARNINGS] ?? []), ...warnings];
}

/** A value meets another only where a shared field comes from several subgraphs. */
function merged(old: unknown, value: unknown): unknown {
  if (old === undefined) return value;
  if (old instanceof Failure) return typeof value === "object" ? old : value;
  if (value instanceof Failure) return typeof old === "object" ? value : old;
  if (isDataObject(old) && isDataObject(value)) {
    mergeInto(
      old,
      value,
      Object.keys(value).filter((key) => !(key in Object.prototype)),
    );
    return old;
  }
  if (Array.isArray(old) && Array.isArray(value)) {
    return old.length === value.length
      ? old.map((item, index) => merged(item, value[index]))
      : Failure.of(
          "SUBREQUEST_MALFORMED_RESPONSE",
          "Subgraphs that share this list disagree on its length.",
        );
  }
  return old === null ? null : value;
}

/** An entity is fetched once, but later steps may add different fields at each of its places. */
export function copyOf<T>(value: T, bytes: Budget): T {
  let size = 0;
  function copy(each: unknown): unknown {
    size += BYTES_PER_VALUE;
    if (typeof each === "string") size += each.length;
    if (typeof each !== "object") return each;
    if (Array.isArray(each)) return each.map(copy);
    if (!isDataObject(each)) return each;
    const object = { ...each };
    for (const key in object) object[key] = copy(object[key]);
    return object;
  }
  const copied = copy(value) as T;
  bytes.spend(size);
  return copied;
}
