/** A cheap proof that a formula allows some value, which spares most schemas a search for one. */
import { isObject, type Json } from '../../document/json/value.js';
import { approximate } from '../formula/approximation.js';
import { conjunctionOf, requiredNames } from '../formula/conjunction.js';
import {
  ARRAY,
  BOOLEAN,
  type FacetSchema,
  type Facets,
  NULL,
  NUMBER,
  OBJECT,
  type Schema,
  STRING,
  unwrapped,
} from '../formula/schema.js';
import { codePointCount, schemasForKey } from '../formula/validate.js';
import { assertsOnly } from '../read/idioms/keywords.js';
import { matches } from '../regex/automaton.js';
import type { FormulaCache } from './branches.js';

const MAX_DEPTH = 50;
/** A larger `allOf` is left to the solver, whose work counts towards the limit on steps. */
const MAX_CONJUNCTS = 16;
const SCALAR_NAMES = new Set<unknown>(['string', 'number', 'integer', 'boolean']);

/**
 * Returns a test whose `false` proves nothing. `findsValue` searches, and is asked only about the
 * scalars that are not plain.
 */
export function plainSatisfiability(
  formulas: FormulaCache,
  findsValue: (scalar: Schema) => boolean,
): (schema: Schema) => boolean {
  const known = new Map<Schema, boolean>();

  function isSatisfiable(schema: Schema, depth: number): boolean {
    if (isBareScalar(schema.written?.value)) return true;
    const { leaves, facets, rest } = conjunctionOf(schema);
    const [leaf] = leaves;
    if (!leaf || depth > MAX_DEPTH) return !leaf;
    const body = leaves.length === 1 ? leaf.body : undefined;
    if (body?.kind === 'facets' && allowsPlainScalar(leaf, body)) return true;
    const key = body ? leaf : unwrapped(schema);
    let result = known.get(key);
    if (result === undefined) {
      known.set(key, false);
      const holds = (member: Schema): boolean => isSatisfiable(member, depth + 1);
      if (body?.kind === 'any' && body.overlap !== 'refused') result = body.members.some(holds);
      else if (rest.length === 0 && facets.length <= MAX_CONJUNCTS && facets.every(isPlainObject)) {
        result = [...requiredNames(facets)].every((name) =>
          holds(formulas.all(schemasOfProperty(facets, name))),
        );
      } else result = isScalar(schema) && findsValue(schema);
      known.set(key, result);
    }
    return result;
  }

  return (schema) => isSatisfiable(schema, 0);
}

/** True of most properties, which then need not even be read. */
function isBareScalar(value: Json | undefined): boolean {
  if (!isObject(value) || value.discriminator !== undefined) return false;
  const type = Array.isArray(value.type) ? value.type[0] : value.type;
  return SCALAR_NAMES.has(type) && assertsOnly(value, 'type', 'format');
}

function isScalar(schema: Schema): boolean {
  return !(approximate(schema).types & (ARRAY | OBJECT));
}

/** An empty list counts as a scalar here. */
function allowsPlainScalar(schema: Schema, facets: Facets): boolean {
  const { types, values, minimum, maximum, multipleOf, minLength, maxLength, pattern, format } =
    facets;
  const limit = minimum ?? maximum ?? multipleOf ?? minLength ?? maxLength ?? pattern;
  if (facets.excluded) return false;
  const hasLength = (minLength ?? maxLength) !== undefined;
  const isLengthPossible = (minLength ?? 0) <= (maxLength ?? Infinity);
  if (values) return !(limit ?? format) && isScalar(schema) && !!approximate(schema).values?.size;
  if (types & (NULL | BOOLEAN)) return true;
  if (types & STRING && pattern === undefined) {
    if (format === undefined ? isLengthPossible : !hasLength) return true;
  } else if (types & STRING && format === undefined && allowsOwnText(facets)) return true;
  if (
    types & NUMBER &&
    !multipleOf &&
    (format === undefined ? !(minimum && maximum) : !(minimum ?? maximum))
  )
    return true;
  return (
    (types & ARRAY) !== 0 && !facets.minItems && !facets.contains && (facets.maxItems ?? 0) >= 0
  );
}

/** Many patterns are plain text, such as `^/v1/crates`, and then match themselves. */
function allowsOwnText({ pattern = '', minLength = 0, maxLength = Infinity }: Facets): boolean {
  const text = pattern.replace(/^\^|\$$/g, '');
  const length = codePointCount(text);
  return length >= minLength && length <= maxLength && matches(pattern, text) === true;
}

/** Whether it allows objects, and limits them only by `required`, `properties` and `additionalProperties`. */
function isPlainObject({ body }: FacetSchema): boolean {
  const { types, values, minProperties, maxProperties, patternProperties, propertyNames } = body;
  const limit = values ?? minProperties ?? maxProperties ?? patternProperties ?? propertyNames;
  return (types & OBJECT) !== 0 && limit === undefined;
}

/** Only a pattern can leave the answer unknown, and these conjuncts have none. */
function schemasOfProperty(conjuncts: readonly FacetSchema[], name: string): Schema[] {
  return conjuncts.flatMap(({ body }) => schemasForKey(body, name, 'literal') as readonly Schema[]);
}
