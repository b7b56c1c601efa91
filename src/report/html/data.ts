/**
 * Data for the page's script. As HTML it would be too large, so the script builds elements on
 * demand.
 */
import { visible } from '../../base/text.js';
import { messageText } from '../escape.js';
import { type Item, tagFinder } from '../item.js';
import type { LineTree } from '../line-tree.js';
import { labelOf, urlOf } from '../locations.js';
import type { RenderOptions } from '../options.js';
import type { Position, Report, ReportedChange } from '../report.js';
import { alignmentOf, gapLine, treeAt } from '../sources.js';

export interface SideData {
  readonly label: string;
  readonly url?: string;
  readonly excerpt?: Excerpt;
}

export type FilterName = 'rule' | 'tag' | 'consumer';

/** The values by which the overview counts and filters a change. */
export type FilterValues = Readonly<Record<FilterName, readonly string[]>>;

export interface ChangeData extends FilterValues {
  readonly id: string;
  readonly subject: string;
  readonly old?: SideData;
  readonly new?: SideData;
  /** Three indexes into `names` for each use: the operation, the site and the path. */
  readonly affects: readonly number[];
}

export interface PageData {
  readonly names: readonly string[];
  /** The changes of each item, in the order of the page. */
  readonly items: readonly (readonly ChangeData[])[];
}

export function pageDataOf(
  report: Report,
  items: readonly Item[],
  options: RenderOptions,
): PageData {
  const tagFinders = new Map(report.apis.map((api) => [api.name, tagFinder(api)]));
  const tagsOf = ({ api, affects }: ReportedChange): string[] => {
    const tags = affects.flatMap(({ operation }) => tagFinders.get(api)?.(operation) ?? []);
    return [...new Set(tags)].map(visible);
  };
  const indexes = new Map<string, number>();
  const indexOf = (name: string): number => {
    const index = indexes.get(name) ?? indexes.size;
    indexes.set(name, index);
    return index;
  };
  const sideOf = (change: ReportedChange, side: 'old' | 'new'): SideData | undefined => {
    const given = change[side];
    if (!given) return undefined;
    const other = change[side === 'old' ? 'new' : 'old'];
    const position = { ...given, line: gapLine(other, given) ?? given.line };
    return {
      label: visible(labelOf(position, false)),
      url: urlOf({ side, position }, options.links),
      excerpt: excerptOf(given, other),
    };
  };
  const data = items.map((item) =>
    item.changes.map((change, index) => ({
      id: change.id,
      subject:
        item.form === 'sweep' ? messageText(item.rows[index] ?? '') : visible(change.subject),
      rule: [visible(change.rule)],
      tag: tagsOf(change),
      consumer: (change.consumers ?? []).map(({ name }) => visible(name)),
      old: sideOf(change, 'old'),
      new: sideOf(change, 'new'),
      affects: change.affects.flatMap((at) => [at.operation, at.in, at.path ?? ''].map(indexOf)),
    })),
  );
  return { names: [...indexes.keys()].map(visible), items: data };
}

export interface Excerpt {
  /** The number of the first line. */
  readonly first: number;
  /** The changed line's number. Absent on the side that lacks the added or removed lines. */
  readonly focus?: number;
  /** Each starts with `*` if the other side lacks it, and otherwise with a space. */
  readonly lines: readonly string[];
}

const LINES_BEFORE = 3;
const FEWEST_AFTER = 3;
const MOST_AFTER = 20;
const LONGEST_LINE = 200;

/** The lines around a change on one side, for the page to show beside the other's. */
function excerptOf(position: Position, other: Position | undefined): Excerpt | undefined {
  const tree = treeAt(position);
  if (!tree || position.line === undefined) return undefined;
  const gap = gapLine(other, position);
  const focus = gap === undefined ? position.line : undefined;
  const index = (gap ?? position.line) - 1;
  const [line, column = 1] = [tree.lineAt(index), position.column];
  // In a minified file, only the text near the column is useful.
  if (line.length > LONGEST_LINE && column > LONGEST_LINE / 2 && focus !== undefined) {
    const part = line.slice(column - 1, column + LONGEST_LINE);
    return { first: focus, focus, lines: [` ${shown(`…${part}`)}`] };
  }
  const start = Math.max(0, index - LINES_BEFORE + Number(focus === undefined));
  const end = lastLineOf(tree, index, focus !== undefined);
  const alignment = alignmentOf(position, other);
  const lines = Array.from({ length: end + 1 - start }, (_, offset) => {
    const mark = alignment?.differs(start + offset) ? '*' : ' ';
    return mark + shown(tree.lineAt(start + offset));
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
  return visible(text.replaceAll('\t', '  '));
}
