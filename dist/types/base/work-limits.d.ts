/**
 * Bounds on comparing one API, so that no spec exhausts time or memory. They are counts and not
 * seconds, so every machine gives the same answer. See docs/formats.md.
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
    /**
     * Schemas passed on the way from changes up to their messages, in one direction. Safe changes
     * have a count of their own, past which each gets only its nearest message.
     */
    readonly traced: 30000000;
    /** Each change that is not safe counts once for each message that it affects. */
    readonly uses: 2000000;
    /** The same count, of what a report lists. */
    readonly reportedUses: 750000;
    /**
     * Example queries times the width of the GraphQL schema, to which checking one is proportional.
     * Further changes are reported without an example.
     */
    readonly queryChecks: 1000000;
    /**
     * Members of a long list, such as headers, counted again for each operation that shares the
     * list. Past this, further operations are skipped (see `enterList`). The comparison stops only
     * once the count for `uses` has passed this number too.
     */
    readonly members: 100000;
    /** Rounds in which `deprecations` tries removals. Each is a check of the whole spec. */
    readonly removalRounds: 100;
    /** Small specs get more rounds, until these have read so many keys in all. */
    readonly removalKeys: 500000;
};
/** Hardly any list in a real spec is longer, be it of headers, servers or variants. */
export declare const USUAL_LENGTH = 50;
/**
 * How many of a list's members count towards a limit. The first few do not count, so that only
 * a long list can reach the limit, however many operations a spec has.
 */
export declare function pastUsualLength(length: number): number;
/** How many uses of a change are found and listed when there are too many for all. */
export declare const NEAREST_USES = 10;
/**
 * How many uses of a safe change are worth finding, when so many were found already. Changes times
 * operations can be far more than the size of a spec, and than a report has room for.
 */
export declare function mostSafeUses(found: number): number;
export type WorkLimit = 'steps' | 'pairs' | 'traced' | 'uses' | 'members' | 'memory';
/** Ends a comparison. What it has recorded so far is reported, and marked as incomplete. */
export declare class WorkLimitError extends Error {
    readonly limit: WorkLimit;
    constructor(limit: WorkLimit);
}
/** A last resort for a heap that is too small for the counts. Only Node can tell: see `watchHeap`. */
export declare const heap: {
    isNearlyFull: () => boolean;
};
