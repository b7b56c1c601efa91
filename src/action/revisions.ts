import { setTimeout } from 'node:timers/promises';
import { code } from '../base/text.js';
import type { Project } from '../plan/project.js';
import type { BaselineRef } from '../policy/baselines.js';
import type { Commits } from '../source/git/revisions.js';
import type { Tree } from '../source/git/tree.js';
import { defaultBranch, type PullRequest, type Trigger } from './event.js';
import { livePull, needed, unlessRefused } from './github.js';
import type { History } from './history.js';
import { context } from './job-context.js';

/** GitHub starts `pull_request_target` without waiting for the merge, which takes some seconds. */
const WAIT_SECONDS = [1, 2, 4, 8];

/** The two revisions to compare, chosen so that they differ only by the change under test. */
export interface Revisions {
  readonly oldCommit: string;
  readonly newCommit: string;
  readonly newTree: Tree;
  /** For a pull request: the branch that `oldCommit` is on. */
  readonly baseBranch?: string;
  /** The tip of a pull request's base branch, if it is known to be ahead of `oldCommit`. */
  readonly laterBase?: string;
  readonly startCommit?: Project['startCommit'];
  /** For a commit of the past: what was written about it, in place of the run's own messages. */
  readonly messages?: Commits['messages'];
  /** For a commit of the past: makes branches and tags resolve as they did for it. */
  readonly rewind?: (commits: Commits) => Commits;
  /** For the report, where these revisions show less than the user would assume. */
  readonly note?: string;
  /**
   * Where the config is read. Under a privileged event that is the base branch, not the pull
   * request.
   */
  configSource(): Promise<Tree>;
}

type ChosenCommits = Omit<Revisions, 'newTree' | 'configSource'>;
type TriggerOf<Kind> = Extract<Trigger, { kind: Kind }>;

export async function chooseRevisions(trigger: Trigger, history: History): Promise<Revisions> {
  const chosen: ChosenCommits =
    trigger.kind === 'pull-request'
      ? await commitsOfPull(trigger, history)
      : {
          oldCommit: await commitBefore(trigger, history),
          newCommit: trigger.commit,
          note: trigger.note,
        };
  const { oldCommit, newCommit, laterBase = oldCommit } = chosen;
  const commits: ChosenCommits = {
    ...chosen,
    baseBranch: trigger.kind === 'pull-request' ? trigger.pull.baseBranch : undefined,
    startCommit: (baseline) => startCommitOf(baseline, trigger, oldCommit, history),
  };
  if (trigger.isPrivileged) {
    const newTree = await history.tree(newCommit);
    return { ...commits, newTree, configSource: () => history.tree(laterBase) };
  }
  // After a change of base, the job's earlier steps have worked on the merge into the former one.
  const formerMerge =
    trigger.kind === 'pull-request' && trigger.isRetargeted ? trigger.testMerge : undefined;
  // GitHub lists the old commit's files while git looks for edits.
  const [newTree] = await Promise.all([
    history.workspace(newCommit, formerMerge),
    history.tree(oldCommit),
  ]);
  return { ...commits, newTree, configSource: async () => newTree };
}

/** The payload's `base.sha` is not used: it can be stale, and so blame other people's changes. */
async function commitsOfPull(
  { pull, testMerge, isRetargeted, isPrivileged, note }: TriggerOf<'pull-request'>,
  history: History,
): Promise<ChosenCommits> {
  const wantsHead = !isPrivileged && (await history.checkedOut()) === pull.head;
  if (testMerge && !wantsHead && !isRetargeted) {
    const merge = await trialMergeAt(testMerge, pull, history);
    if (merge) return { ...merge, note };
  }
  // Once the pull request is merged, the base branch's tip may hold the head itself.
  const [beforeMerge] = pull.mergedAs ? await history.parents(pull.mergedAs) : [];
  const tip = beforeMerge ?? (await history.tipOf(pull.baseBranch));
  const between = (oldCommit: string, newCommit: string): ChosenCommits => {
    return { oldCommit, newCommit, laterBase: tip === oldCommit ? undefined : tip, note };
  };
  const wantsMerge = !wantsHead && pull.isOpen;
  if (wantsMerge) {
    const merge =
      (testMerge && (await trialMergeAt(testMerge, pull, history, tip))) ||
      (await currentTrialMerge(pull, tip, history));
    if (merge) return between(merge.oldCommit, merge.newCommit);
  }
  const commits = between(await history.mergeBase(tip, pull.head), pull.head);
  if (!wantsMerge || !commits.laterBase) return commits;
  const unmerged =
    `GitHub has no test merge of this commit into ${code(pull.baseBranch)}, as with a conflict, ` +
    'so it was compared with the merge base. A break that only the merge has would not show.';
  return { ...commits, note: [note, unmerged].filter(Boolean).join(' ') };
}

async function commitBefore(
  trigger: TriggerOf<'commit' | 'merge-group'>,
  history: History,
): Promise<string> {
  if (trigger.kind === 'merge-group') return trigger.parent;
  const { commit, before } = trigger;
  if (before) return before;
  const fork = await history.mergeBase(
    await history.tipOf(await defaultBranch(history.github)),
    commit,
  );
  // On the default branch itself, the change is the last commit.
  const [parent = commit] = fork === commit ? await history.parents(commit) : [fork];
  return parent;
}

/**
 * See `Project.startCommit`. Outside a pull request or merge queue, the run may be checking a
 * release, so every change since the baseline counts. The exception is a push to a branch whose
 * baseline is the default branch: it starts at their merge base.
 */
async function startCommitOf(
  { name, commit }: BaselineRef,
  trigger: Trigger,
  oldCommit: string,
  history: History,
): Promise<string | undefined> {
  if (trigger.kind !== 'commit') return oldCommit;
  if (!commit || context.eventName !== 'push' || context.ref?.startsWith('refs/tags/'))
    return undefined;
  const branch = name.replace(/^origin\/|:.*/g, '');
  if (branch !== (await defaultBranch(history.github))) return undefined;
  return history.mergeBase(commit, trigger.commit);
}

/**
 * For a run whose event supplies no usable test merge. Undefined when the pull request has
 * conflicts, or GitHub has not merged this head in time.
 */
async function currentTrialMerge(
  pull: PullRequest,
  tip: string,
  history: History,
): Promise<ChosenCommits | undefined> {
  for (let tries = 0; ; tries++) {
    // Asking makes GitHub compute the merge. Null while it does so, undefined if we may not ask.
    const live = await needed('the pull request', 'pull-requests: read', () =>
      livePull(history.github, pull.number).catch(unlessRefused),
    );
    const mergeable =
      live && live.head.sha === pull.head && live.state === 'open' && live.mergeable;
    // A conflict leaves the last merge that succeeded in place.
    if (mergeable === false) return undefined;
    const commit = await history.refTarget(`pull/${pull.number}/merge`);
    const merge = commit === undefined ? undefined : await trialMergeAt(commit, pull, history, tip);
    const seconds = WAIT_SECONDS[tries];
    if (merge?.oldCommit === tip || mergeable !== null || seconds === undefined) return merge;
    await setTimeout(seconds * 1000);
  }
}

/**
 * Undefined unless `commit` merges the pull request's head. With `tip`, it must also be a merge
 * into that branch, recent enough to have the same merge base with the head.
 */
async function trialMergeAt(
  commit: string,
  { head }: PullRequest,
  history: History,
  tip?: string,
): Promise<ChosenCommits | undefined> {
  const [base, merged] = await history.parents(commit);
  if (!base || merged !== head) return undefined;
  const isCurrent =
    tip === undefined ||
    tip === base ||
    ((await history.mergeBase(tip, base)) === base &&
      (await history.mergeBase(base, head)) === (await history.mergeBase(tip, head)));
  return isCurrent ? { oldCommit: base, newCommit: commit } : undefined;
}
