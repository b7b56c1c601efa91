/** The lines of a YAML or JSON file, nested by their indentation. */
import { endOfLine, textIn } from '../document/parse/bytes.js';
import type { LineBlock } from '../document/parse/parsed.js';

/** The parent of the lines that are not indented. */
export const ROOT = -1;

const LINE_FEED = 10;
const SPACE = 32;
const COMMENT = '#'.charCodeAt(0);
/** A dash or a closing bracket belongs to the key whose indentation it shares. */
const HALF_DEEPER = new Set([...'-]}'].map((char) => char.charCodeAt(0)));
const BLANK = -1;

/**
 * Holds offsets, and decodes a line when it is asked for: few of a large file's lines ever are. For
 * the same reason, a block that the parser has delimited is scanned only when it is entered.
 */
export class LineTree {
  readonly length: number;
  private readonly bytes: Uint8Array;
  /** Has one more entry than there are lines. */
  private readonly starts: Int32Array;
  private readonly depths: Int32Array;
  private readonly parents: Int32Array;
  /** For each line, the last line of the block that it opens. Zero until it is scanned. */
  private readonly ends: Int32Array;
  private readonly texts = new Map<number, string>();

  constructor(content: string | Uint8Array, blocks: readonly LineBlock[] = []) {
    this.bytes =
      typeof content === 'string'
        ? new TextEncoder().encode(content.replace(/\r(?!\n)/g, '\n'))
        : content;
    const { last = 0, end = 0 } = blocks.at(-1) ?? {};
    this.length = last + lineBreaksAfter(this.bytes, end) + 1;
    this.starts = new Int32Array(this.length + 1);
    this.depths = new Int32Array(this.length);
    this.parents = new Int32Array(this.length);
    this.ends = new Int32Array(this.length);
    this.scan(ROOT, this.length - 1, blocks);
  }

  lineAt(index: number): string {
    if (!this.reach(index)) return '';
    const line = textIn(this.bytes, this.starts[index] as number, this.endOfLineAt(index));
    return line.endsWith('\r') ? line.slice(0, -1) : line;
  }

  /** Without the indentation, and without the comma that a new sibling adds. */
  textAt(index: number): string {
    let text = this.texts.get(index);
    if (text === undefined) {
      text = this.lineAt(index).trim();
      if (text.endsWith(',')) text = text.slice(0, -1);
      this.texts.set(index, text);
    }
    return text;
  }

  /** Also true of a comment. */
  isBlank(index: number): boolean {
    return !this.reach(index) || this.depths[index] === BLANK;
  }

  parentOf(index: number): number {
    return this.reach(index) ? (this.parents[index] as number) : ROOT;
  }

  endOf(index: number): number {
    return this.reach(index) ? (this.ends[index] as number) : this.length - 1;
  }

  childrenOf(index: number): number[] {
    const children: number[] = [];
    const last = this.endOf(index);
    for (let child = index + 1; child <= last; child = this.endOf(child) + 1) {
      if (!this.isBlank(child)) children.push(child);
    }
    return children;
  }

  private endOfLineAt(index: number): number {
    return (this.starts[index + 1] as number) - 1;
  }

  /** Scans the line's block if need be. False if there is no such line. */
  private reach(index: number): boolean {
    if (!(index >= 0 && index < this.length)) return false;
    if (index === 0 || this.ends[index] !== 0) return true;
    let first = index;
    while (this.ends[first] === 0) first--;
    this.scan(first, this.ends[first] as number, []);
    return true;
  }

  /** Scans and nests the lines after `root` up to `last`, but only the first line of each block. */
  private scan(root: number, last: number, blocks: readonly LineBlock[]): void {
    const { bytes, starts, depths, parents, ends } = this;
    /** The innermost block that is still open, and the last line that is not blank. */
    let [open, filled] = [root, root];
    let skipped = 0;
    for (let index = root + 1; index <= last; index++) {
      const start = starts[index] as number;
      const text = endOfIndentation(bytes, start);
      const first = bytes[text] ?? LINE_FEED;
      const isBlank = first === LINE_FEED || first === COMMENT;
      const depth = isBlank ? BLANK : 2 * (text - start) + Number(HALF_DEEPER.has(first));
      while (!isBlank && open !== root && (depths[open] as number) >= depth) {
        ends[open] = filled;
        open = parents[open] as number;
      }
      starts[index + 1] = endOfLine(bytes, text) + 1;
      depths[index] = depth;
      parents[index] = open;
      ends[index] = index;
      if (!isBlank) open = index;
      const block = blocks[skipped];
      if (block?.first === index) {
        skipped++;
        index = block.last;
        starts[index + 1] = endOfLine(bytes, block.end) + 1;
        ends[open] = index;
        open = parents[open] as number;
      }
      if (!isBlank) filled = index;
    }
    for (; open !== root; open = parents[open] as number) ends[open] = filled;
  }
}

function endOfIndentation(bytes: Uint8Array, start: number): number {
  let end = start;
  while (end < bytes.length && (bytes[end] as number) <= SPACE && bytes[end] !== LINE_FEED) end++;
  return end;
}

function lineBreaksAfter(bytes: Uint8Array, start: number): number {
  let count = 0;
  for (let at = start; at < bytes.length; at++) if (bytes[at] === LINE_FEED) count++;
  return count;
}
