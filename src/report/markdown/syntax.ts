/**
 * Writes GitHub-flavoured Markdown that is safe for untrusted text. A backslash does not stop
 * GitHub from turning a word into a link, a mention or an emoji, so such a word goes into a code
 * span.
 */
import { markdownTable } from 'markdown-table';
import { codeSpan, fenceFor, type Span, spansOf, visible } from '../../base/text.js';
import { spanHtml, withoutCommands } from '../escape.js';

/** Mentions, references, addresses, emoji, maths, commit ids and keys such as `GH-26`. */
const ACTIVE_WORD = /[@#$`]|:\S|www\.|[a-z]-\d|(?<![a-z\d])[a-f\d]{7,}(?![a-z\d])/i;

/** A message (see `code()` in base/text.ts) as inline Markdown. */
export function inline(message: string): string {
  return safeSpansOf(message)
    .map(({ text, isCode }) => (isCode ? codeSpan(withoutCommands(text)) : escaped(text)))
    .join('')
    .trim()
    .replace(/^[-+=:]/, '\\$&')
    .replace(/^(\d+)([.)])(?=\s|$)/, '$1\\$2');
}

/** A message as the HTML of a `<summary>`, where GitHub also makes links and mentions. */
export function inlineHtml(message: string): string {
  return safeSpansOf(message).map(spanHtml).join('');
}

function safeSpansOf(message: string): Span[] {
  const spans: Span[] = [];
  for (const span of spansOf(message).flatMap(withActiveWordsAsCode)) {
    // Two code spans side by side would run their backticks together.
    const previous = spans.at(-1)?.isCode === span.isCode ? spans.pop() : undefined;
    spans.push({ ...span, text: (previous?.text ?? '') + span.text });
  }
  return spans;
}

function withActiveWordsAsCode(span: Span): Span[] {
  const text = visible(span.text);
  if (span.isCode || !ACTIVE_WORD.test(text)) return [{ text, isCode: span.isCode }];
  return text
    .split(/( +)/)
    .filter((word) => word !== '')
    .map((word) => ({ text: word, isCode: ACTIVE_WORD.test(word) }));
}

function escaped(text: string): string {
  return text.replace(/[\\*_[\]<>&~]/g, '\\$&');
}

export function link(markdown: string, url: string | undefined): string {
  if (url === undefined) return markdown;
  const target = visible(url).replace(/[\s()<>\\`|]/g, (char) =>
    char === '(' ? '%28' : char === ')' ? '%29' : encodeURIComponent(char),
  );
  return `[${markdown}](${target})`;
}

export function fenced(language: string, lines: readonly string[]): string {
  const text = withoutCommands(lines.map(visible).join('\n'));
  const fence = fenceFor(text, 3);
  return `${fence}${language}\n${text}\n${fence}`;
}

/** `summary` is HTML, since Markdown is not read there. The blank lines end the blocks of HTML. */
export function fold(summary: string, body: string, isOpen = false): string {
  return `<details${isOpen ? ' open' : ''}><summary>${summary}</summary>\n\n${body}\n\n</details>`;
}

export function bullets(lines: readonly string[]): string {
  return lines.map((line) => `- ${line}`).join('\n');
}

/**
 * Every item is `1.` and Markdown renumbers them, so the numbers stay right whatever is left out.
 */
export function numbered(blocks: readonly string[]): string {
  return paragraphs(blocks.map((block) => `1. ${block.replace(/\n(?!\n)/g, '\n   ')}`));
}

export function paragraphs(blocks: readonly (string | false | undefined)[]): string {
  return blocks.filter(Boolean).join('\n\n');
}

export function dotted(parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' · ');
}

/** Cells are inline Markdown. */
export function table(rows: readonly string[][], align: readonly ('l' | 'r')[]): string {
  // A pipe ends a cell even in a code span, and parsers disagree on a backslash before its escape.
  const cell = (markdown: string): string =>
    markdown.replace(/(\\*)\|/g, (_, slashes: string) => `${'\\u005c'.repeat(slashes.length)}\\|`);
  return markdownTable(
    rows.map((row) => row.map(cell)),
    { align, alignDelimiters: false },
  );
}

export function bytesOf(text: string): number {
  return new TextEncoder().encode(text).length;
}
