/**
 * Compares one pair of schemas, one level deep. Each check either reports a difference or adds a
 * child pair to the graph, and together the checks cover every way to refuse a value. So if no pair
 * reachable from this one has a refused or undecided finding, the sender is a subschema of the
 * receiver.
 */

import { shortcuts } from '../../base/shortcuts.js';
import { approximate } from '../formula/approximation.js';
import { conjunctionOf, isUnconstrained } from '../formula/conjunction.js';
import { sameDirectAssertions, sameKeys } from '../formula/facet-equality.js';
import { ARRAY, type Facets, NOTHING, NULL, OBJECT, type Schema } from '../formula/schema.js';
import type { ByRole } from '../roles.js';
import type { Branching } from './branches.js';
import { compareBesideCatchAll } from './catch-all.js';
import { type Graph, Inspection } from './inspection.js';
import { compareAdditionalProperties } from './keywords/additional-properties.js';
import { compareAnnotations } from './keywords/annotations.js';
import { compareItems, compareListOfOne } from './keywords/array.js';
import { compareClauses } from './keywords/clauses.js';
import { compareContradictions, compareContradictoryMembers } from './keywords/contradiction.js';
import { compareEnumNames } from './keywords/enum-names.js';
import { compareLimits } from './keywords/limits.js';
import { compareOpenEnums } from './keywords/open-enums.js';
import { compareProperties } from './keywords/properties.js';
import { compareTypes, compareValues } from './keywords/values.js';
import { isText, type SchemaPair } from './pair.js';
import { reportOneOfOverlap } from './unions/overlap.js';
import { compareUnions } from './unions/union.js';
import { descendToWideUnions, wrapsWideUnions } from './unions/wrapped-union.js';

/** Such a pair is skipped: the dangling reference is reported when its document is loaded. */
export function hasDanglingReference({ sender, receiver }: SchemaPair): boolean {
  const rest = conjunctionOf(sender).rest.concat(conjunctionOf(receiver).rest);
  return rest.some(({ body }) => body.kind === 'dangling');
}

export function comparePair(graph: Graph, pair: SchemaPair): void {
  const whole = new Inspection(graph, pair, pair.sender, pair.receiver);
  const compareAssertions = (): void => compareLiterally(graph, whole);
  if (!graph.readsIdioms) {
    compareAssertions();
    return;
  }
  compareEnumNames(whole);
  if (compareOpenEnums(whole, compareAssertions)) return;
  compareAssertions();
  if (wrapsWideUnions(pair)) return;
  compareBesideCatchAll(whole);
  compareContradictoryMembers(whole);
}

function compareLiterally(graph: Graph, whole: Inspection): void {
  const { pair } = whole;
  if (shortcuts.enabled && descendIfAlike(whole)) return;
  if (hasDanglingReference(pair) || descendToWideUnions(whole)) return;
  const branching = {
    sender: withoutUnsendable(graph.formulas.branchingOf(pair.sender), pair),
    receiver: withoutUnsendable(graph.formulas.branchingOf(pair.receiver), pair),
  };
  const isUnion = branching.sender.branches.length > 1 || branching.receiver.branches.length > 1;
  const includesBranch =
    !isUnion || branching.sender.unions.length === 0 || branching.receiver.unions.length === 0;
  compareAnnotations(whole, {
    sender: annotationSources(pair.sender, branching.sender, includesBranch),
    receiver: annotationSources(pair.receiver, branching.receiver, includesBranch),
  });
  const sent = branching.sender.branches[0];
  const accepted = branching.receiver.branches[0];
  if (!sent && !accepted) compareContradictions(whole);
  if (!sent) return;
  const unused = isUnion ? compareUnions(whole, branching) : undefined;
  if (!isUnion)
    compareBranches(graph, pair, { sender: sent.schema, receiver: accepted?.schema ?? NOTHING });
  if (!graph.prover.equivalence.areEquivalent(pair.sender, pair.receiver)) {
    reportOneOfOverlap(whole, branching, unused);
  }
}

/**
 * A shortcut for plain objects and arrays that differ only in their children or annotations, as
 * most pairs on the path to a change do. Returns false if the pair needs the full comparison.
 */
function descendIfAlike(inspection: Inspection): boolean {
  const sent = inspection.sender.body;
  const accepted = inspection.receiver.body;
  if (sent.kind !== 'facets' || accepted.kind !== 'facets') return false;
  const isAlike =
    sameDirectAssertions(sent, accepted) &&
    sameKeys(sent.properties, accepted.properties) &&
    !sent.items === !accepted.items;
  if (
    !isAlike ||
    !hasOnlySimpleMembers(sent) ||
    !hasOnlySimpleMembers(accepted) ||
    inspection.senderHasExtraConstraints
  )
    return false;
  compareAnnotations(inspection, { sender: [inspection.sender], receiver: [inspection.receiver] });
  if (sent.items && sent.types & ARRAY) compareItems(inspection);
  if (!(sent.types & OBJECT)) return true;
  sent.properties?.forEach((sender, name) => {
    const receiver = accepted.properties?.get(name) as Schema;
    inspection.descend({ sender, receiver, step: { kind: 'property', name } });
  });
  return true;
}

function hasOnlySimpleMembers(facets: Facets): boolean {
  const { prefixItems, contains, patternProperties, additionalProperties, propertyNames } = facets;
  return !(prefixItems ?? contains ?? patternProperties ?? additionalProperties ?? propertyNames);
}

/** Null cannot be sent as text. */
function withoutUnsendable(branching: Branching, { encoding }: SchemaPair): Branching {
  if (!isText(encoding)) return branching;
  const branches = branching.branches.filter(({ schema }) => approximate(schema).types !== NULL);
  return { ...branching, branches };
}

/** The schemas whose annotations describe the value. A nullable one may have them in its branch. */
function annotationSources(
  schema: Schema,
  { branches }: Branching,
  includesBranch: boolean,
): readonly Schema[] {
  const nonNull = branches.filter((branch) => approximate(branch.schema).types !== NULL);
  const inner = includesBranch && nonNull.length === 1 ? nonNull[0]?.schema : undefined;
  const { all } = conjunctionOf(schema);
  return inner && inner !== schema ? [...new Set(all.concat(conjunctionOf(inner).all))] : all;
}

function compareBranches(
  graph: Graph,
  pair: SchemaPair,
  { sender, receiver }: ByRole<Schema>,
): void {
  const inspection = new Inspection(graph, pair, sender, receiver);
  compareTypes(inspection, isText(pair.encoding) ? compareTypesAsText(inspection) : 0);
  // If the sender has no schema at all, the type finding is enough. Skip the other keywords.
  const isReported = pair.findings.some(({ effect }) => effect.kind === 'refused');
  if (isReported && isUnconstrained(sender)) return;
  const shared = approximate(sender).types & approximate(receiver).types;
  compareValues(inspection);
  compareLimits(inspection, shared);
  if (shared & ARRAY) compareItems(inspection);
  if (shared & OBJECT) {
    compareProperties(inspection);
    compareAdditionalProperties(inspection);
  }
  if (shared) compareClauses(inspection, shared);
}

/**
 * Returns the types that `compareTypes` should skip for a value sent as text. Text with no schema
 * counts as a scalar, not also as every array and object.
 */
function compareTypesAsText(inspection: Inspection): number {
  return isUnconstrained(inspection.sender) &&
    !(approximate(inspection.receiver).types & (ARRAY | OBJECT))
    ? ARRAY | OBJECT
    : compareListOfOne(inspection);
}
