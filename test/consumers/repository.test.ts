/** Consumers' files in a repository, through the CLI and the Action. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { hostProject } from '../support/hosted-project.js';
import { listing, localProject } from '../support/local-project.js';
import { scratchFolder } from '../support/scratch.js';
import { depot, evidenceIn, har, pact } from './depot.js';

const NEEDS_NOTE = pact('mobile', ['GET /v1/crates', {}, { body: [{ note: 'Fragile' }] }]);
const NEEDS_ID = pact('mobile', ['GET /v1/crates', {}, { body: [{ id: 1 }] }]);
const WITHOUT_NOTE = { 'openapi.json': depot(({ Crate }) => delete Crate.properties.note) };
const FILES = {
  'openapi.json': depot(),
  'pacts/mobile.json': NEEDS_NOTE,
  '.api-compat.yml': 'consumers:\n  - files: pacts/*.json\n',
};
const HIT = ['breaking response-property-removed: mobile needs'];

describe('the CLI', () => {
  test.each([
    ['deleted', { 'pacts/mobile.json': null }, 1],
    ['edited', { 'pacts/mobile.json': NEEDS_ID }, 2],
  ])(
    'evidence that the change has %s counts from the base revision',
    async (_, edit, interactions) => {
      const project = localProject(FILES);
      project.write({ ...WITHOUT_NOTE, ...edit });
      const report = await project.report();
      expect([report.status, evidenceIn(report)]).toEqual([1, HIT]);
      expect(report.changes[0].consumers[0].onlyInBase).toBe(true);
      expect(report.consumers).toEqual([{ name: 'mobile', interactions, matched: interactions }]);
    },
  );

  test('without a merge base, a note says that only the present evidence was read', async () => {
    const project = localProject(FILES);
    const notes = async () =>
      (await project.report(['--base', 'HEAD'])).notes.map(({ message }) => message);
    project.write({ ...WITHOUT_NOTE, 'pacts/mobile.json': NEEDS_ID });
    expect(await notes()).toEqual([]);
    project.git('branch', '-m', 'topic');
    expect(await notes()).toEqual([expect.stringContaining('The merge base is unknown')]);
  });

  test('a moved file counts once, and one that is repaired is no error', async () => {
    const project = localProject({ ...FILES, 'pacts/web.json': '{"consumer' });
    project.git('checkout', '-qb', 'topic');
    project.commit({
      'pacts/mobile.json': null,
      'pacts/moved.json': NEEDS_NOTE,
      'pacts/web.json': pact('web', ['GET /v1/pallets']),
    });
    const report = await project.report();
    expect(report.consumers.map(({ interactions }) => interactions)).toEqual([1, 1]);
    expect(report.notes[0].message).toContain('pacts/web.json:1');
  });

  test('--consumers is repeatable, starts at the working directory, and takes folders and ignored files', async () => {
    const project = localProject({
      'openapi.json': depot(),
      '.gitignore': 'downloads\n',
      'web/README.md': '',
    });
    project.write({
      ...WITHOUT_NOTE,
      'downloads/a/mobile.json': NEEDS_NOTE,
      'downloads/README.md': 'Pacts',
      'web/site.har': har(['GET /v1/crates']),
    });
    const { status, stdout } = await project.run(
      ['--consumers', '../downloads', '--consumers', '*.har'],
      { cwd: 'web' },
    );
    expect(status).toBe(1);
    expect(stdout).toContain('mobile needs it: `GET /v1/crates` in `downloads/a/mobile.json:9`.');
    expect(stdout).toContain(
      'site: 1 of 1 interaction matched · calls operations with 1 breaking change',
    );
    expect(stdout).toContain('✖ Breaks mobile: 1 breaking change in Depot');
  });

  test('with two specs, the config’s patterns start at the config', async () => {
    const project = localProject({
      ...FILES,
      'specs/old.json': depot(),
      'specs/new.json': WITHOUT_NOTE['openapi.json'],
    });
    expect(evidenceIn(await project.report(['old.json', 'new.json'], { cwd: 'specs' }))).toEqual(
      HIT,
    );
  });

  test('a pattern that matches nothing is an error at its entry', async () => {
    const project = localProject({
      ...FILES,
      '.api-compat.yml': 'consumers:\n  - files: pacts/*.json\n  - files: web/*.har\n',
    });
    const { status, stderr } = await project.run();
    expect([status, stderr]).toEqual([
      2,
      `api-compat: .api-compat.yml:3:5: no file matches the consumers' pattern "web/*.har"\n`,
    ]);
  });

  test('each API has its own consumers, and a gateway is called under its prefixes', async () => {
    const config = `
      apis:
        - { spec: a.json, consumers-complete: true, consumers: [{ name: app, files: a.har }] }
        - { spec: b.json }
        - { name: Gateway, services: [{ spec: c.json, prefix: /yard }], consumers: [{ name: app, files: c.har }] }`;
    const all = (names) =>
      Object.fromEntries(
        ['a', 'b', 'c'].map((title) => [
          `${title}.json`,
          listing(names, { info: { title, version: '1' } }),
        ]),
      );
    const project = localProject({
      ...all('crates pallets'),
      'a.har': har(['GET /crates']),
      'c.har': har(['GET /yard/pallets']),
      '.api-compat.yml': config,
    });
    project.write(all('crates'));
    const { changes, consumers } = await project.report();
    expect(changes.map(({ api, level, consumers: hit }) => [api, level, hit?.length])).toEqual([
      ['Gateway', 'breaking', 1],
      ['a', 'warning', 0],
      ['b', 'breaking', undefined],
    ]);
    expect(consumers).toEqual([{ name: 'app', interactions: 2, matched: 2 }]);
  });
});

describe.concurrent('the Action', () => {
  test('a pull request cannot pass by deleting a pact, and the label approves the break', async (t) => {
    const pull = (await hostProject(t, FILES)).openPull({
      ...WITHOUT_NOTE,
      'pacts/mobile.json': null,
    });
    const job = await pull.run();
    expect([job.status, evidenceIn(job.report)]).toEqual([1, HIT]);
    expect(pull.check.output.title).toBe('Breaks mobile: 1 breaking change in Depot');
    expect(pull.comments[0].body).toContain('mobile: 1 of 1 interaction matched');
    expect(pull.comments[0].body).toContain('of the base revision');
    pull.label('breaking-change-approved');
    expect((await pull.run()).status).toBe(0);
  });

  test('files that an earlier step downloaded count, also for the commit that was labelled', async (t) => {
    const pull = (await hostProject(t, { 'openapi.json': depot() })).openPull(WITHOUT_NOTE);
    const before = (workspace) => {
      mkdirSync(join(workspace, 'pacts'));
      writeFileSync(join(workspace, 'pacts/mobile.json'), NEEDS_NOTE);
    };
    const run = () => pull.run({ inputs: { consumers: 'pacts/*.json' }, before });
    expect(evidenceIn((await run()).report)).toEqual(HIT);
    pull.label('breaking-change-approved');
    pull.push({ 'README.md': 'Depot' });
    expect((await run()).report.summary).toMatchObject({ breaking: 0, accepted: 1 });
  });
});

test('the Action reads a folder outside the workspace, and takes consumers-complete', async (t) => {
  const next = { 'openapi.json': depot(({ paths }) => delete paths['/pallets']) };
  const pull = (await hostProject(t, { 'openapi.json': depot() })).openPull(next);
  const consumers = join(scratchFolder({ 'mobile.json': NEEDS_ID }), '*.json');
  const job = await pull.run({ inputs: { consumers, 'consumers-complete': 'true' } });
  expect([job.status, evidenceIn(job.report)]).toEqual([0, ['warning operation-removed:']]);
});
