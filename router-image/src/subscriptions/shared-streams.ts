import type { FormattedExecutionResult } from "graphql";
import { Channel } from "../operations/channel.ts";
import { parseJson } from "../operations/json.ts";
import { malformed, resultOf, type SubgraphResult } from "../subgraphs/call.ts";

/** A subscription as one subgraph gets it. */
export interface SubgraphRequest {
  subgraph: string;
  url: string;
  headers: Record<string, string>;
  body: { query: string; variables?: unknown };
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
  readonly #open = new Map<string, Set<Channel<SubgraphResult>>>();
  readonly #leave = new WeakMap<Set<Channel<SubgraphResult>>, () => void>();
  readonly #queueCapacity: number;

  constructor(queueCapacity: number) {
    this.#queueCapacity = queueCapacity;
  }

  /** Requests with the same `key` share a stream. */
  join(key: string, request: SubgraphRequest, transport: Transport): AsyncIterable<SubgraphResult> {
    // A queue for each client, so that a slow one loses its own oldest events and holds up nobody.
    const client = new Channel<SubgraphResult>(this.#queueCapacity);
    const existing = this.#open.get(key);
    const clients = (existing ?? new Set<Channel<SubgraphResult>>()).add(client);
    void client.closed.then(() => {
      clients.delete(client);
      if (clients.size === 0) this.#leave.get(clients)?.();
    });
    if (!existing) this.#start(key, clients, request, transport);
    return client;
  }

  #start(
    key: string,
    clients: Set<Channel<SubgraphResult>>,
    request: SubgraphRequest,
    transport: Transport,
  ): void {
    const ended = new AbortController();
    const next = (payload: unknown): void => {
      // Each client gets a copy, because joins write into the data.
      const text = JSON.stringify(payload ?? null);
      for (const client of clients)
        client.push(resultOf(parseJson(text)) ?? malformed(request.subgraph));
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
      transport(request, { next, end, signal: ended.signal });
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
