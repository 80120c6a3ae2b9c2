import {
  type FieldNode,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLSchema,
  getNamedType,
  isAbstractType,
  isInterfaceType,
  isObjectType,
  Kind,
  type OperationDefinitionNode,
  parse,
  type SelectionNode,
} from "graphql";
import type { Source } from "../composer.ts";
import { applied, buildSubgraphSchema } from "./subgraph-schema.ts";

export type Selections = readonly SelectionNode[];

/** A field as one subgraph declares it. */
export interface Declaration {
  subgraph: string;
  field: GraphQLField<unknown, unknown>;
  /** False if it is `@external`, or if an `@override` gives it to another subgraph. */
  resolves: boolean;
  /** One `@override` of it is off. The supergraph may then keep it, whatever another `@override` says. */
  isKept?: boolean;
  /** Whether a key of this subgraph selects it. */
  inKey: boolean;
  requires: Selections | undefined;
  provides: Selections;
  contexts: { argument: string; setters: string[]; selections: Selections }[];
}

export interface Key {
  subgraph: string;
  type: string;
  selections: Selections;
  resolvable: boolean;
}

function parseFieldSet(text: unknown): Selections {
  const [operation] = parse(/^\s*{/.test(String(text)) ? String(text) : `{${text}}`, { noLocation: true }).definitions;
  return (operation as OperationDefinitionNode).selectionSet.selections;
}

/** What the subgraphs say of each type and field. It is read from their schemas, never from the supergraph. */
export class Declarations {
  readonly schemas: Map<string, GraphQLSchema>;
  readonly keys: Key[] = [];
  readonly #possible = new Map<string, Set<string>>();
  readonly #fields = new Map<string, Declaration[]>();
  readonly #behindInterfaceObject = new Set<string>();

  constructor(subgraphs: Source[]) {
    this.schemas = new Map(subgraphs.map(({ name, sdl }) => [name, buildSubgraphSchema(sdl)]));
    const types = [...this.schemas].flatMap(([subgraph, schema]) =>
      Object.values(schema.getTypeMap())
        .filter(({ name }) => !name.startsWith("_"))
        .map((type) => ({ subgraph, schema, type })),
    );
    for (const { schema, type } of types) {
      if (!isAbstractType(type)) continue;
      const names = schema.getPossibleTypes(type).map(({ name }) => name);
      this.#possible.set(type.name, new Set([...(this.#possible.get(type.name) ?? []), ...names]));
    }
    for (const { subgraph, type } of types) this.#readType(subgraph, type);
    for (const key of this.keys)
      for (const type of this.objectTypes(key.type)) this.#markKey(key.subgraph, type, key.selections);
    for (const declarations of this.#fields.values()) applyOverrides(declarations);
  }

  /** Each object type's field, as `Type.field`. An interface object's fields count for each implementation. */
  all(): Iterable<[string, Declaration[]]> {
    return this.#fields;
  }

  of(type: string, field: string): Declaration[] {
    return this.#fields.get(`${type}.${field}`) ?? [];
  }

  in(subgraph: string, type: string, field: string): Declaration | undefined {
    return this.of(type, field).find((each) => each.subgraph === subgraph);
  }

  /** The object types that a type stands for in the whole graph. */
  objectTypes(type: string): string[] {
    return [...(this.#possible.get(type) ?? [type])];
  }

  /** The object types that one subgraph can return for a type. */
  objectTypesIn(subgraph: string, type: GraphQLNamedType): string[] {
    if (!isAbstractType(type)) return this.objectTypes(type.name);
    return (this.schemas.get(subgraph)?.getPossibleTypes(type) ?? []).flatMap(({ name }) => this.objectTypes(name));
  }

  isBehindInterfaceObject(type: string): boolean {
    return this.#behindInterfaceObject.has(type);
  }

  is(type: string, condition: string): boolean {
    return type === condition || (this.#possible.get(condition)?.has(type) ?? false);
  }

  /** The fields that selections ask of an object type, by name. */
  collect(selections: Selections, type: string): Map<string, { node: FieldNode; below: SelectionNode[] }> {
    const fields = new Map<string, { node: FieldNode; below: SelectionNode[] }>();
    const add = (each: SelectionNode): void => {
      if (each.kind === Kind.FIELD) {
        const below = [...(fields.get(each.name.value)?.below ?? []), ...(each.selectionSet?.selections ?? [])];
        fields.set(each.name.value, { node: each, below });
      } else if (each.kind === Kind.INLINE_FRAGMENT && this.is(type, each.typeCondition?.name.value ?? type)) {
        each.selectionSet.selections.forEach(add);
      }
    };
    selections.forEach(add);
    return fields;
  }

  #readType(subgraph: string, type: GraphQLNamedType): void {
    if (!isObjectType(type) && !isInterfaceType(type)) return;
    for (const { fields, resolvable } of applied(type.astNode, "key")) {
      this.keys.push({
        subgraph,
        type: type.name,
        selections: parseFieldSet(fields),
        resolvable: resolvable !== false,
      });
    }
    if (isInterfaceType(type)) return;
    for (const owner of this.objectTypes(type.name)) {
      if (owner !== type.name) this.#behindInterfaceObject.add(owner);
      for (const field of Object.values(type.getFields())) {
        if (field.name === "_entities") continue;
        this.#fields.set(`${owner}.${field.name}`, [...this.of(owner, field.name), this.#readField(subgraph, field)]);
      }
    }
  }

  #readField(subgraph: string, field: GraphQLField<unknown, unknown>): Declaration {
    const [requires] = applied(field.astNode, "requires");
    const contexts = field.args.flatMap(({ name: argument, astNode }) =>
      applied(astNode, "fromContext").map((each) => {
        const [, context, selections] = String(each.field).match(/\$(\w+)(.*)/s) ?? [];
        const setters = Object.values(this.schemas.get(subgraph)?.getTypeMap() ?? {})
          .filter((type) => applied(type.astNode, "context").some(({ name }) => name === context))
          .map(({ name }) => name);
        return { argument, setters, selections: parseFieldSet(selections) };
      }),
    );
    return {
      subgraph,
      field,
      resolves: applied(field.astNode, "external").length === 0,
      inKey: false,
      requires: requires && parseFieldSet(requires.fields),
      provides: applied(field.astNode, "provides").flatMap(({ fields }) => parseFieldSet(fields)),
      contexts,
    };
  }

  #markKey(subgraph: string, type: string, selections: Selections): void {
    for (const [name, { below }] of this.collect(selections, type)) {
      const declaration = this.in(subgraph, type, name);
      if (!declaration) continue;
      declaration.inKey = true;
      this.#markKey(subgraph, getNamedType(declaration.field.type).name, below);
    }
  }
}

function applyOverrides(declarations: Declaration[]): void {
  for (const declaration of declarations) {
    for (const { from, label } of applied(declaration.field.astNode, "override")) {
      const old = declarations.find(({ subgraph }) => subgraph === from);
      if (old && label === "percent(0)") old.isKept = applied(old.field.astNode, "external").length === 0;
      if (old?.resolves) (label === "percent(0)" ? declaration : old).resolves = false;
    }
  }
}
