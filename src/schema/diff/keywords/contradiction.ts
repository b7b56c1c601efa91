/**
 * Compares two schemas that allow no value because `type` contradicts the rest, as in
 * `type: object` beside a reference to a string enum. The `type` is dropped, so that an edit is
 * still reported.
 */

import { approximate } from '../../formula/approximation.js';
import { conjunctionOf, keywordValues, listedProperties } from '../../formula/conjunction.js';
import {
  ANYTHING,
  ARRAY,
  allOf,
  EVERY_TYPE,
  facets,
  OBJECT,
  type Schema,
  type Union,
} from '../../formula/schema.js';
import { isNotAnything } from '../../read/idioms/table.js';
import type { Role } from '../../roles.js';
import type { Inspection } from '../inspection.js';
import type { ValueStep } from '../pair.js';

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

/**
 * The other checks skip the members that cannot be sent: items, map values and options whose types
 * contradict each other, and members that the value's own type rules out, as `items` beside
 * `type: object`. This adds their pairs, so that an edit inside one is still reported.
 */
export function compareContradictoryMembers(inspection: Inspection): void {
  const { conjunctions, formulas } = inspection;
  const types = approximate(inspection.sender).types | approximate(inspection.receiver).types;
  const rulesOut = (type: number): boolean => types !== 0 && !(types & type);
  const descend = (sender?: Schema, receiver?: Schema, step?: ValueStep): void => {
    const isRuledOut = step && rulesOut(step.kind === 'item' ? ARRAY : OBJECT);
    if (!sender || !receiver || !(isRuledOut || approximate(sender).types === 0) || isFalse(sender))
      return;
    inspection.descend({ sender, receiver, step, isGuarded: true });
  };
  const sent = conjunctions.sender.facets;
  const accepted = conjunctions.receiver.facets;
  const items = keywordValues(sent, 'items');
  const otherItems = keywordValues(accepted, 'items');
  if (items.length > 0 && otherItems.length > 0)
    descend(formulas.all(items), formulas.all(otherItems), {
      kind: 'item',
      index: 0,
      isEach: true,
    });
  const values = keywordValues(sent, 'additionalProperties')[0];
  const otherValues = values && keywordValues(accepted, 'additionalProperties')[0];
  descend(values, otherValues, { kind: 'key', name: ANYTHING });
  if (rulesOut(OBJECT)) {
    const listed = listedProperties(accepted);
    for (const [name, { body }] of listedProperties(sent)) {
      const other = listed.get(name)?.body.properties?.get(name);
      descend(body.properties?.get(name), other, { kind: 'property', name });
    }
  }
  if (conjunctions.sender.rest.length === 0) return;
  const optionsOf = (role: Role): Schema[] =>
    formulas.branchingOf(inspection[role]).unions.flatMap(({ body }) => (body as Union).members);
  const [options, others] = [optionsOf('sender'), optionsOf('receiver')];
  if (options.length !== others.length) return;
  options.forEach((option, index) => void descend(option, others[index]));
}
