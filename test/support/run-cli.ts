import { join } from 'node:path';
import { runNode } from './run-node.js';

export const CLI = join(process.env.API_COMPAT_DIST, 'cli.js');

/** Runs the built command. The options are those of `runNode`, and `env` adds to the test's own. */
export function runCli(args, { env = {}, ...options } = {}) {
  const { FORCE_COLOR, NO_COLOR, CI, TF_BUILD, TEAMCITY_VERSION, ...inherited } = process.env;
  return runNode(CLI, { args, env: { ...inherited, ...env }, ...options });
}
