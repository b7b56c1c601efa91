import { describe, expect, test } from 'vitest';
import { git } from '../support/git.js';
import { hostProject } from '../support/hosted-project.js';
import { broken, EXTENDED, SOUND, spec, UNRELATED } from './specs.js';

const standing = (job) => [job.status, broken(job), broken(job, { accepted: true })];

describe.concurrent('a change that the base branch already has', () => {
  test('blocks neither a pull request nor its queue entry, but still a release', async (t) => {
    const project = await hostProject(t, EXTENDED);
    git(project.origin.path, 'tag', 'v1.0.0', 'main');
    const sha = project.origin.commit('main', SOUND);
    const options = { checkout: false, inputs: { base: 'v*' } };
    const pull = project.openPull(UNRELATED);
    expect(standing(await pull.run(options))).toEqual([0, [], ['GET /docks']]);
    expect(pull.check.output.title).toBe(
      'No new breaking changes in Depot; 1 change was already there',
    );
    expect(pull.comments[0].body).toContain(`Already there at commit \`${sha.slice(0, 7)}\``);

    pull.push({ 'openapi.yaml': spec(['crates']) });
    const queued = await project.run(pull.enqueue(), options);
    expect(standing(queued)).toEqual([1, ['GET /pallets'], ['GET /docks']]);
    const release = await project.run(project.event('workflow_dispatch', sha), options);
    expect(standing(release)).toEqual([1, ['GET /docks'], []]);
  });

  test("main's later additions are not a branch's removals", async (t) => {
    const project = await hostProject(t, SOUND);
    const pull = project.openPull(UNRELATED);
    project.origin.commit('main', EXTENDED);
    for (const event of [pull.event, project.event('push', pull.head)]) {
      const job = await project.run(event, { checkout: false, inputs: { base: 'origin/main' } });
      expect(standing(job)).toEqual([0, [], ['GET /docks']]);
    }
  });
});
