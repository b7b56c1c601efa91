/**
 * Finds a string within length bounds that matches some patterns and fails others. Readable
 * candidates are tried first, then the automata.
 */

import type { Json } from '../../document/json/value.js';
import { countRange, keywordValues } from '../formula/conjunction.js';
import { stringFormat } from '../formula/formats.js';
import type { FacetSchema } from '../formula/schema.js';
import { codePointCount } from '../formula/validate.js';
import { Automaton, automatonOf } from '../regex/automaton.js';
import { findWord, type PatternConstraint } from '../regex/find-word.js';
import { wordsGraph } from '../regex/pattern-graph.js';
import { found, NONE, type SearchResult, unknown } from '../search-result.js';
import type { Search } from './search.js';

const MAX_LENGTH = 2_000_000;

/** A readable candidate, stretched or cut to the length bounds. */
function fitToLength(seed: string, min: number, max: number): string[] {
  const missing = min - codePointCount(seed);
  if (missing > 0) return [seed + 'a'.repeat(missing), 'a'.repeat(missing) + seed];
  return [seed.length <= max ? seed : [...seed].slice(0, max).join('')];
}

export function findString(
  conjuncts: readonly FacetSchema[],
  suggested: readonly Json[],
  search: Search,
): SearchResult {
  const { min, max } = countRange(conjuncts, 'Length');
  if (min > max) return NONE;
  const formats = keywordValues(conjuncts, 'format')
    .map(stringFormat)
    .filter((format) => format !== undefined);
  const seeds = suggested.filter((value) => typeof value === 'string');
  for (const { sample } of formats) seeds.push(sample);
  seeds.push(conjuncts.some(({ body }) => body.isPropertyName) ? 'extra' : 'string', 'other');
  for (const seed of min <= MAX_LENGTH ? seeds : []) {
    const text = fitToLength(seed, min, max).find(
      (one) => search.validator.acceptsAll(conjuncts, one) === true,
    );
    if (text !== undefined) return found(text);
  }

  const inside = [...keywordValues(conjuncts, 'pattern'), ...formats.map(({ pattern }) => pattern)];
  const outside = keywordValues(conjuncts, 'notPattern');
  if (outside.some((pattern) => inside.includes(pattern))) return NONE;
  const languages: PatternConstraint[] = [];
  let unsupported: string | undefined;
  for (const pattern of new Set([...inside, ...outside])) {
    const automaton = automatonOf(pattern);
    if (typeof automaton === 'string') unsupported = automaton;
    else languages.push({ automaton, wanted: inside.includes(pattern) });
  }
  const excluded = keywordValues(conjuncts, 'excluded')
    .flatMap((set) => [...set.values()])
    .filter((value) => typeof value === 'string');
  if (excluded.length > 0) {
    languages.push({ automaton: new Automaton(wordsGraph(excluded)), wanted: false });
  }

  // The empty string is a poor example, so it comes last.
  const word =
    findWord(languages, Math.max(min, 1), max, search.budget) ??
    (min === 0 ? findWord(languages, 0, 0, search.budget) : undefined);
  if (!word) return NONE;
  if (unsupported) return unknown(unsupported);
  if (word.length > MAX_LENGTH) return unknown(`an example would need ${word.length} characters`);
  return found(word.spell());
}
