import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { readFileSync, realpathSync, statSync } from 'node:fs';
import { delimiter, dirname, join, resolve, sep } from 'node:path';
import { InputError } from '../../base/errors.js';
import { repositoryOf } from '../disk/files.js';
import { absoluteSearchPath, findProgram } from '../disk/programs.js';

export interface GitOptions {
  /** Never reach the network, as git does for objects that a partial clone lacks. */
  readonly offline?: boolean;
  /** A clone that is read, with its submodules, even if it belongs to another user. */
  readonly trustedRoot?: string;
}

export type StartGit = (args: readonly string[]) => ChildProcessWithoutNullStreams;

/** Git failed, or could not be started. */
export class GitError extends InputError {
  constructor(
    cause: string,
    readonly isNotInstalled = false,
  ) {
    super(`git could not read the repository: ${cause.replace(/\s+/g, ' ').trim()}`);
  }
}

/** Starts git commands in `directory` that leave the repository as it is. */
export function gitIn(directory: string, { offline, trustedRoot }: GitOptions): StartGit {
  const env = {
    ...environmentFor(directory),
    // For what git starts in its turn, such as `git-lfs`.
    PATH: absoluteSearchPath().join(delimiter),
    GIT_OPTIONAL_LOCKS: '0',
    GIT_NO_REPLACE_OBJECTS: '1',
    GIT_TERMINAL_PROMPT: '0',
    // Versions of git that do not know the first variable are stopped by the second.
    ...(offline && { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: '' }),
  };
  const flags = trustedRoot === undefined ? [] : trustFlags(directory, trustedRoot);
  const program = findProgram('git', directory);
  return (args) => {
    if (!program) throw new GitError('it is not installed', true);
    return spawn(program, [...flags, ...args], { cwd: directory, env, windowsHide: true });
  };
}

/**
 * `directory` is the root of a clone or submodule. Git before 2.38 ignores `safe.directory` on the
 * command line, but does not check the owner of a repository that `--git-dir` names.
 */
function trustFlags(directory: string, trustedRoot: string): string[] {
  const real = realpathSync(directory);
  if (!join(real, sep).startsWith(join(realpathSync(trustedRoot), sep))) return [];
  return ['-c', `safe.directory=${real.replaceAll(sep, '/')}`, `--git-dir=${join(real, '.git')}`];
}

/** What a command prints. Throws a GitError when it fails. */
export function outputOf(git: StartGit, args: readonly string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = git(args);
    const chunks: Buffer[] = [];
    let stderr = '';
    child.stdout.on('data', (chunk: Buffer) => chunks.push(chunk));
    child.stderr.on('data', (chunk: Buffer) => {
      stderr += chunk.toString();
    });
    child.on('error', ({ message }) => reject(new GitError(message)));
    child.on('close', (status, signal) => {
      if (status === 0) return resolve(Buffer.concat(chunks).toString());
      const cause = stderr.trim();
      reject(new GitError(cause || `git ${args[0]} ended with ${signal ?? `status ${status}`}`));
    });
  });
}

const LOCATION =
  /^GIT_(?:DIR|COMMON_DIR|(?:IMPLICIT_)?WORK_TREE|PREFIX|OBJECT_DIRECTORY|(?:INDEX|GRAFT|SHALLOW)_FILE)$/i;

/** Git tells a hook where its repository is. In any other folder, those variables mislead. */
export function withoutGitLocation(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(env).filter(([name]) => !LOCATION.test(name)));
}

/** The variables with which git finds the repository that `directory` lies in. */
function environmentFor(directory: string): NodeJS.ProcessEnv {
  const root = repositoryOf(resolve(directory));
  // Without a `.git`, only the variables can name a repository.
  if (root === undefined) return process.env;
  const env = withoutGitLocation(process.env);
  const named = process.env.GIT_INDEX_FILE;
  // `git commit -a` and `git commit FILE` stage into an index of their own.
  const index = named && resolve(repositoryOf(process.cwd()) ?? root, named);
  return index && isIndexOf(root, index) ? { ...env, GIT_INDEX_FILE: index } : env;
}

function isIndexOf(root: string, index: string): boolean {
  try {
    const dotGit = join(root, '.git');
    const folder = statSync(dotGit).isFile()
      ? resolve(root, readFileSync(dotGit, 'utf8').replace('gitdir:', '').trim())
      : dotGit;
    return realpathSync.native(folder) === realpathSync.native(dirname(index));
  } catch {
    return false;
  }
}
