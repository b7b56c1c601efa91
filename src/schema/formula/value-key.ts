import { digestOf } from '#sha256';
import { oncePer } from '../../base/once.js';
import { canonical, canonicalWith } from '../../document/json/equality.js';
import type { Json } from '../../document/json/value.js';

const LONGEST_TEXT = 200;

/**
 * Cached, and hashed if it is long. An example may hold the same object in so many places that its
 * full text would not fit in memory.
 */
const keyOfCollection = oncePer((value: Json & object): string => {
  const text = canonicalWith(value, valueKey);
  return text.length > LONGEST_TEXT ? `#${digestOf(text)}` : text;
});

/** A string that is equal exactly when the values are. */
export function valueKey(value: Json): string {
  return typeof value === 'object' && value !== null ? keyOfCollection(value) : canonical(value);
}
