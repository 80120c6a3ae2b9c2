import type { IncomingHttpHeaders } from "node:http";
import type { YogaInitialContext } from "graphql-yoga";
import type { ErrorReport } from "../engine/execute/failure.ts";
import type { SubgraphAnswer, SubgraphRequest } from "../engine/execute/subgraph-request.ts";
import { isJsonObject, type JsonObject } from "../operations/json.ts";
import type { RouterContext } from "../server/context.ts";

/** A request on its way to a subgraph. Middleware may change it. */
export interface SubgraphCall extends SubgraphRequest {
  /** That of the client's operation. */
  context: YogaInitialContext & RouterContext;
  headers: Record<string, string>;
  /** Aborts once nobody waits for the answer. */
  signal: AbortSignal | undefined;
  /** Sent in place of `body`, if it has files. */
  form?: AsyncIterable<Uint8Array>;
}

export interface SubgraphResult extends SubgraphAnswer {
  extensions?: JsonObject | undefined;
  headers?: IncomingHttpHeaders;
}

/** A subscription gets a stream. */
export type SubgraphOutcome = SubgraphResult | AsyncIterable<SubgraphResult>;
export type Transport = (call: SubgraphCall) => Promise<SubgraphOutcome>;
export type SubgraphMiddleware = (call: SubgraphCall, next: Transport) => Promise<SubgraphOutcome>;

/** Undefined if `json` is no GraphQL response. Errors that break the format are kept as far as they go. */
export function resultOf(json: unknown): SubgraphResult | undefined {
  if (!isJsonObject(json)) return undefined;
  const { data, extensions } = json;
  const errors = [json.errors ?? []].flat().map(errorOf);
  if (!isJsonObject(data) && errors.length === 0) return undefined;
  return {
    data,
    errors: errors.length > 0 ? errors : undefined,
    extensions: isJsonObject(extensions) ? extensions : undefined,
  };
}

export function malformed(subgraph: string): SubgraphResult {
  const message = `The answer of subgraph "${subgraph}" is not a GraphQL response.`;
  return { errors: [{ message, extensions: { code: "SUBREQUEST_MALFORMED_RESPONSE" } }] };
}

function errorOf(json: unknown): ErrorReport {
  const { message, path, extensions } = isJsonObject(json) ? json : ({} as JsonObject);
  const isStep = (step: unknown) => typeof step === "string" || Number.isInteger(step);
  return {
    message:
      typeof message === "string" ? message : "The subgraph sent an error without a message.",
    path: Array.isArray(path) && path.every(isStep) ? path : undefined,
    extensions: isJsonObject(extensions) ? extensions : undefined,
  };
}
