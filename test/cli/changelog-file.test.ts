import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { listing, localProject } from '../support/local-project.js';

const api = (version, names) => listing(names, { info: { title: 'Depot', version } });
const PAIR = { 'old.json': api('1.0.0', 'a b'), 'new.json': api('1.1.0', 'a') };
const withoutStamps = (text) =>
  text.replace(/<!-- api-compat \w+ -->\s*|\r?\n\r?\n<!-- \/api-compat \w+ -->/g, '');

function changelog(file, files) {
  const project = localProject(files);
  const text = () => readFileSync(join(project.root, file), 'utf8');
  const run = (...args) => project.run(['changelog', ...args, '-o', file]);
  /** Runs twice, since the second run must change nothing. */
  async function update(...args) {
    expect((await run(...args)).status).toBe(0);
    const first = text();
    await run(...args);
    expect(text()).toBe(first);
    return first;
  }
  return { ...project, text, run, update };
}

const NOTES = '### Breaking\n\n- `GET /b` was removed.\n';
const SECTION = `## [1.1.0]\n\n${NOTES}`;
const OLDER = '## [0.9.0] - 2020-01-01\n\n- By hand.\n\n```\n## [1.1.0]\n```\n';
const LINKS = '[0.9.0]: https://example.com/0.9.0\n';
const TOP = '# Changelog\n\nOurs.\n\n## Unreleased\n\n- Soon.\n\n';

test.each([
  ['an empty file', '', SECTION],
  ['text without releases', 'Ours.', `Ours.\n\n${SECTION}`],
  ['other releases', `${TOP}${OLDER}\n${LINKS}`, `${TOP}${SECTION}\n${OLDER}\n${LINKS}`],
  [
    'the same release, written by hand',
    `## v1.1.0\n\n- Faster.\n\n${LINKS}`,
    `## v1.1.0\n\n- Faster.\n\n${NOTES}\n${LINKS}`,
  ],
  ['the same notes without a stamp', SECTION, SECTION],
  [
    'a file from Windows',
    `\ufeff${OLDER}`.replaceAll('\n', '\r\n'),
    `\ufeff${SECTION}\n${OLDER}`.replaceAll('\n', '\r\n'),
  ],
])('the notes are added to %s', async (_, before, after) => {
  const { update } = changelog('CHANGELOG.md', { ...PAIR, 'CHANGELOG.md': before });
  expect(withoutStamps(await update('old.json', 'new.json'))).toBe(after);
});

test.each([
  ['CHANGELOG.md', '```\nNever closed\n', 'code fence'],
  ['CHANGELOG.md', Buffer.from('\ufeff# Changelog', 'utf16le'), 'UTF-8'],
  ['notes.json', '{ "name": "depot" }', 'not a changelog'],
])('%s with %j is refused', async (file, content, cause) => {
  const { run, git } = changelog(file, { ...PAIR, [file]: content });
  const { status, stderr } = await run('old.json', 'new.json');
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
  expect(git('status', '--porcelain')).toBe('');
});

test('JSON keeps its other releases and fields as they are written', async () => {
  const older = '{ "version": "0.9.0", "build": 12345678901234567890 }';
  const before = `{\r\n\t"schemaVersion": 1,\r\n\t"releases": [\r\n\t\t${older}\r\n\t],\r\n\t"ours": 1.0\r\n}`;
  const { update } = changelog('notes.json', { ...PAIR, 'notes.json': before });
  const text = await update('old.json', 'new.json');
  expect(JSON.parse(text).releases.map(({ version }) => version)).toEqual(['1.1.0', '0.9.0']);
  expect(text).toMatch(/"build": 12345678901234567890.*"ours": 1\.0/s);
  expect(text).not.toMatch(/[^\r]\n/);
});

test.each(['CHANGELOG.md', 'notes.json'])(
  'in %s, a branch renews its own notes, but not those of another or edited ones',
  async (file) => {
    const { update, run, write, commit, text } = changelog(file, {
      'openapi.json': listing('a b c d'),
    });
    write({ 'openapi.json': listing('a c d') });
    await update();
    commit({});
    write({ 'openapi.json': listing('a d') });
    await update();
    write({ 'openapi.json': listing('a c') });
    const removed = (await update()).match(/\/\w(?=` was removed)/g);
    expect(removed.sort()).toEqual(['/b', '/d']);

    const edited = text().replace('/d` was removed', '/d` is gone');
    write({ [file]: edited });
    expect(await update()).toBe(edited);
    write({ 'openapi.json': listing('a') });
    expect((await run()).stderr).toContain('were edited');
    expect(text()).toBe(edited);
  },
);

test.each(['CHANGELOG.md', 'notes.json'])(
  'in %s, --tags moves notes to their release, and keeps those of tags that a clone lacks',
  async (file) => {
    const { update, commit, git } = changelog(file);
    commit({ 'openapi.json': listing('a b c') }, 'v1.0.0');
    commit({ 'openapi.json': listing('a b') }, 'v1.1.0');
    commit({ 'openapi.json': listing('a') });
    expect(await update('--tags', 'v*')).toMatch(/Unreleased.*\/b`.*v1\.1\.0.*\/c`.*v1\.0\.0/s);
    commit({}, 'v1.2.0');
    const released = await update('--tags', 'v*');
    expect(released).toMatch(/v1\.2\.0.*\/b`.*v1\.1\.0/s);
    expect(released.match(/\/b` was removed/g)).toHaveLength(1);
    git('tag', '-d', 'v1.0.0');
    expect(await update('--tags', 'v*')).toBe(released);
  },
);
