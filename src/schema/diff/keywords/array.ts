/** Compares the items of two arrays, position by position. */

import { approximate } from '../../formula/approximation.js';
import {
  countRange,
  isUnconstrained,
  prefixLength,
  schemasForIndex,
} from '../../formula/conjunction.js';
import { ARRAY, facets, NULL, not, SCALAR } from '../../formula/schema.js';
import type { Inspection } from '../inspection.js';

export function compareItems(inspection: Inspection): void {
  const { sender, receiver } = inspection.conjunctions;
  const uniformFrom = Math.max(prefixLength(sender.facets), prefixLength(receiver.facets));
  const most = countRange(sender.facets, 'Items').max;
  // With these keywords, whether an item can be sent depends on the other items.
  const itemsInteract = sender.facets.some(({ body }) => body.contains || body.uniqueItems);
  for (let index = 0; index <= uniformFrom && index < most; index++) {
    const sent = inspection.formulas.all(schemasForIndex(sender.facets, index));
    const accepted = inspection.formulas.all(schemasForIndex(receiver.facets, index));
    if (approximate(sent).types === 0) return;
    if (approximate(accepted).types === 0) {
      const limits = { sender: most === Infinity ? undefined : most, receiver: index };
      const effect = inspection.findRefusal(facets({ types: ARRAY, minItems: index + 1 }));
      inspection.report({ kind: 'limit', keyword: 'maxItems', limits }, effect, {});
      return;
    }
    if (isUnconstrained(sent) && isUnconstrained(accepted)) continue;
    inspection.descend({
      sender: sent,
      receiver: accepted,
      step: { kind: 'item', index, isEach: index === uniformFrom },
      isGuarded: itemsInteract || inspection.senderHasExtraConstraints,
    });
  }
}

/**
 * In text, `a=1` is both a scalar and a list of one. Compares a scalar with the other role's item
 * schema where that applies, and returns the types that it handled.
 */
export function compareListOfOne(inspection: Inspection): number {
  const [sent, accepted] = [
    approximate(inspection.sender).types & ~NULL,
    approximate(inspection.receiver).types & ~NULL,
  ];
  const { sender, receiver } = inspection.conjunctions;
  if (accepted === ARRAY && sent && !(sent & ~SCALAR)) {
    const single = facets({ types: ARRAY, minItems: 1, maxItems: 1 });
    const isPlainList =
      receiver.rest.length === 0 && receiver.facets.every(({ body }) => !body.contains);
    if (
      !isPlainList ||
      inspection.prover.solver.find([single, inspection.receiver]).kind !== 'found'
    )
      return 0;
    inspection.descend({
      sender: inspection.sender,
      receiver: inspection.formulas.all(schemasForIndex(receiver.facets, 0)),
    });
  } else if (sent === ARRAY && accepted && !(accepted & ~SCALAR)) {
    if (
      inspection.prover.solver.find([inspection.sender, not(facets({ maxItems: 1 }))]).kind !==
      'none'
    )
      return 0;
    const item = inspection.formulas.all(schemasForIndex(sender.facets, 0));
    inspection.descend({
      sender: item,
      receiver: inspection.receiver,
      step: { kind: 'item', index: 0, isEach: true },
    });
  } else {
    return 0;
  }
  return sent | accepted;
}
