import { GraphQLError } from "graphql";

/** An error that fails a whole request, with this HTTP status. */
export function requestError(
  status: number,
  code: string,
  message: string,
  headers?: Record<string, string>,
): GraphQLError {
  return new GraphQLError(message, { extensions: { code, http: { status, headers } } });
}
