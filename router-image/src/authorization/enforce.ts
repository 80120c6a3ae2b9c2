import { handleMaybePromise, mapAsyncIterator } from "@whatwg-node/promise-helpers";
import {
  type DocumentNode,
  type ExecutionArgs,
  GraphQLError,
  getOperationAST,
  OperationTypeNode,
} from "graphql";
import { isAsyncIterable } from "graphql-yoga";
import type { FederationArgs } from "../execution/federation.ts";
import type { Logger } from "../log.ts";
import { variablesOf } from "../operations/ast.ts";
import type { Outcome, Part } from "../operations/incremental.ts";
import { remember } from "../remember.ts";
import type { DirectivesConfig } from "./config.ts";
import { GuardedDocument } from "./guarded-document.ts";
import type { Requirements, Scopes } from "./requirements.ts";

export type Execute = (args: FederationArgs) => Outcome | Promise<Outcome>;

/** Runs operations without the fields that their scopes do not allow. */
export function enforcer(requirements: Requirements, config: DirectivesConfig, log: Logger) {
  const documents = new WeakMap<DocumentNode, GuardedDocument>();
  const response = config.errors?.response ?? "errors";

  function report(part: Part, paths: string[][]): Part {
    const extensions = { code: "UNAUTHORIZED_FIELD_OR_TYPE" };
    const errors = paths.map(
      (path) => new GraphQLError("You are not allowed to read this field.", { path, extensions }),
    );
    if (errors.length === 0 || response === "disabled") return part;
    if (response === "errors") return { ...part, errors: [...errors, ...(part.errors ?? [])] };
    return {
      ...part,
      extensions: {
        ...part.extensions,
        authorizationErrors: errors.map((error) => error.toJSON()),
      },
    };
  }

  return function enforce(
    args: ExecutionArgs,
    scopes: Scopes,
    execute: Execute,
  ): Outcome | Promise<Outcome> {
    const { schema, document } = args;
    const guarded = remember(
      documents,
      document,
      () => new GuardedDocument(schema, requirements, document),
    );
    const denied = guarded.deniedTo(scopes);
    if (denied.size === 0) return execute(args);

    const operationName = args.operationName ?? undefined;
    const operation = getOperationAST(document, operationName);
    const paths = operation
      ? guarded.pathsOf(denied, operation, variablesOf(operation, args.variableValues ?? undefined))
      : [];
    if (paths.length > 0 && (config.errors?.log ?? true)) {
      log.warn(
        { operationName, paths: paths.map((path) => path.join("/")) },
        "Unauthorized fields were asked for",
      );
    }
    const isSubscription = operation?.operation === OperationTypeNode.SUBSCRIPTION;
    const refused = config.reject_unauthorized
      ? paths.length > 0
      : isSubscription && paths.some((path) => path.length === 1);
    if (refused && !config.dry_run) return report({ data: null }, paths);

    const complete = (part: Part): Part => (part.incremental ? part : report(part, paths));
    return handleMaybePromise(
      () => execute(config.dry_run ? args : { ...args, denied }),
      (outcome): Outcome =>
        isAsyncIterable<Part>(outcome) ? mapAsyncIterator(outcome, complete) : complete(outcome),
    );
  };
}
