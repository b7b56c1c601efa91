/**
 * Shortens example values for display. Omissions get a comment, and the offending value is always
 * kept.
 */

import { plural } from '../base/prose.js';
import { visible } from '../base/text.js';
import { jsonEqual } from '../document/json/equality.js';
import { stringify } from '../document/json/stringify.js';
import { isObject, type Json } from '../document/json/value.js';

const WIDTH = 72;
const LONGEST_STRING = 80;
const MOST_MEMBERS = 6;
/** How many members to keep of a container that has too many. */
const KEPT_MEMBERS = 3;
const DEEPEST_TRAIL = 10;

/** The keys that lead from a message to a value inside it. */
type Trail = readonly string[];

interface Focus {
  /** The keys from here to the offending value. Undefined in a subtree that does not contain it. */
  readonly trail: Trail | undefined;
  /** Whether the change's message mentions a key, which must then be shown. */
  readonly isNamed: (key: string) => boolean;
  /** The property whose absence is the problem. A comment points it out. */
  readonly missing?: string;
}

/**
 * Finds `value` in `message`. Of several occurrences, picks the one that best matches the JSONPath
 * `path`.
 */
export function trailTo(message: Json, value: Json, path: string): Trail | undefined {
  let best: { trail: Trail; score: number } | undefined;
  const visit = (node: Json, trail: Trail, score: number): void => {
    if (score > (best?.score ?? -Infinity) && jsonEqual(node, value)) best = { trail, score };
    if (trail.length === DEEPEST_TRAIL) return;
    for (const [key, child] of membersOf(node)) {
      const gain = Array.isArray(node) ? 0 : mentions(path, key) ? 1 : -0.5;
      visit(child, [...trail, key], score + gain);
    }
  };
  visit(message, [], 0);
  return best?.trail;
}

/** Whether `name` stands in `text` as a whole word. */
export function mentions(text: string, name: string): boolean {
  for (let at = name ? text.indexOf(name) : -1; at >= 0; at = text.indexOf(name, at + 1)) {
    if (!/\w/.test((text[at - 1] ?? '') + (text[at + name.length] ?? ''))) return true;
  }
  return false;
}

/** JSON with comments, on one line if it fits. Otherwise the offending value's line is marked. */
export function abridgedJson(value: Json, focus: Focus): string[] {
  const singleLine = oneLine(value, WIDTH);
  const [first, ...rest] = singleLine === undefined ? linesOf(value, focus, 3, '') : [singleLine];
  const isMarked =
    focus.missing !== undefined && (singleLine !== undefined || !focus.trail?.length);
  return [`${first}${isMarked ? markOf(focus) : ''}`, ...rest];
}

function markOf({ missing }: Focus): string {
  return ` // ← ${missing === undefined ? 'here' : `no ${scalar(missing)}`}`;
}

/** Whether `abridgedJson` has marked the line. A mark inside a string would be followed by a quote. */
export function isMarkedLine(line: string): boolean {
  return / \/\/ ← (?:here|no ".*")$/.test(line);
}

/** A long text keeps both ends, since either may be the cause. */
export function abridgedText(text: string, longest = LONGEST_STRING): string {
  if (text.length <= longest) return visible(text);
  const start = text.slice(0, longest / 2).replace(/[\ud800-\udbff]$/, '');
  const end = text.slice(-longest / 8).replace(/^[\udc00-\udfff]/, '');
  return visible(`${start}…${end}`);
}

export function lengthOf(text: string): string {
  return plural([...text].length, 'character');
}

/** `room` is how many more levels to open away from the trail. */
function linesOf(value: Json, focus: Focus, room: number, comma: string): string[] {
  const { trail } = focus;
  const members = membersOf(value);
  const short = trail?.length ? undefined : oneLine(value, WIDTH - 20);
  if (short !== undefined) return [short + comma];
  if (members.length === 0) return [scalar(value) + comma];
  const isList = Array.isArray(value);
  const [open, close] = isList ? '[]' : '{}';
  const count = (size: number, more: string): string =>
    isList ? plural(size, `${more}item`) : plural(size, `${more}property`, `${more}properties`);
  if (room <= 0 && !trail) return [`${open} /* ${count(members.length, '')} */ ${close}${comma}`];

  const kept = keptOf(members, focus, isList);
  const inner = kept.flatMap(([key, child], index) => {
    const rest = key === trail?.[0] ? trail.slice(1) : undefined;
    const childRoom = rest ? room : trail?.length ? 0 : room - 2;
    const childComma = index < kept.length - 1 ? ',' : '';
    const [first, ...others] = linesOf(child, { ...focus, trail: rest }, childRoom, childComma);
    const name = isList ? '' : `${scalar(key)}: `;
    return [`${name}${first}${rest?.length === 0 ? markOf(focus) : ''}`, ...others];
  });
  if (kept.length < members.length)
    inner.push(`// ${count(members.length - kept.length, 'more ')}`);
  return [`${open}`, ...inner.map((line) => `  ${line}`), close + comma];
}

function keptOf(members: [string, Json][], focus: Focus, isList: boolean): [string, Json][] {
  const next = focus.trail?.[0];
  const isOnTheWay = (focus.trail?.length ?? 0) > 1;
  if (members.length <= (isOnTheWay ? KEPT_MEMBERS : MOST_MEMBERS)) return members;
  const keys = members.map(([key]) => key);
  const named = isList || next !== undefined ? [] : keys.filter(focus.isNamed);
  const wanted = [...(next === undefined ? [] : [next]), ...named.slice(0, MOST_MEMBERS)];
  const kept = new Set(wanted);
  for (const key of keys) if (kept.size < KEPT_MEMBERS - Number(isOnTheWay)) kept.add(key);
  return members.filter(([key]) => kept.has(key));
}

function scalar(value: Json): string {
  if (typeof value !== 'string') {
    const text = stringify(value);
    if (text.length <= LONGEST_STRING) return text;
    return `${abridgedText(text)} /* ${lengthOf(text)} */`;
  }
  if (value.length <= LONGEST_STRING) return visible(stringify(value));
  const start = stringify(value.slice(0, 30).replace(/[\ud800-\udbff]$/, '')).slice(0, -1);
  const end = stringify(value.slice(-10).replace(/^[\udc00-\udfff]/, '')).slice(1);
  return `${visible(`${start}…${end}`)} /* ${lengthOf(value)} */`;
}

/** Undefined when it takes more than `width` characters. */
function oneLine(value: Json, width: number): string | undefined {
  if (width <= 0) return undefined;
  const members = membersOf(value);
  const parts: string[] = [];
  let left = width - 4;
  for (const [key, child] of members) {
    const name = Array.isArray(value) ? '' : `${scalar(key)}: `;
    const part = oneLine(child, left - name.length);
    if (part === undefined) return undefined;
    parts.push(name + part);
    left -= name.length + part.length + 2;
  }
  if (parts.length > 0) {
    return Array.isArray(value) ? `[${parts.join(', ')}]` : `{ ${parts.join(', ')} }`;
  }
  const text = scalar(value);
  return text.length <= width ? text : undefined;
}

function membersOf(value: Json): [string, Json][] {
  return Array.isArray(value) || isObject(value) ? Object.entries(value) : [];
}
