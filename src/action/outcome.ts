import { digestOf } from '#sha256';
import { CommandError, InputError } from '../base/errors.js';
import { once } from '../base/once.js';
import { repeatArguments } from '../pipeline/options.js';
import { type Annotation, annotationsOf } from '../report/annotations.js';
import { isInRepository } from '../report/locations.js';
import {
  headline,
  type Renderer,
  type RenderOptions,
  rendererOf,
  renderFailure,
} from '../report/render.js';
import type { Report, ReportedBaseline } from '../report/report.js';
import { exitCode } from '../report/verdict.js';
import type { CheckContext } from './check-context.js';
import type { Compared } from './comparison.js';
import { targetOption } from './event.js';
import { withLinesOfHead } from './head-lines.js';
import { context } from './job-context.js';
import type { Revisions } from './revisions.js';
import { withRuleLinks } from './rule-links.js';

/** The result to publish: a report or a failure. */
export interface Outcome {
  readonly passes: boolean;
  readonly title: string;
  /** Whether to create a comment under `comment: auto`. An existing one is updated either way. */
  readonly deservesComment: boolean;
  readonly annotations: readonly Annotation[];
  /** Absent when nothing could be compared. */
  readonly report?: Report;
  /** Without a report, the only format is Markdown. */
  readonly render: Renderer;
  /** The Markdown with nothing left out. */
  readonly wholeText: () => string;
  /** The commits that its links lead into. */
  readonly commits: readonly string[];
}

export async function outcomeOf(
  compared: Compared,
  check: CheckContext,
  footer: string | undefined,
): Promise<Outcome> {
  const { inputs, trigger, revisions } = check;
  const { failOn, acceptLabel, approvers, policy } = compared.settings;
  const onHead = await withLinesOfHead(compared.report, check);
  const report = withRuleLinks(compared.report);
  const baselines = report.apis.flatMap((api) => api.baselines ?? []);
  const render = rendererOf(report, {
    failOn,
    footer,
    ...(trigger.kind !== 'commit' && { acceptLabel, approvers }),
    configFile: policy.ownFile,
    acceptArguments: repeatArguments({
      ...inputs,
      operands: inputs.specs.length === 1 ? inputs.specs : [],
      target: trigger.kind === 'pull-request' ? targetOption(trigger.pull) : undefined,
    }),
    links: linksOf(baselines, compared.generated, revisions),
  });
  return {
    passes: exitCode(report, failOn ?? 'breaking') === 0,
    title: headline(report),
    deservesComment:
      report.changes.length > 0 ||
      report.configChange !== undefined ||
      report.leftOut !== undefined ||
      report.apis.some(({ status }) => status === 'added'),
    annotations: annotationsOf(onHead),
    report,
    render,
    wholeText: once(() => render('markdown')),
    commits: [
      revisions.oldCommit,
      revisions.newCommit,
      ...baselines.flatMap(({ commit }) => commit ?? []),
    ],
  };
}

/** A baseline that is not in git, and a spec that was generated, have no page to link to. */
function linksOf(
  baselines: readonly ReportedBaseline[],
  generated: Compared['generated'],
  { oldCommit, newCommit }: Revisions,
): RenderOptions['links'] {
  const commits = new Map(baselines.map(({ name, commit }) => [name, commit]));
  const blobs = pageUrl('blob');
  return ({ file, baseline }, side) => {
    const old = baseline === undefined ? oldCommit : commits.get(baseline);
    const commit = side === 'old' ? old : newCommit;
    return commit && !generated.has(file) ? `${blobs}/${commit}` : undefined;
  };
}

export function failureOf(error: unknown, footer: string | undefined): Outcome {
  const title = 'The API specs could not be compared';
  const cause = error instanceof InputError ? error.message : `internal error: ${error}`;
  const message = error instanceof CommandError ? `${cause}; the job's log has its output` : cause;
  const location = error instanceof InputError ? error.place : undefined;
  const { file: path, line = 1 } = location ?? {};
  const isShown = path !== undefined && isInRepository(path);
  return {
    passes: false,
    title: `${title}: ${message}`,
    deservesComment: true,
    annotations: isShown ? [{ path, line, title, message, level: 'failure' }] : [],
    render: (_, more) => renderFailure(message, { footer, ...more }),
    wholeText: () => renderFailure(message, { footer }),
    commits: [],
  };
}

/** One budget fits a comment and a check's summary alike, with room for the marker. */
export function postedMarkdown(outcome: Outcome): string {
  const url = pageUrl(`actions/runs/${context.runId}`);
  return outcome.render('markdown', {
    maxBytes: 59_000,
    fullReport: { text: 'the job summary', url },
  });
}

/** The commits in the links are left out, so that two runs with the same findings get the same digest. */
export function commentDigestOf({ wholeText, commits }: Outcome): string {
  const text = commits.reduce(
    (rest, commit) => rest.replaceAll(`/blob/${commit}/`, ''),
    wholeText(),
  );
  return digestOf(text).slice(0, 16);
}

/** A page of this repository on GitHub's site. */
function pageUrl(path: string): string {
  return `${context.serverUrl}/${context.repo.owner}/${context.repo.repo}/${path}`;
}
