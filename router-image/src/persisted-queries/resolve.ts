import { handleMaybePromise, type MaybePromise } from "@whatwg-node/promise-helpers";
import type { GraphQLParams } from "graphql-yoga";
import type { Logger } from "../log.ts";
import type { OperationList } from "../manifests/operation-list.ts";
import { requestError } from "../operations/errors.ts";
import { isJsonObject } from "../operations/json.ts";
import type { ApqCache } from "./apq-cache.ts";

const MAX_LOGGED_CHARACTERS = 10_000;
const UNCACHEABLE = { "cache-control": "private, no-cache, must-revalidate" };

export interface Policy {
  apq: ApqCache | undefined;
  manifests: { readonly list: OperationList } | undefined;
  admits: "anything" | "listed" | "ids";
  logUnknown: boolean;
  log: Logger;
}

export interface Caller {
  clientName: string | undefined;
  /** Another router sends the client's id together with the text that it found for it. */
  isRouter: boolean;
}

/** The text of the operation to run. Throws if there is none for the id, or if the policy does not admit it. */
export function resolveOperation(
  policy: Policy,
  { query, extensions }: GraphQLParams,
  caller: Caller,
): MaybePromise<string | undefined> {
  const { apq, manifests } = policy;
  const id = idIn(extensions?.persistedQuery);
  if (query !== undefined && query !== null && typeof query !== "string") return query;
  if (id === undefined) return query && admit(policy, query);

  const listed = manifests?.list.body(id, caller.clientName);
  if (listed !== undefined && (!query || (query === listed && (apq || caller.isRouter))))
    return listed;
  if (query && (apq || caller.isRouter)) {
    if (apq?.register(id.toLowerCase(), query) || caller.isRouter) return admit(policy, query);
    throw requestError(
      400,
      "PERSISTED_QUERY_HASH_MISMATCH",
      "sha256Hash is not the SHA-256 of the query.",
    );
  }
  if (apq) {
    return handleMaybePromise(
      () => apq.get(id.toLowerCase()),
      (registered) => {
        // Clients recognise this message, and the one below, as part of the protocol.
        if (registered === undefined)
          throw requestError(
            200,
            "PERSISTED_QUERY_NOT_FOUND",
            "PersistedQueryNotFound",
            UNCACHEABLE,
          );
        return admit(policy, registered);
      },
    );
  }
  if (!manifests)
    throw requestError(
      200,
      "PERSISTED_QUERY_NOT_SUPPORTED",
      "PersistedQueryNotSupported",
      UNCACHEABLE,
    );
  if (query)
    throw requestError(
      400,
      "CANNOT_SEND_PQ_ID_AND_BODY",
      "Send the id of a listed operation or its text, not both.",
    );
  throw requestError(
    404,
    "PERSISTED_QUERY_NOT_IN_LIST",
    `No manifest lists the id "${id.slice(0, 100)}" for this client.`,
    UNCACHEABLE,
  );
}

function idIn(persistedQuery: unknown): string | undefined {
  if (persistedQuery === undefined || persistedQuery === null) return undefined;
  const { version, sha256Hash } = isJsonObject(persistedQuery) ? persistedQuery : {};
  if (version === 1 && typeof sha256Hash === "string") return sha256Hash;
  throw requestError(
    400,
    "BAD_REQUEST",
    "extensions.persistedQuery needs version 1 and a sha256Hash.",
  );
}

/** Judges an operation that did not come by a listed id. */
function admit({ manifests, admits, logUnknown, log }: Policy, text: string): string {
  if (!manifests || (admits === "anything" && !logUnknown)) return text;
  if (admits !== "ids" && manifests.list.includes(text)) return text;
  if (logUnknown)
    log.warn({ operation_body: text.slice(0, MAX_LOGGED_CHARACTERS) }, "unknown operation");
  if (admits === "ids")
    throw requestError(
      400,
      "PERSISTED_QUERY_ID_REQUIRED",
      "This graph runs operations only by their id in a manifest.",
    );
  if (admits === "listed")
    throw requestError(
      403,
      "QUERY_NOT_IN_SAFELIST",
      "This graph runs only the operations in its manifests.",
    );
  return text;
}
