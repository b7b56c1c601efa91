import { readFileSync } from 'node:fs';
import { load } from 'js-yaml';
import { describe, expect, test } from 'vitest';
import { BROKEN, SOUND } from '../action/specs.js';
import { BOT, hostProject } from '../support/hosted-project.js';
import { missing, released } from './fixtures.js';

const then = load(released('action.yml'));
const now = load(readFileSync('action.yml', 'utf8'));

test('action.yml keeps each input with its default and each output, and requires no input', () => {
  const inputsOf = ({ inputs }) =>
    Object.entries(inputs).map(([name, input]) => `${name}, default: ${input.default}`);
  expect(missing(inputsOf(then), inputsOf(now))).toEqual([]);
  expect(missing(Object.keys(then.outputs), Object.keys(now.outputs))).toEqual([]);
  expect(Object.values(now.inputs).filter(({ required }) => required)).toEqual([]);
});

describe.concurrent('the Action', () => {
  test('by default updates the released comment, and keeps its label, check and outputs', async (t) => {
    const project = await hostProject(t, SOUND);
    const pull = project.openPull(BROKEN);
    const { id } = project.hub.addComment(1, BOT, released('comment.md'));
    pull.label('breaking-change-approved');
    const { status, outputs } = await pull.run();

    expect(pull.comments).toMatchObject([{ id, body: expect.stringMatching(/approved with/i) }]);
    expect([status, pull.check.name]).toEqual([0, 'API compatibility']);
    expect(missing(Object.keys(then.outputs), Object.keys(outputs))).toEqual([]);
    expect(outputs).toMatchObject({
      verdict: 'compatible',
      breaking: '0',
      warnings: '0',
      'suggested-bump': 'major',
    });
  });

  test('follows its inputs, and updates the released comment of its name', async (t) => {
    const project = await hostProject(t, {
      ...SOUND,
      'other.yaml': SOUND['openapi.yaml'],
      'policy.yml': 'rules: { operation-removed: warning }',
    });
    const pull = project.openPull({ ...BROKEN, 'other.yaml': BROKEN['openapi.yaml'] });
    const unnamed = { ...project.hub.addComment(1, BOT, released('comment.md')) };
    const { id } = project.hub.addComment(1, BOT, released('comment-named.md'));
    pull.label('breaking-change-approved');
    const { status, report } = await pull.run({
      inputs: {
        name: 'yard -- east',
        spec: 'openapi.yaml',
        base: 'main',
        config: 'policy.yml',
        model: 'strict',
        'fail-on': 'warning',
        comment: 'always',
        'check-name': 'Contract',
        footer: 'Ask the yard.',
        'accept-label': 'none',
        validate: 'false',
      },
    });

    expect(pull.comments).toMatchObject([
      unnamed,
      { id, body: expect.stringContaining('Ask the yard.') },
    ]);
    expect([status, pull.check.name]).toEqual([1, expect.stringContaining('Contract')]);
    expect(report).toMatchObject({
      model: 'strict',
      summary: { breaking: 0, warning: 1, accepted: 0 },
      apis: [{ newFile: 'openapi.yaml', baselines: [{ name: 'main' }] }],
    });
  });
});
