import { type Splice, spliced } from '../../base/splice.js';
/**
 * YAML 1.2 requires the continuation lines of `[...]`, `{...}` and quoted text to be indented past
 * their key. Most parsers do not enforce this, so real specs put a closing bracket under its key.
 * This inserts the missing spaces before parsing, which does not change the meaning.
 */

export interface Indented {
  readonly text: string;
  /** Turns an offset in `text` into one in the file as written. */
  original(offset: number): number;
}

/** A line up to its value: indentation and dashes, a key, then any anchor or tag. */
const LEAD =
  /( *(?:- +)*)((?:"(?:[^"\\\n]|\\.)*" *|(?:'[^'\n]*')+ *|[^\s"'[{#][^\n]*?) ?:(?=\s)[ \t]*)?(?:[&!]\S*[ \t]+)*/y;
const REST_IS_BLANK = /[ \t]*(?:#[^\n]*)?\r?(?:\n|$)/y;
const QUOTED = { '"': /\\.|"/gs, "'": /''|'/g };
/** A quote opens a scalar only at its start, and a comment needs a space before it. */
const FLOW_TOKEN = /[[\]{}]|["'](?<=[[{,:\n][ \t]*.)|#(?<=\s.)[^\n]*/g;

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

function endOfQuoted(text: string, start: number, quote: '"' | "'"): number | undefined {
  const pattern = QUOTED[quote];
  for (let match = matchAt(pattern, text, start + 1); match; match = pattern.exec(text)) {
    if (match[0] === quote) return pattern.lastIndex;
  }
  return undefined;
}

function endOfFlow(text: string, start: number): number | undefined {
  const opening = text[start];
  if (opening === '"' || opening === "'") return endOfQuoted(text, start, opening);
  let depth = 0;
  let offset: number | undefined = start;
  while (offset !== undefined) {
    const match: RegExpExecArray | null = matchAt(FLOW_TOKEN, text, offset);
    if (!match) break;
    const token: string = match[0];
    const isQuote = token === '"' || token === "'";
    offset = isQuote ? endOfQuoted(text, match.index, token) : FLOW_TOKEN.lastIndex;
    if (token === '[' || token === '{') depth++;
    else if ((token === ']' || token === '}') && --depth === 0) return offset;
  }
  return undefined;
}

/** The lines that need more spaces in front, in order. */
function* shortLines(text: string): Generator<{ start: number; missing: number }> {
  const lineAfter = (offset: number): number => text.indexOf('\n', offset) + 1 || text.length;
  const indentAt = (offset: number): number => matchAt(/ */y, text, offset)?.[0].length ?? 0;
  /** The column of the key or dash whose value is being read. */
  let owner = -1;
  for (let line = 0; line < text.length; ) {
    const [lead = '', dashes = '', key] = matchAt(LEAD, text, line) ?? [];
    if (key) owner = dashes.length;
    else if (dashes.includes('-')) owner = dashes.lastIndexOf('-');
    const value = line + lead.length;
    line = lineAfter(line);
    if (/["'[{]/.test(text.charAt(value))) {
      const end = endOfFlow(text, value);
      // Text after the end means that something was never closed, and the parser should say so.
      if (end === undefined || !matchAt(REST_IS_BLANK, text, end)) return;
      for (; line < end; line = lineAfter(line)) {
        const missing = owner + 1 - indentAt(line);
        if (missing > 0) yield { start: line, missing };
      }
    } else if (!matchAt(REST_IS_BLANK, text, value) && !/[&!]/.test(text.charAt(value))) {
      // Plain or block text runs on while it is indented, whatever it looks like.
      while (line < text.length && (indentAt(line) > owner || matchAt(REST_IS_BLANK, text, line))) {
        if (owner < 0) break;
        line = lineAfter(line);
      }
    }
  }
}

/** At most doubles the text. */
export function withFlowIndented(text: string): Indented {
  /** `from` is the offset in the result from which on `added` spaces have been put in. */
  const shifts: (Splice & { readonly from: number; readonly added: number })[] = [];
  let added = 0;
  for (const { start, missing } of shortLines(text)) {
    added += missing;
    if (added > text.length) break;
    shifts.push({ start, end: start, text: ' '.repeat(missing), from: start + added, added });
  }
  return {
    text: spliced(text, shifts),
    original(offset) {
      let [low, high] = [0, shifts.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        if ((shifts[middle]?.from ?? 0) <= offset) low = middle + 1;
        else high = middle;
      }
      return offset - (shifts[low - 1]?.added ?? 0);
    },
  };
}
