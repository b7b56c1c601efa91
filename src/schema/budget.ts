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

  /** Runs an attempt on some of the steps that are left. Undefined if it needs more. */
  within<T>(steps: number, attempt: (share: Budget) => T): T | undefined {
    const share = new Budget();
    share.refill(steps);
    try {
      return attempt(share);
    } catch (error) {
      if (error instanceof SearchLimitError) return undefined;
      throw error;
    } finally {
      this.spend(steps - share.left);
    }
  }

  spend(steps = 1): void {
    this.left -= steps;
    if (this.left < 0)
      throw new SearchLimitError(`the search ran past its limit of ${this.steps} steps`);
  }
}
