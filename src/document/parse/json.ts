/**
 * Parses with `JSON.parse`, plus separate checks for what it hides: rounded numbers and duplicate
 * keys.
 */
import { type ParseErrorCode, printParseErrorCode, visit } from 'jsonc-parser';
import { MalformedError } from '../../base/errors.js';
import { LIMITS } from '../../base/limits.js';
import { type Splice, spliced } from '../../base/splice.js';
import { endOfString } from '../../base/text.js';
import { ExactNumber, parseNumber } from '../json/exact-number.js';
import { isNumber, isObject, type Json, type JsonObject, own } from '../json/value.js';
import { estimateKeyCount, offsetsInJson, stringDetector, withoutJsonExtras } from './json-text.js';
import { malformedAt, positionsAt } from './lines.js';
import { duplicateKey, type Parsed, type Remark, TOO_DEEP, VERSION_PATHS } from './parsed.js';
import { indexReferences } from './scan.js';

/** Numbers that a double may round: those with over 15 digits, or with a three-digit exponent. */
const MAY_ROUND = /\d[\d.]{15}|\d[eE][+-]?\d{3}/g;
/**
 * A cheap pre-filter: text that matches neither pattern cannot match `MAY_ROUND`. Written without
 * quantifiers, they run several times as fast.
 */
const MAY_ROUND_PREFILTERS = [/\d[\d.][\d.][\d.][\d.][\d.][\d.][\d.]/, /[eE][-+\d]\d\d/];
const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;
/** A possible number. A following colon is included, so that an unquoted key fails `NUMBER`. */
const NUMBER_TOKEN = /[-+\d.eE]*(?:\s*:)?/y;

const SYNTAX_ERRORS: Readonly<Record<string, string>> = {
  InvalidSymbol: 'unexpected text; strings and keys need double quotes',
  PropertyNameExpected: 'a key in double quotes is expected',
  ValueExpected: 'a value is expected',
  ColonExpected: 'a colon is expected',
  CommaExpected: 'a comma is expected',
  CloseBraceExpected: 'a closing } is expected',
  CloseBracketExpected: 'a closing ] is expected',
  EndOfFileExpected: 'text follows the end of the document',
  UnexpectedEndOfString: 'a string is not closed',
  InvalidEscapeCharacter: 'a string has an unknown escape; a backslash is written \\\\',
  InvalidCharacter: 'a string holds a control character',
};

/** Undefined when the text is not JSON, even with comments and trailing commas allowed. */
export function parseJson(text: string, file: string): Parsed | undefined {
  const parsed = parsePlain(text, file) ?? parsePlain(withoutJsonExtras(text), file);
  return parsed && { ...parsed, text };
}

function parsePlain(text: string, file: string): Parsed | undefined {
  let value: Json;
  try {
    value = parseExactly(text);
  } catch {
    return undefined;
  }
  const referenceIndex = indexReferences(value, (path) =>
    malformedAt(TOO_DEEP, file, text, offsetsInJson(text, [path])[0] ?? 0),
  );
  keepVersionsAsWritten(value, { text });
  const remarks = repeatedKeys(text, referenceIndex.keyCount);
  const positionsOf: Parsed['positionsOf'] = (paths) =>
    positionsAt(text, offsetsInJson(text, paths, remarks.length === 0));
  return { value, text, referenceIndex, remarks, aliasedValues: 0, positionsOf };
}

/** `JSON.parse` that rounds no number. */
export function parseExactly(text: string): Json {
  if (!MAY_ROUND_PREFILTERS.some((hint) => hint.test(text))) return JSON.parse(text);
  const mark = `exact-${Math.random()}:`;
  const marked = withMarkedNumbers(text, mark);
  const holder: [Json] = [JSON.parse(marked)];
  if (marked !== text) restoreMarkedNumbers(holder, mark);
  return holder[0];
}

/** The text with a marked string in place of each number that a double would round. */
function withMarkedNumbers(text: string, mark: string): string {
  const isInString = stringDetector(text);
  const marked: Splice[] = [];
  let end = 0;
  for (const { index } of text.matchAll(MAY_ROUND)) {
    if (index < end || isInString(index)) continue;
    let start = index;
    while (start > end && /[\d.-]/.test(text.charAt(start - 1))) start--;
    const literal = numberAt(text, start);
    end = start + literal.length;
    if (!NUMBER.test(literal) || !(parseNumber(literal) instanceof ExactNumber)) continue;
    marked.push({ start, end, text: `"${mark}${literal}"` });
  }
  return spliced(text, marked);
}

function numberAt(text: string, offset: number): string {
  NUMBER_TOKEN.lastIndex = offset;
  return NUMBER_TOKEN.exec(text)?.[0] ?? '';
}

/** Stops at the nesting limit, because a deeper file is rejected anyway. */
function restoreMarkedNumbers(collection: Json, mark: string, depth = 0): void {
  if (depth > LIMITS.nesting) return;
  const members = collection as JsonObject;
  for (const key in members) {
    const member = members[key];
    if (typeof member === 'object') restoreMarkedNumbers(member, mark, depth + 1);
    else if (typeof member === 'string' && member.startsWith(mark)) {
      members[key] = new ExactNumber(member.slice(mark.length));
    }
  }
}

/** Turns a numeric version back into its source text, so that `1.10` does not become `1.1`. */
export function keepVersionsAsWritten(root: Json, source: Pick<Parsed, 'text'>): void {
  for (const path of VERSION_PATHS) {
    const key = path.at(-1) ?? '';
    const holder = path.length > 1 && isObject(root) ? root.info : root;
    if (!isObject(holder) || !isNumber(own(holder, key))) continue;
    const { text = '' } = source;
    const [offset = 0] = offsetsInJson(text, [path]);
    const afterKey = endOfString(text, offset);
    holder[key] = numberAt(text, afterKey + text.slice(afterKey).search(/[-\d]/));
  }
}

export function repeatedKeys(text: string, keyCount: number): Remark[] {
  if (estimateKeyCount(text) === keyCount) return [];
  const remarks: Remark[] = [];
  const open: Set<string>[] = [];
  visit(text, {
    onObjectBegin: () => open.push(new Set()) <= LIMITS.nesting,
    onObjectEnd: () => void open.pop(),
    onObjectProperty(key, _offset, _length, _line, _column, pathOf) {
      if (open.at(-1)?.has(key)) remarks.push(duplicateKey([...pathOf().map(String), key]));
      open.at(-1)?.add(key);
    },
  });
  return remarks;
}

/**
 * Where and why a text is not JSON. The runtime's own message varies, and may lack the position.
 */
export function jsonSyntaxError(text: string, file: string): MalformedError {
  let depth = 0;
  const enter = (offset: number): void => {
    if (++depth > LIMITS.nesting) throw malformedAt(TOO_DEEP, file, text, offset);
  };
  const leave = (): void => void depth--;
  const onError = (error: ParseErrorCode, offset: number): never => {
    const word = /^(?:NaN|-?Infinity)/.exec(text.slice(offset, offset + 9))?.[0];
    const usual = SYNTAX_ERRORS[printParseErrorCode(error)] ?? 'a value is malformed';
    const cause = word ? `${word} is not a number that JSON can hold` : usual;
    const reason = offset < text.length ? cause : 'the file ends too soon';
    throw malformedAt(`invalid JSON: ${reason}`, file, text, offset);
  };
  const depths = {
    onObjectBegin: enter,
    onArrayBegin: enter,
    onObjectEnd: leave,
    onArrayEnd: leave,
  };
  try {
    visit(text, { ...depths, onError }, { allowTrailingComma: true });
    return malformedAt('invalid JSON', file, text, 0);
  } catch (error) {
    if (error instanceof MalformedError) return error;
    throw error;
  }
}
