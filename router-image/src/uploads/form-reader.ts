import type { IncomingMessage } from "node:http";
import type { Readable } from "node:stream";
import busboy from "busboy";
import type { GraphQLError } from "graphql";
import { Channel } from "../operations/channel.ts";
import { parseJson } from "../operations/json.ts";
import { fileTooLarge, malformed, tooManyFiles } from "./errors.ts";

export interface Limits {
  maxFiles: number;
  maxFileBytes: number;
  /** For each of `operations` and `map`. */
  maxFieldBytes: number;
}

export interface FilePart {
  name: string;
  content: Readable;
  filename: string | undefined;
  mimeType: string;
}

/** A client that is still sending loses the answer if the socket closes under it, so it gets this long to finish. */
const LINGER_MILLIS = 10_000;

/** Hands out the parts of a multipart request in order. The client is held back while a file is left unread. */
export class FormReader {
  readonly #request: IncomingMessage;
  readonly #parts = new Channel<FilePart | { name: string; text: string }>();
  readonly #failed = new AbortController();

  constructor(request: IncomingMessage, limits: Limits) {
    this.#request = request;
    const parser = parserFor(request, limits);
    parser.on("field", (name, text, { valueTruncated }) => {
      if (valueTruncated)
        this.fail(malformed(`The part "${name}" is larger than ${limits.maxFieldBytes} bytes.`));
      else this.#parts.push({ name, text });
    });
    parser.on("file", (name, content, { filename, mimeType }) => {
      content.on("limit", () =>
        this.fail(
          fileTooLarge(
            `The file "${name}" is larger than the limit of ${limits.maxFileBytes} bytes.`,
          ),
        ),
      );
      // The parser reports the same error.
      content.on("error", () => {});
      this.#parts.push({ name, content, filename, mimeType });
    });
    parser.on("filesLimit", () =>
      this.fail(tooManyFiles(`The request has more than the limit of ${limits.maxFiles} files.`)),
    );
    parser.on("fieldsLimit", () =>
      this.fail(
        malformed(`After "operations" and "map", each part must be a file with a filename.`),
      ),
    );
    parser.on("error", (cause: Error) =>
      this.fail(malformed(`The multipart body cannot be read: ${cause.message}.`)),
    );
    parser.on("close", () => this.#parts.close());
    request.on("close", () => {
      if (!request.complete)
        this.fail(malformed("The client left before the upload was complete."));
    });
    request.pipe(parser);
  }

  /** Aborts, with a GraphQLError, when the request turns out to be unacceptable. */
  get signal(): AbortSignal {
    return this.#failed.signal;
  }

  fail(error: GraphQLError): GraphQLError {
    this.#failed.abort(error);
    this.#parts.close();
    return this.signal.reason;
  }

  async json(name: string): Promise<unknown> {
    const part = await this.#next();
    if (part?.name !== name || !("text" in part))
      throw malformed(
        `The parts must be "operations", "map" and then the files; "${name}" is not in its place.`,
      );
    try {
      return parseJson(part.text);
    } catch (cause) {
      throw malformed(`The part "${name}" is not JSON: ${(cause as Error).message}`);
    }
  }

  async file(): Promise<FilePart | undefined> {
    const part = await this.#next();
    return part && "content" in part ? part : undefined;
  }

  /** Drops whatever has not been read. */
  discard(): void {
    const request = this.#request;
    request.unpipe().resume();
    if (request.complete) return;
    const timer = setTimeout(() => request.complete || request.destroy(), LINGER_MILLIS).unref();
    request.once("close", () => clearTimeout(timer));
  }

  async #next() {
    const part = await this.#parts.next();
    this.signal.throwIfAborted();
    return part.done ? undefined : part.value;
  }
}

function parserFor({ headers }: IncomingMessage, limits: Limits): busboy.Busboy {
  try {
    // Busboy objects to reaching a size, not to passing it.
    const sizes = { fileSize: limits.maxFileBytes + 1, fieldSize: limits.maxFieldBytes + 1 };
    return busboy({
      headers,
      defParamCharset: "utf8",
      limits: { fields: 2, files: limits.maxFiles, ...sizes },
    });
  } catch (cause) {
    throw malformed(`The multipart body cannot be read: ${(cause as Error).message}.`);
  }
}
