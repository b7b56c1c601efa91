import { expect, test } from 'vitest';
import { compare } from '../../src/index.js';

const config = (port) => ({ type: 'object', properties: { port: { type: 'integer', ...port } } });
const messages = async (before, after, options?) =>
  (await compare(before, after, options)).changes.map(
    ({ level, message }) => `${level}: ${message}`,
  );

test.each([
  [undefined, 'breaking', 'compatible'],
  ['backward', 'breaking', 'compatible'],
  ['forward', 'compatible', 'breaking'],
  ['full', 'breaking', 'breaking'],
])('compatibility %s: narrowing is %s, widening %s', async (compatibility, narrowed, widened) => {
  const [wide, narrow] = [config({}), config({ minimum: 1024 })];
  expect((await compare(wide, narrow, { compatibility })).verdict).toBe(narrowed);
  expect((await compare(narrow, wide, { compatibility })).verdict).toBe(widened);
});

test('full compatibility states each edit once, unless it breaks both ways', async () => {
  const options = { compatibility: 'full' };
  expect(await messages(config({ minimum: 2 }), config({ minimum: 1 }), options)).toEqual([
    'breaking: `minimum` of `$.port` went from `2` to `1` in produced data',
  ]);
  expect(await messages(config({}), config({ type: 'string' }), options)).toHaveLength(2);
});

test('ids do not depend on the names of the files', async () => {
  const idFor = async (name) => {
    const [before, after] = [{}, { minimum: 1 }].map((port) => ({
      text: JSON.stringify(config(port)),
      name,
    }));
    return (await compare(before, after)).changes[0].id;
  };
  expect(await idFor('a.json')).toBe(await idFor('b.schema.json'));
});

test('each side is read in its own draft', async () => {
  const draft4 = {
    $schema: 'http://json-schema.org/draft-04/schema#',
    minimum: 0,
    exclusiveMinimum: true,
  };
  const latest = { $schema: 'https://json-schema.org/draft/2020-12/schema', exclusiveMinimum: 0 };
  expect(await messages(draft4, latest, { compatibility: 'full' })).toEqual([]);
  const tuple = (type) => ({ type: 'array', items: [{ type }] });
  expect((await compare(tuple('string'), tuple('integer'))).verdict).toBe('breaking');
});

test('the definitions of a library are compared, and unused ones elsewhere are not', async () => {
  const library = (port) => ({ $defs: { Config: config(port) } });
  expect(await messages(library({}), library({ maximum: 9 }))).toEqual([
    'breaking: `Config.port` now has `maximum: 9` in accepted data',
  ]);
  const schema = (port) => ({ ...config({}), ...library(port) });
  expect(await messages(schema({}), schema({ maximum: 9 }))).toEqual([]);
});

test('a break in a referenced file is placed there, and a dangling reference is an error', async () => {
  const text = 'type: object\nproperties:\n  port: { $ref: port.yaml }';
  const spec = (port) => ({ text, files: { 'port.yaml': port } });
  const { changes } = await compare(spec('type: integer'), spec('type: integer\nmaximum: 9'));
  expect(changes).toMatchObject([{ subject: 'port', new: { file: 'port.yaml', line: 2 } }]);
  await expect(compare(spec('type: integer'), { text })).rejects.toThrow(/does not exist/);
});

test.each([
  { name: 'depot', type: 'module' },
  { $schema: './config.schema.json', port: 80 },
  { info: {}, paths: {}, definitions: {} },
])('%j is no schema', async (data) => {
  await expect(compare(config({}), data)).rejects.toThrow(/not an API spec/);
});
