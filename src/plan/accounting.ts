/**
 * Gives each changed file that is or may be an API description its one outcome. It starts from
 * git's list of changes and not from the plan, so a file that planning overlooks is not compared,
 * and blocks.
 */
import { ignoreInputError } from '../base/errors.js';
import { once } from '../base/once.js';
import { isInFolder } from '../base/paths.js';
import { filterAsync } from '../base/tasks.js';
import { byText } from '../base/text.js';
import { ownFiles, patternMatcher } from '../source/discovery/find-specs.js';
import { hasSpecName, mayBeSpec } from '../source/discovery/layout.js';
import {
  type ChangedFile,
  changedFiles,
  contentOf,
  filesHolding,
  pathsIn,
} from '../source/discovery/reachable-files.js';
import { MERGE_BASE } from '../source/git/baseline.js';
import { isInTree, type Tree } from '../source/git/tree.js';
import { anyPathMatcher } from '../source/path-pattern.js';
import { sdlFilesNamed } from '../source/sdl-names.js';
import { asciiOf } from '../source/sniff.js';
import { formerConfig } from './configs.js';
import type { FileOutcome } from './outcome.js';
import { wasPart } from './parts.js';
import { type PlannedApi, type Planning, specsOn } from './planning.js';
import { realPathIn } from './reach.js';

const REFERENCE_TO_A_FILE = /\$ref["']?\s*:\s*["']?[^#"'\s]/;

/** `settled` holds the outcomes that are known already. */
export async function accountFor(
  apis: readonly PlannedApi[],
  settled: readonly FileOutcome[],
  planning: Planning,
): Promise<FileOutcome[]> {
  const { project, policy, opened } = planning;
  const outcomes = new Map(settled.map((one) => [one.file, one]));
  for (const [text, baseline] of opened) {
    const commit =
      text !== MERGE_BASE && (await project.startCommit?.(baseline).catch(ignoreInputError));
    const start = commit ? await project.commits.tree(commit) : undefined;
    const oldTree = baseline.tree ?? start;
    if (!oldTree) continue;
    const own = start && start !== oldTree && (await changedFiles(start, project.newTree));
    const ownPaths = own ? new Set(own.map(({ path }) => path)) : undefined;
    const known = [...outcomes.keys()];
    for (const one of await outcomesSince(oldTree, apis, known, planning)) {
      // What was left out before this change, or has another baseline, is no news here.
      const isOld = one.outcome === 'left-out' && ownPaths?.has(one.file) === false;
      const isElsewhere =
        one.outcome === 'not-compared' &&
        (!planning.basesOf(policy.forApi([one.file])).includes(text) ||
          (!baseline.tree && !one.after));
      if (!isOld && !isElsewhere) outcomes.set(one.file, one);
    }
  }
  return [...outcomes.values()].sort((a, b) => byText(a.file, b.file));
}

async function outcomesSince(
  oldTree: Tree,
  apis: readonly PlannedApi[],
  known: readonly string[],
  planning: Planning,
): Promise<FileOutcome[]> {
  const { project, reaches, selection } = planning;
  const { newTree } = project;
  const changed = await changedFiles(oldTree, newTree);
  if (changed.length === 0) return [];
  const { isAsked, isMatch } = await wishesOf(oldTree, planning);
  const readOn = (side: 'old' | 'new') =>
    reaches.filesOf(
      apis.flatMap((api) => (api.isUnchanged && side === 'old' ? [] : specsOn(side, api))),
    );
  const [readNow, readBefore] = [await readOn('new'), once(() => readOn('old'))];
  const roots = new Set<string>();
  for (const { source, entry, companions } of apis.flatMap((api) => [
    ...specsOn('new', api),
    ...specsOn('old', api).filter(isInTree),
  ])) {
    for (const name of companions ?? (await sdlFilesNamed(source, entry))) roots.add(name);
    roots.add(entry).add(await realPathIn(source, entry));
  }
  const ownPaths = once(async () => {
    const paths = await pathsIn([newTree, oldTree]);
    return new Set(await ownFiles([newTree, oldTree], paths.filter(hasSpecName)));
  });
  const reasonToLeaveOut = async (path: string) => {
    if (isMatch(path)) return undefined;
    if (selection.by === 'config') return 'unlisted' as const;
    return (await ownPaths()).has(path) ? undefined : ('test-or-dependency' as const);
  };

  /** A pattern may mean a JSON Schema, which only parsing tells from other data. */
  async function isDescription(tree: Tree, entry: string): Promise<boolean> {
    const content = await contentOf(tree, entry, isMatch(entry));
    if (content === 'schema') return !(await reaches.of({ source: tree, entry })).isData;
    return content === 'spec' || content === 'components';
  }

  async function outcomeOf(change: ChangedFile): Promise<FileOutcome | undefined> {
    const { path: file, before, after } = change;
    const latest = after ? newTree : oldTree;
    const names = [file, await realPathIn(latest, file)];
    const isIn = (files: ReadonlySet<string>): boolean => names.some((name) => files.has(name));
    // A spec that another one takes a schema from is not checked by that.
    const isRead = async (files: ReadonlySet<string>): Promise<boolean> =>
      isIn(files) && (isIn(roots) || (await contentOf(latest, file)) !== 'spec');
    if (await isRead(readNow)) return { file, outcome: 'compared' };
    if (!hasSpecName(file) && !isMatch(file)) return undefined;
    if (isAsked(file, !after)) return { file, outcome: 'left-out', reason: 'asked' };
    const mayBeOne =
      (await isDescription(newTree, file)) ||
      (await isDescription(oldTree, file)) ||
      (await contentOf(latest, file)) === 'unavailable';
    if (!mayBeOne || known.includes(names[1] ?? file)) return undefined;
    if (await isRead(await readBefore())) return { file, outcome: 'compared' };
    if (!after && (await wasPart({ source: oldTree, entry: file }, apis, reaches))) {
      return { file, outcome: 'compared' };
    }
    const reason = await reasonToLeaveOut(file);
    if (reason) return { file, outcome: 'left-out', reason };
    return { file, outcome: 'not-compared', obstacle: 'unplanned', before, after };
  }

  /** A submodule is a dependency, unless a pattern leads into it. */
  function outcomeOfSubmodule({ path: file, before, after }: ChangedFile): FileOutcome | undefined {
    if (known.some((path) => isInFolder(path, file))) return undefined;
    const isWanted = selection.tracked.some((pattern) => mayMatchInside(pattern, file));
    if (
      isWanted ? isAsked(file, !after, true) : isAsked(file, !after) || selection.by === 'config'
    ) {
      return { file, outcome: 'left-out', reason: 'asked' };
    }
    if (!isWanted || !before) return { file, outcome: 'left-out', reason: 'submodule' };
    return { file, outcome: 'not-compared', obstacle: 'submodule', before, after };
  }

  /** The unchecked specs that changed only through a file that they refer to. */
  async function changedIndirectly(): Promise<FileOutcome[]> {
    const edited = new Set(changed.map(({ path }) => path));
    const parts = changed.flatMap(({ path, before }) => (before && mayBeSpec(path) ? path : []));
    const leftOut = await filterAsync(parts, reasonToLeaveOut);
    if (selection.by === 'request' || leftOut.length === 0) return [];
    const paths = (await pathsIn([newTree])).filter(
      (path) => mayBeSpec(path) && !edited.has(path) && !readNow.has(path) && !isAsked(path, false),
    );
    const found: FileOutcome[] = [];
    for (const entry of await filesHolding(['spec'], newTree, paths)) {
      const reason = await reasonToLeaveOut(entry);
      const text = reason ? asciiOf((await newTree.read(entry)) ?? new Uint8Array()) : '';
      if (!reason || !REFERENCE_TO_A_FILE.test(text)) continue;
      const files = await reaches.filesOf([{ source: newTree, entry }]);
      if (parts.some((part) => files.has(part)))
        found.push({ file: entry, outcome: 'left-out', reason });
    }
    return found;
  }

  const open = changed.filter(({ path }) => !known.includes(path));
  const outcomes = await Promise.all(
    open.map((one) => (one.isSubmodule ? outcomeOfSubmodule(one) : outcomeOf(one))),
  );
  return [...outcomes.flatMap((one) => one ?? []), ...(await changedIndirectly())];
}

interface Wishes {
  /** Whether a pattern of the user's matches the file. */
  isMatch(path: string): boolean;
  /** Whether the user has said, in any way, that the file is not to be checked. */
  isAsked(path: string, isDeleted: boolean, isWanted?: boolean): boolean;
}

async function wishesOf(oldTree: Tree, planning: Planning): Promise<Wishes> {
  const { selection } = planning;
  const matchers = await Promise.all(selection.tracked.map(patternMatcher));
  const isMatch = (path: string): boolean => matchers.some((matches) => matches(path));
  const isExcluded = await anyPathMatcher(selection.excluded);
  const wasExcluded = await anyPathMatcher(
    (await formerConfig(planning.policy, oldTree))?.exclude ?? [],
  );
  const baselineFiles = [...planning.opened.values()].map(({ spec }) => spec?.entry);
  return {
    isMatch,
    isAsked: (path, isDeleted, isWanted = isMatch(path)) =>
      isExcluded(path) ||
      (isDeleted && wasExcluded(path)) ||
      baselineFiles.includes(path) ||
      (selection.by === 'request' && !isWanted),
  };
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
