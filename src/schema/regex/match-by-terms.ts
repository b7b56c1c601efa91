/**
 * Matches a text against a pattern such as `^[a-z]{2}-.{1,65536}$`, where an automaton would make a
 * state for each character. Only one quantifier has a range, so the text's length says how often it
 * repeats.
 */

import { hasChar } from './char-set.js';
import { sequencesOf, type Term } from './terms.js';

export type CharTerm = Extract<Term, { kind: 'chars' }>;

/** Undefined if the pattern has alternatives, groups, assertions or several quantifiers with a range. */
export function plainTermsOf(pattern: string): CharTerm[] | undefined {
  const [terms, ...others] = sequencesOf(pattern) ?? [];
  const chars = terms?.filter((term) => term.kind === 'chars') ?? [];
  const ranges = chars.filter(({ min, max }) => min < max);
  const isPlain = others.length === 0 && chars.length === terms?.length && ranges.length <= 1;
  return isPlain ? chars : undefined;
}

export function matchesByTerms(terms: readonly CharTerm[], text: string): boolean {
  const chars = Array.from(text, (letter) => letter.codePointAt(0) as number);
  const spare = terms.reduce((left, { min }) => left - min, chars.length);
  if (spare < 0) return false;
  let start = 0;
  for (const term of terms) {
    const end = start + Math.min(term.min + spare, term.max);
    if (!chars.slice(start, end).every((char) => hasChar(term.set, char))) return false;
    start = end;
  }
  return start === chars.length;
}
