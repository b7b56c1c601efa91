/**
 * Fits a document into a size limit. Each optional piece, such as a change's line or its details,
 * registers a step with a rank. A binary search finds how many steps fit in rank order, so nothing
 * is cut in the middle, and nothing is shown instead of something more important.
 */
import { bytesOf } from './syntax.js';

/** Most important first. */
const RANKS = [
  'footer',
  'first rows',
  'first blockers',
  'accepting',
  'blocker lines',
  'first lines',
  'rows',
  'blocker details',
  'blocker repeats',
  'warning lines',
  'accepted lines',
  'notes',
  'safe lines',
  'warning details',
  'prose lines',
  'repeats',
] as const;

export type Rank = (typeof RANKS)[number];

/** Says whether its piece is in the document that is being composed. */
export type BudgetStep = () => boolean;

/** An upper bound on the "Left out to fit" remarks, which disappear once everything is included. */
const REMARK_BYTES = 2000;

export class SizeBudget {
  private readonly counts = new Map<Rank, number>();
  /** How many steps of each rank are taken. */
  private readonly taken = new Map<Rank, number>();

  step(rank: Rank): BudgetStep {
    const index = this.count(rank);
    this.counts.set(rank, index + 1);
    return () => index < (this.taken.get(rank) ?? 0);
  }

  /** Gives each piece a step, and returns a function for those that are in the document. */
  list<T>(pieces: readonly T[], rankAt: (index: number) => Rank): () => T[] {
    const steps = pieces.map((_, index) => this.step(rankAt(index)));
    return () => pieces.filter((_, index) => steps[index]?.());
  }

  count(rank: Rank): number {
    return this.counts.get(rank) ?? 0;
  }

  /** The document with no step taken is returned even if it is too long. */
  fit(compose: () => string, maxBytes = Infinity): string {
    const total = RANKS.reduce((sum, rank) => sum + this.count(rank), 0);
    const composeWith = (steps: number): string => {
      this.take(steps);
      return compose();
    };
    const sizeWith = (steps: number): number => bytesOf(composeWith(steps));
    if (maxBytes === Infinity) return composeWith(total);
    // Doubling first keeps the work near the size of the result, however long the report is.
    let tooMany = Math.min(64, total);
    while (tooMany < total && sizeWith(tooMany) <= maxBytes + REMARK_BYTES) {
      tooMany = Math.min(2 * tooMany, total);
    }
    if (tooMany === total && sizeWith(total) <= maxBytes) return compose();
    let enough = 0;
    while (tooMany - enough > 1) {
      const middle = Math.floor((enough + tooMany) / 2);
      if (sizeWith(middle) <= maxBytes) enough = middle;
      else tooMany = middle;
    }
    return composeWith(enough);
  }

  private take(steps: number): void {
    let left = steps;
    for (const rank of RANKS) {
      this.taken.set(rank, left);
      left -= this.count(rank);
    }
  }
}
