import type { IncomingMessage, ServerResponse } from "node:http";

/** What the router adds to the GraphQL context of an HTTP request. */
export interface RouterContext {
  /** The request came in on the peer port, where another router has already accounted for it. */
  fromPeer?: boolean;
  /** Absent when the router runs an operation of its own accord. */
  req?: IncomingMessage;
  /** Absent on a WebSocket too. */
  res?: ServerResponse;
}
