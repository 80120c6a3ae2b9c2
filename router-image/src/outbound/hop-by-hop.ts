import type { IncomingHttpHeaders } from "node:http";

/** Headers that describe one connection, and so are never passed on to the next. */
export const HOP_BY_HOP: ReadonlySet<string> = new Set([
  "connection",
  "expect",
  "host",
  "http2-settings",
  "keep-alive",
  "proxy-authenticate",
  "proxy-authorization",
  "proxy-connection",
  "te",
  "trailer",
  "transfer-encoding",
  "upgrade",
]);

export function endToEnd(
  headers: IncomingHttpHeaders,
  ...alsoDropped: string[]
): IncomingHttpHeaders {
  const kept: IncomingHttpHeaders = {};
  for (const name in headers)
    if (!HOP_BY_HOP.has(name) && !alsoDropped.includes(name)) kept[name] = headers[name];
  return kept;
}
