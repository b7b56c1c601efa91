import { debug, info, notice } from '@actions/core';
import { CommandError } from '../base/errors.js';
import { visible } from '../base/text.js';
import { withoutEarlyExit } from '../pipeline/early-exit.js';
import { watchHeap } from '../pipeline/watch-heap.js';
import { quotedOutput } from '../report/escape.js';
import { checkChange } from './check-change.js';
import { ConfigHistory } from './config.js';
import { readTrigger } from './event.js';
import { connect } from './github.js';
import { openHistory, prepareHistory, shortSha } from './history.js';
import { readInputs, readPublishOptions } from './inputs.js';
import { context } from './job-context.js';
import { failureOf, type Outcome, outcomeOf } from './outcome.js';
import { GenerateRefusedError } from './project.js';
import { type PublishTarget, publish } from './publish.js';
import { chooseRevisions } from './revisions.js';
import { takeToken, withoutToken } from './token.js';

async function main(): Promise<void> {
  let target: PublishTarget | undefined;
  let outcome: Outcome;
  try {
    const publishOptions = readPublishOptions();
    const github = connect(takeToken());
    prepareHistory();
    const trigger = await readTrigger(github);
    if (trigger.kind === 'idle') return notice(`Nothing to check. ${trigger.reason}`);
    target = { github, trigger, publishOptions };
    outcome = await withoutEarlyExit(() => check({ github, trigger, publishOptions }));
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
  const history = await openHistory(github, trigger);
  try {
    const revisions = await chooseRevisions(trigger, history);
    const configs = new ConfigHistory(inputs.config, revisions.newTree, trigger);
    const checkContext = { github, history, inputs, trigger, revisions, configs };
    const compared = await checkChange(checkContext);
    const names = compared.report.apis.flatMap(
      ({ baselines }) => baselines?.map(({ name }) => name) ?? shortSha(revisions.oldCommit),
    );
    const baselines = visible([...new Set(names)].join(', '));
    info(`Compared commit ${shortSha(revisions.newCommit)} with ${baselines}.`);
    return await outcomeOf(compared, checkContext, publishOptions.footer);
  } finally {
    await history.clone?.close();
  }
}

/** Shown with API_COMPAT_DEBUG, as in the CLI, and with the runner's debug logging. */
function logStackTrace(error: unknown): void {
  if (!(error instanceof Error) || !error.stack) return;
  const stack = withoutToken(error.stack);
  if (process.env.API_COMPAT_DEBUG) info(quotedOutput(stack));
  else debug(stack);
}

watchHeap();
void main();
