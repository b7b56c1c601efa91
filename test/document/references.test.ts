import { describe, expect, test } from 'vitest';
import { loadDocument } from '../../src/document/load.js';
import { ParseCache } from '../../src/document/parse/parse.js';
import { nearestNode, pathOf } from '../../src/document/pointer.js';
import { usedDanglingReferences } from '../../src/document/refs/dangling.js';
import { haveSameFiles } from '../../src/document/same-files.js';
import { standaloneDocument } from '../../src/document/standalone.js';
import { memorySource } from '../../src/source/memory.js';
import { loadFiles } from '../support/load-files.js';

const placeOf = (node) => node && `${node.file.name}#${node.pointer}`;

describe('across files', () => {
  const others = {
    'api/a b.yaml':
      'é: 1\n"/x/{id}": 2\n"a~b": 3\n"50%": 4\n"a%20b": 5\nlist: [6]\nv: {$ref: "../up.json"}',
    'api/100%25.yaml': 'a: 1',
    'api/cafe\u0301.YAML': 'a: 1',
    'api/sub/c.yaml': 'a: 1',
    'up.json': '{"in": 1}',
  };

  test.each([
    ['a b.yaml#/é', 'api/a b.yaml#/é'],
    ['./a%20b.yaml#/%C3%A9', 'api/a b.yaml#/é'],
    ['a b.yaml#/~1x~1%7Bid%7D', 'api/a b.yaml#/~1x~1{id}'],
    ['a b.yaml#/%2Fx%2F{id}', 'api/a b.yaml#/~1x~1{id}'],
    ['a b.yaml#/a~0b', 'api/a b.yaml#/a~0b'],
    ['a b.yaml#/50%', 'api/a b.yaml#/50%'],
    ['a b.yaml#/a%20b', 'api/a b.yaml#/a%20b'],
    ['a b.yaml#/list/0', 'api/a b.yaml#/list/0'],
    ['a b.yaml#/v', 'up.json#'],
    ['a b.yaml#/v/in', 'up.json#/in'],
    ['100%25.yaml', 'api/100%25.yaml#'],
    ['caf\u00e9.YAML#', 'api/cafe\u0301.YAML#'],
    ['sub\\c.yaml', 'api/sub/c.yaml#'],
    ['../api/root.yaml#/own', 'api/root.yaml#/own'],
    ['#/constructor', undefined],
    ['#/from/nothing', undefined],
    ['missing.yaml', undefined],
  ])('%s', async ($ref, target) => {
    const root = JSON.stringify({ own: 1, from: { $ref } });
    const document = await loadFiles({ 'api/root.yaml': root, ...others });
    expect(placeOf(document.root.get('from').follow())).toBe(target);
  });

  test('a description may be a Markdown file', async () => {
    const { root } = await loadFiles({ 'a.yaml': '$ref: b.md', 'b.md': '# A: [b\r\n' });
    expect(root.follow().value).toBe('# A: [b\n');
  });

  test('each file is read once, a level at a time, mapped schemas too', async () => {
    const files = memorySource({
      a: 'x: {$ref: b}\ndiscriminator: {mapping: {c: ./c, name: Name}}',
      b: 'x: {$ref: d}\ny: {$ref: a}',
      c: 'x: {$ref: "d#/x"}',
      d: 'x: 1',
    });
    const log = [];
    async function read(name) {
      log.push(name);
      const bytes = await files.read(name);
      log.push('done');
      return bytes;
    }
    await loadDocument({ entry: 'a', source: { read } });
    expect(log.join(' ')).toBe('a done b c done done d done');
  });

  test('a shared text is parsed once, yet resolves on its own side', async () => {
    const cache = new ParseCache();
    const old = await loadFiles({ a: 'x: {$ref: b}', b: 'old' }, { cache });
    const next = await loadFiles({ a: 'x: {$ref: b}', b: 'new' }, { cache });
    expect(old.root.value).toBe(next.root.value);
    expect([old, next].map(({ root }) => root.get('x').follow().value)).toEqual(['old', 'new']);
  });

  test('an $id or $self names a local file, and is not fetched', async () => {
    const files = memorySource({
      'api.yaml': '$self: https://x.example/api\na: {$ref: pet.json}\nb: {$ref: "schemas/pet#n"}',
      'pet.json': '{"$id": "https://x.example/schemas/pet", "items": {"$anchor": "n"}}',
    });
    const asked = [];
    const read = (name) => asked.push(name) && files.read(name);
    const { root } = await loadDocument({ entry: 'api.yaml', source: { read } });
    expect(placeOf(root.get('a').follow())).toBe('pet.json#');
    expect(placeOf(root.get('b').follow())).toBe('pet.json#/items');
    expect(asked).not.toContain('https://x.example/schemas/pet');
  });

  test('two sides are the same only if every file is', async () => {
    const side = (folder, leaf) => loadFiles({ [`${folder}/a`]: 'x: {$ref: b}', ...leaf });
    const old = await side('old', { 'old/b': 'b: 1' });
    expect(haveSameFiles(old, await side('new', { 'new/b': 'b: 1' }))).toBe(true);
    expect(haveSameFiles(old, await side('new', { 'new/b': 'b: 2' }))).toBe(false);
    expect(haveSameFiles(old, await side('new', {}))).toBe(false);
    const root = 'x: {$ref: b}\ny: {$ref: c}';
    const [one, other] = [{ b: 'v: 1' }, { c: 'v: 1' }].map((f) => loadFiles({ a: root, ...f }));
    expect(haveSameFiles(await one, await other)).toBe(false);
  });
});

describe('identifiers', () => {
  const draft4 = 'http://json-schema.org/draft-04/schema#';
  const draft7 = 'http://json-schema.org/draft-07/schema#';

  test.each([
    ['$anchor', { not: { $ref: '#a' }, $defs: { x: { $anchor: 'a' } } }, '/$defs/x'],
    ['$dynamicAnchor', { not: { $ref: '#a' }, items: { $dynamicAnchor: 'a' } }, '/items'],
    ['an $id that is a name', { not: { $ref: '#a' }, items: { $id: '#a' } }, '/items'],
    ['draft 4', { $schema: draft4, not: { $ref: 'b.json' }, items: { id: 'b.json' } }, '/items'],
    ['id in a later draft', { not: { $ref: 'b.json' }, items: { id: 'b.json' } }, undefined],
    ['a URN', { $id: 'urn:x:y', not: { $ref: 'urn:x:y#/items' }, items: {} }, '/items'],
    ['the nearest $id', { not: { $id: 'n', $ref: '#/items', items: {} }, items: {} }, '/not/items'],
    ['the file, failing that', { not: { $id: 'n', $ref: '#/items' }, items: {} }, '/items'],
    [
      'draft 7, where $ref hides $id',
      { $schema: draft7, not: { $id: 'n', $ref: '#/items', items: {} }, items: {} },
      '/items',
    ],
    [
      'a relative base',
      { $id: 'http://x/a/', not: { $id: 'b/', $ref: '../c' }, items: { $id: 'http://x/a/c' } },
      '/items',
    ],
    [
      'an anchor under another $id',
      { not: { $ref: '#a' }, items: { $id: 'i', $anchor: 'a' } },
      undefined,
    ],
    ['data', { not: { $ref: 'd' }, enum: [{ $id: 'd' }], const: { $id: 'd' } }, undefined],
    [
      'a property called enum',
      { not: { $ref: 'd' }, properties: { enum: { $id: 'd' } } },
      '/properties/enum',
    ],
  ])('%s', (_, schema, pointer) => {
    const from = nearestNode(standaloneDocument(schema).root, pathOf('/not'));
    expect(from.resolve(from.reference)?.pointer).toBe(pointer);
  });
});

describe('dangling references', () => {
  const gone = { $ref: '#/gone' };
  const to = (name) => ({ $ref: `#/components/schemas/${name}` });
  const answering = (media, schemas = {}) => ({
    paths: { '/a': { get: { responses: { default: { content: { 'a/b': media } } } } } },
    components: { schemas },
  });
  async function causesIn(spec, files = {}) {
    const document = await loadFiles({ 'api.json': JSON.stringify(spec), ...files });
    return usedDanglingReferences(document).map(({ cause }) => cause.name ?? cause);
  }
  const discriminator = { propertyName: 'kind' };

  test.each([
    ['a schema', answering({ schema: gone })],
    ['a property called example', answering({ schema: { properties: { example: gone } } })],
    ['a property called x-id', answering({ schema: { properties: { 'x-id': gone } } })],
    ['a used component', answering({ schema: to('A') }, { A: { items: gone } })],
    ['a webhook', { webhooks: { 'x-hook': gone } }],
    ['a security scheme', { security: [{ a: [] }], components: { securitySchemes: { a: gone } } }],
    [
      'a mapped variant',
      answering({ schema: { discriminator: { mapping: { a: 'A' } } } }, { A: { items: gone } }),
    ],
    [
      'a subtype',
      answering({ schema: to('A') }, { A: { discriminator }, B: { allOf: [to('A'), gone] } }),
    ],
  ])('count in %s', async (_, spec) => {
    expect(await causesIn(spec)).toEqual(['no-target']);
  });

  test.each([
    ['examples', answering({ example: gone, examples: { a: { value: gone } } })],
    ['values', answering({ schema: { default: gone, enum: [gone], const: gone } })],
    ['extensions', { paths: { 'x-a': gone, '/a': { 'x-b': gone } } }],
    ['unused components', answering({ schema: { $defs: { a: gone } } }, { A: gone })],
    ['an unused scheme', { components: { securitySchemes: { a: gone } } }],
    [
      'a link',
      { paths: { '/a': { get: { responses: { 200: { links: { a: { requestBody: gone } } } } } } } },
    ],
  ])('do not count in %s', async (_, spec) => {
    expect(await causesIn(spec)).toEqual([]);
  });

  test('each has its cause', async () => {
    const allOf = [{ $ref: 'none.yaml' }, { $ref: 'bad.yaml' }, { $ref: 'ok.yaml#/b' }, to('A')];
    const spec = answering({ schema: { allOf } }, { A: to('B'), B: to('A') });
    const causes = await causesIn(spec, { 'bad.yaml': 'a: [', 'ok.yaml': 'a: 1' });
    expect(causes).toEqual(['no-file', 'MalformedError', 'no-target', 'loop']);
  });

  test('a chain of 20,000 references is followed to its end', async () => {
    const links = Array.from({ length: 20_000 }, (_, at) => [`S${at}`, to(`S${at + 1}`)]);
    const spec = answering({ schema: to('S0') }, Object.fromEntries(links));
    expect(await causesIn(spec)).toEqual(['no-target']);
  });
});
