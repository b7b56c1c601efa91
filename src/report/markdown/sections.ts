/** The body of the comment for one API: by change, or by operation. */

import { once } from '../../base/once.js';
import { listOf, plural } from '../../base/prose.js';
import { code } from '../../base/text.js';
import { baselinesMessage, correctionMessage, siteMessage } from '../advice.js';
import { messageHtml } from '../escape.js';
import { countsOf, UNDECIDED_MEANS, WORDS } from '../headline.js';
import { type Item, isOutsideContract, sizeOf } from '../item.js';
import type { RenderOptions } from '../options.js';
import type { ReportedChange } from '../report.js';
import { type ApiSections, byOperation, withRemovalLists } from '../sections.js';
import { displayLevelOf, isUrgent, summaryOf, worstOf } from '../verdict.js';
import type { BudgetStep, Rank, SizeBudget } from './budget.js';
import { itemFolded, itemInFull, itemLine, locationLink } from './item.js';
import { bullets, dotted, fold, inline, numbered, paragraphs } from './syntax.js';

/** This many blocking changes are shown in full before any other change gets a line. */
const FIRST_BLOCKERS = 5;
/**
 * This many warnings and accepted changes get a line before the remaining blockers get their
 * details.
 */
const FIRST_LINES = 10;

/** A piece of the body, and the changes that it stands for. */
export interface CommentEntry {
  readonly changes: readonly ReportedChange[];
  readonly isShown: BudgetStep;
  /** Absent for an entry that is never more than a line. */
  readonly isInFull?: BudgetStep;
}

interface CommentBody {
  readonly entries: readonly CommentEntry[];
  /** Empty when none of its entries is shown. */
  compose(): string;
}

/** With `mostLines`, each item is a line that folds open, and a section shows only so many. */
export function planSections(
  apiSections: ApiSections,
  budget: SizeBudget,
  options: RenderOptions,
  mostLines?: number,
): CommentBody[] {
  const isFolded = mostLines !== undefined;
  return apiSections.sections.map(({ displayLevel, items }) => {
    const entries = withRemovalLists(items).map((item) => ({
      ...stepsFor(item, budget, options),
      changes: item.changes,
      isProse: isOutsideContract(item.lead),
      line: once(() => itemLine(item, options)),
      full: once(() => (isFolded ? itemFolded : itemInFull)(item, options)),
    }));
    const total = sizeOf(entries);
    const title = `${WORDS[displayLevel].icon} ${WORDS[displayLevel].title} (${total})`;
    const compose = (): string => {
      const shown = entries.filter(({ isShown }) => isShown());
      if (shown.length === 0) return '';
      const full = shown.filter(({ isInFull }) => isInFull?.()).map(({ full }) => full());
      const brief = shown.filter(({ isInFull }) => !isInFull?.());
      const lines = brief.filter(({ isProse }) => !isProse).map(({ line }) => line());
      const prose = brief.filter(({ isProse }) => isProse).map(({ line }) => line());
      const rest = total - sizeOf(shown);
      const isOpen = isUrgent(displayLevel, options.failOn);
      const inView = isOpen && isFolded ? full.slice(0, mostLines) : full;
      const list = paragraphs([
        ...full.slice(inView.length),
        full.length > 0 && lines.length > 0 && `**${sizeOf(brief)} more, in brief**`,
        bullets(lines),
        prose.length > 0 && lines.length > 0 && '**Documentation and other edits**',
        bullets(prose),
        rest > 0 && `… and ${rest} more.`,
      ]);
      const outOfView = entries.length - inView.length;
      const isTooLong = isOpen && isFolded && shown.length > mostLines;
      const body = paragraphs([
        displayLevel === 'undecided' && UNDECIDED_MEANS,
        options.style === 'headers' || isFolded ? paragraphs(inView) : numbered(inView),
        isTooLong ? fold(`<i>… and ${plural(outOfView, 'more cause')}</i>`, list) : list,
      ]);
      return section(title, body, isOpen, options);
    };
    return { entries, compose };
  });
}

export function planOperations(
  apiSections: ApiSections,
  budget: SizeBudget,
  options: RenderOptions,
): CommentBody[] {
  // Every change is shown once before any is repeated under a second operation.
  const seen = new Set<ReportedChange>();
  const rankOf = (change: ReportedChange): Rank => {
    const rank = lineRankOf(change, options);
    if (seen.has(change)) return rank === 'blocker lines' ? 'blocker repeats' : 'repeats';
    seen.add(change);
    return rank;
  };
  return byOperation(apiSections).map(({ operation, entries: reached }) => {
    const entries = reached.map(({ change, at }) => ({
      changes: [change],
      isShown: budget.step(rankOf(change)),
      line: once(() => {
        const what = [change.message, at ? siteMessage(at) : ''].map(inline);
        const facts = [baselinesMessage(change), correctionMessage(change)].map(inline);
        const parts = [...what, locationLink(change, options), ...facts];
        return `${WORDS[displayLevelOf(change)].icon} ${dotted(parts)}`;
      }),
    }));
    const summary = summaryOf(reached.map(({ change }) => change));
    const worst = worstOf(summary);
    const name = operation ? code(operation) : 'The API as a whole';
    const compose = (): string => {
      const lines = entries.filter(({ isShown }) => isShown()).map(({ line }) => line());
      if (lines.length === 0) return '';
      const rest = entries.length - lines.length;
      const body = bullets(rest > 0 ? [...lines, `… and ${plural(rest, 'more change')}`] : lines);
      const title = `${WORDS[worst].icon} ${name} · ${listOf(countsOf(summary))}`;
      return section(title, body, isUrgent(worst, options.failOn), options);
    };
    return { entries, compose };
  });
}

/** `title` is a message. The empty paragraph keeps the body from sticking to it. */
export function section(
  title: string,
  body: string,
  isOpen: boolean,
  options: RenderOptions,
): string {
  return options.style === 'headers'
    ? paragraphs([`#### ${inline(title)}`, body])
    : fold(`<b>${messageHtml(title)}</b>`, paragraphs(['<p></p>', body]), isOpen);
}

function stepsFor(
  item: Item,
  budget: SizeBudget,
  options: RenderOptions,
): Omit<CommentEntry, 'changes'> {
  const rank = lineRankOf(item.lead, options);
  if (rank === 'blocker lines') {
    if (budget.count('first blockers') < 2 * FIRST_BLOCKERS) {
      return { isShown: budget.step('first blockers'), isInFull: budget.step('first blockers') };
    }
    return { isShown: budget.step(rank), isInFull: budget.step('blocker details') };
  }
  if (item.displayLevel === 'info') return { isShown: budget.step(rank) };
  const isShown = budget.step(budget.count('first lines') < FIRST_LINES ? 'first lines' : rank);
  return item.displayLevel === 'warning'
    ? { isShown, isInFull: budget.step('warning details') }
    : { isShown };
}

function lineRankOf(change: ReportedChange, options: RenderOptions): Rank {
  const displayLevel = displayLevelOf(change);
  if (isUrgent(displayLevel, options.failOn)) return 'blocker lines';
  if (displayLevel === 'warning') return 'warning lines';
  if (displayLevel === 'accepted') return 'accepted lines';
  return isOutsideContract(change) ? 'prose lines' : 'safe lines';
}
