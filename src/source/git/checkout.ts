/** Writes the files of a commit into a folder, and leaves the repository as it is. */
import { mkdirSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '../../base/errors.js';
import { GIT_FOLDER } from '../disk/files.js';
import { Repository } from './repository.js';
import type { Tree } from './tree.js';

/** Bounds the memory that a large repository takes. */
const FILES_AT_ONCE = 500;

/** Submodules come from the working tree at `clone`. One that is not checked out there stays empty. */
export async function checkOut(
  tree: Tree,
  folder: string,
  clone: string,
  trustedRoot?: string,
): Promise<void> {
  // One time for all, so that no file seems to be made from another. No cache is as new as that.
  const now = new Date();
  // Links are made last, so that nothing is written through one.
  const entries = [...tree.files].sort(
    ([, a], [, b]) => Number(a.kind === 'symlink') - Number(b.kind === 'symlink'),
  );
  for (const [path] of entries) {
    if (GIT_FOLDER.test(path) || path.split(/[\\/]/).includes('..')) {
      throw new InputError('git would not check out a file of this name', { file: path });
    }
    mkdirSync(dirname(join(folder, path)), { recursive: true });
  }
  for (let start = 0; start < entries.length; start += FILES_AT_ONCE) {
    const batch = entries.slice(start, start + FILES_AT_ONCE);
    const contents = await Promise.all(
      batch.map(([path, { id, kind }]) => (kind === 'submodule' ? undefined : tree.blob(id, path))),
    );
    for (const [index, [path, { id, kind, isExecutable }]] of batch.entries()) {
      const [bytes, target] = [contents[index], join(folder, path)];
      if (!bytes) await checkOutSubmodule(id, target, join(clone, path), trustedRoot);
      else if (kind === 'symlink') symlinkSync(new TextDecoder().decode(bytes), target);
      else {
        writeFileSync(target, bytes, { mode: isExecutable ? 0o755 : 0o644, flag: 'wx' });
        utimesSync(target, now, now);
      }
    }
  }
}

async function checkOutSubmodule(
  commit: string,
  folder: string,
  clone: string,
  trustedRoot?: string,
): Promise<void> {
  mkdirSync(folder, { recursive: true });
  const repository = await Repository.at(clone, { offline: true, trustedRoot });
  if (!repository) return;
  try {
    const tree = await repository.tree(commit);
    if (!tree) {
      const reason = `the submodule lacks commit ${commit.slice(0, 7)}; clone it with its history`;
      throw new InputError(reason, { file: clone });
    }
    await checkOut(tree, folder, clone, trustedRoot);
  } finally {
    await repository.close();
  }
}
