/**
 * Runs the built CLI or Action. Starting Node and compiling the bundle cost more than most runs, so
 * by default a process (bundle-host.cjs) takes one run after another.
 */
import { execFile, fork } from 'node:child_process';
import { join, resolve } from 'node:path';

const END_OF_RUN = `end of run ${crypto.randomUUID()} `;
const TIMEOUT_MS = 100_000;
const idleHosts = [];

/** The Node that runs the bundle. */
export const NODE = process.env.API_COMPAT_NODE ?? process.execPath;

/**
 * Resolves to `{ status, stdout, stderr }`. The run gets a new process if it asks for one, needs
 * standard input or Node's options, or if `API_COMPAT_NODE` names the Node to run it with.
 */
export function runBundle(script, options) {
  const { args = [], cwd = '.', env, input, nodeFlags, newProcess } = options;
  const job = { script, args, cwd: resolve(cwd), env };
  return newProcess || input || nodeFlags || env.NODE_OPTIONS || process.env.API_COMPAT_NODE
    ? inNewProcess(job, nodeFlags, input)
    : inHost(job);
}

function inNewProcess({ script, args, cwd, env }, nodeFlags = [], input = '') {
  return new Promise((done) => {
    const child = execFile(
      NODE,
      [...nodeFlags, script, ...args],
      { cwd, env, maxBuffer: 1 << 28, timeout: TIMEOUT_MS },
      (error, stdout, stderr) =>
        done({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
    child.stdin.on('error', () => {}).end(input);
  });
}

async function inHost(job) {
  const host = idleHosts.pop() ?? startHost();
  const timer = setTimeout(() => host.process.kill(), TIMEOUT_MS);
  host.process.send(job);
  const [[stdout, status], [stderr]] = await Promise.all(
    [host.process.stdout, host.process.stderr].map(outputOfRun),
  );
  clearTimeout(timer);
  if (status === undefined) return { status: await host.exited, stdout, stderr };
  idleHosts.push(host);
  return { status: Number(status), stdout, stderr };
}

function startHost() {
  const child = fork(join(import.meta.dirname, 'bundle-host.cjs'), [END_OF_RUN], {
    // For `importModuleDynamically`.
    execArgv: ['--experimental-vm-modules'],
    silent: true,
  });
  child.stdin.end();
  const exited = new Promise((done) => child.on('exit', (code, signal) => done(code ?? signal)));
  return { process: child, exited };
}

/** What a run printed, and the status that follows it unless the host has ended. */
async function outputOfRun(stream) {
  let text = '';
  for await (const chunk of stream.setEncoding('utf8').iterator({ destroyOnReturn: false })) {
    text += chunk;
    if (text.endsWith('\n') && text.includes(END_OF_RUN)) break;
  }
  return text.split(END_OF_RUN);
}
