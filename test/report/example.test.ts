import { parse } from 'jsonc-parser';
import { expect, test } from 'vitest';
import { ExactNumber } from '../../src/document/json/exact-number.js';
import { exampleOf } from '../../src/report/example.js';
import { changeOf, reportOf } from './reports.js';

function shown(witness, place = {}, fields = {}) {
  const affects = [
    { operation: 'POST /crates/{id}', in: 'request body application/json', path: '$', ...place },
  ];
  const { caption, lines } = exampleOf(
    reportOf([changeOf({ witness, affects, ...fields })]).changes[0],
  );
  return { caption, text: lines.join('\n') };
}

const filler = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`key${n}`, n]));

test.each([
  ['query parameter ids', 'ids=1|2', 'POST /crates/{id}?ids=1|2'],
  ['path parameter id', '/crates/1,2', 'POST /crates/1,2'],
  ['header parameter X-Ids', 'X-Ids: 1,2', 'X-Ids: 1,2'],
])('a value in the %s is shown as it travels', (site, wire, expected) => {
  expect(shown({ value: [1, 2], wire }, { in: site }).text).toBe(expected);
});

test.each([
  ['GET /a', 'response 404 application/json', '`GET /a` may now return, with status `404`:'],
  [
    'webhook POST a',
    'request body application/json',
    'Subscribers to `webhook POST a` may now get:',
  ],
  ['GET /a', 'callback done response 200', 'Old subscribers to a callback of `GET /a` may answer:'],
])('the caption for %s, %s says who sends', (operation, site, expected) => {
  expect(shown({ value: 1 }, { operation, in: site }).caption).toBe(expected);
});

test.each([
  ['response 2XX', 202, '`GET /a` may now return:', 'HTTP 202'],
  [
    'response 200 text/csv',
    'Accept: text/csv',
    'A client may call `GET /a` with:',
    'Accept: text/csv',
  ],
])('a witness outside a schema, in %s, is no JSON body', (site, value, caption, text) => {
  expect(shown({ value }, { operation: 'GET /a', in: site, path: undefined })).toEqual({
    caption,
    text,
  });
});

test('a body in another media type is not passed off as JSON', () => {
  const { caption } = shown({ value: { a: 1 } }, { in: 'request body application/xml' });
  expect(caption).toContain('as `application/xml` (shown here as JSON)');
});

test('a long string and a long list say how long they are', () => {
  const string = shown({ value: '😀'.repeat(150_000) }).text;
  expect(string).toMatch(/^"(?:😀)+…(?:😀)+" \/\* 150000 characters \*\/$/u);
  const list = shown({ value: Array.from({ length: 1000 }, (_, n) => n) }).text;
  expect(list).toBe('[\n  0,\n  1,\n  2\n  // 997 more items\n]');
  const header = shown(
    { value: 'a'.repeat(9000), wire: `X: ${'a'.repeat(9000)}` },
    { in: 'header parameter X' },
  );
  expect(header.caption).toContain('shortened from 9000 characters');
  expect(header.text.length).toBeLessThan(200);
});

test('a large message keeps the way to the cause, and marks it', () => {
  const example = { other: null, ...filler(80), owner: { ...filler(80), wood: null } };
  const { text } = shown({ value: null, example }, { path: '$.owner.wood' });
  const errors = [];
  expect(parse(text, errors).owner.wood).toBeNull();
  expect(errors).toEqual([]);
  expect(text).toContain('"wood": null // ← here');
  expect(text).toContain('// 78 more properties');
  expect(text.split('\n').length).toBeLessThan(14);
});

test('a large object keeps the key that the change speaks of', () => {
  expect(shown({ value: { ...filler(80), wood: 'ash' } }).text).toContain('"wood": "ash"');
});

test('a value with no message around it is shown with its path', () => {
  expect(shown({ value: 'ash' }, { path: '$.wood' })).toEqual({
    caption: 'A client may call `POST /crates/{id}` with, at `$.wood`:',
    text: '"ash"',
  });
});

test('a number keeps every digit', () => {
  const value = new ExactNumber('9223372036854775809');
  expect(shown({ value, example: { id: value } }, { path: '$.id' }).text).toBe(
    '{ "id": 9223372036854775809 }',
  );
});

test('a property that is missing is named, since it cannot be seen', () => {
  const change = { rule: 'request-property-became-required', subject: 'Crate.size' };
  expect(shown({ value: { id: 1 } }, {}, change).text).toBe('{ "id": 1 } // ← no "size"');
  const example = { ...filler(9), crate: filler(9) };
  expect(shown({ value: filler(9), example }, { path: '$.crate' }, change).text).toContain(
    '"crate": { // ← no "size"',
  );
});
