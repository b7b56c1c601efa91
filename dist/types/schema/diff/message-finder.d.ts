/**
 * Finds the messages that lead to a pair. Findings times messages can be far more than the size of
 * a spec, so this also keeps the counts, and past a limit finds only the nearest.
 */
import type { TotalBudget } from '../budget.js';
import type { SchemaFinding } from './finding.js';
import { type RootPath } from './nearest-roots.js';
import type { Edge, SchemaPair } from './pair.js';
export interface MessagePath {
    readonly message: number;
    readonly path: string;
}
/** A pair, and the shortest way from it down to the finding. */
export interface PathNode extends RootPath {
    readonly edge?: Edge;
    readonly below?: PathNode;
}
/** The roots of a finding, how many of their messages to list, and what those count towards. */
export interface MessageReach {
    readonly roots: readonly RootPath[];
    readonly most: number;
    readonly account: 'uses' | 'safeUses';
}
export declare class MessageFinder {
    private readonly pairs;
    private readonly total;
    /** By pair index: the number of the last walk that reached the pair. */
    private readonly visitedIn;
    private walks;
    private readonly work;
    private readonly messageCount;
    /** How many messages are found for a finding that is not safe. */
    private readonly mostUses;
    private readonly nearest;
    private readonly forks;
    private safeWalk;
    private cachedWalk;
    constructor(pairs: readonly SchemaPair[], total: TotalBudget);
    /** Whether no more findings are to be traced. The comparison is then incomplete. */
    stopsAtLimit(): boolean;
    reachOf(roots: readonly RootPath[]): MessageReach;
    /** It uses up no limit: once the report is full, only as many messages are found as will be listed. */
    reachOfSafe(pair: SchemaPair, finding: SchemaFinding): MessageReach;
    /** `last` ends each path. */
    list({ roots, most, account }: MessageReach, last: string): {
        paths: MessagePath[];
        hasMorePaths: boolean;
    };
    /** The properties of one schema share the walk from there. */
    private rootsThroughFork;
    private nearestTo;
    /**
     * The roots that lead to this pair, nearest first. Most findings of a pair share one cached walk.
     */
    rootsOf(pair: SchemaPair, finding: SchemaFinding, passesGuard?: (edge: Edge, pathNode: PathNode) => boolean, deadEnds?: ReadonlySet<Edge>): PathNode[];
    /** Ends when it has found `most` messages. */
    private walk;
}
