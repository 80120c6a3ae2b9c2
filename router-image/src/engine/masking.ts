import { GraphQLError } from "graphql";
import { maskError } from "graphql-yoga";

/** Does for an error that bypasses Yoga's serializer what that would: hides exceptions and hints for HTTP. */
export function forClient(error: GraphQLError): GraphQLError {
  const { message, nodes, path, extensions } = maskError(
    error,
    "Unexpected error.",
    false,
  ) as GraphQLError;
  const { http: _http, unexpected: _unexpected, ...shown } = extensions ?? {};
  return new GraphQLError(message, { nodes, path, extensions: shown });
}
