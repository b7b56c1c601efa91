/** The lines of a YAML or JSON file, nested by their indentation. */
import { endOfLine, textIn } from '../document/parse/bytes.js';

/** The parent of the lines that are not indented. */
export const ROOT = -1;

const LINE_FEED = 10;
const SPACE = 32;
const COMMENT = '#'.charCodeAt(0);
/** A dash or a closing bracket belongs to the key whose indentation it shares. */
const HALF_DEEPER = new Set([...'-]}'].map((char) => char.charCodeAt(0)));
const BLANK = -1;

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
  private readonly texts = new Map<number, string>();

  constructor(content: string | Uint8Array) {
    this.bytes =
      typeof content === 'string'
        ? new TextEncoder().encode(content.replace(/\r(?!\n)/g, '\n'))
        : content;
    this.length = countLines(this.bytes);
    this.starts = new Int32Array(this.length + 1);
    this.depths = new Int32Array(this.length);
    this.parents = new Int32Array(this.length);
    this.ends = new Int32Array(this.length);
    this.scan();
  }

  lineAt(index: number): string {
    if (!(index >= 0 && index < this.length)) return '';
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
    const last = this.endOf(index);
    for (let child = index + 1; child <= last; child = this.endOf(child) + 1) {
      if (!this.isBlank(child)) children.push(child);
    }
    return children;
  }

  private endOfLineAt(index: number): number {
    return (this.starts[index + 1] as number) - 1;
  }

  /** Finds each line's start and depth, and nests the lines. */
  private scan(): void {
    const { bytes, starts, depths, parents, ends } = this;
    /** The innermost block that is still open, and the last line that is not blank. */
    let [open, filled] = [ROOT, ROOT];
    for (let index = 0; index < this.length; index++) {
      const start = starts[index] as number;
      const text = endOfIndentation(bytes, start);
      const first = bytes[text] ?? LINE_FEED;
      const isBlank = first === LINE_FEED || first === COMMENT;
      const depth = isBlank ? BLANK : 2 * (text - start) + Number(HALF_DEEPER.has(first));
      while (!isBlank && open !== ROOT && (depths[open] as number) >= depth) {
        ends[open] = filled;
        open = parents[open] as number;
      }
      starts[index + 1] = endOfLine(bytes, text) + 1;
      depths[index] = depth;
      parents[index] = open;
      ends[index] = index;
      if (!isBlank) [open, filled] = [index, index];
    }
    for (; open !== ROOT; open = parents[open] as number) ends[open] = filled;
  }
}

function endOfIndentation(bytes: Uint8Array, start: number): number {
  let end = start;
  while (end < bytes.length && (bytes[end] as number) <= SPACE && bytes[end] !== LINE_FEED) end++;
  return end;
}

function countLines(bytes: Uint8Array): number {
  let count = 1;
  for (let at = 0; at < bytes.length; at++) if (bytes[at] === LINE_FEED) count++;
  return count;
}
