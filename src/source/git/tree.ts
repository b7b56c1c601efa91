import { posix } from 'node:path';
import { InputError } from '../../base/errors.js';
import { namesUnder, sdlFilesNamed } from '../sdl-names.js';
import type { Source } from '../source.js';

export interface TreeEntry {
  /** Equal ids prove equal bytes. For a submodule, the commit that it is pinned to. */
  readonly id: string;
  readonly kind: 'file' | 'symlink' | 'submodule';
  readonly isExecutable?: boolean;
}

export type Listing = ReadonlyMap<string, TreeEntry>;

/** The tracked files of one revision, named from the repository's root. */
export interface Tree extends Source {
  readonly files: Listing;
  /** Whether git tracks the file, including behind a symbolic link or in a submodule. */
  isTracked(name: string): Promise<boolean>;
  /** A listed file's bytes as git stores them, even if they only point into Git LFS. */
  blob(id: string, path: string): Promise<Uint8Array>;
}

/** Where a tree's bytes come from. Both methods throw when the content is unavailable. */
export interface Contents {
  blob(id: string, path: string): Promise<Uint8Array>;
  inSubmodule(folder: string, commit: string, path: string): Promise<Uint8Array | undefined>;
}

const MOST_LINKS = 40;
export const LFS_POINTER = 'version https://git-lfs.github.com/spec/';

export function entryOf(mode: string, id: string): TreeEntry {
  if (mode === '120000') return { id, kind: 'symlink' };
  if (mode === '100755') return { id, kind: 'file', isExecutable: true };
  return { id, kind: mode === '160000' ? 'submodule' : 'file' };
}

/** Reads as a checkout would: through symbolic links, and into submodules. */
export function treeOf(files: Listing, contents: Contents): Tree {
  async function read(name: string): Promise<Uint8Array | undefined> {
    let path = name;
    for (let links = 0; links < MOST_LINKS; links++) {
      const [prefix, entry] = longestEntry(files, path) ?? [];
      if (prefix === undefined || !entry) return undefined;
      const rest = path.slice(prefix.length + 1);
      if (entry.kind === 'submodule') return contents.inSubmodule(prefix, entry.id, rest);
      if (entry.kind === 'file' && rest) return undefined;
      const bytes = await contents.blob(entry.id, prefix);
      if (entry.kind === 'file') return refuseLfsPointer(bytes, name);
      const target = new TextDecoder().decode(bytes);
      if (posix.isAbsolute(target)) return undefined;
      path = posix.join(posix.dirname(prefix), target, rest);
    }
    throw new InputError('symbolic links lead in a circle', { file: name });
  }
  const list = async (folder: string): Promise<string[]> => namesUnder(files.keys(), folder);
  const isTracked = async (name: string): Promise<boolean> =>
    (await read(name)) !== undefined || (await sdlFilesNamed({ read, list }, name)).length > 0;
  return { files, read, list, isTracked, blob: (id, path) => contents.blob(id, path) };
}

function longestEntry(files: Listing, path: string): [string, TreeEntry] | undefined {
  for (let end = path.length; end > 0; end = path.lastIndexOf('/', end - 1)) {
    const prefix = path.slice(0, end);
    const entry = files.get(prefix);
    if (entry) return [prefix, entry];
  }
  return undefined;
}

function refuseLfsPointer(bytes: Uint8Array, file: string): Uint8Array {
  if (new TextDecoder().decode(bytes.subarray(0, LFS_POINTER.length)) !== LFS_POINTER) return bytes;
  throw new InputError('the file is stored in Git LFS, so git holds only a pointer to it', {
    file,
  });
}
