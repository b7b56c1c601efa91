/** Gathers what an `accept` entry may call an API, from the inputs and the result of a run. */
import { isUrl } from '../base/paths.js';
import { textOf } from '../model/reader-context.js';
import type { ApiFacts } from '../policy/accept-scope.js';
import type { Policy } from '../policy/policy.js';
import type { Spec } from '../source/source.js';
import type { FileResult } from './copies.js';

/** `all` holds the result of each file before copies were merged. */
export function apiFactsOf(
  own: FileResult,
  all: readonly FileResult[],
  policy: Policy,
  isTracked: (spec: Spec) => boolean,
): ApiFacts {
  const { result, settings, file, original, sides } = own;
  const pathOf = (spec: Spec | undefined): string | undefined =>
    !spec || isTracked(spec) || isUrl(spec.entry)
      ? spec?.entry
      : (policy.nameOf?.(spec.entry) ?? spec.entry);
  // The original lists what it shares with a copy, also when that copy has further changes.
  const isCopy = (other: FileResult): boolean =>
    other.original === original &&
    other.settings.name === settings.name &&
    (file === original || !!result.copies?.includes(other.file ?? ''));
  const copies = original === undefined ? [] : all.filter(isCopy);
  const roots = [...sides, ...copies.flatMap((copy) => copy.sides)].map((each) => ({
    old: pathOf(each.old),
    new: pathOf(each.new),
    oldConfig: each.oldConfig,
  }));
  const root = (result.old ?? result.new)?.root;
  const title = textOf((root?.get('info') ?? root)?.get('title'))?.trim() || undefined;
  const { name } = settings;
  // A file that could not be compared has no sides.
  if (result.status === 'not-compared') {
    return { name, title, roots: [{ new: result.skippedFile }], file: result.skippedFile };
  }
  const tracked = [sides[0]?.new, sides[0]?.old].filter((spec) => spec && isTracked(spec));
  const lead = tracked.find((spec) => spec?.entry === file) ?? tracked[0];
  return { name, title, roots, file: lead?.entry };
}
