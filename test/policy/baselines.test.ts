import { expect, test } from 'vitest';
import { render } from '../../src/index.js';
import { localPolicy } from '../../src/pipeline/local-policy.js';
import { run } from '../../src/pipeline/run.js';
import { specOf } from '../../src/source/spec-input.js';
import { schemaErrorsOf } from '../report/report-schema.js';
import { listing } from '../support/local-project.js';
import { textAnswering } from '../support/small-spec.js';

async function against(baselines, text, config = undefined) {
  const next = await specOf({ text });
  const apis = await Promise.all(
    Object.entries(baselines).map(async ([name, old]) => ({
      old: await specOf({ text: old }),
      new: next,
      baseline: { name },
    })),
  );
  return run(apis, { policy: await localPolicy(config ? [config] : []) });
}

const named = ({ changes }) =>
  changes.map(({ subject, level, baselines }) => [subject, level, baselines]);
const RELEASES = {
  v1: listing('crates pallets barges'),
  v2: listing('crates pallets'),
  v3: listing('crates pallets ships'),
};

test('a change that breaks three is one change that names all three', async () => {
  const report = await against(RELEASES, listing('crates ships'));
  expect(named(report)).toEqual([
    ['GET /barges', 'breaking', ['v1']],
    ['GET /pallets', 'breaking', ['v1', 'v2', 'v3']],
    ['GET /ships', 'info', ['v1', 'v2']],
  ]);
  expect(report.summary.breaking).toBe(2);
  expect(report.changes[1].affects).toHaveLength(1);
  expect(report.apis).toMatchObject([
    { baselines: [{ name: 'v1' }, { name: 'v2' }, { name: 'v3' }] },
  ]);
  expect(schemaErrorsOf(report)).toEqual([]);
});

test.each([
  ['text', {}],
  ['text', { view: 'operation' }],
  ['markdown', {}],
  ['markdown', { view: 'operation' }],
  ['html', {}],
  ['sarif', {}],
  ['junit', {}],
])('%s %j names them', async (format, options) => {
  const report = await against(RELEASES, listing('crates ships'));
  const text = render(report, format, options).replace(/<\/?code>|`/g, '');
  expect(text).toContain('Breaks v1, v2 and v3');
  if (format !== 'sarif') expect(text).toContain('Differs from v1 and v2');
});

test('removals that break different releases are not listed as one', async () => {
  const report = await against({ v1: listing('z a b c d e'), v2: listing('z e') }, listing('z'));
  const text = render(report, 'text');
  expect(text).toContain('4 operations were removed');
  expect(text).toContain('Breaks `v1` and `v2`');
});

test('a removal breaks only the releases that had not announced it', async () => {
  const announced = JSON.parse(listing('crates pallets'));
  announced.paths['/pallets'].get.deprecated = true;
  const releases = { v2: JSON.stringify(announced), v1: listing('crates pallets') };
  const report = await against(releases, listing('crates'));
  expect(named(report)).toEqual([['GET /pallets', 'breaking', ['v1']]]);
  expect(report.changes[0].old.baseline).toBe('v1');
});

test('one edit is one change though the former values differ, and one entry accepts it', async () => {
  const woods = (...values) => textAnswering({ type: 'string', enum: values });
  const releases = { v1: woods('oak', 'elm'), v2: woods('oak') };
  const broken = ({ changes }) => changes.filter(({ level }) => level === 'breaking');
  const [change, ...others] = broken(await against(releases, woods('oak', 'ash')));
  expect([change.baselines, others]).toEqual([['v1', 'v2'], []]);
  const accept = [{ id: change.id, reason: 'Clients know it.' }];
  const { verdict, notes } = await against(releases, woods('oak', 'ash'), { accept });
  expect([verdict, notes]).toEqual(['compatible', []]);
});
