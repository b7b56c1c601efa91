import { pathsIn, reachableFiles } from '../source/discovery/reachable-files.js';
import type { Tree } from '../source/git/tree.js';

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
