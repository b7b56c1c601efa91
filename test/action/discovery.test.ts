import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { dump } from 'js-yaml';
import { afterAll, describe, expect, test } from 'vitest';
import { Reaches } from '../../src/plan/reach.js';
import { findSpecPairs, findSpecs } from '../../src/source/discovery/find-specs.js';
import { Repository } from '../../src/source/git/repository.js';
import { SNAPSHOT_KEY } from '../../src/source/snapshot-key.js';
import { sniff } from '../../src/source/sniff.js';
import { Origin } from '../support/git.js';
import { jsonSpec, spec, woods } from './specs.js';

const folder = mkdtempSync(join(tmpdir(), 'api-compat-discovery-'));
const origin = new Origin(folder);
const repository = await Repository.open(folder);
let branches = 0;

afterAll(async () => {
  await repository.close();
  rmSync(folder, { recursive: true, force: true });
});

/** The trees of successive commits on a branch of their own. */
function treesOf(...commits) {
  const branch = `branch-${branches++}`;
  return Promise.all(commits.map((files) => repository.tree(origin.commit(branch, files))));
}

describe('a git revision', () => {
  test('gives the exact bytes of many files read at once', async () => {
    const sizes = [0, 1, 65_535, 65_536, 300_000, ...Array.from({ length: 300 }, (_, n) => n + 2)];
    const files = sizes.map((size) => [`é ${size}/f`, Buffer.alloc(size, `\n\0${size}`)]);
    const [tree] = await treesOf(Object.fromEntries(files));
    const read = await Promise.all(files.map(([name]) => tree.read(name)));
    expect(files.filter(([, bytes], index) => !bytes.equals(read[index]))).toEqual([]);
  });

  test('has nothing at a folder, below a file, or where a link leads out', async () => {
    const [tree] = await treesOf({ 'a/b': 'b', up: { link: '../a/b' }, root: { link: '/a/b' } });
    for (const name of ['a', 'a/b/c', 'up', 'root', '../a/b', '/a/b']) {
      expect(await tree.read(name)).toBeUndefined();
    }
  });

  test('names a circle of links and a pointer into Git LFS', async () => {
    const large = 'version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 1\n';
    const [tree] = await treesOf({ a: { link: 'b' }, b: { link: 'a' }, large });
    await expect(tree.read('a')).rejects.toThrow('circle');
    await expect(tree.read('large')).rejects.toThrow('Git LFS');
  });

  test('that the clone lacks is undefined', async () => {
    const absent = 'f'.repeat(40);
    const answers = [
      repository.tree(absent),
      repository.parents(absent),
      repository.resolve('--all'),
    ];
    expect(await Promise.all(answers)).toEqual([undefined, undefined, undefined]);
  });
});

describe('a spec, by its content', () => {
  test.for([
    ['YAML', spec()],
    ['JSON with its version late', jsonSpec([], { extra: { components: { a: '"}\\' } } })],
    ['Swagger with a bare version', 'swagger: 2.0\npaths: {}'],
    ['only webhooks', '"openapi": "3.1.0"\nwebhooks: {}'],
    ['a preamble', `\ufeff%YAML 1.2\n# Depot\n---\n${spec()}`.replaceAll('\n', '\r\n')],
    ['indented YAML', spec().replace(/^/gm, '  ')],
    ['flow style', '{openapi: 3.0.0, servers: [{url: http://a}], paths: {}}'],
    ['JSON with comments', `// {\n/* " */${jsonSpec()}`],
    ['UTF-16', Buffer.from(`\ufeff${spec()}`, 'utf16le')],
    ['JSON that breaks off', jsonSpec().slice(0, -20)],
  ])('is found in %s', ([, text]) => expect(sniff(Buffer.from(text))).toBe('spec'));

  test.for([
    ['a manifest', '{"dependencies": {"swagger": "2.0.1"}, "paths": {}}'],
    ['settings', 'openapi: 3\nport: 80'],
    ['an embedded spec', `kind: ConfigMap\ndata:\n  api: |\n${spec().replace(/^/gm, '    ')}`],
    ['a fragment', woods('oak')],
    ['an empty file', ''],
  ])('is not found in %s', ([, text]) => expect(sniff(Buffer.from(text))).toBe('other'));

  describe.for(['utf8', 'utf16le'])('in a large file in %s', (encoding) => {
    const long = { 'x-notes': 'crate '.repeat(20_000) };
    const start = { openapi: '3.0.3', info: {} };
    test.for([
      ['spec', 'its keys come first', { ...start, paths: {}, ...long }],
      ['spec', 'its keys come last', { ...long, paths: {}, ...start }],
      ['spec', 'its paths follow its components', { ...start, components: long, paths: {} }],
      ['spec', 'it only mentions snapshots', { ...start, paths: { [SNAPSHOT_KEY]: 1 }, ...long }],
      ['snapshot', 'its key comes last', { ...start, paths: {}, ...long, [SNAPSHOT_KEY]: {} }],
      ['components', 'no paths follow', { ...start, components: {}, ...long }],
    ])('it is a %s if %s', ([expected, , content]) => {
      for (const text of [JSON.stringify(content), dump(content)]) {
        expect(sniff(Buffer.from(text, encoding))).toBe(expected);
      }
    });
  });
});

describe('finding specs', () => {
  const own = ['.well-known/API.YML', 'apis/[id]/a.yaml', 'apis/latest/b.yaml', 'spec/c.json'];
  const foreign = ['vendor/a.yaml', 'src/test/a.yaml', '__fixtures__/a.yaml', 'Api.Tests/a.yaml'];
  const files = Object.fromEntries([...own, ...foreign].map((path) => [path, spec()]));
  const trees = treesOf({ ...files, 'apis/wood.yaml': woods('oak'), 'l.yaml': { link: own[0] } });

  test('skips dependencies, tests and links', async () => {
    expect(await findSpecs(await trees, [])).toEqual(own);
  });

  test.for([
    [['apis'], own.slice(1, 3)],
    [['apis/**/*.{yaml,json}', '!apis/latest'], [own[1]]],
    [['!apis'], [own[0], own[3]]],
    [
      [own[1], 'vendor/a.yaml', 'l.yaml'],
      [own[1], 'l.yaml', 'vendor/a.yaml'],
    ],
  ])('by the patterns %j', async ([patterns, expected]) => {
    expect(await findSpecs(await trees, patterns)).toEqual(expected);
  });

  test('pairs several moves, and leaves strangers apart', async () => {
    const api = (title, ...paths) => spec(paths, { title });
    const [old, next] = await treesOf(
      {
        'a.yaml': api('API', 'a', 'b'),
        'b.yaml': api('API', 'c', 'd'),
        'c.yaml': api('Gone', 'e'),
      },
      {
        ...{ 'a.yaml': null, 'b.yaml': null, 'c.yaml': null },
        'x.yaml': api('API', 'c'),
        'y.json': jsonSpec(['a', 'b'], { title: 'Other' }),
        'z.yaml': api('Fresh', 'f'),
      },
    );
    const pairs = await findSpecPairs(old, next);
    expect(pairs.map((pair) => `${pair.old?.entry} ${pair.new?.entry}`)).toEqual([
      'b.yaml x.yaml',
      'a.yaml y.json',
      'undefined z.yaml',
      'c.yaml undefined',
    ]);
  });
});

describe('the proof that an API is untouched', () => {
  async function proves(root, more = {}) {
    const before = { 'api/root.yaml': root, 'api/same.yaml': woods('oak'), ...more };
    const names = ['api/wood.yaml', 'api/my wood.yaml', 'api/v2/same.yaml', 'api/v2/wood'];
    const all = (text) => Object.fromEntries(names.map((name) => [name, text]));
    const [old, next] = await treesOf({ ...before, ...all(woods('oak')) }, all(woods('ash')));
    const entry = 'api/root.yaml';
    return new Reaches().isUnchanged({ old: { source: old, entry }, new: { source: next, entry } });
  }

  test.for([
    "a: { $ref: '#/b' }",
    '$ref: never-written.yaml',
    'malformed: [',
    'version https://git-lfs.github.com/spec/v1',
    '$ref: https://depot.example/wood.yaml',
    '{"$ref":"./same.yaml#/enum"}',
    '- $ref: ../api/same.yaml\r\n- $ref: root.yaml',
    "discriminator:\n  mapping:\n    a: '#/a'\n    b: Oak\nother: /wood.yaml",
  ])('holds for %j', async (root) => expect(await proves(root)).toBe(true));

  test.for([
    '$ref: wood.yaml',
    '$ref: my wood.yaml',
    '$ref: "my%20wood.yaml"',
    '$ref: >-\n  wood.yaml',
    '$ref:\n  # same.yaml\n  wood.yaml',
    'x: &w wood.yaml\n$ref: *w',
    '{"\\u0024ref": "wood.yaml"}',
    '$id: v2/\n$ref: same.yaml',
    'discriminator:\n  mapping:\n    a: Oak\n\n    b: wood.yaml',
    'discriminator:\r\n  mapping:\r\n    a: Oak\r\n\r\n    b: v2/wood',
    '{"discriminator": {\n  "mapping": {\n  "a": "wood.yaml"}}}',
    '{"discriminator": {"mapping": {"{a}": "wood.yaml"}}}',
    'x: &elsewhere { a: wood.yaml }\ndiscriminator: { mapping: *elsewhere }',
    'discriminator: { defaultMapping: wood.yaml }',
    '$schema: http://json-schema.org/draft-04/schema#\nitems: { id: v2/, not: { $ref: same.yaml } }',
  ])('fails for %j', async (root) => expect(await proves(root)).toBe(false));

  test('fails for a change two references away, or behind a link', async () => {
    expect(await proves('$ref: b.yaml', { 'api/b.yaml': '$ref: wood.yaml' })).toBe(false);
    expect(await proves('$ref: b.yaml', { 'api/b.yaml': { link: 'wood.yaml' } })).toBe(false);
  });
});
