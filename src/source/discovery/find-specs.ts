/** Finds a repository's specs by their content, and each one's version at another revision. */

import { InputError } from '../../base/errors.js';
import { isLfsPointer, type Tree } from '../git/tree.js';
import { pathMatcher } from '../path-pattern.js';
import { SDL_FILE, sdlFilesNamed } from '../sdl-names.js';
import type { Spec } from '../source.js';
import { isForeign, isTemplate, mayBeSpec, SPEC_EXTENSION } from './layout.js';
import { findMovedSpecs } from './moves.js';
import { contentOf, reachableFiles, specsAmong, withoutAliases } from './reachable-files.js';
import { groupSdl, outermost } from './sdl.js';

export interface TrackedSpec extends Spec {
  readonly source: Tree;
}

/** No `old`: the API is new. No `new`: it was deleted. */
export interface SpecPair {
  readonly old?: TrackedSpec;
  readonly new?: TrackedSpec;
}

export class NothingFoundError extends InputError {}

/** The tracked specs, without those of dependencies and tests, and without links to them. */
export async function discoverSpecs(tree: Tree): Promise<string[]> {
  return withoutAliases([tree], await discoverWithLinks(tree));
}

async function discoverWithLinks(tree: Tree): Promise<string[]> {
  const specs = await ownSpecsAmong(tree, [...(await reachableFiles(tree)).keys()]);
  const rendered = specs.filter((path) => !isTemplate(path));
  return [...(rendered.length > 0 ? rendered : specs), ...(await discoverSdl(tree))];
}

async function ownSpecsAmong(tree: Tree, paths: readonly string[]): Promise<string[]> {
  const candidates = paths.filter(mayBeSpec);
  const own = await specsAmong(
    tree,
    candidates.filter((path) => !isForeign(path)),
  );
  const services = candidates.filter((path) => isForeign(path) && !isForeign(path, own));
  return [...own, ...(await specsAmong(tree, services))];
}

async function discoverSdl(tree: Tree): Promise<string[]> {
  const isOwn = (path: string): boolean => SDL_FILE.test(path) && !isForeign(path);
  const { schemas } = await groupSdl(tree, [...tree.files.keys()].filter(isOwn));
  return [...schemas, ...(await specsAmong(tree, (await indirectSdlFiles(tree)).filter(isOwn)))];
}

/** Behind a link or in a submodule, only a file that is a whole schema is found. */
async function indirectSdlFiles(tree: Tree): Promise<string[]> {
  const paths = [...(await reachableFiles(tree)).keys()];
  return paths.filter((path) => SDL_FILE.test(path) && tree.files.get(path)?.kind !== 'file');
}

/**
 * The SDL files that a folder or glob matches count as one schema, unless they clearly form
 * several.
 */
async function sdlSchemasMatching(trees: readonly Tree[], pattern: string): Promise<string[]> {
  const groupings = await Promise.all(
    trees.map(async (tree) => groupSdl(tree, await sdlFilesNamed(tree, pattern))),
  );
  const schemas = outermost(groupings.flatMap((grouping) => grouping.schemas));
  const hasStrays = groupings.some(({ strays }) => strays.length > 0);
  const isOneFolder = schemas.length === 1 && !SDL_FILE.test(schemas[0] ?? '');
  return hasStrays || isOneFolder ? [pattern.replace(/\/$/, '')] : schemas;
}

/**
 * Pairs each spec that `patterns` match with its old version, following moves. With no patterns,
 * specs are discovered. Finding nothing is an error, because such a check would always pass.
 */
export async function findSpecPairs(
  oldTree: Tree,
  newTree: Tree,
  patterns: readonly string[] = [],
): Promise<SpecPair[]> {
  const paths = await findSpecs([newTree, oldTree], patterns);
  const inOld = await existing(oldTree, paths);
  const inNew = await existing(newTree, paths);
  const vanished = paths.filter((path) => !inNew.has(path));
  const appeared = paths.filter((path) => !inOld.has(path));
  // The other end of a move may lie outside the patterns.
  const origins = appeared.length > 0 ? await specsOnlyIn(oldTree, newTree) : [];
  const targets = vanished.length > 0 ? await specsOnlyIn(newTree, oldTree) : [];
  const moves = await findMovedSpecs(
    oldTree,
    union(vanished, origins),
    newTree,
    union(appeared, targets),
  );

  const oldPaths = new Map([...inNew].map((path) => [path, inOld.has(path) ? path : undefined]));
  for (const [to, from] of moves) if (inNew.has(to) || inOld.has(from)) oldPaths.set(to, from);
  const moved = new Set(moves.values());
  return [
    ...[...oldPaths].map(([entry, former]) => ({
      old: former === undefined ? undefined : { source: oldTree, entry: former },
      new: { source: newTree, entry },
    })),
    ...vanished
      .filter((entry) => !moved.has(entry))
      .map((entry) => ({ old: { source: oldTree, entry } })),
  ];
}

/** The paths that hold a spec in any of the trees. Each pattern must match in one of them. */
export async function findSpecs(
  trees: readonly Tree[],
  patterns: readonly string[],
): Promise<string[]> {
  const included = patterns.filter((pattern) => !pattern.startsWith('!'));
  const found = new Set<string>();
  for (const pattern of included.length > 0 ? included : [undefined]) {
    let matches: string[] = [];
    for (const tree of trees) {
      matches = matches.concat(
        await (pattern ? specsMatching(tree, pattern) : discoverWithLinks(tree)),
      );
    }
    // A schema that is one file in one tree may be the folder around that file in the other.
    if (pattern) matches.push(...(await sdlSchemasMatching(trees, pattern)));
    else matches = await withoutNestedSdl(trees, matches);
    if (!pattern || !matches.includes(pattern)) matches = await comparable(trees, matches);
    if (matches.length === 0) throw nothingFound(pattern);
    for (const path of matches) found.add(path);
  }
  let paths = [...found].sort();
  for (const pattern of patterns.filter((each) => each.startsWith('!'))) {
    const isExcluded = await pathMatcher(pattern.slice(1));
    paths = paths.filter((path) => !isExcluded(path));
    if (paths.length === 0)
      throw new InputError(`the pattern "${pattern}" leaves no spec to check`);
  }
  return withoutAliases(trees, paths, included);
}

/**
 * Leaves out a spec in Git LFS or in a submodule unless every tree has its content. One that is an
 * ordinary file in some tree stays, so that the check fails and is not silently lost.
 */
async function comparable(trees: readonly Tree[], paths: readonly string[]): Promise<string[]> {
  const isOrdinary = async (tree: Tree, path: string): Promise<boolean> => {
    const entry = tree.files.get(path);
    return entry?.kind === 'file' && !isLfsPointer(await tree.blob(entry.id, path));
  };
  const keeps = paths.map(async (path) => {
    const contents = await Promise.all(trees.map((tree) => contentOf(tree, path)));
    if (!contents.includes('unavailable')) return true;
    return (await Promise.all(trees.map((tree) => isOrdinary(tree, path)))).includes(true);
  });
  const isKept = await Promise.all(keeps);
  return paths.filter((_, index) => isKept[index]);
}

/** Drops the SDL files and folders that are inside another listed schema folder. */
async function withoutNestedSdl(
  trees: readonly Tree[],
  names: readonly string[],
): Promise<string[]> {
  const folders = names.filter(
    (name) => !SPEC_EXTENSION.test(name) && !trees.some((tree) => tree.files.has(name)),
  );
  const isSdl = (name: string): boolean => SDL_FILE.test(name) || folders.includes(name);
  return [...names.filter((name) => !isSdl(name)), ...outermost(names.filter(isSdl))];
}

function nothingFound(pattern: string | undefined): InputError {
  return new NothingFoundError(
    pattern
      ? `no spec matches "${pattern}"; paths start at the repository's root`
      : 'found no OpenAPI spec, AsyncAPI document or GraphQL schema among the tracked files outside ' +
          'dependencies and tests; run "git add" on a new spec, or name the spec by its path',
  );
}

/**
 * A file that is named exactly always counts. A glob also matches `$ref`'d fragments, so its
 * matches are sniffed.
 */
async function specsMatching(tree: Tree, pattern: string): Promise<string[]> {
  if (!pattern.includes('*') && (await isFile(tree, pattern))) return [pattern];
  const isMatch = await pathMatcher(pattern);
  const namesExtension = /\.\w+$/.test(pattern);
  const paths = [...(await reachableFiles(tree)).keys()].filter(
    (path) => (namesExtension ? !SDL_FILE.test(path) : SPEC_EXTENSION.test(path)) && isMatch(path),
  );
  return specsAmong(tree, [...paths, ...(await indirectSdlFiles(tree)).filter(isMatch)]);
}

async function specsOnlyIn(tree: Tree, other: Tree): Promise<string[]> {
  const [files, others] = [await reachableFiles(tree), await reachableFiles(other)];
  const paths = [...files].flatMap(([path, { realPath }]) =>
    others.has(path) || realPath !== path ? [] : path,
  );
  const specs = await comparable([tree, other], await ownSpecsAmong(tree, paths));
  const schemas = await comparable([tree, other], await discoverSdl(tree));
  const shared = await existing(other, schemas);
  return [...specs, ...schemas.filter((name) => !shared.has(name))];
}

async function exists(tree: Tree, name: string): Promise<boolean> {
  return (await isFile(tree, name)) || (await sdlFilesNamed(tree, name)).length > 0;
}

async function isFile(tree: Tree, path: string): Promise<boolean> {
  return tree.files.get(path)?.kind === 'file' || (await tree.read(path)) !== undefined;
}

async function existing(tree: Tree, paths: readonly string[]): Promise<Set<string>> {
  const isThere = await Promise.all(paths.map((path) => exists(tree, path)));
  return new Set(paths.filter((_, index) => isThere[index]));
}

function union(some: readonly string[], others: readonly string[]): string[] {
  return [...new Set([...some, ...others])];
}
