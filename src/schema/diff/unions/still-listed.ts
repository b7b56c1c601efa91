/**
 * Finds a variant that both unions list, although some of its values have no matching branch. For
 * example, `Crate` allowed any type and now says `type: object`, so its strings match nothing. That
 * is an edit to the variant, not its removal.
 */

import { groupBy } from '../../../base/group-by.js';
import { fileStem } from '../../../document/node.js';
import type { Schema, Union } from '../../formula/schema.js';
import type { ByRole, Role } from '../../roles.js';
import { otherRole } from '../../roles.js';
import type { Branching } from '../branches.js';
import { type BranchMatch, optionName } from './match-branches.js';

/** The options of a family are its subtypes, which no `$ref` names. */
function namedOptions({ unions }: Branching): Map<string | undefined, Schema[]> {
  const named = unions.flatMap(({ body, keyword }) =>
    (body as Union).members.map((option) => {
      const { origin } = option;
      const isSubtype = keyword === undefined && option.body.kind === 'all' && origin?.get('allOf');
      return {
        option,
        name: origin && isSubtype ? (origin.key ?? fileStem(origin)) : optionName(option),
      };
    }),
  );
  const groups = groupBy(named, ({ name }) => name);
  groups.delete(undefined);
  return new Map([...groups].map(([name, group]) => [name, group.map(({ option }) => option)]));
}

/** For each option as written, the other role's option for the same variant. */
export function counterpartsOf(
  branching: ByRole<Branching>,
  matches: readonly BranchMatch[],
  role: Role,
): Map<Schema, Schema> {
  const counterparts = new Map<Schema, Schema>();
  for (const { sender, receiver } of matches) {
    if (!receiver) continue;
    const options = { sender: sender.option, receiver: receiver.option };
    if (sender.isOneKind || receiver.isOneKind)
      counterparts.set(options[role], options[otherRole(role)]);
  }
  const splitByKind = new Set(counterparts.keys());
  const others = namedOptions(branching[otherRole(role)]);
  for (const [name, [option, namesake]] of namedOptions(branching[role])) {
    const [other, rival] = others.get(name) ?? [];
    if (option && other && !namesake && !rival) counterparts.set(option, other);
  }
  // With nested unions, several branches share one innermost option. If one of them has no match,
  // the outer variant was added or removed, so the option gets no counterpart.
  for (const [option, branches] of groupBy(branching[role].branches, (branch) => branch.option)) {
    if (branches.length > 1 && branching[role].unions.length > 1 && !splitByKind.has(option))
      counterparts.delete(option);
  }
  return counterparts;
}
