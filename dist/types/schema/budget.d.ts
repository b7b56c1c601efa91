/** Ends a whole search at once. The message is the reason for the answer `unknown`. */
export declare class SearchLimitError extends Error {
}
/** Work is counted in steps, not seconds, so that every machine gives the same answer. */
export declare class Budget {
    private steps;
    private left;
    refill(steps: number): void;
    /** Runs an attempt on some of the steps that are left. Undefined if it needs more. */
    within<T>(steps: number, attempt: (share: Budget) => T): T | undefined;
    spend(steps?: number): void;
}
