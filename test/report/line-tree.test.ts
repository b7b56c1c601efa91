import fc from 'fast-check';
import { dump } from 'js-yaml';
import { expect, test } from 'vitest';
import { Alignment } from '../../src/report/alignment.js';
import { LineTree } from '../../src/report/line-tree.js';

const align = (from, to) => new Alignment(new LineTree(from), new LineTree(to));
const differing = (from, to) => {
  const alignment = align(from, to);
  return from
    .split('\n')
    .filter((_, index) => alignment.differs(index))
    .map((line) => line.trim());
};
const json = (value) => JSON.stringify(value, null, 2);

test('no line of any text differs from itself', () => {
  const line = fc.tuple(
    fc.nat(6),
    fc.constantFrom('a:', 'b: 1', '- a', '{', '},', ']', '', '# a', 'a'),
  );
  fc.assert(
    fc.property(fc.array(line, { maxLength: 40 }), (lines) => {
      const text = lines.map(([indent, rest]) => ' '.repeat(indent) + rest).join('\n');
      expect(differing(text, text)).toEqual([]);
    }),
  );
});

test('an alignment gives the same whether or not its reverse was asked first', () => {
  const line = fc.tuple(fc.nat(3), fc.constantFrom('a:', 'a: 1', 'b: 1', '- a', '{', '},', ''));
  const text = fc
    .array(line, { maxLength: 25 })
    .map((lines) => lines.map(([indent, rest]) => ' '.repeat(indent) + rest).join('\n'));
  const answers = (alignment) =>
    Array.from({ length: alignment.from.length }, (_, index) => [
      alignment.counterpartOf(index),
      alignment.nearest(index),
    ]);
  fc.assert(
    fc.property(text, text, (one, other) => {
      const forth = align(one, other);
      answers(forth);
      expect(answers(forth.reverse)).toEqual(answers(align(other, one)));
    }),
  );
});

test.each([
  ['JSON', json, ['{', '"name": "b",', '"in": "query"', '},']],
  ['YAML', dump, ['- name: b', 'in: query']],
])('in %s, only an inserted item differs, wherever its neighbours moved', (_, write, expected) => {
  const parameters = (names) => [...names].map((name) => ({ name, in: 'query' }));
  const before = write({ info: { title: 'x' }, parameters: parameters('ac') });
  const after = write({ parameters: parameters('abc'), info: { title: 'x' } });
  expect(differing(after, before)).toEqual(expected);
  expect(differing(before, after)).toEqual([]);
});

test('a list may share the indentation of its key, and lines may end in CRLF', () => {
  expect(differing('a:\r\n- x\r\nb:\r\n- y\r\n', 'a:\n- y\nb:\n- y\n')).toEqual(['- x']);
});

test('the nearest line is the twin, the end of the sibling before, or the parent', () => {
  const before = 'a:\n  b:\n    c: 1\n  gone:\n    d: 1\nz:\n  first: 1\n';
  const after = '# new\na:\n  b:\n    c: 2\n    e: 3\nz:\n  other: 1\n';
  const alignment = align(before, after);
  const nearest = (index) => alignment.to.textAt(alignment.nearest(index));
  expect([2, 3, 4, 6].map(nearest)).toEqual(['c: 2', 'e: 3', 'e: 3', 'z:']);
});

test("the parser's bytes, read in any order, give the same tree as the text", () => {
  const members = fc.dictionary(fc.stringMatching(/^\w{1,3}$/), fc.jsonValue({ maxDepth: 3 }));
  const layout = fc.tuple(fc.constantFrom(1, 2, '\t'), fc.constantFrom('\n', '\r\n', '\n\n'));
  const describeLine = (tree, index) => [
    tree.lineAt(index),
    tree.isBlank(index) || tree.parentOf(index),
    tree.endOf(index),
    tree.childrenOf(index),
  ];
  const property = fc.property(
    members,
    members,
    layout,
    fc.nat(),
    (paths, schemas, [indent, end], start) => {
      const text = JSON.stringify({ paths, components: { schemas } }, null, indent).replaceAll(
        '\n',
        end,
      );
      const bytes = new TextEncoder().encode(text);
      const [ofBytes, ofText] = [new LineTree(bytes), new LineTree(text)];
      expect(ofBytes.length).toBe(ofText.length);
      const order = Array.from(
        { length: ofText.length },
        (_, at) => (start + ofText.length - at) % ofText.length,
      );
      expect(order.map((at) => describeLine(ofBytes, at))).toEqual(
        order.map((at) => describeLine(ofText, at)),
      );
    },
  );
  fc.assert(property);
});
