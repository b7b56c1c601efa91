/** The order of a section's items: what hurts most comes first. */
import { findRule } from '../rules/catalogue/index.js';
import { victimsOf } from './consumers.js';
import { type Item, isAboutOperation, isOutsideContract } from './item.js';
import { byPath } from './order.js';

const TIERS = [
  'known consumer',
  'operation',
  'removal or refusal',
  'weaker-response',
  'growth',
  'outside the contract',
] as const;

function tierOf({ lead, changes }: Item): (typeof TIERS)[number] {
  const { rule, kind, level } = lead;
  if (isOutsideContract(lead)) return 'outside the contract';
  if (victimsOf(changes).length > 0) return 'known consumer';
  if (kind !== 'update' && isAboutOperation(lead)) return 'operation';
  // Safe changes do no harm, so they all share the lowest tier.
  return level === 'info' ? 'growth' : (findRule(rule)?.harm ?? 'removal or refusal');
}

/** Within a tier, operations are in the order of their paths, and the rest by their reach. */
export function sortedByHarm(items: readonly Item[]): Item[] {
  return items
    .map((item) => ({ item, tier: tierOf(item) }))
    .sort((a, b) => {
      if (a.tier !== b.tier) return TIERS.indexOf(a.tier) - TIERS.indexOf(b.tier);
      if (a.tier === 'operation') return byPath(a.item.lead.subject, b.item.lead.subject);
      return b.item.operations.size - a.item.operations.size;
    })
    .map(({ item }) => item);
}
