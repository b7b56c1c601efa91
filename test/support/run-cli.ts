import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { WITH_COMPILE_CACHE } from './action-runner.js';

export const CLI = join(process.env.API_COMPAT_DIST, 'cli.js');

/** Runs the built command as a process. */
export function runCli(args, { cwd = undefined, input = '', env = {}, nodeFlags = [] } = {}) {
  const { FORCE_COLOR, NO_COLOR, ...inherited } = process.env;
  return new Promise((resolve) => {
    const options = { cwd, env: { ...inherited, ...env }, maxBuffer: 1 << 28, timeout: 60_000 };
    const child = execFile(
      process.execPath,
      [...WITH_COMPILE_CACHE, ...nodeFlags, CLI, ...args],
      options,
      (error, stdout, stderr) =>
        resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
    child.stdin.on('error', () => {}).end(input);
  });
}
