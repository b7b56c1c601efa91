/**
 * Values that the sender sends and that match two branches of the receiver's `oneOf`. A branch is
 * *settled* if all its values match a branch of the sender's own `oneOf`, a different one for each:
 * a value in two settled branches would be in two of the sender's, and so is never sent.
 */

import { approximate } from '../../formula/approximation.js';
import { indexOf, overlappingPairs } from '../../formula/branch-index.js';
import { allOf, anyOf, not, type Schema, type Union } from '../../formula/schema.js';
import type { ByRole } from '../../roles.js';
import { type Branch, type Branching, isOneOf } from '../branches.js';
import { type Effect, SAFE } from '../finding.js';
import { type Inspection, keywordLocation } from '../inspection.js';
import type { Prover } from '../prover.js';
import { rivalsOf } from './match-branches.js';

/** An overlap shows quickly. Proving that there is none may not, and a warning does not need it. */
const STEPS_FOR_A_WARNING = 10_000;

function membersOf(union: Schema): readonly Schema[] {
  return (union.body as Union).members;
}

function settledBy(
  own: Schema | undefined,
  members: readonly Schema[],
  prover: Prover,
): Set<Schema> {
  const settled = new Set<Schema>();
  const options = own ? membersOf(own) : [];
  const free = new Set(options);
  const tests = [(a: Schema, b: Schema): boolean => prover.equivalence.areEquivalent(a, b)];
  if (!prover.isPractical) tests.push((a, b) => prover.solver.find([a, not(b)]).kind === 'none');
  for (const isWithin of tests) {
    for (const [position, member] of members.entries()) {
      const fits = (option: Schema | undefined): boolean =>
        option !== undefined && free.has(option) && isWithin(member, option);
      if (settled.has(member)) continue;
      const place = fits(options[position])
        ? position
        : indexOf(options)
            .overlapping(member)
            .find((other) => fits(options[other]));
      if (place !== undefined && free.delete(options[place] as Schema)) settled.add(member);
    }
  }
  return settled;
}

function doubleMatch(
  at: Inspection,
  union: Schema,
  { schema }: Branch,
  settled: Set<Schema>,
): Effect {
  const { prover, pair } = at;
  const members = membersOf(union);
  if (settled.size === members.length) return SAFE;
  const rivals = rivalsOf(schema, indexOf(members), prover).map(
    (place) => members[place] as Schema,
  );
  const twice = rivals
    .filter((member) => rivals.length > 1 && !settled.has(member))
    .map((member) => allOf([member, anyOf(rivals.filter((other) => other !== member))]));
  if (twice.length === 0) return SAFE;
  const goal = [pair.sender, schema, anyOf(twice), not(pair.receiver)];
  if (!prover.isPractical) return prover.refusal(goal, pair);
  const outcome = prover.literal.find(goal, STEPS_FOR_A_WARNING);
  const isForgiven = outcome.kind === 'found' && prover.accepts(pair, outcome.value) === true;
  return isForgiven ? { kind: 'forgiven', value: outcome.value } : SAFE;
}

/** As in the commonest union, that of a schema and null. */
function differInType(members: readonly Schema[]): boolean {
  let seen = 0;
  return members.every((member) => {
    const { types } = approximate(member);
    const isNew = (seen & types) === 0;
    seen |= types;
    return isNew;
  });
}

export function explainOverlap(at: Inspection, branching: ByRole<Branching>): void {
  for (const union of branching.receiver.unions.filter(isOneOf)) {
    const members = membersOf(union);
    if (differInType(members) || overlappingPairs(members).next().done) continue;
    const settled = new Map<Schema | undefined, Set<Schema>>();
    for (const branch of branching.sender.branches) {
      const own =
        branch.oneOfs.find((other) => membersOf(other).length === members.length) ??
        branch.oneOfs[0];
      if (!settled.has(own)) settled.set(own, settledBy(own, members, at.prover));
      const effect = doubleMatch(at, union, branch, settled.get(own) as Set<Schema>);
      if (effect.kind === 'safe') continue;
      at.report({ kind: 'overlap' }, effect, { receiver: keywordLocation(union, 'oneOf') });
      break;
    }
  }
}
