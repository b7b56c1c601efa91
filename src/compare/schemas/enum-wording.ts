/** Words differences in the values that a schema lists. */

import { keptIn, oncePer } from '../../base/once.js';
import { listOf } from '../../base/prose.js';
import { code } from '../../base/text.js';
import { canonical } from '../../document/json/equality.js';
import { literal } from '../../document/json/stringify.js';
import type { Json } from '../../document/json/value.js';
import { byDirection } from '../../rules/site.js';
import {
  beforeAndAfter,
  type DifferenceOf,
  oldRole,
  type Wording,
  type WordingContext,
} from './wording-context.js';

function valuesText(values: readonly Json[], conjunction: string): string {
  const shown = values.slice(0, 5).map((value) => literal(value));
  return listOf(shown, conjunction, 5, values.length);
}

export function wordEnumValues(
  { only, values, lists }: DifferenceOf<'values'>,
  context: WordingContext,
): Wording {
  const { direction, effect, subject, inMessages } = context;
  const isAdded = only !== oldRole(direction);
  const [before, after] = beforeAndAfter(lists, direction);
  const change = `${subject} can ${isAdded ? 'now' : 'no longer'} be ${valuesText(values, 'or')} ${inMessages}`;
  const valueRule = isAdded
    ? byDirection(direction, 'request-enum-value-added', 'response-enum-value-added')
    : byDirection(direction, 'request-enum-value-removed', 'response-enum-value-removed');
  const isHarmless = only === 'sender' && effect.kind === 'safe';
  const known = `Old clients know only ${before.length > 5 ? `the ${before.length} earlier values` : valuesText(before, 'and')}.`;
  return {
    rule: isHarmless
      ? byDirection(direction, 'request-constraint-changed', 'response-constraint-changed')
      : valueRule,
    message: change,
    detail: effect.kind === 'refused' && isAdded && before.length > 0 ? known : undefined,
    before,
    after,
  };
}

export function wordEnum(
  { only, values }: DifferenceOf<'enum'>,
  { direction, effect, subject, inMessages }: WordingContext,
): Wording {
  const isAdded = only !== oldRole(direction);
  const breaking = direction === 'request' ? 'request-enum-added' : 'response-enum-removed';
  return {
    rule:
      effect.kind === 'safe'
        ? byDirection(direction, 'request-constraint-changed', 'response-constraint-changed')
        : breaking,
    message: `${subject} is ${isAdded ? 'now' : 'no longer'} limited to ${valuesText(values, 'or')} ${inMessages}`,
    [isAdded ? 'after' : 'before']: values,
    aspect: 'enum',
  };
}

/** If the old and the new values have none in common, the list was not extended or cut, but replaced. */
export function isReplacement({ lists }: DifferenceOf<'values'>): boolean {
  return keptIn(replacements(lists.sender), lists.receiver, () => {
    const known = new Set(lists.receiver.map(canonical));
    return (
      known.size > 0 &&
      lists.sender.length > 0 &&
      !lists.sender.some((value) => known.has(canonical(value)))
    );
  });
}

/** Many schemas may wrap one long enum. */
const replacements = oncePer((_: Json[]) => new WeakMap<Json[], boolean>());

export function wordReplacement(
  { lists }: DifferenceOf<'values'>,
  { subject, inMessages, direction }: WordingContext,
): Wording {
  const [before, after] = beforeAndAfter(lists, direction);
  if (direction === 'request') {
    const message = `${subject} must now be ${valuesText(after, 'or')} instead of ${valuesText(before, 'or')} ${inMessages}`;
    return { rule: 'request-enum-value-removed', message, before, after };
  }
  return {
    rule: 'response-constant-changed',
    message: `${subject} went from ${valuesText(before, 'or')} to ${valuesText(after, 'or')} ${inMessages}`,
    detail: 'Old clients never get a value that they know.',
    before,
    after,
  };
}

export function wordOpenValuesRemoved(
  { values, lists }: DifferenceOf<'values'>,
  { subject, inMessages }: WordingContext,
): Wording {
  return {
    rule: 'request-open-enum-value-removed',
    message: `${subject} no longer lists ${valuesText(values, 'or')} among its known values ${inMessages}`,
    detail:
      'Old clients may still send it. The list is open, but the server may no longer understand the value.',
    before: lists.sender,
    after: lists.receiver,
  };
}

export function wordEnumOpened(
  { values }: DifferenceOf<'enum'>,
  { subject, inMessages }: WordingContext,
): Wording {
  return {
    rule: 'response-enum-opened',
    message: `The list of values of ${subject} is now open ${inMessages}`,
    detail:
      'From now on a new value does not block, though clients built before this may not expect one.',
    before: [...values],
    aspect: 'enum',
  };
}

export function wordRenumbered(
  { members }: DifferenceOf<'renumbered'>,
  { subject, direction }: WordingContext,
): Wording {
  const moves = members.map(
    (member) => [member.name, ...beforeAndAfter(member, direction)] as const,
  );
  const texts = moves.map(
    ([name, from, to]) => `${code(name)} went from ${literal(from)} to ${literal(to)}`,
  );
  const sorted = moves.toSorted(([a], [b]) => (a < b ? -1 : 1));
  return {
    rule: 'enum-members-renumbered',
    message: `The members of ${subject} have other values: ${listOf(texts, 'and')}`,
    before: Object.fromEntries(sorted.map(([name, from]) => [name, from])),
    after: Object.fromEntries(sorted.map(([name, , to]) => [name, to])),
  };
}
