/** Tells which minor documents are contracts of their own, and which only serve another spec. */

import { filterAsync } from '../base/tasks.js';
import { entryOf, specsOfPair, withMoves } from '../source/discovery/find-specs.js';
import { isTemplate } from '../source/discovery/layout.js';
import { isInTree, type SpecPair, type TrackedSpec } from '../source/git/tree.js';
import type { Spec } from '../source/source.js';
import { hasOperationsOf } from './copies.js';
import type { Planning } from './planning.js';
import type { Reaches } from './reach.js';

/**
 * Keeps a minor document if it changed, and no spec refers to it on either side. Templates are
 * kept for obstacles.ts, which knows whether they were rendered.
 */
export async function withoutParts(
  pairs: readonly SpecPair[],
  { reaches }: Planning,
): Promise<SpecPair[]> {
  const major: SpecPair[] = [];
  for (const pair of pairs.filter(({ isMinor }) => !isMinor)) {
    if (pair.new || !pair.old || !(await wasPart(pair.old, pairs, reaches))) major.push(pair);
  }
  let minor = pairs.filter(({ isMinor }) => isMinor);
  for (const side of ['new', 'old'] as const) {
    if (minor.length === 0) break;
    const parts = await reaches.filesOf(major.flatMap((pair) => pair[side] ?? []));
    minor = minor.filter((pair) => !parts.has(entryOf(pair)));
    minor = await filterAsync(minor, async (pair) => !(await reaches.isUnchanged(pair)));
  }
  const contracts = await filterAsync(minor, async (pair) => {
    const sides = await Promise.all(specsOfPair(pair).map((spec) => reaches.of(spec)));
    return isTemplate(entryOf(pair)) || !sides.every(({ isData }) => isData);
  });
  const moved = await withMoves(contracts);
  return [...major, ...moved.map((pair) => ({ ...pair, isMinor: true }))];
}

/** Whether a spec that remains took in all of a deleted one by reference, and so answers for it. */
export async function wasPart(
  deleted: TrackedSpec,
  pairs: readonly { readonly old?: Spec; readonly new?: Spec; readonly isMinor?: boolean }[],
  reaches: Reaches,
): Promise<boolean> {
  for (const { old, new: next, isMinor } of pairs) {
    if (isMinor || !next || !isInTree(old) || old.source.files !== deleted.source.files) continue;
    const isRead = (await reaches.filesOf([old])).has(deleted.entry);
    if (isRead && (await hasOperationsOf(old, deleted))) return true;
  }
  return false;
}
