/**
 * Compares two schemas that allow no value because `type` contradicts the rest, as in
 * `type: object` beside a reference to a string enum. The `type` is dropped, so that an edit is
 * still reported.
 */

import { conjunctionOf } from '../../formula/conjunction.js';
import { allOf, EVERY_TYPE, facets, type Schema } from '../../formula/schema.js';
import { isNotAnything } from '../../read/idioms/table.js';
import type { Role } from '../../roles.js';
import type { Inspection } from '../inspection.js';

export function compareContradictions(inspection: Inspection): void {
  const typeOn = (role: Role): number | undefined =>
    inspection.conjunctions[role].facets.find(({ body }) => body.types !== EVERY_TYPE)?.body.types;
  const types = typeOn('sender');
  if (!inspection.prover.isPractical || !types || types !== typeOn('receiver')) return;
  const untyped = (role: Role): Schema =>
    allOf(
      inspection.conjunctions[role].leaves.map((leaf) =>
        leaf.body.kind === 'facets' && leaf.body.types === types
          ? facets({ ...leaf.body, types: EVERY_TYPE }, leaf)
          : leaf,
      ),
    );
  const [sender, receiver] = [untyped('sender'), untyped('receiver')];
  const allowsSomeValue = (schema: Schema): boolean =>
    inspection.formulas.branchingOf(schema).branches.length > 0;
  if (!allowsSomeValue(sender) || !allowsSomeValue(receiver)) return;
  inspection.descend({
    sender,
    receiver,
    isGuarded: true,
    suppresses: ({ effect }) => effect.kind !== 'refused',
  });
}

/** `false` and `{not: {}}` allow nothing on purpose. */
export function isFalse(schema: Schema): boolean {
  return conjunctionOf(schema).all.some(
    ({ origin }) => origin?.value === false || isNotAnything(origin?.value),
  );
}
