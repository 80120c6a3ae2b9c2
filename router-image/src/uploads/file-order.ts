import {
  type DocumentNode,
  type FieldNode,
  getOperationAST,
  Kind,
  OperationTypeNode,
  type SelectionSetNode,
  visit,
} from "graphql";
import { deferOn, fragmentsOf, responseKey } from "../operations/ast.ts";
import { remember } from "../remember.ts";
import { cannotStream } from "./errors.ts";

/**
 * For each file, the turn of the field that takes it. A file can be read only once and in order, so this refuses,
 * before anything runs, all but two forms: a mutation whose root fields each take their own files, and a single field
 * that takes them all.
 */
export function fileOrder(
  document: DocumentNode,
  operationName: string | undefined,
  filesByVariable: ReadonlyMap<string, ReadonlySet<string>>,
): Map<string, number> {
  const operation = getOperationAST(document, operationName);
  const fragments = fragmentsOf(document);
  const takers: { field: FieldNode; files: Set<string>; atRoot: boolean }[] = [];
  const seen = new Map<string, Set<SelectionSetNode>>();

  const search = (
    selectionSet: SelectionSetNode | undefined,
    atRoot: boolean,
    deferred: boolean,
  ): void => {
    const visited = remember(seen, `${atRoot} ${deferred}`, () => new Set());
    if (!selectionSet || visited.has(selectionSet)) return;
    visited.add(selectionSet);
    for (const selection of selectionSet.selections) {
      if (selection.kind !== Kind.FIELD) {
        const fragment =
          selection.kind === Kind.INLINE_FRAGMENT ? selection : fragments.get(selection.name.value);
        search(fragment?.selectionSet, atRoot, deferred || deferOn(selection) !== undefined);
        continue;
      }
      const files = new Set(
        variablesIn(selection).flatMap((variable) => [...(filesByVariable.get(variable) ?? [])]),
      );
      if (files.size > 0 && deferred)
        throw cannotStream(`The field "${responseKey(selection)}" takes a file inside @defer.`);
      if (files.size > 0) takers.push({ field: selection, files, atRoot });
      search(selection.selectionSet, false, deferred);
    }
  };
  search(operation?.selectionSet, true, false);

  const order = new Map<string, number>();
  takers.forEach(({ field, files, atRoot }, turn) => {
    if (takers.length > 1 && !(atRoot && operation?.operation === OperationTypeNode.MUTATION)) {
      throw cannotStream(
        `When several fields take files, all must be root fields of a mutation, and "${responseKey(field)}" is not.`,
      );
    }
    for (const file of files) {
      if (order.has(file))
        throw cannotStream(
          `The file "${file}" is taken by more than one field. Send a copy for each.`,
        );
      order.set(file, turn);
    }
  });
  return order;
}

function variablesIn(field: FieldNode): string[] {
  const names: string[] = [];
  for (const argument of field.arguments ?? [])
    visit(argument, { Variable: ({ name }) => void names.push(name.value) });
  return names;
}
