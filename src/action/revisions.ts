import type { Tree } from '../source/git/tree.js';
import type { Source } from '../source/source.js';
import { defaultBranch, type Trigger } from './event.js';
import type { GitHub } from './github.js';
import type { History } from './history.js';

/** The two revisions to compare, chosen so that they differ only by the change under test. */
export interface Revisions {
  readonly oldCommit: string;
  readonly newCommit: string;
  readonly newTree: Tree;
  /**
   * Where the config is read. Under a privileged event that is the base branch, not the pull
   * request.
   */
  configSource(): Promise<Source>;
}

export async function chooseRevisions(
  trigger: Trigger,
  github: GitHub,
  history: History,
): Promise<Revisions> {
  if (trigger.kind === 'pull-request' && trigger.isPrivileged) {
    const { head, baseBranch } = trigger.pull;
    const tip = await history.tipOf(baseBranch);
    return {
      oldCommit: await history.mergeBase(tip, head),
      newCommit: head,
      newTree: await history.tree(head),
      configSource: () => history.tree(tip),
    };
  }
  const [oldCommit, newCommit] = await commitsOf(trigger, github, history);
  const newTree = await history.workspace(newCommit);
  return { oldCommit, newCommit, newTree, configSource: async () => newTree };
}

async function commitsOf(
  trigger: Trigger,
  github: GitHub,
  history: History,
): Promise<[string, string]> {
  const { commit } = trigger;
  switch (trigger.kind) {
    case 'pull-request': {
      // The payload's `base.sha` can be stale, which would blame this change for other people's.
      const { testMerge, pull } = trigger;
      if (testMerge && (await history.checkedOut()) !== commit) {
        const [base, merged] = await history.parents(testMerge);
        if (base && merged === commit) return [base, testMerge];
      }
      return [await history.mergeBase(await history.tipOf(pull.baseBranch), commit), commit];
    }
    case 'merge-group':
      return [trigger.parent, commit];
    case 'commit': {
      if (trigger.before) return [trigger.before, commit];
      const fork = await history.mergeBase(
        await history.tipOf(await defaultBranch(github)),
        commit,
      );
      // On the default branch itself, the change is the last commit.
      const [parent = commit] = fork === commit ? await history.parents(commit) : [fork];
      return [parent, commit];
    }
  }
}
