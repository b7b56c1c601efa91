import type { BaselineRef } from '../policy/baselines.js';
import { defaultBranch, type Trigger } from './event.js';
import type { GitHub } from './github.js';
import type { History } from './history.js';
import { context } from './job-context.js';

/**
 * See `Project.startCommit`. A run for a commit may guard a release, so it answers for everything
 * since the baseline, except what the default branch has gained since another branch left it.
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
