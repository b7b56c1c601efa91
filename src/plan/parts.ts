/** Tells which minor documents are contracts of their own, and which only serve another spec. */
import { entryOf, withMoves } from '../source/discovery/find-specs.js';
import { isTemplate } from '../source/discovery/layout.js';
import type { SpecPair } from '../source/git/tree.js';
import type { Planning } from './planning.js';

/**
 * Keeps a minor document if it changed, and no spec refers to it on either side. Templates are
 * kept for obstacles.ts, which knows whether they were rendered.
 */
export async function withoutParts(
  pairs: readonly SpecPair[],
  { reaches }: Planning,
): Promise<SpecPair[]> {
  const major = pairs.filter(({ isMinor }) => !isMinor);
  let minor = pairs.filter(({ isMinor }) => isMinor);
  for (const side of ['new', 'old'] as const) {
    if (minor.length === 0) break;
    const parts = await reaches.filesOf(major.flatMap((pair) => pair[side] ?? []));
    minor = minor.filter((pair) => !parts.has(entryOf(pair)));
    const unchanged = await Promise.all(minor.map((pair) => reaches.isUnchanged(pair)));
    minor = minor.filter((_, index) => !unchanged[index]);
  }
  const isContract = await Promise.all(
    minor.map(async (pair) => {
      const specs = [pair.old ?? [], pair.new ?? []].flat();
      const sides = await Promise.all(specs.map((spec) => reaches.of(spec)));
      return isTemplate(entryOf(pair)) || !sides.every(({ isData }) => isData);
    }),
  );
  const moved = await withMoves(minor.filter((_, index) => isContract[index]));
  return [...major, ...moved.map((pair) => ({ ...pair, isMinor: true }))];
}
