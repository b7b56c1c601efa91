import { describe, expect, test } from 'vitest';
import { loadDocument } from '../../src/document/load.js';
import { ParseCache } from '../../src/document/parse/parse.js';
import { NodeEquality } from '../../src/document/refs/equality.js';
import { memorySource } from '../../src/source/memory.js';
import { loadFiles } from '../support/load-files.js';
import { withoutShortcuts } from '../support/shortcuts.js';

/** A side is the root file's members in YAML, or those and more files. Its member `it` is compared. */
async function nodeOf(side) {
  const [members, files] = [side].flat();
  return (await loadFiles({ 'root.yaml': `{${members}}`, ...files })).root.get('it');
}

/** `unchanged` may be skipped; `equal` says the same, but must still be compared. */
function gradeOf(equality, old, next) {
  const [isUnchanged, areEqual] = [equality.isUnchanged(old, next), equality.areEqual(old, next)];
  if (isUnchanged) return areEqual ? 'unchanged' : 'unchanged but not equal';
  return areEqual ? 'equal' : 'different';
}

async function expectGrade(_, before, after, grade) {
  const [old, next] = [await nodeOf(before), await nodeOf(after)];
  expect(gradeOf(new NodeEquality(true), old, next)).toBe(grade);
  expect(gradeOf(new NodeEquality(true), next, old)).toBe(grade);
}

describe('plain values', () => {
  test.each([
    ['keys in another order', 'it: {a: 1, b: null}', 'it: {b: null, a: 1}', 'unchanged'],
    ['one more key', 'it: {a: 1}', 'it: {a: 1, b: 2}', 'different'],
    ['another key', 'it: {a: null}', 'it: {b: null}', 'different'],
    ['a key that objects inherit', 'it: {__proto__: {}}', 'it: {a: {}}', 'different'],
    ['one more item', 'it: [1]', 'it: [1, 2]', 'different'],
    ['items in another order', 'it: [1, 2]', 'it: [2, 1]', 'different'],
    ['a number and its text', 'it: 1', "it: '1'", 'different'],
    ['an empty list and object', 'it: []', 'it: {}', 'different'],
    ['one large integer', 'it: 9007199254740993', 'it: 9007199254740993', 'unchanged'],
    ['two that round alike', 'it: 9007199254740995', 'it: 9007199254740997', 'different'],
  ])('%s', expectGrade);
});

describe('a file that both sides share', () => {
  const toA = "{$ref: 'root.yaml#/A'}";
  test.each([
    ['an unchanged target', `{items: ${toA}}`, 'A: 1', 'unchanged'],
    ['an edited target', `{items: ${toA}}`, 'A: 2', 'different'],
    ['a target that is gone', `{items: ${toA}}`, 'B: 1', 'different'],
    ['a reference in an example', `{value: {a: ${toA}}}`, 'A: 2', 'equal'],
    ['a property called `value`', `{properties: {value: ${toA}}}`, 'A: 2', 'different'],
    ['a discriminator', '{discriminator: {propertyName: kind}}', 'A: 1', 'equal'],
    ['a dynamic reference', "{items: {$dynamicRef: '#node'}}", 'A: 1', 'equal'],
    [
      'a reference within an `$id`',
      "{$id: 'a.json', items: {$ref: '#/B'}, B: {$ref: 'root.yaml#/A'}}",
      'A: 2',
      'different',
    ],
  ])('%s', async (_, shared, edited, grade) => {
    const cache = new ParseCache();
    const load = async (members) => {
      const files = { 'root.yaml': `{it: {$ref: it.yaml}, ${members}}`, 'it.yaml': shared };
      const spec = { entry: 'root.yaml', source: memorySource(files) };
      return (await loadDocument(spec, { cache })).root.get('it').follow();
    };
    const [old, next] = [await load('A: 1'), await load(edited)];
    expect(old.value).toBe(next.value);
    expect(gradeOf(new NodeEquality(true), old, next)).toBe(grade);
  });
});

describe('references', () => {
  const toA = "it: {$ref: '#/A'}";
  const chain = (end) => {
    const links = Array.from({ length: 2000 }, (_, n) => `L${n}: [{$ref: '#/L${n + 1}'}]`);
    return `it: {$ref: '#/L0'}, ${links}, L2000: ${end}`;
  };
  test.each([
    ['an edit that is not reached', `${toA}, A: 1, B: 1`, `${toA}, A: 1, B: 2`, 'unchanged'],
    ['an edited target', `${toA}, A: 1`, `${toA}, A: 2`, 'different'],
    ['an edit 2,000 references deep', chain(1), chain(2), 'different'],
    ['a renamed target', `${toA}, A: 1`, "it: {$ref: '#/B'}, B: 1", 'equal'],
    ['the target inline', `${toA}, A: {a: 1}`, 'it: {a: 1}', 'equal'],
    ['another value inline', `${toA}, A: {a: 1}`, 'it: {a: 2}', 'different'],
    ['the end of a chain inline', `${toA}, A: {$ref: '#/B'}, B: [1]`, 'it: [1]', 'equal'],
    ['a target on one side only', `${toA}, A: 1`, toA, 'different'],
    ['no target on either side', toA, toA, 'equal'],
    ['two names without a target', toA, "it: {$ref: '#/B'}", 'different'],
  ])('%s', expectGrade);
});

describe('keys beside $ref', () => {
  const beside = (more) => `it: {$ref: '#/A', ${more}}, A: {a: 1}`;
  const halfway = (more) => `it: {$ref: '#/A'}, A: {$ref: '#/B', ${more}}, B: {a: 1}`;
  test.each([
    ['kept', beside('b: 1'), beside('b: 1'), 'unchanged'],
    ['edited', beside('b: 1'), beside('b: 2'), 'different'],
    ['added', beside(''), beside('b: 1'), 'different'],
    ['lost by inlining', beside('b: 1'), 'it: {a: 1}', 'different'],
    ['edited halfway along a chain', halfway('b: 1'), halfway('b: 2'), 'different'],
    ['lost halfway along a chain by inlining', halfway('b: 1'), 'it: {a: 1}', 'different'],
  ])('%s', expectGrade);
});

describe('cycles', () => {
  const everyLevel = "it: {$ref: '#/A'}, A: {n: 1, next: {$ref: '#/A'}}";
  const everySecond = (n) => `it: {$ref: '#/A'}, A: {n: 1, next: {n: ${n}, next: {$ref: '#/A'}}}`;
  const shifted = (n) =>
    `it: {n: 1, next: {$ref: '#/A'}}, A: {n: 1, next: {n: ${n}, next: {$ref: '#/A'}}}`;
  const empty = "it: {$ref: '#/A'}, A: {$ref: '#/it'}";
  test.each([
    ['the same', everyLevel, everyLevel, 'unchanged'],
    ['unrolled', everyLevel, everySecond(1), 'equal'],
    ['unrolled and edited', everyLevel, everySecond(2), 'different'],
    ['out of phase, so that two references never meet', everySecond(1), shifted(1), 'equal'],
    ['out of phase and edited', everySecond(1), shifted(2), 'different'],
    ['of references alone, against a value', empty, 'it: {}', 'different'],
  ])('%s', expectGrade);

  test('a difference shows from every member, whichever was asked about first', async () => {
    const ring = (n) =>
      `it: [{$ref: '#/A'}, {$ref: '#/B'}, [{$ref: '#/C'}]],
      A: {to: {$ref: '#/B'}, n: ${n}}, B: {to: {$ref: '#/A'}}, C: {to: {$ref: '#/B'}}`;
    const [old, next] = [await nodeOf(ring(1)), await nodeOf(ring(2))];
    const equality = new NodeEquality(true);
    const grades = [0, 1, 2].map((index) => gradeOf(equality, old.get(index), next.get(index)));
    expect(grades).toEqual(['different', 'different', 'different']);
  });
});

describe('the base of a reference', () => {
  const DRAFT_4 = "$schema: 'http://json-schema.org/draft-04/schema#'";
  const load = (key) =>
    `{properties: {load: {${key}: metric/load.json, items: {$ref: unit.json}}}}`;
  const units = (plain, metric) => ({
    'unit.json': `{"const": "${plain}"}`,
    'metric/unit.json': `{"const": "${metric}"}`,
  });

  describe.each([
    ['$id', `it: ${load('$id')}`, {}],
    ['id in draft 4', `${DRAFT_4}, it: ${load('id')}`, {}],
    [
      'id in a file that takes draft 4 from the root',
      `${DRAFT_4}, it: {$ref: crate.yaml}`,
      { 'crate.yaml': load('id') },
    ],
    [
      'id in a file that alone names draft 4',
      'it: {$ref: crate.yaml}',
      { 'crate.yaml': `{${DRAFT_4}, items: ${load('id')}}` },
    ],
    ['an $id around the node', '$id: metric/load.json, it: {$ref: unit.json}', {}],
  ])('is %s', (_, root, files) => {
    const side = (plain, metric) => [root, { ...files, ...units(plain, metric) }];
    test.each([
      ['an edit under it', side('lb', 'kg'), side('lb', 'g'), 'different'],
      ['an edit beside the file', side('lb', 'kg'), side('oz', 'kg'), 'unchanged'],
    ])('%s', expectGrade);
  });

  const later = (plain, metric) => [`it: ${load('id')}`, units(plain, metric)];
  const under = (id) => [`$id: ${id}, it: {$ref: unit.json}`, units('lb', 'kg')];
  test.each([
    ['is not id in a later draft', later('lb', 'kg'), later('oz', 'kg'), 'different'],
    [
      'moves with an $id around the node',
      under('load.json'),
      under('metric/load.json'),
      'different',
    ],
  ])('%s', expectGrade);
});

describe('a $ref in a member called value', () => {
  const example = (name, n) => `it: {value: {link: {$ref: '#/${name}'}}}, ${name}: ${n}`;
  const whole = (n) => `it: {value: {$ref: '#/A'}}, A: ${n}`;
  const property = (n) => `it: {properties: {value: {items: {$ref: '#/A'}}}}, A: ${n}`;
  test.each([
    ["is an example's text, whatever it leads to", example('A', 1), example('A', 2), 'equal'],
    ['differs with its text', example('A', 1), example('B', 1), 'different'],
    ['differs from its target', example('A', 1), 'it: {value: {link: 1}}', 'different'],
    ['is followed if it is the whole value', whole(1), whole(2), 'different'],
    ['is followed in a property of that name', property(1), property(2), 'different'],
  ])('%s', expectGrade);
});

test.each([
  ['it: {discriminator: {propertyName: kind}}', 'equal'],
  ['it: {discriminator: kind}', 'equal'],
  ["it: {$dynamicRef: '#item'}", 'equal'],
  ["it: {$recursiveRef: '#'}", 'equal'],
  ['it: {properties: {discriminator: {type: string}}}', 'unchanged'],
])('what reaches schemas without naming them is never skipped: %s is %s', (side, grade) =>
  expectGrade('', side, side, grade),
);

test('nothing is skipped between two dialects, or with shortcuts off', async () => {
  const [old, next] = [await nodeOf('it: {a: 1}'), await nodeOf('it: {a: 1}')];
  expect(gradeOf(new NodeEquality(false), old, next)).toBe('equal');
  expect(await withoutShortcuts(() => gradeOf(new NodeEquality(true), old, next))).toBe('equal');
});
