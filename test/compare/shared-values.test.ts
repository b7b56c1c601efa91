/** Two large JSON revisions share the values of what they write alike. That must change no result. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { variantName } from '../../src/compare/schemas/subject.js';
import { stringify } from '../../src/document/json/stringify.js';
import { ParseCache, parseFile, parseRootFile } from '../../src/document/parse/parse.js';
import { NodeEquality } from '../../src/document/refs/equality.js';
import { standaloneDocument } from '../../src/document/standalone.js';
import { CASES } from '../support/cases.js';
import { compareTexts } from '../support/specs.js';

const PADDING = { 'x-padding': 'x'.repeat(256 * 1024) };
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
  const cache = new ParseCache();
  parseRootFile(Buffer.from(texts[0]), 'openapi.json', cache);
  expect(cache.lastRoot).toBeDefined();

  // Only a file that starts with its brace is read in pieces.
  const apart = await compareTexts(...texts.map((text) => ` ${text}`));
  const shared = await compareTexts(...texts);
  const withoutColumns = (report) => stringify(report, 2).replace(/(?<="line": 1,\s+)".*/g, '');
  expect(withoutColumns(shared)).toBe(withoutColumns(apart));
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

test('the options of a shared union are named by what each side refers to', () => {
  const sides = sidesSharing({ oneOf: [{ $ref: '#/a' }, { type: 'null' }] }, { a: {} }, {});
  const names = sides.map((root) => variantName(root.get('oneOf').items()[0]));
  expect(names[0]).toBe('a');
  expect(names[1]).not.toBe('a');
});
