import { afterAll, expect, test, vi } from 'vitest';
import { hostProject } from '../support/hosted-project.js';

afterAll(() => vi.unstubAllEnvs());

test("config comes from the pull request, but under a privileged event from the base's tip", async (t) => {
  const project = await hostProject(t, { config: 'at the fork point' });
  const { number, head } = project.openPull({ config: 'from the pull request' }, { fork: true });
  project.origin.commit('main', { config: 'at the tip' });
  // @actions/github reads the environment when it is loaded.
  vi.stubEnv('GITHUB_API_URL', project.hub.url);
  vi.stubEnv('GITHUB_REPOSITORY', 'acme/depot');
  const { connect } = await import('../../src/action/github.js');
  const { History } = await import('../../src/action/history.js');
  const { chooseRevisions } = await import('../../src/action/revisions.js');
  const github = connect(project.token());

  async function config(isPrivileged) {
    const pull = { number, head, baseBranch: 'main' };
    const trigger = { kind: 'pull-request', commit: head, pull, isPrivileged };
    const revisions = await chooseRevisions(trigger, github, new History(github, undefined));
    return new TextDecoder().decode(await (await revisions.configSource()).read('config'));
  }
  expect([await config(false), await config(true)]).toEqual([
    'from the pull request',
    'at the tip',
  ]);
});
