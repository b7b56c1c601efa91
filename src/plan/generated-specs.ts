/** Specs that a command writes. */

import { InputError } from '../base/errors.js';
import { listedIn, type Policy } from '../policy/policy.js';
import type { Spec } from '../source/source.js';
import { formerConfig } from './configs.js';
import type { OpenBaseline, PlannedApi, Planning } from './planning.js';
import { staleSpecFaults } from './stale-specs.js';

export async function generatedApis(entry: string, planning: Planning): Promise<PlannedApi[]> {
  const { policy, generated } = planning;
  if (/[*{]|^\.\.(?:\/|$)/.test(entry)) {
    throw new InputError(`a generated spec is named by its path in the repository, not "${entry}"`);
  }
  const settings = policy.forApi([entry]);
  const command = planning.commandOf(settings) ?? '';
  const next = { source: await generated.newSide(command, [entry]), entry };

  async function oldSpecIn({ name, tree, spec }: OpenBaseline): Promise<Spec | undefined> {
    if (!tree?.files.size) return spec;
    const config = await formerConfig(policy, tree);
    const former = config && formerEntry(entry, config, policy);
    const wasUnlisted = config && former === undefined && listedIn(config).apis.length > 0;
    const isListed = listedIn(policy).apis.some((api) => api.spec === entry);
    if (wasUnlisted && isListed && !tree.files.has(entry)) return undefined;
    const path = former ?? entry;
    const own = planning.commandOf(config?.forApi([path]) ?? {});
    // The change under test is the one that starts to generate the spec.
    if (!own && tree.files.has(path)) return { source: tree, entry: path };
    return { source: generated.oldSide(own ?? command, [path], { name, tree }), entry: path };
  }

  const faults = await staleSpecFaults(next, settings, planning);
  return planning.againstEach(settings, async (baseline) => ({
    old: await oldSpecIn(baseline),
    new: next,
    faults,
  }));
}

/** The spec as the baseline builds it. Undefined unless its config has a command for that path. */
export async function formerBuild(
  entry: string,
  { name, tree }: OpenBaseline,
  { policy, generated }: Planning,
): Promise<Spec | undefined> {
  const config = tree && (await formerConfig(policy, tree));
  if (!config) return undefined;
  const { apis, gateways } = listedIn(config);
  const command = apis.some(({ spec }) => spec === entry)
    ? config.forApi([entry]).generate
    : gateways.find(({ services }) => services.some(({ spec }) => spec === entry))?.generate;
  return command
    ? { source: generated.oldSide(command, [entry], { name, tree }), entry }
    : undefined;
}

/** By its path, or its name, or as the only entry that went while only this one came. */
export function formerEntry(entry: string, before: Policy, after: Policy): string | undefined {
  const [olds, news] = [listedIn(before).apis, listedIn(after).apis];
  const { name } = after.forApi([entry]);
  const same =
    olds.find(({ spec }) => spec === entry) ??
    olds.find((api) => name !== undefined && api.name === name);
  const onlyIn = (some: Policy['apis'], others: Policy['apis']): string[] =>
    some.flatMap(({ spec }) => (others.some((other) => other.spec === spec) ? [] : spec));
  const [went, came] = [onlyIn(olds, news), onlyIn(news, olds)];
  const isRenamed = went.length === 1 && String(came) === entry && !/[*{]/.test(String(went));
  return same?.spec ?? (isRenamed ? went[0] : undefined);
}
