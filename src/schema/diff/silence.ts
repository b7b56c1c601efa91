/**
 * Silence needs a proof. The checks skip what cannot break a message, so a pair may differ and yet
 * have neither a finding nor a child that differs, or only findings that tracing drops. Such a pair
 * gets a finding here, unless searches in both directions show that its schemas allow the same values.
 */

import { approximate } from '../formula/approximation.js';
import { conjunctionOf } from '../formula/conjunction.js';
import { NULL, not, type Schema } from '../formula/schema.js';
import { hasDanglingReference } from './compare-pair.js';
import { changedPairs, hasContradictorySender } from './contradictions.js';
import { type Effect, SAFE, type SchemaFinding, TOLERATED } from './finding.js';
import { isText, type SchemaPair } from './pair.js';
import type { PairGraph } from './pair-graph.js';

/** The checks have already proved such a pair safe, so this only decides whether it is listed. */
const SEARCH_STEPS = 5_000;

function isEdit({ difference }: SchemaFinding): boolean {
  return difference.kind !== 'annotation';
}

/** Undefined if the two schemas mean the same. */
function effectOfEdit({ prover }: PairGraph, pair: SchemaPair): Effect | undefined {
  const { sender, receiver } = pair;
  if (hasDanglingReference(pair)) return undefined;
  const isWithin = (a: Schema, b: Schema): boolean =>
    prover.unrestricted.find([a, not(b)], SEARCH_STEPS).kind === 'none';
  if (isWithin(sender, receiver)) return isWithin(receiver, sender) ? undefined : SAFE;
  // In text, schemas that differ as JSON may well allow the same, and only the checks know.
  if (isText(pair.encoding)) return undefined;
  const goal = [sender, not(receiver)];
  return prover.solver.find(goal, SEARCH_STEPS).kind === 'found'
    ? prover.findRefusal(goal, pair)
    : SAFE;
}

/** Points at the conjunct that was edited, and says so if its type was. */
function findingFor({ prover }: PairGraph, pair: SchemaPair, effect: Effect): SchemaFinding {
  const [senders, receivers] = [
    conjunctionOf(pair.sender).leaves,
    conjunctionOf(pair.receiver).leaves,
  ];
  const edited =
    senders.length === receivers.length
      ? senders.findIndex(
          (leaf, index) => !prover.equivalence.areEquivalent(leaf, receivers[index] as Schema),
        )
      : -1;
  const [sent, accepted] = [senders[edited], receivers[edited]];
  const at = { sender: undefined, receiver: undefined };
  if (!sent?.origin || !accepted?.origin)
    return { difference: { kind: 'unexplained' }, effect, at, near: pair.near };
  const types = { sender: approximate(sent).types, receiver: approximate(accepted).types };
  const isRetyped = effect.kind === 'tolerated' && (types.sender ^ types.receiver) & ~NULL;
  return {
    difference: isRetyped ? { kind: 'type', types } : { kind: 'unexplained' },
    effect,
    at,
    near: { sender: sent.origin, receiver: accepted.origin },
  };
}

/** The finding for a pair whose edit nothing reports; undefined if both sides mean the same. */
export function accountFor(graph: PairGraph, pair: SchemaPair): SchemaFinding | undefined {
  if (graph.prover.equivalence.areEquivalent(pair.sender, pair.receiver)) return undefined;
  const effect = hasContradictorySender(graph, pair) ? TOLERATED : effectOfEdit(graph, pair);
  if (!effect) return undefined;
  const finding = findingFor(graph, pair, effect);
  return effect === TOLERATED ? { ...finding, harmlessReason: 'contradiction' } : finding;
}

export function accountForEdits(graph: PairGraph): void {
  const changed = changedPairs(graph);
  const parents = new Set(changed.flatMap(({ inbound }) => inbound.map(({ parent }) => parent)));
  for (const pair of changed) {
    const { findings } = pair;
    const finding =
      findings.some(isEdit) || parents.has(pair) ? undefined : accountFor(graph, pair);
    if (finding) findings.push(finding);
    // Nothing is refused where the sender allows nothing, so an edit there is neither safe nor a break.
    if (!hasContradictorySender(graph, pair)) continue;
    findings.forEach((finding, index) => {
      if (isEdit(finding)) findings[index] = { ...finding, harmlessReason: 'contradiction' };
    });
  }
}
