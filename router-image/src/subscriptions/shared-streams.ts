import { createGraphQLError } from "@graphql-tools/utils";
import type { ExecutionResult, FormattedExecutionResult } from "graphql";
import { Channel } from "../operations/channel.ts";
import { isJsonObject } from "../operations/shape.ts";

/** A subscription as one subgraph gets it. */
export interface SubgraphRequest {
  subgraph: string;
  url: string;
  headers: Record<string, string>;
  body: { query: string; variables?: unknown; operationName?: string | undefined };
}

export interface Sink {
  /** An event, as the subgraph sent it. */
  next(payload: unknown): void;
  /** Ends the stream, after these errors if there are any. */
  end(errors?: unknown): void;
  /** Aborts when the stream has ended, or its last client has left. */
  signal: AbortSignal;
}

export type Transport = (request: SubgraphRequest, sink: Sink) => void;

/** Opens streams to subgraphs, one for all clients that join under the same key. */
export class SharedStreams {
  readonly #open = new Map<string, Set<Channel<ExecutionResult>>>();
  readonly #leave = new WeakMap<Set<Channel<ExecutionResult>>, () => void>();
  readonly #queueCapacity: number;

  constructor(queueCapacity: number) {
    this.#queueCapacity = queueCapacity;
  }

  /** Requests with the same `key` share a stream. */
  join(
    key: string,
    request: SubgraphRequest,
    transport: Transport,
  ): AsyncIterable<ExecutionResult> {
    // A queue for each client, so that a slow one loses its own oldest events and holds up nobody.
    const client = new Channel<ExecutionResult>(this.#queueCapacity);
    const existing = this.#open.get(key);
    const clients = (existing ?? new Set<Channel<ExecutionResult>>()).add(client);
    void client.closed.then(() => {
      clients.delete(client);
      if (clients.size === 0) this.#leave.get(clients)?.();
    });
    if (!existing) this.#start(key, clients, (sink) => transport(request, sink));
    return client;
  }

  #start(key: string, clients: Set<Channel<ExecutionResult>>, open: (sink: Sink) => void): void {
    const ended = new AbortController();
    const next = (payload: unknown): void => {
      for (const client of clients) client.push(resultOf(payload));
    };
    const end = (errors?: unknown): void => {
      if (ended.signal.aborted) return;
      this.#open.delete(key);
      if (errors && !(Array.isArray(errors) && errors.length === 0)) next({ errors });
      for (const client of clients) client.close();
      ended.abort();
    };
    this.#open.set(key, clients);
    this.#leave.set(clients, end);
    try {
      open({ next, end, signal: ended.signal });
    } catch (cause) {
      end(
        failure(
          "SUBREQUEST_HTTP_ERROR",
          `The subscription could not be sent: ${(cause as Error).message}`,
        ),
      );
    }
  }
}

export function failure(code: string, message: string): FormattedExecutionResult["errors"] {
  return [{ message, extensions: { code } }];
}

/** A copy, because joins write into the data. It always has `data`, or the executor would repeat the previous event's. */
function resultOf(payload: unknown): ExecutionResult {
  const { data, errors } = isJsonObject(payload) ? structuredClone(payload) : {};
  const list = [errors ?? []].flat().map((error: unknown) => {
    const { message, path, extensions } = isJsonObject(error) ? error : {};
    return createGraphQLError(
      typeof message === "string" ? message : "The subgraph sent an error without a message.",
      {
        ...(Array.isArray(path) && { path }),
        ...(isJsonObject(extensions) && { extensions }),
      },
    );
  });
  return { data: isJsonObject(data) ? data : {}, ...(list.length > 0 && { errors: list }) };
}
