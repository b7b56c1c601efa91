/** Finds an API that has a named baseline at the commit that the change under test starts from. */
import { caught, InputError, ignoreInputError } from '../base/errors.js';
import { keptIn } from '../base/once.js';
import type { StartingPoint } from '../pipeline/inherited.js';
import type { ApiInput } from '../pipeline/run.js';
import { MERGE_BASE } from '../source/git/baseline.js';
import { anyPathMatcher } from '../source/path-pattern.js';
import { formerConfig } from './configs.js';
import type { Planning } from './planning.js';

/** `plan` gives the APIs of the same check against another baseline. */
export async function withStartingPoints<Api extends ApiInput>(
  inputs: readonly Api[],
  planning: Planning,
  plan: (planning: Planning) => Promise<readonly ApiInput[]>,
): Promise<Api[]> {
  const plans = new Map<string, Promise<readonly ApiInput[]>>();

  async function startOf(api: ApiInput): Promise<StartingPoint | undefined> {
    if (!api.baseline || api.baseline.name === MERGE_BASE || api.isUnchanged) return undefined;
    const commit = await planning.project.startCommit?.(api.baseline);
    if (!commit) return undefined;
    const fromStart = await keptIn(plans, commit, () => planning.against(commit).then(plan));
    if (!api.new && !api.services) return startOfDeleted(api, fromStart, inputs, commit);
    const same = fromStart.filter((other) =>
      api.services ? other.name === api.name : other.new?.entry === api.new?.entry,
    );
    // A copy that this change deletes is compared with the same file as its heir is.
    const own =
      same.find((other) => other.isDeletedCopy && other.old?.entry === api.old?.entry) ??
      same.find((other) => !other.isDeletedCopy);
    if (api.services && own?.services) {
      const services = { old: api.services.old, new: own.services.old };
      return { commit, own, earlier: { name: api.name, services } };
    }
    if (!own?.old || (await isNewlyListed(own.old.entry, commit, planning))) return undefined;
    if (api.baseline.commit === commit && api.old?.entry === own.old.entry) return undefined;
    return { commit, own, earlier: { old: api.old, new: own.old } };
  }

  const apis: Api[] = [];
  for (const api of inputs)
    apis.push({ ...api, start: await startOf(api).catch(caught(InputError)) });
  return apis;
}

/** A file that cannot be compared does not block a change that leaves it as it found it. */
export async function startOfNotCompared(
  entry: string,
  planning: Planning,
): Promise<StartingPoint | undefined> {
  const { project, policy, reaches, opened } = planning;
  const commits = new Set<string | undefined>();
  for (const text of planning.basesOf(policy.forApi([entry]))) {
    const baseline = text === MERGE_BASE ? undefined : opened.get(text);
    commits.add(baseline && (await project.startCommit?.(baseline).catch(ignoreInputError)));
  }
  const [commit] = commits;
  if (!commit || commits.size > 1) return undefined;
  const old = { source: await project.commits.tree(commit), entry };
  const isUntouched = await reaches.isUnchanged({ old, new: { source: project.newTree, entry } });
  return isUntouched ? { commit } : undefined;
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
  return !(await anyPathMatcher(patterns))(entry);
}
