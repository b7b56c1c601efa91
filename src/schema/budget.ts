import { WORK_LIMITS } from '../base/limits.js';

/** Ends a whole search at once. The message is the reason for the answer `unknown`. */
export class SearchLimitError extends Error {}

/** Enough to decide an edit to one keyword. */
const STEPS_WHEN_EXHAUSTED = 2000;

/** The work of a whole comparison, of which each search takes a share. */
export class TotalBudget {
  steps = 0;
  /** What there were too many of, once one of `WORK_LIMITS` is passed. */
  exceeded: keyof typeof WORK_LIMITS | undefined;
}

/** Work is counted in steps, not seconds, so that every machine gives the same answer. */
export class Budget {
  private steps = 0;
  private left = 0;

  constructor(private readonly total = new TotalBudget()) {}

  refill(steps: number): void {
    const { total } = this;
    total.steps += this.steps - this.left;
    const isExhausted = total.steps > WORK_LIMITS.steps;
    if (isExhausted) total.exceeded ??= 'steps';
    this.steps = isExhausted ? Math.min(steps, STEPS_WHEN_EXHAUSTED) : steps;
    this.left = this.steps;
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
