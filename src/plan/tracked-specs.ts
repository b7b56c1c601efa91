/** Specs that are tracked in git. */

import { InputError } from '../base/errors.js';
import { listOf } from '../base/prose.js';
import type { ApiInput } from '../pipeline/run.js';
import type { ApiPolicy } from '../policy/policy.js';
import { findSpecPairs, findSpecs, NothingFoundError } from '../source/discovery/find-specs.js';
import type { Tree } from '../source/git/tree.js';
import type { OpenBaseline } from './open-baseline.js';
import type { Planning } from './planning.js';

/** With no patterns, the specs are discovered. */
export async function trackedInputs(
  patterns: readonly string[],
  exclusions: readonly string[],
  planning: Planning,
): Promise<ApiInput[]> {
  const { project, policy, basesOf, commandOf, refOf } = planning;
  const { newTree } = project;
  const uses: { text: string; baseline: OpenBaseline; wanted: string[] }[] = [];
  for (const [text, named] of await patternsByBaseline(patterns, planning)) {
    uses.push({ text, baseline: await planning.open(text), wanted: [...named, ...exclusions] });
  }
  // A baseline file looks like a spec, but is checked as an API only if a pattern names it exactly.
  const stored = uses.filter(({ text, baseline }) => baseline.spec && !text.includes(':'));
  const isStored = (file: string): boolean =>
    !patterns.includes(file) && stored.some(({ baseline }) => baseline.spec?.entry === file);

  const inputs: ApiInput[] = [];
  for (const { text, baseline, wanted } of uses) {
    const { name, tree, spec } = baseline;
    const pairs: Pick<ApiInput, 'old' | 'new'>[] = tree
      ? await findSpecPairs(tree, newTree, wanted)
      : (await findSpecs([newTree], wanted)).map((entry) => ({
          old: spec,
          new: { source: newTree, entry },
        }));
    const own = pairs.flatMap((pair) => {
      const files = [pair.new ?? [], (tree && pair.old) ?? []].flat().map(({ entry }) => entry);
      const settings: ApiPolicy = policy.forApi(files);
      const isOwn = basesOf(settings).includes(text) && !commandOf(settings);
      if (!isOwn || isStored(files[0] ?? '')) return [];
      const isDiscovered = !files.some((file) => patterns.includes(file));
      return [{ ...pair, settings, isDiscovered, baseline: refOf(baseline, settings) }];
    });
    if (spec && own.length > 1) throw notOneSpec(name, own);
    for (const input of own) await refuseUntracked(input, newTree);
    inputs.push(...own);
  }
  const [only] = stored;
  if (only && inputs.length === 0) throw notOneSpec(only.baseline.name, []);
  return inputs;
}

/** An API of the config may have baselines of its own, and one glob may match several such APIs. */
async function patternsByBaseline(
  patterns: readonly string[],
  { project, policy, basesOf }: Planning,
): Promise<Map<string, string[]>> {
  const general = basesOf(policy.forApi([]));
  const vary = policy.apis.some(({ base }) => base !== undefined);
  if (!vary || patterns.length === 0) return new Map(general.map((text) => [text, [...patterns]]));
  const byBaseline = new Map<string, string[]>();
  for (const pattern of patterns) {
    const files = await findSpecs([project.newTree], [pattern]).catch((error: unknown) => {
      // It may match a spec that was deleted.
      if (error instanceof NothingFoundError) return [];
      throw error;
    });
    const texts = [pattern, ...files].flatMap((file) => basesOf(policy.forApi([file])));
    for (const text of new Set(texts)) {
      byBaseline.set(text, [...(byBaseline.get(text) ?? []), pattern]);
    }
  }
  return byBaseline;
}

function notOneSpec(baseline: string, inputs: readonly ApiInput[]): InputError {
  const found = listOf(inputs.map((input) => input.new?.entry ?? '')) || 'none';
  return new InputError(
    `the baseline ${baseline} is for one spec, but ${found} were found; name the spec, or give each its own "base" in the config`,
  );
}

/**
 * Without this error, an untracked build output would count as a new API, and pass, on every run.
 */
async function refuseUntracked({ old, new: next }: ApiInput, tree: Tree): Promise<void> {
  if (old || !next || (await tree.isTracked(next.entry))) return;
  throw new InputError(
    'the file is not in git, so it has no base version; add it to git, set "generate" to the command that writes it, or set "base" to a baseline file',
    { file: next.entry },
  );
}
