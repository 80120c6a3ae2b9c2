import type { Agent } from "node:http";
import { WebSocket } from "ws";
import type { Network } from "../outbound/network.ts";
import { parseMessage } from "./messages.ts";
import { failure, type Sink, type SubgraphRequest, type Transport } from "./shared-streams.ts";

/** Apollo Router names each protocol after its library, which is the other way round from the names on the wire. */
const PROTOCOLS = {
  graphql_ws: {
    subprotocol: "graphql-transport-ws",
    start: "subscribe",
    event: "next",
    stop: "complete",
  },
  graphql_transport_ws: { subprotocol: "graphql-ws", start: "start", event: "data", stop: "stop" },
} as const;

const HANDSHAKE_TIMEOUT_MILLIS = 10_000;
const ID = "1";

export interface WebSocketSettings {
  protocol: keyof typeof PROTOCOLS;
  path: string | undefined;
  heartbeatMillis: number | undefined;
}

/** One socket for each stream, since headers belong to the socket. */
export function overWebSocket(network: Network, settings: WebSocketSettings): Transport {
  return (request, sink) => {
    const url = new URL(request.url);
    const paths = settings.path ? [settings.path] : [...new Set(["/ws", url.pathname])];
    network
      .agentsFor(url)
      .then(
        ({ fresh }) =>
          sink.signal.aborted || connect({ ...settings, agent: fresh }, request, sink, paths),
      )
      .catch((cause: Error) =>
        sink.end(
          failure(
            "SUBREQUEST_WEBSOCKET_ERROR",
            `The WebSocket to subgraph "${request.subgraph}" failed: ${cause.message}`,
          ),
        ),
      );
  };
}

/** Tries each of `paths` until one accepts the upgrade. */
function connect(
  settings: WebSocketSettings & { agent: Agent },
  request: SubgraphRequest,
  sink: Sink,
  paths: string[],
): void {
  const protocol = PROTOCOLS[settings.protocol];
  const url = new URL(request.url);
  url.pathname = paths[0] ?? url.pathname;
  const socket = new WebSocket(url, protocol.subprotocol, {
    headers: request.headers,
    agent: settings.agent,
    perMessageDeflate: false,
  });
  const send = (message: object) => socket.send(JSON.stringify(message));
  const fail = (code: string, problem: string) =>
    sink.end(failure(code, `The WebSocket to subgraph "${request.subgraph}" ${problem}`));
  const deadline = setTimeout(
    () => fail("SUBREQUEST_WEBSOCKET_ERROR", "was not acknowledged in time."),
    HANDSHAKE_TIMEOUT_MILLIS,
  );
  let heartbeat: NodeJS.Timeout | undefined;
  let opened = false;
  let started = false;

  const close = (): void => {
    clearTimeout(deadline);
    clearInterval(heartbeat);
    if (started) send({ id: ID, type: protocol.stop });
    socket.close(1000);
  };
  sink.signal.addEventListener("abort", close);

  socket.on("open", () => {
    opened = true;
    const token = request.headers.authorization;
    send({ type: "connection_init", payload: token ? { connectionParams: { token }, token } : {} });
  });
  socket.on("message", (data) => {
    const message = parseMessage(data);
    if (!message)
      return fail("WEBSOCKET_MESSAGE_ERROR", "sent something that is not a GraphQL message.");
    switch (message.type) {
      case "connection_ack":
        if (started) return;
        started = true;
        clearTimeout(deadline);
        // The legacy protocol has no ping of its own.
        if (settings.heartbeatMillis) {
          heartbeat = setInterval(
            () => (settings.protocol === "graphql_ws" ? send({ type: "ping" }) : socket.ping()),
            settings.heartbeatMillis,
          );
        }
        return send({ id: ID, type: protocol.start, payload: request.body });
      case "ping":
        return send({ type: "pong" });
      case protocol.event:
        return sink.next(message.payload);
      case "error":
      case "connection_error":
        return sink.end(message.payload ?? {});
      case "complete":
        return sink.end();
    }
  });
  socket.on("close", (code, reason) => {
    if (opened) fail("WEBSOCKET_CLOSE_ERROR", `closed with code ${code}. ${reason}`.trim());
  });
  socket.on("error", (cause) => {
    if (opened || paths.length === 1 || sink.signal.aborted)
      return fail("SUBREQUEST_WEBSOCKET_ERROR", `failed: ${cause.message}`);
    clearTimeout(deadline);
    connect(settings, request, sink, paths.slice(1));
  });
}
