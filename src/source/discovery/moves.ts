import { posix } from 'node:path';
import { caught, UnavailableError } from '../../base/errors.js';
import type { TrackedSpec } from '../git/tree.js';
import { SDL_FILE } from '../sdl-names.js';
import { fingerprintOf, type SpecFingerprint } from '../sniff.js';
import { areSeparateServices, isArchived, majorVersionIn, stemOf, versionIn } from './layout.js';
import { typeNamesIn } from './sdl-file.js';

interface MoveCandidate extends SpecFingerprint {
  readonly path: string;
  readonly id?: string;
}

/**
 * Detects moved specs, like git's rename detection: the most similar pairs are matched first.
 * Returns a map from new path to old path.
 */
export async function findMovedSpecs(
  vanished: readonly TrackedSpec[],
  appeared: readonly TrackedSpec[],
): Promise<Map<string, string>> {
  const moves = new Map<string, string>();
  if (vanished.length === 0 || appeared.length === 0) return moves;
  const oldSpecs = await Promise.all(vanished.map(fingerprintAt));
  const newSpecs = await Promise.all(appeared.map(fingerprintAt));
  const pairs = oldSpecs
    .flatMap((old) => newSpecs.map((next) => ({ old, next, score: similarity(old, next) })))
    .filter(({ old, next, score }) => score >= 1 && !isOtherVersion(old, next))
    .sort((a, b) => b.score - a.score);
  const best = new Map<MoveCandidate, MoveCandidate>();
  for (const { old, next } of pairs) {
    if (best.has(old) || moves.has(next.path)) continue;
    best.set(old, next);
    moves.set(next.path, old.path);
  }
  // A copy, such as one that is put aside, resembles the old spec more than the edited spec does.
  for (const { old, next } of pairs) {
    const winner = best.get(old);
    if (!winner || moves.has(next.path) || !isSuccessorToo(old, winner, next)) continue;
    moves.set(next.path, old.path);
    if (isPutAside(old, winner)) moves.delete(winner.path);
  }
  return moves;
}

function isPutAside(old: MoveCandidate, next: MoveCandidate): boolean {
  return isArchived(next.path) && !isArchived(old.path);
}

function isSuccessorToo(old: MoveCandidate, winner: MoveCandidate, next: MoveCandidate): boolean {
  if (isPutAside(old, next)) return false;
  // `openapi.yaml` moves to `v1/`, and `v2/` is a new API.
  const version = majorVersionIn(next.path);
  const isNewVersion =
    version !== majorVersionIn(old.path) && version !== majorVersionIn(winner.path);
  if (version !== undefined && isNewVersion && (versionIn(winner.path) || !isPutAside(old, winner)))
    return false;
  if (isPutAside(old, winner)) return true;
  // Services often share a generator's title and a path such as `/health`.
  if (areSeparateServices(winner.path, next.path)) return false;
  return old.title === next.title && overlap(old.paths, next.paths) >= 0.5;
}

/** `v1/` and `v3/` are two APIs, however alike, unless the file was only renamed. */
function isOtherVersion(old: MoveCandidate, next: MoveCandidate): boolean {
  const [from, to] = [majorVersionIn(old.path), majorVersionIn(next.path)];
  if (!from || !to || from === to || (old.id !== undefined && old.id === next.id)) return false;
  return !areFormatVersions([old, next]);
}

/** Whether the versions in the paths are those of the formats, as in `openapi.v2.json` and `openapi.v3.json`. */
export function areFormatVersions(specs: readonly MoveCandidate[]): boolean {
  return specs.every(({ path, format }) => versionIn(path) === format);
}

export async function fingerprintAt(spec: TrackedSpec): Promise<MoveCandidate> {
  const { source: tree, entry: path } = spec;
  const entry = tree.files.get(path);
  const id = entry?.kind === 'file' ? entry.id : undefined;
  const read = async (name: string): Promise<Uint8Array> => {
    const bytes = await tree.read(name).catch(caught(UnavailableError));
    return !bytes || bytes instanceof UnavailableError ? new Uint8Array() : bytes;
  };
  const sdl = spec.companions ?? (SDL_FILE.test(path) ? [path] : []);
  if (sdl.length === 0) return { path, id, ...fingerprintOf(await read(path)) };
  return { path, id, paths: new Set((await Promise.all(sdl.map(read))).flatMap(typeNamesIn)) };
}

/** The share of the larger set that the other has too. */
export function overlap(some: ReadonlySet<string>, others: ReadonlySet<string>): number {
  return [...some].filter((one) => others.has(one)).length / Math.max(some.size, others.size, 1);
}

/**
 * A score of 1 or more counts as a move. Any of these is enough: the same bytes, the same title,
 * the same path but for the extension, or half of the URL paths or GraphQL types in common.
 */
function similarity(old: MoveCandidate, next: MoveCandidate): number {
  const [from, to] = [posix.parse(old.path), posix.parse(next.path)];
  let score = 2 * overlap(old.paths, next.paths);
  if (old.id !== undefined && old.id === next.id) score += 8;
  if (old.title && old.title === next.title) score += 1;
  if (from.name === to.name) score += stemOf(old.path) === stemOf(next.path) ? 4 : 0.25;
  // Among the JSON and YAML forms of a spec, each finds its own.
  if (score >= 1 && from.ext === to.ext) score += 0.01;
  return score;
}
