/**
 * A variant's *rivals* are the other branches of the receiver's union that may accept its values.
 * A rival that the sender has too makes an edit to the variant harmless on paper only. A rival that
 * the sender lacks is a piece of the variant, which was split or merged.
 */

import { isObject, type Json } from '../../../document/json/value.js';
import type { Solver } from '../../solve/solver.js';
import type { Branch } from '../branches.js';
import type { Inspection } from '../inspection.js';
import { isText, type Rivals } from '../pair.js';
import type { BranchMatch } from './match-branches.js';
import { listsProperty } from './unmatched.js';

export function rivalsOf(
  match: BranchMatch,
  matches: readonly BranchMatch[],
  { prover, pair: { encoding }, readsIdioms }: Inspection,
): Rivals {
  const ownerOf = (rival: Branch): Branch | undefined =>
    matches.find(
      ({ sender, receiver }) => receiver === rival && sender.option !== match.sender.option,
    )?.sender;
  const accepts = (solver: Solver, { schema }: Branch, value: Json): boolean =>
    solver.accepts(schema, value) === true;
  /** Empty unless every branch that accepts the value stands for another variant. */
  const takersOf = (value: Json | undefined): Branch[] => {
    const takers = match.overlapping.filter((branch) =>
      value === undefined
        ? branch !== match.receiver
        : prover.accepts({ receiver: branch.schema, encoding }, value) === true,
    );
    return takers.every(ownerOf) ? takers : [];
  };
  return {
    onlyTolerate(value) {
      if (!prover.isPractical || prover.isSenderOld || isText(encoding)) return false;
      const takers = takersOf(value);
      const refuses = ({ schema }: Branch): boolean =>
        prover.literal.accepts(schema, value) === false;
      return takers.length > 0 && takers.every(refuses);
    },
    reasonFor(value, name) {
      const takers = takersOf(value);
      if (takers.length === 0) return undefined;
      if (name !== undefined && !takers.some((taker) => listsProperty(taker, name)))
        return 'other variant';
      if (!readsIdioms) return undefined;
      if (value === undefined || isObject(value) || Array.isArray(value)) return 'overlap';
      // A scalar is the same in every variant, so one that changed sides has only moved.
      const isInBoth = (taker: Branch): boolean =>
        (isText(encoding) && !accepts(prover.solver, taker, value)) ||
        accepts(prover.solver, ownerOf(taker) as Branch, value);
      return takers.some(isInBoth) ? 'overlap' : undefined;
    },
  };
}
