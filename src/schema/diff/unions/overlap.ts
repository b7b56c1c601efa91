/**
 * Finds sent values that match two branches of the receiver's `oneOf`, as 1 does in
 * `oneOf: [{type: integer}, {type: number}]`.
 *
 * A receiver's branch is *covered* if it lies within a branch of the sender's own `oneOf`, a
 * different one for each. Two covered branches need no search: a value in both would match two of
 * the sender's branches, so it is never sent.
 */

import { lookupBy } from '../../../base/lookup.js';
import { keptIn } from '../../../base/once.js';
import { shortcuts } from '../../../base/shortcuts.js';
import { USUAL_LENGTH } from '../../../base/work-limits.js';
import { approximate, requiredOf } from '../../formula/approximation.js';
import { branchIndexOf, FEW_BRANCHES, overlappingPairs } from '../../formula/branch-index.js';
import { allOf, anyOf, not, type Schema, type Union } from '../../formula/schema.js';
import type { ByRole } from '../../roles.js';
import { type Branch, type Branching, isOneOf } from '../branches.js';
import { type Effect, SAFE } from '../finding.js';
import { type Inspection, keywordLocation } from '../inspection.js';
import type { Prover } from '../prover.js';
import { onlyNamesOf, overlappingBranches } from './match-branches.js';

/**
 * An overlap is usually found quickly. Proving that there is none can be slow, and a warning does
 * not need the proof.
 */
const WARNING_SEARCH_STEPS = 10_000;
const MAX_WARNING_MEMBERS = 100;
/** About what it costs to test whether one branch lies within another. */
const COVER_STEPS = 500;

function membersOf(union: Schema): readonly Schema[] {
  return (union.body as Union).members;
}

function coveredBranches(
  own: Schema | undefined,
  members: readonly Schema[],
  prover: Prover,
): Set<Schema> {
  const covered = new Set<Schema>();
  const options = own ? membersOf(own) : [];
  const free = new Set(options);
  const tests = [(a: Schema, b: Schema): boolean => prover.equivalence.areEquivalent(a, b)];
  if (!prover.isLenient) tests.push((a, b) => prover.solver.find([a, not(b)]).kind === 'none');
  // In a response, variants that were only edited safely have not come to overlap.
  else if (!prover.isSenderOld) {
    tests.push(
      (a, b) =>
        free.size <= FEW_BRANCHES &&
        prover.solver.find([b, not(a)], WARNING_SEARCH_STEPS).kind === 'none',
    );
  }
  for (const isWithin of tests) {
    for (const [position, member] of members.entries()) {
      const fits = (option: Schema | undefined): boolean =>
        option !== undefined && free.has(option) && isWithin(member, option);
      if (covered.has(member)) continue;
      const fitsAfter = (other: number, tried: number): boolean => {
        if (!prover.isLenient && tried >= USUAL_LENGTH) prover.total.spend(COVER_STEPS);
        return fits(options[other]);
      };
      const index = fits(options[position])
        ? position
        : branchIndexOf(options).overlapping(member).find(fitsAfter);
      if (index !== undefined && free.delete(options[index] as Schema)) covered.add(member);
    }
  }
  return covered;
}

function effectOfDoubleMatch(
  inspection: Inspection,
  members: readonly Schema[],
  { schema }: Branch,
  coveredOnes: () => Set<Schema>,
): Effect {
  const { prover, pair } = inspection;
  const overlapping = overlappingBranches(schema, branchIndexOf(members), prover).map(
    (index) => members[index] as Schema,
  );
  prover.total.spend(overlapping.length);
  if (overlapping.length < 2) return SAFE;
  const covered = coveredOnes();
  const uncovered = overlapping.filter((member) => !covered.has(member));
  // The short search for a warning would not get through more of them.
  const tried = prover.isLenient ? uncovered.slice(0, MAX_WARNING_MEMBERS) : uncovered;
  prover.total.spend(overlapping.length * tried.length);
  const twice = tried.map((member) =>
    allOf([member, anyOf(overlapping.filter((other) => other !== member))]),
  );
  if (twice.length === 0) return SAFE;
  const goal = [pair.sender, schema, anyOf(twice), not(pair.receiver)];
  if (!prover.isLenient) return prover.findRefusal(goal, pair);
  const outcome = prover.literal.find(goal, WARNING_SEARCH_STEPS);
  const isTolerated = outcome.kind === 'found' && prover.accepts(pair, outcome.value) === true;
  return isTolerated ? { kind: 'tolerated', value: outcome.value } : SAFE;
}

/** A cheap proof that no members overlap, for common unions such as "a string or null". */
function differInType(members: readonly Schema[]): boolean {
  let seen = 0;
  return members.every((member) => {
    const { types } = approximate(member);
    const isNew = (seen & types) === 0;
    seen |= types;
    return isNew;
  });
}

/**
 * The members that count for an overlap. A variant that a response no longer sends overlapped the
 * others before too, so the practical model leaves it out.
 */
function membersInUse(
  { prover, formulas }: Inspection,
  union: Schema,
  unused: ReadonlySet<Schema> | undefined,
): readonly Schema[] {
  if (!prover.isLenient || prover.isSenderOld || !unused?.size) return membersOf(union);
  const isUnused = (member: Schema): boolean =>
    unused.has(member) ||
    formulas.branchingOf(member).branches.every(({ option }) => unused.has(option));
  return membersOf(union).filter((member) => !isUnused(member));
}

/**
 * Returns a search for the sender's branches that may overlap two members of a union. Such a branch
 * overlaps one besides the member that requires least, and so declares a name that that one requires.
 */
function doubleMatchFinder(
  branches: readonly Branch[],
  prover: Prover,
): (members: readonly Schema[]) => Branch[] {
  const declaring = lookupBy(branches, ({ schema }): Iterable<string | undefined> => {
    const declared = onlyNamesOf(schema, prover);
    return declared?.patterns.length === 0 ? declared.names : [undefined];
  });
  return (members) => {
    const names = members.flatMap((member) => [...requiredOf(member)].slice(-1));
    return names.length < members.length - 1 ? [...branches] : declaring([undefined, ...names]);
  };
}

/** `unused` has the receiver's options for which the sender has no variant. */
export function reportOneOfOverlap(
  inspection: Inspection,
  branching: ByRole<Branching>,
  unused: ReadonlySet<Schema> | undefined,
): void {
  const { branches } = branching.sender;
  const unions = branching.receiver.unions.filter(isOneOf);
  const isNested = unions.length > FEW_BRANCHES && shortcuts.enabled;
  const candidatesFor = isNested ? doubleMatchFinder(branches, inspection.prover) : () => branches;
  for (const union of unions) {
    const members = membersInUse(inspection, union, unused);
    if (differInType(members) || overlappingPairs(members).next().done) continue;
    const covered = new Map<Schema | undefined, Set<Schema>>();
    for (const branch of candidatesFor(members)) {
      const own =
        branch.oneOfs.find((other) => membersOf(other).length === members.length) ??
        branch.oneOfs[0];
      if (covered.get(own)?.size === members.length) continue;
      // On demand: among nested unions, most branches overlap just one member of most unions.
      const effect = effectOfDoubleMatch(inspection, members, branch, () =>
        keptIn(covered, own, () => coveredBranches(own, members, inspection.prover)),
      );
      if (effect.kind === 'safe') continue;
      inspection.report({ kind: 'overlap' }, effect, { receiver: keywordLocation(union, 'oneOf') });
      break;
    }
  }
}
