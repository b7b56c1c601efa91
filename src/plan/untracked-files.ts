/**
 * A `$ref` may lead to a file that git does not track. It then has no old version, and it may be a
 * secret that an earlier step of the job wrote.
 */
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { ForbiddenError } from '../base/errors.js';
import { mapSides } from '../base/old-new.js';
import { isUrl } from '../base/paths.js';
import type { ChangeDraft } from '../compare/core/recorder.js';
import { isInTree, longestEntry, type TrackedSpec, type Tree } from '../source/git/tree.js';
import type { Source, Spec } from '../source/source.js';
import { dependencyUpdateOf, isInDeclaredPackage, isInPackage, updateChange } from './packages.js';
import { type PlannedApi, type Planning, specsOn } from './planning.js';
import { realPathIn } from './reach.js';

/** `unknown`: nothing says where it comes from, or what it was before. */
type Origin = 'git' | 'package' | 'generate' | 'unknown';

/** Some file systems round the time of a write down. */
const CLOCK_MARGIN_MS = 20;

export interface CompletedApi extends PlannedApi {
  /** The files of unknown origin that the old side refers to. They may have changed unseen. */
  readonly unknownFiles: readonly string[];
}

/** Gives the old side what it lacks, and keeps the new side from reading what it may not. */
export async function withUntrackedFiles(
  api: PlannedApi,
  planning: Planning,
): Promise<CompletedApi> {
  const { newTree } = planning.project;
  const unknownFiles = new Set<string>();
  const faults = new Map<string, ChangeDraft>();
  const prepared = new Map<Spec, Spec>();
  for (const spec of specsOn('new', api)) prepared.set(spec, await guarded(spec, planning));
  for (const spec of specsOn('old', api).filter(isInTree)) {
    const borrowed = new Set<string>();
    const completed = withBorrowedFiles(spec, borrowed, planning);
    prepared.set(spec, api.isUnchanged ? completed : await planning.reaches.preloaded(completed));
    for (const name of [...borrowed].sort()) {
      const path = await realPathIn(newTree, name);
      if (!(await isInDeclaredPackage(path, newTree))) unknownFiles.add(name);
      const update = await dependencyUpdateOf(path, spec.source, newTree);
      if (update && !faults.has(update.name)) faults.set(update.name, updateChange(name, update));
    }
  }
  const { old, new: next, services } = api;
  return {
    ...api,
    old: old && (prepared.get(old) ?? old),
    new: next && prepared.get(next),
    services:
      services &&
      mapSides(services, (all) =>
        all.map((one) => ({ ...one, spec: prepared.get(one.spec) ?? one.spec })),
      ),
    faults: [...faults.values()],
    unknownFiles: [...unknownFiles],
  };
}

async function guarded(spec: Spec, planning: Planning): Promise<Spec> {
  const { project, reaches } = planning;
  const loaded = await reaches.preloaded(spec);
  // A spec that an earlier step wrote is as trusted as that step.
  const isFromJob = isInTree(spec) && !(await isInGit(spec.entry, project.newTree));
  if (!project.hidesUntrackedFiles || isFromJob) return loaded;
  const read: Source['read'] = async (name) => {
    const bytes = await loaded.source.read(name);
    if (!bytes || (await originOf(name, spec, planning)) !== 'unknown') return bytes;
    throw new ForbiddenError(
      'the file is not in git, so it is not read; commit it, or have "generate" write it',
      { file: name },
    );
  };
  return reaches.alike(spec, { ...spec.source, read });
}

/**
 * An old spec takes a build output from its own build. Any other file that git lacks is added to
 * `borrowed`, and its present content stands in for it.
 */
function withBorrowedFiles(spec: TrackedSpec, borrowed: Set<string>, planning: Planning): Spec {
  const { project, builds } = planning;
  const { newTree } = project;
  const { source: oldTree, entry } = spec;
  async function read(name: string): Promise<Uint8Array | undefined> {
    const own = await oldTree.read(name);
    if (own || name === entry || isUrl(name) || (await isInGit(name, newTree))) return own;
    // A package of the same workspace is installed as a link to tracked files.
    const path = await realPathIn(newTree, name);
    if (await isInGit(path, newTree)) return oldTree.read(path);
    for (const source of isInPackage(path) ? [] : builds.sourcesOf(oldTree)) {
      const built = await source.read(name).catch(unlessForbidden);
      if (built) return built;
    }
    const present = await newTree.read(name).catch(unlessForbidden);
    if (present || (await newTree.isIgnored?.(name))) borrowed.add(name);
    return isInPackage(path) || !project.hidesUntrackedFiles ? present : undefined;
  }
  return { ...spec, source: { ...oldTree, read } };
}

function unlessForbidden(error: unknown): undefined {
  if (!(error instanceof ForbiddenError)) throw error;
}

async function isInGit(name: string, tree: Tree): Promise<boolean> {
  return longestEntry(tree.files, name) !== undefined || tree.isTracked(name);
}

async function originOf(name: string, spec: Spec, planning: Planning): Promise<Origin> {
  const { project, builds } = planning;
  const path = await realPathIn(spec.source, name);
  const [, entry] = longestEntry(project.newTree.files, path) ?? [];
  if (entry?.kind === 'file' || (entry && (await project.newTree.isTracked(path)))) return 'git';
  if (isInPackage(path)) return 'package';
  // A temporary checkout holds nothing but tracked files and what the command wrote.
  if (builds.startedAt === undefined) return isInTree(spec) ? 'unknown' : 'generate';
  if (!isInTree(spec) && name === spec.entry) return 'generate';
  const { root } = await project.commandEnvironment();
  const changedAt = statSync(join(root, path), { throwIfNoEntry: false })?.ctimeMs ?? 0;
  return changedAt >= builds.startedAt - CLOCK_MARGIN_MS ? 'generate' : 'unknown';
}
