import { join } from 'node:path';
import { runBundle } from './run-bundle.js';

export const CLI = join(process.env.API_COMPAT_DIST, 'cli.js');

/** Runs the built command. The options are those of `runBundle`, and `env` adds to the test's own. */
export function runCli(args, { env = {}, ...options } = {}) {
  const { FORCE_COLOR, NO_COLOR, CI, TF_BUILD, TEAMCITY_VERSION, ...inherited } = process.env;
  return runBundle(CLI, { args, env: { ...inherited, ...env }, ...options });
}
