/**
 * Finds a string within length bounds that matches some patterns and fails others. Readable
 * candidates are tried first, then the automata. Large counts such as `.{1,200}` give those too many
 * states, so where they do not answer quickly, the patterns are compared term by term.
 */

import type { Json } from '../../document/json/value.js';
import type { Budget } from '../budget.js';
import { countRange, keywordValues } from '../formula/conjunction.js';
import { stringFormat } from '../formula/formats.js';
import { oversized } from '../formula/oversized.js';
import type { FacetSchema } from '../formula/schema.js';
import { codePointCount } from '../formula/validate.js';
import { Automaton, automatonOf } from '../regex/automaton.js';
import { EVERY_CHAR } from '../regex/char-set.js';
import { edgeWords } from '../regex/edge-words.js';
import { findWord, type PatternConstraint, type Word } from '../regex/find-word.js';
import { wordsGraph } from '../regex/pattern-graph.js';
import { lengthRangeOf, sequencesOf } from '../regex/terms.js';
import { isWidening } from '../regex/widening.js';
import { found, NONE, type SearchResult, unknown } from '../search-result.js';
import type { Search } from './search.js';

/** A longer string is described, not built. */
const MAX_LENGTH = 2_000_000;
/** What the automata may spend before the patterns are compared term by term. */
const QUICK_STEPS = 50_000;
/** The total length of the guesses that one search validates. */
const MAX_GUESSED = 3_000_000;

function spell({ head, unit, times, tail, length }: Word): Json {
  if (length <= MAX_LENGTH) return head + unit.repeat(times) + tail;
  return oversized({ type: 'string', size: length, head, unit, times, tail });
}

/** A readable candidate, stretched or cut to the length bounds. */
function fitToLength(seed: string, min: number, max: number): Json[] {
  const padding = { unit: 'a', times: min - codePointCount(seed), length: min };
  if (padding.times <= 0) return [seed.length <= max ? seed : [...seed].slice(0, max).join('')];
  return [spell({ ...padding, head: seed, tail: '' }), spell({ ...padding, head: '', tail: seed })];
}

/** Undefined if neither a proof nor a string is found. */
function searchByTerms(
  conjuncts: readonly FacetSchema[],
  patterns: { readonly inside: string[]; readonly outside: string[] },
  search: Search,
): SearchResult | undefined {
  const { min, max } = countRange(conjuncts, 'Length');
  const read = (sources: string[]) => sources.map(sequencesOf).filter((read) => read !== undefined);
  const [inside, outside] = [read(patterns.inside), read(patterns.outside)];
  // Without a pattern to match, the length bounds alone say what may be sent.
  inside.push([[{ kind: 'chars', set: EVERY_CHAR, min, max }]]);
  if (inside.some((narrow) => outside.some((wide) => isWidening(narrow, wide)))) return NONE;
  if (inside.map(lengthRangeOf).some((range) => range.min > max || range.max < min)) return NONE;
  let left = MAX_GUESSED;
  for (const options of inside) {
    for (const word of edgeWords(options, outside.flat(), min)) {
      left -= word.length;
      if (left < 0) return undefined;
      search.budget.spend(word.length >> 4);
      if (search.validator.acceptsAll(conjuncts, word) === true) return found(word);
    }
  }
  return undefined;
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
  for (const seed of seeds) {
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

  const searchAutomata = (budget: Budget): SearchResult => {
    if (!Number.isSafeInteger(min)) return unknown(`an example would need ${min} characters`);
    // The empty string is a poor example, so it comes last.
    const word =
      findWord(languages, Math.max(min, 1), max, budget) ??
      (min === 0 ? findWord(languages, 0, 0, budget) : undefined);
    if (!word) return NONE;
    return unsupported ? unknown(unsupported) : found(spell(word));
  };
  const quick = search.budget.within(QUICK_STEPS, searchAutomata);
  if (quick && quick.kind !== 'unknown') return quick;
  return (
    searchByTerms(conjuncts, { inside, outside }, search) ?? quick ?? searchAutomata(search.budget)
  );
}
