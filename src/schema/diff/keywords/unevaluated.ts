/** The names that `unevaluatedProperties` lets through because a variant or a condition lists them. */

import { approximate } from '../../formula/approximation.js';
import { conditionalFacets, isUnconstrained, listedProperties } from '../../formula/conjunction.js';
import { ANYTHING, allOf, having, not, type Schema } from '../../formula/schema.js';
import { guardedName } from '../../read/unevaluated.js';
import type { Role } from '../../roles.js';
import { otherRole } from '../../roles.js';
import { type Effect, FORGIVEN, SAFE } from '../finding.js';
import type { Inspection } from '../inspection.js';

export function exemptNames({ parts }: Inspection, role: Role): string[] {
  return parts[role].facets.flatMap(({ body }) =>
    body.isDerived && body.additionalProperties ? [...(body.properties?.keys() ?? [])] : [],
  );
}

function clausesFor({ parts }: Inspection, role: Role, name: string): Schema[] {
  return parts[role].rest.filter((clause) => guardedName(clause) === name);
}

/** To the letter, whatever the model forgives. */
function mayHold(at: Inspection, role: Role, schema: Schema): boolean {
  return at.prover.unrestricted.find([at[role], schema]).kind !== 'none';
}

/** The object is closed to the name, since only other variants evaluate it. */
export function isLeftUnevaluated(at: Inspection, role: Role, name: string): boolean {
  return clausesFor(at, role, name).length > 0 && !mayHold(at, role, having(name, ANYTHING));
}

function effectOf(at: Inspection, violation: Schema, toTheLetter = violation): Effect {
  const effect = at.refusal(violation);
  if (effect.kind !== 'safe' || !at.prover.isPractical) return effect;
  const goal = [at.pair.sender, at.sender, toTheLetter];
  return at.prover.literal.find(goal).kind === 'found' ? FORGIVEN : effect;
}

/** Of sending a name that the receiver leaves unevaluated. */
export function effectOfUnevaluated(at: Inspection, name: string): Effect {
  return effectOf(at, not(allOf(clausesFor(at, 'receiver', name))));
}

/** Undefined where nothing is to be said. `only` is the side that alone exempts the name. */
function effectOfExempting(
  at: Inspection,
  name: string,
  only: Role | undefined,
): Effect | undefined {
  const enforced = at.valuesOf('receiver', name);
  const written = at.valuesOf('receiver', name, 'literal');
  if (typeof enforced === 'string') return { kind: 'undecided', reason: enforced };
  if (typeof written === 'string') return { kind: 'undecided', reason: written };
  if (!isUnconstrained(written)) {
    const effect = effectOf(at, having(name, not(enforced)), having(name, not(written)));
    return effect.kind === 'safe' ? undefined : effect;
  }
  const sent = at.valuesOf('sender', name);
  const isRuledOut =
    only === 'receiver' && typeof sent !== 'string' && approximate(sent).types === 0;
  return isRuledOut && mayHold(at, 'receiver', having(name, ANYTHING)) ? SAFE : undefined;
}

/** The exempt names that are not among those `compared` as properties. */
export function explainExemptNames(at: Inspection, compared: ReadonlySet<string>): void {
  const [sent, accepted] = [exemptNames(at, 'sender'), exemptNames(at, 'receiver')];
  if (sent.length + accepted.length === 0) return;
  const exempt = { sender: new Set(sent), receiver: new Set(accepted) };
  for (const name of new Set([...sent, ...accepted])) {
    const role = exempt.sender.has(name) ? 'sender' : 'receiver';
    const only = exempt[otherRole(role)].has(name) ? undefined : role;
    const effect = !compared.has(name) && effectOfExempting(at, name, only);
    if (!effect) continue;
    // At the place that lists it, so that it is one cause with what is found there.
    const part = listedProperties(conditionalFacets(at.parts[role].rest, true)).get(name);
    const spot = part && { owner: part.origin, node: part.body.properties?.get(name)?.origin };
    const difference = { kind: 'property', name, only, isHidden: false, twin: undefined } as const;
    at.report(difference, effect, { [role]: spot });
  }
}

/** Whether a finding about the property already says what its clause would. */
export function isToldAsProperty({ pair }: Inspection, clause: Schema, effect: Effect): boolean {
  const name = guardedName(clause);
  return pair.findings.some(
    ({ difference, effect: told }) =>
      difference.kind === 'property' &&
      difference.name === name &&
      (effect.kind === 'safe' || told.kind === 'refused'),
  );
}

/** The clause for a name changes with any edit to a variant that lists it, mostly to no effect. */
export function bindsBothSides(at: Inspection, clause: Schema): boolean {
  const isBound = (role: Role): boolean => !mayHold(at, role, not(clause));
  return guardedName(clause) !== undefined && isBound('sender') && isBound('receiver');
}
