/** Gathers what an `accept` entry may call an API, from the inputs and the result of a run. */
import { isUrl } from '../base/paths.js';
import { filterAsync } from '../base/tasks.js';
import { textOf } from '../model/reader-context.js';
import { type ApiFacts, namingPath } from '../policy/accept-scope.js';
import type { Policy } from '../policy/policy.js';
import type { Spec } from '../source/source.js';
import type { FileResult } from './copies.js';

/** Whether a folder or glob stands for the GraphQL schema of a spec. */
export type NamesSchema = (spec: Spec, pattern: string) => Promise<boolean>;

/** `all` holds the result of each file before copies were merged. */
export async function apiFactsOf(
  own: FileResult,
  all: readonly FileResult[],
  policy: Policy,
  isTracked: (spec: Spec) => boolean,
  namesSchema: NamesSchema | undefined,
): Promise<ApiFacts> {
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
  const pathsIn = (config: Policy, entries = config.acceptEntries): string[] =>
    entries.flatMap((entry) => namingPath(config, entry) ?? []);
  const paths = pathsIn(policy, settings.accept ?? []);
  const aliasesOf = async (spec: Spec | undefined, former?: Policy): Promise<string[]> => {
    if (!spec || !namesSchema || paths.length === 0) return [];
    const candidates = new Set([...paths, ...(former ? pathsIn(former) : [])]);
    return filterAsync([...candidates], (path) => namesSchema(spec, path));
  };
  const roots = await Promise.all(
    [...sides, ...copies.flatMap((copy) => copy.sides)].map(async (each) => ({
      old: pathOf(each.old),
      new: pathOf(each.new),
      oldAliases: await aliasesOf(each.old, each.oldConfig),
      newAliases: await aliasesOf(each.new),
      oldConfig: each.oldConfig,
    })),
  );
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
