import type { ComparisonResult } from '../compare/core/result.js';
import { filesUnder } from '../pipeline/local-policy.js';
import { repeatArguments } from '../pipeline/options.js';
import { printableJson } from '../report/escape.js';
import { headline, renderInParts } from '../report/render.js';
import { exitCode } from '../report/verdict.js';
import { schemaNameTest } from '../source/discovery/sdl-identity.js';
import { isInTree } from '../source/git/tree.js';
import { type Arguments, usageError } from './arguments.js';
import {
  networkFor,
  type PlannedRun,
  policyOf,
  reportOf,
  type WithPlannedRun,
} from './comparison.js';
import { specOfOperand } from './operand.js';
import { formatOf, writeOutput } from './output.js';

export function compareCommand(args: Arguments): Promise<number> {
  return withPair(args, (planned) => compareAndReport(planned, args.operands));
}

export const withPair: WithPlannedRun = async (args, use) => {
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
  const namesSchema = schemaNameTest(policy.exclude);
  const options = { ...network, consumers, isTracked: isInTree, namesSchema };
  return use({ apis: [{ old, new: next }], args, policy, options });
};

/** The steps that `<old> <new>` and `check` share. `operands` repeat the comparison. Returns the exit status. */
export async function compareAndReport(
  planned: PlannedRun,
  operands: readonly string[],
): Promise<number> {
  const { apis, args, policy } = planned;
  const { failOn = policy.failOn ?? 'breaking' } = args;
  const format = formatOf(args);
  if (format === 'merged' && apis.some(({ services }) => services)) {
    throw usageError('--format merged needs one document, which a gateway does not have');
  }
  const compared: ComparisonResult[] = [];
  // A merged document shows an API whether or not it has changed.
  const report = await reportOf(
    planned,
    format === 'merged' ? { onCompared: (each) => compared.push(each) } : { skipsUnchanged: true },
  );
  const what = `${headline(report)}. The report`;
  if (format === 'merged') {
    const [only, ...others] = compared;
    if (!only || others.length > 0)
      throw usageError(
        `--format merged takes one API and not ${compared.length}, so name its spec`,
      );
    const { mergedDocument } = await import('../report/merged/document.js');
    const document = await mergedDocument(only, report, args.markKey);
    writeOutput(what, args, () => `${printableJson(document, 2)}\n`);
  } else {
    const { onlyBreaking, style, view } = args;
    const acceptArguments = repeatArguments({ ...args, operands });
    const options = {
      onlyBreaking,
      style,
      view,
      failOn,
      acceptArguments,
      configFile: policy.ownFile,
    };
    writeOutput(what, args, (color) => renderInParts(report, format, { ...options, color }));
  }
  return exitCode(report, failOn);
}
