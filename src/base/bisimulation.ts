/**
 * Grades how much two nodes of possibly cyclic graphs differ, such as two recursive schemas. This
 * is a bisimulation: each reachable pair is inspected once, without recursion, and its grade is
 * then propagated to the pairs that depend on it. A cycle with no difference on it has grade 0.
 */

import { heap, WORK_LIMITS, WorkLimitError } from './work-limits.js';

const PAIRS_BETWEEN_CHECKS = 20_000;

/** Declares that the pair being inspected depends on the pair `a`, `b`. */
type Link<T> = (a: T, b: T) => void;

interface Grading<T> {
  /** The grade of things that plainly differ. A pair gets it, uninspected, once there are too many. */
  readonly worst: number;
  identity(thing: T): unknown;
  /**
   * A cheap check that a pair and everything it depends on are equal. Not repeated once it fails.
   */
  isPlainlyAlike?(a: T, b: T): boolean;
  /** The pair's own grade, 0 for no difference. Calls `link` for each pair that it depends on. */
  inspect(a: T, b: T, link: Link<T>): number;
}

interface GradedPair<T> {
  readonly a: T;
  readonly b: T;
  /** The identity of `b`. */
  readonly partner: unknown;
  grade: number;
  isFinal: boolean;
  parents: Parents<T> | undefined;
  /** Further pairs with the same `a`. Most nodes are in only one pair, so this is made lazily. */
  others?: Map<unknown, GradedPair<T>>;
}

interface Parents<T> {
  readonly parent: GradedPair<T>;
  readonly next: Parents<T> | undefined;
}

export class PairGrades<T> {
  /** How many pairs have been looked at. */
  size = 0;
  private readonly entries = new Map<unknown, GradedPair<T>>();
  private readonly pending: GradedPair<T>[] = [];
  private current: GradedPair<T> | undefined = undefined;

  constructor(private readonly grading: Grading<T>) {}

  /** The highest grade of any pair that these two lead to. */
  grade(a: T, b: T): number {
    const root = this.entry(a, b);
    if (!root) return 0;
    if (!root.isFinal) this.propagateGrades();
    return root.grade;
  }

  private propagateGrades(): void {
    const { pending } = this;
    const raised: GradedPair<T>[] = [];
    for (let index = 0; index < pending.length; index++) {
      const entry = pending[index] as GradedPair<T>;
      this.current = entry;
      const own = this.grading.inspect(entry.a, entry.b, this.link);
      if (own > entry.grade) entry.grade = own;
      if (entry.grade > 0) raised.push(entry);
    }
    for (let entry = raised.pop(); entry; entry = raised.pop()) {
      for (let edge = entry.parents; edge; edge = edge.next) {
        if (edge.parent.grade >= entry.grade) continue;
        edge.parent.grade = entry.grade;
        raised.push(edge.parent);
      }
    }
    for (let entry = pending.pop(); entry; entry = pending.pop()) {
      entry.isFinal = true;
      entry.parents = undefined;
    }
  }

  private readonly link: Link<T> = (a, b) => {
    const parent = this.current as GradedPair<T>;
    const child = this.entry(a, b);
    if (!child) return;
    if (!child.isFinal) child.parents = { parent, next: child.parents };
    else if (child.grade > parent.grade) parent.grade = child.grade;
  };

  /** Finds or creates the pair's entry. Undefined if the cheap check shows it to be equal. */
  private entry(a: T, b: T): GradedPair<T> | undefined {
    const key = this.grading.identity(a);
    const partner = this.grading.identity(b);
    const first = this.entries.get(key);
    const known = first && first.partner === partner ? first : first?.others?.get(partner);
    if (known || this.grading.isPlainlyAlike?.(a, b)) return known;
    // Two rings of 2,003 and 2,011 schemas would have four million pairs.
    const isFull = this.size >= WORK_LIMITS.equalityPairs;
    const entry: GradedPair<T> = {
      a,
      b,
      partner,
      grade: isFull ? this.grading.worst : 0,
      isFinal: isFull,
      parents: undefined,
      others: undefined,
    };
    if (isFull) return entry;
    if (first) first.others = (first.others ?? new Map()).set(partner, entry);
    else this.entries.set(key, entry);
    this.pending.push(entry);
    if (++this.size % PAIRS_BETWEEN_CHECKS === 0 && heap.isNearlyFull())
      throw new WorkLimitError('memory');
    return entry;
  }
}
