import { canonical } from '../document/json/equality.js';
import { findRule } from '../rules/catalogue/index.js';
import type { Change } from '../rules/change.js';
import { matchesName } from './glob.js';
import { type IgnoreEntry, listed } from './settings.js';

/** Scopes by scheme, as the security rules give it in `before` and `after`. */
type Requirement = Record<string, string[]>;

/**
 * Whether a security change involves only the ignored scopes. They are removed from both sides, and
 * so is a listed scheme that has no scopes left.
 */
export function differsOnlyInScopes(
  { rule, before, after }: Change,
  ignored: NonNullable<IgnoreEntry['scopes']>,
): boolean {
  const remainderOf = (requirement: Requirement): [string, string[]][] =>
    Object.entries(requirement).flatMap(([scheme, scopes]) => {
      if (!Object.hasOwn(ignored, scheme)) return [[scheme, scopes]];
      const globs = listed(ignored[scheme]);
      const left = scopes.filter((scope) => !globs.some((glob) => matchesName(glob, scope)));
      return left.length > 0 ? [[scheme, left]] : [];
    });

  const values = findRule(rule)?.scopes;
  if (values === undefined) return false;
  if (values === 'listed') {
    const [old, next] = [before, after].map((side) =>
      (side as Requirement[]).map((one) => canonical(Object.fromEntries(remainderOf(one)))).sort(),
    );
    return String(old) === String(next);
  }
  const sent = before as Requirement;
  if (values === 'refused') return remainderOf(sent).length === 0;
  const isHeld = ([scheme, scopes]: [string, string[]]): boolean =>
    Object.hasOwn(sent, scheme) && scopes.every((scope) => sent[scheme]?.includes(scope));
  return (after as Requirement[]).some((wanted) => remainderOf(wanted).every(isHeld));
}
