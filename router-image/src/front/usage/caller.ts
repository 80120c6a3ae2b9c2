import type { IncomingHttpHeaders } from "node:http";

/** Who sent an operation. Each part is empty if the request does not say. */
export interface Caller {
  client: string;
  version: string;
  page: string;
}

export function callerOf(headers: IncomingHttpHeaders): Caller {
  const client = headers["apollographql-client-name"] ?? headers["graphql-client-name"];
  const version = headers["apollographql-client-version"] ?? headers["graphql-client-version"];
  return {
    client: client === undefined ? "" : String(client).slice(0, 100),
    version: version === undefined ? "" : String(version).slice(0, 50),
    page: headers.referer === undefined ? "" : pageOf(headers.referer),
  };
}

function pageOf(referer: string): string {
  const end = referer.search(/[?#]/);
  const page = end < 0 ? referer : referer.slice(0, end);
  return (page.includes("@") ? page.replace(/\/\/[^/]*@/, "//") : page).slice(0, 200);
}
