import { once } from "node:events";
import { type IncomingMessage, type OutgoingHttpHeaders, request } from "node:http";
import { buffer } from "node:stream/consumers";

export interface RawRequest {
  method: string;
  path: string;
  headers: OutgoingHttpHeaders;
  /** Several parts are sent chunked. */
  body?: Buffer[];
}

/** Resolves when the answer begins. Unlike `fetch`, it adds no header and decompresses nothing. */
export async function begin(origin: string, { body = [], ...options }: RawRequest) {
  const outgoing = request(new URL(origin).origin, { ...options, agent: false });
  for (const part of body.slice(0, -1)) outgoing.write(part);
  const [response] = await once(outgoing.end(body.at(-1)), "response");
  outgoing.on("error", () => {});
  return response as IncomingMessage;
}

/** The answer without what describes only its connection or its time. */
export async function exchange(origin: string, sent: RawRequest) {
  const response = await begin(origin, sent);
  const headers = response.rawHeaders
    .flatMap((name, index, all) => (index % 2 === 0 ? [`${name}: ${all[index + 1]}`] : []))
    .filter((line) => !/^(date|connection|keep-alive|transfer-encoding):/i.test(line));
  const body = (await buffer(response)).toString("latin1");
  return { status: response.statusCode, phrase: response.statusMessage, headers, body };
}

export function jsonPost(params: unknown, headers: OutgoingHttpHeaders = {}): RawRequest {
  return {
    method: "POST",
    path: "/graphql",
    headers: { "content-type": "application/json", ...headers },
    body: [Buffer.from(JSON.stringify(params))],
  };
}
