import { execFile } from 'node:child_process';

/** The Node that runs the built CLI and Action. */
export const NODE = process.env.API_COMPAT_NODE ?? process.execPath;

/** Runs a script in a new process. Resolves to `{ status, stdout, stderr }`, also if it fails. */
export function runNode(script, { args = [], cwd = '.', env, input = '', nodeFlags = [] }) {
  return new Promise((done) => {
    const child = execFile(
      NODE,
      [...nodeFlags, script, ...args],
      { cwd, env, maxBuffer: 1 << 28, timeout: 100_000 },
      (error, stdout, stderr) =>
        done({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
    child.stdin.on('error', () => {}).end(input);
  });
}
