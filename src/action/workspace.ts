/** What the job's workspace holds: a clone, files that git cannot describe, or nothing. */
import { existsSync, readdirSync } from 'node:fs';
import { warning } from '@actions/core';
import { withoutCommands } from '../report/escape.js';
import { GitError } from '../source/git/process.js';
import { Repository } from '../source/git/repository.js';
import type { Trigger } from './event.js';
import { workspacePath } from './inputs.js';
import { context } from './job-context.js';

/** Files in the workspace, with no clone to say which commit they are of. */
export interface PlainCheckout {
  readonly root: string;
  /** What a workflow may have checked out, starting with the default. */
  readonly commits: readonly [string, ...string[]];
}

export async function openWorkspace(
  trigger: Trigger,
): Promise<{ clone?: Repository; plain?: PlainCheckout }> {
  const root = workspacePath();
  const clone = await openClone(root, trigger);
  if (trigger.isPrivileged || (await clone?.head())) return { clone };
  const hasFiles = existsSync(root) && readdirSync(root).length > 0;
  return { clone, plain: hasFiles ? { root, commits: [context.sha, trigger.commit] } : undefined };
}

/** In a `container:` job the clone belongs to the runner's user, and git would refuse it. */
async function openClone(root: string, trigger: Trigger): Promise<Repository | undefined> {
  try {
    return await Repository.at(root, { offline: true, trustedRoot: root });
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    if (error.isNotInstalled) return undefined;
    if (!trigger.isPrivileged) throw error;
    // A privileged job reads only commits, and GitHub has those too.
    warning(withoutCommands(`The clone is not used, because ${error.message}`));
    return undefined;
  }
}
