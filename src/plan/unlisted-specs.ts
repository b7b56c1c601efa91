/** Specs that a change deletes together with their entry in the config, so that no pattern is left to find them. */

import type { ApiInput } from '../pipeline/run.js';
import type { Policy } from '../policy/policy.js';
import { findSpecPairs, NothingFoundError } from '../source/discovery/find-specs.js';
import { formerConfig } from './former-config.js';
import type { Planning } from './planning.js';

/** A spec that is only taken off the list, and still exists, is meant to go unchecked. */
export async function unlistedInputs(
  planned: readonly ApiInput[],
  isExcluded: (path: string) => boolean,
  { project, policy, opened, basesOf, refOf }: Planning,
): Promise<ApiInput[]> {
  const listed = new Set(patternsOf(policy));
  const inputs: ApiInput[] = [];
  for (const [text, baseline] of opened) {
    const { tree } = baseline;
    const former = tree && (await formerConfig(policy, tree));
    if (!tree) continue;
    const before = former ? patternsOf(former) : [];
    // Before there was a list, every spec that could be discovered was checked.
    const searches =
      before.length === 0 && listed.size > 0
        ? [[]]
        : before.filter((pattern) => !listed.has(pattern)).map((pattern) => [pattern]);
    const oldSpecs = planned.flatMap(
      (api) => api.old ?? api.services?.old.map(({ spec }) => spec) ?? [],
    );
    const seen = new Set(
      oldSpecs.filter(({ source }) => source === tree).map(({ entry }) => entry),
    );
    for (const patterns of searches) {
      const pairs = await findSpecPairs(tree, project.newTree, patterns).catch((error: unknown) => {
        if (error instanceof NothingFoundError) return [];
        throw error;
      });
      for (const { old, new: next } of pairs) {
        if (!old || next || seen.has(old.entry) || isExcluded(old.entry)) continue;
        // Skip baselines that belong to other APIs, such as their release tags.
        const settings = policy.forApi([old.entry]);
        if (!basesOf(settings).includes(text)) continue;
        seen.add(old.entry);
        inputs.push({ old, settings, baseline: refOf(baseline, settings) });
      }
    }
  }
  return inputs;
}

function patternsOf({ apis, gateways }: Policy): string[] {
  return [...apis, ...gateways.flatMap(({ services }) => services)].map(({ spec }) => spec);
}
