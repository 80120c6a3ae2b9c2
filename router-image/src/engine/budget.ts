/** An amount that may be spent, such as steps of planning or bytes of answers. */
export class Budget {
  spent = 0;
  readonly #limit: number;
  readonly #exceeded: () => Error;

  constructor(limit: number, exceeded: () => Error) {
    this.#limit = limit;
    this.#exceeded = exceeded;
  }

  /** Throws once more than the limit has been spent. */
  spend(amount: number): void {
    this.spent += amount;
    if (this.spent > this.#limit) throw this.#exceeded();
  }
}

/** How many characters of a request count as one step of planning. */
export const CHARACTERS_PER_STEP = 20;
