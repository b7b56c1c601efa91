/** Finds one rewrite that many paths share, such as `/v1` to `/v2`, or a trailing slash. */

import { groupBy } from '../base/group-by.js';
import { shapeOf } from '../base/path-template.js';
import { code } from '../base/text.js';
import { findRule } from '../rules/catalogue/index.js';
import type { ReportedChange } from './report.js';

export interface PathMove {
  readonly removal: ReportedChange;
  readonly addition: ReportedChange;
  /** Such as "`/v2` was added to the start of their paths". It is the same for all moves of one rewrite. */
  readonly rewrite: string;
}

/** One way to read an operation's path as a prefix, a stem and a suffix. */
interface PathSplit {
  readonly change: ReportedChange;
  readonly prefix: string;
  /** The method and the middle of the path, without the names of its placeholders. */
  readonly stem: string;
  readonly suffix: string;
}

const MOST_PREFIX_SEGMENTS = 3;
/** A stem such as `GET /{}` is shared by too many operations to say anything. */
const MOST_CANDIDATES = 50;

function splitsOf(change: ReportedChange): PathSplit[] {
  const { method, path: written } = change.site ?? {};
  const [, path, suffix = ''] = /^(\/.*?)(\/|\.(?:json|xml))?$/s.exec(written ?? '') ?? [];
  if (path === undefined) return [];
  const segments = path.split('/').slice(1);
  return Array.from({ length: Math.min(segments.length, MOST_PREFIX_SEGMENTS) + 1 }, (_, at) => ({
    change,
    prefix: ['', ...segments.slice(0, at)].join('/'),
    stem: shapeOf([method, ...segments.slice(at)].join('/')),
    suffix,
  }));
}

function editMessage(before: string, after: string, end: 'start' | 'end'): string[] {
  if (before === after) return [];
  if (before === '') return [`${code(after)} was added to the ${end} of their paths`];
  if (after === '') return [`${code(before)} was dropped from the ${end} of their paths`];
  return [`their paths now ${end} with ${code(after)} instead of ${code(before)}`];
}

function isPlausible(old: PathSplit, next: PathSplit): boolean {
  const lastOf = ({ prefix }: PathSplit): string => prefix.slice(prefix.lastIndexOf('/'));
  // Both prefixes end in the same segment, so shorter ones describe the same rewrite.
  if (old.prefix !== '' && lastOf(old) === lastOf(next)) return false;
  const hasName = /\/[^/{]/.test(old.stem);
  return hasName || old.change.successor === next.change.subject;
}

/** The rewrites that explain at least `fewest` removals, the widest first. No change is used twice. */
export function pathMovesAmong(changes: readonly ReportedChange[], fewest: number): PathMove[] {
  const operations = changes.filter(({ rule }) => findRule(rule)?.sweep === 'paths');
  const removals = operations.filter(({ kind }) => kind === 'remove');
  if (removals.length < fewest) return [];
  const added = groupBy(
    operations.filter(({ kind }) => kind === 'add').flatMap(splitsOf),
    ({ stem }) => stem,
  );
  const candidates = removals.flatMap(splitsOf).flatMap((old) => {
    const alike = added.get(old.stem) ?? [];
    return (alike.length > MOST_CANDIDATES ? [] : alike)
      .filter((next) => isPlausible(old, next))
      .map((next) => ({
        removal: old.change,
        addition: next.change,
        rewrite: [
          ...editMessage(old.prefix, next.prefix, 'start'),
          ...editMessage(old.suffix, next.suffix, 'end'),
        ].join(', and '),
      }));
  });
  const rewrites = [...groupBy(candidates, ({ rewrite }) => rewrite).values()];
  const used = new Set<ReportedChange>();
  return rewrites
    .sort((a, b) => b.length - a.length)
    .flatMap((moves) => {
      const free = moves.filter(
        ({ removal, addition }) => !used.has(removal) && !used.has(addition),
      );
      if (free.length < fewest || free[0]?.rewrite === '') return [];
      for (const { removal, addition } of free) used.add(removal).add(addition);
      return free;
    });
}
