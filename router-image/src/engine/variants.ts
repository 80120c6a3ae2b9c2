import type { FieldNode } from "graphql";
import { type Variables, variablesOf } from "../operations/ast.ts";
import type { Operation } from "../operations/operation.ts";
import type { Variant } from "./normalize/normalize.ts";

const NOTHING: ReadonlySet<FieldNode> = new Set();

/** The variant for one request, and a key that is the same for all the requests that share a plan. */
export function variantOf(
  operation: Operation,
  given: Variables,
  overridePercentages: readonly number[],
  denied = NOTHING,
): Variant & { key: string } {
  const names = [...operation.conditionVariables];
  const variables = names.length > 0 ? variablesOf(operation.node, given) : {};
  // One draw for all labels, so an operation has one plan for each share and not for each combination.
  const draw = Math.random() * 100;
  const overridesFrom =
    overridePercentages.find((percent) => percent > draw) ?? Number.POSITIVE_INFINITY;
  const key = JSON.stringify([
    names.map((name) => variables[name]),
    overridesFrom,
    Array.from(denied, ({ loc }) => loc?.start),
  ]);
  return { variables, denied, overridesFrom, key };
}
