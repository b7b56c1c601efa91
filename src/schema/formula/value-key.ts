import { digestOf } from '#sha256';
import { canonical, canonicalWith } from '../../document/json/equality.js';
import type { Json } from '../../document/json/value.js';

const LONGEST_TEXT = 500;

const digests = new WeakMap<object, string>();

/**
 * A string that is equal exactly when the values are. A large object or list gets a digest, which
 * is kept: an example is wrapped level by level, and may hold one value a billion times.
 */
export function valueKey(value: Json): string {
  if (typeof value !== 'object' || value === null) return canonical(value);
  const key = digests.get(value) ?? canonicalWith(value, valueKey);
  if (key.length <= LONGEST_TEXT) return key;
  const digest = `#${digestOf(key)}`;
  digests.set(value, digest);
  return digest;
}
