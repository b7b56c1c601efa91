/** One item of the comment, on one line or in full. */

import { groupBy } from '../../base/group-by.js';
import { listOf } from '../../base/prose.js';
import { code } from '../../base/text.js';
import {
  acceptanceMessage,
  acceptLines,
  affectsMessage,
  baselinesMessage,
  CONFIG_FILE,
  explanationOf,
  needsAffectsLine,
  remedyOf,
  removalListMessage,
  siteMessage,
  titleOf,
} from '../advice.js';
import { exampleOf } from '../example.js';
import { type HasPositions, labelOf, primaryLocation, urlOf } from '../locations.js';
import type { RenderOptions } from '../options.js';
import type { Affected } from '../report.js';
import type { Item } from '../sections.js';
import { isUrgent } from '../verdict.js';
import { bullets, dotted, fenced, fold, inline, link, paragraphs } from './syntax.js';

/** The longest lists that one item may hold, so that no item takes the room of all the others. */
function limitsOf({ maxBytes = Infinity }: RenderOptions): { rows: number; ids: number } {
  return {
    rows: Math.max(3, Math.min(100, Math.floor(maxBytes / 3000))),
    ids: Math.max(3, Math.floor(maxBytes / 1000)),
  };
}

export function locationLink(entry: HasPositions, options: RenderOptions): string | undefined {
  const location = primaryLocation(entry);
  if (!location) return undefined;
  const url = urlOf(location, options.links);
  const label = link(inline(code(labelOf(location.position, url !== undefined))), url);
  return location.side === 'old' ? `old ${label}` : label;
}

export function itemLine(item: Item, options: RenderOptions): string {
  const { lead } = item;
  return dotted([
    inline(titleOf(item)),
    item.isRemovalList ? inline(affectsMessage(item.operations)) : locationLink(lead, options),
    lead.baselines && inline(baselinesMessage(lead)),
    lead.hint && inline(lead.hint),
    lead.accepted && inline(acceptanceMessage(lead.accepted)),
  ]);
}

export function itemInFull(item: Item, options: RenderOptions): string {
  const { lead, isRemovalList } = item;
  const isPlain = options.style === 'headers';
  const title = inline(titleOf(item));
  const rule = link(inline(lead.rule), lead.docs);
  const facts = dotted([!isRemovalList && locationLink(lead, options), rule]);
  const advice = adviceOf(item, options);
  return paragraphs([
    ...(isPlain ? [`##### ${title}`, facts] : [`**${title}** · ${facts}`]),
    isRemovalList ? removalListOf(item, options) : detailsOf(item, options),
    advice && aside(advice.title, advice.body, options),
  ]);
}

function aside(title: string, body: string, options: RenderOptions): string {
  return options.style === 'headers' ? paragraphs([`*${title}*`, body]) : fold(title, body);
}

function detailsOf(item: Item, options: RenderOptions): string {
  const { lead, changes, operations } = item;
  const example = exampleOf(lead);
  // A single operation is named inline, not in a collapsible section.
  const reach = operations.size === 1 && needsAffectsLine(item) && `${affectsMessage(operations)}.`;
  const sentences = [explanationOf(lead), reach, example?.caption];
  const { rows } = limitsOf(options);
  return paragraphs([
    sentences.flatMap((sentence) => (sentence ? inline(sentence) : [])).join(' '),
    example && fenced(example.language, example.lines),
    changes.length > 1 &&
      aside(`Made in ${changes.length} places`, occurrenceList(item, rows, options), options),
    operations.size > 1 &&
      aside(`Affects ${operations.size} operations`, operationList(item, rows), options),
  ]);
}

function removalListOf(item: Item, options: RenderOptions): string {
  const list = occurrenceList(item, limitsOf(options).ids, options);
  return paragraphs([inline(removalListMessage(item)), list]);
}

function occurrenceList(
  { changes, isRemovalList }: Item,
  most: number,
  options: RenderOptions,
): string {
  const rows = changes.slice(0, most).map((change) => {
    const hint = isRemovalList && change.hint && inline(change.hint);
    return dotted([inline(code(change.subject)), locationLink(change, options), hint]);
  });
  return listed(rows, changes.length - rows.length);
}

/** Lists the affected operations, grouped by where in the operation the change is. */
function operationList({ changes, operations }: Item, most: number): string {
  const firsts = new Map<string, Affected>();
  for (const { affects } of changes) {
    for (const at of affects) {
      if (firsts.size < most && !firsts.has(at.operation)) firsts.set(at.operation, at);
    }
  }
  const rows = [...groupBy([...firsts.values()], siteMessage)].flatMap(([site, group]) => {
    const names = group.map(({ operation }) => inline(code(operation)));
    if (site === '') return names;
    if (names.length === 1) return `${names[0]} in ${inline(site)}`;
    return [`In ${inline(site)}:`, ...names].join('\n  - ');
  });
  return listed(rows, operations.size - firsts.size);
}

function listed(rows: readonly string[], rest: number): string {
  return bullets(
    rest > 0 ? [...rows, `and ${rest} more, listed in the HTML and JSON reports`] : rows,
  );
}

function adviceOf(
  { displayLevel, lead, changes }: Item,
  options: RenderOptions,
): { title: string; body: string } | undefined {
  const remedy = remedyOf(lead);
  if (!isUrgent(displayLevel, options.failOn)) {
    return remedy ? { title: 'How to avoid this', body: inline(remedy) } : undefined;
  }
  const shown = changes.slice(0, limitsOf(options).ids);
  const rest = changes.length - shown.length;
  const body = paragraphs([
    remedy && inline(remedy),
    inline(`To accept it, add this to ${code(options.configFile ?? CONFIG_FILE)}:`),
    fenced('yaml', acceptLines(shown)),
    rest > 0 && `The HTML report has the lines for the other ${rest}.`,
    options.acceptLabel &&
      inline(`Or accept every change here with the label ${code(options.acceptLabel)}.`),
    !!options.approvers?.length &&
      inline(
        `Either way, the label must be set by ${listOf(options.approvers.map(code), 'or')}, and not by the author.`,
      ),
  ]);
  return { title: 'How to fix or accept this', body };
}
