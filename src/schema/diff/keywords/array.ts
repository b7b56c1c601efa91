/** The items of two arrays, position by position. */

import { approximate } from '../../formula/approximation.js';
import {
  countRange,
  isUnconstrained,
  prefixLength,
  schemasForIndex,
} from '../../formula/conjunction.js';
import { ARRAY, facets, NULL, not, SCALAR } from '../../formula/schema.js';
import type { Inspection } from '../inspection.js';

export function explainItems(at: Inspection): void {
  const { sender, receiver } = at.parts;
  const uniformFrom = Math.max(prefixLength(sender.facets), prefixLength(receiver.facets));
  const most = countRange(sender.facets, 'Items').max;
  // These tie an item to its neighbours, so one that is refused may not be sendable.
  const isTied = sender.facets.some(({ body }) => body.contains || body.uniqueItems);
  for (let index = 0; index <= uniformFrom && index < most; index++) {
    const sent = at.formulas.all(schemasForIndex(sender.facets, index));
    const accepted = at.formulas.all(schemasForIndex(receiver.facets, index));
    if (approximate(sent).types === 0) return;
    if (approximate(accepted).types === 0) {
      const limits = { sender: most === Infinity ? undefined : most, receiver: index };
      const effect = at.refusal(facets({ types: ARRAY, minItems: index + 1 }));
      at.report({ kind: 'limit', keyword: 'maxItems', limits }, effect, {});
      return;
    }
    if (isUnconstrained(sent) && isUnconstrained(accepted)) continue;
    at.descend({
      sender: sent,
      receiver: accepted,
      step: { kind: 'item', index, isEach: index === uniformFrom },
      isGuarded: isTied || at.isSenderIntricate,
    });
  }
}

/**
 * As text, one value is a list of one, and a list that never has two items is its item. Returns
 * the types that were compared in that way.
 */
export function explainListOfOne(at: Inspection): number {
  const [sent, accepted] = [
    approximate(at.sender).types & ~NULL,
    approximate(at.receiver).types & ~NULL,
  ];
  const { sender, receiver } = at.parts;
  if (accepted === ARRAY && sent && !(sent & ~SCALAR)) {
    const single = facets({ types: ARRAY, minItems: 1, maxItems: 1 });
    const isRoomy =
      receiver.rest.length === 0 && receiver.facets.every(({ body }) => !body.contains);
    if (!isRoomy || at.prover.solver.find([single, at.receiver]).kind !== 'found') return 0;
    at.descend({
      sender: at.sender,
      receiver: at.formulas.all(schemasForIndex(receiver.facets, 0)),
    });
  } else if (sent === ARRAY && accepted && !(accepted & ~SCALAR)) {
    if (at.prover.solver.find([at.sender, not(facets({ maxItems: 1 }))]).kind !== 'none') return 0;
    const item = at.formulas.all(schemasForIndex(sender.facets, 0));
    at.descend({
      sender: item,
      receiver: at.receiver,
      step: { kind: 'item', index: 0, isEach: true },
    });
  } else {
    return 0;
  }
  return sent | accepted;
}
