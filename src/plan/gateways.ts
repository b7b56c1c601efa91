/** APIs that are made of several services' specs. */

import type { ServiceInput } from '../pipeline/compare-api.js';
import type { ApiInput } from '../pipeline/run.js';
import type { GatewayPolicy } from '../policy/policy.js';
import type { ServiceEntry } from '../policy/settings.js';
import type { Source } from '../source/source.js';
import { formerConfig } from './former-config.js';
import type { OpenBaseline } from './open-baseline.js';
import type { Planning } from './planning.js';

export async function gatewayInputs(
  gateway: GatewayPolicy,
  planning: Planning,
): Promise<ApiInput[]> {
  const { project, policy, generated, basesOf, commandOf, refOf } = planning;
  const { name, services } = gateway;
  const command = commandOf(gateway);
  const source = command ? await generated.newSide(command, specsOf(services)) : project.newTree;
  const present = await existing(services, source);

  async function formerServices(baseline: OpenBaseline): Promise<ServiceInput[]> {
    const { tree, spec } = baseline;
    if (!tree) return [{ spec, prefix: '' }];
    const gateways = (await formerConfig(policy, tree))?.gateways ?? [];
    const sharesService = (other: GatewayPolicy): boolean =>
      specsOf(other.services).some((file) => specsOf(services).includes(file));
    const former =
      gateways.find((other) => other.name === name) ?? gateways.find(sharesService) ?? gateway;
    const own = commandOf(former);
    const checkout = { name: baseline.name, tree };
    const files = own ? await generated.oldSide(own, specsOf(former.services), checkout) : tree;
    return serviceInputsOf(await existing(former.services, files), files);
  }

  const inputs: ApiInput[] = [];
  for (const text of basesOf(gateway)) {
    const baseline = await planning.open(text);
    const old = await formerServices(baseline);
    // A file that only the old side has was deleted. One that neither has is a mistake, and fails to load.
    const isDeleted = (service: ServiceEntry): boolean =>
      !present.includes(service) && old.some(({ spec }) => spec.entry === service.spec);
    const remaining = services.filter((service) => present.length === 0 || !isDeleted(service));
    inputs.push({
      name,
      services: { old, new: serviceInputsOf(remaining, source) },
      settings: gateway,
      baseline: refOf(baseline, gateway),
    });
  }
  return inputs;
}

function specsOf(services: readonly ServiceEntry[]): string[] {
  return services.map(({ spec }) => spec);
}

async function existing(
  services: readonly ServiceEntry[],
  source: Source,
): Promise<ServiceEntry[]> {
  const contents = await Promise.all(services.map(({ spec }) => source.read(spec)));
  return services.filter((_, index) => contents[index] !== undefined);
}

function serviceInputsOf(services: readonly ServiceEntry[], source: Source): ServiceInput[] {
  return services.map(({ spec, prefix = '' }) => ({
    spec: { source, entry: spec },
    prefix: prefix.replace(/\/+$/, ''),
  }));
}
