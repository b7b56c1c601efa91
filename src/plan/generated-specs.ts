/** Specs that a command writes. */

import { InputError } from '../base/errors.js';
import type { ApiInput } from '../pipeline/run.js';
import type { Policy } from '../policy/policy.js';
import type { Spec } from '../source/source.js';
import { formerConfig } from './former-config.js';
import type { OpenBaseline } from './open-baseline.js';
import type { Planning } from './planning.js';

export async function generatedInputs(entry: string, planning: Planning): Promise<ApiInput[]> {
  const { policy, generated, basesOf, commandOf, refOf } = planning;
  if (/[*{]|^\.\.(?:\/|$)/.test(entry)) {
    throw new InputError(`a generated spec is named by its path in the repository, not "${entry}"`);
  }
  const settings = policy.forApi([entry]);
  const command = commandOf(settings) ?? '';
  const next = { source: await generated.newSide(command, [entry]), entry };

  async function oldSpecIn({ name, tree, spec }: OpenBaseline): Promise<Spec | undefined> {
    if (!tree) return spec;
    const config = await formerConfig(policy, tree);
    const former = config && formerEntry(entry, settings.name, config);
    if (config && former === undefined && !tree.files.has(entry) && isAddition(config, policy)) {
      return undefined;
    }
    const path = former ?? entry;
    const own = commandOf(config?.forApi([path]) ?? {});
    // The change under test is the one that starts to generate the spec.
    if (!own && tree.files.has(path)) return { source: tree, entry: path };
    return { source: await generated.oldSide(own ?? command, [path], { name, tree }), entry: path };
  }

  const inputs: ApiInput[] = [];
  for (const text of basesOf(settings)) {
    const baseline = await planning.open(text);
    const old = await oldSpecIn(baseline);
    inputs.push({ old, new: next, settings, baseline: refOf(baseline, settings) });
  }
  return inputs;
}

function formerEntry(
  entry: string,
  name: string | undefined,
  { apis }: Policy,
): string | undefined {
  const samePath = apis.find(({ spec }) => spec === entry);
  return (samePath ?? apis.find((api) => name !== undefined && api.name === name))?.spec;
}

/**
 * Whether APIs were only added to the config. If one was also removed, the new one may be a rename.
 */
function isAddition(before: Policy, after: Policy): boolean {
  const { length } = before.apis;
  const kept = before.apis.filter(({ spec, name }) => formerEntry(spec, name, after));
  return length > 0 && kept.length === length && after.apis.length > length;
}
