/** What a maintainer cannot have seen when they set the label is not approved. */
import { describe, expect, test } from 'vitest';
import { hostProject, READ_ONLY } from '../support/hosted-project.js';
import { BROKEN, broken, EXTENDED, SOUND, UNRELATED } from './specs.js';

const LABEL = 'breaking-change-approved';
const inputs = { comment: 'never' };

describe.concurrent('the label does not cover', () => {
  test('a change that was only a warning when it was set', async (t) => {
    const project = await hostProject(t, {
      ...SOUND,
      '.api-compat.yml': 'levels: { breaking: { major: warning } }',
    });
    const pull = project.openPull({
      'openapi.yaml': BROKEN['openapi.yaml'].replace('1.0.0', '2.0.0'),
    });
    pull.label(LABEL);
    pull.push(BROKEN);
    const job = await pull.run({ inputs });
    expect([job.status, broken(job)]).toEqual([1, ['GET /pallets']]);
    expect(job.summary).toContain('1 change came after the label');
  });

  test('a push in its own second', async (t) => {
    const project = await hostProject(t, EXTENDED);
    const pull = project.openPull(SOUND);
    pull.label(LABEL);
    pull.push(BROKEN);
    project.hub.pushes.at(-1).timestamp = pull.timeline.at(-1).created_at;
    const job = await pull.run({ inputs });
    expect(broken(job, { accepted: true })).toEqual(['GET /docks']);
    expect([job.status, broken(job)]).toEqual([1, ['GET /pallets']]);
  });

  test('a push to a private fork whose workflow run starts in its own second', async (t) => {
    const project = await hostProject(t, EXTENDED);
    const pull = project.openPull(SOUND, { fork: true });
    pull.push(BROKEN);
    const run = pull.lastRun;
    pull.label(LABEL);
    run.created_at = pull.timeline.at(-1).created_at;
    pull.push(UNRELATED);
    const token = project.token({ ...READ_ONLY, actions: 'read' });
    const job = await pull.run({ inputs: { ...inputs, token } });
    expect([job.status, broken(job, { accepted: true })]).toEqual([1, []]);
    expect(job.summary).toContain('no workflow run shows');
  });
});
