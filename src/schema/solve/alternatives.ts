/**
 * Expands a *choice* (a union, `if` or `not`) into alternatives, of which a value must satisfy one.
 * Negation moves inwards one level at a time. At the facets it becomes the ways to violate them:
 *
 *     not {type: string, maxLength: 5}
 *     either {any type but string} or {type: string, minLength: 6}
 */

import { pastUsualLength } from '../../base/work-limits.js';
import { isObject, type Json } from '../../document/json/value.js';
import type { TotalBudget } from '../budget.js';
import { branchIndexOf, overlappingPairs } from '../formula/branch-index.js';
import { conjunctionOf } from '../formula/conjunction.js';
import type { Bound } from '../formula/decimal.js';
import { numberFormat, stringFormat } from '../formula/formats.js';
import {
  ANYTHING,
  ARRAY,
  allOf,
  arrayWith,
  EVERY_TYPE,
  type Facets,
  type FacetValues,
  facets,
  NULL,
  NUMBER,
  not,
  OBJECT,
  objectWithout,
  oneValue,
  type Provenance,
  SCALAR,
  type Schema,
  STRING,
  typeOf,
  valueSet,
} from '../formula/schema.js';
import {
  enforcedAdditional,
  enforcedFormat,
  enforcedProperties,
  isExclusive,
  type Strictness,
} from '../formula/validate.js';

/** About what it costs to write down that two members of a `oneOf` exclude each other. */
const OVERLAP_STEPS = 60;

/** Undefined for an opaque or dangling formula, or its negation. */
export function alternativesOf(
  choice: Schema,
  strictness: Strictness,
  total: TotalBudget,
): Schema[] | undefined {
  const { body } = choice;
  switch (body.kind) {
    case 'any': {
      const { members } = body;
      if (!isExclusive(body, strictness)) return [...members];
      return members.map((member, position) => {
        const others = branchIndexOf(members)
          .overlapping(member)
          .filter((other) => other !== position);
        total.spend(pastUsualLength(others.length) * OVERLAP_STEPS);
        return allOf([member, ...others.map((other) => not(members[other] as Schema))]);
      });
    }
    case 'if':
      return [allOf([not(body.test), body.otherwise]), allOf([body.test, body.then])];
    case 'not':
      return violationsOf(body.member, strictness, total);
    default:
      return undefined;
  }
}

function violationsOf(
  schema: Schema,
  strictness: Strictness,
  total: TotalBudget,
): Schema[] | undefined {
  const { body } = schema;
  switch (body.kind) {
    case 'facets':
      return facetViolations(body, strictness, { declaresNames: schema.declaresNames });
    case 'all':
      return conjunctionOf(schema).leaves.map(not);
    case 'any': {
      const violations = [allOf(body.members.map(not))];
      for (const pair of isExclusive(body, strictness) ? overlappingPairs(body.members) : []) {
        total.spend(OVERLAP_STEPS);
        violations.push(allOf(pair));
      }
      return violations;
    }
    case 'not':
      return [body.member];
    case 'if':
      return [allOf([body.test, not(body.then)]), allOf([not(body.test), not(body.otherwise)])];
    default:
      return undefined;
  }
}

function negateBound({ limit, exclusive }: Bound): Bound {
  return { limit, exclusive: !exclusive };
}

/** From 2^53 on, adding one changes nothing, and the next number lies further away. */
function nextCount(count: number): number {
  return Number.isSafeInteger(count) ? count + 1 : count + count * Number.EPSILON * 0.6;
}

function facetViolations(source: Facets, strictness: Strictness, provenance: Provenance): Schema[] {
  const violations: Schema[] = [];
  const add = (types: number, values: FacetValues): void => {
    if (types & source.types) violations.push(facets(Object.assign(values, { types }), provenance));
  };
  const addCounts = (types: number, counted: 'Length' | 'Items' | 'Properties'): void => {
    const [min, max] = [source[`min${counted}`], source[`max${counted}`]];
    if (min) add(types, { [`max${counted}`]: min - 1 });
    if (max !== undefined) add(types, { [`min${counted}`]: nextCount(max) });
  };

  if (source.types !== EVERY_TYPE) {
    violations.push(facets({ types: EVERY_TYPE & ~source.types }, provenance));
  }
  if (source.values) violations.push(noneOf([...source.values.values()]));
  if (source.excluded) add(SCALAR, { values: source.excluded });

  const format = enforcedFormat(source, strictness);
  for (const range of [source, numberFormat(format)]) {
    if (range?.maximum) add(NUMBER, { minimum: negateBound(range.maximum) });
    if (range?.minimum) add(NUMBER, { maximum: negateBound(range.minimum) });
  }
  if (source.multipleOf) add(NUMBER, { notMultipleOf: source.multipleOf });
  if (source.notMultipleOf) add(NUMBER, { multipleOf: source.notMultipleOf });

  addCounts(STRING, 'Length');
  for (const pattern of [source.pattern, stringFormat(format)?.pattern]) {
    if (pattern !== undefined) add(STRING, { notPattern: pattern });
  }
  if (source.notPattern !== undefined) add(STRING, { pattern: source.notPattern });

  addCounts(ARRAY, 'Items');
  const { prefixItems = [], items, contains } = source;
  for (const [index, item] of prefixItems.entries()) {
    if (item !== ANYTHING) violations.push(arrayWith(index, not(item), provenance));
  }
  if (items) {
    add(ARRAY, {
      contains: { schema: not(items), from: prefixItems.length, min: 1, max: Infinity },
    });
  }
  if (contains?.min) add(ARRAY, { contains: { ...contains, min: 0, max: contains.min - 1 } });
  if (contains && contains.max !== Infinity) {
    add(ARRAY, { contains: { ...contains, min: contains.max + 1, max: Infinity } });
  }
  if (source.uniqueItems) add(ARRAY, { repeatsItem: true });
  if (source.repeatsItem) add(ARRAY, { uniqueItems: true });

  for (const name of source.required ?? []) violations.push(objectWithout(name, provenance));
  for (const [name, value] of enforcedProperties(source, strictness) ?? []) {
    if (value === ANYTHING) continue;
    const properties = new Map([[name, not(value)]]);
    add(OBJECT, { required: [name], properties, isSynthetic: true, isPropertyViolation: true });
  }
  addCounts(OBJECT, 'Properties');
  for (const [pattern, value] of source.patternProperties ?? []) {
    add(OBJECT, { someProperty: { name: facets({ pattern }), value: not(value) } });
  }
  const additional = enforcedAdditional(source, strictness);
  if (additional) {
    const name = namesOtherThan(source.properties?.keys(), source.patternProperties?.keys());
    add(OBJECT, { someProperty: { name, value: not(additional) } });
  }
  if (source.propertyNames) {
    add(OBJECT, { someProperty: { name: not(source.propertyNames), value: ANYTHING } });
  }
  // Only violations have `someProperty`, and no violation is negated again.
  return violations;
}

/** The property names that are not in `names` and match none of the patterns. */
export function namesOtherThan(
  names: Iterable<string> = [],
  patterns: Iterable<string> = [],
): Schema {
  const unmatched = [...patterns].map((notPattern) => facets({ notPattern }));
  return allOf([facets({ excluded: valueSet(names) }), ...unmatched]);
}

function noneOf(values: readonly Json[]): Schema {
  const scalars = values.filter((value) => typeOf(value) & SCALAR);
  const structures = values.filter((value) => !(typeOf(value) & SCALAR));
  const types = scalars.includes(null) ? EVERY_TYPE & ~NULL : EVERY_TYPE;
  return allOf([
    facets({ types, excluded: valueSet(scalars) }),
    ...structures.map((value) => not(exactly(value))),
  ]);
}

/** The facets that only this array or object satisfies. */
function exactly(value: Json): Schema {
  if (Array.isArray(value)) {
    const { length } = value;
    return facets({
      types: ARRAY,
      minItems: length,
      maxItems: length,
      prefixItems: value.map(oneValue),
    });
  }
  const entries = isObject(value) ? Object.entries(value) : [];
  return facets({
    types: OBJECT,
    required: entries.map(([name]) => name),
    maxProperties: entries.length,
    properties: new Map(entries.map(([name, member]) => [name, oneValue(member)])),
  });
}
