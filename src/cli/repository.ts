/** The repository on this machine, for the commands that read git. */
import { relative, resolve, sep } from 'node:path';
import { InputError } from '../base/errors.js';
import { oncePer } from '../base/once.js';
import type { Project } from '../plan/project.js';
import { directorySource, fileSpec, isFile } from '../source/disk/files.js';
import { parseBaseline } from '../source/git/baseline.js';
import { LocalCommits } from '../source/git/commits.js';
import { GitError } from '../source/git/process.js';
import { Repository } from '../source/git/repository.js';
import { NO_COMMIT, resolveRevision, specAt, tagIn } from '../source/git/revisions.js';
import type { Tree } from '../source/git/tree.js';
import { workingTree } from '../source/git/working-tree.js';
import type { Network } from '../source/http/download.js';
import type { Spec } from '../source/source.js';

/** Turns a path relative to the working directory into one relative to `root`, with `/`. */
export function pathFrom(root: string, path: string): string {
  return relative(root, resolve(path)).replaceAll(sep, '/') || '.';
}

/** As in git, the path of `REV:path` starts at the root unless it starts with `./` or `../`. */
export function withPathFromRoot(text: string, root: string): string {
  const baseline = parseBaseline(text);
  const path = baseline.kind === 'git' ? baseline.path : undefined;
  if (path === undefined || !/^\.\.?[\\/]/.test(path)) return text;
  return text.slice(0, -path.length) + pathFrom(root, path);
}

/** The spec that `REV:path` names. Undefined outside a repository, where it can only be a file's name. */
export async function specInGit(operand: string): Promise<Spec | undefined> {
  const repository = await Repository.open(process.cwd());
  if (!repository) return undefined;
  const baseline = parseBaseline(withPathFromRoot(operand, repository.root));
  if (baseline.kind !== 'git' || baseline.path === undefined) return undefined;
  const commits = new LocalCommits(repository);
  const revision = await resolveRevision(baseline.revision, commits);
  return (await specAt(revision, baseline.path, commits)).spec;
}

/** Without a repository, the working directory is the root, and baselines outside git still work. */
export async function localProject(
  opened: Repository | GitError | undefined,
  network: Network,
  target?: string,
): Promise<Project> {
  const repository = opened instanceof GitError ? undefined : opened;
  const root = repository?.root ?? process.cwd();
  const onDisk: Pick<Project, 'network' | 'baselineFile' | 'commandEnvironment'> = {
    network,
    baselineFile: async (name) => (isFile(name) ? { spec: fileSpec(name) } : undefined),
    commandEnvironment: async () => ({ root, isCheckedOut: true, env: process.env }),
  };
  if (!repository) {
    if (target !== undefined) throw opened ?? new InputError('--target needs a git repository');
    const refuse = async (): Promise<never> => {
      throw (
        opened ??
        new InputError(
          'this is not a git repository, so two specs are needed: api-compat <old> <new>, or --base with a file or a URL. See api-compat --help.',
        )
      );
    };
    const newTree = {
      ...directorySource(root),
      files: new Map(),
      isTracked: async () => false,
      blob: refuse,
    };
    const commits = {
      resolve: refuse,
      tags: refuse,
      mergeBase: refuse,
      messages: refuse,
      tree: refuse,
    };
    return { ...onDisk, newTree, commits, baseName: refuse };
  }
  const start =
    target &&
    (await resolveRevision({ kind: 'merge-base', branch: target }, new LocalCommits(repository)))
      .commit;
  const commits = new LocalCommits(repository, {
    target,
    isHeadUnderTest: isInCi(),
    tag: tagOfJob(),
  });
  // Now, because a `generate` command may edit the working tree.
  await commits.tagged();
  return {
    ...onDisk,
    newTree: await localTree(repository),
    commits,
    head: await repository.head(),
    commitUnderTest: isInCi() ? await repository.head() : undefined,
    baseName: async () => (await commits.defaultBase()).name,
    // Without `--target` this may be checking a release, where all changes since the baseline
    // count.
    startCommit: async ({ name }) =>
      start ?? commits.forkFromDefaultBranch(name.replace(/:.*/, '')),
  };
}

/**
 * With a past commit as the change under test, or else the working tree. Every difference from the
 * baseline counts, even one that an earlier change made.
 */
export async function projectAt(project: Project, commit: string | undefined): Promise<Project> {
  const whole = { ...project, startCommit: undefined, baselineFile: async () => undefined };
  if (commit === undefined) return whole;
  return { ...whole, newTree: await project.commits.tree(commit), head: commit, isPast: true };
}

/** The working tree. */
export const localTree = oncePer(async (repository: Repository): Promise<Tree> => {
  const commits = new LocalCommits(repository);
  const head = await commits.tree((await commits.resolve('HEAD')) ?? NO_COMMIT);
  return workingTree(repository, head.files);
});

/** Most CI servers set `CI`. Azure Pipelines and TeamCity set the others. */
function isInCi(): boolean {
  const { CI, TF_BUILD, TEAMCITY_VERSION } = process.env;
  return CI ? !/^(?:false|0)$/i.test(CI) : !!(TF_BUILD || TEAMCITY_VERSION);
}

/** As GitHub, GitLab, CircleCI, Bitbucket, Buildkite, Jenkins and Azure Pipelines name it. */
function tagOfJob(): string | undefined {
  const { env } = process;
  const ref = env.GITHUB_REF ?? env.BUILD_SOURCEBRANCH ?? '';
  const tag = env.CI_COMMIT_TAG || env.CIRCLE_TAG || env.BITBUCKET_TAG || env.BUILDKITE_TAG;
  return tag || env.TAG_NAME || tagIn(ref);
}
