/** Specs that are tracked in git. */

import { InputError } from '../base/errors.js';
import { listOf } from '../base/prose.js';
import { filterAsync } from '../base/tasks.js';
import {
  entryOf,
  findSpecPairs,
  findSpecs,
  matchesSpec,
  noneIfNothingFound,
  specsOfPair,
} from '../source/discovery/find-specs.js';
import { findMovedSpecs } from '../source/discovery/moves.js';
import type { SpecPair } from '../source/git/tree.js';
import { anyPathMatcher } from '../source/path-pattern.js';
import type { Spec } from '../source/source.js';
import { formerConfig } from './configs.js';
import { formerBuild, formerEntry } from './generated-specs.js';
import { withoutParts } from './parts.js';
import type { OpenBaseline, PlannedApi, Planning } from './planning.js';

export async function trackedApis(planning: Planning): Promise<PlannedApi[]> {
  const { project, policy, selection } = planning;
  const patternsByBaseline = await baselinesOf(planning);
  const stored: OpenBaseline[] = [];
  for (const text of patternsByBaseline.keys()) {
    const baseline = await planning.open(text);
    if (baseline.spec && !text.includes(':')) stored.push(baseline);
  }
  // A baseline file looks like a spec, but is checked as an API only if a pattern names it exactly.
  const isNamed = (file: string): boolean => selection.tracked.includes(file);
  const isStored = (file: string): boolean =>
    !isNamed(file) && stored.some(({ spec }) => spec?.entry === file);

  const isGenerated = await anyPathMatcher(selection.generated);

  const apis: PlannedApi[] = [];
  for (const [text, patterns] of patternsByBaseline) {
    const baseline = await planning.open(text);
    const { tree, spec } = baseline;
    const own: PlannedApi[] = [];
    for (const pair of await pairsAgainst(baseline, patterns, planning)) {
      const files = specsOfPair(pair).map(({ entry }) => entry);
      const settings = policy.forApi(files);
      if (!planning.basesOf(settings).includes(text) || isStored(entryOf(pair))) continue;
      if (planning.commandOf(settings)) {
        if (pair.new && !pair.isMinor && !isGenerated(pair.new.entry))
          throw unnamed(pair.new.entry);
        continue;
      }
      const old = spec ?? pair.old ?? (await formerlyListed(entryOf(pair), baseline, planning));
      if (!old && !(await project.newTree.isTracked(entryOf(pair)))) throw untracked(entryOf(pair));
      const isDiscovered = !files.some(isNamed);
      own.push({ ...pair, old, isDiscovered, ...planning.tie(baseline, settings) });
    }
    if (!tree && own.length > 1) throw notOneSpec(baseline.name, own);
    apis.push(...own);
  }
  const [only] = stored;
  if (only && apis.length === 0) throw notOneSpec(only.name, []);
  return apis;
}

/**
 * The past of a spec that is new to git. The change under test may start to commit what a command
 * wrote, or point an entry of the config at a converted copy and leave the original.
 */
async function formerlyListed(
  entry: string,
  baseline: OpenBaseline,
  planning: Planning,
): Promise<Spec | undefined> {
  const { policy, project } = planning;
  const { tree } = baseline;
  const config = tree && (await formerConfig(policy, tree));
  if (!tree || !config) return undefined;
  const path = formerEntry(entry, config, policy) ?? entry;
  const built = await formerBuild(path, baseline, planning);
  if (built || !tree.files.has(path)) return built;
  const old = { source: tree, entry: path };
  const moves = await findMovedSpecs([old], [{ source: project.newTree, entry }]);
  return moves.size > 0 ? old : undefined;
}

async function pairsAgainst(
  { tree }: OpenBaseline,
  patterns: readonly string[],
  planning: Planning,
): Promise<SpecPair[]> {
  const { newTree, isPast } = planning.project;
  const { by, excluded, generated, gateways } = planning.selection;
  const exclusions = excluded.map((pattern) => `!${pattern}`);
  const find = (wanted: readonly string[]): Promise<SpecPair[]> =>
    findSpecPairs(tree ?? newTree, newTree, [...wanted, ...exclusions]);
  const existing = isPast
    ? await filterAsync(patterns, (one) => matchesSpec([newTree, tree], one))
    : patterns;
  const matched = existing.length > 0 ? await find(existing) : [];
  const hasOthers = isPast || matched.length + generated.length + gateways.length > 0;
  const discovered =
    by !== 'discovery' ? [] : await (hasOthers ? find([]).catch(noneIfNothingFound) : find([]));
  const byEntry = new Map([...discovered, ...matched].map((pair) => [entryOf(pair), pair]));
  const pairs = [...byEntry.values()];
  return tree ? withoutParts(pairs, planning) : pairs.filter(({ isMinor }) => !isMinor);
}

/** An API may have baselines of its own, and one glob may match several such APIs. */
async function baselinesOf(planning: Planning): Promise<Map<string, string[]>> {
  const { project, policy } = planning;
  const { by, tracked } = planning.selection;
  const byBaseline = new Map<string, string[]>();
  const general = planning.basesOf(policy.forApi([]));
  const mayVary = policy.files.length > 0 && planning.request.base.length === 0;
  for (const pattern of by === 'discovery' ? [undefined, ...tracked] : tracked) {
    const wanted = pattern === undefined ? [] : [pattern];
    // It may match only a spec that was deleted.
    const files = mayVary
      ? await findSpecs([project.newTree], wanted).catch(noneIfNothingFound)
      : [];
    const own = [...wanted, ...files].flatMap((file) => planning.basesOf(policy.forApi([file])));
    for (const text of new Set(pattern === undefined ? [...general, ...own] : own)) {
      byBaseline.set(text, [...(byBaseline.get(text) ?? []), ...wanted]);
    }
  }
  return byBaseline;
}

function notOneSpec(baseline: string, apis: readonly PlannedApi[]): InputError {
  const found = listOf(apis.map((api) => api.new?.entry ?? '')) || 'none';
  return new InputError(
    `the baseline ${baseline} is for one spec, but ${found} were found; name the spec, or give each its own "base" in the config`,
  );
}

/** Without this error the command would never run, and the committed spec would always pass. */
function unnamed(file: string): InputError {
  return new InputError(
    'its config sets "generate", so the spec that the command writes must be listed under "apis" there',
    { file },
  );
}

/** Without this error, an untracked build output would count as a new API, and pass, on every run. */
function untracked(file: string): InputError {
  return new InputError(
    'the file is not in git, so it has no base version; add it to git, set "generate" to the command that writes it, or set "base" to a baseline file',
    { file },
  );
}
