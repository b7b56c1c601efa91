/** How a GraphQL schema in several files is named: by their folder, or by a glob. */
import { isUrl } from '../base/paths.js';
import type { Source } from './source.js';

export const SDL_FILE = /\.(?:graphqls?|gql)$/i;

/** The SDL files that `entry` stands for, in a fixed order. None when it names a single file. */
export async function sdlFilesNamed(source: Source, entry: string): Promise<string[]> {
  if (!source.list || isUrl(entry)) return [];
  const segments = entry.replace(/\/$/, '').split('/');
  const firstGlob = segments.findIndex((segment) => /[*{]/.test(segment));
  const folder = (firstGlob === -1 ? segments : segments.slice(0, firstGlob)).join('/') || '.';
  const names = (await source.list(folder)).filter((name) => SDL_FILE.test(name)).sort();
  if (firstGlob === -1 || names.length === 0) return names;
  const { default: picomatch } = await import('picomatch');
  const glob = segments.slice(firstGlob).join('/');
  const isMatch = picomatch([glob, `${glob}/**`], { dot: true });
  return names.filter((name) => isMatch(folder === '.' ? name : name.slice(folder.length + 1)));
}

/** `Source.list` for a source that knows all its names. */
export function namesUnder(names: Iterable<string>, folder: string): string[] {
  const prefix = folder === '.' ? '' : `${folder}/`;
  return [...names].filter(
    (name) =>
      name.startsWith(prefix) && !`/${name.slice(prefix.length)}`.includes('/node_modules/'),
  );
}

/** Every folder for which `namesUnder` can find something. */
export function foldersOf(names: Iterable<string>): Set<string> {
  const folders = new Set(['.']);
  for (const name of names) {
    let end = name.lastIndexOf('/');
    while (end > 0 && folders.size < folders.add(name.slice(0, end)).size)
      end = name.lastIndexOf('/', end - 1);
  }
  return folders;
}
