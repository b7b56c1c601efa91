import { posix } from 'node:path';
import type { Tree } from '../git/tree.js';
import { SDL_FILE, sdlFilesNamed } from '../sdl-names.js';
import { fingerprintOf, type SpecFingerprint } from '../sniff.js';
import { typeNamesIn } from './sdl.js';

interface MoveCandidate extends SpecFingerprint {
  readonly path: string;
  readonly id?: string;
}

/**
 * Detects moved specs, like git's rename detection: the most similar pairs are matched first.
 * Returns a map from new path to old path.
 */
export async function findMoves(
  oldTree: Tree,
  vanished: readonly string[],
  newTree: Tree,
  appeared: readonly string[],
): Promise<Map<string, string>> {
  const moves = new Map<string, string>();
  if (vanished.length === 0 || appeared.length === 0) return moves;
  const oldSpecs = await candidates(oldTree, vanished);
  const newSpecs = await candidates(newTree, appeared);
  const pairs = oldSpecs
    .flatMap((old) => newSpecs.map((next) => ({ old, next, score: similarity(old, next) })))
    .filter(({ score }) => score >= 1)
    .sort((a, b) => b.score - a.score);
  const taken = new Set<string>();
  for (const { old, next } of pairs) {
    if (taken.has(old.path) || moves.has(next.path)) continue;
    taken.add(old.path);
    moves.set(next.path, old.path);
  }
  return moves;
}

function candidates(tree: Tree, paths: readonly string[]): Promise<MoveCandidate[]> {
  return Promise.all(
    paths.map(async (path) => {
      const id = tree.files.get(path)?.id;
      const read = async (name: string): Promise<Uint8Array> =>
        (await tree.read(name)) ?? new Uint8Array();
      const sdl =
        id !== undefined && SDL_FILE.test(path) ? [path] : await sdlFilesNamed(tree, path);
      if (sdl.length === 0) return { path, id, ...fingerprintOf(await read(path)) };
      return { path, id, paths: new Set((await Promise.all(sdl.map(read))).flatMap(typeNamesIn)) };
    }),
  );
}

/**
 * A score of 1 or more counts as a move. Any of these is enough: the same bytes, the same title,
 * the same path but for the extension, or half of the URL paths or GraphQL types in common.
 */
function similarity(old: MoveCandidate, next: MoveCandidate): number {
  const shared = [...old.paths].filter((path) => next.paths.has(path)).length;
  const [from, to] = [posix.parse(old.path), posix.parse(next.path)];
  let score = (2 * shared) / Math.max(old.paths.size, next.paths.size, 1);
  if (old.id !== undefined && old.id === next.id) score += 8;
  if (old.title && old.title === next.title) score += 1;
  if (from.name === to.name) score += from.dir === to.dir ? 4 : 0.25;
  return score;
}
