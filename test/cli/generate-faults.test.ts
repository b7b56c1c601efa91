/** A spec counts only if its command has really made it, from the code of that side. */
import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { relocated } from '../../src/source/command/relocate.js';
import { inCmd } from '../../src/source/command/runner.js';
import { listing, localProject } from '../support/local-project.js';
import { scratchFolder } from '../support/scratch.js';

const [BEFORE, AFTER] = [listing('crates pallets'), listing('crates')];
const onPosix = describe.skipIf(process.platform === 'win32');
const generating = (command) => ['api.json', '--generate', command];

/** The working tree drops an operation from `src/api.txt`, and the committed spec still has it. */
function outdated(files = {}) {
  const project = localProject({ 'src/api.txt': BEFORE, 'api.json': BEFORE, ...files });
  project.write({ 'src/api.txt': AFTER });
  return project;
}

async function expectBreak(project, command, env = {}, more = []) {
  const { broken } = await project.report([...generating(command), ...more], { env });
  expect(broken).toEqual(['GET /pallets']);
}

async function expectError(project, command, text, env = {}) {
  const { status, stderr } = await project.run(generating(command), { env });
  expect([status, stderr]).toEqual([2, expect.stringContaining(text)]);
}

onPosix('the lines of a command', () => {
  test.for([
    'false\ntouch api.json',
    'false && cp src/api.txt api.json\ntouch api.json',
    'false | cat\ntouch api.json',
  ])('fail early: %j', (command) => expectError(outdated(), command, 'exit status 1'));

  test('may continue each other', () => {
    const lines = [
      '# Comment',
      'cd src',
      "cat > copy.sh <<'END'",
      'cp api.txt \\',
      '  ../api.json',
      'END',
      'set +e; false',
      'test $? = 1 || exit 9',
      'if true; then',
      '  true &&',
      '  sh copy.sh',
      'fi',
    ];
    return expectBreak(outdated(), lines.join('\n'));
  });
});

test('on Windows, every line is part of the one that cmd runs', () => {
  const { program, args } = inCmd(['rem Build', 'npm ci', '', 'npm run ^', 'openapi']);
  expect(program).toMatch(/^\w:\\.*\\System32\\cmd\.exe$/);
  expect(args.at(-1)).toBe('"(npm ci) && (npm run openapi)"');
  expect(inCmd(['dump (all)']).args.at(-1)).toBe('"dump (all)"');
});

onPosix('a spec that the command leaves alone', () => {
  test('fails the check if it is written elsewhere now, and stays as it is', async () => {
    const project = outdated({ 'build.sh': 'cp src/api.txt api.json' });
    project.write({ 'build.sh': 'cp src/api.txt other.json', 'api.json': `${BEFORE}\n\n` });
    await expectError(project, 'sh build.sh', 'did not write api.json');
    expect(readFileSync(join(project.root, 'api.json'), 'utf8')).toBe(`${BEFORE}\n\n`);
  });

  test.for([
    'cmp -s src/api.txt api.json || cp src/api.txt api.json',
    'cmp -s src/api.txt stamp || { cp src/api.txt stamp; cp src/api.txt api.json; }',
    'cp -p src/api.txt api.json',
  ])('is compared if it is up to date: %s', (command) => {
    const project = outdated({ '.gitignore': 'stamp' });
    project.write({ 'api.json': AFTER, stamp: AFTER });
    return expectBreak(project, command);
  });

  test('is compared if its build needs an ignored file', () => {
    const project = outdated({ '.gitignore': 'licence', 'released.json': BEFORE });
    project.write({ 'api.json': AFTER, licence: '' });
    const command = 'cat licence\ncmp -s src/api.txt api.json || cp src/api.txt api.json';
    return expectBreak(project, command, {}, ['--base', 'released.json']);
  });

  test('may be an ignored part of the spec', () => {
    const root = listing('crates', { paths: { $ref: 'paths.json' } });
    const [before, after] = [BEFORE, AFTER].map((text) => JSON.stringify(JSON.parse(text).paths));
    const project = localProject({ root, paths: before, '.gitignore': '*.json' });
    project.write({ paths: after, 'paths.json': after });
    return expectBreak(project, 'cp root api.json\ncmp -s paths paths.json || cp paths paths.json');
  });
});

onPosix('each side builds its own code', () => {
  test('when a variable names the working tree', async () => {
    const project = outdated();
    const env = { SOURCES: join(project.root, 'src'), FILE: join(project.root, 'src/api.txt') };
    await expectBreak(project, 'cp "$SOURCES/api.txt" api.json', env);
    project.write({ 'src/api.txt': BEFORE });
    expect((await project.run(generating('cp "$FILE" api.json'), { env })).status).toBe(0);
  });

  test('when PATH does', async () => {
    const project = localProject();
    project.write({ 'src/dump': '#!/bin/sh\ncp "$(dirname "$0")/api.txt" api.json' });
    chmodSync(join(project.root, 'src/dump'), 0o755);
    project.commit({ 'src/api.txt': BEFORE });
    const env = { PATH: join(project.root, 'src') + delimiter + process.env.PATH };
    expect((await project.run(generating('dump'), { env })).status).toBe(0);
    project.write({ 'src/api.txt': AFTER });
    await expectBreak(project, 'dump', env);
  });

  test('when builds share a folder for their outputs', () => {
    const out = '"$CARGO_TARGET_DIR"';
    const command = `mkdir -p ${out}\ntest -f ${out}/api.txt || cp src/api.txt ${out}\ncp ${out}/api.txt api.json`;
    return expectBreak(outdated(), command, { CARGO_TARGET_DIR: scratchFolder() });
  });

  test('or the check fails, when the command runs what was installed before', () => {
    const installed = join(scratchFolder(), 'api.txt');
    writeFileSync(installed, AFTER);
    return expectError(outdated(), 'cp "$INSTALLED" api.json', 'in an empty folder', {
      INSTALLED: installed,
    });
  });

  test('and other variables keep their meaning', () => {
    const { root, write } = localProject();
    write({ 'key.json': 'key', '.venv/bin/tool': '' });
    const folder = scratchFolder();
    const kept = {
      DB: `postgres://db:5432${root}`,
      NEAR: `${root}-2`,
      VIRTUAL_ENV: `${root}/.venv`,
    };
    const moved = (home) => ({
      KEY: `${home}/key.json`,
      FLAGS: `-I${home}/src --import=file://${home}/a.js ${home}/b`,
    });
    const env = { ...kept, ...moved(root), PATH: `${root}/.venv/bin:/bin` };
    expect(relocated(env, { root, isTracked: (name) => name === 'src' }, folder)).toMatchObject({
      ...kept,
      ...moved(folder),
      PATH: `${folder}/.venv/bin:${root}/.venv/bin:/bin`,
    });
    expect(readFileSync(join(folder, 'key.json'), 'utf8')).toBe('key');
  });
});

const hasPython = process.platform !== 'win32' && spawnSync('python3', ['-V']).status === 0;

describe.skipIf(!hasPython)('a Python package that an earlier step installed', () => {
  const module = (text) => `SPEC = '''${text}'''`;
  const DUMP = `"$PYTHON" -c "import depot; print(depot.SPEC)" > api.json`;

  /** `files` gives what pip would leave in site-packages. */
  function installed(files) {
    const project = localProject({ 'src/depot/__init__.py': module(BEFORE) });
    const venv = scratchFolder();
    execFileSync('python3', ['-m', 'venv', '--without-pip', venv]);
    const PYTHON = join(venv, 'bin/python');
    const query = "import sysconfig; print(sysconfig.get_path('purelib'))";
    const site = execFileSync(PYTHON, ['-c', query], { encoding: 'utf8' }).trim();
    for (const [name, text] of Object.entries(files(project.root))) {
      mkdirSync(join(site, name, '..'), { recursive: true });
      writeFileSync(join(site, name), text);
    }
    return { project, env: { PYTHON, PYTHONDONTWRITEBYTECODE: '1' } };
  }

  const finder = (root) => `import sys, importlib.util
class Finder:
    def find_spec(self, name, path, target):
        if name == 'depot':
            return importlib.util.spec_from_file_location(name, '${root}/src/depot/__init__.py')
sys.meta_path.append(Finder())`;

  test.for([
    ['as a path', (root) => ({ 'depot.pth': `${root}/src` })],
    ['with a finder', (root) => ({ 'depot.pth': 'import finder', 'finder.py': finder(root) })],
  ])('%s is imported from each side', async ([, files]) => {
    const { project, env } = installed(files);
    expect((await project.run(generating(DUMP), { env })).status).toBe(0);
    project.write({ 'src/depot/__init__.py': module(AFTER) });
    await expectBreak(project, DUMP, env);
  });

  test('as a copy fails the check', () => {
    const { project, env } = installed((root) => ({
      'depot/__init__.py': module(AFTER),
      'depot-1.dist-info/RECORD': 'depot/__init__.py,,\n',
      'depot-1.dist-info/direct_url.json': JSON.stringify({ url: `file://${root}`, dir_info: {} }),
    }));
    return expectError(project, `ls src\n${DUMP}`, 'installed from the other side', env);
  });
});
