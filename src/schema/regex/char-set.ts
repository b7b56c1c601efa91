/** Sets of code points, and the few classes into which a group of sets divides all characters. */
import type { AST } from '@eslint-community/regexpp';

/** Sorted half-open ranges, flattened: `[48, 58, 65, 91]` is 0-9 and A-Z. */
export type CharSet = readonly number[];

const END = 0x110000;

export const EVERY_CHAR: CharSet = [0, END];
export const WORD_CHARS: CharSet = [48, 58, 65, 91, 95, 96, 97, 123];
const DIGITS: CharSet = [48, 58];
const LINE_BREAKS: CharSet = [10, 11, 13, 14, 0x2028, 0x202a];
const SURROGATES: CharSet = [0xd800, 0xe000];

export function hasChar(set: CharSet, char: number): boolean {
  let low = 0;
  let high = set.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((set[middle] as number) <= char) low = middle + 1;
    else high = middle;
  }
  return low % 2 === 1;
}

function sortedEdges(sets: Iterable<CharSet>): number[] {
  return [...new Set([0, ...[...sets].flat()])].sort((a, b) => a - b);
}

function setWhere(points: Iterable<number>, holds: (char: number) => boolean): CharSet {
  const edges: number[] = [];
  for (const point of points) {
    if (point < END && holds(point) !== (edges.length % 2 === 1)) edges.push(point);
  }
  return edges.length % 2 === 1 ? [...edges, END] : edges;
}

function unionOf(sets: readonly CharSet[], negate: boolean): CharSet {
  return setWhere(sortedEdges(sets), (char) => sets.some((set) => hasChar(set, char)) !== negate);
}

export function isSubset(inner: CharSet, outer: CharSet): boolean {
  return [...inner, ...outer].every((char) => !hasChar(inner, char) || hasChar(outer, char));
}

const scanned = new Map<string, CharSet>();

/** The set for an escape such as `\p{L}`, found by testing each code point with `RegExp`. */
function scan(classEscape: string, end: number): CharSet {
  let set = scanned.get(classEscape);
  if (!set) {
    const test = new RegExp(classEscape, 'u');
    const points = Array.from({ length: end }, (_, char) => char);
    set = setWhere(points, (char) => test.test(String.fromCodePoint(char)));
    scanned.set(classEscape, set);
  }
  return set;
}

/** Undefined for the set operations of the `v` flag, which JSON Schema does not have. */
export function charSetOf(element: AST.Node): CharSet | undefined {
  switch (element.type) {
    case 'Character':
      return [element.value, element.value + 1];
    case 'CharacterClassRange':
      return [element.min.value, element.max.value + 1];
    case 'CharacterClass':
      return unionOf(
        element.elements.map((member) => charSetOf(member) ?? []),
        element.negate,
      );
    case 'CharacterSet':
      if (element.kind === 'any') return unionOf([LINE_BREAKS], true);
      if (element.kind === 'property') return scan(element.raw, END);
      if (element.kind === 'space') return unionOf([scan('\\s', 0x10000)], element.negate);
      return unionOf([element.kind === 'digit' ? DIGITS : WORD_CHARS], element.negate);
    default:
      return undefined;
  }
}

const READABLE = [
  ...'abcdefghijklmnopqrstuvwxyz1234567890ABCDEFGHIJKLMNOPQRSTUVWXYZ-_.!@/:+*#$%&=?,;~^|()[]{}<>\'"`\\ é',
].map((char) => char.codePointAt(0) as number);

/**
 * One representative of each class of characters that the sets distinguish, most readable first.
 */
export function alphabetOf(sets: readonly CharSet[]): number[] {
  const distinct = [...new Map(sets.map((set) => [set.join(), set])).values()];
  const edges = sortedEdges([...distinct, SURROGATES]);
  const visibleFirst = [...edges.filter((c) => c > 0xa0), ...edges.filter((c) => c <= 0xa0)];
  const classes = new Map<string, number>();
  for (const char of [...READABLE, ...visibleFirst]) {
    if (char >= END || hasChar(SURROGATES, char)) continue;
    const signature = distinct.map((set) => Number(hasChar(set, char))).join('');
    if (!classes.has(signature)) classes.set(signature, char);
  }
  return [...classes.values()];
}
