/**
 * The changes that a pull request showed on the commit that got the label. That commit is compared
 * as it was then: under its own config, and with baselines that lack what the base has gained since.
 */
import { info } from '@actions/core';
import { ignoreInputError } from '../base/errors.js';
import type { Policy } from '../policy/policy.js';
import { type Commits, latestRelease } from '../source/git/revisions.js';
import { ChangeSet, urgentUnder } from './change-set.js';
import type { CheckContext } from './check-context.js';
import { compareUnder } from './comparison.js';
import { type History, shortSha } from './history.js';
import type { Revisions } from './revisions.js';

/** `hasApprovers` says that the base's config was applied too, where the commit edits it. */
export async function changesWhenLabelled(
  context: CheckContext,
  commit: string,
  hasApprovers: boolean,
): Promise<ChangeSet> {
  const { history, trigger, revisions, configs } = context;
  info(`Comparing commit ${shortSha(commit)}, on which the label was set.`);
  const fork = await history.mergeBase(revisions.oldCommit, commit);
  const [forkTree, tree] = [await history.tree(fork), await history.tree(commit)];
  const changes = new ChangeSet();

  const base = revisions.laterBase ?? revisions.oldCommit;
  const sides: Revisions = {
    configSource: revisions.configSource,
    oldCommit: fork,
    newCommit: commit,
    newTree: tree,
    laterBase: base === fork ? undefined : base,
    messages: async () => [],
    rewind: (commits) => rewound(commits, history, { fork, commit }),
    // A baseline at a URL has no history. What was added to it since is missing at the fork point
    // too, so it counts as inherited and does not block.
    startCommit: async () => fork,
  };

  async function addChangesUnder(policy: Policy): Promise<void> {
    const { report, settings } = await compareUnder(policy, { ...context, revisions: sides });
    changes.add(report, report.changes.filter(urgentUnder(settings)));
  }

  async function basePolicy(): Promise<Policy> {
    const then = await configs.policyAt(forkTree);
    // A branch that is older than the config was checked under it all the same.
    return then.files.length > 0 ? then : configs.policyAt(await history.tree(base));
  }

  if (trigger.isPrivileged || (await configs.editedFiles(forkTree, tree)).length === 0) {
    await addChangesUnder(await basePolicy());
    return changes;
  }
  await addChangesUnder(await configs.policyAt(tree, { mustBeValid: true }));
  if (hasApprovers) await basePolicy().then(addChangesUnder).catch(ignoreInputError);
  return changes;
}

/** Takes each baseline that has moved past the fork point back to what `commit` contains of it. */
function rewound(
  commits: Commits,
  history: History,
  { fork, commit }: { readonly fork: string; readonly commit: string },
): Commits {
  // A branch with a history of its own has no merge base.
  const isPastFork = async (other: string | undefined): Promise<boolean> =>
    other !== undefined &&
    other !== fork &&
    (await history.mergeBase(other, fork).catch(ignoreInputError)) === fork;
  return {
    ...commits,
    async resolve(name) {
      const found = await commits.resolve(name);
      return found && (await isPastFork(found)) ? history.mergeBase(found, commit) : found;
    },
    async tags(prefix, pattern) {
      const all = await commits.tags(prefix, pattern);
      const earlier = new Set(all);
      for (;;) {
        const latest = latestRelease([...earlier], pattern);
        if (latest === undefined) return all;
        if (!(await isPastFork(await commits.resolve(`refs/tags/${latest}`)))) return [latest];
        earlier.delete(latest);
      }
    },
  };
}
