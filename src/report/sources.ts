/**
 * The text behind each position, kept beside the report rather than in it, so that the JSON stays
 * small. It survives any copy of a report that keeps the position objects.
 */

import { keptIn, oncePer } from '../base/once.js';
import type { LineSpan } from '../document/parse/parsed.js';
import { Alignment } from './alignment.js';
import { LineTree } from './line-tree.js';
import type { Position } from './report.js';

/**
 * One file at one revision. Object identity distinguishes the old and new files of the same name.
 */
interface SourceText {
  readonly text: string | undefined;
  /** The same in UTF-8, where that spares decoding it. */
  readonly bytes?: Uint8Array | undefined;
  readonly extents?: readonly LineSpan[] | undefined;
}

const sources = new WeakMap<Position, SourceText>();

export function attachSource(position: Position, source: SourceText): void {
  sources.set(position, source);
}

// Each file is split and aligned once, however many formats are rendered.
const treeOf = oncePer(
  (source: SourceText) => new LineTree(source.bytes ?? source.text ?? '', source.extents),
);
const alignmentsFrom = oncePer((_: LineTree) => new WeakMap<LineTree, Alignment>());

export function treeAt(position: Position | undefined): LineTree | undefined {
  const source = position?.line === undefined ? undefined : sources.get(position);
  return source && (source.bytes ?? source.text) !== undefined ? treeOf(source) : undefined;
}

export function alignmentOf(
  start: Position | undefined,
  end: Position | undefined,
): Alignment | undefined {
  const [from, to] = [treeAt(start), treeAt(end)];
  if (!from || !to) return undefined;
  const known = alignmentsFrom(to).get(from)?.reverse;
  return known ?? keptIn(alignmentsFrom(from), to, () => new Alignment(from, to));
}

/**
 * For something that exists only at `own`, the line on the `other` side where it would be. The
 * change's own position on that side is the parent's, which may be far above.
 */
export function gapLine(
  own: Position | undefined,
  other: Position | undefined,
): number | undefined {
  const forth = alignmentOf(own, other);
  if (!forth || !own?.line || !other?.line) return undefined;
  if (!forth.differs(own.line - 1) || forth.reverse.differs(other.line - 1)) return undefined;
  // In files that are not laid out alike, the line that is found may belong to something else.
  const line = forth.nearest(own.line - 1);
  const { to } = forth;
  const block = to.parentOf(to.parentOf(other.line - 1));
  return block <= line && line <= to.endOf(block) ? line + 1 : undefined;
}
