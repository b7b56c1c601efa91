/** Edits a text in place, so that all else in it stays as it is. */

/** Puts `text` where the characters from `start` up to `end` are. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** The splices must not overlap. An insertion may stand where another splice starts. */
export function spliced(text: string, splices: readonly Splice[]): string {
  const inOrder = splices.toSorted((a, b) => a.start - b.start || a.end - b.end);
  const parts = inOrder.map((each, at) => text.slice(inOrder[at - 1]?.end, each.start) + each.text);
  return parts.join('') + text.slice(inOrder.at(-1)?.end);
}

export function lineBreakOf(text: string): string {
  return text.includes('\r\n') ? '\r\n' : '\n';
}

/** The byte-order mark, which may be empty, and the rest. */
export function splitMark(text: string): [mark: string, rest: string] {
  return text.startsWith('\ufeff') ? ['\ufeff', text.slice(1)] : ['', text];
}
