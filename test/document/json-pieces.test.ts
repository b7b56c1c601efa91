/** The reader for large JSON files gives what the plain reader gives, or nothing. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseJson } from '../../src/document/parse/json.js';
import { JsonPieceReader } from '../../src/document/parse/json-pieces.js';
import { accountOf, linesOf, readerOfPieces } from '../support/pieces.js';

const inPieces = readerOfPieces(JsonPieceReader);
const indented = (value, indent: number | string = 2) => JSON.stringify(value, null, indent);

function expectPlainReading(pieced, text) {
  expect(accountOf(pieced)).toStrictEqual(accountOf(parseJson(text, 'api.json')));
}

const SPEC = {
  openapi: '3.1.0',
  info: { title: 'Dépôt 📦', version: '1.0.0' },
  tags: [{ name: 'crates' }, []],
  paths: {
    '/crates': { get: { responses: { 200: { $ref: '#/components/responses/Crates' } } } },
    '/say "{"': {},
  },
  webhooks: {},
  components: {
    responses: { Crates: { description: 'Ends with {' } },
    schemas: {
      Crate: { $anchor: 'crate', maximum: 1, discriminator: { mapping: { oak: 'oak.json' } } },
      Any: true,
      Count: { maximum: 12 },
    },
  },
};

const STYLES = {
  'two spaces': (value) => indented(value),
  'four spaces and a last line break': (value) => `${indented(value, 4)}\n`,
  tabs: (value) => indented(value, '\t'),
  CRLF: (value) => indented(value).replaceAll('\n', '\r\n'),
  'a space before each colon': (value) => indented(value).replace(/^( *"\w+"):/gm, '$1 :'),
  'lists that open with their first object': (value) =>
    indented(value).replace(/\[\n +\{[^\]]*\]\n +\]/, '[ {\n    "name": "crates"\n  }, [ ] ]'),
  'blank lines': (value) => indented(value).replaceAll(',\n', ',\n\n'),
};

test.each(Object.entries(STYLES))('%s: the same values and positions', (_, write) => {
  expectPlainReading(inPieces(write(SPEC)), write(SPEC));
});

test.each([
  ['a number that a double would round', '"maximum": 12', '"maximum": 9223372036854775807'],
  ['a version that is written as a number', '"1.0.0"', '1.10'],
  ['a member called __proto__', '"Any"', '"__proto__"'],
  ['a key with an escape', '"Any"', '"A\\u006ey"'],
  ['the identifiers of draft 4', '"openapi": "3.1.0"', '"$schema": "draft-04"'],
])('%s is read the same', (_, from, to) => {
  const text = indented(SPEC).replace('"$anchor"', '"title"').replace(from, to);
  expectPlainReading(inPieces(text), text);
});

test.each([
  ['no indentation', JSON.stringify(SPEC)],
  ['a repeated component', indented(SPEC).replace('"Any"', '"Crate"')],
  ['a repeated key inside one', indented(SPEC).replace('"$anchor"', '"maximum"')],
  ['two members on a line', indented(SPEC).replace('"Any": true', '"Any": true, "None": false')],
  ['a comment', indented(SPEC).replace('"Any"', '// Anything\n"Any"')],
  ['a missing comma', indented(SPEC).replace('true,', 'true')],
  ['text after the end', `${indented(SPEC)}\n{}`],
  ['an early end', indented(SPEC).slice(0, -1)],
  ['too deep a value', indented(SPEC).replace('true', '['.repeat(2000) + ']'.repeat(2000))],
  ['Windows-1252', Buffer.from(indented(SPEC).replace('📦', ''), 'latin1')],
])('%s is left to the plain reader', (_, text) => {
  expect(inPieces(text)).toBeUndefined();
});

test('a later revision shares what is written alike, and has lines of its own', () => {
  const known = new Map();
  const first = inPieces(indented(SPEC), known);
  const text = indented(SPEC).replace('"maximum": 12', '"maximum": 123,\n"minimum": 0');
  const moved = text.replace('"tags"', '"servers": [],\n  "tags"').replace('\n"min', ' "min');
  const second = inPieces(moved, known);
  expectPlainReading(second, moved);
  const [before, after] = [first, second].map(({ value }) => value.components.schemas);
  expect(after.Crate).toBe(before.Crate);
  expect(before.Count).toEqual({ maximum: 12 });
});

test('a value that only starts as the earlier one did is not taken for it', () => {
  const known = new Map();
  inPieces(indented({ size: 1, last: true }), known);
  expect(inPieces(indented({ size: 12, last: true }), known).value.size).toBe(12);
});

test('whatever is typed into a file, it is read right or not at all', () => {
  const original = indented(SPEC);
  const known = new Map();
  inPieces(original, known);
  const edit = fc.record({
    at: fc.nat(original.length),
    cut: fc.nat(12),
    typed: fc.constantFrom('', ' ', '\n', '\r', ',', '{', '}', '[', ']', '"', '\\', '1', '"a": 1,'),
  });
  let read = 0;
  fc.assert(
    fc.property(fc.array(edit, { minLength: 1, maxLength: 2 }), (edits) => {
      const text = edits.reduce(
        (before, { at, cut, typed }) => before.slice(0, at) + typed + before.slice(at + cut),
        original,
      );
      for (const pieced of [inPieces(text), inPieces(text, new Map(known))]) {
        if (!pieced) continue;
        read++;
        expectPlainReading(pieced, Buffer.from(text).toString());
      }
    }),
    { numRuns: 20_000, seed: 1 },
  );
  expect(read).toBeGreaterThan(1000);
});

test('its lines nest the same when those of a piece are found only on demand', () => {
  for (const text of Object.values(STYLES).map((write) => write(SPEC))) {
    const parsed = inPieces(text);
    expect(parsed.extents.length).toBeGreaterThan(3);
    expect(linesOf(parsed, parsed.extents)).toEqual(linesOf(parsed));
  }
});
