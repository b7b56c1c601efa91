import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { dump, load } from 'js-yaml';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../src/base/errors.js';
import * as library from '../../src/index.js';
import { run } from '../../src/pipeline/run.js';
import { specOf } from '../../src/source/spec-input.js';
import { fileServer } from '../support/file-server.js';
import { scratchFolder } from '../support/scratch.js';
import { specAnswering, textAnswering } from '../support/small-spec.js';

const { compare, render } = library;
const EXAMPLE = ['examples/old/openapi.yaml', 'examples/new/openapi.yaml'];
const rulesOf = (report) => report.changes.map(({ rule }) => rule);
const idsOf = (report) => report.changes.map(({ id }) => id).sort();
const sound = { text: textAnswering({ type: 'string' }) };

test('the exports are the documented ones', () => {
  const names = [
    'ExactNumber',
    'InputError',
    'compare',
    'isSubschema',
    'merge',
    'render',
    'renderChangelog',
  ];
  expect(Object.keys(library).sort()).toEqual(names);
});

describe('the forms of a spec', () => {
  const textOf = (path) => readFileSync(path, 'utf8');
  const utf16 = (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');

  test.each([
    ['a file URL', (path) => pathToFileURL(path)],
    ['text', (path) => ({ text: textOf(path) })],
    ['bytes', (path) => ({ text: utf16(textOf(path)) })],
    ['an object', (path) => load(textOf(path))],
  ])('%s gives the same changes as a path', async (_, formOf) => {
    const expected = await compare(...EXAMPLE);
    expect(expected.summary).toMatchObject({ breaking: 2, undecided: 0, warning: 1 });
    expect(idsOf(await compare(...EXAMPLE.map(formOf)))).toEqual(idsOf(expected));
  });

  test("each side's references resolve among its own files", async () => {
    const side = (values) => ({
      name: 'api/root.json',
      text: textAnswering({ $ref: '../wood.yaml' }),
      files: { './wood.yaml': `type: string\nenum: [${values}]` },
    });
    const { changes } = await compare(side('oak'), side('oak, ash'));
    expect(changes).toMatchObject([{ level: 'breaking', new: { file: 'wood.yaml' } }]);
  });

  test('an object may have cycles, has no lines, and is left as it was', async () => {
    const tree = (type) => {
      const schema = { type: 'object', properties: { size: { type } } };
      schema.properties.parent = schema;
      return specAnswering(schema);
    };
    const [old, next] = [tree('integer'), tree('number')];
    const { changes } = await compare(old, next, { validate: true });
    expect(changes.map(({ level }) => level)).toEqual(['breaking']);
    expect(changes[0].new).not.toHaveProperty('line', expect.anything());
    expect(next).toEqual(tree('number'));
  });

  test('a bound past 2^53 is compared and printed exactly', async () => {
    const upTo = (maximum) => ({
      text: textAnswering({ type: 'integer', maximum: 'MAX' }).replace('"MAX"', maximum),
    });
    const report = await compare(upTo('9223372036854775806'), upTo('9223372036854775807'));
    expect(report.verdict).toBe('breaking');
    expect(render(report, 'json')).toContain('"value": 9223372036854775807');
  });

  test.each([
    [[undefined, sound], /a spec is a path/],
    [[sound.text, sound], /as \{ text \}/],
    [[sound, sound, { model: 'loose' }], /model must be practical or strict/],
    [[sound, sound, { date: '2026-02-30' }], /YYYY-MM-DD/],
  ])('a wrong call is refused', async (args, message) => {
    await expect(compare(...args)).rejects.toThrow(message);
  });
});

describe('faults', () => {
  const malformed = [
    ['empty', { text: '# nothing\n' }, /empty/],
    ['not YAML', { text: 'a: b\n c: d' }, /:2:3: invalid YAML/],
    ['no API spec', { text: 'name: package' }, /OpenAPI|API spec/],
    ['a list', { text: '[1]' }, /OpenAPI|API spec/],
    [
      'malformed in a used file',
      { text: textAnswering({ $ref: 'a.json' }), files: { 'a.json': '{"' } },
      /^a\.json:1/,
    ],
  ];

  test.each(malformed)('a new spec that is %s is an error', async (_, spec, message) => {
    await expect(compare(sound, spec)).rejects.toThrow(message);
    await expect(compare(spec, spec)).rejects.toThrow(InputError);
    await expect(run([{ new: await specOf(spec) }])).rejects.toThrow(message);
  });

  test.each(malformed)('an old spec that is %s is one undecided change', async (_, spec) => {
    const report = await compare(spec, sound);
    expect(report.verdict).toBe('undecided');
    expect(rulesOf(report)).toEqual(['old-spec-unreadable']);
    expect(rulesOf(await run([{ old: await specOf(spec) }]))).toEqual(['old-spec-unreadable']);
  });

  test('an old spec that is missing is an error', async () => {
    await expect(compare('none.yaml', sound)).rejects.toThrow('none.yaml: the file does not exist');
  });

  test('a used reference that dangles: an error in the new spec, a warning in the old', async () => {
    const text = dump(specAnswering({ $ref: '#/gone' }));
    const line = text.split('\n').findIndex((each) => each.includes('$ref')) + 1;
    await expect(compare(sound, { text })).rejects.toMatchObject({
      reason: 'the $ref `#/gone` points at nothing',
      place: { file: 'openapi.yaml', line },
    });
    const report = await compare({ text }, sound);
    expect(report.verdict).toBe('compatible');
    expect(report.changes.filter(({ level }) => level !== 'info')).toMatchObject([
      { rule: 'old-reference-dangling', level: 'warning', old: { line } },
    ]);
  });

  test('a file outside is never read: an error in the new spec, a warning in the old', async () => {
    const folder = scratchFolder({
      'api/a.json': textAnswering({ $ref: '../private.json' }),
      'private.json': '{"enum": ["private-value"]}',
    });
    const path = join(folder, 'api/a.json');
    await expect(compare(sound, path)).rejects.toThrow(/a\.json:\d+:\d+: .*lies outside/);
    const report = await compare(path, sound);
    expect(rulesOf(report)).toContain('old-reference-dangling');
    expect(render(report, 'html')).not.toContain('private-value');
  });

  test('what was assumed becomes a note with its line', async () => {
    const text = `${dump(specAnswering({ type: 'string' }))}openapi: 3.0.3\n`;
    const { notes, verdict } = await compare({ text }, sound);
    expect(verdict).toBe('compatible');
    expect(notes).toMatchObject([{ old: { line: text.split('\n').length - 1 } }]);
  });
});

test('an API may be unchanged, added or removed', async () => {
  const spec = await specOf(sound);
  const report = await run([
    { name: 'same', old: spec, new: spec },
    { name: 'added', new: spec },
    { name: 'removed', old: spec },
  ]);
  const statuses = Object.fromEntries(report.apis.map(({ name, status }) => [name, status]));
  expect(statuses).toEqual({ same: 'unchanged', added: 'added', removed: 'removed' });
  const blocked = report.changes.filter(({ level }) => level !== 'info');
  expect(blocked).toMatchObject([{ api: 'removed', level: 'breaking' }]);
});

describe('over HTTP', () => {
  const redirect = (location) => (response) => response.writeHead(302, { location }).end();
  const using = ($ref) => ({ text: textAnswering({ $ref }) });

  test('a remote reference is refused, on either side, until its host is listed', async () => {
    const server = await fileServer({ '/a.yaml': '$ref: b.yaml', '/b.yaml': 'type: integer' });
    const remote = using(`${server.url}/a.yaml`);
    const how = `--allow-host ${server.host}`;
    await expect(compare(sound, remote)).rejects.toThrow(how);
    await expect(compare(remote, sound)).rejects.toThrow(how);
    await expect(
      compare(sound, remote, { allowedHosts: ['127.0.0.1:1', '27.0.0.1'] }),
    ).rejects.toThrow(how);
    expect(server.requests).toEqual([]);
    for (const host of [server.host, '127.0.0.1', '*.0.0.1']) {
      expect((await compare(sound, remote, { allowedHosts: [host] })).verdict).toBe('breaking');
    }
  });

  test('a spec at a URL may refer to its own host, and is not redirected to another', async () => {
    const other = await fileServer({ '/s.yaml': 'type: string' });
    const server = await fileServer({
      '/v1/api.json': using('s.yaml').text,
      '/v1/s.yaml': redirect(`${other.url}/s.yaml`),
    });
    const url = `${server.url}/v1/api.json`;
    await expect(compare(url, sound)).rejects.toThrow(`redirects to ${other.host}`);
    expect(other.requests).toEqual([]);
    expect((await compare(url, sound, { allowedHosts: [other.host] })).changes).toEqual([]);
  });

  test('a remote spec cannot refer to a local file', async () => {
    const file = pathToFileURL(join(scratchFolder({ 's.yaml': 'type: string' }), 's.yaml'));
    const server = await fileServer({ '/api.json': using(file.href).text });
    await expect(compare(sound, `${server.url}/api.json`)).rejects.toThrow(/only .*http and https/);
  });

  test.each([
    [undefined, /does not exist/],
    [(response) => response.writeHead(503).end(), /status 503/],
    [(response) => response.destroy(), /download failed/],
    [redirect('/api.json'), /redirects more than 5 times/],
  ])('an old spec that cannot be fetched is an error', async (route, message) => {
    const server = await fileServer({ '/api.json': route });
    await expect(compare(`${server.url}/api.json`, sound)).rejects.toThrow(message);
  });

  test('a password in a URL is refused, and not repeated', async () => {
    const { host } = await fileServer({});
    const message = `http://${host}/a: a URL cannot carry a user name or password`;
    await expect(compare(`http://me:pw@${host}/a`, sound)).rejects.toMatchObject({ message });
  });
});
