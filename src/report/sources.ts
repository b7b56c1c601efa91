/**
 * The text behind each position, kept beside the report rather than in it, so that the JSON stays
 * small. It survives any copy of a report that keeps the position objects.
 */
import { Alignment, LineTree } from './line-tree.js';
import type { Position } from './report.js';

/**
 * One file at one revision. Object identity distinguishes the old and new files of the same name.
 */
export interface SourceText {
  readonly text: string | undefined;
}

const sources = new WeakMap<Position, SourceText>();

export function attachSource(position: Position, source: SourceText): void {
  sources.set(position, source);
}

/** Splits and aligns each file once, for as long as one rendering lasts. */
export class SourceReader {
  private readonly trees = new Map<SourceText, LineTree>();
  private readonly alignments = new Map<LineTree, Map<LineTree, Alignment>>();

  treeAt(position: Position | undefined): LineTree | undefined {
    const source = position?.line === undefined ? undefined : sources.get(position);
    if (source?.text === undefined) return undefined;
    const tree = this.trees.get(source) ?? new LineTree(source.text);
    this.trees.set(source, tree);
    return tree;
  }

  alignment(start: Position | undefined, end: Position | undefined): Alignment | undefined {
    const [from, to] = [this.treeAt(start), this.treeAt(end)];
    if (!from || !to) return undefined;
    const known = this.alignments.get(from) ?? new Map<LineTree, Alignment>();
    const alignment = known.get(to) ?? new Alignment(from, to);
    this.alignments.set(from, known.set(to, alignment));
    return alignment;
  }

  /**
   * For something that exists only at `own`, the line on the `other` side where it would be. The
   * change's own position on that side is the parent's, which may be far above.
   */
  gapLine(own: Position | undefined, other: Position | undefined): number | undefined {
    const [forth, back] = [this.alignment(own, other), this.alignment(other, own)];
    if (!forth || !back || !own?.line || !other?.line) return undefined;
    if (!forth.differs(own.line - 1) || back.differs(other.line - 1)) return undefined;
    // In files that are not laid out alike, the line that is found may belong to something else.
    const line = forth.nearest(own.line - 1);
    const { to } = forth;
    const block = to.parentOf(to.parentOf(other.line - 1));
    return block <= line && line <= to.endOf(block) ? line + 1 : undefined;
  }
}
