import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'js-yaml';
import { describe, expect, test } from 'vitest';
import { compare } from '../../src/index.js';
import { snapshotOf } from '../../src/snapshot/snapshot.js';
import { specOf } from '../../src/source/spec-input.js';
import { CASES } from '../support/cases.js';
import { textAnswering } from '../support/small-spec.js';

const take = async (input, syntax = 'json') => snapshotOf(await specOf(input), syntax);
const changesSince = async (text, input) =>
  (await compare({ text, name: 'released/api' }, input, { model: 'strict', validate: true }))
    .changes;

const kind = 'required: [kind], properties: { kind: { type: string }';
const FILES = {
  'pets/union.yaml': `
oneOf:
  - $ref: all.yaml#/Cat
  - $ref: ../wild.yaml#/Cat
  - $ref: dog.yaml
  - $ref: fish.yaml
discriminator: { propertyName: kind, mapping: { hound: dog.yaml, lynx: '../wild.yaml#/Cat' } }`,
  'pets/all.yaml': `
Cat: { type: object, ${kind}, lives: { $ref: '#/Lives' } } }
Lives: { type: integer, maximum: 9223372036854775807, multipleOf: 0.1000000000000000000001 }
Unused: { $ref: elsewhere.yaml }`,
  'pets/dog.yaml': `{ type: object, ${kind}, pup: { $ref: dog.yaml } }, example: { $ref: fish.yaml } }`,
  'pets/fish.yaml': `{ type: object, ${kind}, __proto__: { enum: ['1e400', 'yes', '0o7', '<<'] } } }`,
  'wild.yaml': `Cat: { description: { $ref: lynx 100%.md }, type: object, ${kind} } }`,
  'lynx 100%.md': 'Tufted\n  ears\n',
};
const PETS = { text: textAnswering({ $ref: 'pets/union.yaml' }), files: FILES };
const edited = (name, from, to) => ({
  ...PETS,
  files: { ...FILES, [name]: FILES[name].replace(from, to) },
});

describe.each(['json', 'yaml'])('as %s', (syntax) => {
  test('it is identical with its source, with every digit', async () => {
    const text = await take(PETS, syntax);
    expect(await changesSince(text, PETS)).toEqual([]);
    expect(text).toMatch(/maximum"?: 9223372036854775807\b/);
    expect(text).toMatch(/multipleOf"?: 0.1000000000000000000001\b/);
  });

  test('it depends neither on the folder, nor on having been taken before', async () => {
    const text = await take(PETS, syntax);
    const files = Object.entries(FILES).map(([name, file]) => [`a/b/${name}`, file]);
    const moved = { text: PETS.text, name: 'a/b/api.json', files: Object.fromEntries(files) };
    expect(await take(moved, syntax)).toBe(text);
    expect(await take({ text }, syntax)).toBe(text);
  });

  test('each case is identical with its snapshot, and differs from it as from its source', async () => {
    const names = CASES.filter(({ isGraphql }) => !isGraphql).map(({ name }) => name);
    const ids = ({ changes }) => changes.map(({ id }) => id);
    let taken = 0;
    for (const name of names) {
      const [old, next] = ['old', 'new'].map((side) =>
        join('test/cases', name, side, 'openapi.yaml'),
      );
      // Only OpenAPI and Swagger have snapshots.
      if (!/^(?:openapi|swagger):/m.test(readFileSync(old, 'utf8'))) continue;
      const direct = await compare(old, next);
      // A faulty spec has no snapshot.
      if (direct.changes.some(({ rule }) => rule.startsWith('old-'))) continue;
      const text = await take(old, syntax);
      expect(await changesSince(text, old), name).toEqual([]);
      expect(ids(await compare({ text }, next)), name).toEqual(ids(direct));
      taken++;
    }
    expect(taken).toBeGreaterThan(names.length * 0.9);
  });
});

test('it keeps its stored form', async () => {
  const { files, version } = load(await take(PETS, 'yaml'))['x-api-compat-snapshot'];
  const at = '#/x-api-compat-snapshot/files';
  expect(version).toBe(1);
  expect(Object.keys(files)).toEqual(Object.keys(FILES).sort());
  expect(files['pets/union.yaml'].discriminator.mapping).toEqual({
    hound: `${at}/pets~1dog.yaml`,
    lynx: `${at}/wild.yaml/Cat`,
  });
  expect(files['wild.yaml'].Cat.description).toEqual({ $ref: `${at}/lynx%20100%25.md` });
  expect(files['pets/dog.yaml'].example).toEqual({ $ref: 'fish.yaml' });
  expect(Object.keys(files['pets/all.yaml'])).toEqual(['Cat', 'Lives']);
});

test.each([
  ['an explicit tag', edited('pets/union.yaml', 'hound', 'dog')],
  ['an implicit tag', edited('pets/union.yaml', 'all.yaml#/Cat', 'all.yaml#/Lives')],
  ['the last digit', edited('pets/all.yaml', '807', '808')],
  ['a property', edited('pets/dog.yaml', 'required: [kind]', 'required: []')],
])('a later change to %s has the id that it has against the source', async (_, next) => {
  const summary = ({ changes }) => changes.map(({ id, level, message }) => [id, level, message]);
  const expected = summary(await compare(PETS, next, { model: 'strict' }));
  expect(expected).not.toEqual([]);
  const report = await compare({ text: await take(PETS) }, next, { model: 'strict' });
  expect(summary(report)).toEqual(expected);
});

test('a position is one in the snapshot', async () => {
  const text = await take(PETS);
  const [{ old }] = await changesSince(text, edited('pets/all.yaml', '807', '808'));
  expect(old).toMatchObject({
    file: 'released/api',
    pointer: '/x-api-compat-snapshot/files/pets~1all.yaml/Lives/maximum',
  });
  expect(text.split('\n')[old.line - 1]).toContain('"maximum"');
});

test('references by $id and $anchor become pointers', async () => {
  const spec = {
    text: textAnswering({ $ref: 'crate.yaml#lid' }, { openapi: '3.1.0' }),
    files: {
      'crate.yaml': `
$id: https://depot.example/crate
$defs:
  lid: { $anchor: lid, properties: { size: { $ref: size }, next: { $dynamicRef: '#node' } } }
  size: { $id: size, type: integer }
  node: { $dynamicAnchor: node, type: string }`,
    },
  };
  const text = await take(spec);
  expect(text).not.toMatch(/\$id|\$anchor|depot\.example/);
  expect(await changesSince(text, spec)).toEqual([]);
});

test('only a sound OpenAPI spec has one', async () => {
  await expect(take({ text: '{ "type": "object" }' })).rejects.toThrow('only an OpenAPI');
  await expect(take({ text: PETS.text })).rejects.toThrow('names a file that does not exist');
});
