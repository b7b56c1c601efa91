/**
 * A large JSON file, read one path or component at a time, so that what two revisions share is
 * decoded and parsed once. Indentation only suggests where a piece ends. The piece is then parsed
 * on its own, which proves the cut right; at any doubt this reader gives up.
 */

import { groupBy } from '../../base/group-by.js';
import { type Json, type JsonObject, setMember } from '../json/value.js';
import type { Path } from '../pointer.js';
import { endOfLine, isSpace, sameBytes, skipSpace, textIn, trimmedEnd } from './bytes.js';
import { decode } from './decode.js';
import { keepVersionsAsWritten, parseExactly, repeatedKeys } from './json.js';
import { offsetsInMember } from './json-text.js';
import { type LineAndColumn, positionsAt } from './lines.js';
import type { Parsed } from './parsed.js';
import { surveyFrom, type Tally, tallyOfMember } from './scan.js';

const SPACE = 32;
const COMMA = 44;
const OPEN_LIST = 91;
const OPEN_OBJECT = 123;
const CLOSE_OBJECT = 125;

/** The first line of a member: its key, and the brace of an object that goes on below. */
const FIRST_LINE = /^[ \t]*("(?:[^"\\]|\\.)*")[ \t]*:(?=([ \t]*\{\r?$)|)/;
/** The maps at the top of a spec that hold its bulk. The members of `components` are cut up too. */
const BULK = /^(?:paths|(?:x-)?webhooks|components|definitions|\$defs)$/;

/** A member that was parsed in one go. */
interface ParsedMember {
  /** From the start of its line to the end of its value. */
  readonly bytes: Uint8Array;
  /** Where the value starts in its text. */
  readonly valueStart: number;
  readonly lineBreaks: number;
  readonly value: Json;
  readonly tally: Tally;
}

interface Piece extends LineAndColumn {
  readonly whole: ParsedMember | undefined;
  readonly members: PieceMap | undefined;
}

type PieceMap = ReadonlyMap<string, Piece>;

export interface PiecedJson {
  readonly parsed: Parsed;
  readonly bytes: Uint8Array;
  readonly members: PieceMap;
}

class NotSplittable extends Error {}

class PieceReader {
  readonly tallies: Tally[] = [];
  offset = 0;
  private line = 1;

  constructor(private readonly bytes: Uint8Array) {}

  /** From after an opening brace to after its closing one. `twins` are the earlier file's members. */
  object(path: Path, twins: PieceMap | undefined): { value: JsonObject; members: PieceMap } {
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
      const twin = twins?.get(key);
      if (match[2] && isCutUp(path, key) && bytes[skipSpace(bytes, end)] !== CLOSE_OBJECT) {
        this.offset = end;
        const inner = this.object([...path, key], twin?.members);
        members.set(key, { line, column, whole: undefined, members: inner.members });
        setMember(value, key, inner.value);
      } else {
        const whole =
          this.repeated(twin?.whole) ??
          this.parsed(key, column - 1, match[0].length, path.length + 1);
        this.offset += whole.bytes.length;
        this.line += whole.lineBreaks;
        this.tallies.push(whole.tally);
        members.set(key, { line, column, whole, members: undefined });
        setMember(value, key, whole.value);
      }
    } while (this.takes(COMMA));
    this.toNextLine();
    this.offset = skipSpace(bytes, this.offset);
    if (!this.takes(CLOSE_OBJECT)) throw new NotSplittable();
    return { value, members };
  }

  private takes(byte: number): boolean {
    if (this.bytes[this.offset] !== byte) return false;
    this.offset++;
    return true;
  }

  /** Goes over white space to the start of the next line with text, and returns that text's column. */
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

  private repeated(twin: ParsedMember | undefined): ParsedMember | undefined {
    if (!twin) return undefined;
    const { bytes, offset } = this;
    const end = offset + twin.bytes.length;
    const endsThere = bytes[end] === COMMA || isSpace(bytes[end]);
    return endsThere && sameBytes(bytes.subarray(offset, end), twin.bytes) ? twin : undefined;
  }

  /** A member ends with the first line that is indented no deeper, and opens nothing. */
  private parsed(key: string, indent: number, valueStart: number, level: number): ParsedMember {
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
    const tally = tallyOfMember(key, value, level);
    if (!tally || repeatedKeys(text, tally).length > 0) throw new NotSplittable();
    return { bytes: bytes.subarray(offset, end), valueStart, lineBreaks, value, tally };
  }
}

function isCutUp(path: Path, key: string): boolean {
  if (path.length === 0) return BULK.test(key);
  return path.length === 1 && path[0] === 'components' && key !== 'discriminator';
}

function positionsIn(root: PieceMap, paths: readonly Path[]): LineAndColumn[] {
  const places = paths.map((path) => {
    let piece: Piece | undefined;
    let depth = 0;
    for (let members: PieceMap | undefined = root; members?.has(path[depth] as string); depth++) {
      piece = members.get(path[depth] as string);
      members = piece?.members;
    }
    const position = { line: piece?.line ?? 1, column: piece?.column ?? 1 };
    return { position, whole: depth < path.length && piece?.whole, path: path.slice(depth) };
  });
  for (const [whole, inside] of groupBy(places, ({ whole }) => whole)) {
    if (!whole) continue;
    const text = textIn(whole.bytes, 0, whole.bytes.length);
    const wanted = inside.map(({ path }) => path);
    const offsets = offsetsInMember(text, whole.valueStart, wanted);
    positionsAt(text, offsets).forEach(({ line, column }, index) => {
      const { position } = inside[index] as (typeof inside)[number];
      position.line += line - 1;
      position.column = column;
    });
  }
  return places.map(({ position }) => position);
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
      text ??= decode(bytes).text;
      return text;
    },
    bytes,
    survey: surveyFrom(reader.tallies),
    remarks: [],
    aliasedValues: 0,
    positionsOf: (paths) => positionsIn(members, paths),
  };
  keepVersionsAsWritten(value, parsed);
  return { parsed, bytes, members };
}

/** Undefined for all but sound, indented JSON in UTF-8. The result shares values with `earlier`. */
export function parseInPieces(content: Uint8Array, earlier?: PiecedJson): PiecedJson | undefined {
  if (content[0] !== OPEN_OBJECT) return undefined;
  // Node's own subclass has slower methods.
  const bytes = new Uint8Array(content.buffer, content.byteOffset, content.length);
  if (earlier && sameBytes(bytes, earlier.bytes)) return earlier;
  try {
    return read(bytes, earlier?.members);
  } catch (error) {
    // JSON.parse throws a SyntaxError, and the decoder a TypeError.
    if ([NotSplittable, SyntaxError, TypeError].some((kind) => error instanceof kind))
      return undefined;
    throw error;
  }
}
