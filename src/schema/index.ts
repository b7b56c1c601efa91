/** The subtyping engine, as the other folders see it. They import no other file from here. */

export { equalityBetween, SchemaComparison } from './diff/comparison.js';
export type { Difference, Effect, LimitKeyword, SchemaFinding } from './diff/finding.js';
export type { HarmlessReason } from './diff/lift.js';
export type { TracedFinding } from './diff/trace.js';
export { EVERY_TYPE, NULL, typeNames } from './formula/schema.js';
export type { Dialect, SchemaContext, SchemaInput, Wire } from './input.js';
export { isSubschema, type SubschemaOptions, type SubschemaResult } from './is-subschema.js';
export { type SchemaQueries, schemaQueries } from './queries.js';
export { APPLICATORS, dialectNamed, FACET_KEYWORDS } from './read/dialects.js';
export { dynamicTargets } from './read/dynamic-reference.js';
export { withConjuncts } from './read/in-place.js';
export { type ByRole, otherRole, type Role } from './roles.js';
