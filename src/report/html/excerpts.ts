/** The lines around a change on each side, for the page to show side by side. */
import { visible } from '../../base/text.js';
import type { LineTree } from '../line-tree.js';
import type { Position } from '../report.js';
import { alignmentOf, gapLine, treeAt } from '../sources.js';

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

export function excerptOf(position: Position, other: Position | undefined): Excerpt | undefined {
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
