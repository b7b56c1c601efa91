import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { FormulaCache } from '../../src/schema/diff/branches.js';
import { PairGraph } from '../../src/schema/diff/pair-graph.js';
import { FormulaEquivalence } from '../../src/schema/formula/equivalence.js';
import { allOf } from '../../src/schema/formula/schema.js';
import { isSubschema } from '../../src/schema/is-subschema.js';
import { alarms } from './oracle.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const ref = (name) => ({ $ref: `#/$defs/${name}` });
const object = (properties, required = []) => ({ type: 'object', properties, required });
const [INTEGER, NUMBER] = [{ type: 'integer' }, { type: 'number' }];
const messages = (...given) => alarms(...given).map(({ message }) => message);

const CHAINS = [
  ['references', (next) => next],
  ['allOf', (next) => ({ allOf: [next, { title: 'Link' }] })],
  ['anyOf', (next) => ({ anyOf: [next, { type: 'null' }] })],
  ['properties', (next) => object({ next })],
  ['required properties', (next) => object({ next }, ['next'])],
];
const chain = (link, leaf) => ({
  ...ref('S0'),
  $defs: Object.fromEntries(
    times(10_001, (n) => [`S${n}`, n === 10_000 ? leaf : link(ref(`S${n + 1}`))]),
  ),
});

it.each(CHAINS)('isSubschema follows a chain of 10,000 %s to its end', (_, link) => {
  const [integers, numbers] = [chain(link, INTEGER), chain(link, NUMBER)];
  expect(isSubschema(integers, numbers).verdict).toBe('yes');
  expect(isSubschema(numbers, integers).verdict).not.toBe('yes');
});

describe.each(['practical', 'strict'])('in the %s model', (model) => {
  const found = (a, b) => messages(a, b, 'request', model);

  it('a change in one of 500 tagged variants is told inside it', () => {
    const union = (last) => ({
      oneOf: times(500, (n) =>
        object({ kind: { const: `k${n}` }, size: n === 499 ? last : INTEGER }, ['kind']),
      ),
    });
    const reordered = { oneOf: union(INTEGER).oneOf.toReversed() };
    expect(found(union(NUMBER), reordered)).toEqual([
      '`Root(kind=k499).size` changed from `number` to `integer` in requests',
    ]);
    expect(isSubschema(union(INTEGER), reordered).verdict).toBe('yes');
    expect(isSubschema(union(NUMBER), reordered).verdict).toBe('no');
  });

  it('each of 500 changed properties has a small example, in the order of the spec', () => {
    const wide = (type) => ({
      allOf: [
        object({ first: INTEGER }),
        object(Object.fromEntries(times(500, (n) => [`p${n}`, type])), ['p400', 'first', 'p7']),
      ],
    });
    const changes = alarms(wide(NUMBER), wide(INTEGER), 'request', model);
    expect(changes).toHaveLength(500);
    const { example } = changes.find(({ subject }) => subject === 'Root.p90').witness;
    expect(Object.keys(example)).toEqual(['first', 'p7', 'p90', 'p400']);
    expect(example.p90).toBe(0.5);
  });

  it('a value that leaves an enum is told once, through 200 descriptions of the enum', () => {
    const described = (n) => [`p${n}`, { allOf: [ref('Zone')], description: `Zone ${n}.` }];
    const holder = (count) => ({
      ...object(Object.fromEntries(times(200, described))),
      $defs: { Zone: { enum: times(count, (n) => `z${n}`) } },
    });
    expect(found(holder(500), holder(499))).toEqual([
      '`Zone` can no longer be `"z499"` in requests',
    ]);
  });

  it.each([
    ['by reference', (base) => base],
    ['with a description', (base) => ({ ...base, description: 'Nested.' })],
    ['or null', (base) => ({ anyOf: [base, { type: 'null' }] })],
    ['in a list', (items) => ({ type: 'array', items })],
  ])('variants that extend their union and hold it %s take linear work', (_, hold) => {
    const filter = (count, first) => ({
      ...object({ kind: { type: 'string' } }, ['kind']),
      discriminator: { propertyName: 'kind' },
      oneOf: times(count, (n) => ref(`F${n}`)),
      $defs: Object.fromEntries(
        times(count, (n) => {
          const properties = { inner: hold({ $ref: '#' }), [`p${n}`]: n ? INTEGER : first };
          return [`F${n}`, { allOf: [{ $ref: '#' }, { properties }] }];
        }),
      ),
    });
    const edges = vi.spyOn(PairGraph.prototype, 'link');
    const comparisons = vi.spyOn(FormulaEquivalence.prototype, 'grade');
    const branches = vi.spyOn(FormulaCache.prototype, 'all');
    onTestFinished(() => vi.restoreAllMocks());
    const workFor = (count) => {
      vi.clearAllMocks();
      // Formulas are numbered as they are made.
      const before = allOf([], {}).id;
      expect(found(filter(count, NUMBER), filter(count, INTEGER))).toEqual([
        '`F0.p0` changed from `number` to `integer` in requests',
      ]);
      const calls = [edges, comparisons, branches].map(({ mock }) => mock.calls.length);
      return [allOf([], {}).id - before, ...calls];
    };
    const [few, many] = [workFor(50), workFor(200)];
    for (const [index, work] of many.entries()) expect(work).toBeLessThan(4.5 * few[index]);
  });

  it('a tag of 500 values equals 500 variants', () => {
    const whole = object({ kind: { enum: times(500, (n) => `k${n}`) } }, ['kind']);
    const union = { oneOf: times(500, (n) => object({ kind: { const: `k${n}` } }, ['kind'])) };
    expect([found(whole, union), found(union, whole)]).toEqual([[], []]);
    expect(isSubschema(whole, union).verdict).toBe('yes');
  });

  it('500 variants without a tag are paired', () => {
    const union = (last) => ({
      anyOf: times(500, (n) => object({ [`p${n}`]: n === 499 ? last : INTEGER }, [`p${n}`])),
    });
    const reordered = { anyOf: union(INTEGER).anyOf.toReversed() };
    expect(found(union(INTEGER), reordered)).toEqual([]);
    expect(alarms(union(NUMBER), reordered, 'request', model)).toMatchObject([
      { level: 'breaking', witness: { example: { p499: 0.5 } } },
    ]);
  });

  it.each([
    ['objects', (variant) => variant, (value) => value],
    ['lists', (items) => ({ type: 'array', items }), (value) => value[0]],
    ['wrappers', (data) => object({ data }, ['data']), (value) => value.data],
  ])('300 untagged %s that all change, and change places, have one cause', (_, wrap, unwrap) => {
    const options = times(300, (n) =>
      wrap(object({ [`p${n}`]: INTEGER, size: ref('Size') }, [`p${n}`])),
    );
    const union = (anyOf, Size) => ({ anyOf, $defs: { Size } });
    const shuffled = times(300, (n) => options[(n * 7) % 300]);
    const changes = alarms(union(options, NUMBER), union(shuffled, INTEGER), 'request', model);
    expect(changes).toMatchObject([{ rule: 'request-type-changed', subject: 'Size' }]);
    expect(unwrap(changes[0].witness.example).size).toBe(0.5);
  });

  it('a variant that requires nothing is a rival among 100 that do', () => {
    const demanding = times(100, (n) => object({ [`p${n}`]: INTEGER }, [`p${n}`]));
    const sender = { anyOf: [...demanding, object({ size: NUMBER }, ['size'])] };
    expect(found(sender, { anyOf: [...demanding, object({ size: NUMBER })] })).toEqual([]);
    expect(found(sender, { anyOf: demanding })).toHaveLength(1);
  });

  it('a value that none of 100 tagged variants takes may fit one without a tag', () => {
    const tagged = times(100, (n) => object({ kind: { const: `k${n}` } }, ['kind']));
    const union = { oneOf: [...tagged, INTEGER, object({ kind: INTEGER }, ['size'])] };
    const verdict = (value) => isSubschema({ const: value }, union).verdict;
    const accepted = [{ kind: 'k99' }, 1, { size: 1 }, { kind: 1, size: 1 }];
    const refused = [{ kind: 'k100' }, {}, 'k1', { kind: 1 }];
    expect(accepted.map(verdict)).toEqual(accepted.map(() => 'yes'));
    expect(refused.map(verdict)).toEqual(refused.map(() => 'no'));
  });

  it('20 stacked anyOf are not multiplied out', () => {
    const stack = (last) => ({
      allOf: times(20, (n) => ({
        anyOf: [
          object({ [`a${n}`]: INTEGER }, [`a${n}`]),
          object({ [`b${n}`]: n === 19 ? last : INTEGER }, [`b${n}`]),
        ],
      })),
    });
    expect(found(stack(INTEGER), stack(NUMBER))).toEqual([]);
    expect(alarms(stack(NUMBER), stack(INTEGER), 'request', model)).toMatchObject([
      { level: 'breaking' },
    ]);
    expect(isSubschema(stack(INTEGER), stack(NUMBER)).verdict).toBe('yes');
  });

  it('a cycle with no object between adds nothing', () => {
    const offering = (leaf) => ({
      anyOf: [ref('A'), leaf],
      $defs: { A: { anyOf: [{ $ref: '#' }] } },
    });
    const extending = (leaf) => ({
      allOf: [ref('A'), leaf],
      $defs: { A: { allOf: [{ $ref: '#' }] } },
    });
    for (const cycle of [offering, extending]) {
      expect(found(cycle(INTEGER), cycle(NUMBER))).toEqual([]);
      expect(found(cycle(NUMBER), cycle(INTEGER))).toHaveLength(1);
      expect(isSubschema(cycle(NUMBER), cycle(INTEGER))).toEqual({ verdict: 'no', witness: 0.5 });
    }
  });

  it.each(CHAINS)('a chain of 10,000 %s is followed to its end', (_, link) => {
    const [integers, numbers] = [chain(link, INTEGER), chain(link, NUMBER)];
    expect(found(integers, numbers)).toEqual([]);
    expect(alarms(numbers, integers, 'request', model)).toMatchObject([
      { level: 'breaking', subject: 'S10000', witness: { value: 0.5 } },
    ]);
  });

  it('a pattern that backtracks badly is an automaton like any other', () => {
    const nested = { type: 'string', pattern: '^(a+)+$' };
    expect(found(nested, { type: 'string', pattern: '^a+$' })).toEqual([]);
    expect(isSubschema({ const: `${'a'.repeat(10_000)}!` }, nested).verdict).toBe('no');
  });

  it('a search that runs out of steps is undecided, and says so', () => {
    const sender = { type: 'string', pattern: '^[ab]*a[ab]{40}$' };
    const receiver = { type: 'string', pattern: '^[ab]*a[ab]{39}[ab]$' };
    expect(alarms(sender, receiver, 'request', model)).toMatchObject([
      { level: 'undecided', detail: expect.stringMatching(/limit of \d+ steps/) },
    ]);
  });
});
