import { setImmediate } from 'node:timers/promises';
import { setFailed, warning } from '@actions/core';
import { code } from '../base/text.js';
import { withoutCommands } from '../report/escape.js';
import { postCheckRun } from './check-run.js';
import { keepComment } from './comment.js';
import type { Trigger } from './event.js';
import { explainFailure, type GitHub, lacksPermission, mayLackPermission } from './github.js';
import { type PublishOptions, remarksOnUnknownInputs } from './inputs.js';
import { annotateInLog, appendToSummary, logReport, setOutputs, writeSummary } from './job.js';
import { context } from './job-context.js';
import { commentDigestOf, type Outcome, postedMarkdown } from './outcome.js';

export interface PublishTarget {
  readonly github: GitHub;
  readonly trigger: Trigger;
  readonly publishOptions: PublishOptions;
}

interface PublishError {
  readonly what: 'comment' | 'check run';
  readonly error: unknown;
}

const PERMISSIONS = { comment: 'pull-requests: write', 'check run': 'checks: write' };

/** The exit status is settled first, and nothing that fails afterwards changes it. */
export async function publish(outcome: Outcome, target: PublishTarget | undefined): Promise<void> {
  if (!outcome.passes) setFailed(withoutCommands(outcome.title));
  attempt('log the report', () => logReport(outcome));
  // First, so that the result is there even if the job is cancelled while GitHub does not answer.
  attempt('write the job summary', () => writeSummary(outcome));
  // Put off by one turn, so that the report files are written while GitHub is answering.
  const outputs = setImmediate().then(() =>
    attempt('write the outputs', () => setOutputs(outcome)),
  );
  const [errors] = await Promise.all([target ? post(outcome, target) : [], outputs]);
  const hasCheckRun = target && !errors.some(({ what }) => what === 'check run');
  if (!hasCheckRun) annotateInLog(outcome.annotations);
  const remarks = [...remarksOnUnknownInputs(), ...remarksOn(errors)];
  for (const remark of remarks) warning(withoutCommands(remark));
  attempt('add to the job summary', () => {
    for (const remark of remarks) appendToSummary(`\n> ${remark}\n`);
  });
}

function attempt(what: string, step: () => void): void {
  try {
    step();
  } catch (error) {
    warning(withoutCommands(`Could not ${what}: ${explainFailure(error)}`));
  }
}

async function post(
  outcome: Outcome,
  { github, trigger, publishOptions }: PublishTarget,
): Promise<PublishError[]> {
  const text = postedMarkdown(outcome);
  const check = postCheckRun(github, {
    name: checkNameOf(publishOptions, trigger),
    commit: publishOptions.sha ?? trigger.commit,
    passes: outcome.passes,
    title: outcome.title,
    summary: text,
    annotations: outcome.annotations,
  });
  const { comment: mode, name } = publishOptions;
  const comment =
    trigger.kind === 'pull-request' && trigger.pull.isOpen && mode !== 'never'
      ? keepComment(github, trigger.pull, {
          marker: { name, digest: commentDigestOf(outcome) },
          text,
          mayCreate: outcome.deservesComment || mode === 'always',
        })
      : undefined;
  return (await Promise.all([errorsOf('check run', check), errorsOf('comment', comment)])).flat();
}

async function errorsOf(
  what: PublishError['what'],
  posting: Promise<void> | undefined,
): Promise<PublishError[]> {
  try {
    await posting;
    return [];
  } catch (error) {
    return [{ what, error }];
  }
}

/**
 * A push compares only its own commits, so its check is named apart and cannot satisfy a pull
 * request's.
 */
function checkNameOf({ checkName, name }: PublishOptions, trigger: Trigger): string {
  const event = trigger.kind === 'commit' ? ` on ${context.eventName}` : '';
  return (checkName ?? `API compatibility${event}`) + (name && ` (${name})`);
}

function remarksOn(errors: readonly PublishError[]): string[] {
  const refused = errors.filter(({ error }) => lacksPermission(error)).map(({ what }) => what);
  const lacking = refused.map((what) => code(PERMISSIONS[what])).join(' and ');
  const onPermissions =
    `No ${refused.join(' or ')} was posted: the token lacks ${lacking}. ` +
    'The job summary and the annotations hold the result.';
  return [
    ...(refused.length > 0 ? [onPermissions] : []),
    ...errors
      .filter(({ error }) => !lacksPermission(error))
      .map(({ what, error }) => {
        const advice = mayLackPermission(error)
          ? ` Does the token have ${code(PERMISSIONS[what])}?`
          : '';
        return `The ${what} could not be posted: ${code(explainFailure(error))}.${advice}`;
      }),
  ];
}
