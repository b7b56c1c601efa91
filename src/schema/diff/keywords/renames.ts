/**
 * Finds the properties of an object that were renamed, or moved into or out of an *envelope*: an
 * object under a name that only one role lists, such as `data` in `{"data": {"id": 1}}`.
 *
 * This is a guess at what the author did. It links findings and never changes their effects.
 */

import { areAlike } from '../../../base/renames/evidence.js';
import { findRenames } from '../../../base/renames/find-renames.js';
import { listedProperties } from '../../formula/conjunction.js';
import type { FormulaEquivalence } from '../../formula/equivalence.js';
import type { FacetSchema, Schema } from '../../formula/schema.js';
import { nonNullConjunction, traitsOf } from '../../formula/traits.js';
import { type ByRole, otherRole, type Role } from '../../roles.js';
import type { PropertyMove } from '../finding.js';

export interface Property {
  readonly name: string;
  readonly schema: Schema;
}

/** Beyond this many new objects, none of them is the envelope. It keeps the search linear. */
const MAX_ENVELOPES = 20;

export function propertiesOf(listed: ReadonlyMap<string, FacetSchema>): Property[] {
  return [...listed].map(([name, { body }]) => ({
    name,
    schema: body.properties?.get(name) as Schema,
  }));
}

/** Maps each name that takes part in a move to that move. `unmatched` is a subset of `all`. */
export function findPropertyMoves(
  all: ByRole<readonly Property[]>,
  unmatched: ByRole<readonly Property[]>,
): Map<string, PropertyMove> {
  const moves = new Map<string, PropertyMove>();
  const open = (role: Role): Property[] => unmatched[role].filter(({ name }) => !moves.has(name));
  for (const role of ['sender', 'receiver'] as const) {
    const objects = open(role).filter(({ schema }) => traitsOf(schema).type === 'object');
    for (const envelope of objects.length > MAX_ENVELOPES ? [] : objects) {
      const names = enclosedNames(envelope, open(otherRole(role)), all[otherRole(role)].length);
      const move = { kind: 'envelope', only: role, name: envelope.name, names } as const;
      if (names.length > 0) for (const name of [envelope.name, ...names]) moves.set(name, move);
    }
  }
  const renames = findRenames<Property>({
    // The search is symmetric, so it does not matter which role is the old one.
    all: { old: all.sender, new: all.receiver },
    unmatched: { old: open('sender'), new: open('receiver') },
    nameOf: ({ name }) => name,
    traitsOf: ({ schema }) => traitsOf(schema),
  });
  for (const { old: sent, new: accepted, reasons } of renames) {
    const names = { sender: sent.name, receiver: accepted.name };
    const move = { kind: 'rename', names, reasons } as const;
    moves.set(sent.name, move).set(accepted.name, move);
  }
  return moves;
}

function fieldsIn({ schema }: Property): Property[] {
  return propertiesOf(listedProperties(nonNullConjunction(schema).facets));
}

/**
 * The `loose` properties that are found again in the envelope, or one level deeper, as in
 * `data.attributes`. A name such as `id` is in many objects by chance, so they must be most of what
 * was loose or most of the envelope, and one alone counts only if its object had no other.
 */
function enclosedNames(envelope: Property, loose: readonly Property[], total: number): string[] {
  const fields = fieldsIn(envelope);
  const deeper = fields.length > MAX_ENVELOPES ? [] : fields.map(fieldsIn);
  for (const inside of [fields, ...deeper.map((more) => [...fields, ...more])]) {
    const schemas = new Map(inside.map(({ name, schema }) => [name, schema]));
    const found = loose.filter(({ name, schema }) => {
      const other = schemas.get(name);
      return other && areAlike(traitsOf(schema), traitsOf(other));
    });
    const isMost = 2 * found.length > Math.min(loose.length, schemas.size);
    if (isMost && found.length >= Math.min(2, total)) return found.map(({ name }) => name);
  }
  return [];
}

/**
 * Possible renames, for a hint, mapped both ways: a sender-only and a receiver-only property with
 * equivalent schemas, where neither has another such match.
 */
export function findRenameCandidates(
  { sender, receiver }: ByRole<readonly Property[]>,
  equivalence: FormulaEquivalence,
): Map<string, string> {
  const candidates = new Map<string, string>();
  if (sender.length * receiver.length > 400) return candidates;
  for (const a of sender) {
    const [b, ...others] = receiver.filter(({ schema }) =>
      equivalence.areEquivalent(a.schema, schema),
    );
    const sameShape = sender.filter(
      ({ schema }) => b && equivalence.areEquivalent(schema, b.schema),
    );
    if (b && others.length === 0 && sameShape.length === 1)
      candidates.set(a.name, b.name).set(b.name, a.name);
  }
  return candidates;
}
