/** Ends a whole search at once. The message is the reason for the answer `unknown`. */
export class SearchLimitError extends Error {}

/** Work is counted in steps, not seconds, so that every machine gives the same answer. */
export class Budget {
  private steps = 0;
  private left = 0;

  refill(steps: number): void {
    this.steps = steps;
    this.left = steps;
  }

  spend(steps = 1): void {
    this.left -= steps;
    if (this.left < 0)
      throw new SearchLimitError(`the search ran past its limit of ${this.steps} steps`);
  }
}
