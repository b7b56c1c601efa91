/** A cheap proof that a formula allows some value, which spares most schemas a search for one. */
import { approximate } from './approximation.js';
import { conjunctionOf } from './conjunction.js';
import {
  ARRAY,
  BOOLEAN,
  type Facets,
  NULL,
  NUMBER,
  OBJECT,
  type Schema,
  STRING,
} from './schema.js';

const MAX_DEPTH = 50;
const known = new WeakMap<Schema, boolean>();

/** False proves nothing. */
export function isPlainlySatisfiable(schema: Schema, depth = 0): boolean {
  const { leaves } = conjunctionOf(schema);
  const [leaf] = leaves;
  if (!leaf || leaves.length > 1 || depth > MAX_DEPTH) return !leaf;
  const { body } = leaf;
  // This is tried first, since it ends at once for most properties.
  if (body.kind === 'facets' && allowsPlainScalar(leaf, body)) return true;
  let isSatisfiable = known.get(leaf);
  if (isSatisfiable === undefined) {
    known.set(leaf, false);
    const holds = (member: Schema): boolean => isPlainlySatisfiable(member, depth + 1);
    if (body.kind === 'any') isSatisfiable = body.overlap !== 'refused' && body.members.some(holds);
    else isSatisfiable = body.kind === 'facets' && allowsPlainObject(body, holds);
    known.set(leaf, isSatisfiable);
  }
  return isSatisfiable;
}

/** An empty list counts as a scalar here. */
function allowsPlainScalar(schema: Schema, facets: Facets): boolean {
  const { types, values, minimum, maximum, multipleOf, minLength, maxLength, pattern, format } =
    facets;
  const limit = minimum ?? maximum ?? multipleOf ?? minLength ?? maxLength ?? pattern;
  if (facets.excluded) return false;
  const hasLength = (minLength ?? maxLength) !== undefined;
  const isLengthPossible = (minLength ?? 0) <= (maxLength ?? Infinity);
  if (values)
    return !(limit ?? format) && !(types & (ARRAY | OBJECT)) && !!approximate(schema).values?.size;
  if (types & (NULL | BOOLEAN)) return true;
  if (
    types & STRING &&
    pattern === undefined &&
    (format === undefined ? isLengthPossible : !hasLength)
  )
    return true;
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

function allowsPlainObject(facets: Facets, holds: (member: Schema) => boolean): boolean {
  const { values, minProperties, maxProperties, patternProperties, propertyNames, properties } =
    facets;
  if (
    !(facets.types & OBJECT) ||
    (values ?? minProperties ?? maxProperties ?? patternProperties ?? propertyNames) !== undefined
  )
    return false;
  return (facets.required ?? []).every((name) => {
    const property = properties?.get(name) ?? facets.additionalProperties;
    return !property || holds(property);
  });
}
