import { digestOf } from '#sha256';
import { oncePer } from '../../base/once.js';
import { canonical, canonicalWith } from '../../document/json/equality.js';
import type { Json } from '../../document/json/value.js';

const LONGEST_TEXT = 200;

/** Kept and cut short, since an example is wrapped level by level, and may hold one value a billion times. */
const keyOfCollection = oncePer((value: Json & object): string => {
  const text = canonicalWith(value, valueKey);
  return text.length > LONGEST_TEXT ? `#${digestOf(text)}` : text;
});

/** A string that is equal exactly when the values are. */
export function valueKey(value: Json): string {
  return typeof value === 'object' && value !== null ? keyOfCollection(value) : canonical(value);
}
