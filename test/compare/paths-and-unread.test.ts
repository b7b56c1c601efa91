/** Path keys beyond the standard, content that is not understood, and build placeholders. */
import { readFileSync } from 'node:fs';
import { load } from 'js-yaml';
import { describe, expect, test } from 'vitest';
import { bothWays, withoutShortcuts } from '../support/shortcuts.js';
import { compareSpecs, compareTexts } from '../support/specs.js';

function alarmsIn({ changes }) {
  return changes
    .filter(({ level }) => level !== 'info')
    .map(({ level, rule }) => `${level} ${rule}`);
}

describe.each(['paths.yaml', 'unread.yaml'])('%s', (file) => {
  const text = readFileSync(new URL(`../fixtures/verdicts/${file}`, import.meta.url), 'utf8');
  test.each(Object.entries(load(text)))('%s', async (_, pair) => {
    const [before, after] = [pair.old, pair.new].map((side) =>
      pair.root ? side : { paths: side },
    );
    const report = await bothWays(() => compareSpecs(before, after));
    expect(alarmsIn(report)).toEqual(pair.alarms);
    if (pair.changes === undefined) expect(report.changes).not.toEqual([]);
    else expect(report.changes).toHaveLength(pair.changes);
    if (pair.reverse) expect(alarmsIn(await compareSpecs(after, before))).toEqual(pair.reverse);
    expect((await withoutShortcuts(() => compareSpecs(after, after))).changes).toEqual([]);
  });
});

test('a short tag is the same as its long form, and is named at its line', async () => {
  const spec = (item) => `openapi: 3.0.3\npaths:\n  /crates: ${item}\n`;
  const short = spec('!If [On, {get: {}}, !Ref AWS::NoValue]');
  const long = spec('{"Fn::If": [On, {get: {}}, {Ref: "AWS::NoValue"}]}');
  const { changes, notes } = await compareTexts(short, long);
  expect(changes).toEqual([]);
  expect(notes).toMatchObject([
    {
      message: expect.stringContaining('`paths./crates.Fn::If` was not understood'),
      old: { line: 3, column: 12 },
    },
  ]);
});

test('a mistyped location and a mistyped status are named', async () => {
  const get = { parameters: [{ name: 'a', in: 'qeury' }], responses: { '2OO': {} } };
  const { notes } = await compareSpecs({ paths: {} }, { paths: { '/crates': { get } } });
  expect(notes.map(({ message }) => message)).toEqual([
    '`2OO` is no HTTP status, so it was matched by name.',
    '`in: qeury` was not understood, so it was read as a location of its own.',
  ]);
});

test('accepting one edit to unread content does not accept another', async () => {
  const spec = (condition) => ({
    paths: { '/crates': { 'Fn::If': [condition, { get: {} }, {}] } },
  });
  const idFor = async (condition) => (await compareSpecs(spec('A'), spec(condition))).changes[0].id;
  expect(await idFor('B')).not.toBe(await idFor('C'));
});

test('the schemas of an AsyncAPI document without channels are compared', async () => {
  const spec = (type) => `asyncapi: 3.0.0\ncomponents: {schemas: {Id: {type: ${type}}}}`;
  const report = await compareTexts(spec('string'), spec('integer'));
  expect(alarmsIn(report)).toEqual(['warning component-changed']);
  expect(report.notes).toMatchObject([{ message: expect.stringContaining('no operations') }]);
});

describe('a build placeholder in info', () => {
  const paths = (method) => `"paths": {"/crates": {"${method}": {}}}`;
  const LAYOUTS = {
    block: (version, method) =>
      `openapi: 3.0.3\ninfo:\n  version: ${version} # set by the build\n${paths(method)}`,
    crlf: (version, method) => LAYOUTS.block(version, method).replaceAll('\n', '\r\n'),
    flow: (version, method) =>
      `openapi: 3.0.3\ninfo: {title: Depot, version: ${version}}\n${paths(method)}`,
    json: (version, method) =>
      `{"openapi": "3.0.3", "info": {"version": ${version}}, ${paths(method)}}`,
  };
  const VERSIONS = [
    '@project.version@',
    `\${version}`,
    '{{ .Chart.Version | default "1" }}',
    '%VERSION%-rc',
  ];

  describe.each(Object.entries(LAYOUTS))('in %s layout', (_, spec) => {
    test.each(VERSIONS)('%s is text, and positions stay right', async (version) => {
      const before = spec(version, 'get');
      const report = await compareTexts(before, spec(version, 'put'), {
        config: { versioning: 'semver' },
      });
      const { line, column } = report.changes.find(({ rule }) => rule === 'operation-removed').old;
      expect(before.split('\n')[line - 1].slice(column - 1)).toMatch(/^"get"/);
      expect(report.verdict).toBe('breaking');
      expect(report.notes[0].message).toContain(`is the build placeholder \`${version}\``);
    });
  });

  test('is still an error outside info', async () => {
    const spec = 'openapi: 3.0.3\ninfo:\n  version: @version@\npaths: @paths@\n';
    await expect(compareTexts(spec, spec)).rejects.toThrow(/:4:8: invalid YAML/);
  });
});
