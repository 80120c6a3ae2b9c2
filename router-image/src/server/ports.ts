import type { Host, Middleware } from "./host.ts";
import { pathOf, refuseUpgrade, sendError } from "./http.ts";
import { Listener } from "./listener.ts";

/** The GraphQL API, for clients or for other routers. */
export function apiListener(host: Host, fromPeer: boolean): Listener {
  const listener = new Listener((req, res) => {
    try {
      runChain(host.httpMiddleware, { req, res, fromPeer }, () => res.writeHead(404).end());
    } catch (error) {
      host.log.error({ error }, "A request could not be handled");
      if (res.headersSent) res.destroy();
      else sendError(res, 500, "INTERNAL_SERVER_ERROR", "The router could not handle the request.");
    }
  });
  listener.server.on("upgrade", (req, socket, head) => {
    socket.on("error", () => socket.destroy());
    runChain(host.upgradeMiddleware, { req, socket, head, fromPeer }, () =>
      refuseUpgrade(socket, "404 Not Found"),
    );
  });
  // Offers of other protocols, such as the h2c of Java's client, are ordinary requests.
  Object.assign(listener.server, {
    shouldUpgradeCallback: (req: { headers: { upgrade?: string } }) =>
      req.headers.upgrade?.toLowerCase() === "websocket",
  });
  return listener;
}

export function adminListener({ adminRoutes, log }: Host): Listener {
  return new Listener(async (req, res) => {
    const path = pathOf(req);
    const handler =
      adminRoutes.get(path) ??
      [...adminRoutes].find(([route]) => route.endsWith("/") && path.startsWith(route))?.[1];
    try {
      if (handler) await handler(req, res);
      else res.writeHead(404).end();
    } catch (error) {
      log.error({ error, path }, "An admin request failed");
      if (res.headersSent) res.destroy();
      else res.writeHead(500).end();
    }
  });
}

function runChain<T>(chain: readonly Middleware<T>[], event: T, last: () => unknown): void {
  let position = 0;
  const next = () => {
    const middleware = chain[position++];
    if (middleware) middleware(event, next);
    else last();
  };
  next();
}
