/** Scans UTF-8 text without decoding all of it. */

const UTF8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
const LINE_FEED = 10;

export function isSpace(byte: number | undefined): boolean {
  return byte === 32 || byte === LINE_FEED || byte === 13 || byte === 9;
}

/** Throws a `TypeError` for bytes that are not UTF-8. */
export function textIn(bytes: Uint8Array, start: number, end: number): string {
  return UTF8.decode(bytes.subarray(start, end));
}

/** The offset of the next line feed, or the length if there is none. */
export function endOfLine(bytes: Uint8Array, offset: number): number {
  // Lines are short, so a loop is quicker than a call of `indexOf`.
  const { length } = bytes;
  let end = offset;
  while (end < length && bytes[end] !== LINE_FEED) end++;
  return Math.min(end, length);
}

export function skipSpace(bytes: Uint8Array, start: number): number {
  let offset = start;
  while (isSpace(bytes[offset])) offset++;
  return offset;
}

/** Moves `end` back over any white space. */
export function trimmedEnd(bytes: Uint8Array, end: number): number {
  let offset = end;
  while (isSpace(bytes[offset - 1])) offset--;
  return offset;
}

export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  // `Buffer.compare` is much faster, but browsers lack it.
  if (typeof Buffer === 'function') return Buffer.compare(a, b) === 0;
  return a.every((byte, offset) => byte === b[offset]);
}
