/** The report as a pull request comment: the verdict, a table, then the changes by importance. */

import { once, oncePer } from '../../base/once.js';
import { listOf, plural } from '../../base/prose.js';
import { abridgedText } from '../abridge.js';
import { blockersOf } from '../accepting.js';
import { waysToPass } from '../advice.js';
import { consumerMessages } from '../consumers.js';
import { nameOf } from '../escape.js';
import { countsOf, headlineMessage, headlineRemark, WORDS } from '../headline.js';
import type { RenderOptions } from '../options.js';
import type { Note, Report, ReportedChange } from '../report.js';
import { MOST_OPEN, sectionsOf, withRemovalLists } from '../sections.js';
import { isUrgent, summaryOf, worstOf } from '../verdict.js';
import { acceptAdvice } from './accept.js';
import { type BudgetStep, SizeBudget } from './budget.js';
import { locationLink } from './item.js';
import { planOverview } from './overview.js';
import { type CommentEntry, planOperations, planSections, section } from './sections.js';
import { bullets, bytesOf, dotted, fenced, inline, link, paragraphs } from './syntax.js';

const LONGEST_FAILURE_LINE = 1000;
const MOST_LINES_IN_VIEW = 25;
const MOST_APIS_IN_VIEW = 4;
const MOST_CONSUMERS_IN_VIEW = 6;

export function renderMarkdown(report: Report, options: RenderOptions): string {
  const budget = new SizeBudget();
  const allApis = sectionsOf(report, options);
  const causes = allApis.flatMap(({ sections }) =>
    sections
      .filter(({ displayLevel }) => isUrgent(displayLevel, options.failOn))
      .map(({ items }) => withRemovalLists(items).length),
  );
  const mostLines = linesPerSection(causes, options);
  const plan = options.view === 'operation' ? planOperations : planSections;
  const title = `### ${WORDS[worstOf(report.summary)].icon} ${inline(headlineMessage(report))}`;
  const remark = inline(headlineRemark(report, options.failOn));
  const overview = planOverview(report, allApis, budget);
  const apis = allApis.map((apiSections) => ({
    heading:
      allApis.length > 1 &&
      `### ${WORDS[worstOf(apiSections.summary)].icon} ${inline(nameOf(apiSections.api.name))}`,
    bodies: plan(apiSections, budget, options, mostLines),
  }));
  const entries = apis.flatMap(({ bodies }) => bodies.flatMap((body) => body.entries));
  const notes = options.onlyBreaking ? [] : report.notes;
  const shownNotes = budget.list(notes, () => 'notes');
  const noteLine = oncePer((note: Note) =>
    dotted([inline(note.message), locationLink(note, options)]),
  );
  const hasFooter = planFooter(budget, options);
  const ways = waysToPass(report, options.failOn).map(inline);
  const consumers = planConsumers(report, budget, options);
  const accepting = causes.length > 0 ? planAccepting(report, budget, options) : undefined;

  return budget.fit(() => {
    const noteLines = shownNotes().map(noteLine);
    const alsoLeftOut = [
      ...(noteLines.length < notes.length ? [plural(notes.length - noteLines.length, 'note')] : []),
      ...(options.footer && !hasFooter() ? ['the footer'] : []),
    ];
    const bodies = apis.flatMap(({ heading, bodies }) => {
      const body = paragraphs(bodies.map(({ compose }) => compose()));
      return body ? paragraphs([heading, body]) : [];
    });
    const further = mostLines === undefined ? [] : bodies.splice(MOST_APIS_IN_VIEW);
    const text = paragraphs([
      title,
      remark,
      overview(),
      consumers(),
      ...ways,
      omissionsNotice(entries, alsoLeftOut, options),
      ...bodies,
      further.length > 0 &&
        section(plural(further.length, 'more API'), paragraphs(further), false, options),
      // Without a horizontal rule, what follows would seem to belong to the last API.
      (noteLines.length > 0 || !!accepting) && allApis.length > 1 && '---',
      accepting?.(),
      noteLines.length > 0 &&
        section(`Notes (${notes.length})`, bullets(noteLines), false, options),
      hasFooter() && options.footer,
    ]);
    return `${text}\n`;
  }, options.maxBytes);
}

function sumOf(counts: readonly number[]): number {
  return counts.reduce((sum, count) => sum + count, 0);
}

/** `causes` has a count for each blocking section. Undefined when all may stand open. */
function linesPerSection(causes: readonly number[], { style }: RenderOptions): number | undefined {
  if (style === 'headers' || sumOf(causes) <= MOST_OPEN) return undefined;
  const inView = causes.slice(0, 2 * MOST_APIS_IN_VIEW);
  let most = MOST_LINES_IN_VIEW;
  while (sumOf(inView.map((count) => Math.min(count, most))) > MOST_LINES_IN_VIEW) most--;
  return most;
}

function planConsumers(report: Report, budget: SizeBudget, options: RenderOptions): () => string {
  const lines = consumerMessages(report).map(inline);
  const shownLines = budget.list(lines, (at) =>
    at < MOST_CONSUMERS_IN_VIEW ? 'first rows' : 'rows',
  );
  return () => {
    const shown = shownLines();
    const further = shown.splice(MOST_CONSUMERS_IN_VIEW);
    const title = plural(lines.length - shown.length, 'more consumer');
    return paragraphs([
      bullets(shown),
      further.length > 0 && section(title, bullets(further), false, options),
    ]);
  };
}

/** One command, and one block to paste, for all that blocks. */
function planAccepting(report: Report, budget: SizeBudget, options: RenderOptions): () => string {
  const isShown = budget.step('accepting');
  const text = once(() => {
    const blockers = blockersOf(report, options.failOn);
    const advice = acceptAdvice(blockers, options);
    const what =
      blockers.length > 2 ? `all ${blockers.length}` : blockers.length > 1 ? 'both' : 'it';
    return section(`How to accept ${what}`, advice, false, options);
  });
  return () => (isShown() ? text() : '');
}

/** For a comment or check when there is no report. `message` is plain text, of any length. */
export function renderFailure(message: string, options: RenderOptions = {}): string {
  const budget = new SizeBudget();
  const hasFooter = planFooter(budget, options);
  const lines = message.replaceAll('\t', '  ').split(/\r?\n/);
  const shownLines = budget.list(lines, () => 'blocker lines');
  return budget.fit(() => {
    const shown = shownLines().map((line) => abridgedText(line, LONGEST_FAILURE_LINE));
    const rest = lines.length - shown.length;
    const text = paragraphs([
      '### ❌ The API specs could not be compared',
      shown.length > 0 && fenced('text', shown),
      rest > 0 && `Left out to fit: ${plural(rest, 'more line')}.`,
      'Until this is fixed, it is not known whether any client breaks.',
      options.fullReport && seeFullReport(options),
      hasFooter() && options.footer,
    ]);
    return `${text}\n`;
  }, options.maxBytes);
}

/** A footer cannot be cut, and one that takes over half the room would crowd out the report. */
function planFooter(
  budget: SizeBudget,
  { footer, maxBytes = Infinity }: RenderOptions,
): BudgetStep {
  return footer && bytesOf(footer) <= maxBytes / 2 ? budget.step('footer') : () => false;
}

/** Says what was left out and where to find it; empty when nothing was. */
function omissionsNotice(
  entries: readonly CommentEntry[],
  alsoLeftOut: readonly string[],
  options: RenderOptions,
): string {
  const changesIn = (test: (entry: CommentEntry) => boolean): Set<ReportedChange> =>
    new Set(entries.filter(test).flatMap(({ changes }) => changes));
  const shown = changesIn(({ isShown }) => isShown());
  const hidden = changesIn(({ isShown }) => !isShown());
  const brief = changesIn(({ isShown, isInFull }) => isShown() && isInFull?.() === false);
  const missing = [...hidden].filter((change) => !shown.has(change));
  // In the view by operation, a change may be shown under some of its operations only.
  const partial = hidden.size - missing.length;
  const parts = [
    ...countsOf(summaryOf(missing)),
    ...alsoLeftOut,
    ...(brief.size > 0 ? [`the details of ${plural(brief.size, 'listed change')}`] : []),
    ...(partial > 0 ? [`further operations of ${plural(partial, 'listed change')}`] : []),
  ];
  if (parts.length === 0) return '';
  return `> Left out to fit: ${listOf(parts, 'and', parts.length)}. ${seeFullReport(options)}`;
}

function seeFullReport({ fullReport }: RenderOptions): string {
  if (!fullReport) return 'The HTML and JSON reports have everything.';
  return `See ${link(inline(fullReport.text), fullReport.url)}.`;
}
