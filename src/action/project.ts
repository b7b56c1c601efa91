/** The repository as the Action sees it: in the clone where it can, and else on GitHub. */
import { warning } from '@actions/core';
import { InputError, ignoreInputError } from '../base/errors.js';
import { keptIn } from '../base/once.js';
import { code } from '../base/text.js';
import type { BaselineFile, Project } from '../plan/project.js';
import { type Commits, tagIn } from '../source/git/revisions.js';
import type { Network } from '../source/http/download.js';
import { networkOf } from '../source/http/hosts.js';
import { approversOf } from './approvers.js';
import type { CheckContext } from './check-context.js';
import { readConfig } from './config.js';
import { messagesOfRun } from './contributions.js';
import { shortSha } from './history.js';
import { type CheckSettings, repositoryPath, workspacePath } from './inputs.js';
import { context } from './job-context.js';
import { isWithheld, spellingsOf } from './token.js';
import { requireDescription } from './untracked.js';

export class GenerateRefusedError extends InputError {}

export async function projectOf(settings: CheckSettings, check: CheckContext): Promise<Project> {
  const { history, trigger, revisions: sides } = check;
  const { oldCommit, newCommit, newTree } = sides;
  const current = commitsOf(check);
  const commits = sides.rewind?.(current) ?? current;
  return {
    newTree,
    commits,
    network: await networkFor(settings, check),
    baseName: async () => sides.baseBranch ?? shortSha(oldCommit),
    commitUnderTest: newCommit,
    hidesUntrackedFiles: true,
    hasApprovers: async () => (await approversOf(check)) !== undefined,
    startCommit: sides.startCommit,
    // Tries a file in the old commit, then a revision, then a file in the new commit. So a pull
    // request can neither edit its own baseline nor shadow a tag.
    async baselineFile(name): Promise<BaselineFile | undefined> {
      const entry = repositoryPath(name);
      const oldTree = await history.tree(oldCommit);
      if (await oldTree.read(entry)) {
        const committed = (await history.tree(newCommit)).files.get(entry);
        if (newTree.files.get(entry)?.id !== committed?.id) warnOfUnusedBaseline(entry, oldCommit);
        return { spec: { source: oldTree, entry }, commit: oldCommit };
      }
      if ((await commits.resolve(name)) || !(await newTree.read(entry))) return undefined;
      await requireDescription(newTree, entry);
      const commit = newTree.files.has(entry) ? newCommit : undefined;
      return { spec: { source: newTree, entry }, commit };
    },
    async commandEnvironment() {
      if (trigger.isPrivileged) {
        throw new GenerateRefusedError(
          `"generate" is refused under ${context.eventName}, where it would run a pull request's code with the repository's secrets; use the pull_request event`,
        );
      }
      const variables = Object.entries(process.env).filter(
        ([name, value = '']) => !isWithheld(name, value),
      );
      const isCheckedOut = (await history.checkedOut()) === newCommit;
      const root = workspacePath();
      return { root, isCheckedOut, env: Object.fromEntries(variables), trustedRoot: root };
    },
  };
}

function warnOfUnusedBaseline(entry: string, commit: string): void {
  warning(
    `The baseline ${code(entry)} is read from commit ${shortSha(commit)}, not as an earlier step wrote it. To use that version, write it to a path that git does not track.`,
  );
}

function commitsOf(check: CheckContext): Commits {
  const { history, revisions } = check;
  const { oldCommit, newCommit } = revisions;
  const resolved = new Map<string, Promise<string | undefined>>();
  return {
    resolve(name) {
      const onGitHub = name.replace(/^origin\//, '').replace(/^HEAD\b/, newCommit);
      return keptIn(resolved, name, () => history.resolve(onGitHub));
    },
    tags: (prefix) => history.tags(prefix),
    async tagged() {
      const tag = tagIn(context.ref);
      return tag ? { commit: newCommit, tags: [tag] } : undefined;
    },
    mergeBase: async (commit) => (commit ? history.mergeBase(commit, newCommit) : oldCommit),
    messages: revisions.messages ?? ((base) => messagesOfRun(check, base)),
    tree: (commit) => history.tree(commit),
  };
}

/** Which credentials the Action sends to the servers that baselines come from. */
async function networkFor(
  { policy, config, allowedHosts, headers, base }: CheckSettings,
  { history, trigger }: CheckContext,
): Promise<Network> {
  // A privileged job has secrets, and any other base branch may be unreviewed.
  const trusted = trigger.isPrivileged
    ? await readConfig(await history.defaultTree(), config, true).catch(ignoreInputError)
    : policy;
  return networkOf({ allowedHosts, hosts: trusted?.hosts, headers, named: base, refusalOf });
}

function refusalOf(name: string, value: string): string | undefined {
  // When the input `token` is an App's, this is how a workflow usually passes on the job's own.
  const ofJob = spellingsOf(process.env.GITHUB_TOKEN ?? '');
  return isWithheld(name, value) || ofJob.some((secret) => value.includes(secret))
    ? 'it holds a token or an input of this job. Use a secret of its own, or the inputs "base" and "headers"'
    : undefined;
}
