/**
 * Proves that one pattern only widens another, by laying their terms side by side. Each term of the
 * wide pattern must cover a run of the narrow one's:
 *
 *     narrow  [a-z]{1,200}     /  \d{4} - \d{2}
 *     wide    [a-z0-9]{1,500}  /  .{1,40}
 */

import { isSubset } from './char-set.js';
import { allTermsOf, lengthRangeOf, type Sequence, type Term } from './terms.js';

const MAX_STEPS = 50_000;

class TermAlignment {
  private steps = 0;

  covers(wide: readonly Sequence[], narrow: readonly Sequence[]): boolean {
    return narrow.every((terms) => wide.some((option) => this.coversSequence(option, terms)));
  }

  private coversSequence(wide: Sequence, narrow: Sequence): boolean {
    // The positions in `narrow` up to which the wide terms so far can cover it.
    let positions = new Set([0]);
    for (const term of wide) {
      const next = new Set<number>();
      for (const start of positions) {
        for (let end = start; end <= narrow.length; end++) {
          if (++this.steps > MAX_STEPS) return false;
          const run = narrow.slice(start, end);
          if (term.kind === 'chars' && !mayStart(term, run)) break;
          if (!next.has(end) && this.coversRun(term, run)) next.add(end);
        }
      }
      positions = next;
    }
    return [...positions].some((end) => narrow.slice(end).every(isAssertion));
  }

  private coversRun(wide: Term, run: Sequence): boolean {
    if (wide.kind === 'chars') return lengthRangeOf([run]).min >= wide.min;
    if (wide.kind === 'assertion') {
      return run.every(isAssertion) && run.some((term) => 'key' in term && term.key === wide.key);
    }
    // An assertion only narrows, so it can be left out of the narrow pattern.
    const [only, ...others] = run.filter((term) => !isAssertion(term));
    if (!only && wide.min === 0) return true;
    if (only && others.length === 0 && only.min >= wide.min && only.max <= wide.max) {
      const once = only.kind === 'group' ? only.options : [[{ ...only, min: 1, max: 1 }]];
      if (this.covers(wide.options, once)) return true;
    }
    return wide.min <= 1 && wide.max >= 1 && this.covers(wide.options, [run]);
  }
}

function isAssertion({ kind }: Term): boolean {
  return kind === 'assertion';
}

/** Whether the run has only the term's characters, and is not too long. Its last term is new. */
function mayStart(wide: Term & { kind: 'chars' }, run: Sequence): boolean {
  return (
    allTermsOf([run.slice(-1)]).every(
      (term) => term.kind !== 'chars' || isSubset(term.set, wide.set),
    ) && lengthRangeOf([run]).max <= wide.max
  );
}

/** True proves that whatever matches `narrow` matches `wide`. False proves nothing. */
export function isWidening(narrow: readonly Sequence[], wide: readonly Sequence[]): boolean {
  return new TermAlignment().covers(wide, narrow);
}
