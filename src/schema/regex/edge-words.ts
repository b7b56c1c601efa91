/**
 * Guesses strings at the edges of what a pattern allows: its shortest match, with one term at a time
 * given another character, option or count. `^a{1,200}/[0-9]$` gives "a/1", then 200 letters and
 * "/1". Assertions are ignored, so each guess has to be validated.
 */

import { alphabetOf, hasChar } from './char-set.js';
import { allTermsOf, lengthRangeOf, type Sequence, type Term } from './terms.js';

const MAX_WORDS = 2000;
const MAX_LENGTH = 300_000;

class Speller {
  private readonly alphabet: number[];
  /** The counts that lie just outside some term of the patterns. */
  private readonly counts: number[];

  constructor(terms: readonly Term[]) {
    this.alphabet = alphabetOf(terms.flatMap((term) => (term.kind === 'chars' ? [term.set] : [])));
    this.counts = [...new Set(terms.flatMap(({ min, max }) => [min - 1, max + 1]))];
  }

  *words(terms: Sequence): Generator<string> {
    const pieces = terms.map((term) => this.shortest(term));
    yield pieces.join('');
    for (const [index, term] of terms.entries()) {
      const [before, after] = [pieces.slice(0, index).join(''), pieces.slice(index + 1).join('')];
      for (const piece of this.variations(term)) {
        if (piece !== pieces[index]) yield before + piece + after;
      }
    }
  }

  /** The ways to match the term once, a shortest first. */
  private *units(term: Term): Generator<string> {
    if (term.kind === 'group') {
      const length = (option: Sequence): number => lengthRangeOf([option]).min;
      for (const option of term.options.toSorted((a, b) => length(a) - length(b))) {
        if (length(option) <= MAX_LENGTH) yield* this.words(option);
      }
    } else if (term.kind === 'chars') {
      for (const char of this.alphabet)
        if (hasChar(term.set, char)) yield String.fromCodePoint(char);
    }
  }

  private shortest(term: Term): string {
    const [unit = ''] = this.units(term);
    return unit.repeat(term.min);
  }

  private *variations(term: Term): Generator<string> {
    const { min, max } = term;
    const [first = ''] = this.units(term);
    const fits = (unit: string, count: number): boolean =>
      count >= min && count <= Math.min(max, MAX_LENGTH) && unit.length * count <= MAX_LENGTH;
    const least = Math.max(min, 1);
    for (const unit of this.units(term)) {
      if (fits(unit, least)) yield unit.repeat(least);
      if (least > 1 && fits(unit + first, least)) yield first.repeat(least - 1) + unit;
    }
    for (const count of [...this.counts, max]) if (fits(first, count)) yield first.repeat(count);
  }
}

/** Raises counts, from the left, until the shortest match has the length. */
function stretched(terms: Sequence, length: number): Sequence {
  let missing = length - lengthRangeOf([terms]).min;
  return terms.map((term) => {
    const once = lengthRangeOf([[{ ...term, min: 1 }]]).min;
    if (missing <= 0 || once === 0) return term;
    const more = Math.min(term.max - term.min, Math.ceil(missing / once));
    missing -= more * once;
    return { ...term, min: term.min + more };
  });
}

/** Shortest first. `others` are the patterns that a guess may have to fail. */
export function edgeWords(
  options: readonly Sequence[],
  others: readonly Sequence[],
  minLength: number,
): string[] {
  const speller = new Speller(allTermsOf([...options, ...others]));
  const words: string[] = [];
  for (const terms of options.map((option) => stretched(option, minLength))) {
    if (lengthRangeOf([terms]).min > MAX_LENGTH) continue;
    for (const word of speller.words(terms)) if (words.push(word) >= MAX_WORDS) break;
  }
  return words.sort((a, b) => a.length - b.length);
}
