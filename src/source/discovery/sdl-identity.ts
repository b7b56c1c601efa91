/** A GraphQL schema in several files has no root file, so many folders and globs can stand for it. */
import { keptIn, oncePer } from '../../base/once.js';
import { isInTree, type TrackedSpec, type Tree } from '../git/tree.js';
import { anyPathMatcher } from '../path-pattern.js';
import { SDL_FILE, sdlFilesNamed } from '../sdl-names.js';
import type { Spec } from '../source.js';
import { withoutAliases } from './reachable-files.js';
import { ROOTS } from './sdl-file.js';
import { scanned, sdlPairs } from './sdl-schemas.js';

/** Makes a test of whether a path or glob stands for a spec's schema, in that spec's revision. */
export function schemaNameTest(
  exclude: readonly string[],
): (spec: Spec, pattern: string) => Promise<boolean> {
  const knownIn = oncePer((_: Tree) => new Map<string, Promise<readonly string[]>>());
  const filesOf = oncePer(
    async ({ source, entry, companions }: TrackedSpec) => companions ?? sdlFilesAt(source, entry),
  );
  return async (spec, pattern) => {
    if (!isInTree(spec)) return false;
    const { source } = spec;
    const own = new Set(await filesOf(spec));
    if (own.size === 0) return false;
    const find = (): Promise<readonly string[]> => schemaAt(source, pattern, exclude);
    const named = new Set(await keptIn(knownIn(source), pattern, find));
    if (![...named].some((path) => own.has(path))) return false;
    // Two APIs may share most of their files. Only types that nothing leads to make no difference.
    const differing = [...own, ...named].filter((path) => own.has(path) !== named.has(path));
    const { files, unread } = await scanned(source, differing);
    const addsFields = files.some(
      (file) => file.extends.length > 0 || file.defines.some((name) => ROOTS.has(name)),
    );
    return unread.length === 0 && !addsFields;
  };
}

async function sdlFilesAt(tree: Tree, pattern: string): Promise<string[]> {
  return SDL_FILE.test(pattern) && tree.files.has(pattern)
    ? [pattern]
    : sdlFilesNamed(tree, pattern);
}

/** The files of the only schema that a pattern matches, or of the one that is called by it. */
async function schemaAt(
  tree: Tree,
  pattern: string,
  exclude: readonly string[],
): Promise<readonly string[]> {
  const isExcluded = await anyPathMatcher(exclude);
  const paths = (await sdlFilesAt(tree, pattern)).filter((path) => !isExcluded(path));
  const pairs = await sdlPairs(tree, tree, await withoutAliases([tree], paths), pattern);
  const meant = pairs.length === 1 ? pairs[0] : pairs.find(({ old }) => old?.entry === pattern);
  return meant?.old?.companions ?? [];
}
