import { debug, info, notice, setFailed } from '@actions/core';
import { context } from '@actions/github';
import { CommandError, NEVER_SETTLED } from '../base/errors.js';
import { visible } from '../base/text.js';
import { quotedOutput } from '../report/escape.js';
import { withApproval } from './approval.js';
import { type Compared, compareSides } from './comparison.js';
import { changedConfigFiles, readConfig } from './config.js';
import { readTrigger } from './event.js';
import { connect, explainFailure } from './github.js';
import { withLinesOfHead } from './head-lines.js';
import { History, shortSha } from './history.js';
import { readInputs, readPublishOptions, withPolicy } from './inputs.js';
import { failureOf, type Outcome, outcomeOf } from './outcome.js';
import { GenerateRefusedError } from './project.js';
import { type PublishTarget, publish } from './publish.js';
import { chooseRevisions } from './revisions.js';
import { takeToken, withoutToken } from './token.js';
import { openWorkspace } from './workspace.js';

async function main(): Promise<void> {
  let target: PublishTarget | undefined;
  let outcome: Outcome;
  try {
    const publishOptions = readPublishOptions();
    const github = connect(takeToken());
    const trigger = await readTrigger(github);
    if (trigger.kind === 'idle') return notice(`Nothing to check. ${trigger.reason}`);
    target = { github, trigger, publishOptions };
    outcome = await check(target);
  } catch (error) {
    logStackTrace(error);
    // Only in the log, where the runner masks any secret that the command printed.
    if (error instanceof CommandError) info(quotedOutput(error.output));
    outcome = failureOf(error, target?.publishOptions.footer);
    // The `pull_request` run has built and checked the spec. This is no fault of the pull request.
    if (error instanceof GenerateRefusedError && context.eventName === 'workflow_run')
      target = undefined;
  }
  await publish(outcome, target);
}

async function check({ github, trigger, publishOptions }: PublishTarget): Promise<Outcome> {
  const inputs = readInputs();
  const { clone, plain } = await openWorkspace(trigger);
  try {
    const history = new History(github, clone, plain);
    const revisions = await chooseRevisions(trigger, github, history);
    const source = await revisions.configSource();
    const policy = await readConfig(source, inputs.config, trigger.isPrivileged);
    const settings = withPolicy(inputs, policy);
    const compared = await compareSides(settings, revisions, history, trigger.isPrivileged);
    info(`Compared commit ${shortSha(compared.newCommit)} with ${baselinesOf(compared)}.`);
    const approvalContext = { github, history, settings, trigger, revisions };
    const approved = await withApproval(compared.report, approvalContext);
    const oldTree = await history.tree(revisions.oldCommit);
    const files = await changedConfigFiles(policy, inputs.config, oldTree, revisions.newTree);
    const configChange = { files, isApplied: !trigger.isPrivileged };
    const report = files.length > 0 ? { ...approved, configChange } : approved;

    let onHead = report;
    const hasAnnotations = report.changes.some(({ level }) => level !== 'info');
    if (hasAnnotations && revisions.newCommit !== trigger.commit) {
      try {
        onHead = await withLinesOfHead(
          report,
          revisions.newTree,
          await history.tree(trigger.commit),
        );
      } catch (error) {
        debug(`Annotations keep the lines of the trial merge: ${explainFailure(error)}`);
      }
    }
    const acceptLabel = trigger.kind === 'commit' ? undefined : settings.acceptLabel;
    const options = {
      failOn: settings.failOn,
      footer: publishOptions.footer,
      acceptLabel,
      configFile: policy.ownFile,
    };
    return outcomeOf({ ...compared, report }, onHead, options);
  } finally {
    await clone?.close();
  }
}

/** Shown with API_COMPAT_DEBUG, as in the CLI, and with the runner's debug logging. */
function logStackTrace(error: unknown): void {
  if (!(error instanceof Error) || !error.stack) return;
  const stack = withoutToken(error.stack);
  if (process.env.API_COMPAT_DEBUG) info(quotedOutput(stack));
  else debug(stack);
}

function baselinesOf({ report, oldCommit }: Compared): string {
  const names = report.apis.flatMap(
    ({ baselines }) => baselines?.map(({ name }) => name) ?? shortSha(oldCommit),
  );
  return visible([...new Set(names)].join(', '));
}

// With nothing left to wait for, Node would exit with 0 and the check would pass.
const failUnfinished = (): void => setFailed(`api-compat: ${NEVER_SETTLED}`);
process.once('beforeExit', failUnfinished);
void main().then(() => process.off('beforeExit', failUnfinished));
