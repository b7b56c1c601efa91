import { readFileSync } from 'node:fs';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { workflowErrors } from '../support/workflow-validator.js';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
const action = load(read('action.yml'));
const workflows = ['recipes', 'consumers', 'release-notes'].flatMap((page) =>
  [...read(`docs/${page}.md`).matchAll(/```yaml\n(name: .*?)```/gs)].map(([, text]) => text),
);

test.for(workflows.map((text) => [load(text).name, text]))(
  'the recipe "%s" is a valid workflow that uses only inputs which exist',
  async ([, text]) => {
    expect(await workflowErrors(text)).toEqual([]);
    const steps = Object.values(load(text).jobs).flatMap((job) => job.steps);
    const ours = steps.filter((step) => step.uses?.includes('/api-compat@'));
    expect(ours).not.toEqual([]);
    const used = ours.flatMap((step) => Object.keys(step.with ?? {}));
    expect(Object.keys(action.inputs)).toEqual(expect.arrayContaining(used));
  },
);

test('every workflow for pull requests runs when the base branch or a label changes', () => {
  const inReadme = /```yaml\n(.*?)```/s.exec(read('README.md'))[1];
  const events = [inReadme, ...workflows].map((text) => load(text).on);
  for (const on of events.filter(({ workflow_run, push }) => !workflow_run && !push)) {
    const { types } = on.pull_request ?? on.pull_request_target;
    expect(types).toEqual(expect.arrayContaining(['edited', 'labeled', 'unlabeled']));
  }
});

test('every input and output is in the manual', () => {
  const manual = read('docs/action.md');
  const names = Object.keys({ ...action.inputs, ...action.outputs });
  expect(names.filter((name) => !manual.includes(`| \`${name}\` |`))).toEqual([]);
});
