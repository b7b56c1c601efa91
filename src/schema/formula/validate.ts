/** Validates a value against a formula. */

import { code } from '../../base/text.js';
import type { ExactNumber } from '../../document/json/exact-number.js';
import { isObject, type Json, type JsonObject } from '../../document/json/value.js';
import { type Budget, SearchLimitError } from '../budget.js';
import { matches } from '../regex/automaton.js';
import { branchIndexOf, FEW_BRANCHES } from './branch-index.js';
import { conjunctionOf, NO_SCHEMAS } from './conjunction.js';
import { decimal, isMultiple, isWithin } from './decimal.js';
import { numberFormat, stringFormat } from './formats.js';
import { conjunctsForObject, FEW_CONJUNCTS } from './name-index.js';
import { Oversized } from './oversized.js';
import {
  ARRAY,
  type Facets,
  NUMBER,
  OBJECT,
  SCALAR,
  type Schema,
  STRING,
  typeOf,
  type Union,
} from './schema.js';
import { checkOversized } from './validate-oversized.js';
import { valueKey } from './value-key.js';

/** Three-valued logic: a string means "unknown", and gives the reason. */
export type Truth = boolean | string;

/**
 * `model` skips the checks that the reader marked as tolerated: overlap in `oneOf`, closed objects
 * and default number formats. `literal` enforces them, as an ordinary validator does.
 */
export type Strictness = 'model' | 'literal';

const MAX_DEPTH = 600;
const FEW_PROPERTIES = 8;

export function isExclusive(union: Union, strictness: Strictness): boolean {
  return union.overlap === 'refused' || (union.overlap === 'tolerated' && strictness === 'literal');
}

export function enforcedFormat(facets: Facets, strictness: Strictness): string | undefined {
  return facets.isDefaultFormat && strictness === 'model' ? undefined : facets.format;
}

export function enforcedAdditional(facets: Facets, strictness: Strictness): Schema | undefined {
  return facets.toleratesExtras && strictness === 'model' ? undefined : facets.additionalProperties;
}

export function enforcedProperties(facets: Facets, strictness: Strictness): Facets['properties'] {
  return facets.toleratesListed && strictness === 'model' ? undefined : facets.properties;
}

/** The schemas that the facets apply to a property, or the reason why that is unknown. */
export function schemasForKey(
  facets: Facets,
  name: string,
  strictness: Strictness,
): readonly Schema[] | string {
  const listed = enforcedProperties(facets, strictness)?.get(name);
  if (!facets.patternProperties) {
    const only = listed ?? enforcedAdditional(facets, strictness);
    return only ? [only] : NO_SCHEMAS;
  }
  const schemas = listed ? [listed] : [];
  for (const [pattern, schema] of facets.patternProperties) {
    const truth = matches(pattern, name);
    if (typeof truth === 'string') return truth;
    if (truth) schemas.push(schema);
  }
  const additional = enforcedAdditional(facets, strictness);
  return schemas.length === 0 && additional ? [additional] : schemas;
}

export function codePointCount(text: string): number {
  return text.length - (text.match(/[\ud800-\udbff][\udc00-\udfff]/g)?.length ?? 0);
}

function every<T>(items: readonly T[], test: (item: T, index: number) => Truth): Truth {
  let result: Truth = true;
  for (let index = 0; index < items.length; index++) {
    const truth = test(items[index] as T, index);
    if (truth === false) return false;
    if (result === true) result = truth;
  }
  return result;
}

function both(first: Truth, second: () => Truth): Truth {
  if (first === false) return false;
  const truth = second();
  return truth === true ? first : truth;
}

function negate(truth: Truth): Truth {
  return typeof truth === 'string' ? truth : !truth;
}

/** Whether between `min` and `max` of the items pass the test. */
function hasMatchCount<T>(
  items: Iterable<T>,
  test: (item: T) => Truth,
  min: number,
  max: number,
): Truth {
  let sure = 0;
  let possible = 0;
  let reason = '';
  for (const item of items) {
    const truth = test(item);
    if (truth === true) sure++;
    if (truth !== false) possible++;
    if (typeof truth === 'string') reason = truth;
    if (sure > max) return false;
    if (sure >= min && max === Infinity) return true;
  }
  if (possible < min) return false;
  return (sure >= min && possible <= max) || reason;
}

function isBetween(count: number, min = 0, max = Infinity): boolean {
  return count >= min && count <= max;
}

/** An `allOf` may have thousands of members that each describe a few properties of one object. */
function namesToCheck(facets: Facets, value: JsonObject): string[] {
  const { properties, patternProperties, additionalProperties, propertyNames } = facets;
  const aboutAll =
    patternProperties ?? additionalProperties ?? propertyNames ?? facets.someProperty;
  const count = facets.minProperties ?? facets.maxProperties;
  if (aboutAll || count !== undefined || (properties?.size ?? 0) > FEW_PROPERTIES)
    return Object.keys(value);
  return [...(properties?.keys() ?? [])].filter((name) => Object.hasOwn(value, name));
}

export class Validator {
  private depth = 0;
  /** Cached, because the solver validates an inner object again at each level that wraps it. */
  private readonly known = new WeakMap<object, Map<Schema, Truth>>();

  constructor(
    private readonly strictness: Strictness,
    private readonly budget: Budget,
  ) {}

  acceptsAll(schemas: readonly Schema[], value: Json): Truth {
    if (schemas.length === 1) return this.accepts(schemas[0] as Schema, value);
    return every(schemas, (schema) => this.accepts(schema, value));
  }

  accepts(schema: Schema, value: Json): Truth {
    this.budget.spend();
    if (typeof value !== 'object' || value === null) return this.checkWithinDepth(schema, value);
    const truths = this.known.get(value);
    let truth = truths?.get(schema);
    if (truth !== undefined) return truth;
    truth = this.checkWithinDepth(schema, value);
    if (truths) truths.set(schema, truth);
    else this.known.set(value, new Map<Schema, Truth>().set(schema, truth));
    return truth;
  }

  private checkWithinDepth(schema: Schema, value: Json): Truth {
    try {
      if (++this.depth > MAX_DEPTH) throw new SearchLimitError('the schemas are nested too deeply');
      return this.check(schema, value);
    } finally {
      this.depth--;
    }
  }

  private check(schema: Schema, value: Json): Truth {
    const { body } = schema;
    switch (body.kind) {
      case 'facets':
        return this.checkFacets(body, value);
      case 'all': {
        const { leaves } = conjunctionOf(schema);
        const isIndexed =
          leaves.length > FEW_CONJUNCTS && isObject(value) && !(value instanceof Oversized);
        return this.acceptsAll(
          isIndexed ? conjunctsForObject(leaves, Object.keys(value)) : leaves,
          value,
        );
      }
      case 'any': {
        const most = isExclusive(body, this.strictness) ? 1 : Infinity;
        const { members } = body;
        const isIndexed = members.length > FEW_BRANCHES && !(value instanceof Oversized);
        const likely = isIndexed ? branchIndexOf(members).mayAccept(value) : members;
        return hasMatchCount(likely, (member) => this.accepts(member, value), 1, most);
      }
      case 'not':
        return negate(this.accepts(body.member, value));
      case 'if': {
        const test = this.accepts(body.test, value);
        if (typeof test !== 'string') return this.accepts(test ? body.then : body.otherwise, value);
        const either = this.accepts(body.then, value);
        return either === this.accepts(body.otherwise, value) ? either : test;
      }
      case 'opaque':
        return body.reason;
      case 'dangling':
        return `the reference ${code(body.reference)} leads nowhere`;
    }
  }

  private checkFacets(facets: Facets, value: Json): Truth {
    const type = typeOf(value);
    if (!(facets.types & type)) return false;
    if (facets.values) {
      const text = valueKey(value);
      this.budget.total.spend(text.length >> 2);
      if (!facets.values.has(text)) return false;
    }
    if (facets.excluded && type & SCALAR && facets.excluded.has(valueKey(value))) return false;
    if (value instanceof Oversized)
      return checkOversized(facets, value.description, (...given) => this.checkFacets(...given));
    if (type & NUMBER) return this.checkNumber(facets, value as number | ExactNumber);
    if (type === STRING) return this.checkString(facets, value as string);
    if (type === ARRAY) return this.checkArray(facets, value as Json[]);
    return type === OBJECT ? this.checkObject(facets, value as JsonObject) : true;
  }

  private checkNumber(facets: Facets, value: number | ExactNumber): boolean {
    const format = numberFormat(enforcedFormat(facets, this.strictness));
    if (!(format ?? facets.minimum ?? facets.maximum ?? facets.multipleOf ?? facets.notMultipleOf))
      return true;
    const exact = decimal(value);
    return (
      isWithin(exact, facets.minimum, 1) &&
      isWithin(exact, facets.maximum, -1) &&
      isWithin(exact, format?.minimum, 1) &&
      isWithin(exact, format?.maximum, -1) &&
      (!facets.multipleOf || isMultiple(exact, facets.multipleOf)) &&
      (!facets.notMultipleOf || !isMultiple(exact, facets.notMultipleOf))
    );
  }

  private checkString(facets: Facets, value: string): Truth {
    const { minLength, maxLength, pattern, notPattern, format } = facets;
    const known = stringFormat(format);
    const isBounded = minLength !== undefined || maxLength !== undefined;
    if (isBounded && !isBetween(codePointCount(value), minLength, maxLength)) return false;
    const formatPattern = known?.sample === value ? undefined : known?.pattern;
    if ((pattern ?? notPattern ?? formatPattern) === undefined) return true;
    return both(notPattern === undefined || negate(matches(notPattern, value)), () =>
      every([pattern, formatPattern], (p) => p === undefined || matches(p, value)),
    );
  }

  private checkArray(facets: Facets, value: Json[]): Truth {
    const { prefixItems, items, contains, uniqueItems, repeatsItem } = facets;
    if (!isBetween(value.length, facets.minItems, facets.maxItems)) return false;
    if (uniqueItems || repeatsItem) {
      const isUnique = new Set(value.map(valueKey)).size === value.length;
      if (isUnique ? repeatsItem : uniqueItems) return false;
    }
    const itemsHold = every(value, (item, index) => {
      const schema = prefixItems?.[index] ?? items;
      return !schema || this.accepts(schema, item);
    });
    if (!contains) return itemsHold;
    const { schema, from, min, max } = contains;
    return both(itemsHold, () =>
      hasMatchCount(value.slice(from), (item) => this.accepts(schema, item), min, max),
    );
  }

  private checkObject(facets: Facets, value: JsonObject): Truth {
    const { propertyNames, someProperty } = facets;
    if (facets.required?.some((name) => !Object.hasOwn(value, name))) return false;
    const names = namesToCheck(facets, value);
    this.budget.total.spend(names.length);
    if (!isBetween(names.length, facets.minProperties, facets.maxProperties)) return false;
    const valueHolds = (name: string): Truth => {
      const schemas = schemasForKey(facets, name, this.strictness);
      if (typeof schemas === 'string') return schemas;
      return schemas.length === 0 || this.acceptsAll(schemas, value[name] as Json);
    };
    const membersHold = propertyNames
      ? every(names, (name) => both(this.accepts(propertyNames, name), () => valueHolds(name)))
      : every(names, valueHolds);
    if (!someProperty) return membersHold;
    const isThatProperty = (name: string): Truth =>
      both(this.accepts(someProperty.name, name), () =>
        this.accepts(someProperty.value, value[name] as Json),
      );
    return both(membersHold, () => hasMatchCount(names, isThatProperty, 1, Infinity));
  }
}
