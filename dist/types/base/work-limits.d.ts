/**
 * Bounds on comparing one API, so that no spec exhausts time or memory. They are counts and not
 * seconds, so every machine gives the same answer. See docs/input.md.
 */
export declare const WORK_LIMITS: {
    /**
     * Solver steps in one direction. Past this each search gets few steps; at twice this the
     * comparison stops.
     */
    readonly steps: 100000000;
    /** Pairs of an old and a new schema that differ, in one direction. */
    readonly pairs: 100000;
    /** Pairs that one test of equality remembers. Any further pair counts as different. */
    readonly equalityPairs: 600000;
    /** Schemas passed on the way from changes up to their messages, in one direction. */
    readonly traced: 30000000;
    /** Each change counts once for each message that it affects. */
    readonly uses: 2000000;
    /** The same count, of what a report lists. */
    readonly reportedUses: 750000;
};
export type WorkLimit = 'steps' | 'pairs' | 'traced' | 'uses' | 'memory';
/** Ends a comparison. What it has recorded so far is reported, and marked as incomplete. */
export declare class WorkLimitError extends Error {
    readonly limit: WorkLimit;
    constructor(limit: WorkLimit);
}
/** A last resort for a heap that is too small for the counts. Only Node can tell: see `watchHeap`. */
export declare const heap: {
    isNearlyFull: () => boolean;
};
