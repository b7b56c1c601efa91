/**
 * Placeholders that a build fills in, such as `version: @project.version@`. Unquoted, most are not
 * valid JSON or YAML. In `info` they say nothing about the contract, so there they are read as text.
 */

import { type Splice, spliced } from '../../base/splice.js';
import { code } from '../../base/text.js';
import { isObject, type Json } from '../json/value.js';
import type { Path } from '../pointer.js';
import { type LineAndColumn, positionsAt } from './lines.js';
import type { Remark } from './parsed.js';

/** Those of Maven and Ant; Helm, Mustache and GitHub Actions; Gradle and shells; ERB; and tokens. */
const PLACEHOLDER = String.raw`@[\w.:-]+@|\$?\{\{[^\n]{1,200}?\}\}|\$\{[^{}\n]{1,200}\}|\$\([\w.]+\)|<%[^\n]{1,200}?%>|%[\w.]+%`;
const ANY_PLACEHOLDER = new RegExp(String.raw`${PLACEHOLDER}|^\$\w+$|^__\w+__$`);

const INFO = /^( *)(["']?)info\2[ \t]*:|[{,]\s*(["']?)info\3\s*:(?=\s*\{)/m;
/** An `info` that is a file of its own has these at the top level. */
const OWN_FIELD = /^(?:title|version|description|summary)[ \t]*:.*/gm;
const BLOCK_ENTRY = /^( *(?:- +)*)[\w"'.-]+[ \t]*:[ \t]+(?=\S)/;
const WELL_QUOTED = /^(?:"(?:[^"\\]|\\.)*"|'(?:[^']|'')*')(?:\s+#.*)?$/;
const FLOW_TOKEN = new RegExp(
  String.raw`"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|(?<=:[ \t]{0,40})([\w.+-]{0,40}(?:(?:${PLACEHOLDER})[\w.+-]*)+)|[{}]`,
  'g',
);

export function hasBuildPlaceholder(text: string): boolean {
  return ANY_PLACEHOLDER.test(text);
}

/** Puts a value, written from `start` up to `end`, in quotes. */
function quoting(start: number, end: number, value: string): Splice {
  return { start, end, text: JSON.stringify(value) };
}

function inLine(line: string, offset: number): Splice[] {
  const lead = BLOCK_ENTRY.exec(line)?.[0].length;
  const rest = line.slice(lead).trimEnd();
  if (lead === undefined || WELL_QUOTED.test(rest) || !hasBuildPlaceholder(rest)) return [];
  if (/^\{(?!\{)/.test(rest)) return inBraces(line, lead, offset);
  const written = rest.replace(/\s#(?!.*\}\}).*$/, '').trimEnd();
  // A template may have quotes inside quotes: `"{{ include "name" . }}"`.
  const value = /^(["'])(.*)\1$/.exec(written)?.[2] ?? written;
  const isPlainText = /^[\w$]/.test(written) && !written.includes(': ');
  return isPlainText ? [] : [quoting(offset + lead, offset + lead + written.length, value)];
}

/** The lines from `start` on that are indented by more than `indent`, outside block text. */
function inBlock(text: string, start: number, indent: number): Splice[] {
  const found: Splice[] = [];
  let textIndent = Infinity;
  for (let offset = start; offset < text.length; ) {
    const end = text.indexOf('\n', offset) + 1 || text.length;
    const line = text.slice(offset, end);
    const depth = line.search(/\S/);
    if (depth !== -1 && depth <= textIndent && line[depth] !== '#') {
      if (depth <= indent) break;
      textIndent = /:\s+[|>][-+\d]*\s*(?:#.*)?$/.test(line.trimEnd()) ? depth : Infinity;
      found.push(...inLine(line, offset));
    }
    offset = end;
  }
  return found;
}

/** `offset` is where `text` starts in the file. */
function inBraces(text: string, start: number, offset = 0): Splice[] {
  const found: Splice[] = [];
  let depth = 0;
  FLOW_TOKEN.lastIndex = start;
  for (let match = FLOW_TOKEN.exec(text); match; match = FLOW_TOKEN.exec(text)) {
    const [token, value] = match;
    if (value) found.push(quoting(offset + match.index, offset + FLOW_TOKEN.lastIndex, value));
    else if (token === '{') depth++;
    else if (token === '}' && --depth === 0) break;
  }
  return found;
}

function findUnquoted(text: string): Splice[] {
  const info = INFO.exec(text);
  if (!info) return [...text.matchAll(OWN_FIELD)].flatMap((line) => inLine(line[0], line.index));
  const after = info.index + info[0].length;
  if (/^\s*\{(?!\{)/.test(text.slice(after, after + 200))) return inBraces(text, after);
  return inBlock(text, text.indexOf('\n', after) + 1 || text.length, info[1]?.length ?? 0);
}

export interface QuotedPlaceholders {
  readonly text: string;
  /** Turns a position in `text` into one in the file as written. Lines stay as they are. */
  original(position: LineAndColumn): LineAndColumn;
  remarksFor(root: Json): Remark[];
}

/** Undefined if `info` has no unquoted placeholder. */
export function withPlaceholdersQuoted(text: string): QuotedPlaceholders | undefined {
  const found = findUnquoted(text);
  if (found.length === 0) return undefined;
  const offsets = found.map(({ start }) => start);
  const starts = positionsAt(text, offsets);
  const values = new Set(found.map((quoted) => JSON.parse(quoted.text)));
  const remarksAt = (value: Json, path: Path): Remark[] => {
    if (isObject(value))
      return Object.entries(value).flatMap(([key, member]) => remarksAt(member, [...path, key]));
    if (typeof value !== 'string' || !values.has(value)) return [];
    const message = `${code(value)} is a placeholder for a build to fill in, and is read as text.`;
    return [{ path, message }];
  };
  return {
    text: spliced(text, found),
    original({ line, column }) {
      let shifted = column;
      for (const [index, { start, end, text }] of found.entries()) {
        const at = starts[index];
        if (at?.line === line && at.column < shifted) shifted -= text.length - (end - start);
      }
      return { line, column: shifted };
    },
    remarksFor: (root) =>
      isObject(root) && root.info ? remarksAt(root.info, ['info']) : remarksAt(root, []),
  };
}
