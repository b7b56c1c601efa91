/**
 * Finds the programs that we start. Given a bare name, Windows looks in the working directory
 * first, and so does any system through a relative entry of PATH. The repository could supply one.
 */
import { accessSync, constants, realpathSync } from 'node:fs';
import { delimiter, isAbsolute, join, resolve } from 'node:path';
import { isFile, pathWithin, repositoryOf } from './files.js';

/** The entries of PATH that do not depend on the working directory. */
export function absoluteSearchPath(): string[] {
  const entries = (process.env.PATH ?? '/usr/bin:/bin').split(delimiter);
  return entries.map((entry) => entry.replace(/^"(.*)"$/, '$1')).filter(isAbsolute);
}

/** The program's full path, outside the repositories of `directory` and of this process. */
export function findProgram(name: string, directory: string): string | undefined {
  const roots = [resolve(directory), process.cwd()]
    .flatMap((folder) => repositoryOf(folder) ?? [])
    .map((root) => realpathSync.native(root))
    // A repository that holds Node too, such as a container's `/`, holds the system's programs.
    .filter((root) => pathWithin(root, process.execPath) === undefined);
  const file = process.platform === 'win32' ? `${name}.exe` : name;
  const isOutside = (folder: string): boolean =>
    roots.every((root) => pathWithin(root, realpathSync.native(folder)) === undefined);
  const home = absoluteSearchPath().find(
    (folder) => isProgram(join(folder, file)) && isOutside(folder),
  );
  return home && join(home, file);
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return isFile(path);
  } catch {
    return false;
  }
}
