import { setTimeout as sleep } from "node:timers/promises";
import { type DocumentNode, GraphQLError, type GraphQLSchema, parse } from "graphql";
import { boundedDocumentCache } from "../../operations/document-cache.ts";
import { type Operation, operationOf } from "../../operations/operation.ts";
import { checkSyntaxLimits } from "../../operations/syntax.ts";
import { boundedValidation } from "../../operations/validation.ts";

const MAX_TOKENS = 30_000;
const MAX_NESTING = 200;
const MAX_CACHED_BYTES = 24 * 1024 * 1024;
/** A longer document waits for its turn. */
const SHORT_CHARACTERS = 2000;
const MAX_WAITING = 64;

/** Why there is no operation: no engine should run it, or reading it is past a limit. */
export type Unread = "invalid" | "costly";

/** Parses and validates documents, so that a costly one leaves time for other clients. */
export class Documents {
  readonly #schema: GraphQLSchema;
  readonly #preparations: readonly ((operation: Operation) => unknown)[];
  readonly #cache = boundedDocumentCache(undefined, MAX_CACHED_BYTES);
  readonly #prepared = new WeakSet<Operation>();
  readonly #validate = boundedValidation({
    max_recursive_selections: 0,
    introspection_max_depth: false,
  });
  #queue: Promise<unknown> = Promise.resolve();
  #waiting = 0;

  /** Each of `preparations` works something out once for each operation, and remembers it. */
  constructor(schema: GraphQLSchema, preparations: readonly ((operation: Operation) => unknown)[]) {
    this.#schema = schema;
    this.#preparations = preparations;
  }

  operation(text: string, name: string | undefined): Operation | Promise<Operation | Unread> {
    const document = this.#cache.get(text);
    const known = document && operationOf(document, name);
    if (known && this.#prepared.has(known)) return known;
    if (text.length <= SHORT_CHARACTERS) return this.#read(text, name, async (work) => work());
    if (this.#waiting >= MAX_WAITING) return Promise.resolve("costly");
    this.#waiting++;
    const read = this.#queue.then(() => this.#read(text, name, withPause));
    this.#queue = read.then(() => this.#waiting--);
    return read;
  }

  async #read(text: string, name: string | undefined, run: typeof withPause) {
    try {
      const document = this.#cache.get(text) ?? (await this.#validDocument(text, run));
      if (typeof document === "string") return document;
      const operation = operationOf(document, name);
      if (!operation) return "invalid";
      if (!this.#prepared.has(operation))
        for (const prepare of this.#preparations) await run(() => prepare(operation));
      this.#prepared.add(operation);
      return operation;
    } catch (error) {
      const isSyntax = error instanceof GraphQLError && error.message.startsWith("Syntax Error");
      return isSyntax ? "invalid" : "costly";
    }
  }

  async #validDocument(text: string, run: typeof withPause): Promise<DocumentNode | Unread> {
    const document = await run(() => {
      checkSyntaxLimits(text, MAX_TOKENS, MAX_NESTING);
      return parse(text);
    });
    const [error] = await run(() => this.#validate(this.#schema, document));
    if (error)
      return error.extensions.code === "MAX_RECURSIVE_SELECTIONS_EXCEEDED" ? "costly" : "invalid";
    this.#cache.set(text, document);
    return document;
  }
}

/** Afterwards, others get as much time as the work took. */
async function withPause<T>(work: () => T): Promise<T> {
  const began = performance.now();
  try {
    return work();
  } finally {
    await sleep(performance.now() - began);
  }
}
