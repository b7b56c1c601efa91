/**
 * One pair, one level deep. Each check either reports a difference or hands a smaller pair to the
 * graph, and together they leave out no way for a value to be refused. So if nothing that a pair
 * leads to is refused or undecided, the sender is a subschema of the receiver.
 */

import { shortcuts } from '../../base/shortcuts.js';
import { approximate } from '../formula/approximation.js';
import { conjunctionOf, isUnconstrained } from '../formula/conjunction.js';
import { sameKeys, sameLimits } from '../formula/facet-equality.js';
import { ARRAY, type Facets, NOTHING, NULL, OBJECT, type Schema } from '../formula/schema.js';
import type { ByRole } from '../roles.js';
import type { Branching } from './branches.js';
import { type Graph, Inspection } from './inspection.js';
import { explainNotes } from './keywords/annotations.js';
import { explainItems, explainListOfOne } from './keywords/array.js';
import { explainClauses } from './keywords/clauses.js';
import { explainContradiction } from './keywords/contradiction.js';
import { explainLimits } from './keywords/limits.js';
import { explainOtherNames } from './keywords/other-names.js';
import { explainProperties } from './keywords/properties.js';
import { explainTypes, explainValues } from './keywords/values.js';
import { isText, type SchemaPair } from './pair.js';
import { explainOverlap } from './unions/overlap.js';
import { explainUnion } from './unions/union.js';

/** Such a pair is passed over: the reference is reported when its document is loaded. */
export function hasDanglingReference({ sender, receiver }: SchemaPair): boolean {
  const rest = conjunctionOf(sender).rest.concat(conjunctionOf(receiver).rest);
  return rest.some(({ body }) => body.kind === 'dangling');
}

export function explain(graph: Graph, pair: SchemaPair): void {
  const whole = new Inspection(graph, pair, pair.sender, pair.receiver);
  if (shortcuts.enabled && descendIfAlike(whole)) return;
  if (hasDanglingReference(pair)) return;
  const branching = {
    sender: carried(graph.formulas.branchingOf(pair.sender), pair),
    receiver: carried(graph.formulas.branchingOf(pair.receiver), pair),
  };
  const isUnion = branching.sender.branches.length > 1 || branching.receiver.branches.length > 1;
  const includesBranch =
    !isUnion || branching.sender.unions.length === 0 || branching.receiver.unions.length === 0;
  explainNotes(whole, {
    sender: annotated(pair.sender, branching.sender, includesBranch),
    receiver: annotated(pair.receiver, branching.receiver, includesBranch),
  });
  const sent = branching.sender.branches[0];
  const accepted = branching.receiver.branches[0];
  if (!sent && !accepted) explainContradiction(whole);
  if (!sent) return;
  if (isUnion) explainUnion(whole, branching);
  else explainBranch(graph, pair, { sender: sent.schema, receiver: accepted?.schema ?? NOTHING });
  if (!graph.prover.equivalence.areEquivalent(pair.sender, pair.receiver)) {
    explainOverlap(whole, branching);
  }
}

/** Most pairs only lead to a change: plain objects or lists that differ in nothing of their own. */
function descendIfAlike(at: Inspection): boolean {
  const sent = at.sender.body;
  const accepted = at.receiver.body;
  if (sent.kind !== 'facets' || accepted.kind !== 'facets') return false;
  const isAlike =
    sameLimits(sent, accepted) &&
    sameKeys(sent.properties, accepted.properties) &&
    !sent.items === !accepted.items;
  if (!isAlike || !isPlain(sent) || !isPlain(accepted) || at.isSenderIntricate) return false;
  explainNotes(at, { sender: [at.sender], receiver: [at.receiver] });
  if (sent.items && sent.types & ARRAY) explainItems(at);
  if (!(sent.types & OBJECT)) return true;
  sent.properties?.forEach((sender, name) => {
    const receiver = accepted.properties?.get(name) as Schema;
    at.descend({ sender, receiver, step: { kind: 'property', name } });
  });
  return true;
}

function isPlain(facets: Facets): boolean {
  const { prefixItems, contains, patternProperties, additionalProperties, propertyNames } = facets;
  return !(prefixItems ?? contains ?? patternProperties ?? additionalProperties ?? propertyNames);
}

/** Null cannot be sent as text. */
function carried(branching: Branching, { encoding }: SchemaPair): Branching {
  if (!isText(encoding)) return branching;
  const branches = branching.branches.filter(({ schema }) => approximate(schema).types !== NULL);
  return { ...branching, branches };
}

/** The schemas whose notes speak for the value; that of a nullable one may stand in its branch. */
function annotated(
  schema: Schema,
  { branches }: Branching,
  includesBranch: boolean,
): readonly Schema[] {
  const proper = branches.filter((branch) => approximate(branch.schema).types !== NULL);
  const inner = includesBranch && proper.length === 1 ? proper[0]?.schema : undefined;
  const { all } = conjunctionOf(schema);
  return inner && inner !== schema ? [...new Set(all.concat(conjunctionOf(inner).all))] : all;
}

function explainBranch(graph: Graph, pair: SchemaPair, { sender, receiver }: ByRole<Schema>): void {
  const at = new Inspection(graph, pair, sender, receiver);
  explainTypes(at, isText(pair.encoding) ? typesSettledAsText(at) : 0);
  // That a schema is gone says it all; what it used to demand is no further cause.
  const isTold = pair.findings.some(({ effect }) => effect.kind === 'refused');
  if (isTold && isUnconstrained(sender)) return;
  const shared = approximate(sender).types & approximate(receiver).types;
  explainValues(at);
  explainLimits(at, shared);
  if (shared & ARRAY) explainItems(at);
  if (shared & OBJECT) {
    explainProperties(at);
    explainOtherNames(at);
  }
  if (shared) explainClauses(at, shared);
}

/** Text that no schema describes is just text, and not every list and object besides. */
function typesSettledAsText(at: Inspection): number {
  return isUnconstrained(at.sender) && !(approximate(at.receiver).types & (ARRAY | OBJECT))
    ? ARRAY | OBJECT
    : explainListOfOne(at);
}
