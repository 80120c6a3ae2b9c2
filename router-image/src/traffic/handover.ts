import type { ClientRequest, IncomingMessage, OutgoingHttpHeaders } from "node:http";
import { type Duplex, pipeline } from "node:stream";
import { Counter } from "prom-client";
import { REPORT_HEADER } from "../evidence/report.ts";
import { defineFeature, type HttpRequest, type Upgrade } from "../feature.ts";
import { endToEnd } from "../outbound/hop-by-hop.ts";
import { isEventStream, open } from "../outbound/send.ts";
import { pathOf, refuseUpgrade, sendError } from "../server/http.ts";
import { relayEvents } from "../subscriptions/reload.ts";
import { hasOptedIn } from "./shares.ts";
import { type Route, watchTraffic } from "./traffic-file.ts";

type EndOnDrain = (stream: Duplex | IncomingMessage, end: () => void) => void;

/** Passes requests on unread: all of them after a promotion, and those of testers who opt in. */
export const handover = defineFeature({
  setUp(router) {
    const currentTraffic = watchTraffic(router);
    const subscriptions = new Set<() => void>();
    const relayed = new Counter({
      name: "tandem_router_relayed_requests_total",
      help: "Requests passed on unread to another release.",
      labelNames: ["reason"],
      registers: [router.metrics],
    });

    function routeFor({ req, fromPeer }: HttpRequest | Upgrade): Route | undefined {
      const { route } = currentTraffic();
      if (!route || fromPeer || !/^\/(graphql|ws)\b/.test(pathOf(req))) return undefined;
      if (!route.handover && !hasOptedIn(route, req.headers)) return undefined;
      relayed.inc({ reason: route.handover ? "handover" : "opt_in" });
      return route;
    }

    const endOnDrain: EndOnDrain = (stream, end) => {
      subscriptions.add(end);
      stream.on("close", () => subscriptions.delete(end));
    };

    router.onHttpRequest((request, next) => {
      const route = routeFor(request);
      if (route) relayRequest(route, request, endOnDrain, next);
      else next();
    });
    router.onUpgrade((upgrade, next) => {
      const route = routeFor(upgrade);
      if (route) relayUpgrade(route, upgrade, endOnDrain, next);
      else next();
    });
    router.onDrain(() => {
      for (const end of subscriptions) end();
    });
  },
});

function relayRequest(
  route: Route,
  { req, res }: HttpRequest,
  endOnDrain: EndOnDrain,
  answerLocally: () => void,
): void {
  if (route.handover) res.shouldKeepAlive = false;
  const headers = endToEnd(req.headers);
  if (req.headers["transfer-encoding"]) headers["transfer-encoding"] = "chunked";
  if (req.method === "POST") headers.expect = "100-continue";
  const request = connect(route, req, headers, (connected) => {
    if (res.destroyed || res.headersSent) return;
    // A tester who asked for the canary must not mistake stable's answer for it.
    if (route.handover && !connected) answerLocally();
    else sendError(res, 502, "RELEASE_UNAVAILABLE", "The release asked for did not answer.");
  });
  res.on("close", () => request.destroy());
  request.on("response", (response) => {
    res.writeHead(response.statusCode ?? 502, endToEnd(response.headers, REPORT_HEADER));
    if (isEventStream(response)) {
      res.flushHeaders();
      endOnDrain(response, relayEvents(response, res));
    } else pipeline(response, res, () => {});
  });
}

function relayUpgrade(
  route: Route,
  { req, socket, head }: Upgrade,
  endOnDrain: EndOnDrain,
  answerLocally: () => void,
): void {
  const headers = { ...endToEnd(req.headers), connection: "upgrade", upgrade: "websocket" };
  const request = connect(route, req, headers, (connected) => {
    if (socket.destroyed) return;
    if (route.handover && !connected) answerLocally();
    else refuseUpgrade(socket, "502 Bad Gateway");
  });
  socket.on("close", () => request.destroy());
  request.on("response", ({ statusCode, statusMessage }) =>
    refuseUpgrade(socket, `${statusCode} ${statusMessage}`),
  );
  request.on("upgrade", (response, peerSocket, peerHead) => {
    const lines = Object.entries(response.headers).map(([name, value]) => `${name}: ${value}\r\n`);
    socket.write(`HTTP/1.1 101 Switching Protocols\r\n${lines.join("")}\r\n`);
    socket.write(peerHead);
    peerSocket.write(head);
    // Only the other router knows its operations. WebSocket clients reconnect by themselves.
    endOnDrain(socket, () => socket.destroy());
    pipeline(socket, peerSocket, socket, () => {});
  });
}

/** Leaves the client's body unread until the peer has taken up the request. */
function connect(
  route: Route,
  req: IncomingMessage,
  headers: OutgoingHttpHeaders,
  onFailure: (connected: boolean) => void,
): ClientRequest {
  let connected = false;
  const url = new URL(req.url ?? "", route.endpoint);
  const request = open({ url, method: req.method ?? "GET", headers }, false, () => {
    connected = true;
    if (headers.upgrade) request.end();
    else req.pipe(request);
  });
  return request.on("error", () => onFailure(connected));
}
