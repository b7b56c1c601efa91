import { debug, info, notice } from '@actions/core';
import { CommandError } from '../base/errors.js';
import { visible } from '../base/text.js';
import { withoutEarlyExit } from '../pipeline/early-exit.js';
import { repeatArguments } from '../pipeline/repeat-arguments.js';
import { keepYoungGenerationSmall } from '../pipeline/v8-flags.js';
import { watchHeap } from '../pipeline/watch-heap.js';
import { quotedOutput } from '../report/escape.js';
import { checkChange } from './check-change.js';
import { checkContextOf } from './check-context.js';
import type { Compared } from './comparison.js';
import { readTrigger, targetOption } from './event.js';
import { connect, explainFailure } from './github.js';
import { withLinesOfHead } from './head-lines.js';
import { History, shortSha } from './history.js';
import { readInputs, readPublishOptions } from './inputs.js';
import { context } from './job-context.js';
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
  const { clone, plain } = await openWorkspace(trigger);
  try {
    const history = new History(github, clone, plain);
    const revisions = await chooseRevisions(trigger, github, history);
    const checkContext = checkContextOf({ github, history, inputs, trigger, revisions });
    // Not sooner: Node's own modules load more slowly once a flag has changed.
    keepYoungGenerationSmall();
    const { settings, ...compared } = await checkChange(checkContext);
    const { report } = compared;
    info(`Compared commit ${shortSha(compared.newCommit)} with ${baselinesOf(compared)}.`);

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
      approvers: trigger.kind === 'commit' ? undefined : settings.approvers,
      configFile: settings.policy?.ownFile,
      acceptArguments: repeatArguments({
        ...inputs,
        operands: inputs.specs.length === 1 ? inputs.specs : [],
        target: trigger.kind === 'pull-request' ? targetOption(trigger.pull) : undefined,
      }),
    };
    return outcomeOf(compared, onHead, options);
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

watchHeap();
void main();
