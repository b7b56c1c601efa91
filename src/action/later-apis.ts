/**
 * The workflow, and under a privileged event the config too, come from the base branch's tip. They
 * may name APIs that were added after the pull request branched off, which neither side has.
 */
import { listOf } from '../base/prose.js';
import { code } from '../base/text.js';
import { matchesSpec } from '../source/discovery/find-specs.js';
import type { CheckContext } from './check-context.js';
import type { CheckSettings } from './inputs.js';

/** A name that the tip lacks too is kept, because it is a mistake and must fail. No `settings`: no API is left. */
export async function withoutLaterApis(
  settings: CheckSettings,
  { history, revisions }: CheckContext,
): Promise<{ settings?: CheckSettings; note?: string }> {
  const { oldCommit, newTree, laterBase } = revisions;
  if (laterBase === undefined) return { settings };
  const { policy } = settings;
  const named = settings.specs.filter((pattern) => !pattern.startsWith('!'));
  const entries = [...policy.apis, ...policy.gateways.flatMap(({ services }) => services)];
  const later = new Set<string>();
  for (const pattern of new Set([...named, ...entries.map(({ spec }) => spec)])) {
    if (await matchesSpec([newTree, await history.tree(oldCommit)], pattern)) continue;
    if (await matchesSpec([await history.tree(laterBase)], pattern)) later.add(pattern);
  }
  if (later.size === 0) return { settings };

  const isHere = ({ spec }: { readonly spec: string }): boolean => !later.has(spec);
  const apis = policy.apis.filter(isHere);
  const gateways = policy.gateways
    .map((gateway) => ({ ...gateway, services: gateway.services.filter(isHere) }))
    .filter(({ services }) => services.length > 0);
  const isLaterName = (text: string): boolean =>
    [...policy.apis, ...policy.gateways].some(({ name }) => name === text) &&
    ![...apis, ...gateways].some(({ name }) => name === text);
  const specs = settings.specs.filter((text) => !later.has(text) && !isLaterName(text));
  const isAnyLeft =
    named.length > 0
      ? named.some((text) => specs.includes(text))
      : apis.length + gateways.length > 0;
  return {
    settings: isAnyLeft ? { ...settings, specs, policy: { ...policy, apis, gateways } } : undefined,
    note: `Not checked, because the base branch added it after this one branched off: ${listOf([...later].map(code))}.`,
  };
}
