/** The lines of a YAML or JSON file, nested by their indentation. */
import { endOfLine, textIn } from '../document/parse/bytes.js';

/** The parent of the lines that are not indented. */
export const ROOT = -1;

const LINE_FEED = 10;
const SPACE = 32;
const COMMENT = '#'.charCodeAt(0);
/** A dash or a closing bracket belongs to the key whose indentation it shares. */
const [DASH, END_OF_LIST, END_OF_OBJECT] = new TextEncoder().encode('-]}');
const BLANK = -1;
const USUAL_LINE_BYTES = 24;
const LONG_LINE = 1000;

interface Lines {
  /** Has one more entry than there are lines. */
  readonly starts: Int32Array;
  readonly depths: Int32Array;
  readonly parents: Int32Array;
  /** For each line, the last line of the block that it opens. */
  readonly ends: Int32Array;
}

type Columns = [Int32Array, Int32Array, Int32Array, Int32Array];

/** Holds offsets, and decodes a line when it is asked for: few of a large file's lines ever are. */
export class LineTree {
  readonly length: number;
  private readonly bytes: Uint8Array;
  private readonly lines: Lines;
  /** A minified file is one line, which every change asks for. */
  private readonly longLines = new Map<number, string>();

  constructor(content: string | Uint8Array) {
    this.bytes =
      typeof content === 'string'
        ? new TextEncoder().encode(content.replace(/\r(?!\n)/g, '\n'))
        : content;
    this.lines = scan(this.bytes);
    this.length = this.lines.depths.length;
  }

  lineAt(index: number): string {
    if (!(index >= 0 && index < this.length)) return '';
    const line = this.longLines.get(index) ?? this.decoded(index, index);
    if (line.length > LONG_LINE) this.longLines.set(index, line);
    return line.endsWith('\r') ? line.slice(0, -1) : line;
  }

  /** Without the indentation, and without the comma that a new sibling adds. */
  textAt(index: number): string {
    return bare(this.lineAt(index));
  }

  /** The same for all the lines of the block that this one opens. */
  blockAt(index: number): string {
    return this.decoded(index, this.endOf(index)).split('\n').map(bare).join('\n');
  }

  /** Also true of a comment. */
  isBlank(index: number): boolean {
    return (this.lines.depths[index] ?? BLANK) === BLANK;
  }

  parentOf(index: number): number {
    return this.lines.parents[index] ?? ROOT;
  }

  endOf(index: number): number {
    return this.lines.ends[index] ?? this.length - 1;
  }

  childrenOf(index: number): number[] {
    const children: number[] = [];
    const last = this.endOf(index);
    for (let child = index + 1; child <= last; child = this.endOf(child) + 1) {
      if (!this.isBlank(child)) children.push(child);
    }
    return children;
  }

  private decoded(first: number, last: number): string {
    const { starts } = this.lines;
    return textIn(this.bytes, starts[first] as number, (starts[last + 1] as number) - 1);
  }
}

function bare(line: string): string {
  const text = line.trim();
  return text.endsWith(',') ? text.slice(0, -1) : text;
}

/** Finds each line's start and depth, and nests the lines, in one pass over the bytes. */
function scan(bytes: Uint8Array): Lines {
  const room = Math.ceil(bytes.length / USUAL_LINE_BYTES) + 1;
  let [starts, depths, parents, ends] = Array.from(
    { length: 4 },
    () => new Int32Array(room),
  ) as Columns;
  /** The innermost block that is still open, and the last line that is not blank. */
  let [open, filled] = [ROOT, ROOT];
  let index = 0;
  for (let start = 0; start <= bytes.length; index++) {
    if (index + 1 === starts.length) {
      [starts, depths, parents, ends] = [starts, depths, parents, ends].map(doubled) as Columns;
    }
    const text = endOfIndentation(bytes, start);
    const first = bytes[text] ?? LINE_FEED;
    const isBlank = first === LINE_FEED || first === COMMENT;
    const isHalfDeeper = first === DASH || first === END_OF_LIST || first === END_OF_OBJECT;
    const depth = isBlank ? BLANK : 2 * (text - start) + (isHalfDeeper ? 1 : 0);
    while (!isBlank && open !== ROOT && (depths[open] as number) >= depth) {
      ends[open] = filled;
      open = parents[open] as number;
    }
    start = endOfLine(bytes, text) + 1;
    starts[index + 1] = start;
    depths[index] = depth;
    parents[index] = open;
    ends[index] = index;
    if (!isBlank) open = filled = index;
  }
  for (; open !== ROOT; open = parents[open] as number) ends[open] = filled;
  return {
    starts: starts.subarray(0, index + 1),
    depths: depths.subarray(0, index),
    parents: parents.subarray(0, index),
    ends: ends.subarray(0, index),
  };
}

function doubled(column: Int32Array): Int32Array {
  const larger = new Int32Array(2 * column.length);
  larger.set(column);
  return larger;
}

function endOfIndentation(bytes: Uint8Array, start: number): number {
  let end = start;
  while (end < bytes.length && (bytes[end] as number) <= SPACE && bytes[end] !== LINE_FEED) end++;
  return end;
}
