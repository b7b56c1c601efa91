/** Through the built CLI and Action: a spec that changed is never passed in silence. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { broken, jsonSpec, spec, UNRELATED, woods } from '../action/specs.js';
import { git } from '../support/git.js';
import { hostProject } from '../support/hosted-project.js';
import { GENERATOR, listing, localProject } from '../support/local-project.js';
import { runCli } from '../support/run-cli.js';
import { scratchFolder } from '../support/scratch.js';

const [WHOLE, CUT] = [spec(), spec(['crates'])];
const YARD = { 'yard.yaml': spec(['barges'], { title: 'Yard' }) };
const CONFIG = '.api-compat.yml';
const rulesOf = ({ changes }) =>
  changes.flatMap(({ rule, level }) => (level === 'info' ? [] : rule));
const inLfs = (digit) =>
  `version https://git-lfs.github.com/spec/v1\noid sha256:${digit.repeat(64)}\nsize 9\n`;

function changed(before, after) {
  const project = localProject(before);
  project.write(after);
  project.git('add', '-A');
  return project;
}

describe.concurrent('what is left out unasked is said in view, and gets a comment', () => {
  const listed = { [CONFIG]: 'apis: [{ spec: yard.yaml }]' };
  const inParts = {
    'a/api.yaml': spec(['a'], { schema: '../b/c/w.yaml' }),
    'b/c/w.yaml': woods('oak'),
  };
  test.for([
    ['test/api.yaml', { 'test/api.yaml': WHOLE }, { 'test/api.yaml': CUT }],
    ['api.yaml', { ...listed, 'api.yaml': WHOLE }, { 'api.yaml': CUT }],
    ['a/api.yaml', { ...listed, ...inParts }, { 'b/c/w.yaml': woods('ash') }],
    ['lib', { lib: { submodule: 'a'.repeat(40) } }, { lib: { submodule: 'b'.repeat(40) } }],
  ])('%s', async ([file, before, after], t) => {
    const pull = (await hostProject(t, { ...YARD, ...before })).openPull(after);
    const job = await pull.run();
    expect([job.status, job.report.leftOut]).toMatchObject([0, [{ file }]]);
    const [inView] = pull.comments[0].body.split('<details');
    expect(inView).toContain('1 changed file was not checked');
    expect(inView).toContain(`Changed but not checked: \`${file}\``);
  });

  test('but not what is excluded', async (t) => {
    const project = await hostProject(t, {
      ...YARD,
      [CONFIG]: 'exclude: test',
      'test/a.yaml': WHOLE,
    });
    const pull = project.openPull({ 'test/a.yaml': CUT });
    expect([(await pull.run()).status, pull.comments]).toEqual([0, []]);
  });
});

describe('what cannot be compared', () => {
  test('blocks, and accepting one edit accepts no other', async () => {
    const project = changed({ ...YARD, 'depot.yaml': inLfs('a') }, { 'depot.yaml': inLfs('b') });
    expect(await project.report()).toMatchObject({
      verdict: 'undecided',
      apis: [{ name: 'depot.yaml', status: 'not-compared' }, { name: 'yard.yaml' }],
    });
    await project.run(['accept', '--all', '--reason', 'Reviewed']);
    expect((await project.run()).status).toBe(0);
    project.write({ 'depot.yaml': inLfs('c') });
    expect((await project.run()).status).toBe(2);
    project.write({ [CONFIG]: 'exclude: depot.yaml' });
    expect((await project.run()).status).toBe(0);
  });

  test('does not block while it is untouched, or only moved', async () => {
    const before = { ...YARD, 'a.yaml': inLfs('a'), 'b.yaml': inLfs('b') };
    const project = changed(before, { 'a.yaml': null, 'c.yaml': inLfs('a') });
    expect((await project.run()).status).toBe(0);
  });

  test('is no template whose rendered spec is compared', async () => {
    const both = (text) => ({ 'api.yaml': text, 'src/api.yaml.j2': `${text}{% end %}: [` });
    const project = changed(both(CUT), both(WHOLE));
    expect((await project.run()).status).toBe(0);
    project.write({ 'api.yaml': CUT });
    expect(rulesOf(await project.report())).toEqual(['spec-not-compared']);
  });

  test('is a submodule that a pattern leads into', async (t) => {
    const pinned = (digit) => ({ specs: { submodule: digit.repeat(40) } });
    const pull = (await hostProject(t, { ...YARD, ...pinned('a') })).openPull(pinned('b'));
    const job = await pull.run({ inputs: { spec: '**/*.yaml' } });
    expect(job.report.changes).toMatchObject([{ rule: 'spec-not-compared', subject: 'specs' }]);
  });
});

describe('a reference to a file that git ignores', () => {
  const files = {
    ...YARD,
    '.gitignore': 'build\n.env',
    'api.yaml': spec(['crates'], { schema: 'build/wood.yaml' }),
  };

  test.for([[{ 'build/wood.yaml': woods('oak') }], [{}]])(
    'is undecided after any edit, since that may have changed it: %#',
    async ([built]) => {
      const project = changed({ ...files, ...built }, { 'Wood.java': 'ASH' });
      expect((await project.run()).status).toBe(2);
    },
  );

  test('leaves the rest of the spec compared, and can be accepted', async () => {
    const project = changed({ ...files, 'build/wood.yaml': woods('oak') }, UNRELATED);
    await project.run(['accept', '--all', '--reason', 'Only the README']);
    expect((await project.run()).status).toBe(0);
    project.write({ 'api.yaml': spec(['docks'], { schema: 'build/wood.yaml' }) });
    expect(rulesOf(await project.report())).toEqual(['operation-removed', 'spec-not-compared']);
  });

  test('is compared where a command writes it', async (t) => {
    const wood = `fs.copyFileSync('wood.txt', 'build/wood.yaml');`;
    const code = { 'g.cjs': GENERATOR + wood, 'routes.txt': 'ships', 'wood.txt': woods('oak') };
    const apis = 'apis: [{ spec: api.yaml }, { spec: build/api.json, generate: node g.cjs }]';
    const project = await hostProject(t, { ...files, ...code, [CONFIG]: apis });
    const job = await project.openPull({ 'wood.txt': woods('oak', 'ash') }).run();
    expect(broken(job)).toEqual(['GET /crates']);
  });

  test('that the change adds is read by the CLI before git has seen it', async () => {
    const project = localProject({
      'api.yaml': spec(['crates'], { schema: 'a.yaml' }),
      'a.yaml': woods('oak'),
    });
    project.write({ 'api.yaml': spec(['crates'], { schema: 'b.yaml' }), 'b.yaml': woods('oak') });
    expect((await project.run()).status).toBe(0);
  });
});

describe.concurrent('the Action does not publish an untracked file', () => {
  const KEY = 'made0up0key0123456789';
  const referring = (schema) => ({ 'api.yaml': spec(['crates'], { schema }) });
  const plain = { ...referring('wood.yaml'), 'wood.yaml': woods('oak'), '.gitignore': '.env' };
  const copying = { [CONFIG]: 'apis: [{ spec: out.yaml, generate: cp api.yaml out.yaml }]' };
  test.for([
    ['by a reference', plain, referring('.env')],
    ['by one that was there before', referring('.env'), UNRELATED],
    ['by a pointer', plain, referring('keys.json#/key')],
    ['by a link', plain, { 'wood.yaml': { link: '.env' } }],
    ['by a link in place of the spec', plain, { 'api.yaml': { link: '.env' } }],
    [
      'by a link that poses as a package',
      plain,
      { ...referring('node_modules/a/keys.json'), 'node_modules/a': { link: '..' } },
    ],
    ['by a generated spec', { ...plain, ...copying }, referring('.env')],
  ])('%s', async ([, before, after], t) => {
    const pull = (await hostProject(t, before)).openPull(after);
    const job = await pull.run({
      before(workspace) {
        writeFileSync(join(workspace, '.env'), `KEY=${KEY}\n`);
        writeFileSync(join(workspace, 'keys.json'), JSON.stringify({ key: KEY, enum: [KEY] }));
      },
    });
    const html = job.outputs['report-html'] && readFileSync(job.outputs['report-html'], 'utf8');
    expect(JSON.stringify([job, html, pull.comments, pull.check])).not.toContain(KEY);
    expect([job.status, pull.comments.length]).toEqual([1, 1]);
    expect(pull.comments[0].body).toMatch(/not in git|git does not track/);
  });
});

describe('GraphQL', () => {
  const server = (more) => `type Query { crate: Crate } type Crate { id: ID ${more} }`;
  const local = 'extend type Crate { lid: Int }';
  test.for([
    ['web/schema.graphql', []],
    ['server/local.graphql', []],
    ['dashboard/more.graphql', []],
    ['server/more.graphql', []],
    ['dashboard/more.graphql', ['**/*.graphql']],
    ['test/more.graphql', []],
  ])("a server's removal is not hidden by %s %j", async ([name, args]) => {
    const before = { 'server/schema.graphql': server('lid: Int'), [name]: local };
    const project = changed(before, { 'server/schema.graphql': server('') });
    expect((await project.report(args)).broken).toEqual(['Crate.lid']);
  });

  test('nor by moving the field to the front end', async () => {
    const after = { 'server/schema.graphql': server(''), 'web/schema.graphql': local };
    const project = changed({ 'server/schema.graphql': server('lid: Int') }, after);
    expect((await project.report()).broken).toEqual(['Crate.lid']);
  });

  test("a field may move between a server's own files", async () => {
    const after = { 'server/schema.graphql': server(''), 'server/lids/schema.graphql': local };
    const project = changed({ 'server/schema.graphql': server('lid: Int') }, after);
    expect((await project.report()).changes).toEqual([]);
  });

  test('an undefined type is compared by name, unless the named file lacks the rest', async () => {
    const using = (type) => ({ 'a.graphql': `type Query implements Node { at: ${type} }` });
    const project = changed(using('Stamp'), using('Day'));
    expect((await project.report(['a.graphql'])).broken).toEqual(['Stamp']);
    project.commit({ 'b.graphql': 'type Day { id: ID }' });
    expect((await project.run(['a.graphql'])).stderr).toContain('`Day` is not defined');
  });
});

test('a deleted copy is compared with the file that remains', async () => {
  const before = { 'api.json': jsonSpec(), 'api.yaml': CUT };
  const { broken, notes } = await changed(before, { 'api.json': null }).report();
  expect([broken, notes[0].message]).toEqual([
    ['GET /pallets'],
    'The deleted `api.json` was compared with its copy `api.yaml`.',
  ]);
});

test.for([
  ['spaces before colons', (text) => text.replaceAll('":', '" :')],
  ['no spaces', (text) => JSON.stringify(JSON.parse(text))],
  ['escaped slashes', (text) => text.replaceAll('/', '\\/')],
])('a move is followed in JSON with %s', async ([, written]) => {
  const after = { 'a.json': null, 'b/c.json': written(jsonSpec(undefined, { title: 'Other' })) };
  const { apis } = await changed({ 'a.json': written(jsonSpec()) }, after).report();
  expect(apis).toMatchObject([{ oldFile: 'a.json', newFile: 'b/c.json' }]);
});

describe('a generated API', () => {
  const generated = '{ spec: build/api.json, generate: node g.cjs }';
  const files = {
    ...YARD,
    'g.cjs': GENERATOR,
    'routes.txt': 'crates pallets',
    [CONFIG]: `apis: [{ spec: yard.yaml }, ${generated}]`,
  };

  test.for([['apis: [{ spec: yard.yaml }]'], [null]])(
    'is removed with its entry: %s',
    async ([config]) => {
      expect(rulesOf(await changed(files, { [CONFIG]: config }).report())).toEqual(['api-removed']);
    },
  );

  test('keeps its past when it is committed from now on', async () => {
    const after = { 'build/api.json': listing('crates'), [CONFIG]: null };
    expect((await changed(files, after).report()).broken).toEqual(['GET /pallets']);
  });

  test('keeps its past at another path', async () => {
    const after = {
      'g.cjs': GENERATOR.replace('api.json', 'depot.json'),
      'routes.txt': 'crates',
      [CONFIG]: files[CONFIG].replace('api.json', 'depot.json'),
    };
    expect((await changed(files, after).report()).broken).toEqual(['GET /pallets']);
  });
});

describe("a service's own config", () => {
  const deprecated = WHOLE.replace(/(pallets:\n {4}get:\n)/, '$1      deprecated: true\n');
  const before = { 'a/api.yaml': deprecated, 'b/api.yaml': deprecated.replace('Depot', 'Yard') };
  const after = { 'a/api.yaml': CUT, 'b/api.yaml': CUT.replace('Depot', 'Yard') };

  test.for([['preset: sdk'], ['fail-on: warning'], [`extends: ../${CONFIG}\npreset: sdk`]])(
    'applies from the root, to its folder alone: %s',
    async ([config]) => {
      const project = changed(
        { ...before, [CONFIG]: 'version: 1', [`a/${CONFIG}`]: config },
        after,
      );
      const { changes } = await project.report();
      expect(changes.map(({ api, level }) => `${api} ${level}`)).toEqual([
        'Depot breaking',
        'Yard warning',
      ]);
      expect((await project.run(['--config', CONFIG])).status).toBe(0);
    },
  );

  test('adds the specs that it lists', async () => {
    const listed = {
      [`a/${CONFIG}`]: 'apis: [{ spec: event.yaml }]',
      'a/event.yaml': 'type: string',
    };
    const project = changed({ ...YARD, ...listed }, { 'a/event.yaml': 'type: integer' });
    expect((await project.report()).broken).toEqual(['$']);
  });

  test('is an edit to the config, which approvers must approve', async (t) => {
    const project = await hostProject(t, { 'a/api.yaml': WHOLE, [CONFIG]: 'approvers: [ada]' });
    const lax = { 'a/api.yaml': CUT, [`a/${CONFIG}`]: 'levels: { breaking: info }' };
    const job = await project.openPull(lax).run();
    expect([job.status, job.report.configChange]).toMatchObject([1, { files: [`a/${CONFIG}`] }]);
  });
});

describe('the base', () => {
  const inCi = { env: { CI: 'true' } };
  function afterBreak() {
    const project = localProject();
    project.commit({ 'api.yaml': WHOLE }, 'v1.0.0');
    project.commit({ 'api.yaml': CUT }, 'v1.1.0');
    return project;
  }

  test('is named, also where it is all that there is', async (t) => {
    const { status, stdout } = await afterBreak().run();
    expect([status, stdout]).toEqual([0, expect.stringContaining('no file differs from `main`')]);
    const pull = (await hostProject(t, YARD)).openPull(UNRELATED);
    expect((await pull.run()).report.base).toMatchObject({ name: 'main' });
    expect(pull.check.output.summary).toContain('Compared against `main`.');
  });

  test.for([
    [[], 'HEAD~1'],
    [['--target', 'main'], 'HEAD~1'],
    [['--base', 'v*'], 'v1.0.0'],
  ])('is never HEAD itself in CI: %j', async ([args, name]) => {
    const { status, stdout } = await afterBreak().run(args, inCi);
    expect([status, stdout]).toEqual([1, expect.stringContaining(`Compared against \`${name}\``)]);
  });

  test('must be in the clone', async () => {
    const cwd = scratchFolder();
    git(cwd, 'clone', '-q', '--depth=1', pathToFileURL(afterBreak().root).href, '.');
    const { status, stderr } = await runCli([], { cwd, ...inCi });
    expect([status, stderr]).toEqual([2, expect.stringContaining('fetch two commits')]);
  });
});
