/** The report for a terminal or a log. The verdict comes last, next to the prompt. */

import { plural } from '../base/prose.js';
import { spansOf, visible } from '../base/text.js';
import { acceptCommandText, blockersOf, tolerantRemark } from './accepting.js';
import {
  affectsMessage,
  baselinesMessage,
  explanationOf,
  needsAffectsLine,
  occurrenceMessage,
  remedyOf,
  removalListMessage,
  siteMessage,
  titleOf,
} from './advice.js';
import { consumerMessages, evidenceMessages } from './consumers.js';
import { withoutCommands } from './escape.js';
import { exampleOf } from './example.js';
import {
  baseRemark,
  countsOf,
  headlineMessage,
  settingsRemark,
  UNDECIDED_MEANS,
  versionMessage,
  WORDS,
  worstOf,
} from './headline.js';
import { type Item, sizeOf } from './item.js';
import { addressOf, type HasPositions, primaryLocation } from './locations.js';
import type { RenderOptions } from './options.js';
import type { Report, ReportedChange } from './report.js';
import {
  type ApiSections,
  byOperation,
  hasChanges,
  type Section,
  sectionsOf,
  withRemovalLists,
} from './sections.js';
import { type DisplayLevel, displayLevelOf } from './verdict.js';

/** The ANSI codes that switch each style on and off. */
const STYLES = {
  breaking: [31, 39],
  undecided: [35, 39],
  warning: [33, 39],
  accepted: [34, 39],
  info: [32, 39],
  code: [36, 39],
  bold: [1, 22],
  dim: [2, 22],
} as const;

const MARKS: Readonly<Record<DisplayLevel, string>> = {
  breaking: '✖',
  undecided: '?',
  warning: '!',
  accepted: '~',
  info: '✔',
};

const MOST_OCCURRENCES = 5;

interface Styler {
  paint(style: keyof typeof STYLES, text: string): string;
  /** A message, whose code spans keep their backticks where colour cannot set them off. */
  styleMessage(message: string): string;
}

function stylerFor(hasColor: boolean): Styler {
  const paint: Styler['paint'] = (style, text) =>
    hasColor ? `\x1b[${STYLES[style][0]}m${text}\x1b[${STYLES[style][1]}m` : text;
  const styleMessage: Styler['styleMessage'] = (message) =>
    hasColor
      ? spansOf(message)
          .map(({ text, isCode }) => (isCode ? paint('code', visible(text)) : visible(text)))
          .join('')
      : visible(message);
  return { paint, styleMessage };
}

export function renderText(report: Report, options: RenderOptions): string {
  const styler = stylerFor(options.color ?? false);
  const changedApis = sectionsOf(report, options).filter(hasChanges);
  const blocks = changedApis.flatMap((apiSections) => [
    [apiLine(apiSections, styler)],
    ...(options.view === 'operation'
      ? operationBlocks(apiSections, styler)
      : apiSections.sections.flatMap((section) => sectionBlocks(section, styler))),
  ]);
  if (report.notes.length > 0 && !options.onlyBreaking) {
    const notes = report.notes.map(
      (note) => `  ${styler.styleMessage(note.message)}${addressAfter(note, styler)}`,
    );
    blocks.push([styler.paint('bold', `Notes (${notes.length})`), ...notes]);
  }
  const consumers = consumerMessages(report).map((line) => `  ${styler.styleMessage(line)}`);
  if (consumers.length > 0) blocks.push([styler.paint('bold', 'Consumers'), ...consumers]);
  const advice = acceptAdvice(report, options, styler);
  if (advice.length > 0) blocks.push(advice);
  blocks.push(verdictLines(report, options, styler));
  return withoutCommands(`${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`);
}

function apiLine({ api, affected }: ApiSections, { paint, styleMessage }: Styler): string {
  const reach = affected > 0 && `${affected} of ${plural(api.operations, 'operation')} affected`;
  return [paint('bold', visible(api.name)), styleMessage(versionMessage(api, 'version ')), reach]
    .filter(Boolean)
    .join(' · ');
}

function sectionBlocks({ displayLevel, items }: Section, styler: Styler): string[][] {
  const count = sizeOf(items);
  const title = styler.paint(
    'bold',
    styler.paint(displayLevel, `${WORDS[displayLevel].title} (${count})`),
  );
  if (displayLevel === 'info') return [[title, ...items.map((item) => safeLine(item, styler))]];
  const heading = displayLevel === 'undecided' ? [title, UNDECIDED_MEANS] : [title];
  return [heading, ...withRemovalLists(items).map((item) => itemLines(item, styler))];
}

function safeLine(item: Item, styler: Styler): string {
  const { lead } = item;
  const words = [titleOf(item), baselinesMessage(lead), lead.hint].filter(Boolean).join('. ');
  return `  ${markOf('info', styler)} ${styler.styleMessage(words)}${addressAfter(lead, styler)}`;
}

function itemLines(item: Item, styler: Styler): string[] {
  const { displayLevel, lead, isRemovalList } = item;
  const { paint, styleMessage } = styler;
  const remedy = displayLevel === 'accepted' ? undefined : remedyOf(lead);
  const details = [
    ...(isRemovalList ? removalListLines(item, styler) : detailLines(item, styler)),
    remedy && `${paint('bold', 'Fix:')} ${styleMessage(remedy)}`,
  ];
  return [
    `  ${markOf(displayLevel, styler)} ${paint('bold', styleMessage(isRemovalList || item.sweep ? titleOf(item) : lead.message))}`,
    ...details.flatMap((line) => (line ? `    ${line}` : [])),
  ];
}

function detailLines(item: Item, styler: Styler): (string | false | undefined)[] {
  const { lead, changes, operations } = item;
  const { paint, styleMessage } = styler;
  const example = exampleOf(lead);
  // A sweep's title does not name its first change.
  const first = item.sweep ? 0 : 1;
  const others = changes.slice(first);
  return [
    paint('dim', [addressesOf(lead), lead.rule, `id ${lead.id}`].filter(Boolean).join('  ')),
    styleMessage(explanationOf(lead)),
    ...evidenceMessages(changes).map(styleMessage),
    example && styleMessage(example.caption),
    ...(example?.lines ?? []).map((line) => `    ${line}`),
    others.length > 0 &&
      !item.sweep &&
      `The same edit is made in ${plural(others.length, 'more place')}:`,
    ...others.slice(0, MOST_OCCURRENCES).map((_, at) => occurrenceLine(item, first + at, styler)),
    others.length > MOST_OCCURRENCES &&
      `    and ${others.length - MOST_OCCURRENCES} more, which the JSON and HTML reports list`,
    needsAffectsLine(item) && styleMessage(affectsMessage(operations)),
  ];
}

function removalListLines(item: Item, styler: Styler): string[] {
  const occurrences = item.changes.flatMap((change, at) => [
    occurrenceLine(item, at, styler),
    change.hint ? `      ${styler.styleMessage(change.hint)}` : '',
  ]);
  return [
    styler.paint('dim', item.lead.rule),
    styler.styleMessage(removalListMessage(item)),
    ...evidenceMessages(item.changes).map(styler.styleMessage),
    ...occurrences,
  ];
}

function occurrenceLine(item: Item, index: number, styler: Styler): string {
  const change = item.changes[index] as ReportedChange;
  return `    ${styler.styleMessage(occurrenceMessage(item, index))}${addressAfter(change, styler, change.id)}`;
}

function operationBlocks(apiSections: ApiSections, styler: Styler): string[][] {
  return byOperation(apiSections).map(({ operation, entries }) => [
    styler.paint('bold', visible(operation) || 'The API as a whole'),
    ...entries.map(({ change, at }) => {
      const displayLevel = displayLevelOf(change);
      const word = styler.paint(
        displayLevel,
        (displayLevel === 'info' ? 'safe' : displayLevel).padEnd(9),
      );
      const site = at && siteMessage(at);
      const what = site ? `${change.message}, in ${site}` : change.message;
      const message = styler.styleMessage(
        [what, baselinesMessage(change)].filter(Boolean).join('. '),
      );
      return `  ${markOf(displayLevel, styler)} ${word} ${message}${addressAfter(change, styler)}`;
    }),
  ]);
}

function acceptAdvice(report: Report, options: RenderOptions, styler: Styler): string[] {
  const blockers = blockersOf(report, options.failOn);
  if (blockers.length === 0) return [];
  const tolerant = tolerantRemark(report, options.failOn);
  const isOne = blockers.length === 1;
  return [
    ...(tolerant ? [styler.styleMessage(tolerant)] : []),
    isOne
      ? 'If the change is intended, accept it with a reason:'
      : 'If the changes are intended, accept them with a reason. To pick some, replace --all with their ids:',
    `  ${styler.paint('code', visible(acceptCommandText(isOne ? blockers : 'all', options)))}`,
  ];
}

function verdictLines(report: Report, options: RenderOptions, styler: Styler): string[] {
  const worst = worstOf(report.summary);
  const headline = styler.paint('bold', styler.styleMessage(headlineMessage(report)));
  const isBlocked = report.verdict !== 'compatible';
  const rest = countsOf(report.summary, isBlocked ? ['warning', 'accepted', 'info'] : ['info']);
  const counts = rest.length > 0 ? ` (${isBlocked ? 'also ' : ''}${rest.join(', ')})` : '';
  const remark = settingsRemark(report, options.failOn);
  const base = baseRemark(report);
  return [
    // Scripts read the verdict from the last line.
    ...(base ? [styler.styleMessage(base)] : []),
    `${markOf(worst, styler)} ${headline}${counts}`,
    ...(remark ? [styler.styleMessage(remark)] : []),
  ];
}

function markOf(displayLevel: DisplayLevel, styler: Styler): string {
  return styler.paint(displayLevel, MARKS[displayLevel]);
}

/** The new side comes first, since that is the file that a click can open. */
function addressesOf(entry: HasPositions): string {
  const location = primaryLocation(entry);
  if (!location) return '';
  const address = visible(addressOf(location.position));
  if (location.side === 'new') return address;
  return `${entry.new ? `${visible(addressOf(entry.new))} ` : ''}(was at ${address})`;
}

function addressAfter(entry: HasPositions, styler: Styler, id?: string): string {
  const parts = [addressesOf(entry), id && `id ${id}`].filter(Boolean);
  return parts.length > 0 ? `  ${styler.paint('dim', parts.join('  '))}` : '';
}
