/** A flag or option that can affect none of the inputs is an error. */
import { expect, test } from 'vitest';
import { compare } from '../../src/index.js';
import { listing, localProject } from '../support/local-project.js';
import { runCli } from '../support/run-cli.js';

const pairOf = (folder, file) => `examples/${folder}old/${file} examples/${folder}new/${file}`;
const OPENAPI = pairOf('', 'openapi.yaml');
const GRAPHQL = pairOf('graphql/', 'schema.graphql');
const ASYNCAPI = pairOf('asyncapi/', 'asyncapi.yaml');
const PACTS = 'examples/consumers/pacts/*.json';

test.concurrent.for([
  [`${OPENAPI} --compatibility full`, '--compatibility has no effect here'],
  [`changelog ${OPENAPI} --compatibility full`, '--compatibility has no effect here'],
  [`${GRAPHQL} --validate`, '--validate has no effect here'],
  [`${ASYNCAPI} --consumers ${PACTS}`, '--consumers has no effect here'],
  [`${OPENAPI} --consumers-complete`, '--consumers-complete has no effect without consumers'],
  [`${OPENAPI} --mark-key x`, '--mark-key goes with --format merged'],
  [`${OPENAPI} --style headers`, '--style goes with --format markdown'],
  [`${OPENAPI} --view operation --format json`, '--view goes with --format text, markdown or html'],
  [`${OPENAPI} --only-breaking --format merged`, '--only-breaking goes with --format text'],
  ['check --until 2099-01-01', '--until goes with api-compat accept'],
  [
    `changelog ${OPENAPI} --fail-on warning`,
    '--fail-on goes with api-compat check, accept or replay',
  ],
  ['snapshot examples/old/openapi.yaml --model strict', '--model goes with'],
  ['explain operation-removed --preset sdk', '--preset goes with'],
])('api-compat %s is refused', async ([line, message]) => {
  expect(await runCli(line.split(' '))).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test("another tool's flag goes with any format", async () => {
  const flags = '--header-style --all --signal-exit-code --format html';
  expect((await runCli(`${OPENAPI} ${flags}`.split(' '))).status).toBe(1);
});

test('in a repository it is enough that a flag affects one API', async () => {
  const project = localProject({
    'api.json': listing('crates'),
    'label.json': '{ "type": "string" }',
  });
  const statusOf = async (...specs) =>
    (await project.run(['check', ...specs, '--compatibility', 'full'])).status;
  expect(await statusOf('api.json', 'label.json')).toBe(0);
  expect(await statusOf('api.json')).toBe(2);
});

test('the library refuses such an option, and takes the same setting in a config', async () => {
  const pair = OPENAPI.split(' ');
  await expect(compare(...pair, { compatibility: 'full' })).rejects.toThrow(
    'the option compatibility has no effect here',
  );
  await expect(compare(...pair, { consumersComplete: true })).rejects.toThrow(
    'the option consumersComplete has no effect',
  );
  const options = { config: { compatibility: 'full' }, consumersComplete: false };
  expect((await compare(...pair, options)).verdict).toBe('breaking');
});
