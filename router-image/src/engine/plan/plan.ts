import type { OperationTypeNode } from "graphql";
import type { Field } from "../normalize/selection.ts";

/** Raise it whenever a plan's shape or meaning changes: routers share plans through Redis. */
export const PLAN_VERSION = 1;

/** Everything that is needed to answer one operation. It is plain data, and refers to no schema. */
export interface Plan {
  rootType: string;
  /** The steps that planning took, as a measure of its size. */
  size: number;
  /** Each stage is complete before the next begins. Only a mutation has several. */
  stages: Stage[];
  /** The data key under which subgraphs' answers name an object's type. */
  typenameKey: string;
  /** The parts that requests to subgraphs are put together from, as GraphQL text. */
  request: {
    directives: Partial<Record<OperationTypeNode, string>>;
    variableDefinitions: Map<string, string>;
    fragments: Map<string, string>;
    /** The name of the router's own variables. No variable of the client's begins with it. */
    ownVariable: string;
  };
}

export interface Stage {
  steps: Step[];
  /** The root fields that are ready after these steps. */
  fields: Field[];
}

/** Something to do with all the objects at one place, once the steps at the indexes `after` are done. */
export type Step = { after: number[] } & (Lookup | Descend | Match | Defer | Fail);

/** Asks a subgraph for more fields: of entities by their key, or of a root. */
export interface Lookup {
  kind: "lookup";
  subgraph: string;
  type: string;
  /** Set if the type is the root of such an operation. */
  root: OperationTypeNode | undefined;
  key: readonly Field[];
  groups: FieldGroup[];
}

/** Fields that need the same inputs. A group is left out for an object whose inputs have failed. */
export interface FieldGroup {
  /** GraphQL text, in which `CONTEXT_SUFFIX` ends the name of each context variable. */
  selection: string;
  dataKeys: string[];
  requires: readonly Field[];
  contexts: { id: string; variable: string; type: string }[];
  /** The client's variables, and the fragments, that `selection` uses. */
  variables: string[];
  fragments: string[];
}

/** One request can ask with several values of a context. This is where their variables are numbered. */
export const CONTEXT_SUFFIX = "\0";

/** Goes on with the objects in a field. */
export interface Descend {
  kind: "descend";
  dataKey: string;
  steps: Step[];
  /** What the parent object gives to `@fromContext` arguments below. */
  contexts: { id: string; fields: readonly Field[] }[];
}

/** Goes on by each object's type. */
export interface Match {
  kind: "match";
  byType: Map<string, Step[]>;
}

/** Starts a deferred fragment on a copy of each object, and does not wait for it. */
export interface Defer {
  kind: "defer";
  dataKey: string;
  /** The data keys that the copy starts with. */
  copied: string[];
  steps: Step[];
}

/** Makes fields errors, because no subgraph can be asked for them. */
export interface Fail {
  kind: "fail";
  dataKeys: string[];
  message: string;
}
