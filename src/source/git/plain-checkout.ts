/**
 * A checkout that git cannot describe. Without git, actions/checkout unpacks an archive of the
 * commit. The commit and the edits are then found by hashing the files as git would.
 */
import { existsSync, lstatSync, readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { digestOf } from '#sha256';
import { InputError } from '../../base/errors.js';
import { LIMITS } from '../../base/limits.js';
import { blobId } from './objects.js';
import { LFS_POINTER, type Listing } from './tree.js';

/**
 * The index of the listing that the folder resembles most, counting the files in which the listings
 * differ. The earliest wins a tie.
 */
export function closestListing(root: string, listings: readonly Listing[]): number {
  const scores = listings.map(
    (listing) =>
      [...listing].filter(([path, { id }]) => {
        if (listings.every((other) => other.get(path)?.id === id)) return false;
        const bytes = fileAt(root, path);
        return bytes !== undefined && isCheckoutOf(bytes, id);
      }).length,
  );
  return scores.indexOf(Math.max(...scores));
}

/** Tells a checkout from a folder with a few downloaded files. */
export function holdsMostOf(root: string, listing: Listing): boolean {
  const present = [...listing.keys()].filter((path) => existsSync(join(root, path)));
  return present.length > listing.size / 2;
}

/** A missing file is no edit: an archive leaves out what `.gitattributes` marks `export-ignore`. */
export function editedFiles(root: string, listing: Listing): string[] {
  return [...listing].flatMap(([path, { id, kind }]) => {
    const bytes = kind === 'submodule' ? undefined : fileAt(root, path);
    return bytes && !isCheckoutOf(bytes, id) ? path : [];
  });
}

/** Undefined unless the path is a regular file. */
function fileAt(root: string, file: string): Buffer | undefined {
  const path = join(root, file);
  try {
    // As in git, a file behind a link to a folder is not the tracked one. It may lie anywhere.
    const isDirect = realpathSync.native(path) === join(realpathSync.native(root), file);
    return isDirect && lstatSync(path).isFile() ? readFileSync(path) : undefined;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR' || code === 'ELOOP') return undefined;
    throw new InputError(`the file cannot be read: ${code}`, { file });
  }
}

/** A checkout may convert line endings, and put a file from Git LFS in place of its pointer. */
function isCheckoutOf(bytes: Buffer, id: string): boolean {
  const hasId = (text: string): boolean => blobId(Buffer.from(text, 'latin1'), id) === id;
  if (blobId(bytes, id) === id) return true;
  const oid = digestOf(bytes);
  if (hasId(`${LFS_POINTER}v1\noid sha256:${oid}\nsize ${bytes.length}\n`)) return true;
  return (
    bytes.length <= LIMITS.fileBytes && hasId(bytes.toString('latin1').replaceAll('\r\n', '\n'))
  );
}
