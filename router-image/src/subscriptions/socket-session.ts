import { mapAsyncIterator } from "@whatwg-node/promise-helpers";
import { GraphQLError } from "graphql";
import type { GraphQLParams } from "graphql-yoga";
import { isAsyncIterable } from "graphql-yoga";
import type { WebSocket } from "ws";
import { forClient } from "../engine/masking.ts";
import type { Router } from "../feature.ts";
import { Channel } from "../operations/channel.ts";
import type { Outcome, Part } from "../operations/incremental.ts";
import { isJsonObject } from "../operations/json.ts";
import { interruptible } from "../operations/streams.ts";
import type { Upgrade } from "../server/host.ts";

type Origin = Pick<Upgrade, "req" | "fromPeer">;

const MAX_OPERATIONS = 1000;
const SERVICE_RESTART = 1012;

/**
 * Browsers cannot set headers on a WebSocket, so `connection_init` may carry these. It may carry no others, or a client
 * could forge headers that a proxy in front of the router vouches for.
 */
const HEADERS_FROM_INIT = [
  "authorization",
  "apollographql-client-name",
  "apollographql-client-version",
];

/** Runs each operation of one WebSocket as an HTTP request would be run, through every check. */
export class SocketSession {
  readonly #origin: Origin;
  readonly #router: Router;
  readonly #socket: WebSocket;
  #running = 0;
  #closing = false;

  constructor(router: Router, socket: WebSocket, origin: Origin) {
    this.#router = router;
    this.#socket = socket;
    this.#origin = origin;
    // Each running operation listens for the end of the connection.
    origin.req.socket.setMaxListeners(0);
  }

  async run(payload: unknown, connectionParams: unknown): Promise<AsyncIterableIterator<Part>> {
    this.#running++;
    const outcome = await this.#execute(payload as GraphQLParams, connectionParams).catch(
      (error: GraphQLError) => {
        if (!(error instanceof GraphQLError))
          this.#router.log.error({ error }, "An operation on a WebSocket failed");
        return { errors: [error] };
      },
    );
    const parts = isAsyncIterable<Part>(outcome) ? outcome : only(outcome);
    const shown = mapAsyncIterator(parts, (part) =>
      part.errors ? { ...part, errors: part.errors.map(forClient) } : part,
    );
    const results = interruptible(shown, () => {
      this.#running--;
      if (this.#closing) this.closeWhenIdle();
    });
    if (this.#socket.readyState !== this.#socket.OPEN) await results.return?.();
    return results;
  }

  closeWhenIdle(): void {
    this.#closing = true;
    // Later, so that the message that completes the last operation goes first.
    setImmediate(
      () =>
        this.#running === 0 && this.#socket.close(SERVICE_RESTART, "This router is being replaced"),
    );
  }

  async #execute(params: GraphQLParams, connectionParams: unknown): Promise<Outcome> {
    if (this.#running > MAX_OPERATIONS) {
      throw new GraphQLError(`A WebSocket runs at most ${MAX_OPERATIONS} operations at once.`, {
        extensions: { code: "SUBSCRIPTION_MAX_LIMIT" },
      });
    }
    const { yoga } = this.#router;
    const headers = this.#headers(connectionParams);
    const request = new yoga.fetchAPI.Request(`http://router${yoga.graphqlEndpoint}`, {
      method: "POST",
      headers,
    });
    const context = { request, params, ...this.#origin, waitUntil: yoga.waitUntil };
    return (await yoga.getResultForParams({ params, request }, context as never)) as Outcome;
  }

  #headers(connectionParams: unknown): Record<string, string> {
    const given = isJsonObject(connectionParams)
      ? { ...connectionParams, ...(connectionParams.headers as object) }
      : {};
    const fromInit = Object.entries(given)
      .map(([name, value]) => [name.toLowerCase(), value] as const)
      .filter(
        ([name, value]) =>
          HEADERS_FROM_INIT.includes(name) && typeof value === "string" && /^[ -~]+$/.test(value),
      );
    const fromUpgrade = Object.entries(this.#origin.req.headers).filter(
      ([name]) => !/^(sec-websocket-.*|upgrade|connection)$/.test(name),
    );
    return { ...Object.fromEntries([...fromInit, ...fromUpgrade]), accept: "multipart/mixed" };
  }
}

function only(part: Part): AsyncIterable<Part> {
  const channel = new Channel<Part>();
  channel.close(part);
  return channel;
}
