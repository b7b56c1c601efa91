/** While `stringify` runs, exact numbers are set aside here and a mark stands in for each. */
let setAside: string[] | undefined;
const MARK = `exact-${Math.random().toString(36).slice(2)}-`;

/**
 * A number that a double would round, such as 9223372036854775807. Every other number is a plain
 * `number`, and means the decimal that it prints as: 0.1 is one tenth.
 */
export class ExactNumber {
  constructor(readonly text: string) {}

  toString(): string {
    return this.text;
  }

  /** Exact where the runtime has `JSON.rawJSON`; `stringify` below is exact everywhere. */
  toJSON(): unknown {
    if (setAside) return MARK + (setAside.push(this.text) - 1);
    const { rawJSON } = JSON as { rawJSON?: (text: string) => unknown };
    return rawJSON ? rawJSON(this.text) : Number(this.text);
  }
}

export type Json = null | boolean | number | ExactNumber | string | Json[] | JsonObject;

export interface JsonObject {
  [key: string]: Json;
}

export function isObject(value: unknown): value is JsonObject {
  return (
    typeof value === 'object' &&
    value !== null &&
    !Array.isArray(value) &&
    !(value instanceof ExactNumber)
  );
}

export function isNumber(value: unknown): value is number | ExactNumber {
  return typeof value === 'number' || value instanceof ExactNumber;
}

/** A key from a spec may be `constructor` or `__proto__`, so plain indexing is not safe. */
export function own(object: JsonObject, key: string): Json | undefined {
  return Object.hasOwn(object, key) ? object[key] : undefined;
}

/** Plain assignment to `__proto__` would set the prototype. */
export function setMember(object: JsonObject, key: string, value: Json): void {
  if (key !== '__proto__') object[key] = value;
  else {
    const descriptor = { value, enumerable: true, writable: true, configurable: true };
    Object.defineProperty(object, key, descriptor);
  }
}

/** A decimal as `digits` times ten to the `exponent`, with no leading or trailing zeros. */
export function decimalParts(literal: string): { digits: string; exponent: number } {
  const [, sign, whole = '', fraction = '', power = '0'] =
    /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(literal) ?? [];
  const all = (whole + fraction).replace(/^0+/, '');
  let end = all.length;
  while (all[end - 1] === '0') end--;
  if (end === 0) return { digits: '0', exponent: 0 };
  return {
    digits: (sign === '-' ? '-' : '') + all.slice(0, end),
    exponent: Number(power) - fraction.length + all.length - end,
  };
}

function decimalKey(literal: string): string {
  const { digits, exponent } = decimalParts(literal);
  return `${digits}e${exponent}`;
}

/** The value of a number written in JSON's syntax, with no digit lost. */
export function parseNumber(literal: string): number | ExactNumber {
  const rounded = Number(literal);
  if (String(rounded) === literal && Number.isFinite(rounded)) return rounded;
  const isExact = Number.isFinite(rounded) && decimalKey(String(rounded)) === decimalKey(literal);
  return isExact ? rounded : new ExactNumber(literal);
}

/** Text that is equal exactly when the values are: key order and number spelling do not count. */
export function canonical(value: Json): string {
  if (typeof value === 'number' && Number.isFinite(value)) return String(value);
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  if (value instanceof ExactNumber) return decimalKey(value.text);
  if (Array.isArray(value)) return `[${value.map(canonical).join(',')}]`;
  const members = Object.keys(value)
    .sort()
    .map((key) => `${JSON.stringify(key)}:${canonical(value[key] as Json)}`);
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

/** `JSON.stringify` that keeps every digit of an `ExactNumber`. */
export function stringify(value: unknown, indent?: number): string {
  // A replacer would take JSON.stringify off its fast path, which matters for large reports.
  const literals: string[] = [];
  setAside = literals;
  try {
    const text = JSON.stringify(value, null, indent);
    if (literals.length === 0) return text;
    return text.replace(new RegExp(`"${MARK}(\\d+)"`, 'g'), (_, index) => literals[index] ?? '');
  } finally {
    setAside = undefined;
  }
}
