/**
 * Parses a regular expression into a nondeterministic automaton: nodes that link to what follows.
 */

import { type AST, RegExpParser } from '@eslint-community/regexpp';
import { SearchLimitError } from '../budget.js';
import { type CharSet, charSetOf, EVERY_CHAR, WORD_CHARS } from './char-set.js';

export type PatternNode =
  | { readonly kind: 'char'; readonly set: CharSet; readonly next: PatternNode }
  | { readonly kind: 'fork'; readonly options: PatternNode[]; readonly counter?: Counter }
  | { readonly kind: 'start' | 'end' | 'boundary' | 'inside'; readonly next: PatternNode }
  | {
      readonly kind: 'look';
      readonly negate: boolean;
      readonly body: PatternNode;
      readonly next: PatternNode;
    }
  /** Matched: whatever follows is accepted. */
  | { readonly kind: 'match' };

/** How far a match has got through the optional characters of a repetition like `.{1,200}`. */
export interface Counter {
  /** The same object for all the nodes of one repetition. */
  readonly repetition: object;
  readonly used: number;
}

export interface PatternGraph {
  readonly first: PatternNode;
  readonly sets: readonly CharSet[];
}

export class UnreadablePattern extends Error {
  /** `problem` completes "a pattern ...". */
  constructor(readonly problem: string) {
    super(`a pattern ${problem}`);
  }
}

const MAX_STEPS = 50_000;
const MAX_COUNT = 300_000;
const MATCH: PatternNode = { kind: 'match' };

export function parsePattern(source: string): AST.Pattern {
  // Specs often escape `-` or `_`, which is an error only with the Unicode flag.
  for (const unicode of [true, false]) {
    try {
      return new RegExpParser({ ecmaVersion: 2023 }).parsePattern(source, 0, source.length, {
        unicode,
      });
    } catch {}
  }
  throw new UnreadablePattern('is not an ECMAScript regular expression');
}

/** The graph accepts the strings in which the pattern occurs: JSON Schema does not anchor. */
export function patternGraph(source: string): PatternGraph {
  const sets = new Map<AST.Node | 'word', CharSet>();
  let size = 0;

  function choice(alternatives: readonly AST.Alternative[], next: PatternNode): PatternNode {
    const options = alternatives.map(({ elements }) =>
      elements.reduceRight((rest, element) => stepFor(element, rest), next),
    );
    return options.length === 1 ? (options[0] as PatternNode) : { kind: 'fork', options };
  }

  function repeat({ element, min, max }: AST.Quantifier, next: PatternNode): PatternNode {
    let rest = next;
    if (max === Infinity) {
      rest = loop((again) => stepFor(element, again), next);
    } else if (max > min && element.type.startsWith('Character')) {
      const { set } = stepFor(element, next) as PatternNode & { kind: 'char' };
      rest = upTo({ set, count: max - min, next }, 0);
    } else {
      for (let n = min; n < max; n++) {
        rest = { kind: 'fork', options: [stepFor(element, rest), next] };
      }
    }
    for (let n = 0; n < min; n++) rest = stepFor(element, rest);
    return rest;
  }

  function assertion(element: AST.Assertion, next: PatternNode): PatternNode {
    switch (element.kind) {
      case 'start':
      case 'end':
        return { kind: element.kind, next };
      case 'word':
        sets.set('word', WORD_CHARS);
        return { kind: element.negate ? 'inside' : 'boundary', next };
      case 'lookahead':
        return {
          kind: 'look',
          negate: element.negate,
          body: choice(element.alternatives, MATCH),
          next,
        };
      case 'lookbehind':
        throw new UnreadablePattern('uses a lookbehind');
    }
  }

  function stepFor(element: AST.Element, next: PatternNode): PatternNode {
    if (++size > MAX_STEPS) throw new UnreadablePattern('repeats too much to be analysed');
    switch (element.type) {
      case 'Group':
      case 'CapturingGroup':
        return choice(element.alternatives, next);
      case 'Quantifier':
        return repeat(element, next);
      case 'Assertion':
        return assertion(element, next);
      default: {
        const set = sets.get(element) ?? charSetOf(element);
        if (!set) throw new UnreadablePattern('uses a backreference');
        sets.set(element, set);
        return { kind: 'char', set, next };
      }
    }
  }

  const pattern = choice(parsePattern(source).alternatives, MATCH);
  const first = loop((again) => ({ kind: 'char', set: EVERY_CHAR, next: again }), pattern);
  return { first, sets: [...sets.values()] };
}

/** Up to `count` characters of a set. Nodes are made as a match reaches them, since few are. */
function upTo(
  repetition: { readonly set: CharSet; readonly count: number; readonly next: PatternNode },
  used: number,
): PatternNode {
  const { set, count, next } = repetition;
  if (used === count) return next;
  if (used > MAX_COUNT) throw new SearchLimitError('a pattern repeats too much to be analysed');
  let rest: PatternNode | undefined;
  const char: PatternNode = {
    kind: 'char',
    set,
    get next() {
      rest ??= upTo(repetition, used + 1);
      return rest;
    },
  };
  return { kind: 'fork', options: [char, next], counter: { repetition, used } };
}

function loop(body: (again: PatternNode) => PatternNode, next: PatternNode): PatternNode {
  const fork: PatternNode = { kind: 'fork', options: [next] };
  fork.options.push(body(fork));
  return fork;
}

/** The graph accepts these words and no others. */
export function wordsGraph(words: readonly string[]): PatternGraph {
  const sets: CharSet[] = [];
  const options = words.map((word) =>
    [...word].reduceRight<PatternNode>(
      (next, letter) => {
        const char = letter.codePointAt(0) as number;
        const set = [char, char + 1];
        sets.push(set);
        return { kind: 'char', set, next };
      },
      { kind: 'end', next: MATCH },
    ),
  );
  return { first: { kind: 'fork', options }, sets };
}
