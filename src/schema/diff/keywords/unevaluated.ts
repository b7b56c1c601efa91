/**
 * Compares *exempt* names: those that `unevaluatedProperties` lets through because an adjacent
 * schema lists them. read/unevaluated.ts builds the clauses that are used here.
 */

import { approximate } from '../../formula/approximation.js';
import { conditionalFacets, isUnconstrained, listedProperties } from '../../formula/conjunction.js';
import { ANYTHING, allOf, not, objectWith, type Schema } from '../../formula/schema.js';
import { conditionallyEvaluatedName } from '../../read/unevaluated.js';
import type { Role } from '../../roles.js';
import { otherRole } from '../../roles.js';
import { type Effect, SAFE, TOLERATED } from '../finding.js';
import type { Inspection } from '../inspection.js';

export function exemptNames({ conjunctions }: Inspection, role: Role): string[] {
  return conjunctions[role].facets.flatMap(({ body }) =>
    body.isSynthetic && body.additionalProperties ? [...(body.properties?.keys() ?? [])] : [],
  );
}

function clausesFor({ conjunctions }: Inspection, role: Role, name: string): Schema[] {
  return conjunctions[role].rest.filter((clause) => conditionallyEvaluatedName(clause) === name);
}

/** Whether some value of the role may satisfy the schema, without the model's assumptions. */
function mayHold(inspection: Inspection, role: Role, schema: Schema): boolean {
  return inspection.prover.unrestricted.find([inspection[role], schema]).kind !== 'none';
}

/** Whether the property is forbidden here, because only other variants evaluate it. */
export function isLeftUnevaluated(inspection: Inspection, role: Role, name: string): boolean {
  return (
    clausesFor(inspection, role, name).length > 0 &&
    !mayHold(inspection, role, objectWith(name, ANYTHING))
  );
}

function effectOf(inspection: Inspection, violation: Schema, literalViolation = violation): Effect {
  const effect = inspection.findRefusal(violation);
  if (effect.kind !== 'safe' || !inspection.prover.isPractical) return effect;
  const goal = [inspection.pair.sender, inspection.sender, literalViolation];
  return inspection.prover.literal.find(goal).kind === 'found' ? TOLERATED : effect;
}

/** The effect of sending a property that the receiver leaves unevaluated. */
export function effectOfUnevaluated(inspection: Inspection, name: string): Effect {
  return effectOf(inspection, not(allOf(clausesFor(inspection, 'receiver', name))));
}

/** Undefined if there is nothing to report. `only` is set if just one role exempts the name. */
function effectOfExempting(
  inspection: Inspection,
  name: string,
  only: Role | undefined,
): Effect | undefined {
  const enforced = inspection.propertySchema('receiver', name);
  const written = inspection.propertySchema('receiver', name, 'literal');
  if (typeof enforced === 'string') return { kind: 'undecided', reason: enforced };
  if (typeof written === 'string') return { kind: 'undecided', reason: written };
  if (!isUnconstrained(written)) {
    const effect = effectOf(
      inspection,
      objectWith(name, not(enforced)),
      objectWith(name, not(written)),
    );
    return effect.kind === 'safe' ? undefined : effect;
  }
  const sent = inspection.propertySchema('sender', name);
  const isRuledOut =
    only === 'receiver' && typeof sent !== 'string' && approximate(sent).types === 0;
  return isRuledOut && mayHold(inspection, 'receiver', objectWith(name, ANYTHING))
    ? SAFE
    : undefined;
}

/** `compared` has the names that were already compared as properties, which are skipped. */
export function compareExemptNames(inspection: Inspection, compared: ReadonlySet<string>): void {
  const [sent, accepted] = [exemptNames(inspection, 'sender'), exemptNames(inspection, 'receiver')];
  if (sent.length + accepted.length === 0) return;
  const exempt = { sender: new Set(sent), receiver: new Set(accepted) };
  for (const name of new Set([...sent, ...accepted])) {
    const role = exempt.sender.has(name) ? 'sender' : 'receiver';
    const only = exempt[otherRole(role)].has(name) ? undefined : role;
    const effect = !compared.has(name) && effectOfExempting(inspection, name, only);
    if (!effect) continue;
    // Report it where the property is listed, so that it merges with a finding made there.
    const conjunct = listedProperties(
      conditionalFacets(inspection.conjunctions[role].rest, true),
    ).get(name);
    const location = conjunct && {
      owner: conjunct.origin,
      node: conjunct.body.properties?.get(name)?.origin,
    };
    const difference = {
      kind: 'property',
      name,
      only,
      isHidden: false,
      renameCandidate: undefined,
    } as const;
    inspection.report(difference, effect, { [role]: location });
  }
}

/** Whether a finding about the property already covers this clause. */
export function isReportedAsProperty(
  { pair }: Inspection,
  clause: Schema,
  effect: Effect,
): boolean {
  const name = conditionallyEvaluatedName(clause);
  return pair.findings.some(
    ({ difference, effect: reported }) =>
      difference.kind === 'property' &&
      difference.name === name &&
      (effect.kind === 'safe' || reported.kind === 'refused'),
  );
}

/**
 * Whether both roles satisfy a name's clause anyway. The clause changes with any edit to a variant
 * that lists the name, usually with no effect.
 */
export function holdsOnBothSides(inspection: Inspection, clause: Schema): boolean {
  const isBound = (role: Role): boolean => !mayHold(inspection, role, not(clause));
  return (
    conditionallyEvaluatedName(clause) !== undefined && isBound('sender') && isBound('receiver')
  );
}
