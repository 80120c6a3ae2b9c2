import {
  type DocumentNode,
  type GraphQLCompositeType,
  type GraphQLField,
  type GraphQLSchema,
  getNamedType,
  isInterfaceType,
  isObjectType,
} from "graphql";
import { argumentOf } from "../operations/ast.ts";
import {
  asList,
  directivesOn,
  linkedNames,
  type Node,
  nodesOf,
  schemaNodesOf,
} from "../release/links.ts";

/** A valid token with all the scopes of any one of these sets. `@authenticated` is the one empty set. */
export type Requirement = readonly (readonly string[])[];

/** The scopes of a valid token; undefined for a request without one. */
export type Scopes = ReadonlySet<string> | undefined;

export function isMet(requirement: Requirement, scopes: Scopes): boolean {
  return scopes !== undefined && requirement.some((set) => set.every((scope) => scopes.has(scope)));
}

/** What a supergraph's `@authenticated` and `@requiresScopes` ask of a request that selects a field. */
export class Requirements {
  readonly #schema: GraphQLSchema;
  readonly #authenticated: string[];
  readonly #requiresScopes: string[];

  /** `supergraph` still has its `@link`s and its directives. */
  constructor(supergraph: GraphQLSchema) {
    this.#schema = supergraph;
    const nodes = [supergraph.astNode, ...supergraph.extensionASTNodes];
    this.#authenticated = linkedNames(nodes, "authenticated");
    this.#requiresScopes = linkedNames(nodes, "requiresScopes");
  }

  /** On an interface, any implementation may answer, so the requirements of all of them count. */
  of(parent: GraphQLCompositeType, fieldName: string): Requirement[] {
    const type = this.#schema.getType(parent.name);
    if (!isObjectType(type) && !isInterfaceType(type)) return [];
    const owners = isInterfaceType(type) ? [type, ...this.#schema.getPossibleTypes(type)] : [type];
    return owners.flatMap((owner) => {
      const field = owner.getFields()[fieldName];
      if (!field) return [];
      const inherited = comesFromInterfaceObject(field)
        ? owner.getInterfaces().map((each) => each.getFields()[fieldName]?.astNode)
        : [];
      return this.#declaredOn([
        ...nodesOf(owner),
        field.astNode,
        ...nodesOf(getNamedType(field.type)),
        ...inherited,
      ]);
    });
  }

  #declaredOn(nodes: Node[]): Requirement[] {
    return directivesOn(nodes).flatMap((directive): Requirement[] => {
      if (this.#authenticated.includes(directive.name.value)) return [[[]]];
      if (!this.#requiresScopes.includes(directive.name.value)) return [];
      return [asList(argumentOf(directive, "scopes")).map((set) => asList(set).map(String))];
    });
  }
}

export function usesAuthorization(supergraph: DocumentNode): boolean {
  const nodes = schemaNodesOf(supergraph);
  return ["authenticated", "requiresScopes"].some((spec) => linkedNames(nodes, spec).length > 0);
}

/** Composers mark such a field with a bare `@join__field`, and some leave its directives on the interface alone. */
function comesFromInterfaceObject(field: GraphQLField<unknown, unknown>): boolean {
  return directivesOn([field.astNode]).some(
    (each) => each.name.value === "join__field" && !argumentOf(each, "graph"),
  );
}
