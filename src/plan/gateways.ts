/** APIs that are made of several services' specs. */

import { filterAsync } from '../base/tasks.js';
import type { ChangeDraft } from '../compare/core/recorder.js';
import type { ServiceInput } from '../pipeline/compare-api.js';
import { type GatewayPolicy, listedIn } from '../policy/policy.js';
import type { ServiceEntry } from '../policy/settings.js';
import type { Source } from '../source/source.js';
import { formerConfig } from './configs.js';
import { type OpenBaseline, type PlannedApi, type Planning, specsOn } from './planning.js';
import { staleSpecFaults } from './stale-specs.js';

export async function gatewayApis(
  gateway: GatewayPolicy,
  planning: Planning,
): Promise<PlannedApi[]> {
  const { project, policy, generated } = planning;
  const { name, services } = gateway;
  const command = planning.commandOf(gateway);
  const source = command ? await generated.newSide(command, specsOf(services)) : project.newTree;
  const present = await existing(services, source);
  const faults: ChangeDraft[] = [];
  for (const entry of command ? specsOf(present) : [])
    faults.push(...(await staleSpecFaults({ source, entry }, gateway, planning)));

  async function formerServices(baseline: OpenBaseline): Promise<ServiceInput[]> {
    const { tree, spec } = baseline;
    if (!tree) return [{ spec, prefix: '' }];
    const config = await formerConfig(policy, tree);
    const gateways = config ? listedIn(config).gateways : [];
    const sharesService = (other: GatewayPolicy): boolean =>
      specsOf(other.services).some((file) => specsOf(services).includes(file));
    const former =
      gateways.find((other) => other.name === name) ?? gateways.find(sharesService) ?? gateway;
    const own = planning.commandOf(former);
    if (!own || tree.files.size === 0)
      return serviceInputsOf(await existing(former.services, tree), tree);
    const built = generated.oldSide(own, specsOf(former.services), { name: baseline.name, tree });
    return serviceInputsOf(former.services, built);
  }

  const apis = await planning.againstEach(gateway, async (baseline) => {
    const old = await formerServices(baseline);
    // A file that only the old side has was deleted. One that neither has is a mistake, and fails to load.
    const isDeleted = (service: ServiceEntry): boolean =>
      !present.includes(service) && old.some(({ spec }) => spec.entry === service.spec);
    const remaining = project.isPast
      ? present
      : services.filter((service) => present.length === 0 || !isDeleted(service));
    return { name, faults, services: { old, new: serviceInputsOf(remaining, source) } };
  });
  return apis.filter((api) => specsOn('old', api).length + specsOn('new', api).length > 0);
}

export function specsOf(services: readonly ServiceEntry[]): string[] {
  return services.map(({ spec }) => spec);
}

function existing(services: readonly ServiceEntry[], source: Source): Promise<ServiceEntry[]> {
  return filterAsync(services, ({ spec }) => source.read(spec));
}

export function serviceInputsOf(services: readonly ServiceEntry[], source: Source): ServiceInput[] {
  return services.map(({ spec, prefix = '' }) => ({
    spec: { source, entry: spec },
    prefix: prefix.replace(/\/+$/, ''),
  }));
}
