/**
 * The practical model assumes that old clients send only the names that their spec lists. But
 * `additionalProperties: true` beside the list invites others, so a new limit on those is a warning.
 */

import { approximate, kindsOf, requiredOf } from '../../formula/approximation.js';
import { isUnconstrained, keywordValues } from '../../formula/conjunction.js';
import { declaredNames } from '../../formula/declared-names.js';
import {
  ANYTHING,
  allOf,
  facets,
  NULL,
  not,
  objectWith,
  type Schema,
  STRING,
} from '../../formula/schema.js';
import { matches } from '../../regex/automaton.js';
import type { Role } from '../../roles.js';
import { type Effect, SAFE } from '../finding.js';
import type { Inspection } from '../inspection.js';
import { encodingAfter, isText } from '../pair.js';

const TEXT = facets({ types: STRING });

/** `findRefusal`, for a limit on the number, the spelling or the values of unlisted names. */
export function findRefusalOfNames(inspection: Inspection, ...violation: Schema[]): Effect {
  const { prover, conjunctions } = inspection;
  const effect = inspection.findRefusal(...violation);
  if (effect.kind !== 'safe' || !prover.isPractical || !prover.isSenderOld) return effect;
  const others = keywordValues(conjunctions.sender.facets, 'additionalProperties');
  if (others.length === 0 || !others.every(isUnconstrained)) return effect;
  return effectOnOtherNames(inspection, ...violation);
}

/** What a validator would refuse of a sender that uses names which its schema does not list. */
export function effectOnOtherNames(inspection: Inspection, ...violation: Schema[]): Effect {
  const { prover, pair, sender } = inspection;
  const goal = [pair.sender, sender, ...violation];
  const outcome = prover.unrestricted.find(goal);
  if (outcome.kind !== 'found' || prover.accepts(pair, outcome.value) !== false) return SAFE;
  const { value } = outcome;
  return prover.isLenient
    ? { kind: 'tolerated', value }
    : { kind: 'refused', goal, value, violation };
}

/** An object that listed nothing invites any name, so giving some a schema is a warning too. */
export function compareFreeForm(inspection: Inspection, names: readonly string[]): void {
  const { prover, pair, conjunctions, senderHasExtraConstraints } = inspection;
  if (!prover.isPractical || !prover.isSenderOld || senderHasExtraConstraints) return;
  const own = conjunctions.sender.facets;
  // `properties: {}` alone is how generators write a message without fields.
  const isEmpty = ({ origin }: Schema): boolean =>
    !!origin?.get('properties') && !origin.get('additionalProperties');
  const isWritten = own.some(
    ({ origin }) => origin?.get('type') ?? origin?.get('additionalProperties'),
  );
  if (!isWritten || own.some(isEmpty) || declaredNames(own).others !== 'free-form') return;
  // A limit on all other names, or a new required one, is reported as such.
  const others = keywordValues(conjunctions.receiver.facets, 'additionalProperties');
  if (
    !others.every(isUnconstrained) ||
    pair.findings.some(({ effect }) => effect.kind === 'refused')
  )
    return;
  const sent = isText(encodingAfter(pair.encoding, { kind: 'key', name: ANYTHING }))
    ? TEXT
    : ANYTHING;
  const limited = names.flatMap((name) => {
    const accepted = inspection.propertySchema('receiver', name);
    if (typeof accepted === 'string' || requiredOf(inspection.sender).has(name)) return [];
    const effect = effectOnOtherNames(inspection, objectWith(name, allOf([sent, not(accepted)])));
    return effect.kind === 'safe' ? [] : { name, effect };
  });
  const [first] = limited;
  if (!first) return;
  inspection.report({ kind: 'typed', names: limited.map(({ name }) => name) }, first.effect, {});
}

/**
 * Whether a name that only the old side lists is taken by a map or a pattern that only the new side
 * has. `additionalProperties: true` beside other properties is no map: generators write it everywhere.
 */
export function hasBecomeKey(inspection: Inspection, name: string, only: Role): boolean {
  const { newRole, conjunctions } = inspection;
  const takes = (role: Role): boolean => {
    const own = conjunctions[role].facets;
    const patterns = keywordValues(own, 'patternProperties').flatMap((map) => [...map.keys()]);
    const isMap = (values: Schema): boolean =>
      isUnconstrained(values)
        ? own.every(({ body }) => body.isSynthetic || !body.properties?.size)
        : approximate(values).types !== 0;
    return (
      patterns.some((pattern) => matches(pattern, name) === true) ||
      keywordValues(own, 'additionalProperties').some(isMap)
    );
  };
  if (only === newRole || !takes(newRole) || takes(only)) return false;
  const kinds = [only, newRole].map((role) => {
    const schema = inspection.propertySchema(role, name);
    return typeof schema === 'string' ? 0 : kindsOf(schema) & ~NULL;
  });
  if (!kinds.reduce((a, b) => a & b)) return false;
  const allowed = keywordValues(conjunctions[newRole].facets, 'propertyNames');
  return allowed.every((names) => inspection.prover.solver.accepts(names, name) === true);
}
