import { expect, test } from 'vitest';
import { History } from '../../src/action/history.js';
import { chooseRevisions } from '../../src/action/revisions.js';
import { connectTo } from '../support/github-client.js';
import { hostProject } from '../support/hosted-project.js';

test("config comes from the pull request, but under a privileged event from the base's tip", async (t) => {
  const project = await hostProject(t, { config: 'at the fork point' });
  const { number, head } = project.openPull({ config: 'from the pull request' }, { fork: true });
  project.origin.commit('main', { config: 'at the tip' });
  const github = connectTo(project);

  async function config(isPrivileged) {
    const pull = { number, head, baseBranch: 'main' };
    const trigger = { kind: 'pull-request', commit: head, pull, isPrivileged };
    const revisions = await chooseRevisions(trigger, new History(github));
    return new TextDecoder().decode(await (await revisions.configSource()).read('config'));
  }
  expect([await config(false), await config(true)]).toEqual([
    'from the pull request',
    'at the tip',
  ]);
});
