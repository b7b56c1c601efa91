/** Finds the planned APIs that cannot be compared after all. */
import { digestOf } from '#sha256';
import { UnavailableError } from '../base/errors.js';
import { CONFIG_NAMES } from '../policy/policy.js';
import {
  areSeparateServices,
  isTemplate,
  renderedName,
  stemOf,
} from '../source/discovery/layout.js';
import { fingerprintAt, overlap } from '../source/discovery/moves.js';
import { changedFiles } from '../source/discovery/reachable-files.js';
import { isInTree, longestEntry, type TrackedSpec } from '../source/git/tree.js';
import type { Spec } from '../source/source.js';
import type { FileOutcome } from './outcome.js';
import { type Planning, specsOn } from './planning.js';
import { type Reaches, realPathIn } from './reach.js';
import type { CompletedApi } from './untracked-files.js';

export async function withoutBlocked(
  planned: readonly CompletedApi[],
  planning: Planning,
): Promise<{ apis: CompletedApi[]; outcomes: FileOutcome[] }> {
  const apis: CompletedApi[] = [];
  const outcomes = new Map<string, FileOutcome>();
  for (const api of planned) {
    const unreadable = api.isUnchanged
      ? undefined
      : await outcomeIfUnreadable(api, planned, planning);
    const outcome = unreadable ?? (await outcomeIfUntracked(api, planning));
    if (outcome) outcomes.set(outcome.file, outcome);
    const moved =
      unreadable && api.old && api.old.entry !== unreadable.file ? api.old.entry : undefined;
    if (moved) outcomes.set(moved, { file: moved, outcome: 'compared' });
    // Where the untracked files may be read, all the rest of the API is still compared.
    const mayNotRead = api.unknownFiles.length > 0 && planning.project.hidesUntrackedFiles;
    if (!unreadable && !mayNotRead) apis.push(api);
    else if (!outcome) apis.push({ ...api, isUnchanged: true });
  }
  return { apis, outcomes: [...outcomes.values()] };
}

async function outcomeIfUnreadable(
  api: CompletedApi,
  planned: readonly CompletedApi[],
  { reaches }: Planning,
): Promise<FileOutcome | undefined> {
  const { old, new: next, isMinor, oldTree } = api;
  const specs = [next, old].filter(isInTree);
  const file = specs[0]?.entry;
  // A baseline that was named by its file must be there, and is an error if not.
  if (file === undefined || !oldTree) return undefined;
  const failures = await Promise.all(specs.map(async (spec) => (await reaches.of(spec)).failure));
  const [before, after] = [await hashOf(old, reaches), await hashOf(next, reaches)];
  const missing = specs.find((_, index) => failures[index] instanceof UnavailableError);
  if (missing) {
    if (!old) return { file, outcome: 'left-out', reason: 'new-unreadable' };
    if (before === after) return isMinor ? { file, outcome: 'compared' } : undefined;
    const isInSubmodule =
      longestEntry(missing.source.files, missing.entry)?.[1].kind === 'submodule';
    const obstacle = isInSubmodule ? 'submodule' : 'lfs';
    return { file, outcome: 'not-compared', obstacle, before, after };
  }
  if (!isMinor || !isTemplate(file)) return undefined;
  for (const other of planned) {
    const rendered = other.new ?? other.old;
    if (other.isMinor || !isInTree(rendered)) continue;
    if (!(await isRenderedFrom(specs[0] as TrackedSpec, rendered))) continue;
    // A spec that is new shows nothing of the template's past.
    const hasPast = !!other.old || !old || failures.some(Boolean);
    if (hasPast && !(next && (await reaches.isUnchanged(other))))
      return { file, outcome: 'compared' };
  }
  if (!failures.some(Boolean)) return undefined;
  if (!old) return { file, outcome: 'left-out', reason: 'new-unreadable' };
  return { file, outcome: 'not-compared', obstacle: 'template', before, after };
}

/** By a name such as `api.yaml` beside `api.tmpl.yaml`, or by the title and a URL path. */
async function isRenderedFrom(template: TrackedSpec, spec: TrackedSpec): Promise<boolean> {
  if (stemOf(renderedName(template.entry)) === stemOf(spec.entry)) return true;
  if (areSeparateServices(template.entry, spec.entry)) return false;
  const [one, other] = [await fingerprintAt(template), await fingerprintAt(spec)];
  const sharesPath = one.paths.size === 0 || overlap(one.paths, other.paths) > 0;
  return !!one.title && one.title === other.title && sharesPath;
}

/** Git's hash of each file that the spec is known to read, or of the submodule that holds it. */
async function hashOf(spec: Spec | undefined, reaches: Reaches): Promise<string | undefined> {
  if (!isInTree(spec)) return undefined;
  const names = spec.companions ?? [
    ...new Set([spec.entry, ...(await reaches.of(spec)).reads.keys()]),
  ];
  const paths = await Promise.all(names.map((name) => realPathIn(spec.source, name)));
  return paths.map((path) => longestEntry(spec.source.files, path)?.[1].id).join(' ');
}

/** Any edit to the repository may have changed a build output, so all of them go into the hash. */
async function outcomeIfUntracked(
  api: CompletedApi,
  { project, policy }: Planning,
): Promise<FileOutcome | undefined> {
  const { unknownFiles: others, oldTree } = api;
  const [spec] = [...specsOn('new', api), ...specsOn('old', api)];
  const [old] = specsOn('old', api).filter(isInTree);
  if (others.length === 0 || !spec || !old) return undefined;
  // The config is left out, or the entry that accepts this change would alter its id.
  const configs = [...policy.files, ...CONFIG_NAMES];
  const changed = await changedFiles(oldTree ?? old.source, project.newTree);
  const edits = changed.filter(({ path }) => !configs.includes(path));
  if (edits.length === 0) return undefined;
  const after = digestOf(JSON.stringify(edits));
  return { file: spec.entry, outcome: 'not-compared', obstacle: 'untracked', others, after };
}
