import { readFileSync } from 'node:fs';
import { CORE_SCHEMA, load, mergeTag } from 'js-yaml';
import { describe, expect, test } from 'vitest';
import { isSubschema } from '../../src/index.js';
import { bothWays } from '../support/shortcuts.js';
import { compareTexts, specText } from '../support/specs.js';

const pairs = ['idioms', 'silence'].flatMap((name) => {
  const text = readFileSync(new URL(`../fixtures/verdicts/${name}.yaml`, import.meta.url), 'utf8');
  return Object.entries(load(text, { schema: CORE_SCHEMA.withTags(mergeTag) }));
});

const compareIn = (setting, before, after, options?, root?) =>
  compareTexts(specText(setting, before, root), specText(setting, after, root), options);
const alarmsIn = ({ changes }) =>
  changes.filter(({ level }) => level !== 'info').map(({ level, rule }) => `${level} ${rule}`);

test.each(pairs)('%s', async (_, pair) => {
  const run = (model) => compareIn(pair.in, pair.old, pair.new, { model }, pair.root);
  const report = await bothWays(() => run('practical'));
  expect(alarmsIn(report).sort()).toEqual(pair.alarms.toSorted());
  if (pair.strict) expect(alarmsIn(await run('strict'))).toEqual(pair.strict);
});

test('isSubschema reads a schema literally', () => {
  expect(isSubschema({ properties: {} }, { type: 'object' }).verdict).toBe('no');
  expect(isSubschema({}, { anyOf: [{ type: 'string' }, { nullable: true }] }).verdict).toBe('yes');
});

describe('the notes', () => {
  const nullable = (type) => ({ anyOf: [{ type }, { nullable: true }] });
  const crate = (type) => ({
    type: 'object',
    properties: {
      a: nullable(type),
      b: nullable('string'),
      lid: { $ref: '#/components/schemas/Lid' },
    },
    $root: { components: { schemas: { Lid: { type: 'string', pattern: '/^a$/' } } } },
  });

  test('name an idiom once, and none from a definition that did not change', async () => {
    const { notes } = await compareIn('request', crate('string'), crate('number'));
    expect(notes.map(({ message }) => message)).toEqual([
      'A branch of a union that says only that it is nullable was read as `null`.',
    ]);
  });

  test.each(['practical', 'strict'])('point at a contradiction in the %s model', async (model) => {
    const lid = { type: 'object', properties: {}, required: ['gone'], additionalProperties: false };
    const box = (type) => ({ type: 'object', required: ['lid'], properties: { lid, a: { type } } });
    const { notes } = await compareIn('request', box('string'), box('number'), { model });
    expect(notes).toHaveLength(1);
    expect(notes[0].message).toMatch(/contradicts itself: `gone` is required/);
    expect(notes[0].new).toMatchObject({
      pointer: expect.stringMatching(/\/lid\/required\/0$/),
      line: expect.any(Number),
    });
  });
});
