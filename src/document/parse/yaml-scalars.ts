/** What an unquoted YAML scalar means: YAML 1.2's core schema, kept within JSON. Dates stay text. */

import { parseNumber } from '../json/exact-number.js';
import type { Json } from '../json/value.js';

const WORDS = new Map<string, Json>([
  ...['', '~', 'null', 'Null', 'NULL'].map((word) => [word, null] as const),
  ...['true', 'True', 'TRUE'].map((word) => [word, true] as const),
  ...['false', 'False', 'FALSE'].map((word) => [word, false] as const),
]);
const SMALL_INTEGER = /^\d{1,15}$/;
const DECIMAL = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?([eE][-+]?\d+)?$/;
const OTHER_BASE = /^(?:0x[\da-fA-F]+|0o[0-7]+)$/;
const NINE = 57;

/** Fields that are never strings, so YAML 1.1's `yes`, `no`, `on` and `off` must mean booleans. */
const FLAGS = new Set([
  'additionalProperties',
  'allowEmptyValue',
  'allowReserved',
  'deprecated',
  'exclusiveMaximum',
  'exclusiveMinimum',
  'explode',
  'nullable',
  'readOnly',
  'required',
  'uniqueItems',
  'writeOnly',
  'x-nullable',
]);

export function plainValue(text: string): Json {
  const word = text.length <= 5 ? WORDS.get(text) : undefined;
  if (word !== undefined) return word;
  if (text.charCodeAt(0) > NINE) return text;
  if (SMALL_INTEGER.test(text)) return Number(text);
  if (OTHER_BASE.test(text) && text.length < 100) return parseNumber(BigInt(text).toString());
  const match = DECIMAL.exec(text);
  if (!match) return text;
  const [, sign, whole = '', fraction, exponent = ''] = match;
  const digits = (whole.replace(/^0+/, '') || '0') + (fraction ? `.${fraction}` : '');
  return parseNumber((sign === '-' ? '-' : '') + digits + exponent);
}

/** The meaning of `required: yes` and its like; undefined for anything else. */
export function legacyFlag(key: string, text: string): boolean | undefined {
  if (text.length > 3 || !FLAGS.has(key)) return undefined;
  if (/^(?:yes|on)$/i.test(text)) return true;
  return /^(?:no|off)$/i.test(text) ? false : undefined;
}
