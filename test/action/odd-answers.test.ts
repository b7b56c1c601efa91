import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { faults } from '../support/github-stand-in.js';
import { hostProject } from '../support/hosted-project.js';
import { BROKEN, SOUND } from './specs.js';

const page = (status, type) => (response) =>
  response.writeHead(status, { 'content-type': type }).end('<html>Back soon</html>');

describe.concurrent('the Action', () => {
  test.for([
    [200, 'text/html'],
    [200, 'application/json'],
    [403, 'text/html'],
  ])('says that an answer is not JSON: %d, %s', async ([status, type], t) => {
    const project = await hostProject(t, SOUND);
    for (const id of ['pulls/get', 'git/get-tree', 'checks/create']) {
      project.hub.on(id, page(status, type), 9);
    }
    const job = await project.openPull(BROKEN).run({ checkout: false });
    const cause = expect.stringContaining(`answered ${status} with something other than JSON`);
    expect([job.status, job.errors[0], job.warnings[0]]).toEqual([1, cause, cause]);
  });

  test('writes the job summary before it posts', async (t) => {
    const project = await hostProject(t, SOUND);
    let summary = '';
    const readSummary = () => {
      const job = readdirSync(project.folder).find((name) => name.startsWith('job-'));
      summary = readFileSync(join(project.folder, job, 'summary'), 'utf8');
    };
    project.hub.on('checks/create', faults.after(readSummary));
    await project.openPull(BROKEN).run();
    expect(summary).toContain('GET /pallets');
  });
});
