/**
 * A pull request's config can name any file in the workspace, and an untracked one such as `.env`
 * may hold secrets. Errors and notes quote what they are about, and are posted.
 */
import { InputError, ignoreInputError } from '../base/errors.js';
import { code } from '../base/text.js';
import { isObject } from '../document/json/value.js';
import { kindOf } from '../document/kind.js';
import { loadDocument } from '../document/load.js';
import type { Policy } from '../policy/policy.js';
import type { Tree } from '../source/git/tree.js';

const UNTRACKED = 'Git does not track this file, so it is not quoted; the CLI shows more';

/** The policy, with no error or note that quotes such a file. `config` is the input of that name. */
export async function withoutUntrackedText(
  reading: Promise<Policy>,
  tree: Tree,
  config: string | undefined,
): Promise<Policy> {
  const mayQuote = async (file: string): Promise<boolean> =>
    // The workflow chose this file, and no link that the change adds has taken its place.
    (file === config && !tree.files.has(file)) ||
    // An error in reading the file says nothing of its content.
    tree.isTracked(file).catch(() => true);
  const policy = await reading.catch(async (error: unknown) => {
    if (!(error instanceof InputError) || !error.place) throw error;
    if (await mayQuote(error.place.file)) throw error;
    throw new InputError(`this is no valid config. ${UNTRACKED}`, error.place);
  });
  const notes = policy.notes.map(async (note) => {
    const file = note.node?.file.name;
    if (file === undefined || (await mayQuote(file))) return note;
    return { message: `An entry of ${code(file)} may not work as written. ${UNTRACKED}.` };
  });
  return { ...policy, notes: await Promise.all(notes) };
}

/** Throws for a baseline that git does not track and that is no API spec. */
export async function requireDescription(tree: Tree, entry: string): Promise<void> {
  if (await tree.isTracked(entry)) return;
  // Only the file itself: what it refers to does not decide what it is.
  const read: Tree['read'] = async (name) => (name === entry ? tree.read(name) : undefined);
  const document = await loadDocument({ source: { read }, entry }).catch(ignoreInputError);
  const value = document?.root.value;
  const isOpenApi = isObject(value) && ('openapi' in value || 'swagger' in value);
  if (isOpenApi || (document && kindOf(document) !== 'openapi')) return;
  throw new InputError(`the baseline is no readable API spec. ${UNTRACKED}`, {
    file: entry,
  });
}
