/** The lines of a YAML or JSON file, nested by their indentation. */
import { endOfLine, isSpace, sameBytes, skipSpace, textIn } from '../document/parse/bytes.js';
import type { LineSpan } from '../document/parse/parsed.js';

/** The parent of the lines that are not indented. */
export const ROOT = -1;

const LINE_FEED = 10;
const SPACE = 32;
const [COMMENT, OPEN_OBJECT] = new TextEncoder().encode('#{');
/** A dash, a colon or a closing bracket belongs to the key whose indentation it shares. */
const [DASH, COLON, END_OF_LIST, END_OF_OBJECT] = new TextEncoder().encode('-:]}');
/** In place of a depth. The parent of an unread line is the first line of its piece. */
const [BLANK, UNREAD] = [-1, -2];
const USUAL_LINE_BYTES = 24;
const LONG_LINE = 1000;

/**
 * Holds offsets, and decodes a line when it is asked for: few of a large file's lines ever are. For
 * the same reason, the lines inside one of its `pieces` are not found until then.
 */
export class LineTree {
  readonly length: number;
  private readonly bytes: Uint8Array;
  /** Has one more entry than there are lines. */
  private starts: Int32Array;
  private depths: Int32Array;
  private parents: Int32Array;
  /** For each line, the last line of the block that it opens. */
  private ends: Int32Array;
  /** A minified file is one line, which every change asks for. */
  private readonly longLines = new Map<number, string>();

  constructor(content: string | Uint8Array, pieces: readonly LineSpan[] = []) {
    this.bytes =
      typeof content === 'string'
        ? new TextEncoder().encode(content.replace(/\r(?!\n)/g, '\n'))
        : content;
    const column = (): Int32Array => new Int32Array(this.bytes.length / USUAL_LINE_BYTES + 2);
    [this.starts, this.depths, this.parents, this.ends] = [column(), column(), column(), column()];
    this.length = this.scan(ROOT, pieces);
  }

  lineAt(index: number): string {
    if (!this.has(index)) return '';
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

  /** Whether it has the same bytes as a line of another tree. Nothing is decoded. */
  isWrittenAs(index: number, other: LineTree, line: number): boolean {
    if (!this.has(index) || !other.has(line)) return false;
    const { bytes, starts } = this;
    const start = starts[index] as number;
    const length = (starts[index + 1] as number) - start;
    const shift = (other.starts[line] as number) - start;
    if (length !== (other.starts[line + 1] as number) - start - shift || length > LONG_LINE)
      return false;
    // From the end, since lines start with the same indentation.
    let at = start + length - 2;
    while (at >= start && bytes[at] === other.bytes[at + shift]) at--;
    return at < start;
  }

  /** The same for all the lines of the blocks that the two open. */
  isBlockWrittenAs(index: number, other: LineTree, line: number): boolean {
    return sameBytes(
      this.bytesOf(index, this.endOf(index)),
      other.bytesOf(line, other.endOf(line)),
    );
  }

  /** Whether it starts a member of a list. In JSON, only an object counts. */
  isItem(index: number): boolean {
    const { bytes } = this;
    const text = skipSpace(bytes, this.starts[index] as number);
    if (bytes[text] === DASH) return isSpace(bytes[text + 1] ?? LINE_FEED);
    return (
      bytes[text] === OPEN_OBJECT && this.parentOf(index) !== ROOT && this.textAt(index) === '{'
    );
  }

  /** Also true of a comment. */
  isBlank(index: number): boolean {
    return !this.has(index) || this.depths[index] === BLANK;
  }

  parentOf(index: number): number {
    return this.has(index) ? (this.parents[index] as number) : ROOT;
  }

  endOf(index: number): number {
    return this.has(index) ? (this.ends[index] as number) : this.length - 1;
  }

  childrenOf(index: number): number[] {
    const children: number[] = [];
    const last = this.endOf(index);
    for (let child = index + 1; child <= last; child = this.endOf(child) + 1) {
      if (!this.isBlank(child)) children.push(child);
    }
    return children;
  }

  /** Whether there is such a line. If so, it has been read. */
  private has(index: number): boolean {
    if (!(index >= 0 && index < this.length)) return false;
    if (this.depths[index] === UNREAD) this.scan(this.parents[index] as number, []);
    return true;
  }

  private decoded(first: number, last: number): string {
    return textIn(this.bytes, this.starts[first] as number, this.offsetAfter(last));
  }

  private bytesOf(first: number, last: number): Uint8Array {
    return this.bytes.subarray(this.starts[first], this.offsetAfter(last));
  }

  private offsetAfter(index: number): number {
    this.has(index);
    return (this.starts[index + 1] as number) - 1;
  }

  /** Nests the lines of the file, or the unread ones under `top`. Returns the index after the last. */
  private scan(top: number, pieces: readonly LineSpan[]): number {
    const { bytes } = this;
    /** The innermost block that is still open, and the last line that is not blank. */
    let [open, filled] = [top, top];
    let [index, nextPiece] = [top + 1, 0];
    let start = this.starts[index] as number;
    for (; top === ROOT ? start <= bytes.length : this.depths[index] === UNREAD; index++) {
      const piece = pieces[nextPiece]?.start === start ? pieces[nextPiece++] : undefined;
      if (top === ROOT) this.makeRoom(index + (piece?.lines ?? 1));
      const { starts, depths, parents, ends } = this;
      const depth = depthAt(bytes, start);
      while (depth !== BLANK && open !== top && (depths[open] as number) >= depth) {
        ends[open] = filled;
        open = parents[open] as number;
      }
      start = endOfLine(bytes, start + Math.max(depth >> 1, 0)) + 1;
      starts[index + 1] = start;
      depths[index] = depth;
      parents[index] = open;
      ends[index] = index;
      if (depth !== BLANK) open = filled = index;
      const depthAfter = piece ? depthAt(bytes, piece.end) : BLANK;
      if (!piece || depthAfter === BLANK || depthAfter > depth) continue;
      depths.fill(UNREAD, index + 1, index + piece.lines);
      parents.fill(index, index + 1, index + piece.lines);
      index += piece.lines - 1;
      start = starts[index + 1] = piece.end;
      filled = index - blankLinesBefore(bytes, start);
    }
    for (; open !== top; open = this.parents[open] as number) this.ends[open] = filled;
    return index;
  }

  private makeRoom(last: number): void {
    if (last < this.starts.length) return;
    for (const name of ['starts', 'depths', 'parents', 'ends'] as const) {
      const larger = new Int32Array(2 * last);
      larger.set(this[name]);
      this[name] = larger;
    }
  }
}

function bare(line: string): string {
  const text = line.trim();
  return text.endsWith(',') ? text.slice(0, -1) : text;
}

/** Twice the indentation of the line that starts there. */
function depthAt(bytes: Uint8Array, start: number): number {
  let text = start;
  while (bytes[text] === SPACE) text++;
  while (text < bytes.length && (bytes[text] as number) <= SPACE && bytes[text] !== LINE_FEED)
    text++;
  const first = bytes[text] ?? LINE_FEED;
  if (first === LINE_FEED || first === COMMENT) return BLANK;
  const isHalfDeeper =
    first === DASH || first === COLON || first === END_OF_LIST || first === END_OF_OBJECT;
  return 2 * (text - start) + (isHalfDeeper ? 1 : 0);
}

/** There must be a line before `start` that is not blank. */
function blankLinesBefore(bytes: Uint8Array, start: number): number {
  let count = -1;
  let line = start;
  do {
    line = bytes.lastIndexOf(LINE_FEED, line - 2) + 1;
    count++;
  } while (depthAt(bytes, line) === BLANK);
  return count;
}
