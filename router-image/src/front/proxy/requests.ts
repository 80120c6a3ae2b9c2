import type { IncomingMessage } from "node:http";
import { isJsonObject, type JsonObject, parseJson } from "../../operations/json.ts";
import { decompress } from "../../outbound/compression.ts";
import { searchOf } from "../../server/http.ts";
import type { Repeatable } from "../traffic/peer.ts";

export const MAX_REQUEST_BYTES = 2_000_000;
/** Servers and proxies commonly refuse a longer one. */
const MAX_SEARCH_LENGTH = 6000;
const JSON_BODY = /^application\/([\w.-]+\+)?json\b/i;
const JSON_PARAMETERS = ["variables", "extensions"];
const OPERATION_PARAMETERS = /[?&](query|operationName|extensions|documentId|doc_id|id)=/;

/** The GraphQL parameters in an HTTP request. */
export interface Parsed {
  params: JsonObject[];
  /** False for a batch, or if an engine might read it in another way. It is then sent to one engine, once. */
  isPlain: boolean;
}

export const NOTHING: Parsed = { params: [], isPlain: false };

export async function parseRequest(req: IncomingMessage, body: Buffer): Promise<Parsed> {
  const search = searchOf(req);
  const { "content-type": type = "", "content-encoding": encoding } = req.headers;
  try {
    if (req.method === "GET") return body.length > 0 ? NOTHING : fromForm(search);
    if (req.method !== "POST") return NOTHING;
    const text = String(encoding ? await decompress(encoding, body, MAX_REQUEST_BYTES) : body);
    if (JSON_BODY.test(type)) {
      const { params, isPlain } = fromJson(text);
      return { params, isPlain: isPlain && !OPERATION_PARAMETERS.test(search) };
    }
    if (/^application\/graphql\b/i.test(type)) return { params: [{ query: text }], isPlain: false };
    const isForm = /^application\/x-www-form-urlencoded\b/i.test(type);
    return { params: (isForm ? fromForm(text) : fromJson(text)).params, isPlain: false };
  } catch {
    return NOTHING;
  }
}

export function fromJson(text: string): Parsed {
  try {
    const json = parseJson(text.replace(/^\uFEFF/, ""));
    return { params: [json].flat().filter(isJsonObject), isPlain: isJsonObject(json) };
  } catch {
    return NOTHING;
  }
}

function fromForm(text: string): Parsed {
  const entries = [...new URLSearchParams(text)].filter(([, value]) => value !== "");
  const params = Object.fromEntries(
    entries.map(([name, value]) => [
      name,
      JSON_PARAMETERS.includes(name) ? parseJson(value) : value,
    ]),
  );
  return { params: [params], isPlain: Object.keys(params).length === entries.length };
}

/** The same request with the text of its APQ hash, for an engine that may not know the hash yet. */
export function withText(request: Repeatable, params: JsonObject, query: string): Repeatable {
  const search = `${request.search}&query=${encodeURIComponent(query)}`;
  if (request.method === "GET" && search.length <= MAX_SEARCH_LENGTH) return { ...request, search };
  const { "content-encoding": _, ...headers } = request.headers;
  return {
    method: "POST",
    search: request.method === "GET" ? "" : request.search,
    headers: { ...headers, "content-type": "application/json" },
    body: JSON.stringify({ ...params, query }),
  };
}
