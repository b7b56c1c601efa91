/** The order of a section's items: what hurts most comes first. */
import type { RuleId } from '../rules/catalogue/index.js';
import { victimsOf } from './consumers.js';
import { type Item, isAboutOperation, isOutsideContract } from './item.js';
import { byPath } from './order.js';
import type { ReportedChange } from './report.js';

/** A response holds something new, which breaks only clients that refuse the unknown. */
const GROWTH: readonly string[] = [
  'response-enum-value-added',
  'response-enum-opened',
  'response-variant-added',
  'response-variant-covered',
  'response-closed-object-extended',
  'success-status-added',
  'sent-message-added',
  'graphql-output-enum-value-added',
  'graphql-possible-type-added',
] satisfies RuleId[];

/**
 * A response is still sent, but guarantees less. Rules that start with `response-` are recognised
 * in `tierOf`; these are the others.
 */
const WEAKER_RESPONSES: readonly string[] = [
  'graphql-field-became-nullable',
  'graphql-field-type-changed',
] satisfies RuleId[];

const GONE_FROM_RESPONSE = /-(?:property|header|body|media-type)-(?:removed|renamed)$/;

export function isGrowth({ rule }: ReportedChange): boolean {
  return GROWTH.includes(rule);
}

const TIERS = [
  'known consumer',
  'operation',
  'removal or refusal',
  'weaker response',
  'growth',
  'outside the contract',
] as const;

function tierOf({ lead, changes }: Item): (typeof TIERS)[number] {
  const { rule, kind, level } = lead;
  if (isOutsideContract(lead)) return 'outside the contract';
  if (victimsOf(changes).length > 0) return 'known consumer';
  if (kind !== 'update' && isAboutOperation(lead)) return 'operation';
  // Safe changes do no harm, so they all share the lowest tier.
  if (level === 'info' || isGrowth(lead)) return 'growth';
  const isWeaker = rule.startsWith('response-')
    ? !GONE_FROM_RESPONSE.test(rule)
    : WEAKER_RESPONSES.includes(rule);
  return isWeaker ? 'weaker response' : 'removal or refusal';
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
