/**
 * Parses a large file one *piece* at a time: a path, a component, or another member of the top
 * level. A piece that an earlier file has with the same bytes is not parsed again, so a small edit
 * costs one parse and not two.
 *
 * A syntax only guesses from the indentation where a piece ends. A wrong guess leaves a piece that
 * does not parse, and then the caller parses the whole file, which also words any error.
 */

import { groupBy } from '../../base/group-by.js';
import { once } from '../../base/once.js';
import { type Json, type JsonObject, setMember } from '../json/value.js';
import type { Path } from '../pointer.js';
import { endOfLine, sameBytes, textIn } from './bytes.js';
import { previewOf } from './decode.js';
import type { LineAndColumn } from './lines.js';
import type { LineSpan, Parsed, ReferenceIndex, Remark } from './parsed.js';
import { joinedIndex, scanMember } from './scan.js';

/** The top-level maps that are split into their members. So is each map in `components`. */
const LARGE_MAPS = /^(?:paths|(?:x-)?webhooks|components|definitions|\$defs)$/;

/** It depends only on its bytes and on the lines that open the maps around it. */
export interface Piece {
  /** From the start of its first line. */
  readonly bytes: Uint8Array;
  readonly lineBreaks: number;
  readonly key: string;
  readonly value: Json;
  readonly referenceIndex: ReferenceIndex;
  readonly remarks: readonly Remark[];
  /** The paths start at its value. Its own first line is line 1. */
  positionsOf(paths: readonly Path[]): LineAndColumn[];
}

/** A map whose members are read one by one. */
export interface SplitMap extends LineAndColumn {
  readonly path: Path;
  /** The lines that open it and the maps around it. */
  readonly opening: string;
  readonly value: JsonObject;
  readonly members: Map<string, SplitMap | PlacedPiece>;
}

interface PlacedPiece {
  readonly line: number;
  readonly piece: Piece;
}

/** The pieces that were parsed last, by the lines that open them. */
export type KnownPieces = Map<string, Piece>;

export class NotSplittable extends Error {}

/** What the syntaxes share: the place in the file, and the value that is being put together. */
export abstract class PieceReader {
  protected offset = 0;
  protected line = 1;
  private readonly indexes: ReferenceIndex[] = [];
  private readonly pieces = new Map<Json, ReferenceIndex>();
  private readonly extents: LineSpan[] = [];
  private readonly remarks: Remark[] = [];

  /** A value for which `isTaken` holds is not used again. */
  constructor(
    protected readonly bytes: Uint8Array,
    private readonly known: KnownPieces,
    private readonly isTaken: (value: Json) => boolean,
  ) {}

  /** Reads the whole file into `root`. */
  protected abstract readRoot(root: SplitMap): void;
  /** Whether the piece that starts here may end at `end`. */
  protected abstract mayEndAt(end: number, indent: number): boolean;
  /** Parses the piece that starts here. */
  protected abstract parsePiece(map: SplitMap, indent: number, firstLine: string): Piece;

  /** Undefined if the file has to be parsed whole. */
  read(): Parsed | undefined {
    const { bytes, remarks, pieces, extents } = this;
    const root = { line: 1, column: 1, path: [], opening: '', value: {}, members: new Map() };
    try {
      this.readRoot(root);
    } catch (error) {
      // JSON.parse throws a SyntaxError, and the decoder a TypeError.
      if ([NotSplittable, SyntaxError, TypeError].some((kind) => error instanceof kind))
        return undefined;
      throw error;
    }
    // Every byte was decoded strictly.
    const text = once(() => previewOf(bytes));
    return {
      value: root.value,
      get text() {
        return text();
      },
      bytes,
      referenceIndex: joinedIndex(this.indexes),
      pieces,
      extents,
      remarks,
      aliasedValues: 0,
      positionsOf: (paths) => positionsIn(root, paths),
    };
  }

  protected restOfLine(): string {
    return textIn(this.bytes, this.offset, endOfLine(this.bytes, this.offset));
  }

  /** Adds the map that this line opens. Its members are still to be read. */
  protected addMap(outer: SplitMap, key: string, indent: number, firstLine: string): SplitMap {
    const map: SplitMap = {
      line: this.line,
      column: indent + 1,
      path: [...outer.path, key],
      opening: `${outer.opening}${firstLine}\n`,
      value: {},
      members: new Map(),
    };
    addMember(outer, key, map.value, map);
    this.indexes.push(indexOfMember(outer, key, {}));
    return map;
  }

  /** Adds the piece that starts here, and moves past it. */
  protected addPiece(map: SplitMap, indent: number, firstLine: string): void {
    const name = map.opening + firstLine;
    const known = this.known.get(name);
    const piece =
      known && this.isHere(known, indent) ? known : this.parsePiece(map, indent, firstLine);
    this.known.set(name, piece);
    addMember(map, piece.key, piece.value, { line: this.line, piece });
    this.indexes.push(piece.referenceIndex);
    this.pieces.set(piece.value, piece.referenceIndex);
    for (const remark of piece.remarks) this.remarks.push(remark);
    const start = this.offset;
    this.offset += piece.bytes.length;
    this.line += piece.lineBreaks;
    // A piece may end before its last line does.
    const end = endOfLine(this.bytes, this.offset - 1) + 1;
    this.extents.push({ start, end, lines: piece.lineBreaks + Number(end > this.offset) });
  }

  private isHere({ bytes, value }: Piece, indent: number): boolean {
    const end = this.offset + bytes.length;
    return (
      sameBytes(this.bytes.subarray(this.offset, end), bytes) &&
      this.mayEndAt(end, indent) &&
      !this.isTaken(value)
    );
  }
}

export function shouldSplit({ path }: SplitMap, key: string): boolean {
  if (path.length === 0) return LARGE_MAPS.test(key);
  return path.length === 1 && path[0] === 'components' && key !== 'discriminator';
}

export function indexOfMember({ path }: SplitMap, key: string, value: Json): ReferenceIndex {
  const index = scanMember(key, value, path.length + 1);
  if (!index) throw new NotSplittable();
  return index;
}

function addMember(map: SplitMap, key: string, value: Json, member: SplitMap | PlacedPiece): void {
  if (map.members.has(key)) throw new NotSplittable();
  map.members.set(key, member);
  setMember(map.value, key, value);
}

function positionsIn(root: SplitMap, paths: readonly Path[]): LineAndColumn[] {
  const targets = paths.map((path, index) => {
    let holder: SplitMap | PlacedPiece = root;
    let depth = 0;
    while ('members' in holder && holder.members.has(path[depth] as string))
      holder = holder.members.get(path[depth++] as string) as SplitMap | PlacedPiece;
    return { holder, index, rest: path.slice(depth) };
  });
  const positions = new Array<LineAndColumn>(paths.length);
  for (const [holder, inside] of groupBy(targets, ({ holder }) => holder)) {
    const found =
      'piece' in holder
        ? holder.piece.positionsOf(inside.map(({ rest }) => rest))
        : inside.map(() => ({ line: 1, column: holder.column }));
    inside.forEach(({ index }, at) => {
      const { line, column } = found[at] as LineAndColumn;
      positions[index] = { line: holder.line + line - 1, column };
    });
  }
  return positions;
}
