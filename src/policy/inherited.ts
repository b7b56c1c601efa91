/**
 * Separates the changes that the change under test makes from those that it inherits. Against a
 * release, a pull request shows every break that was merged since; against a branch that has moved
 * on, it seems to remove what was added there.
 *
 *     baseline ---earlier---> start ---own---> new
 */

import { groupBy } from '../base/group-by.js';
import { listOf } from '../base/prose.js';
import { code } from '../base/text.js';
import { findRule, isGap } from '../rules/catalogue/index.js';
import type { Change, Use } from '../rules/change.js';
import { editOf, reachOf } from '../rules/identity.js';
import { isBlocking } from '../rules/rule.js';

interface SplitChanges {
  /** From the baseline to the commit that the change under test starts from. */
  readonly earlier: readonly Change[];
  /** From that commit to the new side. */
  readonly own: readonly Change[];
}

/** Accepts each change that `commit` already had, unless it has become worse or affects more. */
export function withInherited(
  changes: readonly Change[],
  { earlier, own }: SplitChanges,
  commit: string,
): Change[] {
  const earlierByEdit = groupBy(earlier, placedEditOf);
  const ownBySubject = groupBy(own.filter(isContractRisk), ({ subject }) => subject);
  const there = `at commit ${code(commit.slice(0, 7))}`;
  return changes.map((change) => {
    const same = earlierByEdit.get(placedEditOf(change));
    if (change.level === 'info' || change.hasMoreUses || !same) return change;
    const before = new Set(same.flatMap(({ uses }) => uses.map(keyOfUse)));
    const further = change.uses.filter((use) => !before.has(keyOfUse(use)));
    if (further.length > 0) {
      const names = [...new Set(further.map(({ site }) => site.operation.name))].map(code);
      const spread = `It was already there ${there}, but this change spreads it to ${listOf(names, 'and', 3)}.`;
      return { ...change, hint: [change.hint, spread].filter(Boolean).join(' ') };
    }
    // One wording can stand for a small edit and a larger one, most of all when it is undecided.
    const isWorse = ownBySubject
      .get(change.subject)
      ?.some(({ rule }) => rule === change.rule || change.level === 'undecided');
    // Where nothing was compared, this change's own edits are behind the same finding.
    const hidesOwn = isGap(change) && own.some(({ level }) => isBlocking(level));
    if (isWorse || hidesOwn) return change;
    const reason = `Already there ${there}, which this change starts from.`;
    return { ...change, accepted: { by: 'history', reason, inherited: true } };
  });
}

function placedEditOf(change: Change): string {
  return [change.level, change.subject, editOf(change)].join('\0');
}

function keyOfUse({ site, path }: Use): string {
  return reachOf(site.operation.name, site.in, path);
}

function isContractRisk({ level, rule }: Change): boolean {
  return level !== 'info' && !findRule(rule)?.isAboutRelease;
}
