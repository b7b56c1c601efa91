/**
 * Finds a number within bounds that is a multiple of some numbers and not of others.
 *
 * `integer` is "a multiple of 1", and a fraction is "not a multiple of 1". With a `multipleOf`, the
 * search tries the multiples in range, nearest to the step first; valid ones recur periodically, so
 * it ends soon. Without one, it tries the steps 1, 0.5, 0.1, 0.05 and so on until one fits.
 */

import { ExactNumber } from '../../document/json/exact-number.js';
import { keywordValues } from '../formula/conjunction.js';
import {
  type Bound,
  compareDecimals,
  type Decimal,
  isMultiple,
  isWithin,
  leastCommonMultiple,
  ONE,
  stepsTo,
  tighter,
  times,
  toJson,
} from '../formula/decimal.js';
import { numberFormat } from '../formula/formats.js';
import { type FacetSchema, FRACTION, INTEGER } from '../formula/schema.js';
import { enforcedFormat, type Strictness } from '../formula/validate.js';
import { valueKey } from '../formula/value-key.js';
import { found, NONE, type SearchResult } from '../search-result.js';
import type { Search } from './search.js';

export interface Range {
  readonly minimum: Bound | undefined;
  readonly maximum: Bound | undefined;
}

export function rangeOf(conjuncts: readonly FacetSchema[], strictness: Strictness): Range {
  let [minimum, maximum]: (Bound | undefined)[] = [];
  for (const { body } of conjuncts) {
    for (const range of [body, numberFormat(enforcedFormat(body, strictness))]) {
      minimum = tighter(minimum, range?.minimum, 1);
      maximum = tighter(maximum, range?.maximum, -1);
    }
  }
  return { minimum, maximum };
}

/** The multiples of `step` in the range, outwards from the one nearest to `step` itself. */
function* multiples({ minimum, maximum }: Range, step: Decimal): Generator<Decimal> {
  const low = minimum && stepsTo(minimum, step, 1);
  const high = maximum && stepsTo(maximum, step, -1);
  const holds = (k: bigint): boolean => k >= (low ?? k) && k <= (high ?? k);
  let start = 1n;
  if (low !== undefined && start < low) start = low;
  if (high !== undefined && start > high) start = high;
  for (let up = start, down = start - 1n; holds(up) || holds(down); up++, down--) {
    if (holds(up)) yield times(step, up);
    if (holds(down)) yield times(step, down);
  }
}

export function findNumber(
  conjuncts: readonly FacetSchema[],
  types: number,
  search: Search,
): SearchResult {
  const range = rangeOf(conjuncts, search.strictness);
  const steps = [...keywordValues(conjuncts, 'multipleOf'), ...(types & FRACTION ? [] : [ONE])];
  const nonDivisors = [
    ...keywordValues(conjuncts, 'notMultipleOf'),
    ...(types & INTEGER ? [] : [ONE]),
  ];
  const excluded = keywordValues(conjuncts, 'excluded');

  const fits = (number: Decimal): boolean => {
    search.budget.spend();
    if (nonDivisors.some((divisor) => isMultiple(number, divisor))) return false;
    return excluded.length === 0 || !excluded.some((set) => set.has(valueKey(toJson(number))));
  };
  const firstMultiple = (step: Decimal): Decimal | undefined => {
    if (nonDivisors.some((divisor) => isMultiple(step, divisor))) return undefined;
    for (const number of multiples(range, step)) if (fits(number)) return number;
    return undefined;
  };
  // Prefer a round number that a double can hold to a witness like 9223372036854775808.
  const rounded = (number: Decimal, step: Decimal): SearchResult => {
    let value = toJson(number);
    for (let zeros = 1; value instanceof ExactNumber && zeros <= 320; zeros++) {
      const coarser = firstMultiple({ units: step.units, exponent: step.exponent + zeros });
      if (!coarser) return found(toJson(number));
      value = toJson(coarser);
    }
    return found(value);
  };

  if (steps.length > 0) {
    const step = steps.reduce(leastCommonMultiple);
    const number = firstMultiple(step);
    return number ? rounded(number, step) : NONE;
  }
  const { minimum, maximum } = range;
  if (minimum && maximum && compareDecimals(minimum.limit, maximum.limit) >= 0) {
    const { limit } = minimum;
    const isPoint = isWithin(limit, minimum, 1) && isWithin(limit, maximum, -1);
    return isPoint && fits(limit) ? found(toJson(limit)) : NONE;
  }
  for (let exponent = 0; ; exponent--) {
    search.budget.spend(1 - exponent);
    for (const units of exponent === 0 ? [1n] : [5n, 1n]) {
      const number = firstMultiple({ units, exponent });
      if (number) return rounded(number, { units, exponent });
    }
  }
}
