/** Exact decimal arithmetic: 0.3 is a multiple of 0.1, and 2^63 - 1 is not 2^63. */
import { decimalParts, type ExactNumber, parseNumber } from '../../document/json/exact-number.js';

/** `units` times ten to the `exponent`. */
export interface Decimal {
  readonly units: bigint;
  readonly exponent: number;
}

/** Far beyond any double. The cap keeps `1e999999999` from exhausting memory. */
const MAX_EXPONENT = 2000;

export const ONE: Decimal = { units: 1n, exponent: 0 };

export function decimal(value: number | ExactNumber | string): Decimal {
  if (typeof value === 'number' && Number.isSafeInteger(value)) {
    return { units: BigInt(value), exponent: 0 };
  }
  const { digits, exponent } = decimalParts(String(value));
  return {
    units: BigInt(digits),
    exponent: Math.max(-MAX_EXPONENT, Math.min(MAX_EXPONENT, exponent)),
  };
}

/** The number in positional notation. */
export function decimalText({ units, exponent }: Decimal): string {
  if (exponent >= 0) return String(units * 10n ** BigInt(exponent));
  const digits = String(units < 0n ? -units : units).padStart(1 - exponent, '0');
  const fraction = digits.slice(exponent).replace(/0+$/, '');
  return `${units < 0n ? '-' : ''}${digits.slice(0, exponent)}${fraction && '.'}${fraction}`;
}

export function toJson(value: Decimal): number | ExactNumber {
  return parseNumber(decimalText(value));
}

function aligned(a: Decimal, b: Decimal): [bigint, bigint, number] {
  if (a.exponent === b.exponent) return [a.units, b.units, a.exponent];
  const exponent = Math.min(a.exponent, b.exponent);
  const scale = (x: Decimal): bigint => x.units * 10n ** BigInt(x.exponent - exponent);
  return [scale(a), scale(b), exponent];
}

export function compareDecimals(a: Decimal, b: Decimal): number {
  if (a.exponent === b.exponent) return a.units < b.units ? -1 : Number(a.units > b.units);
  const [x, y] = aligned(a, b);
  return x < y ? -1 : Number(x > y);
}

export function isMultiple(value: Decimal, step: Decimal): boolean {
  const [x, y] = aligned(value, step);
  return x % y === 0n;
}

export function leastCommonMultiple(a: Decimal, b: Decimal): Decimal {
  const [x, y, exponent] = aligned(a, b);
  let [divisor, rest] = [x, y];
  while (rest !== 0n) [divisor, rest] = [rest, divisor % rest];
  return { units: (x / divisor) * y, exponent };
}

export function times(value: Decimal, factor: bigint): Decimal {
  return { units: value.units * factor, exponent: value.exponent };
}

export interface Bound {
  readonly limit: Decimal;
  readonly exclusive: boolean;
}

/** 1 for a lower bound, -1 for an upper one. */
export type BoundSign = 1 | -1;

export function isWithin(value: Decimal, bound: Bound | undefined, sign: BoundSign): boolean {
  if (!bound) return true;
  const order = compareDecimals(value, bound.limit) * sign;
  return order > 0 || (order === 0 && !bound.exclusive);
}

export function tighter(
  a: Bound | undefined,
  b: Bound | undefined,
  sign: BoundSign,
): Bound | undefined {
  if (!a || !b) return a ?? b;
  const order = compareDecimals(b.limit, a.limit) * sign;
  return order > 0 || (order === 0 && b.exclusive && !a.exclusive) ? b : a;
}

/**
 * The smallest (lower bound) or largest (upper bound) k for which k × `step` is within the bound.
 */
export function stepsTo(bound: Bound, step: Decimal, sign: BoundSign): bigint {
  const [x, y] = aligned(bound.limit, step);
  const truncated = x / y;
  return isWithin(times(step, truncated), bound, sign) ? truncated : truncated + BigInt(sign);
}
