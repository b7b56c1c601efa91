/** Edits that a plain search for an example leaves undecided. */
import { readFileSync } from 'node:fs';
import { load } from 'js-yaml';
import { describe, expect, test } from 'vitest';
import { bothWays } from '../support/shortcuts.js';
import { compareTexts, specText } from '../support/specs.js';

const casesIn = (file) =>
  Object.entries(
    load(readFileSync(new URL(`../fixtures/verdicts/${file}`, import.meta.url), 'utf8')),
  );
const aboveInfo = ({ changes }) => changes.filter(({ level }) => level !== 'info');
const named = (changes) => changes.map(({ level, rule }) => `${level} ${rule}`);

describe.each(['practical', 'strict'])('in the %s model', { timeout: 60_000 }, (model) => {
  const cases = [...casesIn('large-limits.yaml'), ...casesIn('unlisted-names.yaml')];

  test.each(cases.filter(([, { only = model }]) => only === model))('%s', async (_, pair) => {
    const [before, after] = [pair.old, pair.new].map((side) => specText(pair.in, side));
    const report = await bothWays(() => compareTexts(before, after, { model }));
    const alarms = aboveInfo(report);
    expect(named(alarms)).toEqual(pair[model] ?? pair.alarms);
    if (pair.says && !pair[model]) expect(alarms[0].detail).toContain(pair.says);
    expect(JSON.stringify(report).length).toBeLessThan(250_000);
    expect(JSON.stringify(report)).not.toContain('$oversized');
  });
});

describe.each(['request', 'response'])('a dangling reference in a %s', (direction) => {
  const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
  const object = (properties, more = {}) => ({ type: 'object', properties, ...more });
  const tagged = (name, type = 'string') =>
    object({ kind: { type: 'string' }, [name]: { type } }, { required: ['kind', name] });
  const schemas = { Rail: tagged('line'), Road: tagged('plate'), Air: tagged('flight') };
  const [gone, rail, road, air] = ['Gone', 'Rail', 'Road', 'Air'].map(ref);
  const discriminator = { propertyName: 'kind' };
  const sized = (type) => object({ size: { type } });
  const closed = { additionalProperties: false };

  async function alarms(before, after, newSchemas = {}) {
    const report = await compareTexts(
      specText(direction, before, { components: { schemas } }),
      specText(direction, after, { components: { schemas: { ...schemas, ...newSchemas } } }),
    );
    expect(named(report.changes)).toContain('warning old-reference-dangling');
    return named(report.changes.filter(({ level }) => /breaking|undecided/.test(level)));
  }

  test.each([
    ['deleting its branch', { oneOf: [rail, gone, road] }, { oneOf: [rail, road] }],
    ['deleting its union', { oneOf: [rail, gone] }, rail],
    ['repointing its branch', { anyOf: [gone, rail] }, { anyOf: [rail, air] }],
    ['inlining its branch', { anyOf: [gone, rail] }, { anyOf: [{ type: 'integer' }, rail] }],
    [
      'repointing its variant',
      { oneOf: [rail, gone], discriminator },
      { oneOf: [rail, air], discriminator },
    ],
    [
      'replacing its nullable union',
      { anyOf: [gone, { type: 'null' }] },
      { type: ['string', 'null'] },
    ],
    ['deleting its `allOf` member', { allOf: [gone, rail] }, { allOf: [rail] }],
    ['repointing its `allOf` member', { allOf: [gone, rail] }, { allOf: [air, rail] }],
    ['repointing its property', object({ via: gone }), object({ via: air })],
    ['repointing its items', { type: 'array', items: gone }, { type: 'array', items: air }],
    ['deleting its `not`', { type: 'string', not: gone }, { type: 'string' }],
  ])('is repaired by %s', async (_, before, after) => {
    expect(await alarms(before, after)).toEqual([]);
  });

  test('does not excuse the removal of its property', async () => {
    expect(await alarms(object({ via: gone }, closed), object({}, closed))).toEqual([
      `breaking ${direction}-property-removed`,
    ]);
  });

  test('is repaired by adding its target', async () => {
    const union = { oneOf: [rail, gone], discriminator };
    expect(await alarms(union, union, { Gone: tagged('pier') })).toEqual([]);
  });

  test.each([
    ['a deleted branch', (one) => ({ oneOf: [gone, one] }), (one) => ({ oneOf: [one] })],
    ['a deleted member', (one) => ({ allOf: [gone, one] }), (one) => one],
    ['a repointed member', (one) => ({ allOf: [gone, one] }), (one) => ({ allOf: [air, one] })],
    [
      'a repointed required property',
      (one) => object({ via: gone, one }, { required: ['via'] }),
      (one) => object({ via: air, one }, { required: ['via'] }),
    ],
  ])('does not hide a break beside %s', async (_, before, after) => {
    expect(await alarms(before(sized('string')), after(sized('integer')))).toEqual([
      `breaking ${direction}-type-changed`,
    ]);
  });

  test('stands for one variant only', async () => {
    const [before, after, rule] =
      direction === 'request'
        ? [[rail, road, gone], [rail], 'request-variant-removed']
        : [[rail, gone], [rail, air, road], 'response-variant-added'];
    const union = (oneOf) => ({ oneOf, discriminator });
    expect(await alarms(union(before), union(after))).toEqual([`breaking ${rule}`]);
  });
});

describe('a dangling parameter or response', () => {
  const gone = { $ref: '#/components/gone' };
  const size = (type) => ({ name: 'size', in: 'query', schema: { type } });
  const done = { description: 'Done' };

  test.each([
    [{ parameters: [gone, size('string')] }, { parameters: [size('string')] }, []],
    [
      { parameters: [gone, size('string')] },
      { parameters: [size('integer')] },
      ['breaking request-type-changed'],
    ],
    [{ responses: { 200: done, 201: gone } }, { responses: { 200: done } }, []],
    [
      { responses: { 200: done, 201: gone, 202: done } },
      { responses: { 200: done } },
      ['breaking success-status-removed'],
    ],
  ])('%j becomes %j', async (before, after, expected) => {
    const report = await compareTexts(specText('operation', before), specText('operation', after));
    expect(named(aboveInfo(report))).toEqual([...expected, 'warning old-reference-dangling']);
  });
});
