import type { ServerResponse } from "node:http";
import type { Socket } from "node:net";
import { Type } from "@sinclair/typebox";
import { Counter } from "prom-client";
import { duration, section, toMillis } from "../config/types.ts";
import { defineFeature, type Router } from "../feature.ts";
import { remember } from "../remember.ts";

const CHECK_MILLIS = 100;
/** A client that reads well takes an answer sooner, and must not pay for a burst of large ones. */
const GRACE_MILLIS = 1000;

const keys = {
  max_unsent_bytes: Type.Integer({
    minimum: 1,
    description: "How many bytes may wait for all slow clients together. Default: 64000000.",
  }),
  send_timeout: duration("How long bytes may wait for one client. Default: 60s."),
};

interface Connection {
  /** Several if the client pipelines its requests. */
  responses: Set<ServerResponse>;
  /** Since when bytes have been waiting without a break. */
  behindSince?: number | undefined;
}

/**
 * Disconnects clients that leave what is sent to them waiting in the router's memory. It watches
 * sockets, so it holds alike for answers, streams, WebSockets and what is relayed for another release.
 */
export const slowClients = defineFeature({
  config: { limits: section({ ...keys, router: section(keys) }) },
  setUp(router, { limits }) {
    const { max_unsent_bytes = 64_000_000, send_timeout = "60s" } = {
      ...limits,
      ...limits?.router,
    };
    watchConnections(router, max_unsent_bytes, toMillis(send_timeout));
  },
});

function watchConnections(router: Router, maxBytes: number, timeoutMillis: number) {
  const connections = new Map<Socket, Connection>();
  const disconnected = new Counter({
    name: "tandem_router_slow_clients_total",
    help: "Connections closed because the client did not read what was sent to it.",
    labelNames: ["limit"],
    registers: [router.metrics],
  });

  function watch(socket: Socket): Connection {
    return remember(connections, socket, () => {
      const connection: Connection = { responses: new Set() };
      socket.on("drain", () => {
        connection.behindSince = undefined;
      });
      return connection;
    });
  }

  function check(): void {
    const now = performance.now();
    const behind: { socket: Socket; bytes: number; millis: number }[] = [];
    for (const [socket, connection] of connections) {
      if (socket.destroyed) {
        connections.delete(socket);
        continue;
      }
      const bytes = unsentBytes(socket, connection);
      connection.behindSince = bytes > 0 ? (connection.behindSince ?? now) : undefined;
      if (connection.behindSince)
        behind.push({ socket, bytes, millis: now - connection.behindSince });
    }
    let total = behind.reduce((sum, { bytes }) => sum + bytes, 0);
    for (const { socket, bytes, millis } of behind.sort((a, b) => b.millis - a.millis)) {
      const isLate = millis > timeoutMillis;
      if (!isLate && (total <= maxBytes || millis < GRACE_MILLIS)) return;
      const limit = isLate ? "send_timeout" : "max_unsent_bytes";
      router.log.warn({ limit, bytes }, "Disconnected a client that reads too slowly");
      disconnected.inc({ limit });
      total -= bytes;
      // A reset also frees the kernel's buffers, and cannot be taken for the end of an answer.
      socket.resetAndDestroy();
    }
  }

  router.onHttpRequest(({ req, res }, next) => {
    const { responses } = watch(req.socket);
    responses.add(res);
    res.once("close", () => responses.delete(res));
    next();
  });
  router.onUpgrade(({ req }, next) => {
    watch(req.socket);
    next();
  });
  const timer = setInterval(check, CHECK_MILLIS).unref();
  router.onShutdown(() => clearInterval(timer));
}

function unsentBytes(socket: Socket, { responses }: Connection): number {
  let bytes = socket.writableLength;
  // A response has no socket, and a buffer of its own, until those before it have been sent.
  for (const res of responses) if (!res.socket) bytes += res.writableLength;
  return bytes;
}
