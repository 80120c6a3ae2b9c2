import { remember } from "../../remember.ts";
import type { Supergraph } from "../../schema/supergraph.ts";
import { printType, type TypeRef } from "../../schema/type-ref.ts";

/**
 * What is asked of the values at one place, with fragments and conditions resolved. Equal
 * selections and equal fields are one object, so a selection is a graph that is as small as it can be.
 */
export interface Selection {
  id: number;
  type: string;
  isAbstract: boolean;
  /** The router asks for it, as a key, a `@requires` or a context. */
  isInput: boolean;
  /** The fields for each object type, in the order of the response. */
  byType: ReadonlyMap<string, readonly Field[]>;
  /** The fields that every type has. */
  common: readonly Field[];
  /** False if `common` is the whole answer, whatever a value's type. */
  needsType: boolean;
  /** Types that no value here can have, since a subgraph that shares the field lacks them. */
  excluded: readonly string[];
  /**
   * Keys that each subgraph here resolves for only some types, so that several are asked. The others
   * give their `@external` value too, which shows whether all of them mean the same object.
   */
  comparedKeys: readonly { field: Field; otherDataKey: string }[];
}

export interface Field {
  id: number;
  /**
   * Only a `subgraph` field is fetched. A `deferred` one stands for a fragment under `@defer`,
   * whose fields are its `selection`.
   */
  kind: "subgraph" | "typename" | "introspection" | "denied" | "deferred";
  name: string;
  /** Its name in the response, or in a representation. */
  responseKey: string;
  /** Its name in subgraphs' answers. */
  dataKey: string;
  type: TypeRef;
  /** As GraphQL text, without the parentheses. */
  arguments: string;
  selection: Selection | undefined;
  /** Set if the client gave it directives for subgraphs: one entry for each way it wrote it. */
  directives?: readonly Directives[] | undefined;
  /** For `introspection`: an operation that asks for just this field. */
  operation?: string | undefined;
  /** For `deferred`. */
  label?: string | undefined;
}

/** Directives as GraphQL text. */
export interface Directives {
  onField: string;
  /** Those on the fragments around the field, outermost first. Only a named one has a `definition`. */
  onFragments: readonly { use: string; definition?: string }[];
}

/** Makes equal fields, and equal selections, the same object. */
export class Interner {
  readonly #fields = new Map<string, Field>();
  readonly #selections = new Map<string, Selection>();

  field(field: Omit<Field, "id">): Field {
    const { kind, name, responseKey, dataKey, type, selection, directives, operation, label } =
      field;
    const content = `${kind} ${name} ${responseKey} ${dataKey} ${printType(type)} ${selection?.id}`;
    const rare =
      (directives ?? operation ?? label) && JSON.stringify([directives, operation, label]);
    return intern(this.#fields, `${content} (${field.arguments}) ${rare}`, field);
  }

  selection(selection: Omit<Selection, "id">): Selection {
    const { type, isInput, needsType, excluded, comparedKeys, byType, common } = selection;
    const ids = (fields: readonly Field[]) => fields.map(({ id }) => id);
    const types = [...byType].map(([each, fields]) => [each, ids(fields)]);
    const compared = ids(comparedKeys.map(({ field }) => field));
    return intern(
      this.#selections,
      JSON.stringify([type, isInput, needsType, excluded, compared, types, ids(common)]),
      selection,
    );
  }

  /** Cuts a field into smaller ones that together ask the same. Empty if it asks for one leaf. */
  divide(field: Field): Field[] {
    const { selection } = field;
    if (!selection) return [];
    const entries = [...selection.byType].flatMap(([type, fields]) =>
      fields.filter(isPlanned).map((each) => [type, each] as const),
    );
    const [only] = entries;
    const parts =
      only && entries.length === 1
        ? this.divide(only[1]).map((part) => [only[0], part] as const)
        : entries;
    return parts.map(([type, part]) =>
      this.field({
        ...withoutId(field),
        selection: this.selection({
          ...withoutId(selection),
          byType: new Map([[type, [part]]]),
          common: [],
          needsType: true,
        }),
      }),
    );
  }
}

/** The part of a selection that follows from the fields that each of `types` has. */
export function selectionOver(
  supergraph: Supergraph,
  type: string,
  types: readonly string[],
  fieldsOf: (type: string) => readonly Field[],
): Omit<Selection, "id" | "isInput" | "excluded" | "comparedKeys"> {
  const isAbstract = supergraph.kindOf(type) !== "object";
  const byType = new Map(types.map((each) => [each, fieldsOf(each)]));
  // An interface without implementations can still have values, from an @interfaceObject.
  const [first = fieldsOf(type), ...others] = byType.values();
  const sets = others.map((fields) => new Set(fields));
  const common = first.filter((field) => sets.every((fields) => fields.has(field)));
  const needsType =
    isAbstract &&
    (common.some(({ kind }) => kind === "typename" || kind === "deferred") ||
      [...byType.values()].some((fields) =>
        fields.some((field, index) => field !== common[index]),
      ));
  return { type, isAbstract, byType, common, needsType };
}

/** Whether the field needs anything from subgraphs. */
export function isPlanned({ kind }: Field): boolean {
  return kind === "subgraph" || kind === "deferred";
}

const sizes = new WeakMap<Selection, number>();

/** The number of leaves in a field, each counted for every type that has it. */
export function sizeOf({ selection }: Field): number {
  if (!selection) return 1;
  return remember(sizes, selection, () =>
    [...selection.byType.values()].flat().reduce((sum, field) => sum + sizeOf(field), 0),
  );
}

function withoutId<T extends { id: number }>({ id: _id, ...rest }: T): Omit<T, "id"> {
  return rest;
}

function intern<T>(known: Map<string, T & { id: number }>, content: string, value: T) {
  const interned = known.get(content) ?? { id: known.size, ...value };
  known.set(content, interned);
  return interned;
}
