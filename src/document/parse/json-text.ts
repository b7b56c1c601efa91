/** Finds things in JSON text that is known to be well formed, without building any value. */

import { type Splice, spliced } from '../../base/splice.js';
import { endOfString, isEscaped } from '../../base/text.js';
import type { Path } from '../pointer.js';

const QUOTE = 34;
const COMMA = 44;
const BACKSLASH = 92;
const OPEN_LIST = 91;
const CLOSE_LIST = 93;
const OPEN_OBJECT = 123;
const CLOSE_OBJECT = 125;
const SPACE = 32;

const SPACES = /[ \t\r\n]*/y;

function skipSpace(text: string, start: number): number {
  if (!(text.charCodeAt(start) <= SPACE)) return start;
  SPACES.lastIndex = start;
  SPACES.test(text);
  return SPACES.lastIndex;
}

function skipSpaceBack(text: string, start: number): number {
  let offset = start;
  while (text.charCodeAt(offset) <= SPACE) offset--;
  return offset;
}

/**
 * Skips towards the next bracket. It stops early after 1,000 strings, or at a string with an
 * escape.
 */
const NO_BRACKETS = /[^"[\]{}]*(?:"[^"\\]*"[^"[\]{}]*){0,1000}/y;
const END_OF_SCALAR = /[,\]}]|$/g;

/** The offset of the comma or bracket that follows the value at `start`. */
function endOfValue(text: string, start: number): number {
  let offset = start;
  let depth = 0;
  do {
    const char = text.charCodeAt(offset);
    if (char === QUOTE) offset = endOfString(text, offset);
    else if (depth > 0 || char === OPEN_LIST || char === OPEN_OBJECT) {
      depth += char === OPEN_LIST || char === OPEN_OBJECT ? 1 : -1;
      offset++;
    }
    if (depth === 0) break;
    NO_BRACKETS.lastIndex = offset;
    NO_BRACKETS.test(text);
    offset = NO_BRACKETS.lastIndex;
  } while (offset < text.length);
  END_OF_SCALAR.lastIndex = offset;
  return END_OF_SCALAR.exec(text)?.index ?? text.length;
}

/** The paths that are asked for, as a tree. */
interface Wanted {
  offset?: number;
  readonly children: Map<string, Wanted>;
}

/**
 * Records the wanted offsets inside the value at `start`, and returns the offset after that value.
 * Once no offset is `missing`, it returns the end of the text to stop the scan.
 */
function scan(text: string, start: number, wanted: Wanted, search: { missing: number }): number {
  const opening = text.charCodeAt(start);
  if (wanted.children.size === 0 || (opening !== OPEN_OBJECT && opening !== OPEN_LIST)) {
    return endOfValue(text, start);
  }
  let offset = skipSpace(text, start + 1);
  for (let index = 0; offset < text.length; index++) {
    const char = text.charCodeAt(offset);
    if (char === CLOSE_OBJECT || char === CLOSE_LIST) break;
    let key = opening === OPEN_LIST ? String(index) : '';
    let valueStart = offset;
    if (opening === OPEN_OBJECT) {
      const end = endOfString(text, offset);
      key = text.slice(offset + 1, end - 1);
      if (key.includes('\\')) key = JSON.parse(`"${key}"`);
      valueStart = skipSpace(text, skipSpace(text, end) + 1);
    }
    const child = wanted.children.get(key);
    if (child) child.offset = offset;
    if (child && --search.missing === 0) return text.length;
    offset = child ? scan(text, valueStart, child, search) : endOfValue(text, valueStart);
    if (text.charCodeAt(offset) === COMMA) offset = skipSpace(text, offset + 1);
  }
  return skipSpace(text, offset + 1);
}

/**
 * The offset of each path. The last of duplicate keys wins, so all text is scanned unless
 * `hasUniqueKeys`. Where the text is one key and its value, the paths start at `valueStart`.
 */
export function offsetsInJson(
  text: string,
  paths: readonly Path[],
  hasUniqueKeys = false,
  valueStart = 0,
): number[] {
  const root: Wanted = { offset: undefined, children: new Map() };
  const search = { missing: hasUniqueKeys ? 0 : Infinity };
  const trails = paths.map((path) => {
    let parent = root;
    return path.map((key) => {
      let child = parent.children.get(key);
      if (!child) {
        child = { offset: undefined, children: new Map() };
        parent.children.set(key, child);
        search.missing++;
      }
      parent = child;
      return child;
    });
  });
  const start = skipSpace(text, 0);
  if (root.children.size > 0) scan(text, skipSpace(text, valueStart), root, search);
  return trails.map((trail) => trail.findLast((step) => step.offset)?.offset ?? start);
}

/**
 * Estimates the number of keys from the colons, far faster than parsing. It can be wrong only for a
 * key that ends in punctuation.
 */
export function estimateKeyCount(text: string): number {
  let count = 0;
  for (let colon = text.indexOf(':'); colon !== -1; colon = text.indexOf(':', colon + 1)) {
    // Nearly every key ends in a letter, and has its colon right behind its quote.
    if (text.charCodeAt(colon - 1) === QUOTE && text.charCodeAt(colon - 2) > BACKSLASH) {
      count++;
      continue;
    }
    const quote = skipSpaceBack(text, colon - 1);
    if (text.charCodeAt(quote) !== QUOTE || isEscaped(text, quote)) continue;
    const before = text[skipSpaceBack(text, quote - 1)];
    const opensString = before === ':' || before === ',' || before === '[';
    if (!opensString) count++;
  }
  return count;
}

/** Returns a test of whether an offset is inside a string. Call it with ascending offsets. */
export function stringDetector(text: string): (offset: number) => boolean {
  let outside = 0;
  let lineEnd = -1;
  let quote = text.indexOf('"');
  return (offset) => {
    // No string spans lines, so all that comes before this line can be skipped.
    if (offset > lineEnd) {
      outside = text.lastIndexOf('\n', offset) + 1;
      lineEnd = text.indexOf('\n', offset) >>> 0;
      if (quote !== -1 && quote < outside) quote = text.indexOf('"', outside);
    }
    while (quote !== -1 && quote < offset) {
      outside = endOfString(text, quote);
      quote = text.indexOf('"', outside);
    }
    return offset < outside;
  };
}

/** The text with spaces in place of comments and trailing commas, so that offsets stay true. */
export function withoutJsonExtras(text: string): string {
  const blanked = (from: string, pattern: RegExp): string => {
    const blanks: Splice[] = [];
    for (let match = pattern.exec(from); match; match = pattern.exec(from)) {
      const { 0: found, index: start } = match;
      if (found === '"') pattern.lastIndex = endOfString(from, start);
      else blanks.push({ start, end: pattern.lastIndex, text: found.replace(/[^\n]/g, ' ') });
    }
    return spliced(from, blanks);
  };
  const uncommented = blanked(text, /"|\/\/[^\n]*|\/\*[\s\S]*?(?:\*\/|$)/g);
  return blanked(uncommented, /"|,(?=\s*[\]}])/g);
}
