import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { load } from 'js-yaml';
import { describe, expect, test } from 'vitest';
import { blocksOf, read, WRITTEN_PAGES } from '../support/manual.js';
import { scratchFolder } from '../support/scratch.js';
import { actionErrors, workflowErrors } from '../support/workflow-validator.js';

test.each(readdirSync('.github/workflows'))('%s is a valid workflow', async (name) => {
  expect(await workflowErrors(read(`.github/workflows/${name}`))).toEqual([]);
});

describe('the workflows of the manual', () => {
  const blocks = WRITTEN_PAGES.flatMap((page) => blocksOf(read(page), 'yaml'));
  const whole = blocks.filter((text) => text.startsWith('name: '));
  const JOB = 'on: push\njobs:\n  api:\n    runs-on: ubuntu-latest\n    steps:\n';
  const fromSteps = blocks
    .filter((text) => text.startsWith('- '))
    .map((steps) => JOB + steps.replace(/^(?=.)/gm, '      '));
  const workflows = whole.map((text) => load(text));

  test.each([...whole, ...fromSteps])(
    '%# is valid, and uses only inputs which exist',
    async (text) => {
      expect(await workflowErrors(text)).toEqual([]);
      const steps = Object.values(load(text).jobs).flatMap((job) => job.steps);
      const ours = steps.filter((step) => step.uses?.includes('/api-compat@'));
      expect(ours).not.toEqual([]);
      const used = ours.flatMap((step) => Object.keys(step.with ?? {}));
      expect(Object.keys(load(read('action.yml')).inputs)).toEqual(expect.arrayContaining(used));
    },
  );

  test('run when the base branch or a label changes', () => {
    for (const { on } of workflows.filter((each) => each.on.pull_request !== undefined)) {
      expect(on.pull_request.types).toEqual(
        expect.arrayContaining(['edited', 'labeled', 'unlabeled']),
      );
    }
  });

  test("the one for forks listens to the README's", () => {
    const { on } = workflows.find((each) => each.on.workflow_run);
    expect(on.workflow_run.workflows).toEqual([workflows[0].name]);
  });
});

test('action.yml is valid, and has the inputs that our own workflow gives it', () => {
  expect(actionErrors(read('action.yml'))).toEqual([]);
  const step = load(read('.github/workflows/ci.yml')).jobs.example.steps.find(
    (s) => s.uses === './',
  );
  const { inputs } = load(read('action.yml'));
  expect(Object.keys(inputs)).toEqual(expect.arrayContaining(Object.keys(step.with)));
});

test('the validator refuses what GitHub would', async () => {
  const release = read('.github/workflows/release.yml');
  expect(await workflowErrors(release.replace('runs-on', 'run-on'))).not.toEqual([]);
  expect(await workflowErrors(release.replace('needs: checks', 'needs: none'))).not.toEqual([]);
  expect(await workflowErrors(release.replace('github.event', 'githb.event'))).not.toEqual([]);
  expect(actionErrors(read('action.yml').replace('  main:', '  man:'))).not.toEqual([]);
});

test('a release moves its major tag, but never backwards', () => {
  const folder = scratchFolder();
  const clone = join(folder, 'clone');
  const run = (command, ...args) =>
    execFileSync(command, args, { cwd: clone, encoding: 'utf8', stdio: 'pipe' }).trim();
  const git = (...args) =>
    run('git', '-c', 'user.name=t', '-c', 'user.email=t@example.com', ...args);
  execFileSync('git', ['init', '-q', '--bare', 'origin'], { cwd: folder, stdio: 'pipe' });
  execFileSync('git', ['clone', '-q', 'origin', 'clone'], { cwd: folder, stdio: 'pipe' });
  function release(tag) {
    git('commit', '--allow-empty', '-m', tag);
    git('tag', '-a', tag, '-m', tag);
    git('push', 'origin', tag);
    run('sh', resolve('scripts/move-major-tag.sh'), tag);
    return git('rev-parse', 'HEAD');
  }
  const v1 = () => git('ls-remote', 'origin', 'refs/tags/v1').split('\t')[0];

  expect(release('v1.9.0')).toBe(v1());
  const latest = release('v1.10.0');
  expect(v1()).toBe(latest);
  release('v1.9.1');
  release('v2.0.0');
  expect(() => release('nightly')).toThrow(/not of the form/);
  expect(v1()).toBe(latest);
});
