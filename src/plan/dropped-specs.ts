/** APIs that a change retires together with their entry in the config, so that no pattern is left to find them. */

import type { Policy } from '../policy/policy.js';
import { findSpecPairs, noneIfNothingFound } from '../source/discovery/find-specs.js';
import { anyPathMatcher } from '../source/path-pattern.js';
import type { Spec } from '../source/source.js';
import { formerConfig, listedIn } from './configs.js';
import { formerBuild } from './generated-specs.js';
import { type OpenBaseline, type PlannedApi, type Planning, specsOn } from './planning.js';
import type { Selection } from './selection.js';

/** A spec that is only taken off the list, and is still in git, is meant to go unchecked. */
export async function droppedApis(
  planned: readonly PlannedApi[],
  { excluded }: Selection,
  planning: Planning,
): Promise<PlannedApi[]> {
  const isExcluded = await anyPathMatcher(excluded);
  const apis: PlannedApi[] = [];
  for (const [text, baseline] of planning.opened) {
    const own = planned.filter(({ oldTree }) => oldTree === baseline.tree);
    const seen = new Set(own.flatMap((api) => specsOn('old', api)).map(({ entry }) => entry));
    for (const old of await vanishedSpecs(baseline, planning)) {
      // Skip baselines that belong to other APIs, such as their release tags.
      const settings = planning.policy.forApi([old.entry]);
      if (seen.has(old.entry) || isExcluded(old.entry)) continue;
      if (!planning.basesOf(settings).includes(text)) continue;
      seen.add(old.entry);
      apis.push({ old, ...planning.tie(baseline, settings) });
    }
  }
  return apis;
}

async function vanishedSpecs(baseline: OpenBaseline, planning: Planning): Promise<Spec[]> {
  const { project, policy } = planning;
  const { tree } = baseline;
  if (!tree) return [];
  const former = await formerConfig(policy, tree);
  const listed = new Set(patternsOf(policy));
  const hasList = (config?: Policy): boolean => !!(config?.apis.length || config?.gateways.length);
  const dropped = (former ? patternsOf(former) : []).filter((pattern) => !listed.has(pattern));
  const specs: Spec[] = [];
  // Before there was a list, every spec that could be discovered was checked.
  for (const pattern of hasList(policy) && !hasList(former) ? [undefined, ...dropped] : dropped) {
    const built = pattern && (await formerBuild(pattern, baseline, planning));
    if (built && !tree.files.has(built.entry)) {
      if (!project.newTree.files.has(built.entry)) specs.push(built);
      continue;
    }
    const wanted = pattern === undefined ? [] : [pattern];
    const pairs = await findSpecPairs(tree, project.newTree, wanted).catch(noneIfNothingFound);
    specs.push(...pairs.flatMap((pair) => (pair.new || pair.isMinor ? [] : (pair.old ?? []))));
  }
  return specs;
}

function patternsOf(policy: Policy): string[] {
  const { apis, gateways } = listedIn(policy);
  return [...apis, ...gateways.flatMap(({ services }) => services)].map(({ spec }) => spec);
}
