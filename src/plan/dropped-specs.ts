/** APIs that a change retires together with their entry in the config, so that no pattern is left to find them. */

import { ignoreInputError } from '../base/errors.js';
import { listedIn, type Policy } from '../policy/policy.js';
import { findSpecPairs, noneIfNothingFound } from '../source/discovery/find-specs.js';
import { MERGE_BASE } from '../source/git/baseline.js';
import { isInTree } from '../source/git/tree.js';
import { anyPathMatcher } from '../source/path-pattern.js';
import type { Spec } from '../source/source.js';
import { formerConfig } from './configs.js';
import { formerBuild } from './generated-specs.js';
import { wasPart } from './parts.js';
import {
  type OpenBaseline,
  openBaseline,
  type PlannedApi,
  type Planning,
  specsOn,
} from './planning.js';

/** A spec that is only taken off the list, and is still in git, is meant to go unchecked. */
export async function droppedApis(
  planned: readonly PlannedApi[],
  planning: Planning,
): Promise<PlannedApi[]> {
  const isExcluded = await anyPathMatcher(planning.selection.excluded);
  const checked = new Set(planned.flatMap((api) => specsOn('new', api)).map(({ entry }) => entry));
  const apis: PlannedApi[] = [];
  for (const [text, baseline] of await baselinesOf(planning)) {
    const own = planned.filter(({ oldTree }) => oldTree === baseline.tree);
    const seen = new Set(own.flatMap((api) => specsOn('old', api)).map(({ entry }) => entry));
    for (const { old, new: next } of await vanishedSpecs(baseline, planning)) {
      if (seen.has(old.entry) || isExcluded(old.entry)) continue;
      if (next && !checked.has(next.entry)) continue;
      if (isInTree(old) && (await wasPart(old, planned, planning.reaches))) continue;
      // Skip baselines that belong to other APIs, such as their release tags.
      const settings = planning.policy.forApi([(next ?? old).entry]);
      if (!planning.basesOf(settings).includes(text)) continue;
      seen.add(old.entry);
      apis.push({ old, new: next, ...planning.tie(baseline, settings) });
    }
  }
  return apis;
}

/** An entry takes its `base` with it, which leaves the default, though no other API may use that. */
async function baselinesOf(planning: Planning): Promise<Map<string, OpenBaseline>> {
  const { opened, policy, project } = planning;
  const baselines = new Map(opened);
  if (!opened.has(MERGE_BASE) && planning.basesOf(policy.forApi([])).includes(MERGE_BASE)) {
    const start = await openBaseline(MERGE_BASE, project).catch(ignoreInputError);
    if (start) baselines.set(MERGE_BASE, start);
  }
  return baselines;
}

/** The specs that are no longer at their paths, and what they became if they moved. */
async function vanishedSpecs(
  baseline: OpenBaseline,
  planning: Planning,
): Promise<{ old: Spec; new?: Spec }[]> {
  const { project, policy } = planning;
  const { tree } = baseline;
  if (!tree) return [];
  const former = await formerConfig(policy, tree);
  const listed = new Set(patternsOf(policy));
  const hasList = (config?: Policy): boolean => !!(config?.apis.length || config?.gateways.length);
  const dropped = (former ? patternsOf(former) : []).filter((pattern) => !listed.has(pattern));
  const specs: { old: Spec; new?: Spec }[] = [];
  // Before there was a list, every spec that could be discovered was checked.
  for (const pattern of hasList(policy) && !hasList(former) ? [undefined, ...dropped] : dropped) {
    const built = pattern && (await formerBuild(pattern, baseline, planning));
    if (built && !tree.files.has(built.entry)) {
      if (!project.newTree.files.has(built.entry)) specs.push({ old: built });
      continue;
    }
    const wanted = pattern === undefined ? [] : [pattern];
    const pairs = await findSpecPairs(tree, project.newTree, wanted).catch(noneIfNothingFound);
    for (const { old, new: next, isMinor } of pairs) {
      if (old && !isMinor && old.entry !== next?.entry) specs.push({ old, new: next });
    }
  }
  return specs;
}

function patternsOf(policy: Policy): string[] {
  const { apis, gateways } = listedIn(policy);
  return [...apis, ...gateways.flatMap(({ services }) => services)].map(({ spec }) => spec);
}
