import { Readable } from "node:stream";
import type { FetchAPI } from "graphql-yoga";
import { isAsyncIterable } from "graphql-yoga";
import { forClient } from "../engine/masking.ts";
import type { Router } from "../feature.ts";
import { Channel } from "../operations/channel.ts";
import { requestError } from "../operations/errors.ts";
import type { Outcome, Part } from "../operations/incremental.ts";
import { DEFAULT_HEARTBEAT_MILLIS } from "./config.ts";

const HEARTBEAT = {};
const MULTIPART = 'multipart/mixed;boundary="graphql";subscriptionSpec=1.0';
/** The protocol tells these, with which the router ends a subscription, from the errors of one event. */
const FINAL_CODES: unknown[] = ["SUBSCRIPTION_SCHEMA_RELOAD", "SUBSCRIPTION_JWT_EXPIRED"];

/** Adds the multipart protocol of Apollo's clients to Yoga's server-sent events. */
export function serveOverHttp(router: Router): void {
  const multipart = new WeakSet<Request>();
  router.use({
    onSubscribe({ args: { contextValue }, setResultAndStopExecution }) {
      const { request, res } = contextValue;
      const accept = request.headers.get("accept")?.toLowerCase() ?? "*/*";
      if (accept.includes("multipart/mixed")) multipart.add(request);
      else if (!/text\/event-stream|\*\/\*/.test(accept)) {
        const message =
          "A subscription needs the header Accept: multipart/mixed;subscriptionSpec=1.0, or Accept: text/event-stream.";
        setResultAndStopExecution({
          errors: [requestError(406, "SUBSCRIPTION_BAD_HEADER", message)],
        });
      }
      return {
        onSubscribeResult({ result }) {
          if (!res || !isAsyncIterable(result)) return;
          // Also when the client leaves before the first byte, which cancels no response body.
          const leave = () => void result[Symbol.asyncIterator]().return?.();
          if (res.closed) leave();
          else res.once("close", leave);
        },
      };
    },
    onResultProcess({ request, result, resultProcessor, setResultProcessor }) {
      if (multipart.has(request) && (isAsyncIterable(result) || !resultProcessor)) {
        setResultProcessor(
          (outcome, fetchAPI) => multipartResponse(outcome as Outcome, fetchAPI),
          "multipart/mixed",
        );
      }
    },
  });
}

function multipartResponse(outcome: Outcome, { Response }: FetchAPI): Response {
  const headers = {
    "content-type": MULTIPART,
    "cache-control": "no-cache",
    "x-accel-buffering": "no",
  };
  return new Response(Readable.from(multipartBody(outcome), { objectMode: false }) as never, {
    headers,
  });
}

async function* multipartBody(outcome: Outcome): AsyncIterable<string> {
  const events = isAsyncIterable<Part>(outcome)
    ? outcome[Symbol.asyncIterator]()
    : [outcome].values();
  // Each part ends with the next boundary, as a client can use a part only once it has seen that.
  const part = (body: object) =>
    `\r\ncontent-type: application/json\r\n\r\n${JSON.stringify(body)}\r\n--graphql`;
  // The next event is asked for only when the client has taken the last.
  const ready = new Channel<object>();
  const heartbeat = setInterval(
    () => ready.isEmpty && ready.push(HEARTBEAT),
    DEFAULT_HEARTBEAT_MILLIS,
  );
  const readNext = () =>
    Promise.resolve(events.next()).then(
      (next) => (next.done ? ready.close() : ready.push(envelope(next.value))),
      (error) => ready.close({ payload: null, errors: [forClient(error)] }),
    );
  void ready.closed.then(() => clearInterval(heartbeat));
  try {
    yield `\r\n--graphql${part(HEARTBEAT)}`;
    void readNext();
    for await (const body of ready) {
      yield part(body);
      if (body !== HEARTBEAT) void readNext();
    }
    yield "--\r\n";
  } finally {
    ready.close();
  }
}

function envelope(event: Part): object {
  const errors = event.errors?.map(forClient);
  const isFinal = !event.data && FINAL_CODES.includes(errors?.[0]?.extensions.code);
  return isFinal ? { payload: null, errors } : { payload: { ...event, errors } };
}
