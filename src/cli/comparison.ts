/** A comparison that a command line asks for, ready to run. */

import { findConfigs, localPolicy } from '../pipeline/local-policy.js';
import { runRefusingIdle } from '../pipeline/options.js';
import type { ApiInput, RunOptions } from '../pipeline/run.js';
import type { Policy } from '../policy/policy.js';
import type { Report } from '../report/report.js';
import type { Network } from '../source/http/download.js';
import { networkOf } from '../source/http/hosts.js';
import type { Arguments } from './arguments.js';
import { progressLine } from './progress.js';

export interface PlannedRun {
  readonly apis: readonly ApiInput[];
  /** `check` changes the working directory, so the path of `output` is absolute here. */
  readonly args: Arguments;
  readonly policy: Policy;
  readonly options: RunOptions;
}

/** The inputs can be read only until `use` has finished. */
export type WithPlannedRun = <T>(
  args: Arguments,
  use: (planned: PlannedRun) => Promise<T>,
) => Promise<T>;

/** `named` holds the specs or baselines on the command line. `--header` goes to the URL among them. */
export function networkFor(args: Arguments, { hosts }: Policy, named: readonly string[]): Network {
  return networkOf({ allowedHosts: args.allowedHosts, headers: args.headers, hosts, named });
}

export function policyOf({ config }: Arguments): Promise<Policy> {
  return localPolicy(config === undefined ? findConfigs() : [config]);
}

export function reportOf(
  { apis, args, policy, options }: PlannedRun,
  more: RunOptions = {},
): Promise<Report> {
  const { model, preset, compatibility, date, validate } = args;
  const progress = args.silent ? undefined : progressLine(process.stderr);
  const flags = { model, preset, compatibility, date, validate, onProgress: progress?.show };
  const all = { ...flags, ...options, ...more, policy };
  return runRefusingIdle(apis, all, args, (name) => `--${name}`).finally(progress?.clear);
}
