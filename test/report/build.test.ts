import { expect, test } from 'vitest';
import { loadDocument } from '../../src/document/load.js';
import { buildReport } from '../../src/report/build.js';
import { memorySource } from '../../src/source/memory.js';

const TEXT = 'openapi: 3.0.3\ninfo:\n  title: Depot\npaths: {}\n';
const load = (entry, text = TEXT) =>
  loadDocument({ entry, source: memorySource({ [entry]: text }) });
const build = (...results) =>
  buildReport(
    results.map((result) => ({
      name: 'Depot',
      status: 'compared',
      operations: 1,
      changes: [],
      ...result,
    })),
    { model: 'practical' },
  );
const change = (subject, level, fields = {}) => ({
  id: subject,
  rule: 'rule',
  level,
  kind: 'update',
  category: 'contract',
  subject,
  message: subject,
  uses: [],
  ...fields,
});

test('the order of the changes does not depend on the order of finding', () => {
  const changes = [
    change('b', 'info'),
    change('b', 'breaking'),
    change('a', 'info'),
    change('Z', 'info'),
  ];
  const report = build({ changes });
  expect(report.changes.map(({ subject, level }) => `${level} ${subject}`)).toEqual([
    'breaking b',
    'info Z',
    'info a',
    'info b',
  ]);
  expect(build({ changes: changes.toReversed() })).toEqual(report);
});

test('the first place affected stays the one that the witness was built for', () => {
  const use = (name) => ({
    path: '$',
    site: {
      operation: { name, tags: [] },
      in: 'query parameter n',
      onWire: (value) => `${name} ${value}`,
    },
  });
  const fields = { uses: [use('GET /z'), use('GET /a')], witness: { value: 5 } };
  const [reported] = build({ changes: [change('n', 'breaking', fields)] }).changes;
  expect(reported.affects.map(({ operation }) => operation)).toEqual(['GET /z', 'GET /a']);
  expect(reported.witness).toEqual({ value: 5, wire: 'GET /z 5' });
});

test('APIs that share a title get distinct names', async () => {
  const [a, b] = [await load('a.yaml'), await load('b.yaml')];
  const report = build({ new: b, changes: [change('x', 'info')] }, { new: a }, { old: a });
  expect(report.apis.map(({ name }) => name)).toEqual([
    'Depot (a.yaml)',
    'Depot (a.yaml) 2',
    'Depot (b.yaml)',
  ]);
  expect(report.changes[0].api).toBe('Depot (b.yaml)');
});

test.each([
  ['major', [change('a', 'breaking'), change('b', 'info')]],
  ['major', [change('a', 'undecided')]],
  ['minor', [change('a', 'warning')]],
  ['minor', [change('a', 'info', { category: 'deprecation' })]],
  ['patch', [change('a', 'info', { category: 'annotation' })]],
  ['none', []],
])('the suggested bump can be %s', (bump, changes) => {
  expect(build({ changes }).apis[0].suggestedBump).toBe(bump);
});

test('an imperfection on both sides is one note, with both positions', async () => {
  const [old, next] = [await load('old.yaml'), await load('new.yaml', `# Moved\n${TEXT}`)];
  for (const side of [old, next]) side.assume(side.root.get('info'), 'Odd.');
  expect(build({ old, new: next }).notes).toEqual([
    {
      message: 'Odd.',
      api: 'Depot',
      old: { file: 'old.yaml', pointer: '/info', line: 2, column: 1 },
      new: { file: 'new.yaml', pointer: '/info', line: 3, column: 1 },
    },
  ]);
});
