/** `versioning: conventional-commits`: what counts as a declaration, and what it allows in a clone. */
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { declarationsIn } from '../../src/policy/declarations.js';
import { listing, localProject } from '../support/local-project.js';
import { judged, removal } from './depot.js';

const CONFIG = { '.api-compat.yml': 'versioning: conventional-commits\n' };
const FOOTER = 'BREAKING CHANGE: pallets are gone';
const textsIn = (...messages) =>
  declarationsIn(messages).map(({ declaration }) => declaration.text);

describe('a message', () => {
  test.each([
    ['feat!: drop pallets', 'feat!: drop pallets'],
    ['API(v2, crates)!: drop pallets\n\nWhy.', 'API(v2, crates)!: drop pallets'],
    [`fix: x\r\n\r\nWhy.\r\n\r\n${FOOTER}\r\nRefs: 1\r\n`, FOOTER],
    ['fix: x\n\nBREAKING-CHANGE: 删除', 'BREAKING-CHANGE: 删除'],
    ['fix: x\n\nBREAKING CHANGE:\n- pallets are gone', 'BREAKING CHANGE: - pallets are gone'],
    ['fix: x\n\nBREAKING CHANGE: no pallets', 'BREAKING CHANGE: no pallets'],
    ...['None of v1 remains', 'no-auth mode is gone', 'todo.done is gone'].map((what) =>
      Array(2).fill(`BREAKING CHANGE: ${what}`),
    ),
    [FOOTER, FOOTER],
    [`fix: x\n\n- [x] ${FOOTER}`, FOOTER],
    ['Merge pull request #1 from a/b\n\nfeat!: drop pallets', 'feat!: drop pallets'],
    [`fix: <details>\n\nIn \`<pre>\` and \`<!--\`.\n\n${FOOTER} <!-- say what -->`, FOOTER],
    [
      `x\n\n<!--\na\n-->\n\`\`\`\n<pre>\n\`\`\`\n> b\n\n<details>\nc\n</details>\n${FOOTER}`,
      FOOTER,
    ],
  ])('%j declares a break', (text, line) => {
    expect(textsIn({ text })).toEqual([line]);
    expect(textsIn({ text, pullRequest: 1 })).toEqual([line]);
  });

  test.each([
    'feat: drop pallets!',
    'feat: parse feat!: headers',
    'feat!:',
    'Revert "feat!: drop pallets"',
    'revert: feat!: drop pallets',
    ...[
      'breaking change: pallets',
      `This is no ${FOOTER}`,
      'Note!: be careful',
      ...['None.', 'n/a', '_No_', '-', '<describe it>', '<!-- describe it -->'].map(
        (answer) => `BREAKING CHANGE: ${answer}`,
      ),
      ...[
        'None, this only adds',
        'No. It only adds',
        'N/A - internal',
        '**None** (additive)',
        'none expected',
        'There are no breaking changes in this one',
      ].map((answer) => `BREAKING CHANGE: ${answer}`),
      'BREAKING CHANGE:\n## Checklist',
      'BREAKING CHANGE:\n\nSigned-off-by: someone',
      `- [ ] ${FOOTER}`,
      '- [ ] feat!: a break',
      `<!--\n${FOOTER}\nfeat!: x\n-->`,
      `Why <!-- or\n${FOOTER}`,
      `> ${FOOTER}`,
      `> They say\n${FOOTER}`,
      `    ${FOOTER}`,
      `\`\`\`\`\n\`\`\`\n${FOOTER}\n\`\`\`\``,
      `~~~text\r\n${FOOTER}\r\n~~~`,
      `<details>\n<summary>Release notes</summary>\n<details>\n</details>\n\n${FOOTER}\n</details>`,
      `<blockquote>\n<p>v2</p>\nfeat!: x\n</blockquote>`,
      '* main:\n  feat!: drop pallets',
    ].map((body) => `chore: x\n\n${body}`),
  ])('%j declares nothing', (text) => {
    expect(textsIn({ text }, { text, pullRequest: 1 })).toEqual([]);
  });

  test.each(['* fix: y\n\n* feat!: z\n\nWhy.', 'BREAKING CHANGE:\n\nPallets are gone.'])(
    'with the body %j declares a break in a commit, and not in a pull request',
    (body) => {
      expect(textsIn({ text: `x\n\n${body}` })).toHaveLength(1);
      expect(textsIn({ text: `x\n\n${body}`, pullRequest: 1 })).toEqual([]);
    },
  );

  test('counts only while it is not reverted', () => {
    const made = { commit: 'a'.repeat(40), text: `fix: x (#1)\n\n${FOOTER}` };
    const undone = { commit: 'b'.repeat(40), text: `Undo\n\nThis reverts commit ${made.commit}.` };
    const redone = { text: `Reapply "fix: x"\n\nThis reverts commit ${undone.commit}.` };
    expect(textsIn(undone, made)).toEqual([]);
    expect(textsIn(redone, undone, made)).toEqual([FOOTER]);
    expect(textsIn({ text: 'Revert "fix: x" (#2)' }, made)).toEqual([]);
    expect(textsIn(made, { text: 'Revert "fix: x"' }, made)).toEqual([FOOTER]);
    expect(textsIn({ text: 'Undo\n\nReverts a/b#1' }, { ...made, pullRequest: 1 })).toEqual([]);
    expect(textsIn({ text: 'x\n\n* feat!: y\n\n* Revert "feat!: y"' })).toEqual([]);
  });
});

test('two given specs have no declaration, whatever their versions', async () => {
  const report = await judged(removal('1.0.0', '2.0.0'), { versioning: 'conventional-commits' });
  expect(report.verdict).toBe('breaking');
  expect(report.notes[0].message).toContain('no commits between them');
});

describe('in a clone', () => {
  function branchOf(files) {
    const project = localProject();
    project.commit({ ...CONFIG, ...files }, 'v1.0.0');
    project.git('checkout', '-qb', 'topic');
    const commit = (message, edits = {}) => {
      project.write(edits);
      project.git('add', '-A');
      project.git('commit', '-q', '--allow-empty', '-m', message);
      return project.git('rev-parse', 'HEAD');
    };
    return { ...project, commit };
  }

  test('a break blocks until a commit declares it, and is then told as a break', async () => {
    const { commit, run, report } = branchOf({ 'api.json': listing('a b') });
    commit('feat: drop b', { 'api.json': listing('a') });
    const blocked = await run();
    expect([blocked.status, blocked.stdout.match(/To declare an intended/g).length]).toEqual([
      1, 1,
    ]);

    const id = commit(`docs: explain\n\n${FOOTER}`);
    const { status, changes, apis } = await report();
    expect([status, apis[0].suggestedBump, apis[0].isBumpTooSmall]).toEqual([
      0,
      'major',
      undefined,
    ]);
    expect(changes).toMatchObject([
      { level: 'warning', isAllowedByVersion: true, declaration: { commit: id, text: FOOTER } },
    ]);
    expect((await run()).stdout).toContain(
      `1 declared break in Depot\n1 break is allowed by the declaration in commit \`${id.slice(0, 7)}\``,
    );
    expect((await run(['changelog'])).stdout).toContain('### Breaking');
  });

  test("a declaration that came with the base branch counts only for the base's release", async () => {
    const { commit, git, report } = branchOf({ 'api.json': listing('a b') });
    commit('feat: drop b', { 'api.json': listing('a') });
    git('checkout', '-q', 'main');
    commit('feat!: need a newer runtime');
    git('checkout', '-q', 'topic');
    git('merge', '-q', '--log', 'main');
    expect((await report()).status).toBe(1);
    expect((await report(['--base=v*', '--target=main'])).status).toBe(1);
    expect((await report(['--base=v*'])).status).toBe(0);
  });

  test('a commit that edits only another API does not declare for this one', async () => {
    const [depot, fleet] = ['services/depot/api.json', 'services/fleet/api.json'];
    const fleetOf = (names) => listing(names, { info: { title: 'Fleet', version: '1' } });
    const { commit, report } = branchOf({ [depot]: listing('a b'), [fleet]: fleetOf('x y') });
    commit('chore: regenerate', { [depot]: listing('a'), [fleet]: fleetOf('x') });
    commit('feat!: drop b', { 'services/depot/src/b.js': '', 'package-lock.json': '{}' });
    expect((await report()).broken).toEqual(['GET /y']);
    expect((await report([fleet])).changes[0].hint).toContain('is for another API');
    commit('feat!: drop y', { 'lib/y.js': '' });
    expect((await report()).broken).toEqual([]);
  });

  test('that is shallow, an old declaration is not taken for a new one', async () => {
    const { commit, git, root, report } = branchOf({ 'api.json': listing('a b') });
    commit('feat!: long ago');
    git('branch', '-f', 'main');
    commit('feat: drop b', { 'api.json': listing('a') });
    git('checkout', '-q', 'main');
    commit('docs: later');
    git('clone', '-q', '--depth=2', '-b', 'topic', pathToFileURL(root).href, 'shallow');
    git('-C', join(root, 'shallow'), 'fetch', '-q', '--depth=1', 'origin', 'main:main');
    const { status, changes } = await report(['--base=main'], { cwd: 'shallow' });
    expect([status, changes[0].hint]).toEqual([1, expect.stringContaining('--unshallow')]);
  });
});
