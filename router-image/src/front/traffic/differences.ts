import { isDeepStrictEqual } from "node:util";
import {
  type GraphQLNamedType,
  type GraphQLSchema,
  getNamedType,
  isAbstractType,
  isInterfaceType,
  isObjectType,
  Kind,
  type SelectionSetNode,
} from "graphql";
import type { Operation } from "../../operations/operation.ts";

type Data = Record<string, unknown>;

/** The schema coordinates at which two answers to one operation differ. */
export function differences(
  schema: GraphQLSchema,
  operation: Operation,
  left: unknown,
  right: unknown,
): Set<string> {
  const found = new Set<string>();

  function compareObjects(
    type: GraphQLNamedType,
    selectionSet: SelectionSetNode,
    a: Data,
    b: Data,
    spread = new Set<string>(),
  ) {
    const actual = typeof a.__typename === "string" ? schema.getType(a.__typename) : undefined;
    const owner = isObjectType(actual) ? actual : type;
    for (const selection of selectionSet.selections) {
      if (selection.kind === Kind.FIELD) {
        const name = selection.name.value;
        const key = selection.alias?.value ?? name;
        const field =
          isObjectType(owner) || isInterfaceType(owner) ? owner.getFields()[name] : undefined;
        const nested = field && selection.selectionSet;
        const matches = (x: unknown, y: unknown): boolean => {
          if (!nested || !isObject(x) || !isObject(y)) return isSameValue(x, y);
          if (Array.isArray(x) && Array.isArray(y)) {
            return (
              x.length === y.length && x.filter((item, i) => !matches(item, y[i])).length === 0
            );
          }
          if (x.__typename !== y.__typename) return false;
          compareObjects(getNamedType(field.type), nested, x, y);
          return true;
        };
        if (!matches(a[key], b[key])) found.add(`${owner.name}.${name}`);
        continue;
      }
      const isInline = selection.kind === Kind.INLINE_FRAGMENT;
      if (!isInline && spread.has(selection.name.value)) continue;
      if (!isInline) spread.add(selection.name.value);
      const fragment = isInline ? selection : operation.fragments.get(selection.name.value);
      const condition = schema.getType(fragment?.typeCondition?.name.value ?? "") ?? owner;
      if (fragment && mayApply(condition, owner)) {
        compareObjects(
          isObjectType(owner) ? owner : condition,
          fragment.selectionSet,
          a,
          b,
          spread,
        );
      }
    }
  }

  function mayApply(condition: GraphQLNamedType, type: GraphQLNamedType): boolean {
    if (!isObjectType(type) || condition === type) return true;
    return isAbstractType(condition) && schema.isSubType(condition, type);
  }

  const root = schema.getQueryType();
  const asData = (data: unknown) => (isObject(data) ? data : {});
  if (root) compareObjects(root, operation.node.selectionSet, asData(left), asData(right));
  return found;
}

/** `1.0` and `1` are the same, but integers that are too long for a double count digit for digit. */
function isSameValue(left: unknown, right: unknown): boolean {
  const rounded = (value: unknown) =>
    JSON.parse(JSON.stringify(value ?? null), (_, each, context?: { source: string }) =>
      typeof each === "number" && /^-?\d{16,}$/.test(context?.source ?? "")
        ? context?.source
        : each,
    );
  if (isDeepStrictEqual(left, right)) return true;
  return (
    left !== undefined && right !== undefined && isDeepStrictEqual(rounded(left), rounded(right))
  );
}

function isObject(value: unknown): value is Data {
  return typeof value === "object" && value !== null;
}
