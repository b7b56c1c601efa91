/** The report for a terminal or a log. The verdict comes last, next to the prompt. */

import { plural } from '../base/prose.js';
import { spansOf, visible } from '../base/text.js';
import { acceptCommandText, blockersOf, correctionAdvice } from './accepting.js';
import {
  affectsMessage,
  baselinesMessage,
  correctionMessage,
  detailsOf,
  siteMessage,
  titleOf,
  waysToPass,
} from './advice.js';
import { consumerMessages } from './consumers.js';
import { withoutCommands } from './escape.js';
import {
  apiFacts,
  baseRemark,
  countsOf,
  headlineMessage,
  settingsRemark,
  UNDECIDED_MEANS,
  WORDS,
} from './headline.js';
import { type Item, sizeOf } from './item.js';
import { addressOf, type HasPositions, primaryLocation } from './locations.js';
import type { RenderOptions } from './options.js';
import type { Report } from './report.js';
import {
  type ApiSections,
  byOperation,
  hasChanges,
  type Section,
  sectionsOf,
  withRemovalLists,
} from './sections.js';
import { type DisplayLevel, displayLevelOf, worstOf } from './verdict.js';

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

type Line = string | false | undefined;

export function renderText(report: Report, options: RenderOptions): string {
  const { color, failOn } = options;

  function paint(style: keyof typeof STYLES, text: string): string {
    return color ? `\x1b[${STYLES[style][0]}m${text}\x1b[${STYLES[style][1]}m` : text;
  }

  /** A message, whose code spans keep their backticks where colour cannot set them off. */
  function styled(message: string): string {
    if (!color) return visible(message);
    return spansOf(message)
      .map(({ text, isCode }) => (isCode ? paint('code', visible(text)) : visible(text)))
      .join('');
  }

  function markOf(displayLevel: DisplayLevel): string {
    return paint(displayLevel, MARKS[displayLevel]);
  }

  function placed(message: string, entry: HasPositions, id?: string): string {
    const place = [addressesOf(entry), id && `id ${id}`].filter(Boolean).join('  ');
    return styled(message) + (place && `  ${paint('dim', place)}`);
  }

  function sectionBlocks({ displayLevel, items }: Section): Line[][] {
    const title = `${WORDS[displayLevel].title} (${sizeOf(items)})`;
    const heading = [
      paint('bold', paint(displayLevel, title)),
      displayLevel === 'undecided' && UNDECIDED_MEANS,
    ];
    if (displayLevel === 'info') return [[...heading, ...items.map(safeLine)]];
    return [heading, ...withRemovalLists(items).map(itemLines)];
  }

  function safeLine(item: Item): string {
    const words = [titleOf(item), baselinesMessage(item.lead), item.lead.hint];
    return `  ${markOf('info')} ${placed(words.filter(Boolean).join('. '), item.lead)}`;
  }

  function itemLines(item: Item): Line[] {
    const { displayLevel, lead, form } = item;
    const { explanation, evidence, example, needsReach, remedy } = detailsOf(item);
    const facts =
      form === 'removals' ? [lead.rule] : [addressesOf(lead), lead.rule, `id ${lead.id}`];
    const details = [
      paint('dim', facts.filter(Boolean).join('  ')),
      ...[explanation, ...evidence, example?.caption ?? ''].map(styled),
      ...(example?.lines ?? []).map((line) => `    ${line}`),
      ...rowLines(item),
      needsReach && styled(affectsMessage(item.operations)),
      remedy && `${paint('bold', 'Fix:')} ${styled(remedy)}`,
    ];
    return [`  ${markOf(displayLevel)} ${paint('bold', styled(item.title))}`, ...indented(details)];
  }

  function rowLines({ changes, rows, form }: Item): Line[] {
    // Only a plain item's title names its first change.
    const first = form === 'plain' ? 1 : 0;
    const shown = changes.slice(first, form === 'removals' ? Infinity : first + MOST_OCCURRENCES);
    const others = changes.length - first;
    const lines = shown.flatMap((change, at) => [
      placed(rows[first + at] ?? '', change, change.id),
      form === 'removals' && change.hint && `  ${styled(change.hint)}`,
    ]);
    const rest = others - shown.length;
    return [
      form === 'plain' && others > 0 && `The same edit is made in ${plural(others, 'more place')}:`,
      ...indented([...lines, rest > 0 && `and ${rest} more, which the JSON and HTML reports list`]),
    ];
  }

  function operationBlocks(apiSections: ApiSections): Line[][] {
    return byOperation(apiSections).map(({ operation, entries }) => [
      paint('bold', visible(operation) || 'The API as a whole'),
      ...entries.map(({ change, at }) => {
        const displayLevel = displayLevelOf(change);
        const word = paint(
          displayLevel,
          (displayLevel === 'info' ? 'safe' : displayLevel).padEnd(9),
        );
        const site = at && siteMessage(at);
        const what = site ? `${change.message}, in ${site}` : change.message;
        const message = [what, baselinesMessage(change), correctionMessage(change)]
          .filter(Boolean)
          .join('. ');
        return `  ${markOf(displayLevel)} ${word} ${placed(message, change)}`;
      }),
    ]);
  }

  function listBlock(title: string, lines: readonly string[]): Line[] {
    return lines.length > 0 ? [paint('bold', title), ...lines.map((line) => `  ${line}`)] : [];
  }

  function acceptBlock(): Line[] {
    const blockers = blockersOf(report, failOn);
    if (blockers.length === 0) return [];
    const isOne = blockers.length === 1;
    return [
      ...waysToPass(report, failOn).map(styled),
      isOne
        ? 'If the change is intended, accept it with a reason:'
        : 'If the changes are intended, accept them with a reason. To pick some, replace --all with their ids:',
      `  ${paint('code', visible(acceptCommandText(isOne ? blockers : 'all', options)))}`,
      ...correctionAdvice(blockers).map(styled),
    ];
  }

  function verdictBlock(): Line[] {
    const isBlocked = report.verdict !== 'compatible';
    const rest = countsOf(report.summary, isBlocked ? ['warning', 'accepted', 'info'] : ['info']);
    const counts = rest.length > 0 ? ` (${isBlocked ? 'also ' : ''}${rest.join(', ')})` : '';
    return [
      // This remark comes first, so that it does not take the last line from the verdict.
      styled(baseRemark(report) ?? ''),
      `${markOf(worstOf(report.summary))} ${paint('bold', styled(headlineMessage(report)))}${counts}`,
      styled(settingsRemark(report, failOn)),
    ];
  }

  const changedApis = sectionsOf(report, options).filter(hasChanges);
  const notes = options.onlyBreaking ? [] : report.notes.map((note) => placed(note.message, note));
  const blocks = [
    ...changedApis.flatMap((each) => [
      [[paint('bold', visible(each.api.name)), ...apiFacts(each).map(styled)].join(' · ')],
      ...(options.view === 'operation'
        ? operationBlocks(each)
        : each.sections.flatMap(sectionBlocks)),
    ]),
    listBlock(`Notes (${notes.length})`, notes),
    listBlock('Consumers', consumerMessages(report).map(styled)),
    acceptBlock(),
    verdictBlock(),
  ];
  const texts = blocks.flatMap((lines) =>
    lines.length > 0 ? lines.filter(Boolean).join('\n') : [],
  );
  return withoutCommands(`${texts.join('\n\n')}\n`);
}

function indented(lines: readonly Line[]): string[] {
  return lines.flatMap((line) => (line ? `    ${line}` : []));
}

/** The new side comes first, since that is the file that a click can open. */
function addressesOf(entry: HasPositions): string {
  const location = primaryLocation(entry);
  if (!location) return '';
  const address = visible(addressOf(location.position));
  if (location.side === 'new') return address;
  return `${entry.new ? `${visible(addressOf(entry.new))} ` : ''}(was at ${address})`;
}
