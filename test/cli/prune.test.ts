import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { listing, localProject } from '../support/local-project.js';

const CONFIG = '.api-compat.yml';
const EXPIRED = '  - { id: eeeeeeeeeeee, reason: Over, until: 2001-01-01 }\n';
const shop = (names) => listing(names, { info: { title: 'Shop', version: '1.0.0' } });

/** A branch with an accepted break in each of two APIs, and an entry that has expired. */
async function accepted(tag = 'v1.0.0') {
  const project = localProject();
  project.commit({ 'depot.json': listing('a b'), 'shop.json': shop('c d') }, tag);
  project.git('switch', '-qc', 'work');
  project.write({ 'depot.json': listing('a'), 'shop.json': shop('c') });
  await project.run(['accept', '--all', '--reason', 'Unused']);
  const config = () => readFileSync(join(project.root, CONFIG), 'utf8');
  const entries = config();
  project.commit({ [CONFIG]: entries + EXPIRED });
  const merge = () => project.git('switch', '-qC', 'main');
  const prune = async (...args) => (await project.run(['accept', '--prune', ...args])).stdout;
  return { ...project, config, entries, merge, prune };
}

test.each([
  ['a pair', ['main:depot.json', 'depot.json']],
  ['another baseline', ['--base', 'HEAD']],
  ['another target', ['--target', 'work']],
])('on a branch, %s removes only what has expired', async (_, args) => {
  const { prune, config, entries } = await accepted('');
  expect(await prune(...args)).toContain('not in main yet');
  expect(config()).toBe(entries);
});

test('a merged entry stays until it is released, and its reason outlives it', async () => {
  const { run, commit, config, entries, merge, prune } = await accepted();
  merge();
  expect(await prune()).toContain('not in v1.0.0 yet');
  // All that the Action's changelog reads.
  expect(config()).toBe(entries);
  commit({ 'docs/README.md': '' }, 'v2.0.0');
  const { stdout } = await run(['accept', '--prune'], { cwd: 'docs' });
  expect(stdout.match(/^Removed/gm)).toHaveLength(2);
  expect(config()).toContain('accept: []');
  commit({});
  for (const args of [
    ['--base', 'v1.0.0'],
    ['--tags', 'v*'],
    ['v1.0.0', 'v2.0.0'],
  ]) {
    const notes = (await run(['changelog', ...args])).stdout;
    expect(notes.match(/Migration: Unused/g)).toHaveLength(2);
  }
});

test('without tags, a merged entry goes', async () => {
  const { config, merge, prune } = await accepted('');
  merge();
  await prune();
  expect(config()).toContain('accept: []');
});

test('release tags of another form must be named', async () => {
  const { commit, config, entries, merge, prune } = await accepted('depot-1.0');
  merge();
  commit({}, 'depot-2.0');
  expect(await prune()).toContain('give their pattern as --tags');
  expect(config()).toBe(entries);
  await prune('--tags', 'depot-*', '--api', 'depot.json');
  expect(config().match(/\w+\.json/g)).toEqual(['shop.json']);
});

test("a released entry stays while the config's check finds its change", async () => {
  const { commit, config, entries, merge, prune } = await accepted();
  merge();
  commit({ [CONFIG]: `${entries}base: v1.0.0\n` }, 'v2.0.0');
  expect(await prune('--base', 'HEAD')).toContain("still a change against the config's base");
  expect(config()).toContain(entries);
});

test('an entry that was released ahead of its change stays', async () => {
  const { commit, config, entries, merge, prune } = await accepted();
  merge();
  commit({ 'depot.json': listing('a b'), 'shop.json': shop('c d') }, 'v2.0.0');
  commit({ 'depot.json': listing('a'), 'shop.json': shop('c') });
  expect(await prune()).toContain('still a change against v2.0.0');
  expect(config()).toBe(entries);
});

test('entries stay while a spec was not compared', async () => {
  const { git, commit, config, entries, merge, prune } = await accepted('');
  merge();
  commit({ 'shop.json': '{ "openapi": "3.0.3", "paths": {' });
  git('switch', '-qC', 'work');
  commit({ 'shop.json': shop('c') });
  expect(await prune()).toContain('the comparison is incomplete');
  expect(config()).toBe(entries);
});
