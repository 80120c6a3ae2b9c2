import {
  type ArgumentNode,
  type DocumentNode,
  type FieldNode,
  GraphQLError,
  type GraphQLNamedType,
  type GraphQLSchema,
  type GraphQLType,
  getNamedType,
  isInterfaceType,
  isLeafType,
  isListType,
  isNonNullType,
  isObjectType,
  Kind,
  type ObjectFieldNode,
  type SelectionSetNode,
  type ValueNode,
} from "graphql";
import { remember } from "../remember.ts";
import { fragmentsOf, responseKey } from "./ast.ts";

/** A selection set, and the type that it selects from. */
interface Scope {
  id: number;
  node: SelectionSetNode;
  type: GraphQLNamedType | undefined;
  contents?: { fields: Field[]; fragments: Scope[] };
}

interface Field {
  node: FieldNode;
  /** Absent under an interface or a union, where the field may apply to any object. */
  objectType: GraphQLNamedType | undefined;
  /** Absent for `__typename` and the other introspection fields, which graphql-js does not compare. */
  type: GraphQLType | undefined;
  shape: string | undefined;
  /** Equal for equal arguments, and quick to compare however long they are. */
  argumentsId: number;
  scope: Scope | undefined;
}

/** Selection sets whose fields land in one place of the answer. */
interface Merge {
  scopes: Scope[];
  /** They can apply to the same object, so equal keys need equal fields and not only equal shapes. */
  overlap: boolean;
}

/**
 * The specification's rule "Field Selection Merging", for a document that passes every other rule.
 *
 * graphql-js compares each pair of fields and of fragments. Here all fields with one key are
 * compared to the first of them, and their selections are then checked as one. That is linear in the
 * operation, but for fields of an interface, which are checked again with each object type beside them.
 */
export function findMergeConflict(
  schema: GraphQLSchema,
  document: DocumentNode,
  spend: (steps: number) => void,
): GraphQLError | undefined {
  const scopes = new Scopes(schema, document, spend);
  const pending: Merge[] = document.definitions
    .filter((node) => node.kind === Kind.OPERATION_DEFINITION)
    .map((node) => scopes.of(node.selectionSet, schema.getRootType(node.operation) ?? undefined))
    .map((root) => ({ scopes: [root], overlap: true }));
  const seen = new Set<string>();

  function mergeSelectionsOf(fields: Field[], overlap: boolean): void {
    spend(fields.length);
    const inner = fields.map(({ scope }) => scope).filter((scope) => scope !== undefined);
    if (inner.length === 0) return;
    const key = `${overlap} ${inner.map(({ id }) => id).sort((a, b) => a - b)}`;
    if (!seen.has(key)) pending.push({ scopes: inner, overlap });
    seen.add(key);
  }

  for (let merge = pending.pop(); merge; merge = pending.pop()) {
    for (const fields of scopes.fieldsByKey(merge.scopes)) {
      const groups = merge.overlap ? byObject(fields) : [];
      for (const group of groups) {
        const conflict = differentCalls(group);
        if (conflict) return conflict;
        mergeSelectionsOf(group, true);
      }
      const conflict = differentShapes(fields);
      if (conflict) return conflict;
      if (groups.length !== 1) mergeSelectionsOf(fields, false);
    }
  }
  return undefined;
}

/** The groups of fields that can apply to one object. */
function byObject(fields: Field[]): Field[][] {
  if (fields.length === 1) return [fields];
  const groups = Map.groupBy(fields, ({ objectType }) => objectType);
  const anywhere = groups.get(undefined) ?? [];
  groups.delete(undefined);
  return groups.size === 0 ? [anywhere] : [...groups.values()].map((own) => own.concat(anywhere));
}

function differentCalls(fields: Field[]): GraphQLError | undefined {
  const first = fields[0] as Field;
  const name = first.node.name.value;
  for (const other of fields) {
    if (other.node.name.value !== name)
      return conflict(
        first,
        other,
        `"${name}" and "${other.node.name.value}" are different fields`,
      );
    if (other.argumentsId !== first.argumentsId)
      return conflict(first, other, "they have differing arguments");
  }
  return undefined;
}

function differentShapes(fields: Field[]): GraphQLError | undefined {
  const first = fields.find(({ shape }) => shape);
  const other = fields.find(({ shape }) => shape && shape !== first?.shape);
  if (!first || !other) return undefined;
  return conflict(
    first,
    other,
    `they return conflicting types "${first.type}" and "${other.type}"`,
  );
}

function conflict(one: Field, other: Field, reason: string): GraphQLError {
  return new GraphQLError(
    `Fields "${responseKey(one.node)}" conflict because ${reason}. Give them different aliases to fetch both.`,
    { nodes: [one.node, other.node] },
  );
}

/** Reads each selection set of a document once. */
class Scopes {
  readonly #schema: GraphQLSchema;
  readonly #fragments: ReturnType<typeof fragmentsOf>;
  readonly #spend: (steps: number) => void;
  readonly #scopes = new Map<SelectionSetNode, Scope>();
  readonly #argumentIds = new Map<string, number>();

  constructor(schema: GraphQLSchema, document: DocumentNode, spend: (steps: number) => void) {
    this.#schema = schema;
    this.#fragments = fragmentsOf(document);
    this.#spend = spend;
  }

  of(node: SelectionSetNode, type: GraphQLNamedType | undefined): Scope {
    return remember(this.#scopes, node, () => ({ id: this.#scopes.size, node, type }));
  }

  /** The fields of these scopes and of their fragments, grouped by their key in the answer. */
  fieldsByKey(scopes: Scope[]): Iterable<Field[]> {
    const byKey = new Map<string, Field[]>();
    const reached = new Set(scopes);
    for (const scope of reached) {
      this.#spend(scope.node.selections.length);
      scope.contents ??= this.#read(scope);
      for (const field of scope.contents.fields)
        remember(byKey, responseKey(field.node), () => []).push(field);
      for (const fragment of scope.contents.fragments) reached.add(fragment);
    }
    return byKey.values();
  }

  #read({ node, type }: Scope) {
    const fields: Field[] = [];
    const fragments: Scope[] = [];
    for (const selection of node.selections) {
      if (selection.kind === Kind.FIELD) {
        fields.push(this.#field(selection, type));
        continue;
      }
      const fragment =
        selection.kind === Kind.FRAGMENT_SPREAD
          ? this.#fragments.get(selection.name.value)
          : selection;
      if (!fragment) continue;
      const condition = fragment.typeCondition?.name.value;
      const inner = condition ? this.#schema.getType(condition) : type;
      fragments.push(this.of(fragment.selectionSet, inner ?? undefined));
    }
    return { fields, fragments };
  }

  #field(node: FieldNode, parent: GraphQLNamedType | undefined): Field {
    const hasFields = isObjectType(parent) || isInterfaceType(parent);
    const type = hasFields ? parent.getFields()[node.name.value]?.type : undefined;
    const ids = this.#argumentIds;
    return {
      node,
      objectType: isObjectType(parent) ? parent : undefined,
      type,
      shape: type && shapeOf(type),
      argumentsId: remember(ids, entriesText(node.arguments ?? []), () => ids.size),
      scope: node.selectionSet && this.of(node.selectionSet, getNamedType(type)),
    };
  }
}

function shapeOf(type: GraphQLType): string {
  if (isNonNullType(type)) return `${shapeOf(type.ofType)}!`;
  if (isListType(type)) return `[${shapeOf(type.ofType)}]`;
  return isLeafType(type) ? type.name : "{}";
}

/** A text that two lists of arguments share if they are equal but for their order. */
function entriesText(entries: readonly (ArgumentNode | ObjectFieldNode)[]): string {
  return entries
    .toSorted((a, b) => (a.name.value < b.name.value ? -1 : 1))
    .reduce((text, { name, value }) => `${text}${name.value}:${valueText(value)},`, "");
}

// Adding strings copies nothing, where `join` would copy a long value again at each level around it.
function valueText(value: ValueNode): string {
  switch (value.kind) {
    case Kind.OBJECT:
      return `{${entriesText(value.fields)}}`;
    case Kind.LIST:
      return `[${value.values.reduce((text, item) => `${text}${valueText(item)},`, "")}]`;
    case Kind.STRING:
      return `${value.block ? "block" : ""}${JSON.stringify(value.value)}`;
    case Kind.VARIABLE:
      return `$${value.name.value}`;
    case Kind.NULL:
      return "null";
    default:
      return String(value.value);
  }
}
