import { Kind, type SelectionSetNode } from "graphql";
import { responseKey } from "../operations/ast.ts";
import type { Operation } from "../operations/operation.ts";
import { remember } from "../remember.ts";

/** How large an operation is, with each fragment counted wherever it is used. */
export interface Size {
  depth: number;
  /** Fields, of which those that one selection set repeats count once. */
  height: number;
  aliases: number;
  rootFields: number;
  /** Fields and fragments. */
  selections: number;
}

/** Takes time linear in the document, however often its fragments repeat each other. */
export function sizeOf({ node, fragments }: Operation): Size {
  const known = new Map<SelectionSetNode, Size>();
  const measure = (set: SelectionSetNode | undefined): Size =>
    set ? remember(known, set, () => add(set)) : nothing();

  function add({ selections }: SelectionSetNode): Size {
    const total = nothing();
    const seen = new Set<string>();
    for (const selection of selections) {
      const owner =
        selection.kind === Kind.FRAGMENT_SPREAD ? fragments.get(selection.name.value) : selection;
      const inner = measure(owner?.selectionSet);
      const isField = selection.kind === Kind.FIELD;
      total.depth = Math.max(total.depth, inner.depth + Number(isField));
      total.height += inner.height;
      total.aliases += inner.aliases;
      total.selections += inner.selections + 1;
      if (!isField) total.rootFields += inner.rootFields;
      else if (!seen.has(responseKey(selection))) {
        seen.add(responseKey(selection));
        total.height++;
        total.rootFields++;
        if (selection.alias) total.aliases++;
      }
    }
    return total;
  }
  return measure(node.selectionSet);
}

function nothing(): Size {
  return { depth: 0, height: 0, aliases: 0, rootFields: 0, selections: 0 };
}
