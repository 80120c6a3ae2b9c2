import { type GraphQLSchema, isEnumType, isSpecifiedScalarType } from "graphql";
import { isRawNumber } from "../../operations/json.ts";

export const INVALID = Symbol("a value that its type does not allow");

/** Result coercion of a scalar or an enum. A custom scalar's value is its subgraph's business. */
export function completeLeaf(api: GraphQLSchema, typeName: string, value: unknown): unknown {
  if (
    typeof value === "string"
      ? typeName === "String" || typeName === "ID"
      : isPlain(typeName, value)
  )
    return value;
  const type = api.getType(typeName);
  if (isEnumType(type)) return typeof value === "string" && type.getValue(value) ? value : INVALID;
  if (!type || !isSpecifiedScalarType(type)) return value;
  if (isRawNumber(value)) {
    const digits = value.rawJSON;
    if (typeName === "Float" && Number.isFinite(Number(digits))) return value;
    if (typeName === "String" || (typeName === "ID" && /^-?\d+$/.test(digits))) return digits;
  }
  try {
    return "serialize" in type
      ? type.serialize(isRawNumber(value) ? Number(value.rawJSON) : value)
      : INVALID;
  } catch {
    return INVALID;
  }
}

function isPlain(typeName: string, value: unknown): boolean {
  if (typeof value === "boolean") return typeName === "Boolean";
  if (typeof value !== "number") return false;
  return typeName === "Float" || (typeName === "Int" && (value | 0) === value);
}
