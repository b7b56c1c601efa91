import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { load } from 'js-yaml';
import { describe, expect, test } from 'vitest';
import { withAcceptEdits } from '../../src/policy/config/edit-accept.js';
import { spec } from '../action/specs.js';
import { git } from '../support/git.js';
import { runCli } from '../support/run-cli.js';
import { scratchFolder } from '../support/scratch.js';

const CONFIG = '.api-compat.yml';
const REASON = 'Gone, see #123: "nobody" calls it';

/** A repository whose working tree removes two operations and changes a status. */
function project(files = {}) {
  const root = scratchFolder({ 'api/openapi.yaml': spec(['a', 'b', 'c']), ...files });
  git(root, 'init', '-q', '-b', 'main');
  git(root, 'add', '.');
  git(root, 'commit', '-qm', 'Start');
  writeFileSync(join(root, 'api/openapi.yaml'), spec(['a']).replace('200', '201'));
  const run = (...args) => runCli(args, { cwd: join(root, 'api') });
  const report = async () => JSON.parse((await run('--format', 'json')).stdout);
  return { root, run, report, config: () => readFileSync(join(root, CONFIG), 'utf8') };
}

test('--all creates the config at the root, and the check then passes', async () => {
  const { run, report, config } = project();
  expect((await run()).stdout).toContain('api-compat accept --all --reason ""');
  const { status, stdout } = await run(
    'accept',
    '--all',
    '--reason',
    REASON,
    '--until',
    '2999-01-01',
  );
  expect([status, stdout.match(/^Accepted /gm).length]).toEqual([0, 3]);
  expect(load(config()).version).toBe(1);
  expect((await report()).changes.map(({ accepted }) => accepted)).toEqual(
    Array(3).fill({ by: 'config', reason: REASON, until: '2999-01-01' }),
  );
});

test('--rule narrows, an id adds one more, and a second reason replaces the first', async () => {
  const { run, report, config } = project({ [CONFIG]: '# Ours\nmodel: practical # as agreed\n' });
  await run('accept', '--rule', 'operation-removed', '--reason', 'Unused');
  const { id } = (await report()).changes.find(({ accepted }) => !accepted);
  await run('accept', id, '--reason', 'First');
  await run('accept', id, '--reason', 'Second');
  expect(config()).toMatch(/^# Ours\nmodel: practical # as agreed\n\naccept:\n/);
  expect(
    load(config())
      .accept.map(({ reason }) => reason)
      .sort(),
  ).toEqual(['Second', 'Unused', 'Unused']);
  expect((await run()).status).toBe(0);
});

test('--prune removes what has expired or is merged, also under an API', async () => {
  const { root, run, report, config } = project();
  const [one, two] = (await report()).changes.map(({ id }) => id);
  const kept = `  - { id: "${one}", reason: Kept }\n`;
  writeFileSync(
    join(root, CONFIG),
    `accept:\n${kept}  - id: "${two}"\n    reason: Over\n    until: 2001-01-01\n# APIs\napis:\n  - spec: api/openapi.yaml\n    accept:\n      - { id: aaaaaaaaaaaa, reason: Merged }\n`,
  );
  git(root, 'add', CONFIG);
  git(root, 'commit', '-qm', 'Accept');
  const { stdout } = await run('accept', '--prune');
  expect(stdout).toContain(`Removed ${two}, which has expired: Over`);
  expect(config()).toBe(
    `accept:\n${kept}# APIs\napis:\n  - spec: api/openapi.yaml\n    accept: []\n`,
  );
});

test('an id that is accepted again stays temporary, and stays under its API', async () => {
  const { root, run, report, config } = project();
  const [one, two] = (await report()).changes.map(({ id }) => id);
  const configWith = (first, second) => `accept:
  # Ticket 7
  - { id: "${one}", reason: "${first}", until: 2999-01-01 } # Ada agrees
  - { id: aaaaaaaaaaaa, reason: Other }
apis:
  - spec: api/openapi.yaml
    accept:
      - { id: "${two}", reason: "${second}" }
`;
  writeFileSync(join(root, CONFIG), configWith('Tpyo', 'Old'));
  const { stdout } = await run('accept', one, two, '--reason', 'New');
  expect(stdout).toContain(`Accepted ${one}, still until 2999-01-01`);
  expect(config()).toBe(configWith('New', 'New'));

  const late = ['accept', one, '--reason', 'New', '--date', '2999-06-01'];
  expect((await run(...late)).stderr).toContain('Give a later day with --until');
  await run(...late, '--until', '2999-12-01');
  expect(config()).toBe(configWith('New', 'New').replace('2999-01-01', '2999-12-01'));
});

test('an entry of an extended file passes its last day on', async () => {
  const { root, run, report, config } = project();
  const [{ id }] = (await report()).changes;
  writeFileSync(join(root, 'team.yml'), `accept: [{ id: "${id}", reason: A, until: 2999-01-01 }]`);
  writeFileSync(join(root, CONFIG), 'extends: team.yml\n');
  await run('accept', id, '--reason', 'B');
  expect(config()).toContain('reason: "B", until: 2999-01-01');
});

describe('parallel runs', () => {
  const accept = (cwd, id) => runCli(['accept', id, '--reason', 'Unused'], { cwd });

  test('keep every entry, also when there is no config yet', async () => {
    const cwd = scratchFolder();
    const ids = [...'abcdef'].map((digit) => digit.repeat(12));
    const runs = await Promise.all(ids.map((id) => accept(cwd, id)));
    expect(runs.map(({ status }) => status)).toEqual(ids.map(() => 0));
    const { accept: entries } = load(readFileSync(join(cwd, CONFIG), 'utf8'));
    expect(entries.map(({ id }) => id).sort()).toEqual(ids);
    expect(readdirSync(cwd)).toEqual([CONFIG]);
  });

  test('take over the lock of one that was killed', async () => {
    const cwd = scratchFolder();
    mkdirSync(join(cwd, `${CONFIG}.lock`));
    utimesSync(join(cwd, `${CONFIG}.lock`), 1, 1);
    expect((await accept(cwd, 'aaaaaaaaaaaa')).status).toBe(0);
    expect(readdirSync(cwd)).toEqual([CONFIG]);
  });
});

test('the command in the report of two files works as it is shown', async () => {
  const cwd = scratchFolder({ 'old.yaml': spec(), 'new.yaml': spec(['crates']) });
  const compare = () => runCli(['old.yaml', 'new.yaml'], { cwd });
  const [, words] = /api-compat (accept .*) ""/.exec((await compare()).stdout);
  expect((await runCli([...words.split(' '), ''], { cwd })).stderr).toContain('--reason is empty');
  await runCli([...words.split(' '), REASON], { cwd });
  expect((await compare()).status).toBe(0);
});

test('the offered lines are refused until they have a reason, and then keep all of it', async () => {
  const { root, run, report } = project();
  const { stdout } = await run('--format', 'markdown');
  const [, lines] = /How to accept all 3.*?```yaml\n(.*?)```/s.exec(stdout);
  writeFileSync(join(root, CONFIG), lines);
  expect((await run()).stderr).toContain('reason must not be empty');
  writeFileSync(join(root, CONFIG), lines.replaceAll('""', '"Soon, see: #123"'));
  expect((await report()).changes.map(({ accepted }) => accepted.reason)).toEqual(
    Array(3).fill('Soon, see: #123'),
  );
});

test.each([
  [['accept'], 'needs ids, --all, --rule RULE or --prune'],
  [['accept', '--all'], 'needs --reason'],
  [['accept', 'abc123', '--reason', 'x'], 'has 12 hex digits'],
  [['accept', 'aaaaaaaaaaaa', '--reason', 'x'], 'no change here has the id aaaaaaaaaaaa'],
  [
    ['accept', '--rule', 'api-removed', '--reason', 'x'],
    'operation-removed, success-status-replaced',
  ],
  [['accept', '--all', '--reason', 'x', '--until', '2001-01-01'], 'has already passed'],
  [['accept', '--prune', 'openapi.yaml'], 'so name no spec'],
  [['--reason', 'x'], '--reason goes with api-compat accept'],
])('%j is an error, and writes nothing', async (args, message) => {
  const { root, run } = project();
  expect(await run(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect(existsSync(join(root, CONFIG))).toBe(false);
});

describe('the rest of the text stays as it is', () => {
  const add = [{ id: '123456789012', api: 'x', reason: 'a, b' }];
  const atTop = (entry) => [{ section: [], entry }];
  const NEW = '{ id: "123456789012", api: "x", reason: "a, b" }';
  const JSON_NEW = JSON.stringify(add[0]);
  const OLD = '{ id: a, reason: b }';

  test.each([
    ['', `accept:\n  - ${NEW}\n`],
    ['# Only this', `# Only this\n\naccept:\n  - ${NEW}\n`],
    ['accept: [] # none\nmodel: strict\n', `accept: # none\n  - ${NEW}\nmodel: strict\n`],
    ['accept:\nmodel: strict\n', `accept:\n  - ${NEW}\nmodel: strict\n`],
    [
      `accept:\n- ${OLD} # why\n\n# Next\na: 1\n`,
      `accept:\n- ${OLD} # why\n- ${NEW}\n\n# Next\na: 1\n`,
    ],
    [
      'accept:\n    -   id: a\n        reason: |\n            b\na: 1\n',
      `accept:\n    -   id: a\n        reason: |\n            b\n    - ${NEW}\na: 1\n`,
    ],
    [`\ufeffaccept:\r\n  - ${OLD}`, `\ufeffaccept:\r\n  - ${OLD}\r\n  - ${NEW}\r\n`],
    [`accept: [${OLD}]\n`, `accept: [${OLD}, ${JSON_NEW}]\n`],
    [
      `accept: # all\n  # Ticket\n  - { id: a, api: y }\n`,
      `accept: # all\n  - ${NEW}\n  # Ticket\n  - { id: a, api: y }\n`,
    ],
    [
      `accept:\n- ${OLD}\n# Ticket\n- { id: a, api: y }\n`,
      `accept:\n- ${OLD}\n- ${NEW}\n# Ticket\n- { id: a, api: y }\n`,
    ],
    ['accept: [{ id: a, api: y }]\n', `accept: [${JSON_NEW}, { id: a, api: y }]\n`],
    ['{ "version": 1 }\n', `{"accept": [${JSON_NEW}], "version": 1 }\n`],
    ['---\na: 1\n...\n', `---\na: 1\n\naccept:\n  - ${NEW}\n...\n`],
  ])('adding to %j', (before, after) => {
    expect(withAcceptEdits(before, CONFIG, { set: atTop(add[0]), remove: [] })).toBe(after);
  });

  test.each([
    ['- { id: a, reason: b } # Ada', '- { id: a, reason: "c", until: 2999-01-01 } # Ada'],
    ['- { until: 2998-01-01, id: a, reason: c }', '- { until: 2999-01-01, id: a, reason: c }'],
    ['  [{"id": "a", "reason": "b"}]', '  [{"id": "a", "reason": "c", "until": "2999-01-01"}]'],
    ['- id: a # one\n  reason: b # two', '- id: a # one\n  reason: "c" # two\n  until: 2999-01-01'],
    [
      '- id: a\n  reason: | # two\n    b\n    d',
      '- id: a\n  reason: "c" # two\n  until: 2999-01-01',
    ],
  ])('rewording %j', (before, after) => {
    const edits = { set: atTop({ id: 'a', reason: 'c', until: '2999-01-01' }), remove: [] };
    for (const end of ['\n', '\r\n']) {
      const config = (list) => `accept:\n# Ticket\n${list}\n\n# Next\na: 1\n`.replaceAll('\n', end);
      expect(withAcceptEdits(config(before), CONFIG, edits)).toBe(config(after));
    }
  });

  test('an entry that was renewed in the meantime is not removed', () => {
    const text = 'accept:\n  - { id: a, reason: b, until: 2999-01-01 }\n';
    const remove = atTop({ id: 'a', until: '2001-01-01' });
    expect(withAcceptEdits(text, CONFIG, { set: [], remove })).toBe(text);
  });

  test('an entry gets a last day while the one below it is removed', () => {
    const text = 'accept:\n- id: a\n  reason: b\n- id: c\n  reason: d\n';
    const set = atTop({ id: 'a', reason: 'b', until: '2999-01-01' });
    expect(withAcceptEdits(text, CONFIG, { set, remove: atTop({ id: 'c' }) })).toBe(
      'accept:\n- id: a\n  reason: b\n  until: 2999-01-01\n',
    );
  });

  test('an entry that is set for two APIs is reworded once', () => {
    const set = [1, 2].flatMap(() => atTop({ id: 'a', reason: 'Agreed' }));
    expect(withAcceptEdits('accept:\n- { id: a, reason: b }\n', CONFIG, { set, remove: [] })).toBe(
      'accept:\n- { id: a, reason: "Agreed" }\n',
    );
  });

  test('removing from a list in brackets', () => {
    const edit = { set: [], remove: atTop({ id: 'x' }) };
    expect(withAcceptEdits(`accept: [{ id: x }, ${OLD}]\n`, CONFIG, edit)).toBe(
      `accept: [${OLD}]\n`,
    );
  });

  test('an entry that another one refers to is not removed', () => {
    const text = 'accept:\n  - { id: a, reason: &why b }\n  - { id: c, reason: *why }\n';
    expect(() => withAcceptEdits(text, CONFIG, { set: [], remove: atTop({ id: 'a' }) })).toThrow(
      'cannot be edited safely',
    );
  });
});
