import { decimalKey, ExactNumber } from './exact-number.js';
import { isNumber, isObject, type Json, own } from './value.js';

/**
 * A string that is equal exactly when the values are. Key order and number spelling are ignored.
 */
export function canonical(value: Json): string {
  return canonicalWith(value, canonical);
}

/** The same, for a caller that may know the string of a member already. */
export function canonicalWith(value: Json, ofMember: (member: Json) => string): string {
  if (typeof value === 'number' && Number.isFinite(value)) return String(value);
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  if (value instanceof ExactNumber) return decimalKey(value.text);
  if (Array.isArray(value)) return `[${value.map(ofMember).join(',')}]`;
  const members = Object.keys(value)
    .sort()
    .map((key) => `${JSON.stringify(key)}:${ofMember(value[key] as Json)}`);
  return `{${members.join(',')}}`;
}

export function jsonEqual(a: Json | undefined, b: Json | undefined): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  if (Array.isArray(a)) {
    return Array.isArray(b) && a.length === b.length && a.every((x, i) => jsonEqual(x, b[i]));
  }
  if (!isObject(a) || !isObject(b)) return isNumber(a) && canonical(a) === canonical(b);
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((k) => jsonEqual(a[k], own(b, k)));
}
