import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Budget } from '../../src/schema/budget.js';
import { decimal } from '../../src/schema/formula/decimal.js';
import { STRING_FORMATS } from '../../src/schema/formula/formats.js';
import { isSubschema } from '../../src/schema/is-subschema.js';
import { automatonOf, matches } from '../../src/schema/regex/automaton.js';
import { findWord } from '../../src/schema/regex/find-word.js';
import { matchesByTerms, plainTermsOf } from '../../src/schema/regex/match-by-terms.js';
import { sequencesOf } from '../../src/schema/regex/terms.js';
import { isWidening } from '../../src/schema/regex/widening.js';
import { integerPattern } from '../../src/schema/solve/number-text.js';
import { runs } from './arbitraries.js';

const LONG = 3_600_000;
const { pattern } = fc.letrec((tie) => {
  const inner = tie('pattern');
  const quantifier = fc.constantFrom('*', '+', '?', '{2}', '{1,2}', '{0,3}', '*?');
  return {
    pattern: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(
        'a',
        'b',
        '.',
        '[ab]',
        '[^a]',
        '\\d',
        '\\W',
        '\\s',
        '^',
        '$',
        '\\b',
        '\\B',
        '',
      ),
      fc.array(inner, { minLength: 2, maxLength: 3 }).map((parts) => parts.join('')),
      fc.tuple(inner, inner).map(([a, b]) => `(${a}|${b})`),
      fc.tuple(inner, quantifier).map(([body, times]) => `(?:${body})${times}`),
      fc.tuple(fc.constantFrom('=', '!'), inner).map(([kind, body]) => `(?${kind}${body})`),
    ),
  };
});
const text = fc.string({ unit: fc.constantFrom('a', 'b', '1', ' ', '\n', 'é'), maxLength: 5 });
const texts = fc.sample(text, { numRuns: 200, seed: 1 });
const string = (keywords) => ({ type: 'string', ...keywords });
const verdict = (a, b) => isSubschema(string(a), string(b), { formats: true }).verdict;

describe('patterns', { timeout: LONG }, () => {
  it('match what the runtime matches', () => {
    const property = fc.property(pattern, (source) => {
      const native = new RegExp(source, 'u');
      expect(texts.find((given) => matches(source, given) !== native.test(given))).toBeUndefined();
    });
    fc.assert(property, runs(300));
  });

  it('with one ranged quantifier match the same by their terms', () => {
    const anchored = fc
      .tuple(fc.constantFrom('^', '^', ''), pattern, pattern, fc.constantFrom('$', '$', ''))
      .map((parts) => parts.join(''))
      .filter(plainTermsOf);
    const property = fc.property(anchored, (source) => {
      const [native, terms] = [new RegExp(source, 'u'), plainTermsOf(source)];
      const isWrong = (given) => matchesByTerms(terms, given) !== native.test(given);
      expect(texts.find(isWrong)).toBeUndefined();
    });
    fc.assert(property, runs(100));
  });

  it('count a long text in code points, also past what an automaton can count', () => {
    const fits = (count) => matches('^id-.{1,400000}!$', `id-${'📦'.repeat(count)}!`);
    expect([400_000, 400_001].map(fits)).toEqual([true, false]);
  });

  it('are compared as languages, together with lengths', () => {
    const property = fc.property(
      pattern,
      pattern,
      fc.nat(6),
      fc.nat(3),
      (a, b, minLength, more) => {
        const maxLength = minLength + more;
        const isBreak = (given) =>
          given.length >= minLength &&
          given.length <= maxLength &&
          new RegExp(a, 'u').test(given) &&
          !new RegExp(b, 'u').test(given);
        const result = isSubschema(string({ pattern: a, minLength, maxLength }), { pattern: b });
        if (result.verdict === 'no') expect(isBreak(result.witness)).toBe(true);
        else expect([result.verdict, texts.find(isBreak)]).toEqual(['yes', undefined]);
      },
    );
    fc.assert(property, runs(300));
  });

  it('are called a widening only if no text refutes it', () => {
    const piece = fc.tuple(pattern, pattern, fc.boolean());
    const property = fc.property(fc.array(piece, { maxLength: 3 }), (pieces) => {
      const a = pieces.map(([own]) => own).join('');
      const b = pieces.map(([own, other, isKept]) => (isKept ? own : other)).join('');
      if (!isWidening(sequencesOf(a), sequencesOf(b))) return;
      const [narrow, wide] = [a, b].map((source) => new RegExp(source, 'u'));
      expect(texts.find((given) => narrow.test(given) && !wide.test(given))).toBeUndefined();
    });
    fc.assert(property, runs(1000));
  });

  it('match a repeated text as they match it spelled out', () => {
    const property = fc.property(pattern, text, text, fc.nat(9), (source, head, unit, times) => {
      expect(matches(source, { head, unit, times, tail: 'b' })).toBe(
        matches(source, `${head}${unit.repeat(times)}b`),
      );
    });
    fc.assert(property, runs(300));
  });

  it('give a long word as a repeated text', () => {
    const property = fc.property(pattern, fc.nat(200), (source, minLength) => {
      const budget = new Budget();
      budget.refill(Infinity);
      const anchored = `^(?:${source})$`;
      const languages = [{ automaton: automatonOf(anchored), wanted: true }];
      const word = findWord(languages, minLength, Infinity, budget);
      if (!word) return;
      const spelled = word.head + word.unit.repeat(word.times) + word.tail;
      expect([[...spelled].length, matches(anchored, spelled)]).toEqual([word.length, true]);
    });
    fc.assert(property, runs(300));
  });

  it.each([...STRING_FORMATS])('of the format %s match its sample', (_, { pattern, sample }) => {
    expect(matches(pattern, sample)).toBe(true);
  });

  it('describe the texts of a range of integers', () => {
    const end = fc.option(fc.integer({ min: -1200, max: 1200 }), { nil: undefined });
    const bound = (limit) => (limit === undefined ? limit : { limit: decimal(limit) });
    const property = fc.property(
      end,
      end,
      fc.integer({ min: -1300, max: 1300 }),
      (low, high, n) => {
        const native = new RegExp(
          integerPattern({ minimum: bound(low), maximum: bound(high) }, false),
        );
        for (const given of [n, (low ?? 0) - 1, low ?? 0, high ?? 0, (high ?? 0) + 1]) {
          expect(native.test(String(given))).toBe(
            given >= (low ?? given) && given <= (high ?? given),
          );
        }
      },
    );
    fc.assert(property, runs(200));
  });

  it.each([
    [{ pattern: '^[a-z]{3}$' }, { minLength: 3, maxLength: 3 }, 'yes'],
    [{ pattern: '^(ab)+$', minLength: 1001, maxLength: 1001 }, { maxLength: 0 }, 'yes'],
    [{ pattern: '^(ab)+$', minLength: 100001 }, { maxLength: 100002 }, 'no'],
    [{ pattern: '^\\p{Lu}$' }, { pattern: '^\\p{L}$' }, 'yes'],
    [{ pattern: '^\\p{L}$' }, { pattern: '^[A-Za-z]$' }, 'no'],
    [{ pattern: '^[a\\-\\_]$' }, { pattern: '^[_a-]$' }, 'yes'],
    [{ pattern: '^(?=.*\\d).{8,}$' }, { pattern: '\\d', minLength: 8 }, 'yes'],
    [{ const: '💥💥' }, { maxLength: 2 }, 'yes'],
    [{ format: 'uuid' }, { minLength: 36, maxLength: 36 }, 'yes'],
    [{ format: 'date' }, { pattern: '^\\d{4}-\\d\\d-\\d\\d$' }, 'yes'],
    [{ const: '2023-02-29' }, { format: 'date' }, 'no'],
    [{ const: '2024-02-29' }, { format: 'date' }, 'yes'],
    [{ const: '::ffff:192.0.2.1' }, { format: 'ipv6' }, 'yes'],
    [{ format: 'uri' }, { format: 'iri-reference' }, 'yes'],
    [{ format: 'date' }, { format: 'date-time' }, 'no'],
    [{}, { format: 'snowflake' }, 'unknown'],
    [{}, { pattern: '(a)\\1' }, 'unknown'],
    [{}, { pattern: '(?<=a)b' }, 'unknown'],
    [{}, { pattern: '(' }, 'unknown'],
    [{ pattern: '(a)\\1', maxLength: 3 }, { pattern: '(a)\\1', maxLength: 4 }, 'yes'],
  ])('%j within %j: %s', (a, b, expected) => {
    expect(verdict(a, b)).toBe(expected);
  });
});
