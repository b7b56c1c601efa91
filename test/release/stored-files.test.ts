/** Configs, snapshots and reports that the first release wrote or read. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { compare, render } from '../../src/index.js';
import { missing, RELEASED, released } from './fixtures.js';

const compareFiles = (old, next, config?) =>
  compare(join(RELEASED, old), join(RELEASED, next), {
    config: config && load(released(config)),
    date: '2026-06-01',
  });

test('every stored id still accepts its change', async () => {
  const accepted = [];
  for (const spec of ['openapi.yaml', 'asyncapi.yaml', 'schema.graphql', 'label.schema.json']) {
    const { changes, verdict } = await compareFiles(`old/${spec}`, `new/${spec}`, 'accept.yml');
    expect(verdict).toBe('compatible');
    accepted.push(...changes.filter((change) => change.accepted));
  }
  // Those edits to Avro were undecided. They are now proved safe, and need no entry.
  const stored = load(released('accept.yml'))
    .accept.filter(({ reason }) => reason !== 'message-schema-unread')
    .map(({ id, reason }) => `${id} ${reason}`);
  expect(
    missing(
      stored,
      accepted.map(({ id, rule }) => `${id} ${rule}`),
    ),
  ).toEqual([]);
});

test.each(['snapshot.json', 'snapshot.yaml'])('%s stands in for its source', async (snapshot) => {
  const idsAgainst = async (old) =>
    (await compareFiles(old, 'new/openapi.yaml')).changes.map(({ id }) => id).sort();
  expect((await compareFiles(snapshot, 'old/openapi.yaml')).changes).toEqual([]);
  expect(await idsAgainst(snapshot)).toEqual(await idsAgainst('old/openapi.yaml'));
});

test.each(['text', 'markdown', 'html', 'sarif', 'junit'])('a report renders as %s', (format) => {
  const text = render(JSON.parse(released('report.json')), format);
  for (const word of ['X-Total', 'text/csv', 'teak']) expect(text).toContain(word);
});

test('a report renders as the JSON that it was read from', () => {
  const report = JSON.parse(released('report.json'));
  expect(JSON.parse(render(report, 'json'))).toEqual(report);
});

/** Such as `.changes[].old.line: number`. */
function fieldsOf(value, path = '') {
  if (/\.(before|after|value|example)$/.test(path)) return [path];
  if (Array.isArray(value)) return value.flatMap((item) => fieldsOf(item, `${path}[]`));
  if (typeof value !== 'object') return [`${path}: ${typeof value}`];
  return Object.entries(value).flatMap(([key, member]) => fieldsOf(member, `${path}.${key}`));
}

test('a new report of the same pair has every field of the stored one', async () => {
  const stored = JSON.parse(released('report.json'));
  const config = join(RELEASED, 'report.yml');
  const pair = ['old', 'new'].map((side) => join(RELEASED, side, 'openapi.yaml'));
  const report = JSON.parse(render(await compare(...pair, { config, date: '2026-06-01' }), 'json'));
  expect(missing(fieldsOf(stored), fieldsOf(report))).toEqual([]);
  expect(report.schemaVersion).toBe(stored.schemaVersion);
});

/** The keys, types and values that a JSON Schema names, such as `.lifecycle.removal=never`. */
function namesIn(root, schema = root, path = '') {
  const { $ref, type = [], properties = {}, items, additionalProperties, propertyNames } = schema;
  const target = $ref
    ?.split('/')
    .slice(1)
    .reduce((parent, key) => parent[key], root);
  const values = schema.enum ?? ('const' in schema ? [schema.const] : []);
  const below = [
    ...[target, schema.allOf, schema.anyOf, schema.oneOf].flat().map((member) => [member, '']),
    ...Object.entries(properties).map(([key, member]) => [member, `.${key}`]),
    [items, '[]'],
    [additionalProperties, '.*'],
    [propertyNames, '.key'],
  ].filter(([member]) => typeof member === 'object');
  return [
    path,
    ...[type].flat().map((name) => `${path}: ${name}`),
    ...values.map((value) => `${path}=${value}`),
    ...below.flatMap(([member, step]) => namesIn(root, member, path + step)),
  ];
}

// Other tests check that these schemas describe what the product reads and writes.
test.each([
  ['config.schema.json', '.apis[].lifecycle.removal=never'],
  ['report.schema.json', '.changes[].witness.wire: string'],
])('schemas/%s keeps every key, type and value, such as %s', (file, sample) => {
  const then = namesIn(JSON.parse(released(file)));
  const now = namesIn(JSON.parse(readFileSync(join('schemas', file), 'utf8')));
  expect(then).toContain(sample);
  expect(missing(then, now)).toEqual([]);
});
