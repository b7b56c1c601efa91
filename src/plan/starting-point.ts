/** Finds an API that has a named baseline at the commit that the change under test starts from. */
import type { StartingPoint } from '../pipeline/inherited.js';
import type { ApiInput } from '../pipeline/run.js';
import { MERGE_BASE } from '../source/git/baseline.js';
import { pathMatcher } from '../source/path-pattern.js';
import { formerConfig } from './former-config.js';
import type { Planning } from './planning.js';

/** Nothing is read or generated until an API asks for its starting point. */
export function withStartingPoints(
  inputs: readonly ApiInput[],
  planning: Planning,
  plan: (planning: Planning) => Promise<ApiInput[]>,
): ApiInput[] {
  const { project } = planning;
  const plans = new Map<string, Promise<ApiInput[]>>();

  async function planFrom(commit: string): Promise<ApiInput[]> {
    const baseline = { name: MERGE_BASE, commit, tree: await project.commits.tree(commit) };
    const opened = new Map([[MERGE_BASE, baseline]]);
    return plan({ ...planning, opened, basesOf: () => [MERGE_BASE], open: async () => baseline });
  }

  async function startOf(api: ApiInput): Promise<StartingPoint | undefined> {
    const commit = api.baseline && (await project.startCommit?.(api.baseline));
    if (!commit || api.baseline?.name === MERGE_BASE) return undefined;
    const fromStart = plans.get(commit) ?? planFrom(commit);
    plans.set(commit, fromStart);
    if (!api.new && !api.services) return startOfDeleted(api, await fromStart, inputs, commit);
    const own = (await fromStart).find((other) =>
      api.services ? other.name === api.name : other.new?.entry === api.new?.entry,
    );
    if (api.services && own?.services) {
      const services = { old: api.services.old, new: own.services.old };
      return { commit, own, earlier: { name: api.name, services } };
    }
    if (!own?.old || (await isNewlyListed(own.old.entry, commit, planning))) return undefined;
    if (api.baseline?.commit === commit && api.old?.entry === own.old.entry) return undefined;
    return { commit, own, earlier: { old: api.old, new: own.old } };
  }

  return inputs.map((api) => (api.baseline ? { ...api, findStart: () => startOf(api) } : api));
}

/**
 * A spec may have moved between the baseline and the start, so any deletion that cannot be traced
 * to another API of the baseline may be this one.
 */
function startOfDeleted(
  api: ApiInput,
  fromStart: readonly ApiInput[],
  inputs: readonly ApiInput[],
  commit: string,
): StartingPoint | undefined {
  const others = inputs
    .flatMap(({ old }) => old?.entry ?? [])
    .filter((entry) => entry !== api.old?.entry);
  const mayBeOwn = fromStart.some(
    ({ old, new: next }) =>
      old && (old.entry === api.old?.entry || (!next && !others.includes(old.entry))),
  );
  return mayBeOwn ? undefined : { commit };
}

/** Pointing an API of the config at another spec is a change, even if that file is unchanged. */
async function isNewlyListed(
  entry: string,
  commit: string,
  { policy, project }: Planning,
): Promise<boolean> {
  const former = await formerConfig(policy, await project.commits.tree(commit));
  const kept = new Set(policy.apis.map(({ spec }) => spec));
  const patterns = former?.apis.map(({ spec }) => spec) ?? [];
  if (patterns.every((pattern) => kept.has(pattern))) return false;
  const matchers = await Promise.all(patterns.map((pattern) => pathMatcher(pattern)));
  return !matchers.some((isMatch) => isMatch(entry));
}
