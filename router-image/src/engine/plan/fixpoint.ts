/**
 * Finds the least costs of goals that depend on each other, also in circles: a key may need a field
 * that needs that key. A goal that is met again while it is being worked out counts with the best
 * cost known so far, and the work is repeated until no cost falls.
 */
export class Fixpoint {
  readonly #final = new Map<string, number>();
  readonly #best = new Map<string, number>();
  readonly #open = new Set<string>();
  readonly #seen = new Set<string>();
  #isCircular = false;
  #hasFallen = false;

  /** `compute` must not give more when the costs that it asks for fall. */
  solve(goal: string, compute: () => number): number {
    const final = this.#final.get(goal);
    if (final !== undefined) return final;
    if (this.#open.size > 0) return this.#improve(goal, compute);

    let cost: number;
    do {
      this.#seen.clear();
      this.#isCircular = false;
      this.#hasFallen = false;
      cost = this.#improve(goal, compute);
    } while (this.#isCircular && this.#hasFallen);
    for (const each of this.#seen) this.#final.set(each, this.#costOf(each));
    this.#best.clear();
    return cost;
  }

  #improve(goal: string, compute: () => number): number {
    if (this.#seen.has(goal)) {
      this.#isCircular ||= this.#open.has(goal);
      return this.#costOf(goal);
    }
    this.#seen.add(goal);
    this.#open.add(goal);
    const cost = compute();
    this.#open.delete(goal);
    if (cost < this.#costOf(goal)) {
      this.#best.set(goal, cost);
      this.#hasFallen = true;
    }
    return this.#costOf(goal);
  }

  #costOf(goal: string): number {
    return this.#best.get(goal) ?? Number.POSITIVE_INFINITY;
  }
}
