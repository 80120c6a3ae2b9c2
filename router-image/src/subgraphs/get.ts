import type { Outgoing } from "../outbound/send.ts";

/** Many servers and caches refuse a request line of more than 8 KiB. */
const MAX_URL_LENGTH = 6000;

/** The same query as a GET request, unless its URL would be too long. */
export function asGetRequest(post: Outgoing, params: object): Outgoing {
  const url = new URL(post.url);
  for (const [name, value] of Object.entries(params)) {
    if (value === undefined) continue;
    url.searchParams.set(name, typeof value === "string" ? value : JSON.stringify(value));
  }
  // The content type stays: it is what lets a GET request past a subgraph's CSRF prevention.
  return url.href.length > MAX_URL_LENGTH ? post : { ...post, url, method: "GET", body: undefined };
}
