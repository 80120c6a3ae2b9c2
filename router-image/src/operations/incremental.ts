import type { ExecutionResult, GraphQLError } from "graphql";
import type { JsonObject, Path } from "./json.ts";

/** One deferred fragment at one place, in the format of `deferSpec=20220824`. */
export interface Increment {
  data: JsonObject | null;
  path: Path;
  label?: string;
  errors?: GraphQLError[];
}

/** A whole response, one event of a subscription, or one part of a deferred response. */
export interface Part extends ExecutionResult {
  incremental?: Increment[];
  hasNext?: boolean;
}

export type Outcome = Part | AsyncIterable<Part>;
