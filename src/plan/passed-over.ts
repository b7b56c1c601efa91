/** Notes on the specs that a change edits and the plan does not check. */
import { posix } from 'node:path';
import { groupBy } from '../base/group-by.js';
import { listOf } from '../base/prose.js';
import { code } from '../base/text.js';
import type { ApiInput } from '../pipeline/run.js';
import type { PolicyNote } from '../policy/policy.js';
import { isForeign, isInstalled, isTemplate, mayBeSpec } from '../source/discovery/layout.js';
import { contentOf, reachableFiles, specsAmong } from '../source/discovery/reachable-files.js';
import { definesTypes, isInFolder } from '../source/discovery/sdl.js';
import { MERGE_BASE } from '../source/git/baseline.js';
import type { Tree } from '../source/git/tree.js';
import { anyPathMatcher } from '../source/path-pattern.js';
import { SDL_FILE } from '../source/sdl-names.js';
import type { Planning } from './planning.js';
import { isUnchangedSpec } from './unchanged.js';

export interface Selection {
  /** Empty when the specs are discovered. */
  readonly patterns: readonly string[];
  readonly by: 'discovery' | 'config' | 'request';
  isExcluded(path: string): boolean;
}

const REASONS = {
  unlisted: `Changed but not checked, because the config's ${code('apis')} do not list it`,
  foreign: `Changed but not checked, because discovery skips the folders of tests and dependencies. To check it, list it under ${code('apis')} in the config`,
  template: 'Changed but not checked, because it is a template',
  partial: `Changed but not checked, because it is not part of a GraphQL schema that was found. To check it, list its folder under ${code('apis')} in the config`,
  lfs: `Changed but not checked, because it is in Git LFS and the clone lacks one of its versions. If it is a spec, fetch both with ${code('git lfs fetch')}`,
  submodule:
    'A submodule changed, and any spec in it was not checked, because it is not checked out with both of its commits',
} as const;

type Reason = keyof typeof REASONS;

/** What is excluded on purpose gets no note, and neither does what lies outside a request's patterns. */
export async function passedOverNotes(
  apis: readonly ApiInput[],
  selection: Selection,
  { project: { newTree }, opened }: Planning,
): Promise<PolicyNote[]> {
  const baselines = [...opened.values()];
  const oldTree = opened.get(MERGE_BASE)?.tree ?? baselines.find(({ tree }) => tree)?.tree;
  if (!oldTree) return [];
  const trees = [oldTree, newTree] as const;
  const specs = apis.flatMap(({ old, new: next, services }) => [
    ...[old, next].flatMap((spec) => spec ?? []),
    ...[...(services?.old ?? []), ...(services?.new ?? [])].map(({ spec }) => spec),
  ]);
  const entries = [...specs, ...baselines.flatMap(({ spec }) => spec ?? [])].map(
    ({ entry }) => entry,
  );
  const isChecked = await checkedMatcher(entries, trees);
  const isMatch = await anyPathMatcher(selection.patterns);
  const isSelected = (path: string): boolean =>
    selection.by === 'discovery' ? !isForeign(path) : isMatch(path);
  const isOfInterest = (path: string): boolean =>
    (mayBeSpec(path) || (SDL_FILE.test(path) && !isInstalled(path))) &&
    (selection.by !== 'request' || isMatch(path)) &&
    !selection.isExcluded(path) &&
    !isChecked(path);

  const [before, after] = [await reachableFiles(oldTree), await reachableFiles(newTree)];
  const submodules = await unreadableSubmodules(trees);
  const changed = [...new Set([...after.keys(), ...before.keys()])]
    .filter((path) => before.get(path)?.id !== after.get(path)?.id)
    .filter((path) => !submodules.some((folder) => isInFolder(path, folder)));

  async function reasonFor(path: string): Promise<Reason | undefined> {
    // New test data cannot break a client.
    if (!before.has(path) && isForeign(path) && !isSelected(path)) return undefined;
    const tree = trees[after.has(path) ? 1 : 0];
    const content = await contentOf(tree, path);
    if (content === 'unavailable') return isSelected(path) ? 'lfs' : undefined;
    const isSdl = SDL_FILE.test(path);
    if (isSdl ? !definesTypes(await tree.read(path)) : content !== 'spec') return undefined;
    if (!isSelected(path)) return selection.by === 'config' ? 'unlisted' : 'foreign';
    if ((await contentOf(trees[0], path)) === 'unavailable') return 'lfs';
    return isSdl ? 'partial' : isTemplate(path) ? 'template' : undefined;
  }

  const nearby =
    selection.by === 'request' ? [] : filesNear(changed.filter(mayBeSpec), [...after.keys()]);
  const indirect = await changedThroughReferences(
    nearby.filter((path) => isOfInterest(path) && !isSelected(path)),
    trees,
  );
  const found = await Promise.all(
    [...changed.filter(isOfInterest), ...indirect].map(async (path) => ({
      path,
      reason: await reasonFor(path),
    })),
  );
  for (const path of submodules) {
    const mayHoldSpec =
      selection.by === 'discovery'
        ? !isForeign(`${path}/`)
        : selection.patterns.some((pattern) => mayMatchInside(pattern, path));
    if (mayHoldSpec && !selection.isExcluded(path)) found.push({ path, reason: 'submodule' });
  }
  return [...groupBy(found, ({ reason }) => reason)].flatMap(([reason, files]) => {
    const names = listOf(files.map(({ path }) => code(path)).sort());
    return reason ? [{ message: `${REASONS[reason]}: ${names}.` }] : [];
  });
}

/** An entry may be a link, or the folder or glob of a GraphQL schema. */
async function checkedMatcher(
  entries: readonly string[],
  trees: readonly Tree[],
): Promise<(path: string) => boolean> {
  const listings = await Promise.all(trees.map(reachableFiles));
  const realPathsOf = (path: string): string[] =>
    listings.flatMap((files) => files.get(path)?.realPath ?? []);
  const files = new Set([...entries, ...entries.flatMap(realPathsOf)]);
  const isInSchema = await anyPathMatcher(entries.filter((entry) => !realPathsOf(entry)[0]));
  return (path) =>
    [path, ...realPathsOf(path)].some(
      (name) => files.has(name) || (SDL_FILE.test(name) && isInSchema(name)),
    );
}

async function unreadableSubmodules([oldTree, newTree]: readonly [Tree, Tree]): Promise<string[]> {
  const folders = new Set<string>();
  for (const tree of [oldTree, newTree]) {
    for (const [path, { kind }] of tree.files) {
      if (kind !== 'submodule' || oldTree.files.get(path)?.id === newTree.files.get(path)?.id)
        continue;
      if (!(await tree.submodule?.(path))) folders.add(path);
    }
  }
  return [...folders];
}

function mayMatchInside(pattern: string, folder: string): boolean {
  const segments = pattern === '.' ? [] : pattern.split('/');
  for (const [index, name] of folder.split('/').entries()) {
    const segment = segments[index];
    if (segment === undefined || segment === '**') return true;
    if (segment !== name && !/[*{?[]/.test(segment)) return false;
  }
  // The last segment of `apis/*.yaml` names files.
  return segments.length > folder.split('/').length || !mayBeSpec(pattern);
}

/**
 * The unchanged files that are likely to refer to a changed one: those in a folder above it, or in a
 * subfolder of such a folder other than the root. Reading every file would be slow in a monorepo.
 */
function filesNear(changed: readonly string[], all: readonly string[]): string[] {
  const folders = new Set<string>();
  for (const path of changed) {
    for (let folder = path; folder !== '.'; folders.add(folder)) folder = posix.dirname(folder);
  }
  const edited = new Set(changed);
  return all.filter((path) => {
    const folder = posix.dirname(path);
    const parent = posix.dirname(folder);
    const isNear = folders.has(folder) || (parent !== '.' && folders.has(parent));
    return isNear && mayBeSpec(path) && !edited.has(path);
  });
}

async function changedThroughReferences(
  paths: readonly string[],
  [oldTree, newTree]: readonly [Tree, Tree],
): Promise<string[]> {
  const changed: string[] = [];
  for (const entry of await specsAmong(newTree, paths)) {
    const [old, next] = [oldTree, newTree].map((source) => ({ source, entry }));
    if (old && next && !(await isUnchangedSpec(old, next))) changed.push(entry);
  }
  return changed;
}
