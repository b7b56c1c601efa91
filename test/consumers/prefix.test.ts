/** Consumers whose paths are not the spec's, and those that match nothing. */
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { render } from '../../src/index.js';
import { listing, localProject } from '../support/local-project.js';
import { scratchFolder } from '../support/scratch.js';
import { compareTexts } from '../support/specs.js';
import { depot, evidenceIn, har, pact } from './depot.js';

const WITHOUT_PALLETS = depot(({ paths }) => delete paths['/pallets']);

function compareBehind(prefix, call, options = {}) {
  const folder = scratchFolder({
    'mobile.json': pact('mobile', [call]),
    'web.har': har(['GET /v1/crates']),
  });
  const consumers = [{ files: join(folder, 'mobile.json'), prefix }, join(folder, 'web.har')];
  return compareTexts(depot(), WITHOUT_PALLETS, { consumers, ...options });
}

test.each([
  ['/edge/depot', 'GET /edge/depot/v1/pallets', 1],
  ['/edge/', 'GET /edge/pallets', 1],
  ['/v1', 'GET /pallets', 1],
  ['/', 'GET /v1/pallets', 1],
  ['/edge', 'GET /edgev1/pallets', 0],
  ['/edge', 'GET /pallets', 0],
  [undefined, 'GET /edge/v1/pallets', 0],
])('with the prefix %s, %s matches %i times', async (prefix, call, matched) => {
  const report = await compareBehind(prefix, call);
  expect(report.consumers[0].matched).toBe(matched);
  expect(evidenceIn(report)).toEqual([
    `breaking operation-removed:${matched ? ' mobile refused' : ''}`,
  ]);
});

test('a prefix is a literal path', async () => {
  await expect(compareBehind('edge', 'GET /pallets')).rejects.toThrow('starts with /');
});

test('a consumer that matches nothing is named in every format, and lowers no break', async () => {
  const report = await compareBehind(undefined, 'GET /edge/v1/pallets', {
    consumersComplete: true,
  });
  expect(report.verdict).toBe('breaking');
  for (const format of ['text', 'markdown', 'html', 'junit', 'sarif'])
    expect(await render(report, format), format).toContain('the consumer mobile matched nothing');
});

test.each([
  ['all APIs', 'consumers: [*web, *bills]\napis: [{ spec: depot.json }, { spec: bills.json }]', 0],
  ['this API', 'apis: [{ spec: depot.json, consumers: [*web, *bills] }, { spec: bills.json }]', 1],
])('a consumer of %s that calls only another API', async (_, config, status) => {
  const entries = config.replace(/\*(\w+)/g, '{ files: $1.har, prefix: /edge }');
  const project = localProject({
    'depot.json': depot(),
    'bills.json': listing('bills', { info: { title: 'Billing', version: '1' } }),
    'web.har': har(['GET /edge/v1/crates']),
    'bills.har': har(['GET /edge/bills']),
    '.api-compat.yml': `consumers-complete: true\n${entries}`,
  });
  project.write({ 'depot.json': WITHOUT_PALLETS });
  const report = await project.report();
  const { matched } = report.consumers.find(({ name }) => name === 'bills');
  expect([report.status, matched]).toEqual([status, 1 - status]);
});
