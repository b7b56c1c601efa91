/** The report for a terminal or a log. The verdict comes last, next to the prompt. */

import { plural } from '../base/prose.js';
import { code, spansOf, visible } from '../base/text.js';
import {
  baselinesMessage,
  explanationOf,
  isReachNews,
  reachMessage,
  remedyOf,
  rosterMessage,
  siteMessage,
  titleOf,
} from './advice.js';
import { withoutCommands } from './escape.js';
import { exampleOf } from './example.js';
import {
  countsOf,
  headlineMessage,
  settingsRemark,
  UNDECIDED_MEANS,
  versionMessage,
  WORDS,
  worstOf,
} from './headline.js';
import { addressOf, type Placed, primaryLocation } from './locations.js';
import type { RenderOptions } from './options.js';
import type { Report, ReportedChange } from './report.js';
import {
  type ApiOutline,
  byOperation,
  type Item,
  isTouched,
  type Section,
  sectionsOf,
  sizeOf,
  withRosters,
} from './sections.js';
import { type Standing, standingOf } from './verdict.js';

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

const MARKS: Readonly<Record<Standing, string>> = {
  breaking: '✖',
  undecided: '?',
  warning: '!',
  accepted: '~',
  info: '✔',
};

const MOST_PLACES = 5;

interface Pen {
  paint(style: keyof typeof STYLES, text: string): string;
  /** A message, whose code spans keep their backticks where colour cannot set them off. */
  say(message: string): string;
}

function penFor(hasColor: boolean): Pen {
  const paint: Pen['paint'] = (style, text) =>
    hasColor ? `\x1b[${STYLES[style][0]}m${text}\x1b[${STYLES[style][1]}m` : text;
  const say: Pen['say'] = (message) =>
    hasColor
      ? spansOf(message)
          .map(({ text, isCode }) => (isCode ? paint('code', visible(text)) : visible(text)))
          .join('')
      : visible(message);
  return { paint, say };
}

export function renderText(report: Report, options: RenderOptions): string {
  const pen = penFor(options.color ?? false);
  const outlines = sectionsOf(report, options).filter(isTouched);
  const blocks = outlines.flatMap((outline) => [
    [apiLine(outline, pen)],
    ...(options.view === 'operation'
      ? operationBlocks(outline, pen)
      : outline.sections.flatMap((section) => sectionBlocks(section, pen))),
  ]);
  if (report.notes.length > 0 && !options.onlyBreaking) {
    const notes = report.notes.map(
      (note) => `  ${pen.say(note.message)}${addressAfter(note, pen)}`,
    );
    blocks.push([pen.paint('bold', `Notes (${notes.length})`), ...notes]);
  }
  blocks.push(verdictLines(report, options, pen));
  return withoutCommands(`${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`);
}

function apiLine({ api, affected }: ApiOutline, { paint, say }: Pen): string {
  const reach = affected > 0 && `${affected} of ${plural(api.operations, 'operation')} affected`;
  return [paint('bold', visible(api.name)), say(versionMessage(api, 'version ')), reach]
    .filter(Boolean)
    .join(' · ');
}

function sectionBlocks({ standing, items }: Section, pen: Pen): string[][] {
  const count = sizeOf(items);
  const title = pen.paint('bold', pen.paint(standing, `${WORDS[standing].title} (${count})`));
  if (standing === 'info') return [[title, ...items.map((item) => safeLine(item, pen))]];
  const heading = standing === 'undecided' ? [title, UNDECIDED_MEANS] : [title];
  return [heading, ...withRosters(items).map((item) => itemLines(item, pen))];
}

function safeLine(item: Item, pen: Pen): string {
  const { lead } = item;
  const words = [titleOf(item), baselinesMessage(lead), lead.hint].filter(Boolean).join('. ');
  return `  ${markOf('info', pen)} ${pen.say(words)}${addressAfter(lead, pen)}`;
}

function itemLines(item: Item, pen: Pen): string[] {
  const { standing, lead, isRoster } = item;
  const { paint, say } = pen;
  const remedy = standing === 'accepted' ? undefined : remedyOf(lead);
  const details = [
    ...(isRoster ? rosterLines(item, pen) : storyLines(item, pen)),
    remedy && `${paint('bold', 'Fix:')} ${say(remedy)}`,
  ];
  return [
    `  ${markOf(standing, pen)} ${paint('bold', say(isRoster ? titleOf(item) : lead.message))}`,
    ...details.flatMap((line) => (line ? `    ${line}` : [])),
  ];
}

function storyLines(item: Item, pen: Pen): (string | false | undefined)[] {
  const { lead, changes, operations } = item;
  const { paint, say } = pen;
  const example = exampleOf(lead);
  const others = changes.slice(1);
  return [
    paint('dim', [addressesOf(lead), lead.rule, `id ${lead.id}`].filter(Boolean).join('  ')),
    say(explanationOf(lead)),
    example && say(example.caption),
    ...(example?.lines ?? []).map((line) => `    ${line}`),
    others.length > 0 && `The same edit is made in ${plural(others.length, 'more place')}:`,
    ...others.slice(0, MOST_PLACES).map((other) => placeLine(other, pen)),
    others.length > MOST_PLACES &&
      `    and ${others.length - MOST_PLACES} more, which the JSON and HTML reports list`,
    isReachNews(item) && say(reachMessage(operations)),
  ];
}

function rosterLines(item: Item, pen: Pen): string[] {
  const places = item.changes.flatMap((change) => [
    placeLine(change, pen),
    change.hint ? `      ${pen.say(change.hint)}` : '',
  ]);
  return [pen.paint('dim', item.lead.rule), pen.say(rosterMessage(item)), ...places];
}

function placeLine(change: ReportedChange, pen: Pen): string {
  return `    ${pen.say(code(change.subject))}${addressAfter(change, pen, change.id)}`;
}

function operationBlocks(outline: ApiOutline, pen: Pen): string[][] {
  return byOperation(outline).map(({ operation, entries }) => [
    pen.paint('bold', visible(operation) || 'The API as a whole'),
    ...entries.map(({ change, at }) => {
      const standing = standingOf(change);
      const word = pen.paint(standing, (standing === 'info' ? 'safe' : standing).padEnd(9));
      const site = at && siteMessage(at);
      const what = site ? `${change.message}, in ${site}` : change.message;
      const message = pen.say([what, baselinesMessage(change)].filter(Boolean).join('. '));
      return `  ${markOf(standing, pen)} ${word} ${message}${addressAfter(change, pen)}`;
    }),
  ]);
}

function verdictLines(report: Report, options: RenderOptions, pen: Pen): string[] {
  const worst = worstOf(report.summary);
  const headline = pen.paint('bold', pen.say(headlineMessage(report)));
  const isBlocked = report.verdict !== 'compatible';
  const rest = countsOf(report.summary, isBlocked ? ['warning', 'accepted', 'info'] : ['info']);
  const counts = rest.length > 0 ? ` (${isBlocked ? 'also ' : ''}${rest.join(', ')})` : '';
  const remark = settingsRemark(report, options.failOn);
  return [`${markOf(worst, pen)} ${headline}${counts}`, ...(remark ? [pen.say(remark)] : [])];
}

function markOf(standing: Standing, pen: Pen): string {
  return pen.paint(standing, MARKS[standing]);
}

/** The new side comes first, since that is the file that a click can open. */
function addressesOf(placed: Placed): string {
  const place = primaryLocation(placed);
  if (!place) return '';
  const address = visible(addressOf(place.position));
  if (place.side === 'new') return address;
  return `${placed.new ? `${visible(addressOf(placed.new))} ` : ''}(was at ${address})`;
}

function addressAfter(placed: Placed, pen: Pen, id?: string): string {
  const parts = [addressesOf(placed), id && `id ${id}`].filter(Boolean);
  return parts.length > 0 ? `  ${pen.paint('dim', parts.join('  '))}` : '';
}
