/**
 * Whether a spec can be skipped: git has the same hash, in both revisions, for every file that
 * loading it reads. The loader itself says which files those are, so none can be overlooked.
 */
import { InputError, MalformedError } from '../base/errors.js';
import { isUrl } from '../base/paths.js';
import { shortcuts } from '../base/shortcuts.js';
import { loadDocument } from '../document/load.js';
import type { Tree } from '../source/git/tree.js';
import type { Spec } from '../source/source.js';

export async function isUnchangedSpec(
  old: Spec & { readonly source: Tree },
  next: Spec & { readonly source: Tree },
): Promise<boolean> {
  const namesOf = ({ entry, companions }: Spec): string => JSON.stringify([entry, companions]);
  if (!shortcuts.enabled || namesOf(old) !== namesOf(next)) return false;
  let isUnchanged = next.source.files.has(next.entry);

  // After the first difference every file seems to be missing, which ends the loading.
  async function read(name: string): Promise<Uint8Array | undefined> {
    try {
      if (isUnchanged && !(await isSameFile(old.source, next.source, name))) isUnchanged = false;
      return isUnchanged ? await next.source.read(name) : undefined;
    } catch (error) {
      isUnchanged = false;
      throw error;
    }
  }

  try {
    await loadDocument({ ...next, source: { read } });
    return isUnchanged;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // A root file that is malformed in the same way on both sides is not this change's fault.
    return isUnchanged && error instanceof MalformedError;
  }
}

/** A file behind a link or in a submodule has no hash of its own here, so it counts as changed. */
async function isSameFile(old: Tree, next: Tree, name: string): Promise<boolean> {
  if (isUrl(name)) return false;
  const [before, after] = [old.files.get(name), next.files.get(name)];
  if (before || after)
    return before?.kind === 'file' && after?.kind === 'file' && before.id === after.id;
  return (await old.read(name)) === undefined && (await next.read(name)) === undefined;
}
