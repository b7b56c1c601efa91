/** The released commands, flags, exit codes and rule ids, through the built command. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fileServer } from '../support/file-server.js';
import { GENERATOR, listing, localProject } from '../support/local-project.js';
import { runCli } from '../support/run-cli.js';
import { scratchFolder } from '../support/scratch.js';
import { textAnswering } from '../support/small-spec.js';
import { missing, RELEASED, released } from './fixtures.js';

const PAIR = 'old/openapi.yaml new/openapi.yaml';
const LABELS = 'old/label.schema.json new/label.schema.json';
const run = (line) => runCli(line.split(' '), { cwd: RELEASED });

test.concurrent.for([
  [`${PAIR} --format text --view operation --only-breaking --fail-on breaking`, 1, /GET \/crates/],
  [`${PAIR} --format markdown --style headers --view change --fail-on never`, 0, /^### /m],
  [`${PAIR} --format markdown --style folding --model practical --validate`, 1, /<details/],
  [`${PAIR} --format merged --mark-key x-marks --fail-on warning`, 1, /"x-marks"/],
  [`${PAIR} --config report.yml --date 2027-01-01 --format json`, 1, /expired after/],
  [`${PAIR} --config accept.yml --silent`, 0, /^$/],
  [`${LABELS} --format json --model strict --compatibility forward`, 0, /"model": "strict"/],
  [`${LABELS} --format sarif --compatibility backward`, 1, /"version": "2.1.0"/],
  [`${LABELS} --format junit --compatibility full`, 1, /<testsuites/],
  [`${LABELS} --format html --output -`, 1, /^<!doctype html>/i],
  ['old/openapi.yaml new/absent.yaml', 2, /^$/],
  ['snapshot old/openapi.yaml', 0, /"openapi": "3.1.0"/],
  ['explain operation-removed', 0, /operation-removed/],
  ['--help', 0, /Usage/],
  ['-h', 0, /Usage/],
  ['--version', 0, /^\d+\.\d+\.\d+/],
])('api-compat %s exits with %i', async ([line, status, output]) => {
  expect(await run(line)).toMatchObject({ status, stdout: expect.stringMatching(output) });
});

test('a change that is only undecided exits with 2, and - is standard input', async () => {
  const input = released('old/asyncapi.yaml').replace(
    'grams, type: int',
    'grams, type: no-such-type',
  );
  const { status, stdout } = await runCli(['asyncapi.yaml', '-', '--format=json'], {
    cwd: join(RELEASED, 'old'),
    input,
  });
  expect([status, JSON.parse(stdout).verdict]).toEqual([2, 'undecided']);
});

test('--output writes a file in the format of its extension', async () => {
  const file = join(scratchFolder(), 'report.json');
  await runCli([...LABELS.split(' '), '--output', file], { cwd: RELEASED });
  expect(JSON.parse(readFileSync(file, 'utf8')).verdict).toBe('breaking');
});

test('a spec may be a URL, with --header for it and --allow-host for its references', async () => {
  const shared = await fileServer({ '/crate.json': '{"type": "integer"}' });
  const api = await fileServer({
    '/api.json': textAnswering({ $ref: `${shared.url}/crate.json` }),
  });
  const flags = ['--header', 'X-Team: yard', '--allow-host', shared.host];
  const input = textAnswering({ type: 'string' });
  const { status } = await runCli([`${api.url}/api.json`, '-', ...flags], { input });
  expect([status, api.headers[0]['x-team']]).toEqual([1, 'yard']);
});

test('check, no command and init work in a repository', async () => {
  const project = localProject({
    'openapi.json': listing('crates pallets'),
    'routes.txt': 'crates docks',
    'generate.cjs': GENERATOR,
  });
  project.write({ 'openapi.json': listing('crates'), 'routes.txt': 'crates' });
  const generate = ['--generate', 'node generate.cjs'];
  const [bare, generated] = await Promise.all([
    project.report(),
    project.report(['check', 'build/api.json', '--base', 'main', ...generate]),
  ]);
  expect(bare).toMatchObject({ status: 1, broken: ['GET /pallets'] });
  expect(generated).toMatchObject({ status: 1, broken: ['GET /docks'] });

  expect((await project.run(['init'])).status).toBe(0);
  expect(existsSync(join(project.root, '.api-compat.yml'))).toBe(true);
});

test('rules lists every released rule id', async () => {
  const ids = JSON.parse((await run('rules --format json')).stdout).map(({ id }) => id);
  expect(missing(released('rule-ids.txt').trim().split('\n'), ids)).toEqual([]);
});
