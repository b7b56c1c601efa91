/** The repository as the Action sees it: in the clone where it can, and else on GitHub. */
import { warning } from '@actions/core';
import { InputError } from '../base/errors.js';
import { code } from '../base/text.js';
import type { BaselineFile, Project } from '../plan/project.js';
import type { Commits } from '../source/git/revisions.js';
import type { Network } from '../source/http/download.js';
import { type History, shortSha } from './history.js';
import { repositoryPath, workspacePath } from './inputs.js';
import { context } from './job-context.js';
import type { Revisions } from './revisions.js';
import { isWithheld } from './token.js';
import { requireDescription } from './untracked.js';

export type ComparedRevisions = Omit<Revisions, 'configSource'> & {
  /** For a commit of the past: makes branches and tags resolve as they did for it. */
  readonly rewind?: (commits: Commits) => Commits;
};

export class GenerateRefusedError extends InputError {}

export function projectOf(
  sides: ComparedRevisions,
  history: History,
  { network, isPrivileged }: { readonly network: Network; readonly isPrivileged: boolean },
): Project {
  const { oldCommit, newCommit, newTree } = sides;
  const current = commitsOf(sides, history);
  const commits = sides.rewind?.(current) ?? current;
  return {
    newTree,
    commits,
    network,
    baseName: async () => sides.baseBranch ?? shortSha(oldCommit),
    hidesUntrackedFiles: true,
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
      if (isPrivileged) {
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

function commitsOf({ oldCommit, newCommit }: ComparedRevisions, history: History): Commits {
  const resolved = new Map<string, Promise<string | undefined>>();
  return {
    resolve(name) {
      const onGitHub = name.replace(/^origin\//, '').replace(/^HEAD\b/, newCommit);
      resolved.set(name, resolved.get(name) ?? history.resolve(onGitHub));
      return resolved.get(name) as Promise<string | undefined>;
    },
    // A run for a new tag compares it with the release before it, not with itself.
    tags: async (prefix) =>
      (await history.tags(prefix)).filter((name) => `refs/tags/${name}` !== context.ref),
    mergeBase: async (commit) => (commit ? history.mergeBase(commit, newCommit) : oldCommit),
    tree: (commit) => history.tree(commit),
  };
}
