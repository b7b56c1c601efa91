/** Two large revisions share the values of what they write alike. That must change no result. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { variantName } from '../../src/compare/schemas/subject.js';
import { FileSet } from '../../src/document/file-set.js';
import { stringify } from '../../src/document/json/stringify.js';
import { loadDocument } from '../../src/document/load.js';
import { ParseCache, parseFile } from '../../src/document/parse/parse.js';
import { NodeEquality } from '../../src/document/refs/equality.js';
import { standaloneDocument } from '../../src/document/standalone.js';
import { memorySource } from '../../src/source/memory.js';
import { CASES } from '../support/cases.js';
import { compareTexts } from '../support/specs.js';

const PADDING = { 'x-padding': 'x'.repeat(256 * 1024) };
const isPieced = (text) => 'pieces' in parseFile(Buffer.from(text), 'openapi', new ParseCache());
const inCase = (...steps) => join('test/cases', ...steps);
const ONE_FILE_CASES = CASES.map(({ name }) => name).filter((name) =>
  ['old', 'new'].every((side) => readdirSync(inCase(name, side)).join() === 'openapi.yaml'),
);

test.each(ONE_FILE_CASES)('%s', async (name) => {
  const specs = ['old', 'new'].map((side) => ({
    ...parseFile(readFileSync(inCase(name, side, 'openapi.yaml')), 'openapi.yaml').value,
    ...PADDING,
  }));
  const texts = specs.map((spec) => stringify(spec, 2));
  expect(isPieced(texts[0])).toBe(true);

  // Only a file that starts with its brace is read in pieces.
  const apart = await compareTexts(...texts.map((text) => ` ${text}`));
  const shared = await compareTexts(...texts);
  const withoutColumns = (report) => stringify(report, 2).replace(/(?<="line": 1,\s+)".*/g, '');
  expect(withoutColumns(shared)).toBe(withoutColumns(apart));
});

test('two large YAML files give the same report as when they are parsed whole', async () => {
  let pieced = 0;
  for (const name of ONE_FILE_CASES) {
    const texts = ['old', 'new'].map(
      (side) => `${readFileSync(inCase(name, side, 'openapi.yaml'))}\n# ${'x'.repeat(32 * 1024)}`,
    );
    if (texts.every(isPieced)) pieced++;
    // Only the plain reader takes a byte-order mark.
    const apart = await compareTexts(...texts.map((text) => `\ufeff${text}`));
    expect(stringify(await compareTexts(...texts)), name).toBe(stringify(apart));
  }
  expect(pieced).toBeGreaterThan(ONE_FILE_CASES.length * 0.9);
}, 60_000);

test('large files besides the root share their pieces with the other side, but not with each other', async () => {
  const library = (type) =>
    `Crate: {type: object}\nSize: {type: ${type}}\n# ${'x'.repeat(32 * 1024)}`;
  const cache = new ParseCache();
  const load = async (first, second) => {
    const text = 'allOf: [{$ref: "a.yaml#/Crate"}, {$ref: "b.yaml#/Crate"}]';
    const files = { 'api.yaml': text, 'a.yaml': library(first), 'b.yaml': library(second) };
    const { root } = await loadDocument(
      { entry: 'api.yaml', source: memorySource(files) },
      { cache },
    );
    return root
      .get('allOf')
      .items()
      .map((member) => member.follow().value);
  };
  const [old, next] = [await load('string', 'string'), await load('number', 'string')];
  expect(old[0]).not.toBe(old[1]);
  expect(next[0]).not.toBe(next[1]);
  expect(old).toContain(next[0]);
});

const sidesSharing = (shared, ...rests) =>
  rests.map((rest) => standaloneDocument({ ...shared, ...rest }).root);

test('a shared value is touched when its reference leads to something else', () => {
  const [old, next] = sidesSharing(
    { use: { $ref: '#/list' }, list: { items: { $ref: '#/item' } } },
    { item: { type: 'string' } },
    { item: { type: 'number' } },
  );
  const equality = new NodeEquality(true);
  expect(equality.isUnchanged(old.get('use'), old.get('use'))).toBe(true);
  expect(equality.isUnchanged(old.get('use'), next.get('use'))).toBe(false);
});

test('each member of a shared file is judged by its own references', () => {
  const shared = parseFile(Buffer.from('{"a": {"$ref": "x.json"}, "b": {}}'), 'shared.json');
  const [old, next] = ['1', '2'].map((text) => {
    const set = new FileSet('shared.json', shared);
    set.add('x.json', parseFile(Buffer.from(`{"const": ${text}}`), 'x.json'));
    return set.root;
  });
  const equality = new NodeEquality(true);
  expect(equality.isUnchanged(old.get('a'), old.get('a'))).toBe(true);
  expect(equality.isUnchanged(old.get('a'), next.get('a'))).toBe(false);
  expect(equality.isUnchanged(old.get('b'), next.get('b'))).toBe(true);
});

test('the options of a shared union are named by what each side refers to', () => {
  const sides = sidesSharing({ oneOf: [{ $ref: '#/a' }, { type: 'null' }] }, { a: {} }, {});
  const names = sides.map((root) => variantName(root.get('oneOf').items()[0]));
  expect(names[0]).toBe('a');
  expect(names[1]).not.toBe('a');
});
