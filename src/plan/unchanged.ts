/**
 * Whether a spec can be skipped: git has the same hash, in both revisions, for every file that
 * loading it reads. The loader itself says which files those are, so none can be overlooked.
 */
import { ForbiddenError, InputError, MalformedError, UnavailableError } from '../base/errors.js';
import { groupBy } from '../base/group-by.js';
import { oncePer } from '../base/once.js';
import { isUrl } from '../base/paths.js';
import { shortcuts } from '../base/shortcuts.js';
import { loadDocument } from '../document/load.js';
import type { ApiInput } from '../pipeline/run.js';
import type { Policy } from '../policy/policy.js';
import { isTree, longestEntry, type Tree } from '../source/git/tree.js';
import { sdlFilesNamed } from '../source/sdl-names.js';
import type { Spec } from '../source/source.js';
import { dependencyUpdateOf } from './untracked-files.js';

export async function isUnchangedInput(
  { old, new: next }: ApiInput,
  { extensions }: Policy,
): Promise<boolean> {
  // An extension's `transform` may point a reference at any file.
  if (extensions.some(({ transform }) => transform)) return false;
  if (!old || !next || !isTree(old.source) || !isTree(next.source)) return false;
  return isUnchangedSpec({ ...old, source: old.source }, { ...next, source: next.source });
}

/** The test for the specs among `inputs` that the Action and the CLI may skip. */
export function unchangedTest(
  inputs: readonly ApiInput[],
  policy: Policy,
): (api: ApiInput) => Promise<boolean> {
  const byEntry = groupBy(inputs, (api) => api.new?.entry);
  // A single spec is never skipped, so that the check fails if that spec is unreadable.
  const maySkip = byEntry.size > 1;
  const isUnchanged = oncePer(async (api: ApiInput) => maySkip && isUnchangedInput(api, policy));
  return async (api) => {
    const perBaseline = byEntry.get(api.new?.entry) ?? [api];
    return (await Promise.all(perBaseline.map(isUnchanged))).every(Boolean);
  };
}

export async function isUnchangedSpec(
  old: Spec & { readonly source: Tree },
  next: Spec & { readonly source: Tree },
): Promise<boolean> {
  const namesOf = ({ entry, companions }: Spec): string => JSON.stringify([entry, companions]);
  if (!shortcuts.enabled || namesOf(old) !== namesOf(next)) return false;
  const realPathIn = async ({ source }: Spec, name: string): Promise<string> =>
    (await source.realPath?.(name)) ?? name;
  let isUnchanged = true;

  // After the first difference every file seems to be missing, which ends the loading.
  async function read(name: string): Promise<Uint8Array | undefined> {
    // Both sides would download the same content.
    if (isUrl(name) || !isUnchanged) return undefined;
    let isPinned = false;
    try {
      const path = await realPathIn(next, name);
      const [before, after] = [
        longestEntry(old.source.files, path),
        longestEntry(next.source.files, path),
      ];
      isPinned = after?.[1].kind === 'submodule' && before?.[1].id === after[1].id;
      // The paths come first: reading is refused if a new link leads out of the repository.
      const isSame =
        path === (await realPathIn(old, name)) &&
        (isPinned || (await isSameFile(old.source, next.source, path)));
      if (!isSame) isUnchanged = false;
      return isSame ? await next.source.read(name) : undefined;
    } catch (error) {
      // No change can alter a file outside the repository, or one in a submodule that stays pinned.
      const isOutOfReach =
        error instanceof ForbiddenError || (isPinned && error instanceof UnavailableError);
      if (!isOutOfReach) isUnchanged = false;
      throw error;
    }
  }

  try {
    const [before, after] = [
      await sdlFilesNamed(old.source, old.entry),
      await sdlFilesNamed(next.source, next.entry),
    ];
    if (String(before) !== String(after)) return false;
    const source = {
      read,
      list: async () => after,
      realPath: (name: string) => realPathIn(next, name),
    };
    await loadDocument({ ...next, source });
    return isUnchanged;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // A root file that is malformed in the same way on both sides is not this change's fault.
    return isUnchanged && error instanceof MalformedError;
  }
}

async function isSameFile(old: Tree, next: Tree, path: string): Promise<boolean> {
  const [before, after] = [old.files.get(path), next.files.get(path)];
  if (before || after) {
    return before?.kind === 'file' && after?.kind === 'file' && before.id === after.id;
  }
  if (longestEntry(next.files, path)?.[1].kind === 'submodule') return false;
  const isAbsent = (await next.read(path)) === undefined && (await old.read(path)) === undefined;
  return isAbsent && !(await dependencyUpdateOf(path, old, next));
}
