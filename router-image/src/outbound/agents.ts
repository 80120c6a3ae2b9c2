import http from "node:http";
import https from "node:https";

/** Shorter than the five seconds after which many servers hang up on an idle connection. */
const IDLE_MILLIS = 4000;
/** A connection is tied to one pod behind a Service; replacing it lets new pods take their share. */
const CONNECTION_LIFETIME_MILLIS = 30_000;

/** `fresh` opens a connection for each request. */
export interface Agents {
  pooled: http.Agent;
  fresh: http.Agent;
}

export function createAgents(secure: boolean, options: https.AgentOptions = {}): Agents {
  const { Agent } = secure ? https : http;
  const firstUsed = new WeakMap<object, number>();
  const pooled = new Agent({ ...options, keepAlive: true, timeout: IDLE_MILLIS });
  const keepSocketAlive = pooled.keepSocketAlive.bind(pooled);
  pooled.keepSocketAlive = (socket) => {
    const now = performance.now();
    if (!firstUsed.has(socket)) firstUsed.set(socket, now);
    return (
      now - (firstUsed.get(socket) ?? now) < CONNECTION_LIFETIME_MILLIS && keepSocketAlive(socket)
    );
  };
  // A request cannot be ended while it waits for a tunnel, except by this.
  const timeout = options.proxyEnv && IDLE_MILLIS;
  return { pooled, fresh: new Agent({ ...options, timeout }) };
}

/** Without a proxy or a certificate, as routers call each other. */
export const DIRECT = { plain: createAgents(false), secure: createAgents(true) };
