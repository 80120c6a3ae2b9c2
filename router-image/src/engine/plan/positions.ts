import type { SelectionSetNode } from "graphql";
import { remember } from "../../remember.ts";
import type { FieldSource, Supergraph } from "../../schema/supergraph.ts";
import { fieldNodesFor, parseFieldSet } from "../normalize/field-sets.ts";

/** Values of a type inside one subgraph's answer. More of their fields can be selected right there. */
export interface Location {
  id: number;
  subgraph: string;
  /** As that subgraph names it. */
  type: string;
  /** What a `@provides` on the way lets the subgraph resolve here. */
  provided: readonly SelectionSetNode[];
}

/** An object whose type is known, and the answers that it is part of. The root is part of none. */
export interface Position {
  id: string;
  type: string;
  locations: readonly Location[];
}

export function positionOf(type: string, locations: readonly Location[]): Position {
  return { id: `${type}@${locations.map(({ id }) => id)}`, type, locations };
}

/** Makes locations, one object for each. */
export class Locations {
  readonly #supergraph: Supergraph;
  readonly #known = new Map<string, Location>();
  readonly #setIds = new Map<SelectionSetNode, number>();

  constructor(supergraph: Supergraph) {
    this.#supergraph = supergraph;
  }

  of(subgraph: string, type: string, provided: readonly SelectionSetNode[] = []): Location {
    const sets = provided.map((set) => remember(this.#setIds, set, () => this.#setIds.size));
    return remember(this.#known, `${type} ${sets} ${subgraph}`, () => ({
      id: this.#known.size,
      subgraph,
      type,
      provided,
    }));
  }

  /** One for each type that the subgraph can return there. */
  narrowed({ subgraph, type, provided }: Location): Location[] {
    return this.#supergraph
      .runtimeTypes(type, subgraph)
      .map((each) => this.of(subgraph, each, provided));
  }

  provides({ type, provided }: Location, field: string): boolean {
    return (
      provided.length > 0 &&
      fieldNodesFor(this.#supergraph, type, provided).some(({ name }) => name.value === field)
    );
  }

  /** Where the value of a field is, if it is selected in `parent` or, without one, fetched by key. */
  below(source: FieldSource, field: string, parent?: Location): Location {
    const inherited = fieldNodesFor(this.#supergraph, source.parent, parent?.provided ?? [])
      .filter(({ name }) => name.value === field)
      .flatMap(({ selectionSet }) => selectionSet ?? []);
    const own = source.provides ? [parseFieldSet(this.#supergraph, source.provides)] : [];
    return this.of(source.subgraph, source.type.name, [...new Set([...inherited, ...own])]);
  }
}
