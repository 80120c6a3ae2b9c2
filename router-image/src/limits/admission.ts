import type { ExecutionArgs, GraphQLError } from "graphql";
import type { Plugin } from "../feature.ts";
import { type Operation, operationOf } from "../operations/operation.ts";

export type Objections = (operation: Operation, args: ExecutionArgs) => readonly GraphQLError[];

/** Runs a valid operation, on any transport, only if there is no objection to it. */
export function admission(objectionsTo: Objections): Plugin {
  function judge(event: {
    args: ExecutionArgs;
    setResultAndStopExecution(result: { errors: readonly GraphQLError[] }): void;
  }): void {
    const operation = operationOf(event.args.document, event.args.operationName);
    const errors = operation ? objectionsTo(operation, event.args) : [];
    if (errors.length > 0) event.setResultAndStopExecution({ errors });
  }
  return { onExecute: judge, onSubscribe: judge };
}
