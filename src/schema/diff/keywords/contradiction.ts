/**
 * Two schemas that allow no value because a `type` contradicts the rest, as in `type: object`
 * beside a reference to an enum. They are compared without it, so that an edit is not lost.
 */

import { allOf, EVERY_TYPE, facets, type Schema } from '../../formula/schema.js';
import type { Role } from '../../roles.js';
import type { Inspection } from '../inspection.js';

export function explainContradiction(at: Inspection): void {
  const typeOn = (role: Role): number | undefined =>
    at.parts[role].facets.find(({ body }) => body.types !== EVERY_TYPE)?.body.types;
  const types = typeOn('sender');
  if (!at.prover.isPractical || !types || types !== typeOn('receiver')) return;
  const untyped = (role: Role): Schema =>
    allOf(
      at.parts[role].leaves.map((leaf) =>
        leaf.body.kind === 'facets' && leaf.body.types === types
          ? facets({ ...leaf.body, types: EVERY_TYPE }, leaf)
          : leaf,
      ),
    );
  const [sender, receiver] = [untyped('sender'), untyped('receiver')];
  const isMended = (schema: Schema): boolean => at.formulas.branchingOf(schema).branches.length > 0;
  if (!isMended(sender) || !isMended(receiver)) return;
  at.descend({
    sender,
    receiver,
    isGuarded: true,
    mutes: ({ effect }) => effect.kind !== 'refused',
  });
}
