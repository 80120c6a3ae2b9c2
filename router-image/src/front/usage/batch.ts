import type { Caller } from "./caller.ts";
import type { Signature } from "./signature.ts";

/** In characters, as an estimate of memory. */
const ROOM = 1_000_000;
/** Further room, only for operations that use something which no other has used. */
const RESERVE = 1_000_000;
const LONGEST_DOCUMENT = 100_000;
const OVERHEAD = 100;
const DETAILED_CALLERS = 20;
const NAMED_CALLERS = 40;
const FOLDED_CALLERS = 8;

interface Hits extends Caller {
  count: number;
  last: number;
}

type Tally = Map<string, Hits>;

/**
 * The calls of one stretch of time, in bounded memory. An operation that finds no room is counted
 * under each coordinate that it uses. The schema bounds those, so no flood can hide a use.
 */
export class Batch {
  readonly #operations = new Map<string, { signature: Signature; tally: Tally }>();
  readonly #folded = new Map<string, Tally>();
  readonly #covered = new Set<string>();
  #size = 0;

  get isEmpty(): boolean {
    return this.#operations.size === 0 && this.#folded.size === 0;
  }

  add(signature: Signature, caller: Caller, now: number): void {
    const tally = this.#operations.get(signature.document)?.tally ?? this.#admit(signature);
    if (tally) {
      const detailed = tally.size === 0 || (tally.size < DETAILED_CALLERS && this.#size < ROOM);
      this.#count(tally, caller, now, detailed, NAMED_CALLERS);
      return;
    }
    for (const coordinate of signature.coordinates) {
      const folded = this.#folded.get(coordinate) ?? new Map();
      this.#folded.set(coordinate, folded);
      this.#count(folded, caller, now, false, FOLDED_CALLERS);
    }
  }

  toJson(sequence: number): string {
    return JSON.stringify({
      sequence,
      operations: [...this.#operations.values()].map(({ signature, tally }) => ({
        ...signature,
        callers: [...tally.values()],
      })),
      folded: [...this.#folded].map(([coordinate, tally]) => ({
        coordinate,
        callers: [...tally.values()],
      })),
    });
  }

  #admit(signature: Signature): Tally | undefined {
    const { document, coordinates } = signature;
    const novel = coordinates.some((coordinate) => !this.#covered.has(coordinate));
    if (document.length > LONGEST_DOCUMENT || this.#size >= ROOM + (novel ? RESERVE : 0)) {
      return undefined;
    }
    this.#size += OVERHEAD + document.length;
    for (const coordinate of coordinates) {
      this.#covered.add(coordinate);
      this.#size += coordinate.length;
    }
    const tally: Tally = new Map();
    this.#operations.set(document, { signature, tally });
    return tally;
  }

  /** Without room, a new caller loses first its page and version, then its name. */
  #count(tally: Tally, caller: Caller, now: number, detailed: boolean, names: number): void {
    let hits = tally.get(keyOf(caller));
    if (!hits) {
      let kept = detailed ? caller : { client: caller.client, version: "", page: "" };
      if (tally.size >= names && !tally.has(keyOf(kept))) kept = { ...kept, client: "(others)" };
      hits = tally.get(keyOf(kept)) ?? this.#open(tally, kept);
    }
    hits.count++;
    hits.last = now;
  }

  #open(tally: Tally, caller: Caller): Hits {
    // The copy lets go of the whole header, which a slice of it would keep alive.
    const hits = { ...structuredClone(caller), count: 0, last: 0 };
    const key = keyOf(hits);
    tally.set(key, hits);
    this.#size += OVERHEAD + key.length;
    return hits;
  }
}

function keyOf({ client, version, page }: Caller): string {
  return `${client}\n${version}\n${page}`;
}
