import http, {
  type ClientRequest,
  type IncomingMessage,
  type OutgoingHttpHeaders,
  type RequestOptions,
} from "node:http";
import https from "node:https";
import type { Socket } from "node:net";
import { pipeline } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { urlToHttpOptions } from "node:url";
import { remember } from "../remember.ts";
import { messageOf } from "../startup-error.ts";
import { MAX_TIMER_MILLIS } from "../timers.ts";
import { type Agents, DIRECT } from "./agents.ts";
import { couldBeSidecars, refusalBySidecar } from "./sidecars.ts";

const CONNECT_MILLIS = 5000;

/** Each new connection may lead to another pod of the Service, so the first pauses are short. */
const RETRY_PAUSES_MILLIS = [0, 0, 5, 10, 25, 50, 100];

const LIFT_TIMEOUT = Symbol("lift the timeout");

export interface Outgoing {
  url: URL;
  /** Sent in place of the URL's, just as it is. */
  path?: string | undefined;
  method: string;
  headers: OutgoingHttpHeaders;
  body?: string | Uint8Array | AsyncIterable<Uint8Array> | undefined;
  /** Running it twice does no harm: it is a query. */
  repeatable: boolean;
  /** How long the whole answer may take; an answer that is a stream only has to begin by then. */
  timeoutMillis: number;
  signal?: AbortSignal | null | undefined;
  /** From `Network`, for anything but another router. */
  agents?: Agents | undefined;
}

/** `unreachable` is the only failure after which the other side surely has not seen the request. */
export type Failure = "unreachable" | "timeout" | "broken";

export class SendError extends Error {
  readonly failure: Failure;

  constructor(failure: Failure, message: string) {
    super(message);
    this.failure = failure;
  }
}

/**
 * Sends to a Service, which may still lead to a pod that has gone. A request that was surely never
 * sent is tried again, whatever its kind.
 */
export async function sendToService(outgoing: Outgoing): Promise<IncomingMessage> {
  const { body, headers, repeatable, signal, timeoutMillis } = outgoing;
  // Without a body, the headers that ask for `100 Continue` are the whole request.
  const pauses = headers.expect && body === undefined ? [] : RETRY_PAUSES_MILLIS;
  const startedAt = performance.now();
  for (let tries = 0, spent = 0; ; tries++) {
    try {
      const response = await send(
        tries ? { ...outgoing, timeoutMillis: Math.ceil(timeoutMillis - spent) } : outgoing,
      );
      // A subgraph could be passing on what its own proxy said, so a mutation is not repeated on that.
      if (!repeatable || isStream(body) || !couldBeSidecars(response)) return response;
      const refusal = await refusalBySidecar(response).catch((error) => {
        throw asSendError(error);
      });
      if (refusal === undefined) return response;
      response.on("error", () => {}).resume();
      throw new SendError("unreachable", refusal);
    } catch (error) {
      const pause = pauses[tries];
      const wasSent = !(error instanceof SendError) || error.failure !== "unreachable";
      if (wasSent || pause === undefined || signal?.aborted) throw error;
      spent = performance.now() - startedAt + pause;
      if (spent >= Math.min(timeoutMillis, CONNECT_MILLIS)) throw error;
      await sleep(pause);
    }
  }
}

/**
 * Sends a request and resolves when the answer begins.
 *
 * A server may close an idle connection just as it is reused, and nothing tells whether it read
 * the request. So a query is then sent again, and so is a request whose body still waited for
 * `100 Continue`. Anything else gets a connection of its own.
 */
export function send(outgoing: Outgoing): Promise<IncomingMessage> {
  const { repeatable, timeoutMillis, signal } = outgoing;
  const body = typeof outgoing.body === "string" ? Buffer.from(outgoing.body) : outgoing.body;
  const isStreamed = isStream(body);
  const headers = { ...outgoing.headers };
  if (body instanceof Uint8Array) headers["content-length"] = body.length;
  // For some methods Node would send the bytes unframed, and they would pass for a further request.
  else if (body && !headers["content-length"]) headers["transfer-encoding"] = "chunked";
  return new Promise((resolve, reject) => {
    let current: ClientRequest | IncomingMessage;
    const timeOut = () =>
      current.destroy(new SendError("timeout", `no answer within ${timeoutMillis} ms`));
    const timer =
      timeoutMillis <= MAX_TIMER_MILLIS ? setTimeout(timeOut, timeoutMillis) : undefined;

    // Node's own option for a signal costs several listeners for each request.
    const cancel = () => current.destroy(new SendError("broken", "cancelled"));
    const finish = () => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", cancel);
    };
    signal?.addEventListener("abort", cancel);

    function attempt(reuse: boolean): void {
      let connected = false;
      const request = open({ ...outgoing, headers }, reuse, () => {
        connected = true;
        if (isStreamed) pipeline(body, request, () => {});
        else request.end(body);
      });
      current = request;
      request.on("response", (response) => {
        current = response;
        if (isEventStream(response)) clearTimeout(timer);
        response.on("close", finish).on(LIFT_TIMEOUT, () => clearTimeout(timer));
        resolve(response);
      });
      request.on("error", (error) => {
        if (current !== request) return;
        const timedOut = error instanceof SendError && error.failure === "timeout";
        const mayRetry = request.reusedSocket && (repeatable || !connected);
        if (mayRetry && !timedOut && !signal?.aborted) return attempt(false);
        finish();
        const failure = !connected ? "unreachable" : timedOut ? "timeout" : "broken";
        reject(new SendError(failure, describe(error)));
      });
    }

    try {
      signal?.throwIfAborted();
      attempt(!isStreamed && (repeatable || (Boolean(headers.expect) && body !== undefined)));
    } catch (error) {
      finish();
      reject(new SendError("unreachable", messageOf(error)));
    }
  });
}

/**
 * Starts a request, and calls `onConnected` when its body may be written. With `Expect:
 * 100-continue` that is only once the server has taken it up, which a stopping one never does.
 */
export function open(
  {
    url,
    path,
    method,
    headers,
    agents,
  }: Pick<Outgoing, "url" | "path" | "method" | "headers" | "agents">,
  reuse: boolean,
  onConnected: () => void,
): ClientRequest {
  const secure = url.protocol === "https:";
  const agent = (agents ?? (secure ? DIRECT.secure : DIRECT.plain))[reuse ? "pooled" : "fresh"];
  const target = remember(targets, url, () => targetOf(url));
  const options = { ...target, path: path ?? target.path, method, headers, agent };
  const request = (secure ? https : http).request(options);
  request.on("socket", (socket: Socket) => {
    // Headers are the only text written. Node reads them as Latin-1, and would send them as UTF-8.
    socket.setDefaultEncoding("latin1");
    if (!socket.connecting && !headers.expect) return onConnected();
    const giveUp = () => request.destroy(new Error(`no connection within ${CONNECT_MILLIS} ms`));
    const timer = setTimeout(giveUp, CONNECT_MILLIS);
    const proceed = () => {
      clearTimeout(timer);
      onConnected();
    };
    if (headers.expect) request.once("continue", proceed);
    else socket.once("connect", proceed);
    for (const end of ["response", "close"]) request.once(end, () => clearTimeout(timer));
  });
  return request;
}

function isStream(body: Outgoing["body"]): body is AsyncIterable<Uint8Array> {
  return typeof body === "object" && !(body instanceof Uint8Array);
}

const targets = new WeakMap<URL, RequestOptions>();

/** Node copies the options of each request several times, and a URL has a dozen that it does not need. */
function targetOf(url: URL): RequestOptions {
  const { hostname, port, path, auth } = urlToHttpOptions(url);
  return { hostname, port, path, auth };
}

/** Lets an answer take as long as its reader needs. */
export function liftTimeout(response: IncomingMessage): void {
  response.emit(LIFT_TIMEOUT);
}

/** Whether the answer is a subscription's, which has no end of its own. */
export function isEventStream({ headers }: Pick<IncomingMessage, "headers">): boolean {
  return /text\/event-stream|subscriptionSpec/i.test(headers["content-type"] ?? "");
}

export function asSendError(error: Error): SendError {
  return error instanceof SendError ? error : new SendError("broken", describe(error));
}

/** The error's code where it has one, since its message names internal addresses. */
function describe(error: NodeJS.ErrnoException): string {
  return error.code ?? error.message;
}
