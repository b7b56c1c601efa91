import type { ComparisonResult } from '../compare/core/result.js';
import { filesUnder, findConfigs, localPolicy } from '../pipeline/local-policy.js';
import { type ApiInput, type RunOptions, run } from '../pipeline/run.js';
import type { Policy } from '../policy/policy.js';
import { exitCode } from '../report/verdict.js';
import type { Network } from '../source/http/download.js';
import { networkOf } from '../source/http/hosts.js';
import { type Arguments, usageError } from './arguments.js';
import { specOfOperand } from './operand.js';
import { formatOf, writeReport } from './output.js';
import { progressLine } from './progress.js';

export async function compareCommand(args: Arguments): Promise<number> {
  const [oldOperand, newOperand, ...others] = args.operands;
  if (!oldOperand || !newOperand || others.length > 0) {
    throw usageError('two specs are needed: api-compat <old> <new>; check takes any number');
  }
  if (args.base || args.generate) {
    throw usageError('--base and --generate do not go with <old> <new>; use api-compat check');
  }
  if (args.target) throw usageError('--target does not go with <old> <new>; use api-compat check');
  if (oldOperand === '-' && newOperand === '-') {
    throw usageError('only one of the two specs can come from standard input');
  }
  const policy = await policyOf(args);
  const network = networkFor(args, policy, args.operands);
  const old = await specOfOperand(oldOperand, network);
  const next = await specOfOperand(newOperand, network);
  const consumers = {
    given: args.consumers?.map((files) => ({ files })),
    areComplete: args.consumersComplete,
    find: filesUnder(process.cwd()),
    findConfigured: policy.findFiles,
  };
  return compareAndReport([{ old, new: next }], args, policy, network, { consumers });
}

/** `named` holds the specs or baselines on the command line. `--header` goes to the URL among them. */
export function networkFor(args: Arguments, { hosts }: Policy, named: readonly string[]): Network {
  return networkOf({ allowedHosts: args.allowedHosts, headers: args.headers, hosts, named });
}

export function policyOf({ config }: Arguments): Promise<Policy> {
  return localPolicy(config === undefined ? findConfigs() : [config]);
}

/** The steps that `<old> <new>` and `check` share. Returns the exit status. */
export async function compareAndReport(
  apis: readonly ApiInput[],
  args: Arguments,
  policy: Policy,
  network: Network,
  planned: Pick<RunOptions, 'notes' | 'isUntouched' | 'consumers'>,
): Promise<number> {
  const { model, compatibility, date, validate, failOn = policy.failOn ?? 'breaking' } = args;
  const format = formatOf(args);
  if (format === 'merged' && apis.some(({ services }) => services)) {
    throw usageError('--format merged needs one document, which a gateway does not have');
  }
  const progress = args.silent ? undefined : progressLine(process.stderr);
  const compared: ComparisonResult[] = [];
  const options = {
    policy,
    model,
    preset: args.preset,
    compatibility,
    date,
    validate,
    ...network,
    ...planned,
    onProgress: progress?.show,
    onCompared: (comparison: ComparisonResult) => compared.push(comparison),
  };
  const report = await run(apis, options).finally(progress?.clear);
  if (format === 'merged') await (await import('./merged.js')).writeMerged(compared, report, args);
  else writeReport(report, format, { ...args, failOn }, policy.ownFile);
  return exitCode(report, failOn);
}
