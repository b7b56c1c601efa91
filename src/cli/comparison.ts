/** A comparison that a command line asks for, ready to run. */

import { posix } from 'node:path';
import { isInFolder } from '../base/paths.js';
import { listOf } from '../base/prose.js';
import { code } from '../base/text.js';
import { findConfigs, localHost, localPolicy } from '../pipeline/local-policy.js';
import { runRefusingIdle } from '../pipeline/options.js';
import type { ApiInput, RunOptions } from '../pipeline/run.js';
import { withServices } from '../plan/configs.js';
import type { Policy } from '../policy/policy.js';
import type { Report } from '../report/report.js';
import type { Tree } from '../source/git/tree.js';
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

/** With the configs of the repository's services, unless one config is named. */
export async function withLocalServices(
  policy: Policy,
  { config }: Arguments,
  tree: Tree,
  root: string,
): Promise<Policy> {
  return config === undefined ? withServices(policy, tree, localHost(root)) : policy;
}

/** A service's config may be looser than the others', and in its folder it stands in for them all. */
export function nearestConfigNotes(
  { ownFile = '.', apis, gateways }: Policy,
  { config }: Arguments,
  specs: readonly string[],
): string[] {
  const folder = posix.dirname(ownFile);
  if (config !== undefined || folder === '.' || apis.length + gateways.length > 0) return [];
  const others = specs.filter((spec) => spec !== folder && !isInFolder(spec, folder));
  if (others.length === 0) return [];
  return [
    `As the nearest config, ${code(ownFile)} was also applied to ${listOf(others.map(code), 'and', 3)}. Run from the repository's root for the verdict that the Action gives.`,
  ];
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
