/** Joins the changes of one sweeping edit into one item, though they differ in their values. */

import { groupBy } from '../base/group-by.js';
import { shapeOf } from '../base/path-template.js';
import { plural } from '../base/prose.js';
import { code } from '../base/text.js';
import { canonical } from '../document/json/equality.js';
import { findRule } from '../rules/catalogue/index.js';
import { lastNameIn } from '../rules/identity.js';
import { abridgedText } from './abridge.js';
import { byPath, type Item, itemOf, standingOf } from './item.js';
import type { ReportedChange } from './report.js';

const FEWEST_CHANGES = 4;

/** Each change of the API is in at most one of the items. */
export function sweepsAmong(changes: readonly ReportedChange[]): Item[] {
  return [...movedOperations(changes), ...respelledValues(changes)];
}

function movedOperations(changes: readonly ReportedChange[]): Item[] {
  const moves = pathMovesAmong(changes);
  moves.sort((a, b) => byPath(a.removal.subject, b.removal.subject));
  const itemsFor = (side: 'removal' | 'addition', verb: string): Item[] =>
    [...groupBy(moves, (move) => move.rewrite + standingOf(move[side])).values()]
      .filter((group) => group.length > 1)
      .map((group) => {
        const title = `${plural(group.length, 'operation')} ${verb}: ${group[0]?.rewrite}`;
        const rows = group.map(
          (move) => `${code(move.removal.subject)} → ${code(move.addition.subject)}`,
        );
        const own = group.map((move) => move[side]);
        return itemOf(own, { form: 'sweep', title, rows });
      });
  return [...itemsFor('removal', 'moved'), ...itemsFor('addition', 'can be called at a new path')];
}

/** The old and the new value, if the change puts one string in the place of another. */
function replacementIn({ rule, before, after }: ReportedChange): [string, string] | undefined {
  if (findRule(rule)?.sweep !== 'values') return undefined;
  const [old, next] = [before, after].map((list) =>
    Array.isArray(list) && list.length === 1 ? list[0] : undefined,
  );
  return typeof old === 'string' && typeof next === 'string' ? [old, next] : undefined;
}

/** Such as the tags of a union, in its discriminator's mapping or in each variant's `const`. */
function respelledValues(changes: readonly ReportedChange[]): Item[] {
  const groups = groupBy(changes.filter(replacementIn), (change) =>
    [change.rule, lastNameIn(change.subject), standingOf(change)].join(' '),
  );
  return [...groups.values()].flatMap((group) => {
    const replacements = group.map((change) =>
      (replacementIn(change) ?? []).map((text) => code(abridgedText(canonical(text)))).join(' → '),
    );
    if (new Set(replacements).size < FEWEST_CHANGES) return [];
    const { subject, site } = group[0] as ReportedChange;
    const isOnePlace = group.every((change) => change.subject === subject);
    const name = code(isOnePlace ? subject : lastNameIn(subject));
    const messages = `${site?.direction ?? 'request'}s`;
    const title = `${group.length} values of ${name} were replaced in ${messages}, such as ${replacements[0]}`;
    const rows = group.map((change, at) => `${code(change.subject)}: ${replacements[at]}`);
    return itemOf(group, { form: 'sweep', title, rows });
  });
}

interface PathMove {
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

/** The rewrites that many removed paths share, the widest first. No change is used twice. */
function pathMovesAmong(changes: readonly ReportedChange[]): PathMove[] {
  const operations = changes.filter(({ rule }) => findRule(rule)?.sweep === 'paths');
  const removals = operations.filter(({ kind }) => kind === 'remove');
  if (removals.length < FEWEST_CHANGES) return [];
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
      if (free.length < FEWEST_CHANGES || free[0]?.rewrite === '') return [];
      for (const { removal, addition } of free) used.add(removal).add(addition);
      return free;
    });
}
