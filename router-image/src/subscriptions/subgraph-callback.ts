import { randomBytes, randomUUID, timingSafeEqual } from "node:crypto";
import { isJsonObject } from "../operations/json.ts";
import type { Network } from "../outbound/network.ts";
import { parseMessage } from "./messages.ts";
import { failure, type Sink, type SubgraphRequest } from "./shared-streams.ts";

const START_TIMEOUT_MILLIS = 30_000;
const MISSED_HEARTBEATS = 3;
const MAX_MESSAGE_BYTES = 16_000_000;

interface Registration {
  verifier: Buffer;
  sink: Sink;
  silence: NodeJS.Timeout | undefined;
}

/** Version 1.0 of the HTTP callback protocol: a subgraph posts each event to an address that it is given. */
export class Callbacks {
  readonly #registered = new Map<string, Registration>();
  readonly #network: Network;
  readonly #heartbeatMillis: number | undefined;

  constructor(network: Network, heartbeatMillis: number | undefined) {
    this.#network = network;
    this.#heartbeatMillis = heartbeatMillis;
  }

  subscribe(publicUrl: string, request: SubgraphRequest, sink: Sink): void {
    const fail = (problem: string) =>
      sink.end(failure("SUBREQUEST_HTTP_ERROR", `Subgraph "${request.subgraph}" ${problem}`));
    const subscriptionId = randomUUID();
    const verifier = randomBytes(32).toString("hex");
    const registration: Registration = {
      verifier: Buffer.from(verifier),
      sink,
      silence: undefined,
    };
    this.#registered.set(subscriptionId, registration);
    sink.signal.addEventListener("abort", () => {
      clearTimeout(registration.silence);
      this.#registered.delete(subscriptionId);
    });

    const heartbeatIntervalMs = this.#heartbeatMillis ?? 0;
    const subscription = {
      callbackUrl: `${publicUrl}/${subscriptionId}`,
      subscriptionId,
      verifier,
      heartbeatIntervalMs,
    };
    const start = async (): Promise<void> => {
      const { status, body } = await this.#network.call({
        url: new URL(request.url),
        method: "POST",
        headers: {
          ...request.headers,
          "content-type": "application/json",
          accept: "application/json;callbackSpec=1.0",
        },
        body: JSON.stringify({ ...request.body, extensions: { subscription } }),
        repeatable: false,
        timeoutMillis: START_TIMEOUT_MILLIS,
        signal: sink.signal,
      });
      const errors = parseMessage(body)?.errors;
      if (Array.isArray(errors) && errors.length > 0) return sink.end(errors);
      if (status >= 300) return fail(`answered the subscription with status ${status}.`);
      if (heartbeatIntervalMs > 0 && !sink.signal.aborted) {
        registration.silence = setTimeout(
          () => fail("stopped sending heartbeats."),
          heartbeatIntervalMs * MISSED_HEARTBEATS,
        );
      }
    };
    start().catch((cause: Error) => fail(`could not be reached: ${cause.message}`));
  }

  /** Returns the HTTP status to answer with. 404 tells a subgraph to stop. */
  async receive(id: string, body: AsyncIterable<Buffer>): Promise<number> {
    const registration = this.#registered.get(id);
    if (!registration) return 404;
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of body) {
      size += chunk.length;
      if (size > MAX_MESSAGE_BYTES) return 413;
      chunks.push(chunk);
    }
    const message = parseMessage(Buffer.concat(chunks));
    if (message?.kind !== "subscription" || message.id !== id) return 400;
    const verifier = Buffer.from(typeof message.verifier === "string" ? message.verifier : "");
    if (
      verifier.length !== registration.verifier.length ||
      !timingSafeEqual(verifier, registration.verifier)
    )
      return 401;
    if (registration.sink.signal.aborted) return 404;

    registration.silence?.refresh();
    if (message.action === "check") return 204;
    if (message.action === "next" && isJsonObject(message.payload)) {
      registration.sink.next(message.payload);
      return 200;
    }
    if (message.action !== "complete") return 400;
    registration.sink.end(message.errors);
    return 202;
  }
}
