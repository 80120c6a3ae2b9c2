import { type FieldNode, visit } from "graphql";
import type { Operation } from "../execution/operation.ts";
import { type Variables, variablesOf } from "../operations/ast.ts";
import { remember } from "../remember.ts";
import type { Variant } from "./normalize/normalize.ts";

const CONDITIONS = ["skip", "include", "defer"];
const NOTHING: ReadonlySet<FieldNode> = new Set();
const conditionVariables = new WeakMap<Operation, string[]>();

/** The variant for one request, and a key that is the same for all the requests that share a plan. */
export function variantOf(
  operation: Operation,
  given: Variables,
  overridePercentages: readonly number[],
  denied = NOTHING,
): Variant & { key: string } {
  const names = remember(conditionVariables, operation, () => variablesInConditions(operation));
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

function variablesInConditions({ document }: Operation): string[] {
  const names = new Set<string>();
  visit(document, {
    Directive(directive) {
      if (CONDITIONS.includes(directive.name.value))
        visit(directive, { Variable: ({ name }) => void names.add(name.value) });
      return false;
    },
  });
  return [...names];
}
