import fc from 'fast-check';
import { dump } from 'js-yaml';
import { expect, test } from 'vitest';
import { locate, locatePointers } from '../../src/document/positions.js';
import { standaloneDocument } from '../../src/document/standalone.js';
import { loadFiles } from '../support/load-files.js';

const placesOf = (lines, ...pointers) =>
  locatePointers(Buffer.from(lines.join('\r\n')), 'api.yaml', pointers).map(
    ({ line, column }) => `${line}:${column}`,
  );

test('JSON: keys, items, escapes, comments, and the last of a repeated key', () => {
  const lines = [
    '{ /* "list": */',
    '  "skip": ["}", {"list": "\\\\"}], "n": 9223372036854775807, "twice": 1,',
    '  "list": [1, [], {"a\\/b": 2},],',
    '  "twice": 2',
    '}',
  ];
  const pointers = ['', '/list', '/list/2', '/list/2/a~1b', '/twice', '/list/1/gone'];
  expect(placesOf(lines, ...pointers)).toEqual(['1:1', '3:3', '3:19', '3:20', '4:3', '3:15']);
});

// A long file keeps its offsets from the start, and a short one finds them on demand.
test.each([0, 20_000])('YAML: through aliases and merge keys, with a comment of %i', (length) => {
  const lines = [
    'base: &base',
    '  "kept": 1',
    '  changed: 1',
    'alias: *base',
    'merged:',
    '  changed: 2',
    '  <<: *base',
    'list:',
    '  - a',
    '  - 200: b',
    `# ${'x'.repeat(length)}`,
  ];
  const pointers = ['/alias', '/alias/kept', '/merged/kept', '/merged/changed', '/list/1/200'];
  expect(placesOf(lines, ...pointers)).toEqual(['4:1', '2:3', '2:3', '6:3', '10:5']);
});

test('YAML: lines that lack indentation keep the columns that they were written at', () => {
  const lines = ['a:', '  b: [', 'x, y,', '  ]', '  c: 1'];
  expect(placesOf(lines, '/a/b/0', '/a/b/1', '/a/c')).toEqual(['3:1', '3:4', '5:3']);
});

test('a spec that was given as an object has no lines', () => {
  expect(locate([standaloneDocument({ a: 1 }).root.get('a')]).size).toBe(0);
});

test('every key of a generated document is found where it is written', async () => {
  const key = fc.stringMatching(/^k[a-z]{1,4}$/);
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.string(),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(key, tie('value'), { maxKeys: 4, noNullPrototype: true }),
    ),
  }));
  const membersOf = (node) => [
    ...node.entries().flatMap(([, child]) => [child, ...membersOf(child)]),
    ...node.items().flatMap(membersOf),
  ];
  const property = fc.asyncProperty(value, fc.nat(2), async (data, indent) => {
    for (const text of [JSON.stringify({ data }, null, indent), dump({ data }, { noRefs: true })]) {
      const nodes = membersOf((await loadFiles({ 'api.yaml': text })).root);
      const positions = locate(nodes);
      for (const node of nodes) {
        const { line, column } = positions.get(node);
        expect(text.split('\n')[line - 1].slice(column - 1)).toMatch(RegExp(`^"?${node.key}"?:`));
      }
      const places = nodes.map((node) => JSON.stringify(positions.get(node)));
      expect(new Set(places).size).toBe(nodes.length);
    }
  });
  await fc.assert(property, { seed: 1 });
});
