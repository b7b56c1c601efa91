import type { BaselineRef } from '../policy/baselines.js';
import { defaultBranch, type Trigger } from './event.js';
import type { GitHub } from './github.js';
import type { History } from './history.js';
import { context } from './job-context.js';

/**
 * See `Project.startCommit`. Outside a pull request or merge queue, the run may be checking a
 * release, so every change since the baseline counts. The exception is a push to a branch whose
 * baseline is the default branch: it starts at their merge base.
 */
export async function startCommitOf(
  { name, commit }: BaselineRef,
  trigger: Trigger,
  oldCommit: string,
  github: GitHub,
  history: History,
): Promise<string | undefined> {
  if (trigger.kind !== 'commit') return oldCommit;
  if (!commit || context.eventName !== 'push' || context.ref?.startsWith('refs/tags/'))
    return undefined;
  const branch = name.replace(/^origin\/|:.*/g, '');
  if (branch !== (await defaultBranch(github))) return undefined;
  return history.mergeBase(commit, trigger.commit);
}
