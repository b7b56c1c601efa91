/** One item of the comment, on one line or in full. */

import { groupBy } from '../../base/group-by.js';
import { listOf } from '../../base/prose.js';
import { code } from '../../base/text.js';
import {
  acceptanceMessage,
  affectsMessage,
  baselinesMessage,
  detailsOf,
  remedyOf,
  siteMessage,
  titleOf,
} from '../advice.js';
import { victimsOf } from '../consumers.js';
import { nameOf } from '../escape.js';
import { type Item, isAboutOperation } from '../item.js';
import { type HasPositions, labelOf, primaryLocation, urlOf } from '../locations.js';
import type { RenderOptions } from '../options.js';
import type { Affected } from '../report.js';
import { isUrgent } from '../verdict.js';
import { bullets, dotted, fenced, fold, inline, inlineHtml, link, paragraphs } from './syntax.js';

const MOST_CONSUMERS = 10;
const MOST_IDS = 30;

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
    item.form === 'removals'
      ? inline(affectsMessage(item.operations))
      : locationLink(lead, options),
    inline(victimsMessage(item)),
    lead.baselines && inline(baselinesMessage(lead)),
    lead.hint && inline(lead.hint),
    lead.accepted && inline(acceptanceMessage(lead.accepted)),
  ]);
}

function victimsMessage({ changes }: Item): string {
  const victims = victimsOf(changes);
  return victims.length > 0 ? `hits ${listOf(victims.map(nameOf), 'and', 3)}` : '';
}

function factsOf({ lead, form }: Item, options: RenderOptions): string {
  const place = form !== 'removals' && locationLink(lead, options);
  return dotted([place, link(inline(lead.rule), lead.docs)]);
}

export function itemInFull(item: Item, options: RenderOptions): string {
  const title = inline(titleOf(item));
  const facts = factsOf(item, options);
  return paragraphs([
    ...(options.style === 'headers' ? [`##### ${title}`, facts] : [`**${title}** · ${facts}`]),
    bodyOf(item, options),
    adviceOf(item, options),
  ]);
}

/** One line that opens to the whole item. The quote indents what it holds. */
export function itemFolded(item: Item, options: RenderOptions): string {
  const { lead, changes, operations } = item;
  const remedy = remedyOf(lead);
  const body = paragraphs([
    factsOf(item, options),
    bodyOf(item, options),
    remedy && `**Fix:** ${inline(remedy)}`,
    idsOf(item, options),
  ]);
  const line = dotted([
    titleOf(item),
    victimsMessage(item),
    !isAboutOperation(lead) && operations.size > changes.length && `${operations.size} operations`,
  ]);
  return fold(inlineHtml(line), paragraphs(['<blockquote>', body, '</blockquote>']));
}

function aside(title: string, body: string, options: RenderOptions): string {
  return options.style === 'headers' ? paragraphs([`*${title}*`, body]) : fold(title, body);
}

function bodyOf(item: Item, options: RenderOptions): string {
  const { lead, changes, operations } = item;
  const { explanation, example, evidence, needsReach } = detailsOf(item);
  const { rows, ids } = limitsOf(options);
  const consumers = listed(
    evidence.slice(0, MOST_CONSUMERS).map(inline),
    evidence.length - MOST_CONSUMERS,
  );
  if (item.form === 'removals') {
    const list = rowList(item, ids, options);
    return paragraphs([inline(explanation), list, lead.consumers && '**Consumers**', consumers]);
  }
  // A single operation is named inline, not in a collapsible section.
  const reach = needsReach && operations.size === 1 && `${affectsMessage(operations)}.`;
  return paragraphs([
    [explanation, reach, example?.caption].flatMap((text) => (text ? inline(text) : [])).join(' '),
    example && fenced(example.language, example.lines),
    consumers,
    changes.length > 1 &&
      aside(`Made in ${changes.length} places`, rowList(item, rows, options), options),
    needsReach &&
      !reach &&
      aside(`Affects ${operations.size} operations`, operationList(item, rows), options),
  ]);
}

function rowList({ changes, rows, form }: Item, most: number, options: RenderOptions): string {
  const lines = changes.slice(0, most).map((change, index) => {
    const hint = form === 'removals' && change.hint && inline(change.hint);
    return dotted([inline(rows[index] ?? ''), locationLink(change, options), hint]);
  });
  return listed(lines, changes.length - lines.length);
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

function adviceOf(item: Item, options: RenderOptions): string {
  const body = paragraphs([inline(remedyOf(item.lead) ?? ''), idsOf(item, options)]);
  const verb = isUrgent(item.displayLevel, options.failOn) ? 'fix' : 'avoid';
  return body && aside(`How to ${verb} this`, body, options);
}

/** What the command at the end of the comment takes to accept only this item. */
function idsOf({ displayLevel, changes }: Item, { failOn }: RenderOptions): string {
  if (!isUrgent(displayLevel, failOn) || changes.length > MOST_IDS) return '';
  const ids = changes.map(({ id }) => id).join(' ');
  return `${changes.length > 1 ? 'Ids' : 'Id'}: \`${ids}\``;
}
