const CANDIDATES_PER_PLACE = 20;

/** Keeps the most frequent keys of a stream, in bounded memory, however many rare keys pass. */
export class Busiest {
  readonly #places: number;
  readonly #onEvict: (key: string) => void;
  readonly #members = new Map<string, number>();
  readonly #candidates = new Map<string, number>();

  constructor(places: number, onEvict: (key: string) => void) {
    this.#places = places;
    this.#onEvict = onEvict;
  }

  /** Counts one sighting, and tells whether the key is now a member. */
  see(key: string): boolean {
    const hits = this.#members.get(key);
    if (hits !== undefined || this.#members.size < this.#places) {
      this.#members.set(key, (hits ?? 0) + 1);
      return true;
    }
    const sightings = (this.#candidates.get(key) ?? 0) + 1;
    const [quietest, fewest] = [...this.#members].reduce((a, b) => (b[1] < a[1] ? b : a));
    // An evicted key loses its counters, so it takes a clear lead to displace one.
    if (sightings < 2 * fewest) {
      this.#candidates.set(key, sightings);
      if (this.#candidates.size > this.#places * CANDIDATES_PER_PLACE) this.#thinCandidates();
      return false;
    }
    this.#members.delete(quietest);
    this.#onEvict(quietest);
    this.#candidates.delete(key);
    this.#members.set(key, sightings);
    return true;
  }

  /** The step of the Misra-Gries summary: every candidate loses one sighting. */
  #thinCandidates(): void {
    for (const [key, sightings] of this.#candidates) {
      if (sightings === 1) this.#candidates.delete(key);
      else this.#candidates.set(key, sightings - 1);
    }
  }
}
