/**
 * Finds the evident renames among the properties of one object, or in one list of parameters. The
 * result is the same if the two sides are swapped.
 */

import { groupBy } from '../group-by.js';
import { mapSides, type OldNew } from '../old-new.js';
import { oncePer } from '../once.js';
import { EVIDENT, type RenameCandidate, type Traits, weigh } from './evidence.js';
import { wordsOf } from './names.js';

interface Siblings<T> {
  /** Each side's members, in the order in which they are written. */
  readonly all: OldNew<readonly T[]>;
  /** Those that may have been renamed. */
  readonly unmatched: OldNew<readonly T[]>;
  nameOf(member: T): string;
  traitsOf(member: T, side: keyof OldNew<T>): Traits;
}

export interface Rename<T> extends OldNew<T> {
  /** What the two have in common, such as "the same description". */
  readonly reasons: readonly string[];
}

type Candidate<T> = RenameCandidate & { readonly member: T };
type WeighedPair<T> = OldNew<Candidate<T>> & { weight: number; reasons: readonly string[] };

/** A search key that more members share than this is skipped, which keeps the search linear. */
const MAX_NAMESAKES = 8;

export function findRenames<T>(siblings: Siblings<T>): Rename<T>[] {
  if (siblings.unmatched.old.length === 0 || siblings.unmatched.new.length === 0) return [];
  const pairs = evidentPairs({
    old: candidatesOn('old', siblings),
    new: candidatesOn('new', siblings),
  });
  // Strongest first. A member with two equally good partners gets neither.
  const renames: Rename<T>[] = [];
  const settled = new Set<Candidate<T>>();
  for (const [, equals] of [...groupBy(pairs, ({ weight }) => weight)].sort(([a], [b]) => b - a)) {
    const open = equals.filter((pair) => !settled.has(pair.old) && !settled.has(pair.new));
    const claims = groupBy(
      open.flatMap((pair) => [pair.old, pair.new]),
      (candidate) => candidate,
    );
    for (const { old, new: next, reasons } of open) {
      settled.add(old).add(next);
      if (claims.get(old)?.length !== 1 || claims.get(next)?.length !== 1) continue;
      renames.push({ old: old.member, new: next.member, reasons });
    }
  }
  return renames;
}

function candidatesOn<T>(side: keyof OldNew<T>, siblings: Siblings<T>): Candidate<T>[] {
  const unmatched = new Set(siblings.unmatched[side]);
  const kept: Pick<RenameCandidate, 'traits' | 'prose'>[] = [];
  const found: Omit<Candidate<T>, 'common'>[] = [];
  let [anchor, distance] = ['', 0];
  for (const member of siblings.all[side]) {
    const name = siblings.nameOf(member);
    const [words, traits] = [wordsOf(name), siblings.traitsOf(member, side)];
    const prose = proseOf(traits, words);
    if (unmatched.has(member)) {
      found.push({ member, words, traits, prose, position: `${distance++} ${anchor}` });
    } else {
      [anchor, distance] = [name, 0];
      kept.push({ traits, prose });
    }
  }
  const byProse = groupBy(kept, ({ prose }) => prose.join());
  const byMembers = groupBy(kept, ({ traits }) => membersKey(traits));
  const byFormat = groupBy(kept, ({ traits }) => traits.format);
  // One sibling of the same kind is usual, as a billing address is beside a shipping address.
  const areSeveral = (namesakes: readonly unknown[] = []): boolean => namesakes.length > 1;
  return found.map((one) => ({
    ...one,
    common: {
      prose: byProse.has(one.prose.join()),
      members: areSeveral(byMembers.get(membersKey(one.traits))),
      format: areSeveral(byFormat.get(one.traits.format)),
    },
  }));
}

const membersKey = oncePer(
  ({ members, reference = '' }: Traits): string => [...members].sort().join() || reference,
);

/**
 * Go's comments start with the field's name, and pydantic makes a title of it, so the name is
 * masked. Text that holds little else, such as "The colour", says no more than the name.
 */
function proseOf({ description, title }: Traits, name: readonly string[]): string[] {
  const text = description ?? title;
  if (!text) return [];
  const words = ` ${wordsOf(text).join(' ')} `;
  const masked = words
    .replace(` ${name.join(' ')} `, ' * ')
    .trim()
    .split(' ');
  return masked.includes('*') && masked.length < 4 ? [] : masked;
}

/** Only members that share a search key are weighed. */
function searchKeys({ words, prose, traits, position }: RenameCandidate): Set<string> {
  const { type, reference, members, format, constraints, description, example } = traits;
  const letters = words.join('');
  const keys = [
    [letters, words.toSorted().join(), ...words].map((text) => `name ${text}`),
    [`start ${letters.slice(0, 3)}`, `end ${letters.slice(-3)}`, `at ${position}`],
    prose.length > 0 ? [`prose ${prose}`, `text ${description ?? prose}`] : [],
    members.size > 0 ? [`members ${membersKey(traits)}`] : [],
    [reference, format, example, constraints.join()].flatMap((text) => text || []),
    [''],
  ];
  return new Set(keys.flat().map((key) => `${type}: ${key}`));
}

function indexOf<T>(candidates: readonly Candidate<T>[]): Map<string, Candidate<T>[]> {
  const index = new Map<string, Candidate<T>[]>();
  for (const candidate of candidates) {
    for (const key of searchKeys(candidate)) {
      if (!index.get(key)?.push(candidate)) index.set(key, [candidate]);
    }
  }
  return index;
}

function evidentPairs<T>(candidates: OldNew<Candidate<T>[]>): WeighedPair<T>[] {
  const indexes = mapSides(candidates, indexOf);
  const byType = mapSides(candidates, (list) => groupBy(list, ({ traits }) => traits.type));
  const partners = new Map(candidates.old.map((old) => [old, new Set<Candidate<T>>()]));
  for (const [key, removed] of indexes.old) {
    const added = indexes.new.get(key) ?? [];
    if (removed.length > MAX_NAMESAKES || added.length > MAX_NAMESAKES) continue;
    for (const old of removed) for (const next of added) partners.get(old)?.add(next);
  }
  return [...partners].flatMap(([old, others]) => {
    const { type } = old.traits;
    const isOnlyPair = byType.old.get(type)?.length === 1 && byType.new.get(type)?.length === 1;
    return [...others].flatMap((next) => {
      const evidence = weigh(old, next, isOnlyPair);
      return evidence && evidence.weight >= EVIDENT ? [{ old, new: next, ...evidence }] : [];
    });
  });
}
