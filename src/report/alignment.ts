/**
 * Aligns the lines of two revisions lazily, by pairing the children of paired lines, so only the
 * blocks that are asked about are compared.
 */

import { pairInPasses, withSameKey } from '../base/pairing.js';
import { type LineTree, ROOT } from './line-tree.js';

const KEY = /^(?:"(?:[^"\\]|\\.)*"|'[^']*'|[^\s"'-].*?):(?=\s|$)/;

/** Maps the lines of one revision to the corresponding lines of the other. */
export class Alignment {
  private readonly counterparts = new Map<number, number>([[ROOT, ROOT]]);
  private readonly paired = new Set<number>();
  /** For a line without a counterpart: the last sibling before it that has one, or else its parent. */
  private readonly anchors = new Map<number, number>();

  /** The other direction. Pairing is symmetric, so what one finds serves both. */
  readonly reverse: Alignment;

  constructor(
    readonly from: LineTree,
    readonly to: LineTree,
    reverse?: Alignment,
  ) {
    this.reverse = reverse ?? new Alignment(to, from, this);
  }

  counterpartOf(index: number): number | undefined {
    const unpaired: number[] = [];
    for (let line = index; line !== ROOT; ) {
      line = this.from.parentOf(line);
      if (this.paired.has(line)) break;
      unpaired.push(line);
    }
    for (const parent of unpaired.reverse()) this.pairChildren(parent);
    return this.counterparts.get(index);
  }

  /** Blank lines and comments never differ. */
  differs(index: number): boolean {
    if (this.from.isBlank(index)) return false;
    const counterpart = this.counterpartOf(index);
    if (counterpart === undefined) return true;
    const { from, to } = this;
    return (
      !from.isWrittenAs(index, to, counterpart) && to.textAt(counterpart) !== from.textAt(index)
    );
  }

  /** The line's counterpart. If it has none, the last line before where it would be. */
  nearest(index: number): number {
    this.counterpartOf(index);
    for (let line = index; line >= 0; line = this.anchors.get(line) ?? line - 1) {
      const counterpart = this.counterparts.get(line);
      if (counterpart === undefined) continue;
      const encloses = this.from.endOf(line) >= index;
      return encloses ? counterpart : this.endOfSibling(line, index);
    }
    return 0;
  }

  /** The end, on the other side, of the largest paired block that holds `line` but not `index`. */
  private endOfSibling(line: number, index: number): number {
    let block = line;
    while (this.from.endOf(this.from.parentOf(block)) < index) block = this.from.parentOf(block);
    return this.to.endOf(this.counterparts.get(block) ?? 0);
  }

  /** Whole items of a list pair first, so that one that is inserted does not shift the rest. */
  private pairChildren(parent: number): void {
    this.paired.add(parent);
    const counterpart = this.counterparts.get(parent);
    if (counterpart === undefined) return;
    const old = this.from.childrenOf(parent);
    const next = this.to.childrenOf(counterpart);
    this.reverse.paired.add(counterpart);
    // An edit leaves most lines at the start and the end as they were.
    const most = Math.min(old.length, next.length);
    let start = 0;
    while (start < most && this.pairIfAlike(old[start], next[start])) start++;
    let end = 0;
    while (end < most - start && this.pairIfAlike(old.at(-1 - end), next.at(-1 - end))) end++;
    if (start + end < most) {
      const rest = {
        old: old.slice(start, old.length - end),
        new: next.slice(start, next.length - end),
      };
      const trees = { old: this.from, new: this.to };
      const passes = [wholeItem, keyOrText].map((nameOf) =>
        withSameKey((line: number, side) => nameOf(trees[side], line)),
      );
      for (const [child, other] of pairInPasses(rest, passes)) this.pair(child, other);
    }
    if (start + end < old.length) this.anchor(parent, old);
    if (start + end < next.length) this.reverse.anchor(counterpart, next);
  }

  private pairIfAlike(line = ROOT, other = ROOT): boolean {
    const { from, to } = this;
    const isAlike =
      from.isWrittenAs(line, to, other) &&
      (!from.isItem(line) || from.isBlockWrittenAs(line, to, other));
    if (isAlike) this.pair(line, other);
    return isAlike;
  }

  private pair(line: number, other: number): void {
    this.counterparts.set(line, other);
    this.reverse.counterparts.set(other, line);
  }

  private anchor(parent: number, children: readonly number[]): void {
    let last = parent;
    for (const child of children) {
      if (this.counterparts.has(child)) last = child;
      else this.anchors.set(child, last);
    }
  }
}

function keyOrText(tree: LineTree, index: number): string {
  const text = tree.textAt(index);
  return KEY.exec(text)?.[0] ?? text;
}

function wholeItem(tree: LineTree, index: number): string {
  return tree.isItem(index) ? tree.blockAt(index) : keyOrText(tree, index);
}
