import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';

export interface GitOptions {
  /** Never reach the network, as git does for objects that a partial clone lacks. */
  readonly offline?: boolean;
}

export type StartGit = (args: readonly string[]) => ChildProcessWithoutNullStreams;

/** Starts git commands in `directory` that leave the repository as it is. */
export function gitIn(directory: string, { offline }: GitOptions): StartGit {
  const env = {
    ...process.env,
    GIT_OPTIONAL_LOCKS: '0',
    GIT_NO_REPLACE_OBJECTS: '1',
    GIT_TERMINAL_PROMPT: '0',
    // Versions of git that do not know the first variable are stopped by the second.
    ...(offline && { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: '' }),
  };
  return (args) => spawn('git', args, { cwd: directory, env, windowsHide: true });
}

/** What a command prints, or undefined when it fails or git is not installed. */
export function outputOf(git: StartGit, args: readonly string[]): Promise<string | undefined> {
  return new Promise((resolve) => {
    const child = git(args);
    const chunks: Buffer[] = [];
    child.stdout.on('data', (chunk: Buffer) => chunks.push(chunk));
    child.stderr.resume();
    child.on('error', () => resolve(undefined));
    child.on('close', (status) => {
      resolve(status === 0 ? Buffer.concat(chunks).toString() : undefined);
    });
  });
}
