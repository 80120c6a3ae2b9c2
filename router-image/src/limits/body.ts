import type { Plugin } from "../feature.ts";
import { requestError } from "../operations/errors.ts";
import { decompress, ENCODINGS } from "../outbound/compression.ts";

/** Decompresses a request's body, and refuses one of more than `limit` bytes before or after that. */
export function boundedBodies(limit: number): Plugin {
  const tooLarge = () =>
    requestError(413, "PAYLOAD_TOO_LARGE", `A request may have at most ${limit} bytes.`, {
      connection: "close",
    });

  async function read({ body }: Request): Promise<Buffer> {
    const chunks: Uint8Array[] = [];
    let size = 0;
    // Cancelling the stream would cut the connection before the refusal is sent.
    const reader = body?.getReader();
    for (let next = await reader?.read(); next && !next.done; next = await reader?.read()) {
      size += next.value.length;
      if (size > limit) throw tooLarge();
      chunks.push(next.value);
    }
    return Buffer.concat(chunks);
  }

  function decode(encoding: string, bytes: Buffer): Promise<Buffer> {
    return decompress(encoding, bytes, limit).catch((error: NodeJS.ErrnoException) => {
      if (error.code === "ERR_BUFFER_TOO_LARGE") throw tooLarge();
      const message = `The body does not match its Content-Encoding, which may be ${ENCODINGS.join(", ")}.`;
      throw requestError(error.code ? 400 : 415, "BAD_REQUEST", message);
    });
  }

  return {
    onRequestParse({ request: { method, headers }, requestParser, setRequestParser, fetchAPI }) {
      // Uploads have a parser, and limits, of their own.
      if (method !== "POST" || !requestParser) return;
      const length = headers.get("content-length");
      const encoding = headers.get("content-encoding");
      if (Number(length) > limit) throw tooLarge();
      if (length && !encoding) return;
      setRequestParser(async (request) => {
        const body = (await decode(encoding ?? "identity", await read(request))) as BodyInit;
        const plain = { "content-type": headers.get("content-type") ?? "" };
        return requestParser(new fetchAPI.Request(request.url, { method, headers: plain, body }));
      });
    },
  };
}
