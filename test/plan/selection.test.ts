import { createHash } from 'node:crypto';
import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { broken, jsonSpec, spec, UNRELATED, woods } from '../action/specs.js';
import { git, Origin } from '../support/git.js';
import { hostProject } from '../support/hosted-project.js';
import { localProject } from '../support/local-project.js';
import { runCli } from '../support/run-cli.js';
import { scratchFolder } from '../support/scratch.js';

const [WHOLE, CUT] = [spec(), spec(['crates'])];
const YARD = { 'yard/openapi.yaml': spec(['barges'], { title: 'Yard' }) };
const notesOf = ({ notes }) => notes.map(({ message }) => message).join('\n');
const pairsOf = ({ apis }) => apis.map(({ oldFile, newFile }) => `${oldFile} > ${newFile}`).sort();

/** `{ link }` is a symbolic link. */
function write(project, files) {
  for (const [name, file] of Object.entries(files)) {
    const path = join(project.root, name);
    if (!file?.link || typeof file === 'string') project.write({ [name]: file });
    else {
      mkdirSync(dirname(path), { recursive: true });
      rmSync(path, { force: true });
      symlinkSync(file.link, path);
    }
  }
}

function changed(before, after) {
  const project = localProject();
  write(project, before);
  project.commit({});
  write(project, after);
  project.git('add', '-A');
  return project;
}

const reportOf = (before, after, args = []) => changed(before, after).report(args);

describe('beside another spec, a break is found', () => {
  const versions = { 'v1/api.yaml': WHOLE, 'v2/api.yaml': CUT };
  test.for([
    [
      'behind a link that a glob matches',
      { 'yard/depot.yaml': { link: '../depot/api.yaml' }, 'depot/api.yaml': WHOLE },
      { 'depot/api.yaml': CUT },
      ['yard/*.yaml'],
    ],
    [
      'when a link is pointed at another version',
      { ...versions, 'api.yaml': { link: 'v1/api.yaml' } },
      { 'api.yaml': { link: 'v2/api.yaml' } },
    ],
    [
      'when a link to a folder is',
      { ...versions, current: { link: 'v1' } },
      { current: { link: 'v2/' } },
    ],
    [
      'once, where a link and its target are both found',
      { 'api.yaml': { link: 'depot/api.yaml' }, 'depot/api.yaml': WHOLE, loop: { link: 'loop' } },
      { 'depot/api.yaml': CUT },
    ],
    [
      'in a service called vendor',
      { 'services/vendor/api.yaml': WHOLE },
      { 'services/vendor/api.yaml': CUT },
    ],
    [
      'in one called snapshots',
      { 'snapshots/openapi.yaml': WHOLE },
      { 'snapshots/openapi.yaml': CUT },
    ],
    [
      'in a moved spec whose old text is archived',
      { 'api.yaml': WHOLE },
      { 'api.yaml': null, 'archive/v1/api.yaml': WHOLE, 'depot/api.yaml': CUT },
    ],
    [
      'or kept under any other name',
      { 'api.yaml': WHOLE },
      { 'api.yaml': null, 'kept/api.yaml': WHOLE, 'depot/api.yaml': CUT },
    ],
  ])('%s', async ([, before, after, args]) => {
    expect((await reportOf({ ...YARD, ...before }, after, args)).broken).toEqual(['GET /pallets']);
  });

  test('in a spec that was added after init', async () => {
    const project = localProject(YARD);
    await project.run(['init']);
    project.commit({ 'api.yaml': WHOLE });
    project.write({ 'api.yaml': CUT });
    expect((await project.report()).broken).toEqual(['GET /pallets']);
  });

  test('in Git LFS, or it is undecided while a version is missing', async () => {
    const hashOf = (text) => createHash('sha256').update(text).digest('hex');
    const pointer = (text) => ({
      'api.yaml': `version https://git-lfs.github.com/spec/v1\noid sha256:${hashOf(text)}\nsize ${text.length}\n`,
    });
    const stored = (text) => ({
      [`.git/lfs/objects/${hashOf(text).replace(/^(..)(..)/, '$1/$2/$1$2')}`]: text,
    });
    const project = changed({ ...YARD, ...pointer(WHOLE) }, { ...pointer(CUT), ...stored(CUT) });
    expect(await project.report()).toMatchObject({
      status: 2,
      changes: [{ rule: 'spec-not-compared', detail: expect.stringContaining('git lfs fetch') }],
    });
    project.write(stored(WHOLE));
    expect(await project.report()).toMatchObject({ broken: ['GET /pallets'], notes: [] });
  });

  test('in a submodule, or it is undecided while a commit is missing', async (t) => {
    const project = await hostProject(t, YARD);
    const depot = new Origin(join(project.folder, 'depot'));
    const [one, two] = [WHOLE, CUT].map((text) => depot.commit('main', { 'api.yaml': text }));
    project.origin.commit('main', { depot: { submodule: one } });
    const pull = project.openPull({ depot: { submodule: two } });
    const withDepth = (depth) =>
      pull.run({ before: (workspace) => depot.checkOut(join(workspace, 'depot'), two, { depth }) });
    const shallow = await withDepth(1);
    expect(shallow.report.changes).toMatchObject([
      { rule: 'spec-not-compared', subject: 'depot/api.yaml' },
    ]);
    expect(broken(await withDepth(0))).toEqual(['GET /pallets']);
  });

  test('in a submodule whose new pin is only staged, as for the hook', async () => {
    const project = localProject(YARD);
    const depot = new Origin(join(project.root, 'depot'));
    const pin = (text) => {
      const entry = `160000,${depot.commit('main', { 'api.yaml': text })},depot`;
      project.git('update-index', '--add', '--cacheinfo', entry);
    };
    pin(WHOLE);
    project.git('commit', '-q', '-m', 'Add the depot');
    pin(CUT);
    expect((await project.report()).broken).toEqual(['GET /pallets']);
  });
});

describe('a referenced file that becomes a link out of the repository is an error', () => {
  const files = { ...YARD, 'a/api.yaml': spec(['a'], { schema: 's/w.yaml' }) };
  test.for([
    ['a/s/w.yaml', 'w.yaml'],
    ['a/s/w.yaml', 'missing.yaml'],
    ['a/s', '.'],
  ])('from %s to %s', async ([name, target]) => {
    const link = join(scratchFolder({ 'w.yaml': woods('oak') }), target);
    const project = localProject({ ...files, 'a/s/w.yaml': woods('oak', 'ash') });
    rmSync(join(project.root, name), { recursive: true });
    write(project, { [name]: { link } });
    const failure = { status: 2, stderr: expect.stringContaining('w.yaml') };
    expect(await project.run()).toMatchObject(failure);
    project.commit({});
    expect(await project.run(['--base=HEAD~'])).toMatchObject(failure);
  });
});

describe('a faulty example', () => {
  const examples = {
    ...YARD,
    'examples/dangling.yaml': spec(['a'], { schema: 'absent.yaml' }),
    'examples/outside.yaml': spec(['b'], { schema: '../../outside.yaml' }),
    'examples/remote.yaml': spec(['c'], { schema: 'https://depot.example/wood.yaml' }),
  };

  test('blocks neither the CLI nor the Action while it is untouched', async (t) => {
    const job = await (await hostProject(t, examples)).openPull(UNRELATED).run();
    const local = await reportOf(examples, UNRELATED);
    expect([job.status, local.status, pairsOf(local)]).toEqual([0, 0, pairsOf(job.report)]);
  });

  test('fails once it is edited, and the error says how to leave it out', async () => {
    const edit = { 'examples/dangling.yaml': spec(['z'], { schema: 'absent.yaml' }) };
    const project = changed(examples, edit);
    const advice = 'examples/dangling.yaml is not an API to check, list it under "exclude"';
    expect(await project.run()).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(advice),
    });
    project.write({ '.api-compat.yml': 'exclude: [examples]' });
    expect((await project.run()).status).toBe(0);
    expect((await project.run(['examples/dangling.yaml'])).status).toBe(2);
  });
});

describe('copies', () => {
  const CLIENT = 'clients/go/api/openapi.yaml';
  const all = (...paths) => ({
    'api/depot.yaml': spec(paths),
    'api/depot.json': jsonSpec(paths),
    [CLIENT]: spec(paths),
  });

  test('share one break, which one entry accepts', async () => {
    const project = changed(all('crates', 'pallets'), {
      ...all('crates'),
      [CLIENT]: CUT.replace('The crates', 'Generated'),
    });
    const report = await project.report();
    expect(report).toMatchObject({
      broken: ['GET /pallets'],
      apis: [{ name: 'Depot', newFile: 'api/depot.yaml', copies: ['api/depot.json', CLIENT] }],
    });
    expect(notesOf(report)).toContain(CLIENT);
    project.write({
      '.api-compat.yml': `accept: [{ id: "${report.changes[0].id}", reason: Gone. }]`,
    });
    expect(await project.report()).toMatchObject({ status: 0, summary: { accepted: 1 } });
  });

  test('are one removed API when all are deleted', async () => {
    const gone = Object.fromEntries(Object.keys(all()).map((name) => [name, null]));
    const { status, changes } = await reportOf(all('crates'), gone);
    expect([status, changes.map(({ rule }) => rule)]).toEqual([1, ['api-removed']]);
  });

  test('are still checked when they diverge', async () => {
    const after = { ...all('a', 'b'), [CLIENT]: spec(['a']) };
    const { changes } = await reportOf(all('a', 'b', 'c'), after);
    expect(changes.map(({ subject, old }) => `${subject} ${old.file}`)).toEqual([
      'GET /c api/depot.yaml',
      `GET /b ${CLIENT}`,
    ]);
  });

  test.for([
    [0, 'a generated client', WHOLE, 'clients/go/api.yaml', 'api.yaml'],
    [0, 'one that lags', CUT.replace('1.0.0', '0.9.0'), 'sdk/api.yaml', 'api.yaml'],
    [1, 'another version', WHOLE, 'v1/api.yaml', 'v2/api.yaml'],
    [1, 'another service', WHOLE, 'services/a/api.yaml', 'services/b/api.yaml'],
    [1, 'the spec, where an archive remains', WHOLE, 'api.yaml', 'archive/api.yaml'],
    [1, 'a copy with more operations', spec(['crates', 'pallets', 'x']), 'api.yml', 'api.yaml'],
  ])('exit with %i on deleting %s', async ([status, , text, deleted, kept]) => {
    const report = await reportOf({ [deleted]: text, [kept]: WHOLE }, { [deleted]: null });
    expect(report.status).toBe(status);
  });
});

test.for([
  [
    { 'v1/api.yaml': WHOLE },
    { 'v1/api.yaml': null, 'v3/api.yaml': spec(['crates', 'pallets', 'docks']) },
    ['undefined > v3/api.yaml', 'v1/api.yaml > undefined'],
  ],
  [
    { 'api.yaml': WHOLE },
    { 'api.yaml': null, 'v1/api.yaml': WHOLE, 'v2/api.yaml': CUT },
    ['api.yaml > v1/api.yaml', 'undefined > v2/api.yaml'],
  ],
])('a new major version is no move: %#', async ([before, after, pairs]) => {
  expect(pairsOf(await reportOf(before, after))).toEqual(pairs);
});

test('a root spec that is a link resolves its references from its target', async () => {
  const before = {
    'api.yaml': { link: 'depot/api.yaml' },
    'wood.yaml': woods('elm'),
    'depot/api.yaml': spec(['crates'], { schema: 'wood.yaml' }),
    'depot/wood.yaml': woods('oak'),
  };
  const project = changed(before, { 'depot/wood.yaml': woods('oak', 'ash') });
  for (const args of [['api.yaml'], ['HEAD:api.yaml', 'api.yaml']]) {
    expect((await project.report(args)).broken).toEqual(['wood']);
  }
});

describe('a reference into node_modules', () => {
  const WOOD = 'node_modules/@acme/woods/wood.yaml';
  const manifest = (woods, saw) => ({
    'package.json': JSON.stringify({ dependencies: { '@acme/woods': woods, saw } }, null, 2),
  });
  const files = {
    '.gitignore': 'node_modules',
    'api.yaml': spec(['crates'], { schema: WOOD }),
    ...manifest('1.0.0', '1.0.0'),
  };

  test('is undecided when the package is updated', async () => {
    const project = changed({ ...files, [WOOD]: woods('oak') }, manifest('1.0.0', '2.0.0'));
    expect((await project.report()).changes).toEqual([]);
    project.write({ ...manifest('1.1.0', '1.0.0'), [WOOD]: woods('oak', 'ash') });
    expect(await project.report()).toMatchObject({
      verdict: 'undecided',
      changes: [{ rule: 'referenced-package-changed', level: 'undecided', subject: '@acme/woods' }],
    });
  });

  test('is compared when the package is a link to tracked files', async () => {
    const workspace = {
      'node_modules/@acme/woods': { link: '../../woods' },
      'woods/wood.yaml': woods('oak'),
    };
    const edit = { 'woods/wood.yaml': woods('oak', 'ash') };
    expect((await reportOf({ ...files, ...workspace }, edit)).broken).toEqual(['wood']);
  });
});

test("a shallow clone will do at the default branch's tip, and above it", async () => {
  const origin = localProject(YARD);
  origin.commit({ 'api.yaml': WHOLE });
  const cwd = scratchFolder();
  git(cwd, 'clone', '-q', '--depth=1', pathToFileURL(origin.root).href, '.');
  expect((await runCli([], { cwd })).status).toBe(0);
  git(cwd, 'rm', '-q', 'api.yaml');
  git(cwd, 'commit', '-q', '-m', 'Drop the API');
  expect((await runCli([], { cwd })).status).toBe(1);
});
