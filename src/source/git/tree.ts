import { posix } from 'node:path';
import { InputError, UnavailableError } from '../../base/errors.js';
import { once } from '../../base/once.js';
import { noteRead } from '../inputs.js';
import { foldersOf, namesUnder, sdlFilesNamed } from '../sdl-names.js';
import type { Source, Spec } from '../source.js';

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
  /** For a working tree: whether `.gitignore` covers the name, which need not exist. */
  isIgnored?(name: string): Promise<boolean>;
  /** A listed file's bytes as git stores them, even if they only point into Git LFS. */
  blob(id: string, path: string): Promise<Uint8Array>;
  /** The pinned commit of a listed submodule. Undefined when the clone lacks it. */
  submodule?(folder: string): Promise<Tree | undefined>;
}

export interface TrackedSpec extends Spec {
  readonly source: Tree;
}

/** No `old`: the API is new. No `new`: it was deleted. */
export interface SpecPair {
  readonly old?: TrackedSpec;
  readonly new?: TrackedSpec;
  /**
   * It may be only a part or the source of another spec: a document without operations, a JSON
   * Schema, a template, or GraphQL types without a root.
   */
  readonly isMinor?: boolean;
}

export function isInTree(spec: Spec | undefined): spec is TrackedSpec {
  return spec !== undefined && isTree(spec.source);
}

export function isTree(source: Source): source is Tree {
  return 'files' in source;
}

/** Where a tree's bytes come from. The optional methods return undefined for what is unavailable; the others throw. */
export interface Contents {
  /** The working tree's folder, if there is one. */
  readonly root?: string;
  blob(id: string, path: string): Promise<Uint8Array>;

  submodule?(folder: string, commit: string): Promise<Tree | undefined>;
  /** A file in Git LFS, by its SHA-256. */
  lfsObject?(hash: string): Promise<Uint8Array | undefined>;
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
  async function realPath(name: string): Promise<string> {
    let path = name;
    for (let links = 0; links < MOST_LINKS; links++) {
      const [prefix, entry] = longestEntry(files, path) ?? [];
      if (prefix === undefined || entry?.kind !== 'symlink') return path;
      const target = new TextDecoder().decode(await contents.blob(entry.id, prefix));
      const folder = posix.isAbsolute(target) ? '/' : posix.dirname(prefix);
      path = posix.join(folder, target, path.slice(prefix.length + 1)).replace(/(?<=.)\/$/, '');
    }
    throw new InputError('symbolic links lead in a circle', { file: name });
  }
  async function read(name: string): Promise<Uint8Array | undefined> {
    noteRead(name, contents.root);
    const path = await realPath(name);
    const [prefix, entry] = longestEntry(files, path) ?? [];
    if (prefix === undefined || !entry) return undefined;
    const rest = path.slice(prefix.length + 1);
    if (entry.kind === 'submodule') {
      const tree = await submodule(prefix);
      if (tree) return tree.read(rest);
      throw new UnavailableError(
        `the file lies in a submodule whose commit ${entry.id.slice(0, 7)} is not checked out; clone the submodule with its history`,
        { file: `${prefix}/${rest}` },
      );
    }
    return rest ? undefined : fromLfs(await contents.blob(entry.id, prefix), name, contents);
  }
  const submodule = async (folder: string): Promise<Tree | undefined> =>
    contents.submodule?.(folder, files.get(folder)?.id ?? '');
  // Every spec's name is tried as a folder, and few are one.
  const folders = once(() => foldersOf(files.keys()));
  const list = async (folder: string): Promise<string[]> =>
    folders().has(folder) ? namesUnder(files.keys(), folder) : [];
  async function isTracked(name: string): Promise<boolean> {
    try {
      return !!(await read(name)) || (await sdlFilesNamed({ read, list }, name)).length > 0;
    } catch (error) {
      if (error instanceof UnavailableError) return true;
      throw error;
    }
  }
  const blob: Tree['blob'] = (id, path) => contents.blob(id, path);
  return { files, read, realPath, list, isTracked, blob, submodule };
}

/** The entry of a file, or of the link or submodule that its path leads through. */
export function longestEntry(files: Listing, path: string): [string, TreeEntry] | undefined {
  for (let end = path.length; end > 0; end = path.lastIndexOf('/', end - 1)) {
    const prefix = path.slice(0, end);
    const entry = files.get(prefix);
    if (entry) return [prefix, entry];
  }
  return undefined;
}

function isLfsPointer(bytes: Uint8Array): boolean {
  return new TextDecoder().decode(bytes.subarray(0, LFS_POINTER.length)) === LFS_POINTER;
}

async function fromLfs(bytes: Uint8Array, file: string, contents: Contents): Promise<Uint8Array> {
  if (!isLfsPointer(bytes)) return bytes;
  const hash = /^oid sha256:([0-9a-f]{64})$/m.exec(new TextDecoder().decode(bytes))?.[1];
  const content = hash === undefined ? undefined : await contents.lfsObject?.(hash);
  if (content) return content;
  throw new UnavailableError(
    'the file is stored in Git LFS, and the clone holds only a pointer to this version; get it with "git lfs fetch"',
    { file },
  );
}
