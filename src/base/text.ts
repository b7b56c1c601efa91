const LONGEST_QUOTE = 120;

/** Controls, line breaks, lone surrogates and the marks that reorder text. */
const INVISIBLE = /[\p{Cc}\p{Cs}\u2028\u2029\u200e\u200f\u202a-\u202e\u2066-\u2069]/gu;

/** Printable ASCII with no backtick, and no space at either end. */
const ORDINARY = /^(?! )[ -_a-~]+(?<! )$/;

/**
 * Escapes line breaks, control characters and bidi marks as `\uXXXX`, so they cannot affect a
 * display.
 */
export function visible(text: string): string {
  return text.replace(
    INVISIBLE,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/**
 * Quotes text from a spec for a message. A message is one line of plain text with Markdown code
 * spans, such as "Property `wood` was removed". Each report format escapes it in its own way.
 */
export function code(text: string): string {
  if (text.length <= LONGEST_QUOTE) return codeSpan(text);
  // The start and the end of a long name identify it best.
  const half = LONGEST_QUOTE / 2;
  return codeSpan(`${text.slice(0, half - 1)}…${text.slice(-half)}`);
}

/** Like `code`, but never shortens the text. */
export function codeSpan(text: string): string {
  if (ORDINARY.test(text)) return `\`${text}\``;
  const shown = visible(text) || ' ';
  const fence = fenceFor(shown, 1);
  const padding = /^[` ]|[` ]$/.test(shown) && shown.trim() !== '' ? ' ' : '';
  return fence + padding + shown + padding + fence;
}

/** More backticks than the text has in a row. */
export function fenceFor(text: string, fewest: number): string {
  const runs: string[] = text.match(/`+/g) ?? [];
  return '`'.repeat(runs.reduce((most, run) => Math.max(most, run.length + 1), fewest));
}

export interface Span {
  readonly text: string;
  readonly isCode: boolean;
}

/** Splits a message into its plain text and its code spans. */
export function spansOf(message: string): Span[] {
  const spans: Span[] = [];
  let end = 0;
  for (const match of message.matchAll(/(?<!`)(`+)(?!`)(.+?)(?<!`)\1(?!`)/gs)) {
    const inner = match[2] ?? '';
    const isPadded = inner.startsWith(' ') && inner.endsWith(' ') && inner.trim() !== '';
    if (match.index > end) spans.push({ text: message.slice(end, match.index), isCode: false });
    spans.push({ text: isPadded ? inner.slice(1, -1) : inner, isCode: true });
    end = match.index + match[0].length;
  }
  if (end < message.length) spans.push({ text: message.slice(end), isCode: false });
  return spans;
}

/** Not `localeCompare`, whose answer depends on the machine. */
export function byText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** Whether a backslash escapes the character at `offset`. */
export function isEscaped(text: string, offset: number): boolean {
  let start = offset;
  while (text[start - 1] === '\\') start--;
  return (offset - start) % 2 === 1;
}

/** The offset after the JSON string that opens at `start`. */
export function endOfString(text: string, start: number): number {
  let end = text.indexOf('"', start + 1);
  while (end !== -1 && isEscaped(text, end)) end = text.indexOf('"', end + 1);
  return end === -1 ? text.length : end + 1;
}
