import {
  buildASTSchema,
  type DocumentNode,
  type ExecutionResult,
  executeSync,
  type GraphQLSchema,
  Kind,
  parse,
  responsePathAsArray,
  visit,
} from "graphql";
import type { Operation } from "../routers/router.ts";
import { type Arguments, type Conditions, canonical, type Data, Instance } from "./data.ts";

const DEFER = "directive @defer(label: String, if: Boolean! = true) on FRAGMENT_SPREAD | INLINE_FRAGMENT";

export interface Execution {
  result: ExecutionResult;
  /** The mutations that ran, in order. */
  mutations: { key: string; call: string }[];
  /** Each field that was resolved, by its path in the answer. */
  fields: Map<string, { object: Instance; field: string; value: unknown }>;
}

export const describeCall = (field: string, args: Arguments) => ` after ${field}${canonical(args)}`;

/** One graphql-js server with the whole graph's data. It ignores `@defer`. */
export class Monolith {
  readonly schema: GraphQLSchema;
  readonly #nullable: GraphQLSchema;
  readonly #data: Data;

  constructor(apiSdl: string, data: Data) {
    const document = parse(`${apiSdl}\n${DEFER}`, { noLocation: true });
    this.schema = buildASTSchema(document, { assumeValid: true });
    const nullable = visit(document, {
      InputValueDefinition: () => false,
      [Kind.NON_NULL_TYPE]: { leave: (node) => node.type },
    });
    this.#nullable = buildASTSchema(nullable, { assumeValid: true });
    this.#data = data;
  }

  execute(document: DocumentNode, operation: Operation, faults: Conditions["faults"]): Execution {
    return this.#execute(this.schema, document, operation, faults);
  }

  /** As if every field were nullable, so that no failure hides another. */
  executeWithoutPropagation(document: DocumentNode, operation: Operation, faults: Conditions["faults"]): Execution {
    return this.#execute(this.#nullable, document, operation, faults);
  }

  #execute(
    schema: GraphQLSchema,
    document: DocumentNode,
    operation: Operation,
    faults: Conditions["faults"],
  ): Execution {
    const conditions = { faults, lastMutation: "" };
    const mutations: Execution["mutations"] = [];
    const fields: Execution["fields"] = new Map();
    const result = executeSync({
      schema,
      document,
      variableValues: operation.variables,
      operationName: operation.operationName,
      typeResolver: (object: Instance) => object.type,
      fieldResolver: (source: Instance | undefined, args, _, { parentType, fieldName: field, path }) => {
        const object = source ?? new Instance(parentType.name, 0);
        if (object.type === "Mutation") {
          conditions.lastMutation = describeCall(field, args);
          mutations.push({ key: String(path.key), call: conditions.lastMutation });
        }
        const value = this.#data.read(object, field, args, conditions);
        fields.set(responsePathAsArray(path).join("."), { object, field, value });
        return value;
      },
    });
    return { result, mutations, fields };
  }
}
