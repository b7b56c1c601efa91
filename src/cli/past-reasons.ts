/** Release notes take their reasons from every `accept` entry since the baseline, pruned or expired. */

import { keptIn } from '../base/once.js';
import type { Node } from '../document/node.js';
import type { ApiInput } from '../pipeline/run.js';
import { formerConfig } from '../plan/configs.js';
import { CONFIG_NAMES, listedIn, type Policy } from '../policy/policy.js';
import type { AcceptEntry } from '../policy/settings.js';
import { LocalCommits } from '../source/git/commits.js';
import type { Repository } from '../source/git/repository.js';
import type { PlannedRun } from './comparison.js';

/** `end` is the commit of the new side, or the one that the working tree is based on. */
export async function withPastReasons(
  planned: PlannedRun,
  repository: Repository,
  end = 'HEAD',
): Promise<PlannedRun> {
  const { policy, options } = planned;
  const pastSince = new Map<string, Promise<Policy[]>>();
  const nodes = new Map<object, Node | undefined>();
  const apis: ApiInput[] = [];
  for (const api of planned.apis) {
    const start = api.baseline?.commit ?? options.base?.commit ?? '';
    const past = await keptIn(pastSince, start, () => configsIn(start, end, policy, repository));
    const accept = [...past, policy].flatMap((config) => {
      const { name, accept = [] } = settingsIn(config, api);
      return accept.map((entry): AcceptEntry => {
        // The API may have another name by now.
        const api = entry.api === name ? undefined : entry.api;
        const lasting = { ...entry, api, until: undefined };
        nodes.set(lasting, config.nodeOf(entry));
        return lasting;
      });
    });
    apis.push({ ...api, settings: { ...(api.settings ?? settingsIn(policy, api)), accept } });
  }
  const nodeOf: Policy['nodeOf'] = (entry) => nodes.get(entry) ?? policy.nodeOf(entry);
  return { ...planned, apis, policy: { ...policy, nodeOf } };
}

function settingsIn(config: Policy, api: ApiInput): ReturnType<Policy['forApi']> {
  const gateway = api.services && listedIn(config).gateways.find(({ name }) => name === api.name);
  return gateway || config.forApi([api.new?.entry ?? [], api.old?.entry ?? []].flat());
}

/** The config at `start`, and each version of it that was committed since. */
async function configsIn(
  start: string,
  end: string,
  policy: Policy,
  repository: Repository,
): Promise<Policy[]> {
  if (!start) return [];
  const paths = [...policy.files, ...CONFIG_NAMES.map((name) => `*${name}`)];
  const order = ['--reverse', '--topo-order', '--full-history'];
  const edits = await repository.output('rev-list', ...order, `${start}..${end}`, '--', ...paths);
  const commits = new LocalCommits(repository);
  const configs: Policy[] = [];
  for (const commit of [start, ...(edits?.match(/.+/g) ?? [])]) {
    const config = await formerConfig(policy, await commits.tree(commit));
    if (config) configs.push(config);
  }
  return configs;
}
