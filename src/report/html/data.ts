/**
 * Data for the page's script. As HTML it would be too large, so the script builds elements on
 * demand.
 */
import { keptIn } from '../../base/once.js';
import { visible } from '../../base/text.js';
import { WORDS } from '../headline.js';
import { tagFinder } from '../item.js';
import type { LineTree } from '../line-tree.js';
import { labelOf, urlOf } from '../locations.js';
import { operationNames } from '../operation-names.js';
import type { RenderOptions } from '../options.js';
import type { Affected, Position, Report, ReportedChange } from '../report.js';
import { type ApiSections, byOperation } from '../sections.js';
import { alignmentOf, gapLine, treeAt } from '../sources.js';
import { DISPLAY_LEVELS } from '../verdict.js';

export interface SideData {
  readonly label: string;
  readonly url?: string;
  readonly excerpt?: Excerpt;
}

export type FilterName = 'rule' | 'tag' | 'consumer';

export interface ChangeData {
  readonly id: string;
  /** The end of its link. Unlike the id, it is unique in a report of several APIs. */
  readonly anchor: string;
  readonly subject: string;
  readonly rule: string;
  readonly consumers: readonly string[];
  readonly old?: SideData;
  readonly new?: SideData;
  /** Three indexes for each use: into `operations`, and into `texts` for the site and the path. */
  readonly affects: readonly number[];
}

interface OperationData {
  /** Empty for the API as a whole, which has the changes that reach no operation. */
  readonly name: string;
  /** Its API's place on the page. */
  readonly api: number;
  readonly tags: readonly string[];
}

export interface PageData {
  readonly levels: readonly { readonly level: string; readonly label: string }[];
  /** Texts that are used many times. */
  readonly texts: readonly string[];
  /** Those with a listed change, in the order of the view by operation. */
  readonly operations: readonly OperationData[];
  readonly otherOperations: readonly string[];
  readonly knowsAllOperations: boolean;
  /** The changes of each item, in the order of the page. */
  readonly items: readonly (readonly ChangeData[])[];
}

type IndexOf = (text: string) => number;

export function pageDataOf(
  report: Report,
  listed: readonly ApiSections[],
  anchors: ReadonlyMap<ReportedChange, string>,
  options: RenderOptions,
): PageData {
  const texts = new Map<string, number>();
  const indexOf: IndexOf = (text) => keptIn(texts, text, () => texts.size);
  const sideOf = (change: ReportedChange, side: 'old' | 'new'): SideData | undefined => {
    const given = change[side];
    if (!given) return undefined;
    const other = change[side === 'old' ? 'new' : 'old'];
    const position = { ...given, line: gapLine(other, given) ?? given.line };
    return {
      label: visible(labelOf(position, false)),
      url: urlOf({ side, position }, options.links),
      excerpt: excerptOf(given, other, indexOf),
    };
  };
  const operations: OperationData[] = [];
  const items = listed.flatMap((each, api) => {
    const tagsOf = tagFinder(each.api);
    const places = new Map<string, number>();
    for (const { operation } of byOperation(each)) {
      places.set(operation, operations.length);
      operations.push({ name: visible(operation), api, tags: tagsOf(operation).map(visible) });
    }
    const dataOf = (change: ReportedChange): ChangeData => ({
      id: change.id,
      anchor: anchors.get(change) ?? change.id,
      subject: visible(change.subject),
      rule: visible(change.rule),
      consumers: (change.consumers ?? []).map(({ name }) => visible(name)),
      old: sideOf(change, 'old'),
      new: sideOf(change, 'new'),
      affects: (change.affects.length > 0 ? change.affects : [NOWHERE]).flatMap((at) => [
        places.get(at.operation) ?? 0,
        indexOf(at.in),
        indexOf(at.path ?? ''),
      ]),
    });
    return each.sections.flatMap(({ items }) => items.map(({ changes }) => changes.map(dataOf)));
  });
  const others = new Set(report.apis.flatMap((api) => operationNames.get(api) ?? []).map(visible));
  for (const { name } of operations) others.delete(name);
  return {
    levels: DISPLAY_LEVELS.map((level) => ({ level, label: WORDS[level].label })),
    texts: [...texts.keys()].map(visible),
    operations,
    otherOperations: [...others],
    knowsAllOperations: report.apis.every((api) => operationNames.has(api)),
    items,
  };
}

const NOWHERE: Affected = { operation: '', in: '' };

export interface Excerpt {
  /** The number of the first line. */
  readonly first: number;
  /** The changed line's number. Absent on the side that lacks the added or removed lines. */
  readonly focus?: number;
  /** Indexes into `texts`. A line starts with `*` if the other side lacks it, or else a space. */
  readonly lines: readonly number[];
}

const LINES_BEFORE = 3;
const FEWEST_AFTER = 3;
const MOST_AFTER = 20;
const LONGEST_LINE = 200;

/** The lines around a change on one side, for the page to show beside the other's. */
function excerptOf(
  position: Position,
  other: Position | undefined,
  indexOf: IndexOf,
): Excerpt | undefined {
  const tree = treeAt(position);
  if (!tree || position.line === undefined) return undefined;
  const gap = gapLine(other, position);
  const focus = gap === undefined ? position.line : undefined;
  const index = (gap ?? position.line) - 1;
  const [line, column = 1] = [tree.lineAt(index), position.column];
  // In a minified file, only the text near the column is useful.
  if (line.length > LONGEST_LINE && column > LONGEST_LINE / 2 && focus !== undefined) {
    const part = line.slice(column - 1, column + LONGEST_LINE);
    return { first: focus, focus, lines: [indexOf(` ${shown(`…${part}`)}`)] };
  }
  const start = Math.max(0, index - LINES_BEFORE + Number(focus === undefined));
  const end = lastLineOf(tree, index, focus !== undefined);
  const alignment = alignmentOf(position, other);
  const lines = Array.from({ length: end + 1 - start }, (_, offset) => {
    const mark = alignment?.differs(start + offset) ? '*' : ' ';
    return indexOf(mark + shown(tree.lineAt(start + offset)));
  });
  return { first: start + 1, focus, lines };
}

function lastLineOf(tree: LineTree, index: number, isWholeBlock: boolean): number {
  const wanted = (isWholeBlock ? tree.endOf(index) : index) + FEWEST_AFTER;
  let end = Math.min(wanted, index + MOST_AFTER, tree.length - 1);
  while (end > index && tree.textAt(end) === '') end--;
  return end;
}

function shown(line: string): string {
  const text = line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE - 1)}…` : line;
  return text.replaceAll('\t', '  ');
}
