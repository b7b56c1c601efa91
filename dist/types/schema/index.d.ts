/**
 * The subtyping engine's public face: other folders import only this file.
 *
 * Start with README.md. A schema passes through read/ (any dialect to a formula), formula/
 * (the formula and cheap facts about it), diff/ (compares two formulas) and solve/ (searches for a
 * witness, with regex/ for patterns).
 */
export { equalityBetween, SchemaComparison } from './diff/comparison.js';
export { marksAbove } from './diff/enclosing.js';
export type { Difference, Effect, HarmlessReason, LimitKeyword, PropertyMove, SchemaFinding, } from './diff/finding.js';
export { counterpartIn } from './diff/redirection.js';
export type { TracedFinding } from './diff/trace.js';
export { ENUM_NAME_KEYWORDS } from './formula/annotations.js';
export { type Extent, isLargerThan, largestMemberOf } from './formula/oversized.js';
export { EVERY_TYPE, NULL, typeNames } from './formula/schema.js';
export type { Dialect, Field, SchemaContext, SchemaInput, Wire } from './input.js';
export { isSubschema, type SubschemaOptions, type SubschemaResult } from './is-subschema.js';
export { type SchemaQueries, schemaQueries } from './queries.js';
export { APPLICATORS, dialectNamed, FACET_KEYWORDS } from './read/dialects.js';
export { dynamicTargets } from './read/dynamic-reference.js';
export { withConjuncts } from './read/in-place.js';
export { type ByRole, otherRole, type Role } from './roles.js';
