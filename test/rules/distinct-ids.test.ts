/** Two different edits never share an id, so that accepting one does not accept the other. */
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compare } from '../../src/index.js';
import { answering, api, body, judged, object, ref } from '../policy/depot.js';
import { scratchFolder } from '../support/scratch.js';

const page = (isEdited) => object({ total: { type: 'integer' } }, isEdited ? [] : ['total']);
const both = (first, second) =>
  api({ '/a': answering({ $ref: first }), '/b': answering({ $ref: second }) });

/** Files with two schemas, of which either may be edited. */
const LAYOUTS = {
  'nested in one key of a file': (a, b) => ({
    root: both('types.json#/Shop/Order', 'types.json#/Shop/Invoice'),
    types: { Shop: { Order: a, Invoice: b } },
  }),
  'of one name under two keys': (a, b) => ({
    root: both('types.json#/Shop/Order', 'types.json#/Depot/Order'),
    types: { Shop: { Order: a }, Depot: { Order: b } },
  }),
  'of one name in two files': (a, b) => ({
    root: both('shop.json#/Order', 'depot.json#/Order'),
    shop: { Order: a },
    depot: { Order: b },
  }),
  'in the $defs of two components': (a, b) => ({
    root: {
      ...both('#/components/schemas/A/$defs/Page', '#/components/schemas/B/$defs/Page'),
      components: { schemas: { A: { $defs: { Page: a } }, B: { $defs: { Page: b } } } },
    },
  }),
  'in two methods of a path in its own file': (a, b) => ({
    root: api({ '/a': { $ref: 'path.json' } }),
    path: { ...answering(a), post: answering(b).get },
  }),
  'in two media types': (a, b) => {
    const content = { ...body(a).content, ...body(b, 'application/vnd.depot+json').content };
    return { root: api({ '/a': { get: { responses: { 200: { content } } } } }) };
  },
  'in a component and in a response of its name': (a, b) => ({
    root: api(
      {
        '/a': answering(ref('Page')),
        '/b': { get: { responses: { 200: { $ref: '#/components/responses/Page' } } } },
      },
      { schemas: { Page: a }, components: { responses: { Page: body(b) } } },
    ),
  }),
  'in an extension': (a, b) => ({
    root: {
      ...both('#/x-types/Shop/Order', '#/x-types/Shop/Invoice'),
      'x-types': { Shop: { Order: a, Invoice: b } },
    },
  }),
};

test.each(Object.keys(LAYOUTS))('two schemas %s', async (layout) => {
  const saved = (...edited) => {
    const files = Object.entries(LAYOUTS[layout](...edited.map(page)));
    const texts = files.map(([name, value]) => [`${name}.json`, JSON.stringify(value)]);
    return join(scratchFolder(Object.fromEntries(texts)), 'root.json');
  };
  const first = await compare(saved(false, false), saved(true, false));
  expect(first.verdict).toBe('breaking');
  const config = { accept: first.changes.map(({ id }) => ({ id, reason: 'Only the first.' })) };
  expect((await compare(saved(false, false), saved(true, false), { config })).verdict).toBe(
    'compatible',
  );
  expect((await compare(saved(true, false), saved(true, true), { config })).verdict).toBe(
    'breaking',
  );
  expect((await compare(saved(false, false), saved(true, true), { config })).verdict).toBe(
    'breaking',
  );
});

test('one edit to all the media types of a body is one change', async () => {
  const sides = [false, true].map(
    (isEdited) => LAYOUTS['in two media types'](page(isEdited), page(isEdited)).root,
  );
  expect((await judged(sides)).changes).toHaveLength(1);
});

const text = { type: 'string' };
const typed = (type, more = {}) => ({ type, ...more });

test.each([
  ['not', text, { ...text, not: { const: 'oak' } }, { ...text, not: { const: 'ash' } }],
  [
    'a lost variant',
    { anyOf: [text, typed('integer'), typed('array', { items: text })] },
    { anyOf: [text, typed('integer')] },
    { anyOf: [typed('integer'), typed('array', { items: text })] },
  ],
  [
    'if and then',
    typed('object'),
    typed('object', JSON.parse('{"if":{"required":["a"]},"then":{"required":["b"]}}')),
    typed('object', JSON.parse('{"if":{"required":["a"]},"then":{"required":["c"]}}')),
  ],
  [
    'contains',
    typed('array'),
    typed('array', { contains: { const: 1 } }),
    typed('array', { contains: { const: 2 } }),
  ],
  [
    'propertyNames',
    typed('object'),
    typed('object', { propertyNames: { maxLength: 3 } }),
    typed('object', { propertyNames: { maxLength: 2 } }),
  ],
  [
    'dependentRequired',
    typed('object'),
    typed('object', { dependentRequired: { a: ['b'] } }),
    typed('object', { dependentRequired: { a: ['c'] } }),
  ],
])('two edits to one schema: %s', async (_, old, one, other) => {
  const side = (schema) =>
    api({ '/a': { post: { requestBody: body(ref('Crate')) } } }, { schemas: { Crate: schema } });
  const first = await judged([side(old), side(one)]);
  expect(first.verdict).toBe('breaking');
  const accept = first.changes.map(({ id }) => ({ id, reason: 'Only this.' }));
  expect((await judged([side(old), side(other)], { accept })).verdict).toBe('breaking');
});
