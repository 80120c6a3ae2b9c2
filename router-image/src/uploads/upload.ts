import { randomUUID } from "node:crypto";
import { addAbortSignal } from "node:stream";
import { isJsonObject, type JsonObject } from "../operations/json.ts";
import { cannotStream, fileMissing, malformed, tooManyFiles } from "./errors.ts";
import type { FilePart, FormReader } from "./form-reader.ts";

/**
 * One request with files. Each file travels through planning and execution as a placeholder string in the variables,
 * and is read from the client only when a subgraph request with that placeholder goes out.
 */
export class Upload {
  readonly params: JsonObject;
  /** The files in each variable. */
  readonly filesByVariable = new Map<string, Set<string>>();
  readonly #form: FormReader;
  readonly #prefix = `upload-${randomUUID()}:`;
  readonly #sent = new Set<string>();
  #order: ReadonlyMap<string, number> = new Map();

  private constructor(form: FormReader, params: JsonObject) {
    this.#form = form;
    this.params = params;
  }

  static async read(form: FormReader, maxFiles: number): Promise<Upload> {
    const params = await form.json("operations");
    if (!isJsonObject(params))
      throw malformed(`The part "operations" must be one request, as a JSON object.`);
    const map = await form.json("map");
    if (!isJsonObject(map)) throw malformed(`The part "map" must be a JSON object.`);
    const files = Object.entries(map);
    if (files.length > maxFiles)
      throw tooManyFiles(`The request has ${files.length} files, and the limit is ${maxFiles}.`);
    const upload = new Upload(form, params);
    for (const [file, paths] of files) {
      if (!Array.isArray(paths))
        throw malformed(`In "map", the file "${file}" needs a list of paths.`);
      for (const path of paths) upload.#place(file, String(path));
    }
    return upload;
  }

  /** `order` gives, for each file that the operation uses, the turn of the field that takes it. */
  expect(order: ReadonlyMap<string, number>): void {
    this.#order = order;
  }

  /** The multipart form of a subgraph request, or undefined if that has no file in it. */
  forward(request: object): { contentType: string; body: AsyncIterable<Buffer> } | undefined {
    const map = new Map<string, string[]>();
    const operations = this.#takePlaceholders(request, [], map);
    if (map.size === 0) return undefined;
    for (const file of map.keys()) {
      if (this.#sent.has(file))
        throw this.#form.fail(
          cannotStream(`The file "${file}" is needed by more than one subgraph request.`),
        );
      this.#sent.add(file);
    }
    const boundary = randomUUID();
    return {
      contentType: `multipart/form-data; boundary=${boundary}`,
      body: this.#body(boundary, operations, map),
    };
  }

  #place(file: string, path: string): void {
    const [root, ...steps] = path.split(".");
    const [variable] = steps;
    const last = steps.pop();
    const owner = steps.reduce(
      (value, step) => (has(value, step) ? value[step] : undefined),
      this.params.variables,
    );
    if (root !== "variables" || variable === undefined || last === undefined || !has(owner, last)) {
      throw malformed(`In "map", the path "${path}" leads to no value in the variables.`);
    }
    owner[last] = this.#prefix + file;
    this.filesByVariable.set(
      variable,
      (this.filesByVariable.get(variable) ?? new Set<string>()).add(file),
    );
  }

  #takePlaceholders(value: unknown, path: string[], map: Map<string, string[]>): unknown {
    if (typeof value === "string" && value.startsWith(this.#prefix)) {
      const file = value.slice(this.#prefix.length);
      map.set(file, [...(map.get(file) ?? []), path.join(".")]);
      return null;
    }
    if (Array.isArray(value))
      return value.map((item, index) =>
        this.#takePlaceholders(item, [...path, String(index)], map),
      );
    if (!isJsonObject(value)) return value;
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [
        key,
        this.#takePlaceholders(item, [...path, key], map),
      ]),
    );
  }

  async *#body(
    boundary: string,
    operations: unknown,
    map: ReadonlyMap<string, string[]>,
  ): AsyncIterable<Buffer> {
    const head = (name: string, more = "") =>
      `--${boundary}\r\nContent-Disposition: form-data; name="${quoted(name)}"${more}\r\n\r\n`;
    yield Buffer.from(
      `${head("operations")}${JSON.stringify(operations)}\r\n${head("map")}${JSON.stringify(Object.fromEntries(map))}\r\n`,
    );
    for (const wanted = new Set(map.keys()); wanted.size > 0; ) {
      const { name, filename, mimeType, content } = await this.#nextOf(wanted);
      wanted.delete(name);
      yield Buffer.from(
        head(name, `; filename="${quoted(filename ?? name)}"\r\nContent-Type: ${mimeType}`),
      );
      yield* addAbortSignal(this.#form.signal, content);
      this.#form.signal.throwIfAborted();
      yield Buffer.from("\r\n");
    }
    yield Buffer.from(`--${boundary}--\r\n`);
  }

  /** Passes over files that no field took, such as those of a skipped field. */
  async #nextOf(wanted: ReadonlySet<string>): Promise<FilePart> {
    const turn = Math.max(...[...wanted].map((file) => this.#order.get(file) ?? 0));
    for (let part = await this.#form.file(); part; part = await this.#form.file()) {
      if (wanted.has(part.name)) return part;
      if ((this.#order.get(part.name) ?? 0) > turn) {
        throw this.#form.fail(
          cannotStream(
            `The file "${part.name}" came too early. Send files in the order of the fields that take them.`,
          ),
        );
      }
      part.content.resume();
    }
    throw this.#form.fail(
      fileMissing(`The request ended without the file "${[...wanted].join('", "')}".`),
    );
  }
}

/** Only what JSON put there: no inherited property, and not a list's length. */
function has(value: unknown, key: string): value is JsonObject {
  return (
    typeof value === "object" &&
    value !== null &&
    Object.prototype.propertyIsEnumerable.call(value, key)
  );
}

/** As browsers escape names in a form, plus the backslash, which parsers read as an escape. */
function quoted(text: string): string {
  return text.replace(/["\\\r\n]/g, encodeURIComponent);
}
