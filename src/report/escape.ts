/** Escapes untrusted text from a spec for CI logs, JSON, HTML, XML and URLs. */

import { code, type Span, spansOf, visible } from '../base/text.js';
import { stringify } from '../document/json/stringify.js';

/** CI runners obey `##[...]` and `##vso[...]` anywhere in a line of a log. */
const INLINE_COMMAND = /#(?=#(?:vso)?\[)/gi;
/** GitHub's runner obeys `::name::` after any white space at the start of a line. */
const LINE_COMMAND = /^([^\S\n]*):(?=:)/gm;
/** What `JSON.stringify` leaves as it is, although a terminal may act on it. */
const RAW_IN_JSON = /[\x7f-\x9f\u2028\u2029\u200e\u200f\u202a-\u202e\u2066-\u2069]/g;

const LONGEST_TITLE = 255;

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\ufffe': '\\ufffe',
  '\uffff': '\\uffff',
};

/** Escapes workflow commands such as `::error::`, so that the text is safe in a CI log. */
export function withoutCommands(text: string): string {
  return text.replace(INLINE_COMMAND, '\\u0023').replace(LINE_COMMAND, '$1\\u003a');
}

/** JSON that is safe to print, and parses to the very same value. */
export function printableJson(value: unknown, indent?: number): string {
  return escapedJson(stringify(value, indent));
}

export function escapedJson(json: string): string {
  const text = json.replace(RAW_IN_JSON, visible);
  // On megabytes of text, the search is several times as fast as the pattern.
  return text.includes('##') ? text.replace(INLINE_COMMAND, '\\u0023') : text;
}

/** One line of text for HTML or XML, in an element or a double-quoted attribute. */
export function markup(text: string): string {
  return visible(text)
    .replace(/[&<>"\ufffe\uffff]/g, (char) => ENTITIES[char] ?? char)
    .replace(INLINE_COMMAND, '&#35;')
    .replace(LINE_COMMAND, '$1&#58;');
}

export function spanHtml({ text, isCode }: Span): string {
  return isCode ? `<code>${markup(text)}</code>` : markup(text);
}

/** A message as HTML. */
export function messageHtml(message: string): string {
  return spansOf(message).map(spanHtml).join('');
}

/** A message as plain text, without the backticks of its code spans. */
export function messageText(message: string): string {
  return spansOf(message)
    .map(({ text }) => visible(text))
    .join('');
}

/** A message as the title of a check or an annotation. */
export function plainTitle(message: string): string {
  const title = withoutCommands(messageText(message));
  if (title.length <= LONGEST_TITLE) return title;
  return `${title.slice(0, LONGEST_TITLE - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** A file's name as the path of a URL. Brackets would end a Markdown link. */
export function urlPath(file: string): string {
  return encodeURIComponent(visible(file))
    .replaceAll('%2F', '/')
    .replaceAll('(', '%28')
    .replaceAll(')', '%29');
}

/** What a command printed, for a terminal or a log: without colours, and no line of it a command. */
export function quotedOutput(output: string): string {
  const lines = output
    .replace(COLOUR, '')
    .replaceAll('\t', '  ')
    .trimEnd()
    .split(/\r\n?|\n/);
  return output.trim() && withoutCommands(lines.map((line) => `| ${visible(line)}\n`).join(''));
}

const COLOUR = new RegExp(`${String.fromCharCode(27)}\\[[\\d;]*m`, 'g');

/** A name or version from a user's file. Plain words and numbers read better outside a code span. */
export function nameOf(text: string): string {
  const isPlain = text.length <= 60 && /^[\p{L}\d](?: ?[\p{L}\d'&+,.()-])*$/u.test(text);
  return isPlain ? text : code(text);
}
