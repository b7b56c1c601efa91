/**
 * Bounds on comparing one API, so that no spec exhausts time or memory. They are counts and not
 * seconds, so every machine gives the same answer. See docs/formats.md.
 */
export const WORK_LIMITS = {
  /**
   * Solver steps in one direction. Past this each search gets few steps; at twice this the
   * comparison stops.
   */
  steps: 100_000_000,
  /** Pairs of an old and a new schema that differ, in one direction. */
  pairs: 100_000,
  /** Pairs that one test of equality remembers. Any further pair counts as different. */
  equalityPairs: 600_000,
  /**
   * Schemas passed on the way from changes up to their messages, in one direction. Safe changes
   * have a count of their own, past which each gets only its nearest message.
   */
  traced: 30_000_000,
  /** Each change that is not safe counts once for each message that it affects. */
  uses: 2_000_000,
  /** The same count, of what a report lists. */
  reportedUses: 750_000,
  /**
   * Example queries times the width of the GraphQL schema, to which checking one is proportional.
   * Further changes are reported without an example.
   */
  queryChecks: 1_000_000,
  /**
   * Members of a long list, such as headers, counted again for each operation that shares the
   * list. Past this, further operations are skipped (see `enterList`). The comparison stops only
   * once the count for `uses` has passed this number too.
   */
  members: 100_000,
  /** Rounds in which `deprecations` tries removals. Each is a check of the whole spec. */
  removalRounds: 100,
  /** Small specs get more rounds, until these have read so many keys in all. */
  removalKeys: 500_000,
} as const;

/** Hardly any list in a real spec is longer, be it of headers, servers or variants. */
export const USUAL_LENGTH = 50;

/**
 * How many of a list's members count towards a limit. The first few do not count, so that only
 * a long list can reach the limit, however many operations a spec has.
 */
export function pastUsualLength(length: number): number {
  return Math.max(0, length - USUAL_LENGTH);
}

/** How many uses of a change are found and listed when there are too many for all. */
export const NEAREST_USES = 10;

/**
 * How many uses of a safe change are worth finding, when so many were found already. Changes times
 * operations can be far more than the size of a spec, and than a report has room for.
 */
export function mostSafeUses(found: number): number {
  const { reportedUses } = WORK_LIMITS;
  return found <= reportedUses ? Infinity : found <= 2 * reportedUses ? NEAREST_USES : 1;
}

export type WorkLimit = 'steps' | 'pairs' | 'traced' | 'uses' | 'members' | 'memory';

/** Ends a comparison. What it has recorded so far is reported, and marked as incomplete. */
export class WorkLimitError extends Error {
  constructor(readonly limit: WorkLimit) {
    super(`the comparison passed its limit on ${limit}`);
  }
}

/** A last resort for a heap that is too small for the counts. Only Node can tell: see `watchHeap`. */
export const heap = { isNearlyFull: (): boolean => false };
