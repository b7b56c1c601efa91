import { spawnSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { load } from 'js-yaml';
import { describe, expect, test } from 'vitest';
import { migrate } from '../../scripts/migrate-accept.mjs';
import { compare } from '../../src/index.js';
import { scratchFolder } from '../support/scratch.js';
import { specText } from '../support/specs.js';
import { pairOf } from './changed-ids.js';
import { released } from './fixtures.js';

const EARLIER = JSON.parse(released('changed-ids.json'));
const configOf = (ids) =>
  `accept:\n${ids.map((id) => `  - { id: "${id}", reason: Agreed }\n`).join('')}`;

async function migrated(name, config) {
  const pair = pairOf(name);
  const { text, outcomes } = migrate(config, { changes: EARLIER[name] }, await compare(...pair));
  const left = outcomes.filter(({ why }) => why).map(({ id }) => id);
  const { summary } = await compare(...pair, { config: load(text), date: '2026-06-01' });
  return { text, left, open: summary.breaking + summary.undecided + summary.warning };
}

test.each([
  ['auth-alternative-dropped', '158b4148269f'],
  ['scope-added-beside-other-scheme', '1f580d583728'],
  ['sunset-cut-short', 'c17e5fedd0dc'],
  ['large-limit-undecided', 'c908466b7762'],
  ['counted-pattern-undecided', '4269342e8030'],
  ['xml', '962d1d8eed15'],
  ['sunset', 'a08499b14ed0'],
  ['hidden', '203dbf88561f'],
  ['bodiless', '677ba1a702df'],
  ['untyped', '1201d35d19dc'],
  ['nullable', '4939c2833c32'],
  ['constant', 'e1301f45e538'],
  ['change-named-after-unedited-component', '8c7f3e5cd400'],
  [
    'change-named-after-unedited-component-2',
    '0d5b82a126a7 14e52d1ee205 fc6dcef9bb7c 879002acdb15 a51c44827e86 689a85e42820',
  ],
  ['dropped-scope-told-as-needed', 'eccd6b2011a0'],
  ['new-variant-told-as-removed-properties', '3fb7dac172a4 88a7d4571654 59171b93f26b'],
  ['security-edit-told-per-alternative', '166890dbf3d7 a164e600a7a7 e871ba193f19'],
  ['shared-enum-in-union-repeated', 'b7182a5a2aca 0dd0489d5df7 2a525ad58cfa'],
  ['tag-change-told-as-removed-variants', '2f49ce096a61 91e66263346c'],
  ['unchanged-component-blamed', 'fc6dcef9bb7c 879002acdb15'],
])('%s is accepted again', async (name, ids) => {
  expect(await migrated(name, configOf(ids.split(' ')))).toMatchObject({ left: [], open: 0 });
});

test.each([
  ['auth-alternative-dropped', '3eed8a2cda61'],
  ['issuer', '13fb63fd3449'],
  ['broker-paired-with-neighbour', '4e1bcd5c2067'],
  ['security-blames-unchanged-scheme', '025943fb5f55'],
])('%s was reported at another place, so its entry stays', async (name, id) => {
  const text = configOf([id]);
  expect(await migrated(name, text)).toEqual({ text, left: [id], open: 1 });
});

test.each([
  ['unchanged-component-blamed', 'fc6dcef9bb7c'],
  ['unchanged-component-blamed', '879002acdb15'],
  ['security-edit-told-per-alternative', '166890dbf3d7'],
  ['shared-enum-in-union-repeated', 'b7182a5a2aca'],
  ['new-variant-told-as-removed-properties', '3fb7dac172a4'],
])('%s: %s alone does not accept the change that it is now part of', async (name, id) => {
  const text = configOf([id]);
  expect(await migrated(name, text)).toEqual({ text, left: [id], open: 1 });
});

test('an entry for an opened enum does not accept the value that was added with it', async () => {
  expect(await migrated('opened', configOf(['00d7e0b4d950']))).toMatchObject({ left: [], open: 1 });
});

test('entries for the repeats of a change that kept its id are left', async () => {
  const left = ['8c6c138120ca', 'd4be80bca729'];
  const text = configOf(['8262489e0475', ...left]);
  expect(await migrated('type-changed-behind-nullable', text)).toEqual({ text, left, open: 0 });
});

test('a joined change is accepted only as long as all its parts were', async () => {
  const config = configOf(['fc6dcef9bb7c', '879002acdb15']).replace(' }', ', until: 2026-01-01 }');
  const outcome = await migrated('unchanged-component-blamed', config);
  expect(outcome).toMatchObject({ left: ['879002acdb15'], open: 1 });
});

test('a joined change is a correction only if all its parts were', async () => {
  const config = configOf(['fc6dcef9bb7c', '879002acdb15']);
  const name = 'unchanged-component-blamed';
  const mixed = await migrated(name, config.replace(' }', ', correction: true }'));
  expect(mixed).toMatchObject({ left: ['fc6dcef9bb7c'], open: 0 });
  const both = await migrated(name, config.replaceAll(' }', ', correction: true }'));
  expect([both.left, both.text.match(/correction: true/g).length]).toEqual([[], 2]);
});

const [OLD, A, B] = ['aaaaaaaaaaaa', 'bbbbbbbbbbbb', '123456789012'];
const change = (id, name, more?) => ({
  id,
  api: 'Shop',
  rule: 'response-property-removed',
  level: 'warning',
  kind: 'remove',
  subject: 'Shop.total',
  old: { file: 'old.yaml', pointer: `/Shop/${name}/properties/total`, line: 1 },
  new: { file: 'new.yaml', pointer: `/Shop/${name}`, line: 1 },
  affects: [{ operation: `GET /${name}`, in: 'response 200', path: '$.total' }],
  ...more,
});
const report = (...changes) => ({ apis: [], changes });
const [order, invoice] = [change(A, 'Order'), change(B, 'Invoice')];
const shared = report(change(OLD, 'Order', { affects: [...order.affects, ...invoice.affects] }));
const split = report(order, invoice);

describe('one id that became two', () => {
  test.each([
    ['accept:\n', '  - { id: ID, reason: "a }, b" } # ours', '\n', '\nfail-on: warning\n'],
    ['accept:\r\n', '- reason: |\r\n    id: aaaaaaaaaaaa\r\n\r\n    {\r\n  id: ID', '\r\n', ''],
    [
      'apis:\n  - accept:\n',
      "      - id: ID\n        # Ada's\n        reason: it's /{a}\n        until: 2030-01-01",
      '\n',
      '\n    spec: a.yaml\n',
    ],
    [`# - { id: ${OLD} }\naccept: [`, `{ reason: 'x, id: ${OLD} ', id: ID }`, ', ', ']\n'],
    ['{"accept":[', '{"id":"ID","reason":"x"}', ', ', ']}'],
  ])('keeps the layout of %j', (head, entry, separator, tail) => {
    const second = entry.replace(/"?ID"?/, `"${B}"`);
    const { text } = migrate(head + entry.replace('ID', OLD) + tail, shared, split);
    expect(text).toBe(head + entry.replace('ID', A) + separator + second + tail);
    expect(migrate(text, shared, split)).toEqual({ text, outcomes: [] });
  });

  test('keeps the old id where one change still has it', () => {
    const current = report(change(OLD, 'Order'), invoice);
    const { text } = migrate(configOf([OLD]), shared, current);
    expect(text).toBe(configOf([OLD, B]));
    expect(migrate(text, shared, current).text).toBe(text);
  });
});

test.each([
  ['another API', [change(A, 'Order', { api: 'Depot' })]],
  ['an id that another API has too', [order, change(A, 'Order', { api: 'Depot' })]],
  [
    'the other direction',
    [change(A, 'Order', { affects: [{ operation: 'GET /Order', in: 'request body' }] })],
  ],
  ['another schema', [invoice]],
  [
    'a neighbour',
    [
      change(A, 'Order', {
        subject: 'Shop.tax',
        old: { ...order.old, pointer: '/Shop/Order/properties/tax' },
      }),
    ],
  ],
  ['two candidates', [change(A, 'Order', { rule: 'one' }), change(B, 'Order', { rule: 'two' })]],
])('an entry does not move to %s', (_, changes) => {
  const text = configOf([OLD]);
  expect(migrate(text, report(change(OLD, 'Order')), report(...changes)).text).toBe(text);
});

test('an entry does not move to another limit at the same place', async () => {
  const lowered = (maxLength) =>
    compare(
      ...[9, maxLength].map((most) => ({
        text: specText('request', { type: 'string', maxLength: most }),
      })),
    );
  const earlier = await lowered(5);
  const text = configOf([earlier.changes[0].id]);
  expect(migrate(text, earlier, await lowered(3)).text).toBe(text);
});

test('a change without a position is matched by rule and subject when it gains a digest', () => {
  const gap = { rule: 'comparison-incomplete', old: undefined, new: undefined, affects: [] };
  const current = report(
    change(A, '', { ...gap, after: 'digest' }),
    change(B, '', { ...gap, subject: 'Other' }),
  );
  expect(migrate(configOf([OLD]), report(change(OLD, '', gap)), current).text).toBe(configOf([A]));
});

describe('the command', () => {
  const CONFIG = `\ufeff# Café\n${configOf([OLD, 'cccccccccccc'])}`;

  function run(current) {
    const cwd = scratchFolder({ earlier: JSON.stringify(shared), current, 'real.yml': CONFIG });
    const file = join(cwd, 'real.yml');
    chmodSync(file, 0o640);
    symlinkSync(file, join(cwd, 'link.yml'));
    const args = [resolve('scripts/migrate-accept.mjs'), 'earlier', 'current', 'link.yml'];
    const result = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
    expect(readdirSync(cwd)).toHaveLength(4);
    expect(statSync(file).mode & 0o777).toBe(0o640);
    return { ...result, config: readFileSync(file, 'utf8') };
  }

  test('rewrites the file, and names what it left', () => {
    expect(run(JSON.stringify(split))).toMatchObject({
      status: 1,
      stdout: `${OLD} is now ${A}, ${B}\ncccccccccccc was left as it is: neither report has it\n`,
      config: `\ufeff# Café\n${configOf([A, B, 'cccccccccccc'])}`,
    });
  });

  test.each([
    ['openapi: 3.1.0', 'current is not a JSON report'],
    [JSON.stringify(split).replaceAll('"line":1', '"line":2'), 'different versions of old.yaml'],
  ])('writes nothing for a wrong report, case %#', (current, message) => {
    const stderr = expect.stringContaining(message);
    expect(run(current)).toMatchObject({ status: 2, stderr, config: CONFIG });
  });
});
