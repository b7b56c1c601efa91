/** Builds a regular expression for the decimal texts of the numbers in a range. */

import { ONE, stepsTo } from '../formula/decimal.js';
import type { Range } from './number.js';

/** Digit strings of one length from `low` to `high`. */
function between(low: string, high: string): string {
  if (/^0*$/.test(low) && /^9*$/.test(high)) return `\\d{${low.length}}`;
  const [first, last] = [Number(low[0]), Number(high[0])];
  const [lowRest, highRest] = [low.slice(1), high.slice(1)];
  if (first === last) return `${first}(?:${between(lowRest, highRest)})`;
  const options = [
    `${first}(?:${between(lowRest, '9'.repeat(lowRest.length))})`,
    `${last}(?:${between('0'.repeat(highRest.length), highRest)})`,
  ];
  if (last - first > 1) options.push(`[${first + 1}-${last - 1}]\\d{${lowRest.length}}`);
  return options.join('|');
}

/** Past this many digits a bound is treated as none. */
const MAX_DIGITS = 40;

function naturals(low: bigint, high: bigint | undefined): string[] {
  if (high !== undefined && high < low) return [];
  const from = String(low);
  const to = high !== undefined && String(high).length <= MAX_DIGITS ? String(high) : undefined;
  const options = to ? [] : [`[1-9]\\d{${from.length},}`];
  for (let length = from.length; length <= (to ?? from).length; length++) {
    const least = length === from.length ? from : `1${'0'.repeat(length - 1)}`;
    options.push(between(least, length === to?.length ? to : '9'.repeat(length)));
  }
  return options;
}

/** `padded` allows leading zeros, which receivers accept but senders do not write. */
export function integerPattern({ minimum, maximum }: Range, padded: boolean): string {
  const low = minimum && stepsTo(minimum, ONE, 1);
  const high = maximum && stepsTo(maximum, ONE, -1);
  const zeros = padded ? '0*' : '';
  const positive = naturals(low !== undefined && low > 0n ? low : 0n, high);
  const negative = naturals(
    high !== undefined && high < 0n ? -high : 1n,
    low === undefined ? undefined : -low,
  );
  const options = [
    ...positive.map((digits) => `${zeros}(?:${digits})`),
    ...negative.map((digits) => `-${zeros}(?:${digits})`),
  ];
  return options.length > 0 ? `^(?:${options.join('|')})$` : '[]';
}

export function fractionPattern({ minimum }: Range): string {
  return `^${minimum && minimum.limit.units >= 0n ? '' : '-?'}\\d+\\.\\d+$`;
}
