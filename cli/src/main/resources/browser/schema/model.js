/** @import { FieldUsage, Member, SchemaView, Type, UsageView } from "tandem/views" */

/** @param {string | undefined} type such as `[User!]!`, or an argument with its type */
export const namedType = (type) => type?.replace(/^.*: |[[\]!]/g, "") ?? "";

/** @param {Type} type */
export const isComposite = ({ kind }) => kind === "type" || kind === "interface" || kind === "union";

/** Puts service2 before service10. */
export const NATURAL = new Intl.Collator("en", { numeric: true });

/** A schema, indexed for the map. */
export class Schema {
  /** @param {SchemaView} view */
  constructor(view) {
    this.view = view;
    this.subgraphs = view.subgraphs.toSorted(NATURAL.compare);
    this.types = new Map(view.types.map((type) => [type.name, type]));
    this.roots = view.roots.flatMap((name) => this.types.get(name) ?? []);
    this.hues = new Map(this.subgraphs.map((name, index) => [name, (265 + index * 137.5) % 360]));
    /**
     * The fields that lead to each type, or take it as an argument.
     * @type {Map<string, { type: Type, field: Member }[]>}
     */
    this.references = new Map(view.types.map((type) => [type.name, []]));
    for (const type of view.types) {
      for (const field of type.fields) {
        const named = [this.target(field)?.name ?? "", ...[field.type, ...(field.arguments ?? [])].map(namedType)];
        for (const name of new Set(named)) this.references.get(name)?.push({ type, field });
      }
    }
  }

  /**
   * The type that a field's link leads to. That of a Relay connection leads to its nodes.
   * @param {Member} field
   */
  target(field) {
    const type = this.types.get(namedType(field.type));
    return type && (isComposite(type) || type.kind === "input") ? (this.nodeOf(type) ?? type) : undefined;
  }

  /** @param {Type} type */
  popularity(type) {
    return this.references.get(type.name)?.length ?? 0;
  }

  /** @param {Type} type */
  nodeOf(type) {
    /** @type {(from: Type | undefined, name: string) => Type | undefined} */
    const follow = (from, name) => this.types.get(namedType(from?.fields.find((field) => field.name === name)?.type));
    return type.name.endsWith("Connection")
      ? (follow(follow(type, "edges"), "node") ?? follow(type, "nodes"))
      : undefined;
  }

  /**
   * Whether the map's links pass over the type, as they do over Relay's connections and edges.
   * @param {Type} type
   */
  isPlumbing(type) {
    return (
      this.nodeOf(type) !== undefined ||
      (type.name.endsWith("Edge") && type.fields.some((field) => field.name === "cursor"))
    );
  }

  /**
   * The style that gives an element a subgraph's colour, or none.
   * @param {string | undefined} subgraph
   */
  colour(subgraph) {
    const hue = this.hues.get(subgraph ?? "");
    return { "--hue": String(hue ?? 265), "--chroma": hue === undefined ? "0.1" : "1" };
  }

  /**
   * A root belongs to no subgraph if several add to it.
   * @param {Type} type
   */
  ownerOf(type) {
    return this.roots.includes(type) && type.subgraphs.length > 1 ? undefined : type.subgraphs[0];
  }
}

/** @type {(type: Type, field: Member) => string[]} */
export const ownersOf = (type, field) => field.subgraphs ?? type.subgraphs;

/**
 * Which fields the person has picked out, by their subgraph, their use or their deprecation.
 * @typedef {{ active: boolean, has: (type: Type, field: Member) => boolean, usageOf: (type: Type, field: Member) => FieldUsage | undefined }} Picked
 */

/** @type {(usage: UsageView | undefined, show: string | undefined, subgraph: string | undefined) => Picked} */
export function pick(usage, show, subgraph) {
  const byCoordinate = new Map(usage?.fields.map((field) => [field.coordinate, field]));
  /** @type {Picked["usageOf"]} */
  const usageOf = (type, field) => byCoordinate.get(`${type.name}.${field.name}`);
  return {
    active: Boolean(show || subgraph),
    usageOf,
    has: (type, field) =>
      (!subgraph || ownersOf(type, field).includes(subgraph)) &&
      (show !== "deprecated" || field.deprecation !== undefined) &&
      (show !== "unused" || usageOf(type, field)?.users.length === 0),
  };
}
