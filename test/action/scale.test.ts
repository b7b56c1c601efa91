import { describe, expect, test } from 'vitest';
import { faults } from '../support/github-stand-in.js';
import { hostProject } from '../support/hosted-project.js';
import { broken, jsonSpec, spec, UNRELATED, woods } from './specs.js';

/** A root file, and one more for each of its operations' responses. */
function scattered(count, ...names) {
  const numbers = Array.from({ length: count }, (_, n) => n);
  const items = numbers.map((n) => spec([`p${n}`], { schema: `s/${n}.yaml` }).split('paths:\n')[1]);
  return Object.fromEntries([
    ['openapi.yaml', spec([]) + items.join('')],
    ...numbers.map((n) => [`s/${n}.yaml`, `title: S${n}\n${woods(...names)}`]),
  ]);
}

describe.concurrent('large specs', () => {
  test('12 MB in one file, with and without a checkout', async (t) => {
    const extra = { 'x-padding': Array(120_000).fill('é'.repeat(50)) };
    const project = await hostProject(t, { 'api.json': jsonSpec(undefined, { extra }) });
    const pull = project.openPull({ 'api.json': jsonSpec(['crates'], { extra }) });
    expect(broken(await pull.run())).toEqual(['GET /pallets']);
    expect(broken(await pull.run({ checkout: false }))).toEqual(['GET /pallets']);
    expect(project.hub.count('git/get-blob')).toBe(1 + 2);
  });

  test('2,900 files: with a checkout only what differs, without one an archive', async (t) => {
    const project = await hostProject(t, scattered(2900, 'oak'));
    const { hub } = project;
    const pull = project.openPull({ 's/7.yaml': `title: S7\n${woods('oak', 'ash')}` });
    const inputs = { validate: 'false' };
    expect(broken(await pull.run({ inputs }))).toEqual(['GET /p7']);
    expect([hub.count('git/get-blob'), hub.downloads.length]).toEqual([1, 0]);
    hub.requests = [];
    expect(broken(await pull.run({ inputs, checkout: false }))).toEqual(['GET /p7']);
    expect(hub.requests.length).toBeLessThan(15);
    expect(hub.downloads.map(({ authorization }) => authorization)).toEqual([undefined]);
  });

  test('many changed files come as an archive, which is retried and checked', async (t) => {
    const attributes = { '.gitattributes': 's/1.yaml export-ignore\ns/2.yaml export-subst\n' };
    const stamped = { 's/2.yaml': `# $Format:%H$\n${woods('oak')}` };
    const project = await hostProject(t, { ...scattered(110, 'oak'), ...attributes, ...stamped });
    project.hub.on('download', faults.cutOff);
    const job = await project.openPull(scattered(110, 'oak', 'ash')).run();
    expect(broken(job)).toHaveLength(110);
    expect([project.hub.count('git/get-blob'), project.hub.downloads.length]).toEqual([2, 2]);
  });

  test('files that the archive leaves out do not use up the rate limit', async (t) => {
    const files = { ...scattered(450, 'oak'), '.gitattributes': 's export-ignore\n' };
    const project = await hostProject(t, files);
    const job = await project.openPull(UNRELATED).run({ checkout: false });
    expect([job.outputs.verdict, job.errors[0]]).toEqual([
      'error',
      expect.stringContaining('fetch-depth: 0'),
    ]);
    expect(project.hub.requestsLeft).toBeGreaterThan(900);
  });
});

describe.concurrent('monorepos', () => {
  const wood = '../../shared/wood.yaml';
  const MONOREPO = {
    'services/billing/openapi.yaml': spec(['invoices'], { title: 'Billing', schema: wood }),
    'services/depot/openapi.yaml': spec(['crates'], { schema: wood }),
    'services/fleet/fleet.json': jsonSpec(['vans', 'bikes'], { title: 'Fleet' }),
    'shared/wood.yaml': woods('oak'),
    'node_modules/other/openapi.yaml': spec(),
  };

  test('a shared file counts for every API that uses it, in one comment and check', async (t) => {
    const project = await hostProject(t, MONOREPO);
    const pull = project.openPull({
      'shared/wood.yaml': woods('oak', 'ash'),
      'node_modules/other/openapi.yaml': null,
    });
    const job = await pull.run();
    expect(broken(job)).toEqual(['GET /crates', 'GET /invoices']);
    expect(job.report.apis.map(({ status }) => status)).toEqual([
      'compared',
      'compared',
      'unchanged',
    ]);
    expect([pull.comments.length, project.hub.checks.length]).toEqual([1, 1]);
    expect(pull.comments[0].body).toMatch(/### .* Billing\n[\s\S]*### .* Depot\n/);
    expect(project.hub.count('git/get-blob')).toBe(2);
  });

  test('an untouched API is not even parsed', async (t) => {
    const unparsable = { 'services/old/openapi.yaml': `${spec()}  /docks: [\n` };
    const project = await hostProject(t, { ...MONOREPO, ...unparsable });
    const pull = project.openPull(UNRELATED);
    const job = await pull.run();
    expect([job.status, job.report.apis.length, pull.comments]).toEqual([0, 4, []]);
  });

  test('matrix jobs with their own names keep their own comments and checks', async (t) => {
    const project = await hostProject(t, MONOREPO);
    const pull = project.openPull({
      'services/fleet/fleet.json': jsonSpec(['vans'], { title: 'Fleet' }),
      'services/depot/openapi.yaml': spec(['crates', 'docks'], { schema: wood }),
    });
    const job = (name) => pull.run({ inputs: { name, spec: `services/${name}` } });
    await Promise.all([job('fleet'), job('depot')]);
    await job('fleet');
    expect(pull.comments.map(({ body }) => body.split('\n')[1]).sort()).toEqual([
      expect.stringContaining('No breaking changes in Depot'),
      expect.stringContaining('1 breaking change in Fleet'),
    ]);
    expect(Object.fromEntries(project.hub.checks.map((c) => [c.name, c.conclusion]))).toEqual({
      'API compatibility (fleet)': 'failure',
      'API compatibility (depot)': 'success',
    });
  });
});
