/** Reports the changes that several copies of one spec share once, under the original. */

import { groupBy } from '../base/group-by.js';
import { listOf, plural } from '../base/prose.js';
import { code } from '../base/text.js';
import type { ApiPolicy } from '../policy/policy.js';
import type { ApiResult } from '../report/build.js';
import { isOutsideContract } from '../report/item.js';
import type { Change } from '../rules/change.js';
import { editOf, reachOf } from '../rules/identity.js';
import type { ApiSides } from './compare-api.js';

/** One file's result, before `accept` entries are applied. */
export interface FileResult {
  readonly result: ApiResult;
  readonly settings: ApiPolicy;
  /** The root file of the new side, or of the old one if it was deleted. */
  readonly file: string | undefined;
  readonly original: string | undefined;
  /** For each baseline. */
  readonly sides: readonly Pick<ApiSides, 'old' | 'new' | 'oldConfig'>[];
}

/** A copy with changes of its own stays an API of its own, with only those changes. */
export function mergeCopies(all: readonly FileResult[]): FileResult[] {
  const groups = groupBy(all, (one) =>
    // A copy with its own name or rules is meant to be reported apart.
    one.original === undefined
      ? one
      : JSON.stringify([one.original, { ...one.settings, accept: [] }]),
  );
  return [...groups.values()].flatMap((group) => {
    const isOriginal = ({ file, original }: FileResult): number => Number(file === original);
    const kept: FileResult[] = [];
    for (const file of group.toSorted((a, b) => isOriginal(b) - isOriginal(a))) {
      let rest: FileResult | undefined = file;
      for (const [index, earlier] of kept.entries()) {
        if (rest) [kept[index], rest] = merge(earlier, rest);
      }
      if (rest) kept.push(rest);
    }
    return kept.map(withCopiesNamed);
  });
}

/** Returns the original with what it takes over, and what is left of the copy. */
function merge(original: FileResult, copy: FileResult): [FileResult, FileResult | undefined] {
  const byEffect = new Map<string, Change>();
  for (const change of original.result.changes) {
    for (const effect of effectsOf(change)) if (!byEffect.has(effect)) byEffect.set(effect, change);
  }
  const byId = new Map(original.result.changes.map((change) => [change.id, change]));
  const otherIds = new Map<Change, string[]>();
  const own = copy.result.changes.filter((change) => {
    const [first, ...others] = effectsOf(change).map((effect) => byEffect.get(effect));
    if (!first || others.includes(undefined)) return true;
    const same = byId.get(change.id) ?? first;
    otherIds.set(same, [...(otherIds.get(same) ?? []), change.id, ...(change.aliasIds ?? [])]);
    return false;
  });
  const isQuiet = ({ result }: FileResult): boolean => result.changes.length === 0;
  if (otherIds.size === 0 && !(isQuiet(original) && isQuiet(copy))) return [original, copy];

  // An `accept` entry that was written for the copy's change applies to the one that is shown.
  const changes = original.result.changes.map((change) => {
    const ids = otherIds.get(change);
    return ids ? { ...change, aliasIds: [...(change.aliasIds ?? []), ...ids] } : change;
  });
  const accept = [...new Set([original, copy].flatMap(({ settings }) => settings.accept ?? []))];
  const copies = [...(original.result.copies ?? []), copy.file ?? ''];
  const merged = {
    ...original,
    settings: { ...original.settings, accept },
    result: { ...original.result, changes, copies },
  };
  // Generators move descriptions and examples about, which does not make a copy another API.
  if (own.every(isOutsideContract)) return [merged, undefined];
  const shared = plural(copy.result.changes.length - own.length, 'change');
  const message = `${code(copy.file ?? '')} shares ${shared} with ${code(original.file ?? '')}. Only its other changes are listed under its own name.`;
  const notes = [...(copy.result.notes ?? []), { message }];
  return [
    { ...merged, result: { ...original.result, changes } },
    { ...copy, result: { ...copy.result, changes: own, notes } },
  ];
}

/**
 * What a change does to each message that it reaches. Ids are not enough, because a generator may
 * name a schema that the original has inline, and a bundle holds it in another file.
 */
function effectsOf(change: Change): string[] {
  const { level, subject, property, uses, accepted } = change;
  const edit = [level, accepted?.reason, property, editOf(change)].join('\0');
  if (uses.length === 0) return [`${edit} ${subject}`];
  return uses.map(
    ({ site, path }) => edit + reachOf(site.operation.name, site.in, path ?? subject),
  );
}

function withCopiesNamed(one: FileResult): FileResult {
  const { copies = [], changes, notes = [] } = one.result;
  if (copies.length === 0 || changes.length === 0) return one;
  const message = `${code(one.file ?? '')} has ${copies.length === 1 ? 'a copy' : 'copies'} in ${listOf(copies.map(code))}. A change that they share is listed once.`;
  return { ...one, result: { ...one.result, notes: [...notes, { message }] } };
}
