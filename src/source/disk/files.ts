/** The working tree. A spec is untrusted, so each read is confined, after symlinks, to given roots. */

import { existsSync, lstatSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { ForbiddenError, InputError } from '../../base/errors.js';
import { fileTooLarge, LIMITS } from '../../base/limits.js';
import { once } from '../../base/once.js';
import { normalisePath } from '../../base/paths.js';
import { noteRead } from '../inputs.js';
import type { Source, Spec } from '../source.js';

/** Windows ignores trailing dots and spaces, and knows the folder by a short name too. */
export const GIT_FOLDER = /(?:^|[\\/])(?:\.git[. ]*|git~1)(?:[\\/]|$)/i;
const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE']);
const CAUSES: Readonly<Record<string, string>> = {
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  ELOOP: 'its symbolic links form a loop',
};

interface Confinement {
  readonly roots: readonly string[];
  /** Describes the roots in an error message. */
  readonly description: string;
}

/** The spec at a path as the user wrote it. Its files are named from the working directory. */
export function fileSpec(path: string): Spec {
  const entry = normalisePath(path.replaceAll(sep, '/')) || '.';
  // A GraphQL schema may be named by a glob, or by a folder that is a repository of its own.
  const named = resolve(existsSync(path) ? path : path.replace(/[^/\\]*[*{].*$/s, '*'));
  const folder = existsSync(join(named, '.git')) ? named : dirname(named);
  return { source: confinedSource(process.cwd(), confinementOf(folder)), entry };
}

/** The files under `root`, named from there. */
export function directorySource(root: string): Source {
  return confinedSource(resolve(root), { roots: [resolve(root)], description: 'the repository' });
}

function confinementOf(folder: string): Confinement {
  const repository = repositoryOf(folder);
  if (!repository) {
    const description = "the working directory and the spec's own folder";
    return { roots: [process.cwd(), folder], description };
  }
  // A spec in a submodule may refer to the repository around it, when that is where we run.
  const outer = repositoryOf(process.cwd());
  const root = outer && pathWithin(outer, repository) !== undefined ? outer : repository;
  return { roots: [root], description: 'the repository' };
}

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function repositoryOf(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? undefined : repositoryOf(dirname(folder));
}

/** A file's name after links are followed, from `base` like the name itself. Unchanged if it is missing. */
export function realPathIn(base: string, name: string): string {
  try {
    const real = realpathSync.native(resolve(base, name));
    const path = isAbsolute(name) ? real : relative(realpathSync.native(base), real);
    return path.replaceAll(sep, '/');
  } catch {
    return name;
  }
}

export function pathWithin(root: string, path: string): string | undefined {
  const prefix = root.endsWith(sep) ? root : root + sep;
  return (path + sep).startsWith(prefix) ? path.slice(prefix.length) : undefined;
}

function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? String(error);
}

function confinedSource(base: string, { roots, description }: Confinement): Source {
  const realFolders = new Map<string, string>();

  /**
   * Resolves symlinks. A missing folder keeps its name, so errors do not reveal what exists outside
   * the roots.
   */
  function realFolder(folder: string): string {
    let real = realFolders.get(folder);
    if (real !== undefined) return real;
    try {
      real = realpathSync.native(folder);
    } catch (error) {
      if (!ABSENT.has(codeOf(error)) || dirname(folder) === folder) throw error;
      real = join(realFolder(dirname(folder)), basename(folder));
    }
    realFolders.set(folder, real);
    return real;
  }

  const realRoots = once(() => roots.map(realFolder));

  function confine(real: string, file: string): void {
    const inside = realRoots().flatMap((root) => pathWithin(root, real) ?? []);
    if (inside.length === 0) {
      throw new ForbiddenError(`the file lies outside ${description}, so it is not read`, { file });
    }
    if (inside.some((path) => GIT_FOLDER.test(path))) {
      throw new ForbiddenError('the file lies inside .git, so it is not read', { file });
    }
  }

  function readablePath(file: string): string {
    const path = resolve(base, file);
    const folder = dirname(path);
    let real = realFolder(folder) === folder ? path : join(realFolder(folder), basename(path));
    confine(real, file);
    let stats = lstatSync(real);
    if (stats.isSymbolicLink()) {
      real = realpathSync.native(real);
      confine(real, file);
      stats = statSync(real);
    }
    if (!stats.isFile()) {
      const found = stats.isDirectory() ? 'a folder' : 'a device or a pipe';
      throw new ForbiddenError(`this is ${found}, not a file`, { file });
    }
    if (stats.size > LIMITS.fileBytes) throw fileTooLarge(file);
    return real;
  }

  /** Links to folders are not followed. Each file is confined when it is read. */
  function filesIn(folder: string): string[] {
    return readdirSync(resolve(base, folder), { withFileTypes: true }).flatMap((entry) => {
      const name = normalisePath(`${folder}/${entry.name}`);
      if (!entry.isDirectory()) return [name];
      return entry.name === 'node_modules' || entry.name === '.git' ? [] : filesIn(name);
    });
  }

  return {
    realPath: async (name) => realPathIn(base, name),
    async list(folder) {
      try {
        return filesIn(folder);
      } catch (error) {
        const code = codeOf(error);
        if (ABSENT.has(code) || code === 'ELOOP') return [];
        throw new InputError(`the folder cannot be read: ${CAUSES[code] ?? code}`, {
          file: folder,
        });
      }
    },
    // Thousands of small files are read several times faster without the thread pool.
    async read(file) {
      noteRead(file, base);
      try {
        return readFileSync(readablePath(file));
      } catch (error) {
        if (error instanceof InputError) throw error;
        const code = codeOf(error);
        if (ABSENT.has(code)) return undefined;
        throw new InputError(`the file cannot be read: ${CAUSES[code] ?? code}`, { file });
      }
    },
  };
}
