import type { IncomingMessage } from "node:http";
import { type ExecutionArgs, GraphQLSchema, parse } from "graphql";
import { GRAPHQL_TRANSPORT_WS_PROTOCOL } from "graphql-ws";
import { useServer } from "graphql-ws/use/ws";
import { type WebSocket, WebSocketServer } from "ws";
import type { Router } from "../feature.ts";
import type { PolicyFor } from "../http/cors.ts";
import { keepDigits } from "../operations/json.ts";
import { pathOf, refuseUpgrade } from "../server/http.ts";
import { LEGACY_SUBPROTOCOL, serveLegacyProtocol } from "./client-legacy-websocket.ts";
import { DEFAULT_HEARTBEAT_MILLIS } from "./config.ts";
import { SocketSession } from "./socket-session.ts";

const INIT_TIMEOUT_MILLIS = 10_000;

/** Both WebSocket protocols, on the GraphQL path. */
export function serveOverWebSocket(router: Router, maxPayload: number, policyFor: PolicyFor): void {
  const sessions = new Map<WebSocket, SocketSession>();
  const server = new WebSocketServer({ noServer: true, maxPayload });
  // graphql-ws wants a parsed operation before it calls `execute`, and the real one is not even admitted by then.
  const standIn = { schema: new GraphQLSchema({}), document: parse("{ __typename }") };
  useServer(
    {
      jsonMessageReviver: keepDigits,
      connectionInitWaitTimeout: INIT_TIMEOUT_MILLIS,
      onSubscribe: ({ extra, connectionParams }, _id, payload) => ({
        ...standIn,
        rootValue: () => sessions.get(extra.socket)?.run(payload, connectionParams) ?? {},
      }),
      execute: ({ rootValue }: ExecutionArgs) => (rootValue as () => never)(),
    },
    server,
  );
  server.options.handleProtocols = (offered) =>
    [GRAPHQL_TRANSPORT_WS_PROTOCOL, LEGACY_SUBPROTOCOL].find((name) => offered.has(name)) ?? false;

  router.onUpgrade(({ req, socket, head, fromPeer }, next) => {
    if (pathOf(req) !== router.yoga.graphqlEndpoint) return next();
    // Browsers open a WebSocket, with cookies, from any site, and leave CORS to the server.
    const site = foreignOrigin(req);
    const policy = site === undefined ? { allow_credentials: true } : policyFor(site);
    if (!policy) return refuseUpgrade(socket, "403 Forbidden");
    if (!policy.allow_credentials) delete req.headers.cookie;
    server.handleUpgrade(req, socket, head, (client) => {
      const session = new SocketSession(router, client, { req, fromPeer });
      sessions.set(client, session);
      client.on("close", () => sessions.delete(client));
      client.on("error", () => client.terminate());
      if (client.protocol !== LEGACY_SUBPROTOCOL)
        return void server.emit("connection", client, req);
      serveLegacyProtocol(client, {
        run: (payload, connectionParams) => session.run(payload, connectionParams),
        initTimeoutMillis: INIT_TIMEOUT_MILLIS,
        heartbeatMillis: DEFAULT_HEARTBEAT_MILLIS,
      });
    });
  });
  router.onDrain(() => {
    for (const session of sessions.values()) session.closeWhenIdle();
  });
}

function foreignOrigin({ headers: { origin, host } }: IncomingMessage): string | undefined {
  return origin && URL.parse(origin)?.host !== host ? origin : undefined;
}
