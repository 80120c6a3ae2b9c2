import type { OperationTypeNode } from "graphql";
import type { Variables } from "../../operations/ast.ts";
import type { JsonObject } from "../../operations/json.ts";
import type { Budget } from "../budget.ts";
import { inParentheses } from "../normalize/print.ts";
import { CONTEXT_SUFFIX, type FieldGroup, type Lookup, type Plan } from "../plan/plan.ts";
import type { DataObject, ErrorReport } from "./failure.ts";

export interface SubgraphRequest {
  subgraph: string;
  type: `${OperationTypeNode}`;
  body: { query: string; variables?: JsonObject };
  /** What the answer's bytes count against. */
  bytes: Budget;
}

export interface SubgraphAnswer {
  data?: unknown;
  errors?: readonly ErrorReport[] | undefined;
}

/** The objects for which one subgraph is asked the same. */
export interface Question {
  lookup: Lookup;
  groups: readonly FieldGroup[];
  /** The value of each context variable. */
  contexts: Readonly<JsonObject> | undefined;
  /** Each distinct representation, by its JSON, and the objects that it stands for. */
  entities: Map<string, { representation: JsonObject; objects: DataObject[] }>;
}

export function entitiesKey(index: number): string {
  return index === 0 ? "_entities" : `_entities${index}`;
}

/** One request for several questions about entities, or for one about a root. */
export function requestFor(
  { request: parts }: Plan,
  questions: readonly [Question, ...Question[]],
  given: Variables,
  bytes: Budget,
): SubgraphRequest {
  const { subgraph, root } = questions[0].lookup;
  const definitions = new Set<string | undefined>();
  const fragments = new Set<string | undefined>();
  const variables: JsonObject = Object.create(null);
  const define = (name: string, type: string, value: unknown) => {
    definitions.add(`$${name}:${type}`);
    variables[name] = value;
  };

  const selections = questions.map(({ lookup, groups, contexts, entities }, index) => {
    for (const group of groups) {
      for (const name of group.fragments) fragments.add(parts.fragments.get(name));
      for (const { variable, type } of group.contexts)
        define(variable + index, type, contexts?.[variable]);
      for (const name of group.variables) {
        definitions.add(parts.variableDefinitions.get(name));
        if (Object.hasOwn(given, name)) variables[name] = given[name];
      }
    }
    const joined = groups.map(({ selection }) => selection).join(" ");
    const selection = contexts ? joined.replaceAll(CONTEXT_SUFFIX, String(index)) : joined;
    if (root) return selection;
    const name = parts.ownVariable + (index || "");
    define(
      name,
      "[_Any!]!",
      Array.from(entities.values(), ({ representation }) => representation),
    );
    const alias = index === 0 ? "" : `${entitiesKey(index)}:`;
    return `${alias}_entities(representations:$${name}){... on ${lookup.type}{${selection}}}`;
  });

  const type = root ?? "query";
  const head = `${type}${inParentheses([...definitions].join(","))}`;
  const query = `${head}${parts.directives[type as OperationTypeNode] ?? ""}{${selections.join(" ")}}${[...fragments].join("")}`;
  return { subgraph, type, body: definitions.size > 0 ? { query, variables } : { query }, bytes };
}
