/** Starts the built Action as GitHub's runner would, and gathers what it leaves behind. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { GIT_ENV } from './git.js';
import { runNode } from './run-node.js';

/** The environment of a job. Creates the files that it names. */
export function jobEnvironment({ hub, folder, workspace, event, inputs, env }) {
  const [eventFile, outputFile, summaryFile, temp] = [
    'event.json',
    'output',
    'summary',
    'temp',
  ].map((name) => join(folder, name));
  mkdirSync(temp, { recursive: true });
  writeFileSync(eventFile, JSON.stringify(event.payload));
  writeFileSync(outputFile, '');
  writeFileSync(summaryFile, '');
  return {
    PATH: process.env.PATH,
    NODE_COMPILE_CACHE: process.env.NODE_COMPILE_CACHE,
    ...GIT_ENV,
    GITHUB_ACTIONS: 'true',
    GITHUB_SERVER_URL: hub.url,
    GITHUB_API_URL: hub.url + hub.prefix,
    GITHUB_GRAPHQL_URL: hub.url + hub.graphqlPath,
    GITHUB_REPOSITORY: 'acme/depot',
    GITHUB_WORKSPACE: workspace,
    GITHUB_EVENT_NAME: event.name,
    GITHUB_EVENT_PATH: eventFile,
    GITHUB_SHA: event.sha,
    GITHUB_RUN_ID: String(hub.nextId++),
    GITHUB_OUTPUT: outputFile,
    GITHUB_STEP_SUMMARY: summaryFile,
    RUNNER_TEMP: temp,
    ...Object.fromEntries(
      Object.entries(inputs).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value]),
    ),
    ...env,
  };
}

export function outputsOf(env) {
  const assignments = readFileSync(env.GITHUB_OUTPUT, 'utf8').matchAll(
    /^(.+?)<<(\S+)\r?\n(.*?)\r?\n\2$/gms,
  );
  return Object.fromEntries([...assignments].map(([, name, , value]) => [name, value]));
}

export async function runAction({ dist = process.env.API_COMPAT_DIST, ...job }) {
  const { workspace } = job;
  const env = jobEnvironment(job);
  const script = join(dist, 'action.js');
  const { status, stdout, stderr } = await runNode(script, { cwd: workspace, env });
  const outputs = outputsOf(env);
  const commands = (name) => stdout.match(new RegExp(`^::${name}\\b.*`, 'gm')) ?? [];
  const reportFile = outputs['report-json'];
  return {
    status,
    stderr,
    log: stdout,
    outputs,
    workspace,
    summary: readFileSync(env.GITHUB_STEP_SUMMARY, 'utf8'),
    errors: commands('error'),
    warnings: commands('warning'),
    report: reportFile && JSON.parse(readFileSync(reportFile, 'utf8')),
  };
}
