/**
 * Cuts YAML in block style into pieces. In valid YAML, every line of a member is indented further
 * than its key, apart from comments and a leading `-` or `:`. Each piece is parsed under the lines
 * that open the maps around it, so the parser sees it at its true depth and path.
 */

import { isObject, type Json } from '../json/value.js';
import { endOfLine, isSpace, textIn } from './bytes.js';
import { positionsAt } from './lines.js';
import {
  indexOfMember,
  NotSplittable,
  type Piece,
  PieceReader,
  type SplitMap,
  shouldSplit,
} from './pieces.js';
import { parseSelfContained } from './yaml.js';

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const SPACE = 32;
const HASH = 35;
const STAR = 42;
const DASH = 45;
const COLON = 58;

/** Leaves out merge keys, anchors, tags, flow style, directives, `---` and JSON's comments. */
const STARTS_MEMBER = /^ *(?:[\w$"']|\/(?![/*])|\? )/;
/** A line such as `paths:`. */
const OPENS_MAP = /^ *(["']?)([\w$-]+)\1: *(?: #[^\r\0]*)?\r?$/;
const DOCUMENT_START = /^--- *\r?$/;
/** A lone CR breaks a line for the parser, but not here. A file with a NUL is refused. */
const UNUSUAL = /\r(?!\n|$)|\0/;

export class YamlPieceReader extends PieceReader {
  protected readRoot(root: SplitMap): void {
    if (this.seemsToHaveAlias()) throw new NotSplittable();
    this.skipComments();
    if (DOCUMENT_START.test(this.restOfLine())) this.skipLine();
    this.skipComments();
    this.readMembers(root, 0);
    if (this.offset < this.bytes.length) throw new NotSplittable();
  }

  /** A piece with an alias is refused anyway. Knowing it now saves parsing those before it twice. */
  private seemsToHaveAlias(): boolean {
    const { bytes } = this;
    for (let at = bytes.indexOf(STAR); at !== -1; at = bytes.indexOf(STAR, at + 1)) {
      if (bytes[at - 1] !== SPACE || (bytes[at - 2] !== COLON && bytes[at - 2] !== DASH)) continue;
      const end = endOfLine(bytes, at);
      if (/^\*[\w.-]+\s*$/.test(textIn(bytes, at, end))) return true;
      at = end;
    }
    return false;
  }

  private readMembers(map: SplitMap, indent: number): void {
    do {
      const firstLine = this.restOfLine();
      if (this.indentAt(this.offset) !== indent || !STARTS_MEMBER.test(firstLine))
        throw new NotSplittable();
      const key = OPENS_MAP.exec(firstLine)?.[2];
      const inner = key && shouldSplit(map, key) ? this.indentOfMembers() : -1;
      if (key && inner > indent) {
        const opened = this.addMap(map, key, indent, firstLine);
        this.skipLine();
        this.skipComments();
        this.readMembers(opened, inner);
      } else this.addPiece(map, indent, firstLine);
    } while (this.offset < this.bytes.length && this.indentAt(this.offset) >= indent);
  }

  /** The indentation of the keys under this line; -1 if something else stands there. */
  private indentOfMembers(): number {
    const { offset, line } = this;
    this.skipLine();
    this.skipComments();
    const indent = STARTS_MEMBER.test(this.restOfLine()) ? this.indentAt(this.offset) : -1;
    this.offset = offset;
    this.line = line;
    return indent;
  }

  private indentAt(lineStart: number): number {
    let end = lineStart;
    while (this.bytes[end] === SPACE) end++;
    return end - lineStart;
  }

  private skipLine(): void {
    if (UNUSUAL.test(this.restOfLine())) throw new NotSplittable();
    this.offset = endOfLine(this.bytes, this.offset) + 1;
    this.line++;
  }

  /** Blank lines too. */
  private skipComments(): void {
    while (isCommentOrBreak(this.bytes[this.offset + this.indentAt(this.offset)])) this.skipLine();
  }

  protected mayEndAt(end: number, indent: number): boolean {
    const { bytes } = this;
    if (end >= bytes.length) return true;
    let depth = 0;
    while (depth <= indent && bytes[end + depth] === SPACE) depth++;
    const first = bytes[end + depth];
    if (depth > indent || first === undefined || isCommentOrBreak(first)) return false;
    const goesOn = (first === DASH || first === COLON) && isSpace(bytes[end + depth + 1]);
    return bytes[end - 1] === LINE_FEED && !(goesOn && depth === indent);
  }

  protected parsePiece(map: SplitMap, indent: number): Piece {
    const { bytes, offset } = this;
    let lineBreaks = 0;
    let end = offset;
    do {
      end = endOfLine(bytes, end) + 1;
      lineBreaks++;
    } while (!this.mayEndAt(end, indent));
    const text = map.opening + textIn(bytes, offset, end);
    const parsed = UNUSUAL.test(text) ? undefined : parseSelfContained(text);
    if (!parsed) throw new NotSplittable();
    const holder = map.path.reduce((outer) => onlyMember(outer)[1], parsed.value);
    const [key, value] = onlyMember(holder);
    const { path } = map;
    return {
      bytes: bytes.subarray(offset, end),
      lineBreaks,
      key,
      value,
      referenceIndex: indexOfMember(map, key, value),
      remarks: parsed.remarks,
      positionsOf(paths) {
        const offsets = paths.map((inner) => parsed.offsetOf([...path, key, ...inner]));
        return positionsAt(text, offsets).map(({ line, column }) => ({
          line: line - path.length,
          column,
        }));
      },
    };
  }
}

function isCommentOrBreak(byte: number | undefined): boolean {
  return byte === HASH || byte === LINE_FEED || byte === CARRIAGE_RETURN;
}

function onlyMember(value: Json): [string, Json] {
  const [member, other] = isObject(value) ? Object.entries(value) : [];
  // An empty key has no position of its own.
  if (!member?.[0] || other) throw new NotSplittable();
  return member;
}
