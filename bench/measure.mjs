import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, mkdirSync, mkdtempSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

// Node cannot ask for the peak memory of a child, and oasdiff is not a Node program.
const TIME = '/usr/bin/time';
const PEAK =
  process.platform === 'linux'
    ? { flags: ['-f', 'peak %M'], pattern: /^peak (\d+)$/m, unit: 1024 }
    : { flags: ['-l'], pattern: /(\d+) +maximum resident set size/, unit: 1 };

// Node reads extra certificates at start. That would slow the floor, and so improve every ratio.
const ENVIRONMENT = {
  ...process.env,
  NODE_EXTRA_CA_CERTS: undefined,
  NODE_OPTIONS: undefined,
  NODE_COMPILE_CACHE: undefined,
};

async function runOnce(job, output, limit) {
  const { command, cwd, usesCompileCache, findings } = job;
  // A job with an `environment` inherits nothing, so no setting of this machine can send it elsewhere.
  const env = job.environment?.() ?? { ...ENVIRONMENT, ...job.env };
  // Compile caches live in the temporary folder. An empty one makes each run cold, as on fresh CI.
  const cache = usesCompileCache && { TMPDIR: mkdtempSync(`${output}.cache-`) };
  const files = ['out', 'err'].map((stream) => openSync(`${output}.${stream}`, 'w'));
  const start = performance.now();
  // A process group of its own, so that a timeout also kills the child of `time`.
  const options = {
    stdio: ['ignore', ...files],
    detached: true,
    cwd,
    env: { ...env, ...cache },
  };
  const child = spawn(TIME, [...PEAK.flags, ...command], options);
  const end = () => process.kill(-child.pid, 'SIGKILL');
  const timer = setTimeout(end, limit * 1000);
  process.on('exit', end);
  const [status] = await once(child, 'exit');
  const seconds = (performance.now() - start) / 1000;
  clearTimeout(timer);
  process.off('exit', end);
  for (const file of files) closeSync(file);
  if (status === null) return { failure: `no answer in ${limit} s` };

  const errors = readFileSync(`${output}.err`, 'utf8');
  const text = readFileSync(`${output}.out`, 'utf8');
  // Tools exit with 1 or 2 over what they find, so a run counts as failed when it prints nothing.
  if (status !== 0 && text.trim() === '') {
    console.error(errors.split('\n').slice(0, 8).join('\n').slice(0, 600));
    return { failure: `fails with status ${status}` };
  }
  const bytes = Number(PEAK.pattern.exec(errors)?.[1]) * PEAK.unit;
  return { seconds, bytes, findings: findings?.(text, env) };
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

function summarize(samples) {
  const last = samples.at(-1);
  if (last.failure) return last;
  const times = samples.map(({ seconds }) => seconds);
  return {
    seconds: median(times),
    fastest: Math.min(...times),
    slowest: Math.max(...times),
    bytes: median(samples.map(({ bytes }) => bytes)),
    findings: last.findings,
  };
}

/** Interleaves the jobs, so that a change in the machine's load affects them all equally. */
export async function measure(subject, jobs, { runs, limit, scratch }) {
  if (!existsSync(TIME)) throw new Error(`${TIME} is needed to measure peak memory.`);
  const folder = join(scratch, 'output', subject);
  mkdirSync(folder, { recursive: true });
  const samples = jobs.map(() => []);
  for (let round = 1; round <= runs; round++) {
    console.error(`${subject}: run ${round} of ${runs}`);
    for (const [index, job] of jobs.entries()) {
      if (samples[index].at(-1)?.failure) continue;
      const output = join(folder, job.name.replace(/[^\w.-]+/g, '_'));
      samples[index].push(await runOnce(job, output, limit));
    }
  }
  return jobs.map((job, index) => ({ ...job, ...summarize(samples[index]) }));
}
