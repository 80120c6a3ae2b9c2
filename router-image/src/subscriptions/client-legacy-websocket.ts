import type { ExecutionResult } from "graphql";
import type { WebSocket } from "ws";
import { isJsonObject, type JsonObject } from "../operations/json.ts";
import { parseMessage } from "./messages.ts";

export const LEGACY_SUBPROTOCOL = "graphql-ws";

export interface LegacySettings {
  run(
    payload: unknown,
    connectionParams: JsonObject | undefined,
  ): Promise<AsyncIterableIterator<ExecutionResult>>;
  initTimeoutMillis: number;
  heartbeatMillis: number;
}

/** The protocol of subscriptions-transport-ws, whose own server is no longer maintained. */
export function serveLegacyProtocol(socket: WebSocket, settings: LegacySettings): void {
  const operations = new Map<unknown, AbortController>();
  const send = (message: object) =>
    new Promise((written) => socket.send(JSON.stringify(message), written));
  let connectionParams: JsonObject | undefined;
  let timer = setTimeout(
    () => socket.close(4408, "No connection_init arrived"),
    settings.initTimeoutMillis,
  );

  const start = async (id: unknown, payload: unknown): Promise<void> => {
    const stopped = new AbortController();
    operations.get(id)?.abort();
    operations.set(id, stopped);
    const results = await settings.run(payload, connectionParams);
    const stop = () => void results.return?.();
    if (stopped.signal.aborted) return stop();
    stopped.signal.addEventListener("abort", stop);
    for await (const result of results) await send({ id, type: "data", payload: result });
    if (stopped.signal.aborted) return;
    operations.delete(id);
    await send({ id, type: "complete" });
  };

  socket.on("message", (data) => {
    const { type, id, payload } = parseMessage(data) ?? {};
    if (type === "connection_init" && !connectionParams) {
      connectionParams = isJsonObject(payload) ? payload : {};
      clearTimeout(timer);
      timer = setInterval(() => send({ type: "ka" }), settings.heartbeatMillis);
      void send({ type: "connection_ack" });
      void send({ type: "ka" });
    } else if (type === "start" && connectionParams) {
      start(id, payload).catch(() => socket.close(1011, "Internal error"));
    } else if (type === "stop") {
      operations.get(id)?.abort();
      operations.delete(id);
    } else if (type === "connection_terminate") {
      socket.close(1000);
    } else {
      socket.close(4400, "Unexpected message");
    }
  });
  socket.on("close", () => {
    clearTimeout(timer);
    for (const operation of operations.values()) operation.abort();
  });
}
