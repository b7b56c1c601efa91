/** Content that is compared only as it is written includes what its references lead to. */
import { describe, expect, test } from 'vitest';
import { compare } from '../../src/index.js';

const OPENAPI = "openapi: 3.0.3\ninfo: {title: Depot, version: '1'}\n";
const SIZE = '{$ref: size.yaml}';
const response = (schema) => `{description: Done, content: {text/plain: {schema: ${schema}}}}`;
const library = (components) => `${OPENAPI}paths: {}\ncomponents: ${components}`;

/** The changes when the root stays, and `maximum: 100` in a file below it is edited. */
async function changesFor(text, edited) {
  const [old, next] = ['maximum: 100', edited].map((limit) => ({
    name: 'api.yaml',
    text,
    files: { 'size.yaml': 'allOf: [{$ref: limit.yaml}]', 'limit.yaml': limit },
  }));
  return (await compare(old, next)).changes;
}

describe.each([
  ['a response component', library(`{responses: {Done: ${response(SIZE)}}}`), 'component-changed'],
  [
    'a parameter component',
    library(`{parameters: {Size: {name: size, in: query, schema: ${SIZE}}}}`),
    'component-changed',
  ],
  [
    'an AsyncAPI message',
    `asyncapi: 3.0.0\ncomponents: {messages: {Weighed: {payload: ${SIZE}}}}`,
    'component-changed',
  ],
  [
    'a parameter without a name',
    `${OPENAPI}paths: {/crates: {get: {parameters: [{in: query, schema: ${SIZE}}]}}}`,
    'unread-content-undecided',
  ],
])('in a file that %s refers to', (_, root, rule) => {
  test('an edit is reported, and accepting it does not accept another', async () => {
    const [one, other] = [
      await changesFor(root, 'maximum: 50'),
      await changesFor(root, 'maximum: 1'),
    ];
    expect([one, other]).toMatchObject([[{ rule }], [{ rule }]]);
    expect(one[0].id).not.toBe(other[0].id);
  });

  test('a new description raises no alarm', async () => {
    const changes = await changesFor(root, 'maximum: 100\ndescription: In litres');
    expect(changes).toMatchObject([{ level: 'info' }]);
  });
});

test.each([
  ['by its name', "{$ref: '#/components/schemas/Crate'}"],
  ['by a part of it', "{$ref: '#/components/schemas/Crate/properties/size'}"],
  ['by the same file', SIZE],
])('an edit to a schema component is reported once, when a response uses it %s', async (_, use) => {
  const root = library(
    `{schemas: {Crate: {properties: {size: ${SIZE}}}}, responses: {Done: ${response(use)}}}`,
  );
  expect(await changesFor(root, 'maximum: 50')).toMatchObject([
    { rule: 'component-changed', message: expect.stringContaining('50') },
  ]);
});

test('an edit below a component is not reported again for one that refers to it', async () => {
  const headers = "{X-Size: {$ref: '#/components/headers/Size'}}";
  const root = library(
    `{headers: {Size: {schema: ${SIZE}}}, responses: {Done: {description: Done, headers: ${headers}}}}`,
  );
  expect(await changesFor(root, 'maximum: 50')).toMatchObject([{ subject: 'Size' }]);
});
