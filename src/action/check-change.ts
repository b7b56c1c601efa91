/**
 * Compares the change under test and applies its label. A pull request that edits the config is
 * compared twice, under the base's config and under its own, to find what only the edit lets through.
 */
import { info } from '@actions/core';
import { CommandError, InputError } from '../base/errors.js';
import { listOf } from '../base/prose.js';
import { withoutEarlyExit } from '../pipeline/early-exit.js';
import { refuseCompleteWithoutConsumers } from '../pipeline/options.js';
import type { Policy } from '../policy/policy.js';
import { withoutCommands } from '../report/escape.js';
import type { Report, ReportedChange } from '../report/report.js';
import { blocks, displayLevelOf } from '../report/verdict.js';
import { isHeadApproved, withApproval } from './approval.js';
import { approversOf } from './approvers.js';
import { ChangeSet } from './change-set.js';
import type { CheckContext } from './check-context.js';
import { type Compared, compareUnder } from './comparison.js';
import { readConfig } from './config.js';
import { explainFailure } from './github.js';
import { prepareLinesOfHead } from './head-lines.js';
import { withMergedApprovals } from './merged-approval.js';
import { withMergedDeclarations } from './merged-declarations.js';

export async function checkChange(context: CheckContext): Promise<Compared> {
  const { history, trigger, revisions, configs } = context;
  const oldTree = await history.tree(revisions.oldCommit);
  const files = await configs.editedFiles(oldTree, revisions.newTree);
  if (files.length > 0 && !trigger.isPrivileged && trigger.kind !== 'commit') {
    return checkConfigEdit(files, context);
  }
  const checked = await approved(await compareUnder(await ownPolicy(context), context), context);
  if (files.length === 0) return checked;
  return withConfigChange(checked, { files, isApplied: !trigger.isPrivileged });
}

async function checkConfigEdit(files: string[], context: CheckContext): Promise<Compared> {
  const { history, inputs, revisions, configs } = context;
  // A fault in the edited config is reported first. None of its code runs yet.
  await readConfig(revisions.newTree, inputs.config, true);
  const approvers = await approversOf(context);
  const compare = async (policy: Policy): Promise<Compared> =>
    compareUnder({ ...policy, approvers }, context);

  // The edit may be what repairs the base's config, or a module that never returns.
  const base = await withoutEarlyExit(async () =>
    compare(await configs.policyAt(await history.tree(revisions.oldCommit))),
  ).catch(async (error: unknown) => {
    if (approvers && !(await isHeadApproved(context))) throw unapprovedEdit(error, files);
    info(withoutCommands(`The base branch's config cannot be applied: ${explainFailure(error)}`));
    return undefined;
  });
  const needsApproval = { files, isApplied: false, needsApproval: true };
  const underBase =
    approvers && base && withConfigChange(await approved(base, context), needsApproval);
  // An edited module could alter the result, so it does not run while the base's config blocks.
  if (underBase && blocking(underBase).length > 0) return underBase;

  const own = await compare(await ownPolicy(context));
  const underOwn = await approved(own, context);
  const stillBlocking = new ChangeSet().add(own.report, blocking(own));
  const isDecisive =
    blocking(underOwn).length === 0 &&
    base &&
    blocking(base).some((change) => !stillBlocking.covers(change, base.report));
  if (!isDecisive) return withConfigChange(underOwn, { files, isApplied: true });
  // Only the report under the base's config lists all that was approved.
  return underBase || withConfigChange(underOwn, { files, isApplied: true, isDecisive });
}

async function ownPolicy({ inputs, revisions, trigger }: CheckContext): Promise<Policy> {
  const policy = await readConfig(
    await revisions.configSource(),
    inputs.config,
    trigger.isPrivileged,
  );
  refuseCompleteWithoutConsumers(inputs, policy, (name) => `the input "${name}"`);
  return policy;
}

async function approved(checked: Compared, context: CheckContext): Promise<Compared> {
  prepareLinesOfHead(checked.report, context);
  const approve = context.trigger.kind === 'commit' ? withMergedApprovals : withApproval;
  const declared = { ...checked, report: await withMergedDeclarations(checked, context) };
  const report = await approve(declared, context);
  return { ...checked, report };
}

function withConfigChange(checked: Compared, configChange: Report['configChange']): Compared {
  return { ...checked, report: { ...checked.report, configChange } };
}

function blocking({ report, settings }: Compared): ReportedChange[] {
  return report.changes.filter((change) => blocks(displayLevelOf(change), settings.failOn));
}

function unapprovedEdit(error: unknown, files: readonly string[]): unknown {
  if (!(error instanceof InputError)) return error;
  const reason = `${error.reason}. That is under the base branch's config; the edit to ${listOf(files)} counts once an approver sets the label on the last commit`;
  return error instanceof CommandError
    ? new CommandError(reason, error.output)
    : new InputError(reason, error.place);
}
