/**
 * A pattern as a sequence of *terms* whose counts stay numbers. An automaton needs a state for each
 * count, or for each combination of counts, so `.{1,200}/.{1,40}` is cheaper to reason about here.
 */

import type { AST } from '@eslint-community/regexpp';
import { type CharSet, charSetOf, EVERY_CHAR } from './char-set.js';
import { parsePattern, UnreadablePattern } from './pattern-graph.js';

export interface Repetitions {
  readonly min: number;
  readonly max: number;
}

export type Term = Repetitions &
  (
    | { readonly kind: 'chars'; readonly set: CharSet }
    | { readonly kind: 'group'; readonly options: readonly Sequence[] }
    /** Two assertions with one key hold at the same positions. */
    | { readonly kind: 'assertion'; readonly key: string }
  );

export type Sequence = readonly Term[];

const ONCE = { min: 1, max: 1 };
const ANY_TEXT: Term = { kind: 'chars', set: EVERY_CHAR, min: 0, max: Infinity };

function optionsOf(alternatives: readonly AST.Alternative[]): Sequence[] {
  return alternatives.flatMap(({ elements }) => {
    const terms = elements.flatMap(termsOf);
    const [only] = terms;
    const isBareGroup = terms.length === 1 && only?.min === 1 && only.max === 1;
    return isBareGroup && only.kind === 'group' ? only.options : [terms];
  });
}

function termsOf(element: AST.Element): Sequence {
  switch (element.type) {
    case 'Group':
    case 'CapturingGroup': {
      const options = optionsOf(element.alternatives);
      return options.length === 1
        ? (options[0] as Sequence)
        : [{ kind: 'group', options, ...ONCE }];
    }
    case 'Quantifier': {
      const { min, max } = element;
      const body = termsOf(element.element);
      const [only] = body;
      const isSingle = body.length === 1 && only?.min === 1 && only.max === 1;
      if (isSingle && only.kind !== 'assertion') return [{ ...only, min, max }];
      return [{ kind: 'group', options: [body], min, max }];
    }
    case 'Assertion': {
      const key =
        'alternatives' in element
          ? JSON.stringify([element.kind, element.negate, optionsOf(element.alternatives)])
          : element.raw;
      return [{ kind: 'assertion', key, ...ONCE }];
    }
    default: {
      const set = charSetOf(element);
      if (!set) throw new UnreadablePattern('uses a backreference');
      return [{ kind: 'chars', set, ...ONCE }];
    }
  }
}

/** JSON Schema does not anchor a pattern, so any text may stand where `^` or `$` is missing. */
function asWholeText(terms: Sequence): Sequence {
  const isAnchor = (term: Term | undefined, key: string): boolean =>
    term?.kind === 'assertion' && term.key === key;
  const started = isAnchor(terms[0], '^') ? terms.slice(1) : [ANY_TEXT, ...terms];
  return isAnchor(started.at(-1), '$') ? started.slice(0, -1) : [...started, ANY_TEXT];
}

/** The pattern's alternatives, each for a whole string. Undefined if it cannot be read. */
export function sequencesOf(pattern: string): Sequence[] | undefined {
  try {
    return optionsOf(parsePattern(pattern).alternatives).map(asWholeText);
  } catch (error) {
    if (error instanceof UnreadablePattern || error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Bounds on the length of what any of the options matches. */
export function lengthRangeOf(options: readonly Sequence[]): Repetitions {
  const range = { min: Infinity, max: 0 };
  for (const terms of options) {
    let [min, max] = [0, 0];
    for (const term of terms) {
      if (term.kind === 'assertion') continue;
      const once = term.kind === 'group' ? lengthRangeOf(term.options) : ONCE;
      min += once.min * term.min;
      if (once.max > 0 && term.max > 0) max += once.max * term.max;
    }
    range.min = Math.min(range.min, min);
    range.max = Math.max(range.max, max);
  }
  return range;
}

/** The terms, with those inside their groups. */
export function allTermsOf(options: readonly Sequence[]): Term[] {
  return options
    .flat()
    .flatMap((term) => (term.kind === 'group' ? [term, ...allTermsOf(term.options)] : [term]));
}
