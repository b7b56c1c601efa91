/**
 * Parses a large, indented JSON spec one path or component at a time. A piece whose bytes are the
 * same in the previously parsed file is reused, so a small edit costs one parse and not two.
 *
 * The indentation is only a guess at where a piece ends. A wrong guess makes the piece invalid JSON,
 * and then the caller falls back to parsing the whole file.
 */

import { groupBy } from '../../base/group-by.js';
import { type Json, type JsonObject, setMember } from '../json/value.js';
import type { Path } from '../pointer.js';
import { endOfLine, isSpace, sameBytes, skipSpace, textIn, trimmedEnd } from './bytes.js';
import { previewOf } from './decode.js';
import { keepVersionsAsWritten, parseExactly, repeatedKeys } from './json.js';
import { offsetsInJson } from './json-text.js';
import { type LineAndColumn, positionsAt } from './lines.js';
import type { Parsed, ReferenceIndex } from './parsed.js';
import { joinedIndex, scanMember } from './scan.js';

const SPACE = 32;
const COMMA = 44;
const OPEN_LIST = 91;
const OPEN_OBJECT = 123;
const CLOSE_OBJECT = 125;

/** A member's first line, such as `"paths": {`. Captures the key, and a `{` that ends the line. */
const FIRST_LINE = /^[ \t]*("(?:[^"\\]|\\.)*")[ \t]*:(?=([ \t]*\{\r?$)|)/;
/** The top-level maps that are split into their members. So is each map in `components`. */
const LARGE_MAPS = /^(?:paths|(?:x-)?webhooks|components|definitions|\$defs)$/;

/** A member that was parsed as a whole, such as one path item or schema. */
interface ParsedMember {
  /** From the start of its line to the end of its value. */
  readonly bytes: Uint8Array;
  /** The offset of the value in the decoded `bytes`, after the key and the colon. */
  readonly valueStart: number;
  readonly lineBreaks: number;
  readonly value: Json;
  readonly scan: ReferenceIndex;
}

/** A member is either parsed (`whole`) or split further (`members`). */
interface Piece extends LineAndColumn {
  readonly whole?: ParsedMember;
  readonly members?: PieceMap;
}

type PieceMap = ReadonlyMap<string, Piece>;

export interface PiecedJson {
  readonly parsed: Parsed;
  readonly members: PieceMap;
}

class NotSplittable extends Error {}

class PieceReader {
  readonly scans: ReferenceIndex[] = [];
  offset = 0;
  private line = 1;

  constructor(private readonly bytes: Uint8Array) {}

  /** Reads from after `{` to after `}`. `earlier` is the same object in the previous file. */
  object(path: Path, earlier: PieceMap | undefined): { value: JsonObject; members: PieceMap } {
    const { bytes } = this;
    const value: JsonObject = {};
    const members = new Map<string, Piece>();
    do {
      const column = this.toNextLine();
      const { line, offset } = this;
      const end = endOfLine(bytes, offset);
      const match = FIRST_LINE.exec(textIn(bytes, offset, end));
      if (!match) throw new NotSplittable();
      const key: string = JSON.parse(match[1] as string);
      if (members.has(key)) throw new NotSplittable();
      const previous = earlier?.get(key);
      if (match[2] && shouldSplit(path, key) && bytes[skipSpace(bytes, end)] !== CLOSE_OBJECT) {
        this.offset = end;
        this.scans.push(scanMember(key, {}, 1) as ReferenceIndex);
        const inner = this.object([...path, key], previous?.members);
        members.set(key, { line, column, members: inner.members });
        setMember(value, key, inner.value);
      } else {
        const whole =
          this.reuseIfSame(previous?.whole) ??
          this.parseMember(key, column - 1, match[0].length, path.length + 1);
        this.offset += whole.bytes.length;
        this.line += whole.lineBreaks;
        this.scans.push(whole.scan);
        members.set(key, { line, column, whole });
        setMember(value, key, whole.value);
      }
    } while (this.consume(COMMA));
    this.toNextLine();
    this.offset = skipSpace(bytes, this.offset);
    if (!this.consume(CLOSE_OBJECT)) throw new NotSplittable();
    return { value, members };
  }

  private consume(byte: number): boolean {
    if (this.bytes[this.offset] !== byte) return false;
    this.offset++;
    return true;
  }

  /** Moves to the start of the next non-blank line, and returns the column of its text. */
  private toNextLine(): number {
    const { bytes, line } = this;
    const text = skipSpace(bytes, this.offset);
    for (let end = endOfLine(bytes, this.offset); end < text; end = endOfLine(bytes, end + 1)) {
      this.offset = end + 1;
      this.line++;
    }
    if (this.line === line) throw new NotSplittable();
    return text - this.offset + 1;
  }

  private reuseIfSame(previous: ParsedMember | undefined): ParsedMember | undefined {
    if (!previous) return undefined;
    const { bytes, offset } = this;
    const end = offset + previous.bytes.length;
    const endsThere = bytes[end] === COMMA || isSpace(bytes[end]);
    return endsThere && sameBytes(bytes.subarray(offset, end), previous.bytes)
      ? previous
      : undefined;
  }

  /** A member's last line is the first that is no deeper than its key and does not end in `{` or `[`. */
  private parseMember(
    key: string,
    indent: number,
    valueStart: number,
    level: number,
  ): ParsedMember {
    const { bytes, offset } = this;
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
    const text = textIn(bytes, offset, end).slice(valueStart);
    const value = parseExactly(text);
    const scan = scanMember(key, value, level);
    // The text lacks the member's own key.
    if (!scan || repeatedKeys(text, scan.keyCount - 1).length > 0) throw new NotSplittable();
    return { bytes: bytes.subarray(offset, end), valueStart, lineBreaks, value, scan };
  }
}

function shouldSplit(path: Path, key: string): boolean {
  if (path.length === 0) return LARGE_MAPS.test(key);
  return path.length === 1 && path[0] === 'components' && key !== 'discriminator';
}

function positionsIn(root: PieceMap, paths: readonly Path[]): LineAndColumn[] {
  const targets = paths.map((path) => {
    let piece: Piece | undefined;
    let depth = 0;
    for (let members: PieceMap | undefined = root; members?.has(path[depth] as string); depth++) {
      piece = members.get(path[depth] as string);
      members = piece?.members;
    }
    const position = { line: piece?.line ?? 1, column: piece?.column ?? 1 };
    return { position, whole: depth < path.length && piece?.whole, path: path.slice(depth) };
  });
  for (const [whole, inside] of groupBy(targets, ({ whole }) => whole)) {
    if (!whole) continue;
    const text = textIn(whole.bytes, 0, whole.bytes.length);
    const wanted = inside.map(({ path }) => path);
    const offsets = offsetsInJson(text, wanted, true, whole.valueStart);
    positionsAt(text, offsets).forEach(({ line, column }, index) => {
      const { position } = inside[index] as (typeof inside)[number];
      position.line += line - 1;
      position.column = column;
    });
  }
  return targets.map(({ position }) => position);
}

function read(bytes: Uint8Array, earlier: PieceMap | undefined): PiecedJson {
  const reader = new PieceReader(bytes);
  reader.offset++;
  const { value, members } = reader.object([], earlier);
  if (skipSpace(bytes, reader.offset) < bytes.length) throw new NotSplittable();
  let text: string | undefined;
  const parsed: Parsed = {
    value,
    get text() {
      // Every piece was decoded strictly.
      text ??= previewOf(bytes);
      return text;
    },
    bytes,
    referenceIndex: joinedIndex(reader.scans),
    remarks: [],
    aliasedValues: 0,
    positionsOf: (paths) => positionsIn(members, paths),
  };
  keepVersionsAsWritten(value, parsed);
  return { parsed, members };
}

/** Undefined unless it is valid, indented JSON in UTF-8. The result shares values with `earlier`. */
export function parseInPieces(content: Uint8Array, earlier?: PiecedJson): PiecedJson | undefined {
  if (content[0] !== OPEN_OBJECT) return undefined;
  // A plain view, because `Buffer`'s methods are slower.
  const bytes = new Uint8Array(content.buffer, content.byteOffset, content.length);
  if (earlier?.parsed.bytes && sameBytes(bytes, earlier.parsed.bytes)) return earlier;
  try {
    return read(bytes, earlier?.members);
  } catch (error) {
    // JSON.parse throws a SyntaxError, and the decoder a TypeError.
    if ([NotSplittable, SyntaxError, TypeError].some((kind) => error instanceof kind))
      return undefined;
    throw error;
  }
}
