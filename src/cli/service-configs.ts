import { posix } from 'node:path';
import { findConfigs, localHost, localPolicy } from '../pipeline/local-policy.js';
import { withServices } from '../plan/configs.js';
import type { Policy } from '../policy/policy.js';
import { matchesSpec } from '../source/discovery/find-specs.js';
import type { Tree } from '../source/git/tree.js';
import type { Arguments } from './arguments.js';

/** With the configs of the repository's services, unless one config is named. */
export async function withLocalServices(
  policy: Policy,
  { config }: Arguments,
  tree: Tree,
  root: string,
): Promise<Policy> {
  if (config !== undefined) return policy;
  const { ownFile = '.', roots, apis, gateways, failOn, validate } = policy;
  const folder = posix.dirname(ownFile);
  // In a service's folder its config is the nearest, but it must not judge the other services.
  const isService =
    folder !== '.' &&
    roots.length === 1 &&
    apis.length + gateways.length === 0 &&
    (await matchesSpec([tree], folder));
  const top = isService ? await localPolicy(findConfigs(root)) : undefined;
  const whole = top && (await withServices(top, tree, localHost(root)));
  if (!whole?.files.includes(ownFile)) return withServices(policy, tree, localHost(root));
  return {
    ...whole,
    ownFile,
    failOn: failOn ?? whole.failOn,
    validate: validate ?? whole.validate,
  };
}
