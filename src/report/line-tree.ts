/**
 * The lines of a YAML or JSON file, nested by their indentation. Two revisions are aligned lazily,
 * by pairing the children of paired lines, so only the blocks that are asked about are compared.
 */
import { groupBy } from '../base/group-by.js';

const KEY = /^(?:"(?:[^"\\]|\\.)*"|'[^']*'|[^\s"'-].*?):(?=\s|$)/;
const LIST_ITEM = /^-(?:\s|$)/;
/** The parent of the lines that are not indented. */
const ROOT = -1;

const LINE_FEED = 10;
const COMMENT = '#'.charCodeAt(0);
/** A dash or a closing bracket belongs to the key whose indentation it shares. */
const HALF_DEEPER = new Set([...'-]}'].map((char) => char.charCodeAt(0)));
const BLANK = -1;
const UTF8 = new TextDecoder('utf-8', { ignoreBOM: true });

/** Holds offsets, and decodes a line when it is asked for: few of a large file's lines ever are. */
export class LineTree {
  readonly length: number;
  private readonly bytes: Uint8Array;
  /** Has one more entry than there are lines. */
  private readonly starts: Int32Array;
  private readonly depths: Int32Array;
  private readonly parents: Int32Array;
  /** For each line, the last line of the block that it opens. */
  private readonly ends: Int32Array;

  constructor(content: string | Uint8Array) {
    this.bytes =
      typeof content === 'string'
        ? new TextEncoder().encode(content.replace(/\r(?!\n)/g, '\n'))
        : content;
    [this.starts, this.depths] = scanLines(this.bytes);
    this.length = this.depths.length;
    [this.parents, this.ends] = nest(this.depths);
  }

  lineAt(index: number): string {
    if (!(index >= 0 && index < this.length)) return '';
    const line = this.bytes.subarray(this.starts[index], (this.starts[index + 1] as number) - 1);
    return UTF8.decode(line).replace(/\r$/, '');
  }

  /** Without the indentation, and without the comma that a new sibling adds. */
  textAt(index: number): string {
    return this.lineAt(index).trim().replace(/,$/, '');
  }

  /** Also true of a comment. */
  isBlank(index: number): boolean {
    return (this.depths[index] ?? BLANK) === BLANK;
  }

  parentOf(index: number): number {
    return this.parents[index] ?? ROOT;
  }

  endOf(index: number): number {
    return this.ends[index] ?? this.length - 1;
  }

  childrenOf(index: number): number[] {
    const children: number[] = [];
    for (let child = index + 1; child <= this.endOf(index); child = this.endOf(child) + 1) {
      if (!this.isBlank(child)) children.push(child);
    }
    return children;
  }
}

function scanLines(bytes: Uint8Array): [starts: Int32Array, depths: Int32Array] {
  const starts: number[] = [];
  const depths: number[] = [];
  const { length } = bytes;
  for (let start = 0, end = 0; start <= length; start = end + 1) {
    end = start;
    while (end < length && (bytes[end] as number) <= 32 && bytes[end] !== LINE_FEED) end++;
    const first = end < length ? (bytes[end] as number) : LINE_FEED;
    const isBlank = first === LINE_FEED || first === COMMENT;
    starts.push(start);
    depths.push(isBlank ? BLANK : 2 * (end - start) + Number(HALF_DEEPER.has(first)));
    end = bytes.indexOf(LINE_FEED, end);
    if (end === -1) end = length;
  }
  starts.push(length + 1);
  return [new Int32Array(starts), new Int32Array(depths)];
}

function nest(depths: Int32Array): [parents: Int32Array, ends: Int32Array] {
  const parents = new Int32Array(depths.length);
  const ends = new Int32Array(depths.length);
  /** The last line that is not blank. It and its ancestors are the open blocks. */
  let last = ROOT;
  for (let index = 0; index <= depths.length; index++) {
    const depth = index < depths.length ? (depths[index] as number) : 0;
    let parent = last;
    while (depth !== BLANK && parent !== ROOT && (depths[parent] as number) >= depth) {
      ends[parent] = last;
      parent = parents[parent] as number;
    }
    if (index === depths.length) break;
    parents[index] = parent;
    ends[index] = index;
    if (depth !== BLANK) last = index;
  }
  return [parents, ends];
}

/** Maps the lines of one revision to the corresponding lines of the other. */
export class Alignment {
  private readonly counterparts = new Map<number, number>([[ROOT, ROOT]]);
  private readonly paired = new Set<number>();

  constructor(
    readonly from: LineTree,
    readonly to: LineTree,
  ) {}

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
    return counterpart === undefined || this.to.textAt(counterpart) !== this.from.textAt(index);
  }

  /** The line's counterpart. If it has none, the last line before where it would be. */
  nearest(index: number): number {
    this.counterpartOf(index);
    for (let line = index; line >= 0; line--) {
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
    const others = new Set(this.to.childrenOf(counterpart));
    const children = this.from.childrenOf(parent);
    for (const nameOf of [wholeItem, keyOrText]) {
      const waiting = groupBy([...others].reverse(), (other) => nameOf(this.to, other));
      for (const child of children) {
        const other = this.counterparts.has(child)
          ? undefined
          : waiting.get(nameOf(this.from, child))?.pop();
        if (other === undefined) continue;
        this.counterparts.set(child, other);
        others.delete(other);
      }
    }
  }
}

function keyOrText(tree: LineTree, index: number): string {
  const text = tree.textAt(index);
  return KEY.exec(text)?.[0] ?? text;
}

function wholeItem(tree: LineTree, index: number): string {
  const text = tree.textAt(index);
  const isItem = LIST_ITEM.test(text) || (text === '{' && tree.parentOf(index) !== ROOT);
  if (!isItem) return keyOrText(tree, index);
  const length = tree.endOf(index) + 1 - index;
  return Array.from({ length }, (_, offset) => tree.textAt(index + offset)).join('\n');
}
