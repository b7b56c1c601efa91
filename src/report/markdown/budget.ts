/**
 * Fits a document into a number of bytes. Each piece that can be shed is a step, and steps are
 * ranked by importance. The document holds as many of the first steps as fit, so nothing is ever
 * cut in the middle, and nothing is shown in place of something more important.
 */
import { bytesOf } from './syntax.js';

/** From the last to be shed to the first. */
const RANKS = [
  'footer',
  'first rows',
  'first blockers',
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

/** The remarks on what is left out take less than this, and go away with the last step. */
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

/** The document is composed many times while it is fitted; a piece is written at most once. */
export function once(write: () => string): () => string {
  let text: string | undefined;
  return () => {
    text ??= write();
    return text;
  };
}
