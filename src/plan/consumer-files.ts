/** Consumers' files in a repository: tracked now, tracked in the base revision, or downloaded. */

import { ignoreInputError } from '../base/errors.js';
import { findOnDisk, foundIn, leadsOutside, namesMatching } from '../source/disk/find-files.js';
import type { Tree } from '../source/git/tree.js';
import type { FindFiles, FoundFile } from '../source/source.js';
import type { Project } from './project.js';

/** `root` is that of the working tree. */
export function filesOfRepository({ newTree, commits }: Project, root: string): FindFiles {
  return async (pattern) => {
    const onDisk = await findOnDisk(root, pattern);
    if (leadsOutside(pattern)) return { current: onDisk, base: [] };
    const trackedIn = async (tree: Tree | undefined): Promise<FoundFile[]> => {
      if (!tree) return [];
      const names = await namesMatching(pattern, (await tree.list?.('.')) ?? []);
      return names.map((name) => {
        const entry = tree.files.get(name);
        return foundIn(tree, name, entry?.kind === 'file' ? entry.id : `link ${tree === newTree}`);
      });
    };
    const tracked = await trackedIn(newTree);
    const names = new Set(tracked.map(({ name }) => name));
    const untracked = onDisk.filter(({ name }) => !names.has(name));
    // A repository may have no branch to compare with, when the baseline is a file or a URL.
    const base = await commits.mergeBase().then((commit) => commits.tree(commit), ignoreInputError);
    const isBaseUnknown = !base && tracked.length > 0;
    return { current: [...tracked, ...untracked], base: await trackedIn(base), isBaseUnknown };
  };
}
