import { heap, WORK_LIMITS, type WorkLimit, WorkLimitError } from '../base/work-limits.js';

/** Ends a whole search at once. The message is the reason for the answer `unknown`. */
export class SearchLimitError extends Error {}

/** Enough to decide an edit to one keyword. */
const STEPS_WHEN_EXHAUSTED = 2000;

const STEPS_BETWEEN_CHECKS = 200_000;

/** The work of a whole comparison, of which each search takes a share. */
export class TotalBudget {
  /** The first limit that was passed, after which results may be missing. */
  exceeded: WorkLimit | undefined;
  private steps = 0;
  private nextCheck = STEPS_BETWEEN_CHECKS;

  /** For validating given values, which takes time in proportion to their size. */
  static unlimited(): TotalBudget {
    return Object.assign(new TotalBudget(), { spend() {} });
  }

  get isExhausted(): boolean {
    return this.steps > WORK_LIMITS.steps;
  }

  /**
   * Pays in advance for work that no search counts in full. False if the steps are used up: the work
   * is then left out, and the comparison is incomplete.
   */
  affords(steps: number): boolean {
    if (steps > 0 && this.isExhausted) {
      this.exceeded ??= 'steps';
      return false;
    }
    this.spend(steps);
    return true;
  }

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps < this.nextCheck) return;
    this.nextCheck = this.steps + STEPS_BETWEEN_CHECKS;
    if (this.steps > 2 * WORK_LIMITS.steps) throw new WorkLimitError('steps');
    if (heap.isNearlyFull()) throw new WorkLimitError('memory');
  }
}

/** Work is counted in steps, not seconds, so that every machine gives the same answer. */
export class Budget {
  private steps = 0;
  private left = 0;

  /** Cheap work is charged to `total` only, and not to the limit of the current search. */
  constructor(readonly total = new TotalBudget()) {}

  refill(steps: number): void {
    const { total } = this;
    if (total.isExhausted) total.exceeded ??= 'steps';
    this.steps = total.isExhausted ? Math.min(steps, STEPS_WHEN_EXHAUSTED) : steps;
    this.left = this.steps;
  }

  /** Runs an attempt on some of the steps that are left. Undefined if it needs more. */
  within<T>(steps: number, attempt: (share: Budget) => T): T | undefined {
    const share = new Budget(this.total);
    share.refill(steps);
    try {
      return attempt(share);
    } catch (error) {
      if (error instanceof SearchLimitError) return undefined;
      throw error;
    } finally {
      // `share` has already spent them on the total.
      this.take(share.steps - share.left);
    }
  }

  spend(steps = 1): void {
    this.total.spend(steps);
    this.take(steps);
  }

  private take(steps: number): void {
    this.left -= steps;
    if (this.left < 0)
      throw new SearchLimitError(`the search ran past its limit of ${this.steps} steps`);
  }
}
