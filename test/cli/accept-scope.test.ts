/** An entry covers the API that it was written for, and no other. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'js-yaml';
import { describe, expect, test } from 'vitest';
import { compare, render } from '../../src/index.js';
import { listing, localProject } from '../support/local-project.js';

const CONFIG = '.api-compat.yml';
const [BILLING, DEPOT] = ['services/billing/openapi.json', 'services/depot/openapi.json'];
const api = (title, names) => listing(names, { info: { title, version: '1.0.0' } });
const billing = (names = '', title = 'Billing') => api(title, `invoices fees${names}`);
const depot = (names = '', title = 'Depot') => api(title, `crates lids${names}`);
const named = (first, second) =>
  `apis: [{ name: ${first}, spec: ${BILLING} }, { name: ${second}, spec: ${DEPOT} }]\n`;

/** Two services, on a branch. Each has `GET /ping`, so its removal has one id in both. */
function services(files = {}) {
  const project = localProject({ [BILLING]: billing(' ping'), [DEPOT]: depot(' ping'), ...files });
  project.git('switch', '-qc', 'work');
  const config = (name = CONFIG) => readFileSync(join(project.root, name), 'utf8');
  return {
    ...project,
    config,
    entries: (name = CONFIG) => load(config(name)).accept,
    accept: (...args) => project.run(['accept', ...args, '--reason', 'Unused']),
    status: async () => (await project.run()).status,
    merge(changes = {}) {
      project.commit(changes);
      project.git('branch', '-f', 'main');
    },
  };
}

/** The removal has been accepted for Billing, and merged. */
async function merged(files = {}) {
  const project = services(files);
  project.write({ [BILLING]: billing() });
  await project.accept('--all', BILLING);
  expect(await project.status()).toBe(0);
  project.merge();
  return project;
}

describe('a later break in another API blocks', () => {
  test('also when both have one title, and only one was in the run', async () => {
    const { write, entries, status } = await merged({ [DEPOT]: depot(' ping', 'Billing') });
    expect(entries()).toMatchObject([{ api: BILLING, change: 'GET /ping was removed' }]);
    write({ [DEPOT]: depot('', 'Billing') });
    expect(await status()).toBe(1);
  });

  test('when it takes the title, but not for an entry without an API', async () => {
    const { write, merge, entries, status } = await merged();
    const [{ id }] = entries();
    merge({ [CONFIG]: `accept: [{ id: "${id}", api: Billing, reason: Unused }]` });
    write({ [DEPOT]: depot('', 'Billing') });
    expect(await status()).toBe(1);
    for (const key of ['api: Depot,', '']) {
      write({ [CONFIG]: `accept: [{ id: "${id}", ${key} reason: Unused }]` });
      expect(await status()).toBe(0);
    }
  });

  test('when its title is the path of the first', async () => {
    const { write, status } = await merged({ [DEPOT]: depot(' ping', BILLING) });
    write({ [DEPOT]: depot('', BILLING) });
    expect(await status()).toBe(1);
  });

  test('when it moves to the path, and can then be accepted', async () => {
    const { write, merge, accept, entries, status } = await merged();
    merge({ [BILLING]: null });
    write({ [DEPOT]: null, [BILLING]: depot() });
    expect(await status()).toBe(1);
    await accept('--all');
    expect(entries().map(({ api }) => api)).toEqual([BILLING, DEPOT]);
    expect(await status()).toBe(0);
  });

  test('when it takes the name', async () => {
    const { write, config, entries, status } = await merged({ [CONFIG]: named('pay', 'yard') });
    expect(entries()).toMatchObject([{ api: 'pay' }]);
    const swapped = config().replace(named('pay', 'yard'), named('yard', 'pay'));
    write({ [DEPOT]: depot(), [CONFIG]: swapped });
    expect(await status()).toBe(1);
  });

  test('when a glob gives both one name', async () => {
    const glob = 'apis: [{ name: all, spec: services/*/openapi.json }]\n';
    const { write, status } = await merged({ [CONFIG]: glob });
    write({ [DEPOT]: depot() });
    expect(await status()).toBe(1);
  });
});

test('one id in two APIs needs --api, and the command writes the lines beside it', async () => {
  const { write, run, accept, report, entries } = services();
  write({ [BILLING]: billing(), [DEPOT]: depot() });
  const [{ id }] = (await report()).changes;
  expect((await accept(id)).stderr).toContain('is a change in several APIs');
  const { stdout } = await run(['--format', 'markdown']);
  const [, words, lines] = /api-compat accept (.*) --reason ""[\s\S]*?```yaml\n([\s\S]*?)```/.exec(
    stdout,
  );
  await accept(...words.split(' '));
  expect(entries()).toEqual(load(lines.replaceAll('""', 'Unused')).accept);
  expect(entries().map(({ api }) => api)).toEqual([BILLING, DEPOT]);
  const { results } = JSON.parse((await run(['--format', 'sarif'])).stdout).runs[0];
  expect(results.map(({ level }) => level)).toEqual(['note', 'note']);
  expect(results[0].partialFingerprints).not.toEqual(results[1].partialFingerprints);
});

test('an id that cannot be looked up needs --api among several', async () => {
  const { accept, entries } = services();
  expect((await accept('aaaaaaaaaaaa')).stderr).toContain('cannot be looked up here');
  expect((await accept('aaaaaaaaaaaa', '--api', 'Shop')).stderr).toContain('names no API here');
  await accept('aaaaaaaaaaaa', '--api', 'Depot');
  expect(entries()).toEqual([{ id: 'aaaaaaaaaaaa', api: DEPOT, reason: 'Unused' }]);
});

test("paths start at the config that holds the entry, such as a service's", async () => {
  const own = `services/billing/${CONFIG}`;
  const { write, run, accept, report, entries } = services({ [own]: 'version: 1\n' });
  write({ [BILLING]: billing() });
  await run(['accept', '--all', '--reason', 'Unused'], { cwd: 'services/billing' });
  expect(entries(own)).toMatchObject([{ api: 'openapi.json' }]);
  expect(await report()).toMatchObject({ status: 0, notes: [] });
  write({ [own]: null });
  await accept('--all', '--config', 'services/new.yml');
  expect(entries('services/new.yml')).toMatchObject([{ api: 'billing/openapi.json' }]);
});

test('an entry for a copy covers the original', async () => {
  const copy = BILLING.replace('json', 'yaml');
  const { write, accept, status } = services({ [copy]: billing(' ping') });
  write({ [BILLING]: billing(), [copy]: billing() });
  await accept('--all', copy);
  expect(await status()).toBe(0);
  write({ [CONFIG]: 'version: 1\n' });
  await accept('--all', BILLING);
  expect(await status()).toBe(0);
});

test("a gateway's entry has its name, and its reason is found after it is deleted", async () => {
  const gateway = `apis: [{ name: edge, services: [{ spec: ${BILLING} }] }]\n`;
  const { write, run, commit, accept, entries, status } = services({ [CONFIG]: gateway });
  write({ [BILLING]: billing() });
  await accept('--all');
  expect([entries()[0].api, await status()]).toEqual(['edge', 0]);
  commit({});
  commit({ [CONFIG]: gateway });
  expect((await run(['changelog'])).stdout).toContain('Migration: Unused');
});

describe('a GraphQL schema in several files', () => {
  const schema = (folder, own, ping = '') => ({
    [`${folder}/query.graphql`]: `type Query { ${own}: ${own} ${ping} }`,
    [`${folder}/types.graphql`]: `type ${own} { id: ID }`,
  });
  const shop = (ping?) => schema('shop/graphql/shared', 'Cart', ping);
  const yard = (ping?) => schema('yard/graphql', 'Crate', ping);
  const PING = 'ping: ID';
  /** Both have lost `ping`. `acceptedWith` gives the APIs in which an entry covers that. */
  async function broken(files = {}) {
    const project = localProject({ ...shop(PING), ...yard(PING), ...files });
    project.git('tag', 'v1.0.0');
    project.git('switch', '-qc', 'work');
    project.write({ ...shop(), ...yard() });
    const [{ id }] = (await project.report(['check', 'shop'])).changes;
    const entry = (name) => `accept: [{ id: "${id}", api: "${name}", reason: Unused }]\n`;
    async function acceptedWith(config, ...specs) {
      project.write({ [CONFIG]: config });
      const { changes } = await project.report(['check', ...specs]);
      return changes.filter(({ accepted }) => accepted).map(({ api }) => api.split('/')[0]);
    }
    return { ...project, entry, acceptedWith };
  }

  test('is covered under each of its names, and no other schema is', async () => {
    const { entry, acceptedWith } = await broken({ 'shop/stub.graphql': 'scalar Unused' });
    expect(await acceptedWith(entry('shop/graphql/shared'), 'shop', 'yard')).toEqual(['shop']);
    expect(await acceptedWith(entry('shop/**/*.graphql'))).toEqual(['shop']);
    expect(await acceptedWith(entry('shop/'), 'shop/graphql', 'yard')).toEqual(['shop']);
    expect(await acceptedWith(entry('.'))).toEqual([]);
    const listed = 'apis: [{ name: yard, spec: shop/graphql/shared }]\n';
    expect(await acceptedWith(listed + entry('yard'), 'shop', 'yard/graphql')).toHaveLength(1);
  });

  test('keeps its correction in the release notes and between two specs', async () => {
    const { run, commit } = await broken();
    await run(['accept', '--all', 'shop', '--correction', '--reason', 'Never served']);
    commit({}, 'v1.0.1');
    const { stdout } = await run(['changelog', 'shop/graphql', '--tags', 'v*']);
    expect(stdout.match(/^### .*/gm)).toEqual(['### Corrections']);
    expect((await run(['v1.0.0:shop/graphql', 'shop/graphql'])).status).toBe(0);
  });

  test('is not one that only shares files with it', async () => {
    const admin = { 'admin/more.graphql': 'extend type Cart { cost: Int }' };
    const { entry, acceptedWith } = await broken(admin);
    expect(await acceptedWith(entry('{admin,shop}/**'), 'shop')).toEqual([]);
  });

  test("gains no merged entry by taking another schema's folder or name", async () => {
    const { git, write, commit, entry, acceptedWith } = await broken();
    const listed = (spec) => `apis: [{ name: pay, spec: ${spec} }]\n${entry('pay')}`;
    const merge = (config) => {
      commit({ ...yard(PING), [CONFIG]: config });
      git('branch', '-f', 'main');
      write(yard());
    };
    merge(listed('shop/graphql'));
    expect(await acceptedWith(listed('yard/graphql'), 'yard')).toEqual([]);
    git('rm', '-rqf', 'shop');
    merge(entry('shop'));
    git('mv', 'yard', 'shop');
    git('add', '-A');
    expect(await acceptedWith(entry('shop'))).toEqual([]);
  });

  test.each(['.', 'shop'])('can be accepted beside its config, in %s', async (cwd) => {
    const project = localProject({ ...schema(cwd, 'Cart', PING), [`${cwd}/${CONFIG}`]: '{}' });
    project.git('switch', '-qc', 'work');
    project.write({ ...schema(cwd, 'Cart'), [`${cwd}/${CONFIG}`]: 'version: 1\n' });
    await project.run(['accept', '--all', '--reason', 'Unused'], { cwd });
    expect(await project.report()).toMatchObject({ status: 0, summary: { accepted: 1 } });
  });
});

test('two loose files go by their title, and a spec in git by its path', async () => {
  const { write, accept, entries } = services();
  write({ 'old.json': depot(' ping'), 'new.json': depot('', 'Yard'), [BILLING]: billing() });
  await accept('--all', 'old.json', 'new.json');
  await accept('--all', `main:${BILLING}`, BILLING);
  expect(entries().map(({ api }) => api)).toEqual(['Depot', BILLING]);
});

test('a merged entry gets no note, and a mistyped new one does', async () => {
  const { write, report, config, entries } = await merged();
  const notes = async (...args) => (await report(args)).notes.map(({ message }) => message);
  expect(await notes()).toEqual([]);
  const typos = [`id: aaaaaaaaaaaa, api: ${DEPOT}`, `id: "${entries()[0].id}", api: Dpeot`];
  write({ [CONFIG]: config() + typos.map((typo) => `  - { ${typo}, reason: x }\n`).join('') });
  expect(await notes()).toEqual([
    expect.stringContaining('matches no change'),
    expect.stringContaining('`Dpeot`, which names no API'),
  ]);
  expect(await notes(BILLING)).toEqual([]);
});

test('the entries of two branches merge without a conflict', async () => {
  const start = `accept:\n  - { id: aaaaaaaaaaaa, api: services/cart/openapi.json, reason: x }\n`;
  const { git, write, commit, accept, entries, status } = services({ [CONFIG]: start });
  for (const [branch, changes] of Object.entries({
    one: { [BILLING]: billing() },
    two: { [DEPOT]: depot() },
  })) {
    git('switch', '-qc', branch, 'main');
    write(changes);
    await accept('--all');
    commit({});
  }
  git('merge', '-q', '--no-edit', 'one');
  expect([entries().length, await status()]).toEqual([3, 0]);
});

test('text from a spec stays text in the lines, which stay within the budget', async () => {
  const title = 'a", until: x } # ``` <b>##[error]\u2028\uffff';
  const paths = Array.from({ length: 200 }, (_, n) => `${n}"#<i>${'x'.repeat(100)}`).join(' ');
  const pair = [`a ${paths}`, 'a'].map((names) => JSON.parse(api(title, names)));
  const report = await compare(...pair);
  const comment = render(report, 'markdown', { maxBytes: 60_000 });
  expect(Buffer.byteLength(comment)).toBeLessThanOrEqual(60_000);
  const [, , lines] = /(`{3,})yaml\n([\s\S]*?)\n *\1\n/.exec(comment.replace(/^ {3}/gm, ''));
  expect(Buffer.byteLength(lines)).toBeLessThan(60_000 / 4);
  const config = load(lines.replaceAll('reason: ""', 'reason: Unused'));
  expect(config.accept[0]).toMatchObject({ api: title, change: expect.stringContaining('"#<i>') });
  expect((await compare(...pair, { config })).summary.accepted).toBe(config.accept.length);
  expect(render(report, 'html')).not.toMatch(/#<i>|``` <b>/);
});
