import {
  type FieldNode,
  type FragmentDefinitionNode,
  type FragmentSpreadNode,
  type InlineFragmentNode,
  Kind,
  type SelectionSetNode,
} from "graphql";
import { type Fragments, isIncluded, responseKey, type Variables } from "../../operations/ast.ts";
import type { Supergraph } from "../../schema/supergraph.ts";
import type { Budget } from "../budget.ts";
import { printDirectives } from "./print.ts";
import type { Directives, Field } from "./selection.ts";

/** A selection set, and the type that it was written on. */
export interface Written {
  on: string;
  set: SelectionSetNode;
  around: Directives["onFragments"];
}

/** One of the nodes that make up a field. */
export interface Occurrence extends Omit<Written, "set"> {
  node: FieldNode;
}

export interface Collector {
  supergraph: Supergraph;
  fragments: Fragments;
  variables: Variables;
  budget: Budget;
  /** The field that stands for a fragment, if that is to be sent later. */
  defer(fragment: FragmentSpreadNode | InlineFragmentNode, content: Written): Field | undefined;
}

/** CollectFields of the specification: what is selected on an object of `type`, in order. */
export function collectFields(
  { supergraph, fragments, variables, budget, defer }: Collector,
  type: string,
  sets: readonly Written[],
): (Occurrence[] | Field)[] {
  const collected = new Map<string | Field, Occurrence[] | Field>();
  const visited = new Set<object>();

  function collect({ on, set, around }: Written): void {
    budget.spend(set.selections.length);
    for (const node of set.selections) {
      if (!isIncluded(node, variables)) continue;
      if (node.kind === Kind.FIELD) {
        const earlier = collected.get(responseKey(node)) as Occurrence[] | undefined;
        if (earlier) earlier.push({ node, on, around });
        else collected.set(responseKey(node), [{ node, on, around }]);
        continue;
      }
      const fragment = node.kind === Kind.INLINE_FRAGMENT ? node : fragments.get(node.name.value);
      const condition = fragment?.typeCondition?.name.value ?? on;
      if (!fragment || visited.has(fragment) || !supergraph.matches(type, condition)) continue;
      const content = {
        on: condition,
        set: fragment.selectionSet,
        around: withDirectivesOf(node, fragment, around),
      };
      const deferred = defer(node, content);
      if (deferred) collected.set(deferred, deferred);
      else {
        visited.add(fragment);
        collect(content);
      }
    }
  }
  for (const each of sets) collect(each);
  return [...collected.values()];
}

function withDirectivesOf(
  node: FragmentSpreadNode | InlineFragmentNode,
  fragment: FragmentDefinitionNode | InlineFragmentNode,
  around: Written["around"],
): Written["around"] {
  const use = printDirectives(node.directives);
  if (node === fragment) return use ? [...around, { use }] : around;
  const definition = printDirectives(fragment.directives);
  return use || definition ? [...around, { use, definition }] : around;
}
