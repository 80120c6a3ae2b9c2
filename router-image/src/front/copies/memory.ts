import { LRUCache } from "lru-cache";
import { endToEnd } from "../../outbound/hop-by-hop.ts";
import { MARKS } from "../origin.ts";
import type { ValidRequest } from "../traffic/exchange.ts";
import type { Repeatable } from "../traffic/peer.ts";
import type { Traffic } from "../traffic/traffic-file.ts";
import { credentialsTest } from "./credentials.ts";

const MAX_BYTES = 8 * 1024 * 1024;
const MAX_QUERIES = 2048;
const MAX_QUERY_BYTES = 64 * 1024;
const QUERIES_PER_OPERATION = 8;
const QUERIES_PER_VARIANT = 3;
/** Of a busier operation, a sample is enough. */
const READS_PER_SECOND = 200;
/** What looks like an enum value or a switch, and so may choose a path through a resolver. */
const CONSTANTS = /\b(?:[A-Z][A-Z_]+|true|false|null)\b/g;

/** A client's query, kept so that it can be sent again. */
export interface Remembered {
  operationKey: string;
  /** The document is parsed again when it is needed, since its tree is many times the size. */
  document: string;
  operationName: string | undefined;
  request: Repeatable;
  /** Those that this release called for it. */
  subgraphs: string[];
  askedAt: number;
  hasCredentials: boolean;
  /** The request without its headers. */
  content: string;
  variant: string;
  bytes: number;
}

/** A few recent queries for each operation. They are never logged, and never leave the process but as a replay. */
export class Memory {
  readonly #settings: () => Traffic["remember"];
  readonly #hasCredentials: (request: Repeatable) => boolean;
  /** By operation, the oldest first. */
  readonly #queries = new LRUCache<string, Remembered[]>({
    maxSize: MAX_BYTES,
    sizeCalculation: (queries) => queries.reduce((sum, { bytes }) => sum + bytes, 0),
  });
  /** By operation, in the current second. */
  readonly #reads = new Map<string, number>();
  #second = 0;

  constructor(settings: () => Traffic["remember"], engineConfig: unknown) {
    this.#settings = settings;
    this.#hasCredentials = credentialsTest(engineConfig);
  }

  add(valid: ValidRequest, subgraphs: Iterable<string>, askedAt: number): void {
    const { key } = valid.operation;
    const query = this.#settings() && this.#samples(key) && this.capture(valid, subgraphs, askedAt);
    if (query) this.#queries.set(key, withNewest(this.#queries.get(key) ?? [], query));
  }

  /** Undefined if it may not be kept. */
  capture(valid: ValidRequest, subgraphs: Iterable<string>, askedAt: number) {
    const { method, search, headers, body } = valid.repeatable();
    const hasCredentials = this.#hasCredentials({ method, search, headers, body });
    if (!this.mayKeep({ askedAt, hasCredentials })) return undefined;
    const { key, node } = valid.operation;
    const document = node.loc?.source.body ?? "";
    const headerBytes = Object.entries(headers).join().length;
    const bytes = 2 * (search.length + (body?.length ?? 0)) + document.length + headerBytes;
    if (bytes > MAX_QUERY_BYTES) return undefined;
    const content = search + (typeof body === "string" ? body : (body?.toString("latin1") ?? ""));
    const query: Remembered = {
      operationKey: key,
      document,
      operationName: node.name?.value,
      request: {
        method,
        search,
        headers: endToEnd(headers, ...MARKS, "traceparent", "tracestate"),
        // A buffer from a socket is a view of a larger one.
        body: typeof body === "object" ? Buffer.from(Uint8Array.from(body).buffer) : body,
      },
      subgraphs: [...subgraphs],
      askedAt,
      hasCredentials,
      content,
      variant: [...new Set(`${document} ${content}`.match(CONSTANTS))].join(),
      bytes: Math.max(bytes, MAX_BYTES / MAX_QUERIES),
    };
    return query;
  }

  mayKeep({ askedAt, hasCredentials }: Pick<Remembered, "askedAt" | "hasCredentials">): boolean {
    const settings = this.#settings();
    if (!settings || (hasCredentials && !settings.withCredentials)) return false;
    return Date.now() - askedAt <= settings.maxAgeSeconds * 1000;
  }

  /** Forgets what is too old, or no longer allowed, and returns the rest. */
  recall(): Remembered[] {
    for (const key of [...this.#queries.rkeys()]) this.#keepOnly(key, (each) => this.mayKeep(each));
    return [...this.#queries.values()].flat();
  }

  forget(query: Remembered): void {
    this.#keepOnly(query.operationKey, (each) => each !== query);
  }

  #samples(key: string): boolean {
    const second = Math.floor(performance.now() / 1000);
    if (second !== this.#second) this.#reads.clear();
    this.#second = second;
    const reads = (this.#reads.get(key) ?? 0) + 1;
    this.#reads.set(key, reads);
    return reads <= READS_PER_SECOND;
  }

  #keepOnly(key: string, keeps: (query: Remembered) => boolean): void {
    const all = this.#queries.peek(key) ?? [];
    const kept = all.filter(keeps);
    if (kept.length === 0) this.#queries.delete(key);
    else if (kept.length < all.length) this.#queries.set(key, kept);
  }
}

/** Room is made among the commonest variant, so that a rare argument value stays. */
function withNewest(queries: Remembered[], query: Remembered): Remembered[] {
  const same = queries.find(({ content }) => content === query.content);
  if (same && same.askedAt >= query.askedAt) return queries;
  const all = [...queries.filter((each) => each !== same), query];
  const variants = [...Map.groupBy(all, ({ variant }) => variant).values()];
  const commonest = variants.reduce((a, b) => (b.length > a.length ? b : a));
  const isFull = commonest.length > QUERIES_PER_VARIANT || all.length > QUERIES_PER_OPERATION;
  return isFull ? all.filter((each) => each !== commonest[0]) : all;
}
