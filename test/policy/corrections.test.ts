/** A change that only corrects the spec, and the other advice that a report gives once. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'js-yaml';
import { describe, expect, test } from 'vitest';
import { render, renderChangelog } from '../../src/index.js';
import { withAcceptEdits } from '../../src/policy/config/edit-accept.js';
import { listing, localProject } from '../support/local-project.js';
import { answering, api, judged, levelsOf, object, removal } from './depot.js';

const CONFIG = '.api-compat.yml';
const reason = 'Never deployed';
const text = { type: 'string' };

/** `terms` has the further keys of an entry for each blocking change, in the report's order. */
async function accepting(pair, terms, config = {}) {
  const { changes } = await judged(pair);
  const accept = changes
    .filter(({ level }) => level === 'breaking')
    .map(({ id }, at) => ({ id, reason, ...terms[at] }));
  return judged(pair, { ...config, accept });
}

describe('a correction', () => {
  const correction = { correction: true };
  const semver = { versioning: 'semver' };

  test('passes, needs only a patch, and is named in every format', async () => {
    const report = await accepting(removal('1.0.0', '1.0.1'), [correction], semver);
    expect(levelsOf(report).filter((one) => one.startsWith('version-'))).toEqual([]);
    expect(report.changes[0].accepted).toEqual({ by: 'config', reason, correction: true });
    expect([report.verdict, report.apis[0].suggestedBump]).toEqual(['compatible', 'patch']);
    for (const format of ['text', 'markdown', 'html', 'sarif', 'junit']) {
      expect(render(report, format)).toContain(`as a correction of the spec: ${reason}`);
      expect(render(report, format, { view: 'operation' })).toMatch(/correction of the spec/);
      expect(render(report, format)).not.toMatch(/major version bump/);
    }
  });

  test.each([
    [{ correction: false }, 'major'],
    [{ correction: true, until: '2026-01-01' }, 'major'],
    [{ correction: true, until: '2027-01-01' }, 'patch'],
  ])('with %j the version check asks for a %s bump', async (terms, bump) => {
    const { apis, changes } = await accepting(removal(), [terms], semver);
    expect(apis[0].suggestedBump).toBe(bump);
    expect(changes.at(-1).message).toContain(`call for a ${bump} bump`);
  });

  test('leaves the bump that other changes call for', async () => {
    const [old, next] = removal('1.0.0', '1.0.1');
    const grown = { ...next, paths: { ...next.paths, '/docks': { get: {} } } };
    const report = await accepting([old, grown], [correction], semver);
    expect(render(report, 'text')).toContain('call for a minor bump');
    const mixed = await accepting([old, api({ '/': {} })], [correction]);
    expect(mixed.apis[0].suggestedBump).toBe('major');
    expect(renderChangelog(mixed)).toMatch(
      /### Breaking\s+- `GET \/pallets`.*\s+- Migration.*\s+### Corrections[^#]+`GET \/crates`/,
    );
  });

  test.each(['1.0.1', '2.0.0'])('is no break in the release notes of %s', async (version) => {
    const report = await accepting(removal('1.0.0', version), [correction], semver);
    expect(renderChangelog(report)).toMatch(/### Corrections[^#]+removed\.\n {2}- Reason: Never/);
    expect(renderChangelog(report)).not.toMatch(/Breaking|Migration/);
    const [entry] = JSON.parse(renderChangelog(report, { format: 'json' })).releases[0].entries;
    expect([entry.section, entry.reason, entry.migration]).toEqual([
      'corrections',
      reason,
      undefined,
    ]);
  });

  test('of the removal in a rename covers the rename', async () => {
    const pair = ['woodType', 'wood_type'].map((name) =>
      api({ '/crates': answering(object({ [name]: text }, [name])) }),
    );
    const [renamed] = (await judged(pair)).changes;
    const [{ id }] = (await judged(pair, { rules: { [renamed.rule]: 'off' } })).changes;
    expect(id).not.toBe(renamed.id);
    const report = await judged(pair, { accept: [{ id, reason, ...correction }] });
    expect([report.verdict, report.apis[0].suggestedBump]).toEqual(['compatible', 'patch']);
  });
});

describe('accept --correction', () => {
  test('keeps its kind when reworded, and can be turned back and forth', async () => {
    const project = localProject({ 'api.json': listing('a b') });
    project.write({ 'api.json': listing('a') });
    const [{ id }] = (await project.report()).changes;
    const accept = async (...flags) => {
      const { stdout } = await project.run(['accept', id, '--reason', reason, ...flags]);
      const [entry, ...others] = load(readFileSync(join(project.root, CONFIG), 'utf8')).accept;
      return [/^Accepted \w+(.*), for/.exec(stdout)[1], entry.correction, ...others];
    };
    expect(await accept('--correction')).toEqual([' as a correction', true]);
    expect(await accept()).toEqual([', still as a correction', true]);
    expect(await accept('--no-correction')).toEqual(['', false]);
    expect(await accept('--correction')).toEqual([' as a correction', true]);
  });

  test.each([
    [['--prune', '--correction'], 'go with ids or --all'],
    [['--all', '--reason=x', '--correction', '--no-correction'], 'exclude each other'],
  ])('refuses %j', async (flags, message) => {
    const { status, stderr } = await localProject().run(['accept', ...flags]);
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  });

  test('counts for its own API only, against each baseline, and after it was pruned', async () => {
    const both = (names) => ({
      'depot.json': listing(names),
      'fleet.json': listing(names, { info: { title: 'Fleet', version: '1.0.0' } }),
    });
    const project = localProject();
    project.commit(both('a b'), 'v1.0.0');
    project.commit(both('a b c'), 'v1.1.0');
    project.write(both('a c'));
    await project.run(['accept', '--all', '--api=depot.json', '--correction', '--reason', reason]);
    const bumps = async (...flags) =>
      (await project.report(flags)).apis.map(({ suggestedBump }) => suggestedBump);
    expect(await bumps()).toEqual(['patch', 'major']);
    expect(await bumps('--base=v1.0.0', '--base=v1.1.0')).toEqual(['minor', 'major']);
    project.commit({});
    project.commit({ [CONFIG]: null }, 'v1.1.1');
    const { stdout } = await project.run(['changelog', '--tags=v*']);
    expect(stdout).toMatch(/### Breaking\s+#### Fleet[^#]+### Corrections[^#]+#### Depot/);
  });

  test('holds for a copy, for later branches, and in a changelog that had it as a break', async () => {
    const files = (names) => ({
      'api/openapi.json': listing(names),
      'client/openapi.json': listing(names),
    });
    const project = localProject();
    project.commit({ [CONFIG]: 'versioning: semver\nbase: v*\n', ...files('a b c d') }, 'v1.0.0');
    project.write(files('a b c'));
    const notes = async () => {
      await project.run(['changelog', '-o', 'NEWS.md']);
      return readFileSync(join(project.root, 'NEWS.md'), 'utf8').match(/^### .*/gm);
    };
    expect(await notes()).toEqual(['### Breaking']);
    await project.run(['accept', '--all', '--correction', '--reason', reason]);
    expect(await notes()).toEqual(['### Corrections']);
    project.commit({});
    project.git('checkout', '-qb', 'topic');
    const { apis, changes } = await project.report(['--target=main']);
    expect(apis).toMatchObject([{ suggestedBump: 'patch', copies: ['client/openapi.json'] }]);
    expect(changes.map(({ message, accepted }) => accepted?.correction ?? message)).toEqual([
      true,
      expect.stringContaining('call for a patch bump'),
    ]);
  });

  test.each([
    'accept:\n  - id: abcdefabcdef\n    reason: Old # why\n',
    'accept:\r\n  - id: abcdefabcdef\r\n    correction: false\r\n    reason: Old\r\n',
    'accept: [{ id: abcdefabcdef, reason: Old }]\n',
    '{ "accept": [{ "id": "abcdefabcdef", "reason": "Old" }] }\n',
  ])('edits %j in place', (config) => {
    const entry = { id: 'abcdefabcdef', reason, until: '2030-01-01', correction: true };
    const edited = withAcceptEdits(config, CONFIG, { set: [{ section: [], entry }], remove: [] });
    const [read] = (config.startsWith('{') ? JSON.parse(edited) : load(edited)).accept;
    expect({ ...read, until: new Date(read.until).toJSON().slice(0, 10) }).toEqual(entry);
  });
});

describe('advice', () => {
  const woods = (values, others = {}) =>
    api({ '/crates': answering(object({ wood: { ...text, enum: values } })), ...others });
  const grown = [woods(['oak', 'ash']), woods(['oak', 'ash', 'elm'])];
  const mixed = [woods(['oak', 'ash'], { '/a': { get: {} }, '/b': { put: {} } }), grown[1]];
  const count = (report, format, words, options = {}) =>
    render(report, format, options).split(words).length - 1;

  test.each([{}, { style: 'headers' }, { view: 'operation' }])(
    'says how to accept once, with %j',
    async (options) => {
      for (const pair of [grown, mixed]) {
        const report = await judged(pair);
        for (const format of ['markdown', 'text']) {
          for (const words of ['api-compat accept', '--correction', 'preset: tolerant']) {
            expect(count(report, format, words, options)).toBe(1);
          }
        }
      }
    },
  );

  test('says how much of what blocks `tolerant` lets pass', async () => {
    expect(render(await judged(mixed), 'html')).toContain('1 of the 3 blocking changes is about');
    expect((await judged(mixed, { preset: 'tolerant' })).summary.breaking).toBe(2);
  });

  test.each([
    [{ preset: 'tolerant' }],
    [{ rules: { 'response-enum-value-added': 'breaking' } }],
    [{ preset: 'tolerant', levels: { warning: 'breaking' } }],
    [{ levels: { warning: 'breaking' } }],
    [{}, { failOn: 'warning' }],
  ])('does not name `tolerant` under %j %j, where it would not help', async (config, options) => {
    expect(count(await judged(mixed, config), 'markdown', 'tolerant', options)).toBe(0);
  });
});
