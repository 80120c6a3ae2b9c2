import {
  type ConstDirectiveNode,
  type DocumentNode,
  type FieldDefinitionNode,
  isTypeDefinitionNode,
  isTypeExtensionNode,
  Kind,
  type NamedTypeNode,
  type OperationTypeNode,
  parseType,
} from "graphql";
import { asList, linkedNames, schemaNodesOf } from "../release/links.ts";
import { argumentsOf } from "../release/specs.ts";
import { remember } from "../remember.ts";
import { printType, type TypeRef, typeRefOf } from "./type-ref.ts";

/** An argument that a subgraph takes from an ancestor of the object, with `@fromContext`. */
export interface ContextArgument {
  name: string;
  type: string;
  context: string;
  selection: string;
}

/** A field as one subgraph declares it. */
export interface FieldSource {
  subgraph: string;
  /** The type that has the field there: the object type, or an `@interfaceObject`. */
  parent: string;
  type: TypeRef;
  isExternal: boolean;
  /** Another subgraph has taken it over, and this one keeps it for a key or an interface. */
  isOverridden: boolean;
  /** Progressive `@override`: the share of requests that moves, and whether it moves to here. */
  override: { percent: number; isTarget: boolean } | undefined;
  /** The largest share that others take from it. With several of them, `override` names only one. */
  takenPercent: number;
  requires: string | undefined;
  provides: string | undefined;
  contextArguments: ContextArgument[];
}

export interface FieldDefinition {
  type: TypeRef;
  /** Its arguments, as a text that is the same for two fields that take the same. */
  signature: string;
  /** The subgraphs that declare it on this very type. */
  declarations: FieldSource[];
}

/** A type as one subgraph declares it. */
export interface SubgraphType {
  /** Only the resolvable ones. */
  keys: string[];
  isInterfaceObject: boolean;
}

interface TypeNode {
  kind: Kind;
  directives?: readonly ConstDirectiveNode[];
  fields?: readonly { name: { value: string } }[];
  interfaces?: readonly NamedTypeNode[];
  types?: readonly NamedTypeNode[];
}

const KINDS: Partial<Record<Kind, "object" | "interface" | "union">> = {
  [Kind.OBJECT_TYPE_DEFINITION]: "object",
  [Kind.OBJECT_TYPE_EXTENSION]: "object",
  [Kind.INTERFACE_TYPE_DEFINITION]: "interface",
  [Kind.INTERFACE_TYPE_EXTENSION]: "interface",
  [Kind.UNION_TYPE_DEFINITION]: "union",
  [Kind.UNION_TYPE_EXTENSION]: "union",
};

/** Which subgraph has what, read from the `@join__` directives when it is first asked for. */
export class Supergraph {
  static readonly #read = new WeakMap<DocumentNode, Supergraph>();

  /** The engine and the front share one. */
  static of(document: DocumentNode): Supergraph {
    return remember(Supergraph.#read, document, () => new Supergraph(document));
  }

  /** The shares at which some progressive `@override` flips, in ascending order. */
  readonly overridePercentages: number[];
  /** How many values each enum has, with those that clients do not see. */
  readonly enumSizes = new Map<string, number>();
  readonly #nodes = new Map<string, TypeNode[]>();
  readonly #subgraphNames = new Map<unknown, string>();
  readonly #roots = new Map<string, OperationTypeNode>();
  /** From an interface or union to the types that implement it or are in it, and back. */
  readonly #subtypes = new Map<string, string[]>();
  readonly #supertypes = new Map<string, string[]>();
  readonly #contextDirective: string[];
  readonly #subgraphs = new Map<string, Map<string, SubgraphType>>();
  readonly #fields = new Map<string, Map<string, FieldDefinition | undefined>>();
  readonly #sources = new Map<string, FieldSource[]>();
  readonly #runtimeTypes = new Map<string, string[]>();

  private constructor(document: DocumentNode) {
    this.#contextDirective = linkedNames(schemaNodesOf(document), "context");
    const percentages = new Set<number>();
    for (const node of document.definitions) {
      if (node.kind === Kind.SCHEMA_DEFINITION || node.kind === Kind.SCHEMA_EXTENSION) {
        for (const root of node.operationTypes ?? [])
          this.#roots.set(root.type.name.value, root.operation);
      } else if (node.kind === Kind.ENUM_TYPE_DEFINITION) {
        this.enumSizes.set(node.name.value, node.values?.length ?? 0);
        for (const value of node.values ?? [])
          for (const { name } of applied([value], "join__graph"))
            this.#subgraphNames.set(value.name.value, String(name));
      } else if ((isTypeDefinitionNode(node) || isTypeExtensionNode(node)) && KINDS[node.kind]) {
        this.#add(node.name.value, node);
        for (const percent of percentagesIn(node)) percentages.add(percent);
      }
    }
    this.overridePercentages = [...percentages].sort((a, b) => a - b);
  }

  #add(name: string, node: TypeNode): void {
    const link = (supertype: string, subtype: string) => {
      remember(this.#subtypes, supertype, () => []).push(subtype);
      remember(this.#supertypes, subtype, () => []).push(supertype);
    };
    remember(this.#nodes, name, () => []).push(node);
    for (const each of node.interfaces ?? []) link(each.name.value, name);
    for (const each of node.types ?? []) link(name, each.name.value);
  }

  /** Undefined for a scalar or an enum. */
  kindOf(type: string): "object" | "interface" | "union" | undefined {
    const node = this.#nodes.get(type)?.[0];
    return node && KINDS[node.kind];
  }

  /** The kind of operation that `type` is the root of, if any. */
  operationOf(type: string): OperationTypeNode | undefined {
    return this.#roots.get(type);
  }

  /** Whether a fragment on `condition` applies to every value of `type`. */
  matches(type: string, condition: string): boolean {
    return type === condition || Boolean(this.#supertypes.get(type)?.includes(condition));
  }

  /** The object types that a value of `type` can have. */
  possibleTypes(type: string): string[] {
    if (this.kindOf(type) === "object") return [type];
    return (this.#subtypes.get(type) ?? []).filter((each) => this.kindOf(each) === "object");
  }

  /** The types that `subgraph` can return for `type`, where an `@interfaceObject` is one type. */
  runtimeTypes(type: string, subgraph: string): string[] {
    return remember(this.#runtimeTypes, `${type} ${subgraph}`, () => {
      if (this.#isObjectIn(type, subgraph)) return [type];
      const isHere = ({ graph }: Record<string, unknown>) =>
        this.#subgraphNames.get(graph) === subgraph;
      const members = this.#applied(type, "join__unionMember");
      const membersHere = new Set(members.filter(isHere).map(({ member }) => member));
      // Before join v0.3, a supergraph did not say which subgraph has which member.
      const belongs = (subtype: string) =>
        this.kindOf(type) === "union"
          ? members.length === 0 || membersHere.has(subtype)
          : this.#applied(subtype, "join__implements").some(
              (each) => isHere(each) && each.interface === type,
            );
      return (this.#subtypes.get(type) ?? []).filter(
        (subtype) => this.#isObjectIn(subtype, subgraph) && belongs(subtype),
      );
    });
  }

  isInterfaceObject(type: string, subgraph: string): boolean {
    return this.subgraphsOf(type).get(subgraph)?.isInterfaceObject === true;
  }

  subgraphsOf(type: string): ReadonlyMap<string, SubgraphType> {
    return remember(this.#subgraphs, type, () => {
      const subgraphs = new Map<string, SubgraphType>();
      for (const join of this.#applied(type, "join__type")) {
        const { keys } = remember(subgraphs, this.#subgraphNames.get(join.graph) ?? "", () => ({
          keys: [],
          isInterfaceObject: join.isInterfaceObject === true,
        }));
        if (typeof join.key === "string" && join.resolvable !== false) keys.push(join.key);
      }
      return subgraphs;
    });
  }

  field(type: string, name: string): FieldDefinition | undefined {
    const known = remember(this.#fields, type, () => new Map());
    return remember(known, name, () => {
      const node = this.#nodes
        .get(type)
        ?.flatMap(({ fields = [] }) => fields)
        .find((field) => field.name.value === name);
      return node && this.#readField(type, node as FieldDefinitionNode);
    });
  }

  /** Where the field can be asked for, on a value of which only `type` is known. */
  sourcesOf(type: string, name: string): FieldSource[] {
    return remember(this.#sources, `${type}.${name}`, () =>
      [type, ...(this.#supertypes.get(type) ?? [])]
        .flatMap((owner) => this.field(owner, name)?.declarations ?? [])
        .filter(({ parent, subgraph }) => this.#isObjectIn(parent, subgraph)),
    );
  }

  /**
   * Whether only an `@interfaceObject` without a resolvable key has the field. Composition lets that
   * through if the interface has no implementation.
   */
  isOutOfReach(type: string, name: string, from: string): boolean {
    const isClosed = ({ subgraph }: FieldSource) => {
      const there = this.subgraphsOf(type).get(subgraph);
      return subgraph !== from && there?.isInterfaceObject && there.keys.length === 0;
    };
    const declarations = this.field(type, name)?.declarations ?? [];
    return declarations.length > 0 && declarations.every(isClosed);
  }

  /** Whether the field's name is in a key of its subgraph, which then has its value. */
  hasInKey({ parent, subgraph }: FieldSource, name: string): boolean {
    const keys = this.subgraphsOf(parent).get(subgraph)?.keys ?? [];
    return keys.some((key) => key.split(/\W+/).includes(name));
  }

  /** The names of the contexts that an object of `type` sets for its descendants. */
  contextsOf(type: string): string[] {
    return this.#contextDirective.flatMap((directive) =>
      [type, ...(this.#supertypes.get(type) ?? [])]
        .flatMap((owner) => this.#applied(owner, directive))
        .map(({ name }) => String(name)),
    );
  }

  #isObjectIn(type: string, subgraph: string): boolean {
    const here = this.subgraphsOf(type).get(subgraph);
    return here !== undefined && (here.isInterfaceObject || this.kindOf(type) === "object");
  }

  #applied(type: string, directive: string): Record<string, unknown>[] {
    return applied(this.#nodes.get(type) ?? [], directive);
  }

  #readField(parent: string, node: FieldDefinitionNode): FieldDefinition {
    const type = typeRefOf(node.type);
    const joins = applied([node], "join__field");
    const read = (subgraph: string, join: Record<string, unknown> = {}): FieldSource => ({
      subgraph,
      parent,
      type:
        typeof join.type === "string" && join.type !== printType(type)
          ? typeRefOf(parseType(join.type))
          : type,
      isExternal: join.external === true,
      isOverridden: join.usedOverridden === true && !join.overrideLabel,
      override: join.overrideLabel
        ? { percent: percentOf(join.overrideLabel), isTarget: Boolean(join.override) }
        : undefined,
      takenPercent: Math.max(
        0,
        ...joins
          .filter((each) => each.override === subgraph)
          .map(({ overrideLabel }) =>
            overrideLabel ? percentOf(overrideLabel) : Number.POSITIVE_INFINITY,
          ),
      ),
      requires: (join.requires ?? undefined) as string | undefined,
      provides: (join.provides ?? undefined) as string | undefined,
      contextArguments: asList(join.contextArguments) as ContextArgument[],
    });
    const declarations =
      joins.length === 0
        ? [...this.subgraphsOf(parent).keys()].map((subgraph) => read(subgraph))
        : joins.flatMap((join) => {
            const subgraph = this.#subgraphNames.get(join.graph);
            return subgraph === undefined ? [] : [read(subgraph, join)];
          });
    const signature = (node.arguments ?? [])
      .map(
        (each) =>
          `${each.name.value}:${printType(typeRefOf(each.type))}${each.defaultValue ? "=" : ""}`,
      )
      .join();
    return { type, signature, declarations };
  }
}

function applied(nodes: readonly Pick<TypeNode, "directives">[], directive: string) {
  return nodes
    .flatMap(({ directives = [] }) => directives)
    .filter(({ name }) => name.value === directive)
    .map(argumentsOf);
}

function* percentagesIn({ fields = [] }: TypeNode): Iterable<number> {
  for (const { directives = [] } of fields as FieldDefinitionNode[]) {
    for (const directive of directives) {
      for (const { name, value } of directive.arguments ?? []) {
        if (name.value === "overrideLabel" && value.kind === Kind.STRING)
          yield percentOf(value.value);
      }
    }
  }
}

/** Any other label is never on, since only custom code could turn it on. */
function percentOf(label: unknown): number {
  return Number(/^percent\((.+)\)$/.exec(String(label))?.[1]) || 0;
}
