/** The reader for large YAML files gives what the plain reader gives, or nothing. */
import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseFile } from '../../src/document/parse/parse.js';
import { YamlPieceReader } from '../../src/document/parse/yaml-pieces.js';
import { accountOf, linesOf, readerOfPieces } from '../support/pieces.js';

const inPieces = readerOfPieces(YamlPieceReader);

function expectPlainReading(pieced, text) {
  deepStrictEqual(accountOf(pieced), accountOf(parseFile(Buffer.from(text), 'api')));
}

const SPEC = `# Dépôt 📦
---
openapi: 3.0
info:
  version: 1.10
  description: |+
    paths:
    # Not a comment

tags:
- name: crates
paths: # All of them

  /crates:
    get: {responses: {200: {$ref: '#/components/responses/Crates'},
      404: {description: "None
       at: all"}}}
# A comment further out
  "/say: #":
  ? /a/long/path
  : summary: >-
      Folded

       text
  /plain: runs
    on
components:
  responses:
      Crates: &unused
        description: 'It''s
          long'
  'schemas':
    Crate:
      required: yes
      maximum: 9223372036854775807
      maximum: !!int "1"
      discriminator: {propertyName: a, mapping: {oak: oak.yaml}}
    200: |2
        indented
    __proto__: []
  headers: {}
webhooks:
x-last: |
  end
`;

test.each([
  ['as it is', SPEC],
  ['with CRLF', SPEC.replaceAll('\n', '\r\n')],
  ['without a last line break', SPEC.trimEnd()],
  ['with spaces at its end', `${SPEC}     `],
])('%s: the same values, remarks and positions', (_, text) => {
  const pieced = inPieces(text);
  expectPlainReading(pieced, text);
  expect(pieced.pieces.has(pieced.value.components.schemas.Crate)).toBe(true);
});

test.each([
  ['an alias of another piece', '[]', '*unused'],
  ['the same in a list', '[]', '[*unused]'],
  ['an alias inside its anchor', '[]', '&self [*self]'],
  ['a merge among the components', '    __proto__: []', '    <<: {Box: {}}'],
  ['a custom tag', '[]', '!thing []'],
  ['a repeated component', '__proto__', 'Crate'],
  ['a repeated map', 'webhooks:', 'paths:\n  /boxes: {}'],
  ['quoted text that goes on like a key', '       at: all', '  at: all'],
  ['a bracket under its key', '[]', '[\n    ]'],
  ['a directive', '---', '%YAML 1.2\n---'],
  ['a second document', 'webhooks:', '---\nwebhooks:'],
  ['a lone CR', '  /plain', '  # A\r  /hidden: {}\n  /plain'],
  ['a NUL in a comment', '# Dép', '# \0'],
  ['a conflict marker', 'webhooks:', '<<<<<<< ours\nwebhooks:'],
  ['a key that is out of line', '  headers', ' headers'],
  ['too deep a value', '[]', '['.repeat(510) + ']'.repeat(510)],
])('%s is left to the plain reader', (_, from, to) => {
  expect(inPieces(SPEC.replace(from, to))).toBeUndefined();
});

test('a later revision shares what is written alike, and has lines of its own', () => {
  const known = new Map();
  const first = inPieces(SPEC, known);
  const text = SPEC.replace('    on\n', '    on\n    and on\n');
  const second = inPieces(text, known);
  expectPlainReading(second, text);
  expect(second.value.components.schemas.Crate).toBe(first.value.components.schemas.Crate);
});

test('the same text in another map is parsed again, since its remarks have another path', () => {
  const known = new Map();
  inPieces(SPEC, known);
  const text = SPEC.replace("'schemas'", 'parameters');
  expectPlainReading(inPieces(text, known), text);
});

test('whatever is typed into a file, it is read right or not at all', () => {
  const known = new Map();
  inPieces(SPEC, known);
  const typed = fc.constantFrom(
    ...['', ' ', '  ', '\t', '\n', '\r', '\r\n', '\ufeff', '\u00a0', '\u0085', '\u0007'],
    ...['#', ' # a', ':', ': ', '- ', '? ', ',', '{', '}', '[', ']', '"', "'", '\\', '%'],
    ...['|', '|+', '>1', '&a ', '*a', '*unused', '<<: ', '!a ', '!!str ', '---', '...'],
    ...['a', 'a: 1', 'a:', 'a: |', 'paths:', 'version: 1.10', 'nullable: no'],
  );
  const lineStarts = [...SPEC.matchAll(/^/gm)].map(({ index }) => index);
  const line = fc.tuple(fc.nat(8), typed).map(([indent, text]) => `${' '.repeat(indent)}${text}\n`);
  const edit = fc.oneof(
    fc.record({ at: fc.nat(SPEC.length), cut: fc.nat(6), typed }),
    fc.record({ at: fc.constantFrom(...lineStarts), cut: fc.nat(3), typed }),
    fc.record({ at: fc.constantFrom(...lineStarts), cut: fc.constant(0), typed: line }),
  );
  let read = 0;
  fc.assert(
    fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), fc.boolean(), (edits, reuses) => {
      const edited = edits.reduce(
        (before, { at, cut, typed }) => before.slice(0, at) + typed + before.slice(at + cut),
        SPEC,
      );
      const pieced = inPieces(edited, new Map(reuses ? known : []));
      if (!pieced) return;
      read++;
      expectPlainReading(pieced, edited);
    }),
    { numRuns: Number(process.env.PIECES_RUNS ?? 5000), seed: 1 },
  );
  expect(read).toBeGreaterThan(500);
}, 600_000);

test('its lines nest the same when those of a piece are found only on demand', () => {
  for (const text of [SPEC, SPEC.replaceAll('\n', '\r\n'), SPEC.trimEnd()]) {
    const parsed = inPieces(text);
    expect(parsed.extents.length).toBeGreaterThan(3);
    expect(linesOf(parsed, parsed.extents)).toEqual(linesOf(parsed));
  }
});
