import type { ContextArgument } from "../../schema/supergraph.ts";
import type { Field } from "../normalize/selection.ts";
import type { FieldGroup, Lookup, Step } from "./plan.ts";
import type { Planning } from "./planning.ts";
import { contextId } from "./request-text.ts";

/** Whom a lookup asks, and what it has to send. */
export interface Target {
  subgraph: string;
  type: string;
  key: readonly Field[];
  requires: readonly Field[];
  contextArguments: readonly ContextArgument[];
}

/** Gathers the fields that one object needs from subgraphs into as few lookups as it can. */
export class Lookups {
  readonly #planning: Planning;
  readonly #steps: Step[];
  readonly #lookups: (Step & Lookup)[] = [];

  constructor(planning: Planning, steps: Step[]) {
    this.#planning = planning;
    this.#steps = steps;
  }

  asks(subgraph: string): boolean {
    return this.#lookups.some((lookup) => lookup.subgraph === subgraph);
  }

  /** Returns the index of the step that fetches `selection`, which waits for the steps `inputs`. */
  add(target: Target, inputs: number[], selection: string, dataKeys: string[]): number {
    const { text, budget } = this.#planning;
    budget.spend(this.#lookups.length);
    const lookup = this.#lookupFor(
      target,
      [...new Set(inputs)].sort((a, b) => a - b),
    );
    const contexts = target.contextArguments.map((argument) => ({
      id: contextId(argument),
      variable: text.contextVariable(argument),
      type: argument.type,
    }));
    const group = groupFor(lookup, target.requires, contexts);
    const used = text.usedBy(selection + (text.parts.directives[lookup.root ?? "query"] ?? ""));
    group.selection += `${group.selection && " "}${selection}`;
    addMissing(group.dataKeys, dataKeys);
    addMissing(group.variables, used.variables);
    addMissing(group.fragments, used.fragments);
    return this.#steps.indexOf(lookup);
  }

  #lookupFor({ subgraph, type, key, requires }: Target, after: number[]): Step & Lookup {
    const existing = this.#lookups.find(
      (lookup) =>
        lookup.subgraph === subgraph &&
        lookup.type === type &&
        isSame(lookup.key, key) &&
        isSame(lookup.after, after) &&
        lookup.groups.every((group) => canShareRepresentation(group.requires, requires)),
    );
    if (existing) return existing;
    const root = this.#planning.supergraph.operationOf(type);
    const lookup: Step & Lookup = { kind: "lookup", after, subgraph, type, root, key, groups: [] };
    this.#steps.push(lookup);
    this.#lookups.push(lookup);
    return lookup;
  }
}

function groupFor(
  { groups }: Lookup,
  requires: readonly Field[],
  contexts: FieldGroup["contexts"],
) {
  const variablesOf = (each: typeof contexts) => each.map(({ variable }) => variable);
  const existing = groups.find(
    (group) =>
      isSame(group.requires, requires) &&
      isSame(variablesOf(group.contexts), variablesOf(contexts)),
  );
  if (existing) return existing;
  const group: FieldGroup = {
    selection: "",
    dataKeys: [],
    requires,
    contexts,
    variables: [],
    fragments: [],
  };
  groups.push(group);
  return group;
}

/** A representation has one value for each name, so it cannot hold a field with two sets of arguments. */
function canShareRepresentation(left: readonly Field[], right: readonly Field[]): boolean {
  return left.every((a) =>
    right.every(
      (b) =>
        a === b ||
        a.responseKey !== b.responseKey ||
        (a.arguments === b.arguments &&
          [...(a.selection?.byType ?? [])].every(([type, fields]) =>
            canShareRepresentation(fields, b.selection?.byType.get(type) ?? []),
          )),
    ),
  );
}

function isSame<T>(left: readonly T[], right: readonly T[]): boolean {
  return left.length === right.length && left.every((each, index) => each === right[index]);
}

function addMissing(list: string[], more: readonly string[]): void {
  for (const each of more) if (!list.includes(each)) list.push(each);
}
