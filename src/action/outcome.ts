import { createHash } from 'node:crypto';
import { CommandError, InputError } from '../base/errors.js';
import { type Annotation, annotationsOf } from '../report/annotations.js';
import { isInRepository } from '../report/locations.js';
import { headline, type RenderOptions, render, renderFailure } from '../report/render.js';
import type { Report } from '../report/report.js';
import { exitCode } from '../report/verdict.js';
import type { Compared } from './comparison.js';
import { pageUrl } from './event.js';
import { context } from './job-context.js';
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
  readonly options: RenderOptions;
  markdown(options: RenderOptions): string;
}

/** `onHead` is the same report, with the lines of the commit that is annotated. */
export function outcomeOf(compared: Compared, onHead: Report, settings: RenderOptions): Outcome {
  const report = withRuleLinks(compared.report);
  const options = { ...settings, links: linksOf(compared) };
  return {
    passes: exitCode(report, settings.failOn ?? 'breaking') === 0,
    title: headline(report),
    deservesComment:
      report.changes.length > 0 ||
      report.configChange !== undefined ||
      report.leftOut !== undefined ||
      report.apis.some(({ status }) => status === 'added'),
    annotations: annotationsOf(onHead),
    report,
    options,
    markdown: (more) => render(report, 'markdown', { ...options, ...more }),
  };
}

/** A baseline that is not in git, and a spec that was generated, have no page to link to. */
function linksOf({ report, oldCommit, newCommit, generated }: Compared): RenderOptions['links'] {
  const baselines = report.apis.flatMap((api) => api.baselines ?? []);
  const commits = new Map(baselines.map(({ name, commit }) => [name, commit]));
  return ({ file, baseline }, side) => {
    const old = baseline === undefined ? oldCommit : commits.get(baseline);
    const commit = side === 'old' ? old : newCommit;
    return commit && !generated.has(file) ? pageUrl(`blob/${commit}`) : undefined;
  };
}

export function failureOf(error: unknown, footer: string | undefined): Outcome {
  const title = 'The API specs could not be compared';
  const cause = error instanceof InputError ? error.message : `internal error: ${error}`;
  const message = error instanceof CommandError ? `${cause}; the job's log has its output` : cause;
  const location = error instanceof InputError ? error.place : undefined;
  const annotation = location &&
    isInRepository(location.file) && {
      path: location.file,
      line: location.line ?? 1,
      title,
      message,
    };
  return {
    passes: false,
    title: `${title}: ${message}`,
    deservesComment: true,
    annotations: annotation ? [{ ...annotation, level: 'failure' }] : [],
    options: { footer },
    markdown: (more) => renderFailure(message, { footer, ...more }),
  };
}

/** One budget fits a comment and a check's summary alike, with room for the marker. */
export function postedMarkdown(outcome: Outcome): string {
  const url = pageUrl(`actions/runs/${context.runId}`);
  return outcome.markdown({ maxBytes: 59_000, fullReport: { text: 'the job summary', url } });
}

/**
 * Hashes the comment without its links, so that two runs with the same findings get the same
 * digest.
 */
export function digestOf(outcome: Outcome): string {
  const text = outcome.markdown({ links: undefined });
  return createHash('sha256').update(text).digest('hex').slice(0, 16);
}
