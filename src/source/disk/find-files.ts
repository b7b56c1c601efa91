/** Finds files by a pattern, on disk or in a revision. */

import { existsSync, statSync } from 'node:fs';
import { dirname, isAbsolute, resolve, sep } from 'node:path';
import { InputError } from '../../base/errors.js';
import { normalisePath } from '../../base/paths.js';
import { noteInput } from '../inputs.js';
import { baseFolderOf, pathMatcher } from '../path-pattern.js';
import type { FoundFile, Source } from '../source.js';
import { directorySource } from './files.js';

/** A folder also holds READMEs and the like, so only these count in one. */
const DATA_FILE = /\.(?:json|har|graphqls?|gql)$/i;

/** Those of `names` that the pattern matches, in a fixed order. */
export async function namesMatching(pattern: string, names: readonly string[]): Promise<string[]> {
  const { default: picomatch } = await import('picomatch');
  const [isNamed, isInside] = [picomatch(pattern, { dot: true }), await pathMatcher(pattern)];
  const isWanted = (name: string): boolean =>
    name === pattern ||
    (isNamed(name) && !pattern.endsWith('**')) ||
    (isInside(name) && DATA_FILE.test(name));
  return names.filter(isWanted).sort();
}

export function foundIn(source: Source, name: string, id?: string): FoundFile {
  const read = async (): Promise<Uint8Array> => {
    const bytes = await source.read(name);
    if (!bytes) throw new InputError('the file does not exist', { file: name });
    return bytes;
  };
  return { name, id, read };
}

export function leadsOutside(pattern: string): boolean {
  return isAbsolute(pattern) || pattern.startsWith('../');
}

/** Files are named as the pattern names them. Reads stay inside `root`, unless the pattern itself leaves it. */
export async function findOnDisk(root: string, written: string): Promise<FoundFile[]> {
  const pattern = normalisePath(written.replaceAll(sep, '/')).replace(/(?<=.)\/$/, '') || '.';
  const start = existsSync(resolve(root, pattern)) ? pattern : baseFolderOf(pattern);
  const isFile = statSync(resolve(root, start), { throwIfNoEntry: false })?.isFile();
  const home = resolve(root, isFile ? dirname(start) : start);
  const confined = directorySource(leadsOutside(pattern) ? home : root);
  const source = leadsOutside(pattern)
    ? { read: (name: string) => confined.read(resolve(root, name)) }
    : confined;
  const found = (name: string): FoundFile => {
    noteInput(name, resolve(root));
    return foundIn(source, name);
  };
  if (isFile) return [found(start)];
  // Matched below the base folder, since a glob does not match through `..`.
  const prefix = start === '.' ? '' : `${start.replace(/\/$/, '')}/`;
  const inside = await namesMatching(
    pattern.slice(prefix.length) || '.',
    (await directorySource(home).list?.('.')) ?? [],
  );
  return inside.map((name) => found(prefix + name));
}
