/** The files that a checkout shows: also those behind symbolic links and in submodules. */
import { InputError, UnavailableError } from '../../base/errors.js';
import { oncePer } from '../../base/once.js';
import { filterAsync } from '../../base/tasks.js';
import type { Tree } from '../git/tree.js';
import { SDL_FILE } from '../sdl-names.js';
import { type Sniffed, sniff } from '../sniff.js';
import { isInstalled, SPEC_EXTENSION } from './layout.js';
import { hasDefinitions, scanSdl } from './sdl-file.js';

interface ReachableFile {
  readonly id: string;
  /** Differs from the file's own path if that leads through a link. */
  readonly realPath: string;
}

type ReachableFiles = ReadonlyMap<string, ReachableFile>;

/** `unavailable`: the content is in Git LFS or in a submodule, and the clone lacks it. */
export type FileContent = Sniffed | 'unavailable';

/** Bounds the memory that looking through a large repository takes. */
const FILES_AT_ONCE = 500;

/** Keyed by blob id, so a file that two revisions share is read once. */
const contentByBlob = new Map<string, FileContent>();

function hasSpecExtension(path: string): boolean {
  return SPEC_EXTENSION.test(path) || SDL_FILE.test(path);
}

export const reachableFiles = oncePer(async (tree: Tree): Promise<ReachableFiles> => {
  const files = new Map<string, ReachableFile>();
  const links: string[] = [];
  for (const [path, { id, kind }] of tree.files) {
    if (kind === 'file') files.set(path, { id, realPath: path });
    else if (isInstalled(path)) continue;
    else if (kind === 'submodule') await addSubmodule(files, tree, path);
    // Reading a link may cost a request, so links such as `logo.png` are left alone.
    else if (hasSpecExtension(path) || !/\.[a-z]+$/i.test(path)) links.push(path);
  }
  const targets = await Promise.all(links.map((link) => targetOf(tree, link)));
  const folderLinks = new Map<string, string>();
  for (const [index, link] of links.entries()) {
    const target = targets[index] ?? link;
    const file = files.get(target);
    if (file) files.set(link, file);
    else if (target !== link) folderLinks.set(link, target);
  }
  const candidates = [...files].filter(([path]) => folderLinks.size > 0 && hasSpecExtension(path));
  for (const [link, folder] of folderLinks) {
    for (const [path, file] of candidates) {
      if (path.startsWith(`${folder}/`)) files.set(link + path.slice(folder.length), file);
    }
  }
  return files;
});

async function addSubmodule(
  files: Map<string, ReachableFile>,
  tree: Tree,
  folder: string,
): Promise<void> {
  const submodule = await tree.submodule?.(folder);
  for (const [path, { id, realPath }] of submodule ? await reachableFiles(submodule) : []) {
    files.set(`${folder}/${path}`, { id, realPath: `${folder}/${realPath}` });
  }
}

/** A circle of links leads to no file. */
async function targetOf(tree: Tree, link: string): Promise<string | undefined> {
  return tree.realPath?.(link).catch((error: unknown) => {
    if (error instanceof InputError && error.place?.file === link) return undefined;
    throw error;
  });
}

/** `other` also for a file that the tree lacks. An SDL file that defines anything is a `spec`. */
export async function contentOf(
  tree: Tree,
  path: string,
  wantsSchemas = false,
): Promise<FileContent> {
  const id = (await reachableFiles(tree)).get(path)?.id;
  if (id === undefined) return 'other';
  const isSdl = SDL_FILE.test(path);
  const key = `${id} ${isSdl} ${wantsSchemas}`;
  const known = contentByBlob.get(key);
  if (known) return known;
  try {
    const bytes = (await tree.read(path)) ?? new Uint8Array();
    const content =
      isSdl && hasDefinitions(scanSdl(path, bytes)) ? 'spec' : sniff(bytes, wantsSchemas);
    contentByBlob.set(key, content);
    return content;
  } catch (error) {
    if (error instanceof UnavailableError) return 'unavailable';
    throw error;
  }
}

export async function filesHolding(
  wanted: readonly FileContent[],
  tree: Tree,
  paths: readonly string[],
): Promise<string[]> {
  const found: string[] = [];
  const wantsSchemas = wanted.includes('schema');
  for (let start = 0; start < paths.length; start += FILES_AT_ONCE) {
    const batch = paths.slice(start, start + FILES_AT_ONCE);
    const holds = async (path: string) =>
      wanted.includes(await contentOf(tree, path, wantsSchemas));
    found.push(...(await filterAsync(batch, holds)));
  }
  return found;
}

/** The paths in any of the trees, in order. */
export async function pathsIn(trees: readonly Tree[]): Promise<string[]> {
  const listings = await Promise.all(trees.map(reachableFiles));
  return [...new Set(listings.flatMap((files) => [...files.keys()]))].sort();
}

/**
 * Drops each path that is, in every tree, only a link to another of `paths`. A link that was pointed
 * at another file stays, because its readers get a different spec.
 */
export async function withoutAliases(
  trees: readonly Tree[],
  paths: readonly string[],
  named: readonly string[] = [],
): Promise<string[]> {
  const listings = await Promise.all(trees.map(reachableFiles));
  const taken = new Set(paths);
  return paths.filter((path) => {
    const [target = path, ...others] = listings.flatMap((files) => files.get(path)?.realPath ?? []);
    if (target === path || others.some((other) => other !== target)) return true;
    const isAlias = taken.has(target) && !named.includes(path);
    taken.add(target);
    return !isAlias;
  });
}

export interface ChangedFile {
  readonly path: string;
  /** Git's hashes. One is absent where the file is added or deleted. */
  readonly before?: string | undefined;
  readonly after?: string | undefined;
  /** A submodule that cannot be read at both of its commits stands for all its files. */
  readonly isSubmodule?: boolean;
}

export async function changedFiles(oldTree: Tree, newTree: Tree): Promise<ChangedFile[]> {
  const submodules = new Map<string, ChangedFile>();
  for (const tree of [oldTree, newTree]) {
    for (const [path, { kind }] of tree.files) {
      if (kind !== 'submodule') continue;
      const [before, after] = [oldTree.files.get(path)?.id, newTree.files.get(path)?.id];
      if (before === after || (await tree.submodule?.(path))) continue;
      submodules.set(path, { path, before, after, isSubmodule: true });
    }
  }
  const [oldFiles, newFiles] = [await reachableFiles(oldTree), await reachableFiles(newTree)];
  const folders = [...submodules.keys()].map((path) => `${path}/`);
  const files = (await pathsIn([oldTree, newTree]))
    .map((path) => ({ path, before: oldFiles.get(path)?.id, after: newFiles.get(path)?.id }))
    .filter(
      ({ path, before, after }) => before !== after && !folders.some((one) => path.startsWith(one)),
    );
  return [...files, ...submodules.values()];
}
