import {
  type FieldNode,
  Kind,
  type OperationDefinitionNode,
  parse,
  type SelectionSetNode,
} from "graphql";
import { responseKey } from "../../operations/ast.ts";
import { remember } from "../../remember.ts";
import type { Supergraph } from "../../schema/supergraph.ts";
import type { Budget } from "../budget.ts";
import type { DataKeys } from "./data-keys.ts";
import { printArguments } from "./print.ts";
import { type Field, type Interner, type Selection, selectionOver } from "./selection.ts";

const parsed = new WeakMap<Supergraph, Map<string, SelectionSetNode>>();

/** The `fields` of a `@key`, `@requires` or `@provides`, or the selection of a `@fromContext`. */
export function parseFieldSet(supergraph: Supergraph, text: string): SelectionSetNode {
  const known = remember(parsed, supergraph, () => new Map());
  return remember(known, text, () => {
    const source = /^\s*\{/.test(text) ? text : `{${text}\n}`;
    const [operation] = parse(source, { noLocation: true }).definitions;
    return (operation as OperationDefinitionNode).selectionSet;
  });
}

/** The fields of field sets that apply to `type`. */
export function fieldNodesFor(
  supergraph: Supergraph,
  type: string,
  sets: readonly SelectionSetNode[],
): FieldNode[] {
  return sets
    .flatMap(({ selections }) => selections)
    .flatMap((node) => {
      if (node.kind !== Kind.INLINE_FRAGMENT) return node.kind === Kind.FIELD ? [node] : [];
      const applies = supergraph.matches(type, node.typeCondition?.name.value ?? type);
      return applies ? fieldNodesFor(supergraph, type, [node.selectionSet]) : [];
    });
}

/** Turns field sets into the same kind of fields as a client's, so that they are planned alike. */
export class FieldSets {
  readonly #supergraph: Supergraph;
  readonly #keys: DataKeys;
  readonly #interner: Interner;
  readonly #budget: Budget;
  readonly #known = new Map<string, Field[]>();

  constructor(supergraph: Supergraph, keys: DataKeys, interner: Interner, budget: Budget) {
    this.#supergraph = supergraph;
    this.#keys = keys;
    this.#interner = interner;
    this.#budget = budget;
  }

  of(type: string, text: string): Field[] {
    return remember(this.#known, `${type} ${text}`, () =>
      this.#fields(type, [parseFieldSet(this.#supergraph, text)]),
    );
  }

  #fields(type: string, sets: readonly SelectionSetNode[]): Field[] {
    const groups = Map.groupBy(fieldNodesFor(this.#supergraph, type, sets), responseKey);
    // A representation names its type anyway.
    groups.delete("__typename");
    return [...groups.values()].map((nodes) => this.#field(type, nodes));
  }

  #field(parent: string, nodes: FieldNode[]): Field {
    this.#budget.spend(1);
    const [node] = nodes as [FieldNode];
    const name = node.name.value;
    // A key of an @interfaceObject may have a field that an implementation lacks. Nothing resolves it.
    const type = this.#supergraph.field(parent, name)?.type ?? {
      name: "",
      nonNull: false,
      items: undefined,
    };
    const sets = nodes.flatMap(({ selectionSet }) => selectionSet ?? []);
    const selection = sets.length === 0 ? undefined : this.#selection(type.name, sets);
    return this.#interner.field({
      kind: "subgraph",
      name,
      responseKey: responseKey(node),
      dataKey: this.#keys.forInput(parent, node, selection?.id),
      type,
      arguments: printArguments(node.arguments),
      selection,
    });
  }

  #selection(type: string, sets: readonly SelectionSetNode[]): Selection {
    const supergraph = this.#supergraph;
    const fields = selectionOver(supergraph, type, supergraph.possibleTypes(type), (each) =>
      this.#fields(each, sets),
    );
    // The subgraph that gets the value has to match it with its own type conditions.
    const needsType =
      fields.needsType || (fields.isAbstract && sets.some((set) => narrows(set, type)));
    return this.#interner.selection({
      ...fields,
      needsType,
      isInput: true,
      excluded: [],
      comparedKeys: [],
    });
  }
}

function narrows({ selections }: SelectionSetNode, type: string): boolean {
  return selections.some(
    (node) =>
      node.kind === Kind.INLINE_FRAGMENT &&
      ((node.typeCondition?.name.value ?? type) !== type || narrows(node.selectionSet, type)),
  );
}
