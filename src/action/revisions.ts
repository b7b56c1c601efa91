import { code } from '../base/text.js';
import type { Project } from '../plan/project.js';
import type { Tree } from '../source/git/tree.js';
import { defaultBranch, type Trigger } from './event.js';
import type { GitHub } from './github.js';
import type { History } from './history.js';
import { startCommitOf } from './start-commit.js';
import { currentTrialMerge, trialMergeAt } from './trial-merge.js';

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

export async function chooseRevisions(
  trigger: Trigger,
  github: GitHub,
  history: History,
): Promise<Revisions> {
  const chosen = await commitsOf(trigger, github, history);
  const { oldCommit, newCommit, laterBase = oldCommit } = chosen;
  const commits: ChosenCommits = {
    ...chosen,
    baseBranch: trigger.kind === 'pull-request' ? trigger.pull.baseBranch : undefined,
    startCommit: (baseline) => startCommitOf(baseline, trigger, oldCommit, github, history),
  };
  if (trigger.isPrivileged) {
    const newTree = await history.tree(newCommit);
    return { ...commits, newTree, configSource: () => history.tree(laterBase) };
  }
  // After a change of base, the job's earlier steps have worked on the merge into the former one.
  const formerMerge =
    trigger.kind === 'pull-request' && trigger.isRetargeted ? trigger.testMerge : undefined;
  const newTree = await history.workspace(newCommit, formerMerge);
  return { ...commits, newTree, configSource: async () => newTree };
}

async function commitsOf(
  trigger: Trigger,
  github: GitHub,
  history: History,
): Promise<ChosenCommits> {
  if (trigger.kind === 'pull-request') return commitsOfPull(trigger, github, history);
  const oldCommit =
    trigger.kind === 'merge-group' ? trigger.parent : await commitBefore(trigger, github, history);
  return { oldCommit, newCommit: trigger.commit, note: trigger.note };
}

/** The payload's `base.sha` is not used: it can be stale, and so blame other people's changes. */
async function commitsOfPull(
  { pull, testMerge, isRetargeted, isPrivileged, note }: TriggerOf<'pull-request'>,
  github: GitHub,
  history: History,
): Promise<ChosenCommits> {
  const wantsHead = !isPrivileged && (await history.checkedOut()) === pull.head;
  if (testMerge && !wantsHead && !isRetargeted) {
    const merge = await trialMergeAt(testMerge, pull, history);
    if (merge) return { oldCommit: merge.base, newCommit: merge.commit, note };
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
      (await currentTrialMerge(pull, tip, github, history));
    if (merge) return between(merge.base, merge.commit);
  }
  const commits = between(await history.mergeBase(tip, pull.head), pull.head);
  if (!wantsMerge || !commits.laterBase) return commits;
  const unmerged =
    `GitHub has no trial merge of this commit into ${code(pull.baseBranch)}, as with a conflict, ` +
    'so it was compared with the merge base. A break that only the merge has would not show.';
  return { ...commits, note: [note, unmerged].filter(Boolean).join(' ') };
}

async function commitBefore(
  { commit, before }: TriggerOf<'commit'>,
  github: GitHub,
  history: History,
): Promise<string> {
  if (before) return before;
  const fork = await history.mergeBase(await history.tipOf(await defaultBranch(github)), commit);
  // On the default branch itself, the change is the last commit.
  const [parent = commit] = fork === commit ? await history.parents(commit) : [fork];
  return parent;
}
