/** The working tree's files, for a build that must not touch the user's own. */
import { constants, cpSync, lstatSync, mkdirSync, readdirSync, rmSync, unlinkSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, posix } from 'node:path';
import { ignoreInputError } from '../../base/errors.js';
import { once } from '../../base/once.js';
import { pathWithin, realPathIn } from '../disk/files.js';
import { Repository } from '../git/repository.js';

const HIDDEN = /(?:^|\/)\./;

export class WorkingCopy {
  constructor(
    readonly root: string,
    readonly trustedRoot?: string,
  ) {}

  /** Whether git tracks a file, or one in a folder. Without a clone, whether it is not hidden. */
  readonly trackedTest = once(async () => {
    const files = await this.listed('--recurse-submodules');
    if (!files) return (name: string) => !HIDDEN.test(name);
    const names = new Set(files);
    // Folders are added while the set is walked, and so get their turn.
    for (const name of names) names.add(posix.dirname(name));
    return (name: string) => names.has(name || '.');
  });

  /** Leaves out `.git` and what git ignores, and so the caches of earlier builds. */
  async copySources(folder: string): Promise<void> {
    copyFiles(this.root, folder, await this.listed('--others', '--exclude-standard'));
  }

  async copyAll(folder: string): Promise<void> {
    copyFiles(this.root, folder);
  }

  private async listed(...flags: string[]): Promise<string[] | undefined> {
    const options = { offline: true, trustedRoot: this.trustedRoot };
    const repository = await Repository.at(this.root, options).catch(ignoreInputError);
    return repository?.listed(...flags);
  }
}

function copyFiles(root: string, folder: string, names?: readonly string[]): void {
  const filter = (path: string): boolean => {
    const stats = lstatSync(path, { throwIfNoEntry: false });
    if (names && basename(path) === '.git') return false;
    return !!stats && (stats.isFile() || stats.isDirectory() || stats.isSymbolicLink());
  };
  for (const name of names ?? readdirSync(root)) {
    const path = join(root, name);
    // The folder for temporary files may lie in the working tree.
    if (!filter(path) || pathWithin(path, folder) !== undefined) continue;
    cpSync(path, join(folder, name), {
      recursive: true,
      verbatimSymlinks: true,
      preserveTimestamps: true,
      mode: constants.COPYFILE_FICLONE,
      filter,
    });
  }
}

/** Removes a file from a copy, and provides its folder. Nothing outside the copy is touched. */
export function emptyPlaceOf(name: string, copy: string): void {
  const isOutside = (path: string): boolean => isAbsolute(path) || path.split('/')[0] === '..';
  const steps = name.split('/');
  for (let length = 1; length <= steps.length; length++) {
    const path = steps.slice(0, length).join('/');
    if (isOutside(path)) return;
    // A link that leads out of the copy goes, in place of what it leads to.
    if (isOutside(realPathIn(copy, path))) unlinkSync(join(copy, path));
  }
  const path = join(copy, realPathIn(copy, name));
  rmSync(path, { recursive: true, force: true });
  mkdirSync(dirname(path), { recursive: true });
}
