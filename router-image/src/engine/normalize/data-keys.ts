import { type FieldNode, Kind, type SelectionSetNode } from "graphql";
import { responseKey } from "../../operations/ast.ts";
import type { Operation } from "../../operations/operation.ts";
import { remember } from "../../remember.ts";
import type { Supergraph } from "../../schema/supergraph.ts";
import { printType, type TypeRef } from "../../schema/type-ref.ts";
import { printArguments, printDirectives } from "./print.ts";

/**
 * Names each field in the requests to subgraphs. Two fields get one name only if GraphQL lets a
 * subgraph merge them, so nothing that a client writes can take the place of a key.
 */
export class DataKeys {
  readonly typename: string;
  readonly #supergraph: Supergraph;
  /** What each name stands for; null once it stands for several things. */
  readonly #meanings = new Map<string, string | null>();
  readonly #generated = new Map<string, string>();
  #serial = 0;

  constructor(supergraph: Supergraph, operation: Operation, rootType: string) {
    this.#supergraph = supergraph;
    this.#reserve(rootType, operation.node.selectionSet);
    for (const { typeCondition, selectionSet } of operation.fragments.values())
      this.#reserve(typeCondition.name.value, selectionSet);
    this.typename = this.#claim("__typename", meaningOf("__typename", "", ""));
  }

  /** For a client's field of an object of `type`; `parents` are the types that it was selected on. */
  forClient(type: string, nodes: readonly FieldNode[], parents: readonly string[], place: string) {
    const [node] = nodes as [FieldNode];
    const [key, name] = [responseKey(node), node.name.value];
    const supergraph = this.#supergraph;
    const shapes = this.#shapesInSubgraphs(type, name);
    // Validation has shown that the fields merge, but only with the types that the client sees.
    const mayConflict =
      parents.some((parent) => this.#shapeOn(parent, name) !== shapes) ||
      // An @interfaceObject cannot keep the fields of its implementations apart.
      (place !== type &&
        parents.includes(type) &&
        supergraph.sourcesOf(type, name).some(({ parent }) => parent !== type));
    if (!mayConflict && !(key in Object.prototype)) return key;
    return this.#generate(
      name,
      `${key} ${type} ${meaningOf(name, printArguments(node.arguments), shapes)}`,
    );
  }

  /** For a field that the router needs. A plain leaf is shared with a client that selects it too. */
  forInput(type: string, node: FieldNode, selectionId: number | undefined): string {
    const name = node.name.value;
    const shapes = this.#shapesInSubgraphs(type, name);
    const meaning = meaningOf(name, printArguments(node.arguments), shapes);
    if (shapes.includes("|")) return this.#generate(name, `${meaning} ${type} ${selectionId}`);
    return selectionId === undefined
      ? this.#claim(name, meaning)
      : this.#generate(name, `${meaning} ${selectionId}`);
  }

  /** For a field that is selected only because a selection set cannot be empty. */
  get unread(): string {
    return this.#generate("unread", "");
  }

  forComparison(name: string): string {
    return this.#generate(name, `compared ${name}`);
  }

  forDeferred(selectionId: number, label: string | undefined): string {
    return this.#generate("deferred", JSON.stringify([selectionId, label]));
  }

  #reserve(type: string, { selections }: SelectionSetNode): void {
    for (const node of selections) {
      if (node.kind === Kind.INLINE_FRAGMENT) {
        this.#reserve(node.typeCondition?.name.value ?? type, node.selectionSet);
      } else if (node.kind === Kind.FIELD) {
        const name = node.name.value;
        const written = printArguments(node.arguments) + printDirectives(node.directives);
        const meaning = meaningOf(name, written, this.#shapeOn(type, name));
        const known = this.#meanings.get(responseKey(node));
        this.#meanings.set(
          responseKey(node),
          known === undefined || known === meaning ? meaning : null,
        );
        const result = this.#supergraph.field(type, name)?.type.name;
        if (node.selectionSet && result) this.#reserve(result, node.selectionSet);
      }
    }
  }

  #claim(name: string, meaning: string): string {
    const isFree =
      !(name in Object.prototype) && remember(this.#meanings, name, () => meaning) === meaning;
    return isFree ? name : this.#generate(name, meaning);
  }

  #generate(name: string, meaning: string): string {
    return remember(this.#generated, meaning, () => {
      let key: string;
      do key = `_${++this.#serial}_${name}`;
      while (this.#meanings.has(key));
      this.#meanings.set(key, null);
      return key;
    });
  }

  #shapesInSubgraphs(type: string, name: string): string {
    const types = new Set(this.#supergraph.sourcesOf(type, name).map((source) => source.type));
    return [...new Set([...types].map((each) => this.#shapeOf(each)))].join("|");
  }

  #shapeOn(type: string, name: string): string {
    const field = this.#supergraph.field(type, name);
    return field ? this.#shapeOf(field.type) : "";
  }

  /** What two fields under one name must have in common (SameResponseShape in the specification). */
  #shapeOf(type: TypeRef): string {
    return printType(type, this.#supergraph.kindOf(type.name) ? "{}" : type.name);
  }
}

function meaningOf(name: string, written: string, shape: string): string {
  return `${name}(${written})${shape}`;
}
