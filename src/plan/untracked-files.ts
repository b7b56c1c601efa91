/**
 * A `$ref` may lead to a file that git does not track. It then has no old version, and it may be a
 * secret that an earlier step of the job wrote.
 */
import { ForbiddenError, unlessForbidden } from '../base/errors.js';
import { mapSides } from '../base/old-new.js';
import { isUrl } from '../base/paths.js';
import type { ChangeDraft } from '../compare/core/recorder.js';
import { isInTree, longestEntry, type TrackedSpec, type Tree } from '../source/git/tree.js';
import type { Spec } from '../source/source.js';
import { dependencyUpdateOf, isInDeclaredPackage, isInPackage, updateChange } from './packages.js';
import { type PlannedApi, type Planning, specsOn } from './planning.js';
import { realPathIn } from './reach.js';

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
  const oldSides = specsOn('old', api)
    .filter(isInTree)
    .map((spec) => ({ spec, borrowed: new Set<string>() }));
  // Both at once, the old side first: it may come from GitHub while git unpacks the new one.
  await Promise.all([
    ...oldSides.map(async ({ spec, borrowed }) => {
      const completed = withBorrowedFiles(spec, borrowed, planning);
      prepared.set(
        spec,
        api.isUnchanged ? completed : await planning.reaches.preloaded(completed, true),
      );
    }),
    ...specsOn('new', api).map(async (spec) => {
      prepared.set(spec, await guarded(spec, !api.isUnchanged, planning));
    }),
  ]);
  for (const { spec, borrowed } of oldSides) {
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
    faults: [...(api.faults ?? []), ...faults.values()],
    unknownFiles: [...unknownFiles],
  };
}

/** The source of a generated spec has a guard of its own. */
async function guarded(
  spec: Spec,
  willBeParsed: boolean,
  { project, reaches, generated }: Planning,
): Promise<Spec> {
  const loaded = await reaches.preloaded(spec, willBeParsed);
  if (!project.hidesUntrackedFiles || !isInTree(spec)) return loaded;
  const { source: tree } = spec;
  // A spec that an earlier step wrote is as trusted as that step.
  if (!(await isInGit(spec.entry, tree))) return loaded;
  async function read(name: string): Promise<Uint8Array | undefined> {
    const bytes = await loaded.source.read(name);
    const path = await realPathIn(tree, name);
    const isTracked = tree.files.get(path)?.kind === 'file' || (await tree.isTracked(path));
    if (!bytes || isTracked || isInPackage(path)) return bytes;
    const written = await generated.written(name);
    if (written) return written;
    throw new ForbiddenError(
      'the file is not in git, so it is not read; commit it, or have "generate" write it',
      { file: name },
    );
  }
  return reaches.alike(spec, { ...tree, read });
}

/**
 * An old spec takes a build output from its own build. Any other file that git lacks is added to
 * `borrowed`, and its present content stands in for it.
 */
function withBorrowedFiles(spec: TrackedSpec, borrowed: Set<string>, planning: Planning): Spec {
  const { project, generated } = planning;
  const { newTree } = project;
  const { source: oldTree, entry } = spec;
  async function read(name: string): Promise<Uint8Array | undefined> {
    const own = await oldTree.read(name);
    if (own || name === entry || isUrl(name) || (await isInGit(name, newTree))) return own;
    // A package of the same workspace is installed as a link to tracked files.
    const path = await realPathIn(newTree, name);
    if (await isInGit(path, newTree)) return oldTree.read(path);
    const built = isInPackage(path) ? undefined : await generated.written(name, oldTree);
    if (built) return built;
    const present = await newTree.read(name).catch(unlessForbidden);
    if (present || (await newTree.isIgnored?.(name))) borrowed.add(name);
    return isInPackage(path) || !project.hidesUntrackedFiles ? present : undefined;
  }
  return { ...spec, source: { ...oldTree, read } };
}

/** Also true for a name that leads through a tracked link. */
async function isInGit(name: string, tree: Tree): Promise<boolean> {
  return longestEntry(tree.files, name) !== undefined || tree.isTracked(name);
}
