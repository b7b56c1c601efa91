import { type WorkLimit } from '../base/work-limits.js';
/** Ends a whole search at once. The message is the reason for the answer `unknown`. */
export declare class SearchLimitError extends Error {
}
/** The work of a whole comparison, of which each search takes a share. */
export declare class TotalBudget {
    /** The first limit that was passed, after which results may be missing. */
    exceeded: WorkLimit | undefined;
    private steps;
    private nextCheck;
    /** For validating given values, which takes time in proportion to their size. */
    static unlimited(): TotalBudget;
    get isExhausted(): boolean;
    /**
     * Pays in advance for work that no search counts in full. False if the steps are used up: the work
     * is then left out, and the comparison is incomplete.
     */
    affords(steps: number): boolean;
    spend(steps: number): void;
}
/** Work is counted in steps, not seconds, so that every machine gives the same answer. */
export declare class Budget {
    readonly total: TotalBudget;
    private steps;
    private left;
    /** Cheap work is charged to `total` only, and not to the limit of the current search. */
    constructor(total?: TotalBudget);
    refill(steps: number): void;
    /** Runs an attempt on some of the steps that are left. Undefined if it needs more. */
    within<T>(steps: number, attempt: (share: Budget) => T): T | undefined;
    spend(steps?: number): void;
    private take;
}
