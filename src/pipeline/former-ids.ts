/**
 * Release 0.1.0 read schemas without their idioms. With them, an edit may have another rule or other
 * values, and so another id: "from any type to string" is now "from object to string". To honour
 * an `accept` entry from then, the specs are compared once more in the old way.
 */
import { groupBy } from '../base/group-by.js';
import type { Document } from '../document/document.js';
import type { Change, Use } from '../rules/change.js';

export function withoutIdioms({ root, files, collection }: Document): Document {
  return { root, files, collection, assumptions: [], ignoresIdioms: true };
}

/** Rules that may stand for one another, by a word in their ids. */
const TOPICS = [/-type-|-nullable$/, /enum|constant/, /format/];
/** These said that some edit at a keyword could not be classed. */
const UNSPECIFIC = /-(?:contradiction-changed|passes-as-other-variant)$/;

function isSameEdit(former: Change, change: Change): boolean {
  if (former.uses[0]?.site.direction !== change.uses[0]?.site.direction) return false;
  const isSameKeyword = (['old', 'new'] as const).some(
    (side) => former[side]?.pointer === change[side]?.pointer,
  );
  if (UNSPECIFIC.test(former.rule)) return isSameKeyword;
  if (former.rule === change.rule)
    return isSameKeyword || TOPICS.some((topic) => topic.test(change.rule));
  return TOPICS.some((topic) => topic.test(former.rule) && topic.test(change.rule));
}

/**
 * A new or removed variant was told as edits to the one that it was paired with, and an edit to a
 * shared enum was told for each union that offers it.
 */
function wasToldElsewhere(former: Change, change: Change): boolean {
  if (former.level === 'info') return false;
  const isVariant = /-variant-(?:added|removed|covered|absorbed)$/.test(change.rule);
  const isSameRule = former.rule === change.rule && /-enum-value-/.test(change.rule);
  if (!isVariant && !isSameRule) return false;
  const isSameVariant = (['old', 'new'] as const).some(
    (side) => former[side]?.pointer === change[side]?.pointer,
  );
  if (isVariant && !isSameVariant) return false;
  const keyOf = ({ site }: Use): string => `${site.operation.name}\0${site.in}`;
  const paths = new Map(change.uses.map((use) => [keyOf(use), use.path ?? '']));
  return former.uses.some((use) => {
    const path = paths.get(keyOf(use));
    return path !== undefined && (isVariant ? use.path?.startsWith(path) : use.path === path);
  });
}

/** `compareAsReleased` is called only if an accepted id matches nothing, and something is left to accept. */
export function withFormerIds(
  changes: readonly Change[],
  acceptedIds: readonly string[],
  compareAsReleased: () => readonly Change[],
): readonly Change[] {
  const idsOf = ({ id, formerIds = [] }: Change): string[] => [id, ...formerIds];
  const current = new Set(changes.map(({ id }) => id));
  const unmatched = new Set(acceptedIds.filter((id) => !current.has(id)));
  const isOpen = (change: Change): boolean =>
    change.level !== 'info' && !idsOf(change).some((id) => acceptedIds.includes(id));
  if (unmatched.size === 0 || !changes.some(isOpen)) return changes;

  const released = compareAsReleased();
  const releasedIds = new Set(released.map(({ id }) => id));
  const accepted = released.filter((former) => idsOf(former).some((id) => unmatched.has(id)));
  const bySubject = groupBy(accepted, ({ subject }) => subject);
  return changes.map((change) => {
    if (releasedIds.has(change.id)) return change;
    const ids = [
      ...(bySubject.get(change.subject) ?? []).filter((former) => isSameEdit(former, change)),
      ...accepted.filter((former) => !current.has(former.id) && wasToldElsewhere(former, change)),
    ].flatMap(idsOf);
    return ids.length > 0
      ? { ...change, formerIds: [...(change.formerIds ?? []), ...ids] }
      : change;
  });
}
