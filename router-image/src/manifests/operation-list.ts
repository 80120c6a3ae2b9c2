import { parse } from "graphql";
import { LRUCache } from "lru-cache";
import { remember } from "../remember.ts";
import { canonical, type ListedOperation } from "./manifest.ts";

/** The operations of all manifests at one moment. */
export class OperationList {
  readonly #byId = new Map<string, Map<string | undefined, ListedOperation>>();
  readonly #canonical = new Set<string>();
  readonly #verdicts = new LRUCache<string, boolean>({
    max: 1000,
    maxSize: 8_000_000,
    sizeCalculation: (_, text) => text.length + 1,
  });
  #longest = 0;

  /** Returns false, and keeps the first, if the id already names a different operation for this client. */
  add(operation: ListedOperation): boolean {
    const byClient = this.#byId.get(operation.id) ?? new Map<string | undefined, ListedOperation>();
    const earlier = byClient.get(operation.clientName);
    if (earlier) return earlier.canonical === operation.canonical;
    this.#byId.set(operation.id, byClient.set(operation.clientName, operation));
    this.#canonical.add(operation.canonical);
    this.#longest = Math.max(this.#longest, operation.canonical.length);
    return true;
  }

  body(id: string, clientName: string | undefined): string | undefined {
    const byClient = this.#byId.get(id);
    return (byClient?.get(clientName) ?? byClient?.get(undefined))?.body;
  }

  /** Whether this text is listed, for any client. */
  includes(text: string): boolean {
    return remember<string, boolean>(this.#verdicts, text, () => this.#matches(text));
  }

  #matches(text: string): boolean {
    try {
      // No listed operation has more tokens than characters, so a huge document is turned away early.
      return this.#canonical.has(
        canonical(parse(text, { noLocation: true, maxTokens: this.#longest + 10 })),
      );
    } catch {
      return false;
    }
  }
}
