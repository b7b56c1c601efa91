/** Combines one API's results against several baselines, so that each change is listed once. */

import { groupBy } from '../base/group-by.js';
import type { Change, Use } from '../rules/change.js';
import { editOf, reachOf } from '../rules/identity.js';
import { LEVELS } from '../rules/rule.js';
import type { PolicyResult } from './apply.js';
import { largestBump } from './versions.js';

export interface BaselineRef {
  /** Such as `v1.2.0`, a URL or a path. */
  readonly name: string;
  /** The commit that it was read from, if it is in git. */
  readonly commit?: string | undefined;
}

/** A change against one baseline. */
interface BaselineChange {
  readonly change: Change;
  readonly baseline: string;
}

export function combineBaselines(
  results: ReadonlyMap<string, PolicyResult>,
): Omit<PolicyResult, 'move'> {
  const all = [...results.values()];
  const notes = new Map(all.flatMap(({ notes }) => notes.map((note) => [note.message, note])));
  const listedIds = new Map<string, string>();
  const changes = groupSameChanges(results).map((group) => {
    const merged = mergeGroup(group);
    for (const { change } of group) listedIds.set(change.id, merged.id);
    return merged;
  });
  const demands = all
    .flatMap((one) => one.demands)
    .map((demand) => ({
      ...demand,
      bumps: demand.bumps.map(({ id, bump }) => ({ id: listedIds.get(id) ?? id, bump })),
    }));
  return {
    changes,
    demands,
    // An ignored change is most often the same one against each baseline.
    ignored: Math.max(...all.map(({ ignored }) => ignored)),
    suggestedBump: largestBump(all.map(({ suggestedBump }) => suggestedBump)),
    notes: [...notes.values()],
  };
}

/** Ids are not enough: an enum that gains `ash` may have had other values in each release. */
function groupSameChanges(results: ReadonlyMap<string, PolicyResult>): BaselineChange[][] {
  const groups: BaselineChange[][] = [];
  const known = new Map<string, BaselineChange[]>();
  for (const [baseline, { changes }] of results) {
    for (const change of changes) {
      const { id, subject, new: node } = change;
      const keys = [id, [editOf(change), subject, node?.file.name, node?.pointer].join('\0')];
      const isOpen = (group?: BaselineChange[]): boolean =>
        !!group && group.at(-1)?.baseline !== baseline;
      const group = keys.map((key) => known.get(key)).find(isOpen) ?? [];
      if (group.push({ change, baseline }) === 1) groups.push(group);
      for (const key of keys) if (!known.has(key)) known.set(key, group);
    }
  }
  return groups;
}

/** Keeps the worst level: a removal may break one release but have been deprecated in the next. */
function mergeGroup(group: readonly BaselineChange[]): Change {
  const byLevel = groupBy(group, ({ change }) => change.level);
  const worst = LEVELS.map((level) => byLevel.get(level)).find((found) => found) ?? [];
  const uses = new Map<string, Use>();
  for (const use of worst.flatMap(({ change }) => change.uses)) {
    const key = reachOf(use.site.operation.name, use.site.in);
    if (!uses.has(key)) uses.set(key, use);
  }
  const baselines = worst.map(({ baseline }) => baseline);
  const { change } = worst[0] as BaselineChange;
  // It is inherited only if that holds against each of the baselines.
  const accepted = worst.every((each) => each.change.accepted) ? change.accepted : undefined;
  return { ...change, uses: [...uses.values()], baselines, accepted };
}
