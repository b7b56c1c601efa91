import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { FLAGS } from '../../src/cli/flags.js';
import { progressLine } from '../../src/cli/progress.js';
import { catalogue } from '../../src/rules/catalogue/index.js';
import { CLI, runCli } from '../support/run-cli.js';
import { scratchFolder } from '../support/scratch.js';
import { textAnswering } from '../support/small-spec.js';

const [OLD, NEW] = ['examples/old/openapi.yaml', 'examples/new/openapi.yaml'];
const ESCAPE = '\x1b[';
const onExample = (...flags) => runCli([OLD, NEW, ...flags]);
const jsonOf = async (run) => JSON.parse((await run).stdout);

test("the README's command prints the example's report, without colour in a pipe", async () => {
  const [, command] = /^node dist\/cli\.js (.*?) +#/m.exec(readFileSync('README.md', 'utf8'));
  const { status, stdout, stderr } = await runCli(command.split(' '));
  expect({ status, stderr }).toEqual({ status: 1, stderr: '' });
  expect(stdout).toContain('Crate.wood');
  expect(stdout).toMatch(/examples\/new\/openapi\.yaml:\d+:\d+/);
  expect(stdout).not.toContain(ESCAPE);
});

test('FORCE_COLOR colours a pipe', async () => {
  expect((await runCli([OLD, NEW], { env: { FORCE_COLOR: '1' } })).stdout).toContain(ESCAPE);
});

describe('exit status', () => {
  const withId = (operationId) =>
    textAnswering({}).replace('"responses"', `"operationId": "${operationId}", $&`);

  test.each([
    ['a.json a.json', 0],
    ['a.json b.json', 0],
    ['a.json b.json --fail-on warning', 1],
    ['a.json none.json', 1],
    ['a.json none.json --fail-on never', 0],
    ['empty.json a.json', 2],
    ['empty.json a.json --fail-on never', 0],
    ['a.json empty.json --fail-on never', 2],
  ])('%s gives %i', async (args, status) => {
    const cwd = scratchFolder({
      'a.json': withId('a'),
      'b.json': withId('b'),
      'none.json': textAnswering({}, { paths: {} }),
      'empty.json': '',
    });
    expect((await runCli(args.split(' '), { cwd })).status).toBe(status);
  });
});

describe('options', () => {
  test('--output picks the format by extension, unless --format names one', async () => {
    const folder = scratchFolder();
    const starts = {
      report: /^<!doctype html/i,
      'a/b.MD': /^(?:<!--|#)/,
      'r.json': /"schemaVersion"/,
      'r.sarif.json': /"runs"/,
      'r.xml': /<testsuites/,
    };
    for (const [name, start] of Object.entries(starts)) {
      const { status, stdout, stderr } = await onExample('--output', join(folder, name));
      expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
      expect(stderr).toContain(name);
      expect(readFileSync(join(folder, name), 'utf8')).toMatch(start);
    }
    const file = join(folder, 'r.md');
    const silent = await onExample('--output', file, '--format', 'json', '--silent');
    expect(silent).toEqual({ status: 1, stdout: '', stderr: '' });
    expect(JSON.parse(readFileSync(file, 'utf8')).verdict).toBe('breaking');
  });

  test('--silent leaves only the exit status', async () => {
    expect(await onExample('--silent')).toEqual({ status: 1, stdout: '', stderr: '' });
  });

  test('--only-breaking and --model', async () => {
    const report = await jsonOf(onExample('--format=json', '--only-breaking', '--model', 'strict'));
    expect(report.model).toBe('strict');
    expect(report.summary.info).toBeGreaterThan(0);
    expect(new Set(report.changes.map(({ level }) => level))).toEqual(new Set(['breaking']));
  });

  test('--style and --view', async () => {
    const markdown = async (...flags) => (await onExample('--format', 'markdown', ...flags)).stdout;
    const folding = await markdown();
    expect(folding).toContain('<details');
    expect(await markdown('--style', 'headers')).not.toContain('<details');
    expect(await markdown('--view', 'operation')).not.toBe(folding);
  });

  test('--date decides whether a sunset has come', async () => {
    const cwd = scratchFolder({
      old: textAnswering({}).replace(
        '"responses"',
        '"deprecated": true, "x-sunset": "2030-06-01", $&',
      ),
      new: textAnswering({}, { paths: {} }),
    });
    expect((await runCli(['old', 'new', '--date', '2030-05-01'], { cwd })).status).toBe(1);
    expect((await runCli(['old', 'new', '--date', '2030-07-01'], { cwd })).status).toBe(0);
  });

  test('--validate adds warnings', async () => {
    const cwd = scratchFolder({ old: textAnswering({}), new: textAnswering({}, { tags: [{}] }) });
    const warningsWith = async (...flags) => {
      const { changes } = await jsonOf(
        runCli(['old', 'new', '--format', 'json', ...flags], { cwd }),
      );
      return changes.filter(({ level }) => level === 'warning').map(({ rule }) => rule);
    };
    expect(await warningsWith()).toEqual([]);
    expect(await warningsWith('--validate')).toEqual(['validation-problem-added']);
  });

  test('the help names every flag and no other, and --version is that of the package', async () => {
    const named = new Set(
      (await runCli(['--help'])).stdout.match(/(?<=(?<![\w-])--)[a-z][a-z-]+/g),
    );
    expect([...named].sort()).toEqual(Object.keys(FLAGS).sort());
    const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
    expect((await runCli(['--version'])).stdout).toBe(`${version}\n`);
  });
});

describe('pipes', () => {
  test('- is standard input, whose references start from the working directory', async () => {
    const cwd = scratchFolder({
      old: textAnswering({ type: 'string' }),
      's.yaml': 'type: integer',
    });
    const input = textAnswering({ $ref: 's.yaml' });
    const report = await jsonOf(runCli(['old', '-', '--format', 'json'], { cwd, input }));
    expect(report).toMatchObject({ verdict: 'breaking', apis: [{ newFile: '(stdin)' }] });
  });

  test.skipIf(process.platform === 'win32')(
    'a shell may substitute a process, or stop reading',
    () => {
      const script = `"$0" "$1" <(cat ${OLD}) ${NEW} --format html | true; echo "\${PIPESTATUS[0]}"`;
      const result = spawnSync('bash', ['-c', script, process.execPath, CLI], { encoding: 'utf8' });
      expect(result).toMatchObject({ stdout: '1\n', stderr: '' });
    },
  );
});

test.each([
  [[OLD, NEW, NEW], /two specs are needed/],
  [['-', '-'], /only one of the two/],
  [[OLD, 'none.yaml'], /none\.yaml: the file does not exist/],
  [[OLD, 'examples/old'], /examples\/old: this is a folder/],
  [[OLD, 'package.json'], /^api-compat: package\.json.*(?:OpenAPI|API spec)/],
  [[OLD, 'a\n::error::b'], /a string is a path|\\u000a/],
  [[OLD, NEW, '--fromat', 'json'], /unknown option --fromat \(did you mean --format\?\)/],
  [[OLD, NEW, '--format', '--silent'], /--format needs a value/],
  [[OLD, NEW, '--silent=no'], /--silent takes no value/],
  [[OLD, NEW, '--format', 'pdf'], /--format must be text, .*, not "pdf"/],
  [[OLD, NEW, '--date', 'today'], /YYYY-MM-DD/],
  [[OLD, NEW, '--output', 'r.docx'], /no format is known for \.docx/],
  [[OLD, NEW, '--output', 'package.json/r.md'], /cannot be written/],
  [['explain', 'old-spec-unredable'], /did you mean old-spec-unreadable/],
  [['explain', 'constructor'], /there is no rule/],
  [['rules', '--format', 'html'], /text or json/],
])('%j is refused in one line', async (args, message) => {
  const { status, stdout, stderr } = await runCli(args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(/^api-compat: .*\n$/);
  expect(stderr).toMatch(message);
});

test('rules lists the catalogue', async () => {
  const ids = Object.keys(catalogue).sort();
  const lines = (await runCli(['rules'])).stdout.trimEnd().split('\n');
  expect(lines.map((line) => line.split(' ')[0])).toEqual(ids);
  expect((await jsonOf(runCli(['rules', '--format', 'json']))).map(({ id }) => id)).toEqual(ids);
});

test('explain gives the level, the reason and the remedy', async () => {
  const { status, stdout } = await runCli(['explain', 'old-spec-unreadable']);
  const { title, reason, remedy } = catalogue['old-spec-unreadable'];
  expect(status).toBe(0);
  for (const part of ['(undecided)', title, reason, remedy, 'rules.md#old-spec-unreadable']) {
    expect(stdout.replace(/\s+/g, ' ')).toContain(part);
  }
});

test('progress shows only for a long run at a terminal, and is erased', ({ onTestFinished }) => {
  vi.useFakeTimers().stubEnv('TERM', 'xterm');
  onTestFinished(() => void vi.useRealTimers().unstubAllEnvs());
  const written = [];
  const write = (text) => written.push(text.replace(`\r${ESCAPE}K`, '|'));
  expect(progressLine({ write })).toBeUndefined();

  const short = progressLine({ isTTY: true, write });
  short.show({ step: 'reading', file: 'a.yaml' });
  short.clear();
  const long = progressLine({ isTTY: true, write });
  long.show({ step: 'reading', file: 'b.yaml' });
  expect(written).toEqual([]);
  vi.advanceTimersByTime(1000);
  long.show({ step: 'comparing', file: 'b.yaml' });
  long.clear();
  expect(written).toEqual(['|Reading b.yaml…', '|Comparing b.yaml…', '|']);
});

test('a run that is left waiting for ever is an error, not a pass', async () => {
  const cwd = scratchFolder({
    'a.json': textAnswering({}),
    '.api-compat.yml': 'modules: waits.mjs',
    'waits.mjs': 'await new Promise(() => {});',
  });
  expect(await runCli(['a.json', 'a.json'], { cwd })).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('ended with no result'),
  });
});
