import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'js-yaml';
import { describe, expect, test } from 'vitest';
import { INPUT_NAMES } from '../../src/action/inputs.js';
import { hostProject } from '../support/hosted-project.js';
import { BROKEN, broken, SOUND, spec, UNRELATED } from './specs.js';

test('the known inputs are those of action.yml', () => {
  const declared = Object.keys(load(readFileSync('action.yml', 'utf8')).inputs);
  expect(INPUT_NAMES.toSorted()).toEqual(declared.map((name) => name.toLowerCase()).sort());
});

describe.concurrent('a step that was written for', () => {
  test('compaREST compares the two files that earlier steps wrote', async (t) => {
    const project = await hostProject(t, SOUND);
    const pull = project.openPull(UNRELATED);
    const job = await pull.run({
      inputs: {
        old: 'old-openapi.yaml',
        new: 'new-openapi.yaml',
        project_name: 'Yard',
        repo: 'acme/depot',
        GITHUB_TOKEN: project.token(undefined, 'yard[bot]'),
      },
      before(workspace) {
        writeFileSync(join(workspace, 'old-openapi.yaml'), spec(['crates', 'vans']));
        writeFileSync(join(workspace, 'new-openapi.yaml'), spec(['crates']));
      },
    });
    expect([job.status, broken(job), job.warnings]).toEqual([1, ['GET /vans'], []]);
    expect(pull.check.name).toBe('API compatibility (Yard)');
    expect(pull.comments[0].user.login).toBe('yard[bot]');
  });

  test('compaREST is warned when it overwrites a tracked baseline', async (t) => {
    const project = await hostProject(t, { ...SOUND, 'released.yaml': spec() });
    const job = await project.openPull(UNRELATED).run({
      inputs: { old: 'released.yaml', new: 'openapi.yaml' },
      before: (workspace) => writeFileSync(join(workspace, 'released.yaml'), spec(['vans'])),
    });
    expect(job.warnings).toEqual([expect.stringContaining('not as an earlier step wrote it')]);
  });

  test('oasdiff works, and an input that has no effect is named', async (t) => {
    const project = await hostProject(t, { ...SOUND, 'other.yaml': spec(['vans']) });
    const job = await project.openPull(BROKEN).run({
      inputs: {
        base: 'origin/main:openapi.yaml',
        old: 'origin/main:openapi.yaml',
        revision: 'HEAD:openapi.yaml',
        'fail-on': 'WARN',
        modle: 'strict',
      },
    });
    expect([job.status, broken(job)]).toEqual([1, ['GET /pallets']]);
    const remark = 'There is no input `modle`, so it had no effect. Did you mean `model`?';
    expect(job.warnings).toEqual([`::warning::${remark}`]);
    expect(job.summary).toContain(remark);
  });
});

test.concurrent.for([
  [{ new: 'a.yaml', revision: 'b.yaml' }, '"new" and "revision" are names of one input'],
  [{ repo: 'acme/fleet' }, "must be the workflow's own repository"],
])('%j is an error', async ([inputs, message], t) => {
  const project = await hostProject(t, SOUND);
  const job = await project.openPull(UNRELATED).run({ inputs, checkout: false });
  expect([job.status, job.errors[0]]).toEqual([1, expect.stringContaining(message)]);
});
