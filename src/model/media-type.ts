import { lookupBy } from '../base/lookup.js';
import { oncePer } from '../base/once.js';
import type { Wire } from '../schema/index.js';

export const FORM = 'application/x-www-form-urlencoded';
export const MULTIPART_FORM = 'multipart/form-data';

/** Parameters that say how the bytes are framed, not what they mean. */
const INCIDENTAL = /^(charset|boundary|q)=/;

interface MediaRange {
  readonly type: string;
  readonly subtype: string;
  readonly parameters: readonly string[];
}

function parse(name: string): MediaRange {
  const [essence = '', ...parameters] = name.toLowerCase().replace(/[\s"]/g, '').split(';');
  const [type = '', subtype = '*'] = essence.split('/');
  return { type, subtype, parameters: parameters.filter((one) => one && !INCIDENTAL.test(one)) };
}

/** Whether every message of type `name` is also of type `range`. */
export function covers(range: string, name: string): boolean {
  if (range === name) return true;
  const [outer, inner] = [parse(range), parse(name)];
  const coversSubtype = outer.subtype.startsWith('*')
    ? inner.subtype.endsWith(outer.subtype.slice(1))
    : outer.subtype === inner.subtype;
  return (
    (outer.type === '*' || outer.type === inner.type) &&
    coversSubtype &&
    outer.parameters.every((parameter) => inner.parameters.includes(parameter))
  );
}

const FEW_ENTRIES = 8;

const byRange = oncePer((entries: readonly { readonly name: string }[]) =>
  lookupBy(entries, ({ name }) => {
    const { type, subtype, parameters } = parse(name);
    return [`${type}/${subtype.startsWith('*') ? '*' : subtype};${parameters.at(-1) ?? ''}`];
  }),
);

/** The entries that may cover `name`, in their order. */
function candidatesAmong<T extends { readonly name: string }>(
  entries: readonly T[],
  name: string,
): readonly T[] {
  if (entries.length <= FEW_ENTRIES) return entries;
  const { type, subtype, parameters } = parse(name);
  const keys = [`${type}/${subtype}`, `${type}/*`, `*/${subtype}`, '*/*'].flatMap((range) =>
    ['', ...parameters].map((parameter) => `${range};${parameter}`),
  );
  return byRange(entries)(keys) as T[];
}

/** The entry that applies to a message of type `name`: the most specific one that covers it. */
export function bestCover<T extends { readonly name: string }>(
  entries: readonly T[],
  name: string,
): T | undefined {
  let best: T | undefined;
  for (const entry of candidatesAmong(entries, name)) {
    if (entry.name === name) return entry;
    if (covers(entry.name, name) && (!best || !covers(entry.name, best.name))) best = entry;
  }
  return best;
}

export function isForm(name: string): boolean {
  return covers(FORM, name) || covers(MULTIPART_FORM, name);
}

export function isJson(name: string): boolean {
  return /[/+]json\s*(;|$)/i.test(name);
}

export function isXml(name: string): boolean {
  return /[/+]xml\s*(;|$)/i.test(name);
}

export function wireOf(name: string): Wire {
  if (/^multipart\//i.test(name)) return 'multipart';
  return /^(application\/x-www-form-urlencoded|text\/plain)\s*(;|$)/i.test(name) ? 'text' : 'json';
}
