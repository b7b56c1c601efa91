/** Cuts indented JSON into pieces. */

import { endOfLine, isSpace, skipSpace, textIn, trimmedEnd } from './bytes.js';
import { keepVersionsAsWritten, parseExactly, repeatedKeys } from './json.js';
import { offsetsInJson } from './json-text.js';
import { positionsAt } from './lines.js';
import type { Parsed } from './parsed.js';
import {
  indexOfMember,
  NotSplittable,
  type Piece,
  PieceReader,
  type SplitMap,
  shouldSplit,
} from './pieces.js';

const SPACE = 32;
const COMMA = 44;
const OPEN_LIST = 91;
const OPEN_OBJECT = 123;
const CLOSE_OBJECT = 125;

/** The start of a member, up to its colon. */
const KEY = /^[ \t]*("(?:[^"\\]|\\.)*")[ \t]*:/;
/** A line such as `"paths": {`. */
const OPENS_MAP = /^[ \t]*"([\w$-]+)"[ \t]*:[ \t]*\{\r?$/;

export class JsonPieceReader extends PieceReader {
  override read(): Parsed | undefined {
    const parsed = super.read();
    if (parsed) keepVersionsAsWritten(parsed.value, parsed);
    return parsed;
  }

  protected readRoot(root: SplitMap): void {
    if (!this.consume(OPEN_OBJECT)) throw new NotSplittable();
    // No YAML file opens so, which keeps the pieces of the two apart.
    this.readMembers({ ...root, opening: '{\n' });
    if (skipSpace(this.bytes, this.offset) < this.bytes.length) throw new NotSplittable();
  }

  /** Reads from after `{` to after `}`. */
  private readMembers(map: SplitMap): void {
    const { bytes } = this;
    do {
      const indent = this.toNextLine();
      const firstLine = this.restOfLine();
      const end = endOfLine(bytes, this.offset);
      const key = OPENS_MAP.exec(firstLine)?.[1];
      if (key && shouldSplit(map, key) && bytes[skipSpace(bytes, end)] !== CLOSE_OBJECT) {
        this.offset = end;
        this.readMembers(this.addMap(map, key, indent, firstLine));
      } else this.addPiece(map, indent, firstLine);
    } while (this.consume(COMMA));
    this.toNextLine();
    this.offset = skipSpace(bytes, this.offset);
    if (!this.consume(CLOSE_OBJECT)) throw new NotSplittable();
  }

  private consume(byte: number): boolean {
    if (this.bytes[this.offset] !== byte) return false;
    this.offset++;
    return true;
  }

  /** Moves to the start of the next non-blank line, and returns its indentation. */
  private toNextLine(): number {
    const { bytes, line } = this;
    const text = skipSpace(bytes, this.offset);
    for (let end = endOfLine(bytes, this.offset); end < text; end = endOfLine(bytes, end + 1)) {
      this.offset = end + 1;
      this.line++;
    }
    if (this.line === line) throw new NotSplittable();
    return text - this.offset;
  }

  protected mayEndAt(end: number): boolean {
    return this.bytes[end] === COMMA || isSpace(this.bytes[end]);
  }

  /** A member's last line is the first that is no deeper than its key and does not end in `{` or `[`. */
  protected parsePiece(map: SplitMap, indent: number, firstLine: string): Piece {
    const { bytes, offset } = this;
    const match = KEY.exec(firstLine);
    if (!match) throw new NotSplittable();
    let lineBreaks = 0;
    let end = offset - 1;
    for (; ; lineBreaks++) {
      const byte = bytes[end + 1 + indent] as number;
      end = endOfLine(bytes, end + 1);
      if (end === bytes.length) throw new NotSplittable();
      if (byte <= SPACE) continue;
      const last = bytes[trimmedEnd(bytes, end) - 1];
      if (last !== OPEN_OBJECT && last !== OPEN_LIST) break;
    }
    end = trimmedEnd(bytes, end);
    if (bytes[end - 1] === COMMA) end--;
    const valueStart = match[0].length;
    const key: string = JSON.parse(match[1] as string);
    const text = textIn(bytes, offset, end).slice(valueStart);
    const value = parseExactly(text);
    const referenceIndex = indexOfMember(map, key, value);
    // The text lacks the member's own key.
    if (repeatedKeys(text, referenceIndex.keyCount - 1).length > 0) throw new NotSplittable();
    return {
      bytes: bytes.subarray(offset, end),
      lineBreaks,
      key,
      value,
      referenceIndex,
      remarks: [],
      positionsOf(paths) {
        // Decoded again, since keeping the text of every piece would double the memory.
        const whole = textIn(bytes, offset, end);
        return positionsAt(whole, offsetsInJson(whole, paths, true, valueStart));
      },
    };
  }
}
