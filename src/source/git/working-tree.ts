import { lstat, readFile, readlink, realpath } from 'node:fs/promises';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { ForbiddenError, InputError } from '../../base/errors.js';
import { realPathIn } from '../disk/files.js';
import { blobId } from './objects.js';
import type { Repository } from './repository.js';
import {
  type Contents,
  type Listing,
  longestEntry,
  type Tree,
  type TreeEntry,
  treeOf,
} from './tree.js';

/**
 * The working tree: the commit that is checked out, with the edits made since. An unedited file is
 * read from git, so that neither converted line endings nor a sparse checkout look like a change.
 * An untracked file can be read, but is not listed.
 */
export async function workingTree(
  repository: Repository,
  committed: Listing,
  contents: Contents = repository,
): Promise<Tree> {
  const pins = await stagedSubmodules(repository, committed);
  const files = new Map([...committed, ...pins]);
  const edited = (await editedPaths(repository)).filter((path) => !pins.has(path));
  return {
    ...(await withEdits(repository.root, edited, files, contents)),
    isIgnored: async (name) => !!(await repository.output('check-ignore', '--', `./${name}`)),
  };
}

/** Only staged pins count: a submodule that is merely out of date after a pull is no edit. */
async function stagedSubmodules(repository: Repository, committed: Listing): Promise<Listing> {
  if (![...committed.values()].some(({ kind }) => kind === 'submodule')) return new Map();
  const flags = ['--cached', '--raw', '-z', '--no-abbrev', '--ignore-submodules=none'];
  const rows = (await repository.run('diff-index', ...flags, 'HEAD')).matchAll(
    /:160000 160000 \w+ (\w+) M\0([^\0]+)\0/g,
  );
  return new Map([...rows].map(([, id = '', path = '']) => [path, { id, kind: 'submodule' }]));
}

/** The committed files, with those of `paths` as they are under `root`. */
export async function withEdits(
  root: string,
  paths: readonly string[],
  committed: Listing,
  contents: Contents,
): Promise<Tree> {
  const files = new Map(committed);
  const edited = new Map<string, Uint8Array>();
  const [someEntry] = committed.values();
  for (const path of paths) {
    files.delete(path);
    // As for git, a file counts as deleted when a link has taken the place of its folder.
    if (await isBehindLink(root, path)) continue;
    const onDisk = await entryOnDisk(join(root, path));
    if (!onDisk) continue;
    const id = blobId(onDisk.bytes, someEntry?.id ?? '');
    files.set(path, { id, kind: onDisk.kind });
    edited.set(id, onDisk.bytes);
  }
  const tracked = treeOf(files, {
    root,
    blob: async (id, path) => edited.get(id) ?? contents.blob(id, path),

    submodule: async (folder, commit) => contents.submodule?.(folder, commit),
    lfsObject: async (hash) => contents.lfsObject?.(hash),
  });
  return {
    ...tracked,
    async realPath(name) {
      const path = (await tracked.realPath?.(name)) ?? name;
      return longestEntry(files, path) ? path : realPathIn(root, path);
    },
    read: async (name) => (await tracked.read(name)) ?? readUntracked(root, name),
  };
}

export async function editedPaths(repository: Repository): Promise<string[]> {
  const flags = ['-z', '--no-renames', '--untracked-files=no', '--ignore-submodules'];
  const status = await repository.run('status', '--porcelain', ...flags);
  return status.split('\0').flatMap((row) => (row ? [row.slice('XY '.length)] : []));
}

async function isBehindLink(root: string, path: string): Promise<boolean> {
  const folder = dirname(path);
  if (folder === '.') return false;
  const stats = await lstat(join(root, folder)).catch(unlessAbsent);
  return stats?.isSymbolicLink() || isBehindLink(root, folder);
}

async function entryOnDisk(
  path: string,
): Promise<{ kind: TreeEntry['kind']; bytes: Uint8Array } | undefined> {
  const stats = await lstat(path).catch(unlessAbsent);
  if (stats?.isSymbolicLink()) return { kind: 'symlink', bytes: await readlink(path, 'buffer') };
  return stats?.isFile() ? { kind: 'file', bytes: await readFile(path) } : undefined;
}

/** A spec is untrusted, so it may read neither outside the working tree nor inside `.git`. */
async function readUntracked(root: string, name: string): Promise<Uint8Array | undefined> {
  const path = await realpath(join(root, name)).catch(unlessAbsent);
  if (path === undefined) return undefined;
  const inside = relative(await realpath(root), path);
  const steps = inside.toLowerCase().split(sep);
  if (isAbsolute(inside) || steps.includes('..') || steps.includes('.git')) {
    throw new ForbiddenError('the file lies outside the working tree', { file: name });
  }
  return (await entryOnDisk(path))?.bytes;
}

function unlessAbsent(error: NodeJS.ErrnoException): undefined {
  if (error.code === 'ENOENT' || error.code === 'ENOTDIR') return undefined;
  throw new InputError(error.message);
}
