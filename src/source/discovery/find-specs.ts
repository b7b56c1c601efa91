/** Finds a repository's specs by their content, and each one's version at another revision. */

import { caught, InputError, NotFoundError, UnavailableError } from '../../base/errors.js';
import type { SpecPair, TrackedSpec, Tree } from '../git/tree.js';
import { anyPathMatcher, pathMatcher } from '../path-pattern.js';
import { SDL_FILE } from '../sdl-names.js';
import { hasSpecName, isForeign, isInstalled, isTemplate, mayBeSpec } from './layout.js';
import { findMovedSpecs } from './moves.js';
import {
  type FileContent,
  filesHolding,
  pathsIn,
  reachableFiles,
  withoutAliases,
} from './reachable-files.js';
import { sdlPairs, withPartialSchemas } from './sdl-schemas.js';

class NothingFoundError extends NotFoundError {}

/** For `.catch`, where patterns that match nothing are no mistake. */
export function noneIfNothingFound(error: unknown): never[] {
  if (error instanceof NothingFoundError) return [];
  throw error;
}

/** The paths that hold a spec in any of the trees. Each pattern must match in one of them. */
export async function findSpecs(
  [newTree, oldTree = newTree]: readonly [Tree, Tree?],
  patterns: readonly string[],
): Promise<string[]> {
  const pairs = await pairsInPlace(oldTree, newTree, patterns);
  return pairs.filter(({ isMinor }) => !isMinor).map(entryOf);
}

export async function matchesSpec(
  trees: readonly [Tree, Tree?],
  pattern: string,
): Promise<boolean> {
  return (await findSpecs(trees, [pattern]).catch(noneIfNothingFound)).length > 0;
}

/**
 * Pairs each spec that `patterns` match with its old version, following the moves of all but
 * the minor ones. With no patterns, specs are discovered. Finding nothing is an error, because such a check would always pass.
 */
export async function findSpecPairs(
  oldTree: Tree,
  newTree: Tree,
  patterns: readonly string[] = [],
): Promise<SpecPair[]> {
  const pairs = await pairsInPlace(oldTree, newTree, patterns);
  const major = pairs.filter(({ isMinor }) => !isMinor);
  const isSettled = major.every((pair) => pair.old && pair.new);
  // The other end of a move may lie outside the patterns.
  const others = isSettled
    ? []
    : await specsOnOneSide(oldTree, newTree, await excludedBy(patterns));
  const moved = await withMoves(major, others);
  const taken = new Set(moved.flatMap((pair) => [pair.old?.entry, pair.new?.entry]));
  return [...moved, ...pairs.filter((pair) => pair.isMinor && !taken.has(entryOf(pair)))];
}

/** Joins each spec that vanished with the one that it became. `others` may be a move's other end. */
export async function withMoves(
  pairs: readonly SpecPair[],
  others: readonly SpecPair[] = [],
): Promise<SpecPair[]> {
  const onlyOn = (side: 'old' | 'new', all: readonly SpecPair[]): Map<string, TrackedSpec> => {
    const specs = all.flatMap((pair) => (pair.old && pair.new ? [] : (pair[side] ?? [])));
    return new Map(specs.map((spec) => [spec.entry, spec]));
  };
  const [vanished, appeared] = [onlyOn('old', pairs), onlyOn('new', pairs)];
  const origins = onlyOn('old', appeared.size > 0 ? [...others, ...pairs] : pairs);
  const targets = onlyOn('new', vanished.size > 0 ? [...others, ...pairs] : pairs);
  // A likeness outside the patterns must not take the place of the successor inside them.
  const inside = await findMovedSpecs([...vanished.values()], [...appeared.values()]);
  const sources = new Set(inside.values());
  const outside = await findMovedSpecs(
    [...origins.values()].filter(({ entry }) => !sources.has(entry)),
    [...targets.values()].filter(({ entry }) => !inside.has(entry)),
  );
  const moves = new Map([...inside, ...outside]);
  const moved = new Set(moves.values());
  const pairTo = (to: string): SpecPair => ({
    old: origins.get(moves.get(to) ?? ''),
    new: targets.get(to),
  });
  return [
    ...pairs.flatMap((pair) => (pair.new ? (pair.old ? pair : pairTo(pair.new.entry)) : [])),
    ...[...moves].flatMap(([to, from]) =>
      vanished.has(from) && !appeared.has(to) ? pairTo(to) : [],
    ),
    ...[...vanished.values()].flatMap((old) => (moved.has(old.entry) ? [] : { old })),
  ];
}

/** The new one first. */
export function specsOfPair(pair: SpecPair): TrackedSpec[] {
  return [pair.new ?? [], pair.old ?? []].flat();
}

export function entryOf(pair: SpecPair): string {
  return (pair.new ?? pair.old)?.entry ?? '';
}

function excludedBy(patterns: readonly string[]): Promise<(path: string) => boolean> {
  return anyPathMatcher(
    patterns.flatMap((pattern) => (pattern[0] === '!' ? pattern.slice(1) : [])),
  );
}

async function pairsInPlace(
  oldTree: Tree,
  newTree: Tree,
  patterns: readonly string[],
): Promise<SpecPair[]> {
  const trees = [...new Set([newTree, oldTree])];
  const included = patterns.filter((pattern) => !pattern.startsWith('!'));
  const isExcluded = await excludedBy(patterns);
  const byEntry = new Map<string, SpecPair>();
  for (const pattern of included.length > 0 ? included : [undefined]) {
    const matched =
      pattern !== undefined && (await isFileInAny(trees, pattern))
        ? await documentPairs(oldTree, newTree, isExcluded(pattern) ? [] : [pattern])
        : await pairsMatching(oldTree, newTree, pattern, isExcluded);
    const pairs = await withPartialSchemas(matched, pattern !== undefined);
    // Where a pattern matches only minor documents, they are what the user means.
    const hasMajor = pairs.some(({ isMinor }) => !isMinor);
    for (const pair of pairs) {
      if (!hasMajor || !pair.isMinor) byEntry.set(entryOf(pair), { ...pair, isMinor: false });
      else if (!byEntry.has(entryOf(pair))) byEntry.set(entryOf(pair), pair);
    }
  }
  if (byEntry.size === 0) {
    const exclusions = patterns.filter((pattern) => pattern.startsWith('!'));
    throw new InputError(`the pattern "${exclusions.join('", "')}" leaves no spec to check`);
  }
  const entries = await withoutAliases(trees, [...byEntry.keys()].sort(), included);
  return entries.flatMap((entry) => byEntry.get(entry) ?? []);
}

/** What a folder or glob matches, or without one the repository's own specs. */
async function pairsMatching(
  oldTree: Tree,
  newTree: Tree,
  pattern: string | undefined,
  isExcluded: (path: string) => boolean,
): Promise<SpecPair[]> {
  const trees = [...new Set([newTree, oldTree])];
  const paths = await pathsIn(trees);
  const candidates = pattern
    ? paths.filter(await patternMatcher(pattern))
    : await ownFiles(trees, paths.filter(hasSpecName));
  const specs = new Set(await heldInAny(['spec'], trees, candidates));
  const others = candidates.filter((path) => !specs.has(path));
  const minor = await heldInAny(pattern ? ['components', 'schema'] : ['components'], trees, others);
  const unread = await unreadable(trees, others);
  if (specs.size + minor.length + (pattern ? unread.length : 0) === 0) throw nothingFound(pattern);
  const kept = [...new Set([...specs, ...minor, ...unread])].filter((path) => !isExcluded(path));
  const sdl = await withoutAliases(trees, kept.filter(isSdl));
  const schemas = await sdlPairs(oldTree, newTree, sdl, pattern);
  const members = new Set(
    schemas.flatMap(specsOfPair).flatMap(({ companions = [] }) => companions),
  );
  // What is left under the name of an SDL file is an introspection result.
  const documents = kept.filter((path) => !members.has(path));
  const pairs = (await documentPairs(oldTree, newTree, documents)).map((pair) => ({
    ...pair,
    isMinor: !specs.has(entryOf(pair)) || isTemplate(entryOf(pair)),
  }));
  return [...pairs, ...schemas];
}

function isSdl(path: string): boolean {
  return SDL_FILE.test(path);
}

/** Each path with itself, in the trees that have it. */
function documentPairs(
  oldTree: Tree,
  newTree: Tree,
  paths: readonly string[],
): Promise<SpecPair[]> {
  const specIn = async (source: Tree, entry: string): Promise<TrackedSpec | undefined> =>
    (await isFileInAny([source], entry)) ? { source, entry } : undefined;
  return Promise.all(
    paths.map(async (path) => ({
      old: await specIn(oldTree, path),
      new: await specIn(newTree, path),
    })),
  );
}

/** A pattern that names no extension matches those that a spec may have. */
export async function patternMatcher(pattern: string): Promise<(path: string) => boolean> {
  const isMatch = await pathMatcher(pattern);
  const namesExtension = /\w\.\w+$|\*\.\w+$/.test(pattern);
  // Installed packages count only where the pattern leads into them.
  const mayBeInstalled = isInstalled(`${pattern}/`);
  return (path) =>
    (namesExtension || hasSpecName(path)) &&
    isMatch(path) &&
    (mayBeInstalled || !isInstalled(path));
}

/** Those of `paths` that lie outside the folders of tests and dependencies. */
export async function ownFiles(
  trees: readonly Tree[],
  paths: readonly string[],
): Promise<string[]> {
  const plain = paths.filter((path) => !isForeign(path));
  if (plain.length === paths.length) return plain;
  const specs = await heldInAny(['spec'], trees, plain);
  return paths.filter((path) => !isForeign(path, specs));
}

/** The files in Git LFS whose latest version the clone lacks. Any of them may be a spec. */
async function unreadable(trees: readonly Tree[], paths: readonly string[]): Promise<string[]> {
  const found: string[] = [];
  let rest = paths;
  for (const tree of trees) {
    found.push(...(await filesHolding(['unavailable'], tree, rest)));
    const files = await reachableFiles(tree);
    rest = rest.filter((path) => !files.has(path));
  }
  return found;
}

async function heldInAny(
  wanted: readonly FileContent[],
  trees: readonly Tree[],
  paths: readonly string[],
): Promise<string[]> {
  const found = new Set<string>();
  for (const tree of trees) {
    const rest = paths.filter((path) => !found.has(path));
    for (const path of await filesHolding(wanted, tree, rest)) found.add(path);
  }
  return paths.filter((path) => found.has(path));
}

/** The repository's own specs that only one of the trees has. */
async function specsOnOneSide(
  oldTree: Tree,
  newTree: Tree,
  isExcluded: (path: string) => boolean,
): Promise<SpecPair[]> {
  const trees = [oldTree, newTree];
  const listings = await Promise.all(trees.map(reachableFiles));
  const isOnOneSide = (path: string): boolean => {
    const [file, ...others] = listings.flatMap((files) => files.get(path) ?? []);
    return others.length === 0 && file?.realPath === path;
  };
  const candidates = (await pathsIn(trees)).filter(
    (path) => (isSdl(path) || (mayBeSpec(path) && isOnOneSide(path))) && !isExcluded(path),
  );
  const specs = await heldInAny(['spec'], trees, await ownFiles(trees, candidates));
  return [
    ...(await documentPairs(oldTree, newTree, specs.filter(mayBeSpec))),
    ...(await withPartialSchemas(await sdlPairs(oldTree, newTree, specs.filter(isSdl)), false)),
  ];
}

function nothingFound(pattern: string | undefined): InputError {
  return new NothingFoundError(
    pattern
      ? `no spec matches "${pattern}"; paths start at the repository's root`
      : 'found no OpenAPI spec, AsyncAPI spec or GraphQL schema among the tracked files outside ' +
          'dependencies and tests; run "git add" on a new spec, or name the spec by its path',
  );
}

/** A file that is named exactly always counts, whatever it holds. */
async function isFileInAny(trees: readonly Tree[], path: string): Promise<boolean> {
  for (const tree of path.includes('*') ? [] : trees) {
    if ((await reachableFiles(tree)).has(path)) return true;
    if (await tree.read(path).catch(caught(UnavailableError))) return true;
  }
  return false;
}
