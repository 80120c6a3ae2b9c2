import type { IncomingMessage } from "node:http";

/** Tells the engine, and another release's, where a client's request came from, as any proxy does. */
export function addForwardedHeaders({ headers, socket }: IncomingMessage): void {
  const address = socket.remoteAddress?.replace(/^::ffff:/, "") ?? "unknown";
  const earlier = headers["x-forwarded-for"];
  headers["x-forwarded-for"] = earlier ? `${earlier}, ${address}` : address;
  headers["x-forwarded-proto"] ??= "http";
  if (headers.host) headers["x-forwarded-host"] ??= headers.host;
  if (headers.forwarded)
    headers.forwarded += `, for=${address.includes(":") ? `"[${address}]"` : address}`;
  // Behind another proxy, this address is that proxy's.
  if (!earlier) headers["x-real-ip"] ??= address;
}
