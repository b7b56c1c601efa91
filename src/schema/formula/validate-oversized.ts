/** Validates a value that is too large to build (oversized.ts) against one set of facets. */

import type { Json } from '../../document/json/value.js';
import { matches } from '../regex/automaton.js';
import { isUnconstrained } from './conjunction.js';
import { stringFormat } from './formats.js';
import type { LargeObject, LongArray, LongString, OversizedDescription } from './oversized.js';
import { ANYTHING, Facets, type FacetValues } from './schema.js';

type Check = (facets: Facets, value: Json) => boolean | string;

const TOO_LARGE = 'the example is too large to be checked';
const MAX_SAMPLE = 100_000;
const COUNTS = { string: 'Length', array: 'Items', object: 'Properties' } as const;

/** `check` validates an ordinary value. A string in the result is the reason for "unknown". */
export function checkOversized(
  facets: Facets,
  value: OversizedDescription,
  check: Check,
): boolean | string {
  const counted = COUNTS[value.type];
  if (value.size < (facets[`min${counted}`] ?? 0)) return false;
  if (value.size > (facets[`max${counted}`] ?? Infinity)) return false;
  if (value.type === 'string') return checkLongString(facets, value);
  if (value.satisfies?.has(facets)) return true;
  const checkSample = (sample: Json, without: FacetValues): boolean | string =>
    check(Object.assign(new Facets(), facets, { values: undefined }, without), sample);
  if (value.type === 'object') {
    const without = { minProperties: undefined, required: undefined, someProperty: undefined };
    return allHold([checkSample(value.sample, without), checkOtherProperties(facets, value)]);
  }
  if (value.satisfies) {
    const without = { minItems: undefined, contains: undefined };
    return allHold([checkSample([...value.sample], without), checkOtherItems(facets)]);
  }
  const sample = withEnoughCopies(facets, value);
  return sample ? checkSample(sample, { minItems: undefined }) : TOO_LARGE;
}

function checkLongString(facets: Facets, text: LongString): boolean | string {
  const { pattern, format, notPattern } = facets;
  const truths = [pattern, stringFormat(format)?.pattern, notPattern].map((source, index) => {
    if (source === undefined) return true;
    const truth = matches(source, text);
    return typeof truth === 'string' ? truth : truth === index < 2;
  });
  return allHold(truths);
}

function allHold(truths: readonly (boolean | string)[]): boolean | string {
  return !truths.includes(false) && (truths.find((truth) => truth !== true) ?? true);
}

/** So many copies of the last item that one more changes nothing but the array's length. */
function withEnoughCopies(facets: Facets, { sample, size }: LongArray): Json[] | undefined {
  const { prefixItems = [], contains } = facets;
  const counted = contains
    ? contains.from + (contains.max < size ? contains.max : contains.min)
    : 0;
  const length = Math.min(size, sample.length + prefixItems.length + counted + 1);
  if (length > MAX_SAMPLE) return undefined;
  return Array.from({ length }, (_, index) => sample[Math.min(index, sample.length - 1)] as Json);
}

function checkOtherItems({ items = ANYTHING, prefixItems, contains }: Facets): true | string {
  return (isUnconstrained(items) && !prefixItems && !contains) || TOO_LARGE;
}

function checkOtherProperties(facets: Facets, object: LargeObject): boolean | string {
  const isOutside = (name: string): boolean => !Object.hasOwn(object.sample, name);
  const mayBeAmongRest = (name: string): boolean =>
    isOutside(name) && matches(object.namePattern, name) !== false;
  const missing = facets.required?.filter(isOutside) ?? [];
  if (!missing.every(mayBeAmongRest)) return false;
  const dependsOnRest =
    [...missing, ...(facets.properties?.keys() ?? [])].some(mayBeAmongRest) ||
    !isUnconstrained(facets.additionalProperties ?? ANYTHING) ||
    (facets.patternProperties ?? facets.propertyNames ?? facets.someProperty) !== undefined;
  return !dependsOnRest || TOO_LARGE;
}
