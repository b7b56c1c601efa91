/** Finds a repository's specs by their content, and each one's version at another revision. */

import { InputError } from '../../base/errors.js';
import type { Tree } from '../git/tree.js';
import { pathMatcher } from '../path-pattern.js';
import { SDL_FILE, sdlFilesNamed } from '../sdl-names.js';
import { SNAPSHOT_KEY } from '../snapshot-key.js';
import { isSpec } from '../sniff.js';
import type { Spec } from '../source.js';
import { findMoves } from './moves.js';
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

const SPEC_EXTENSION = /\.(?:ya?ml|json[c5]?)$/i;

/** Folders with dependencies' specs or test data, which are not this repository's API. */
const FOREIGN_FOLDER =
  /^(?:node_modules|bower_components|vendor|third[-_]?party|site-packages|\.?venv|\.yarn|\.github|(?:__)?(?:tests?|fixtures?|mocks?|snapshots)(?:__)?|test[-_]?(?:data|fixtures|resources)|e2e|.+\.tests?)$/i;

/** Large files that change often and are never specs. */
const LOCK_FILE = /(?:^|\/)(?:package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml)$/;

/** Bounds the memory that looking through a large repository takes. */
const FILES_AT_ONCE = 500;

/** Keyed by blob id, so a file that two revisions share is read once. */
const isSpecByBlob = new Map<string, boolean>();

/** The tracked specs, without those of dependencies and tests. */
export async function discoverSpecs(tree: Tree): Promise<string[]> {
  const specs = await specsAmong(tree, [...tree.files.keys()].filter(isCandidateFile));
  return [...specs, ...(await discoverSdl(tree))];
}

async function discoverSdl(tree: Tree): Promise<string[]> {
  const paths = [...tree.files.keys()].filter((path) => SDL_FILE.test(path) && !isForeign(path));
  return (await groupSdl(tree, paths)).schemas;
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
  const moves = await findMoves(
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
        await (pattern ? specsMatching(tree, pattern) : discoverSpecs(tree)),
      );
    }
    // A schema that is one file in one tree may be the folder around that file in the other.
    if (pattern) matches.push(...(await sdlSchemasMatching(trees, pattern)));
    else matches = await withoutNestedSdl(trees, matches);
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
  return paths;
}

/** Drops the SDL files and folders that are inside another listed schema folder. */
async function withoutNestedSdl(
  trees: readonly Tree[],
  names: readonly string[],
): Promise<string[]> {
  const folders = names.filter((name) => !trees.some((tree) => tree.files.has(name)));
  const isSdl = (name: string): boolean => SDL_FILE.test(name) || folders.includes(name);
  return [...names.filter((name) => !isSdl(name)), ...outermost(names.filter(isSdl))];
}

function nothingFound(pattern: string | undefined): InputError {
  return new NothingFoundError(
    pattern
      ? `no spec matches "${pattern}"; paths start at the repository's root`
      : 'found no OpenAPI spec, AsyncAPI document or GraphQL schema among the tracked files outside ' +
          'dependencies and tests; name the spec by its path',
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
  const paths = [...tree.files.keys()].filter(
    (path) => (namesExtension || SPEC_EXTENSION.test(path)) && isMatch(path),
  );
  return specsAmong(tree, paths);
}

function isCandidateFile(path: string): boolean {
  return SPEC_EXTENSION.test(path) && !LOCK_FILE.test(path) && !isForeign(path);
}

function isForeign(path: string): boolean {
  const folders = path.split('/').slice(0, -1);
  return folders.some((folder) => FOREIGN_FOLDER.test(folder));
}

async function specsOnlyIn(tree: Tree, other: Tree): Promise<string[]> {
  const paths = [...tree.files.keys()].filter(
    (path) => !other.files.has(path) && isCandidateFile(path),
  );
  const schemas = await discoverSdl(tree);
  const shared = await existing(other, schemas);
  return [...(await specsAmong(tree, paths)), ...schemas.filter((name) => !shared.has(name))];
}

/** Symbolic links are skipped, because their targets are found under their own names. */
async function specsAmong(tree: Tree, paths: readonly string[]): Promise<string[]> {
  const files = paths.flatMap((path) => {
    const entry = tree.files.get(path);
    return entry?.kind === 'file' ? [{ path, id: entry.id }] : [];
  });
  const unread = files.filter(({ id }) => !isSpecByBlob.has(id));
  for (let start = 0; start < unread.length; start += FILES_AT_ONCE) {
    const batch = unread.slice(start, start + FILES_AT_ONCE);
    await Promise.all(
      batch.map(async ({ path, id }) => isSpecByBlob.set(id, isOwnSpec(await tree.blob(id, path)))),
    );
  }
  return files.filter(({ id }) => isSpecByBlob.get(id)).map(({ path }) => path);
}

/** Snapshots do not count: a snapshot is a stored baseline of another spec. */
function isOwnSpec(bytes: Uint8Array): boolean {
  if (!isSpec(bytes)) return false;
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return !text.includes(`\n${SNAPSHOT_KEY}:`) && !text.includes(`\n  "${SNAPSHOT_KEY}":`);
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
