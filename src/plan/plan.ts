/**
 * Plans a check of a repository, for the Action and the CLI alike: which old spec each new one is
 * compared with, and what becomes of every other changed file that may describe an API.
 */

import { InputError, ignoreInputError } from '../base/errors.js';
import { groupBy } from '../base/group-by.js';
import { shortcuts } from '../base/shortcuts.js';
import { filterAsync } from '../base/tasks.js';
import type { ApiInput, RunOptions } from '../pipeline/run.js';
import type { Policy } from '../policy/policy.js';
import type { ReportedBase } from '../report/report.js';
import { changedFiles } from '../source/discovery/reachable-files.js';
import { schemaNameTest } from '../source/discovery/sdl-identity.js';
import { MERGE_BASE } from '../source/git/baseline.js';
import { isInTree } from '../source/git/tree.js';
import { anyPathMatcher } from '../source/path-pattern.js';
import { accountFor } from './accounting.js';
import { formerConfig } from './configs.js';
import { withCopies } from './copies.js';
import { withDeclarations } from './declarations.js';
import { droppedApis } from './dropped-specs.js';
import { gatewayApis } from './gateways.js';
import { generatedApis } from './generated-specs.js';
import { withoutBlocked } from './obstacles.js';
import { type FileOutcome, notComparedApis } from './outcome.js';
import { type PlannedApi, Planning } from './planning.js';
import type { PlanRequest, Project } from './project.js';
import type { Reaches } from './reach.js';
import { selectionOf } from './selection.js';
import { withStartingPoints } from './starting-point.js';
import { trackedApis } from './tracked-specs.js';
import { type CompletedApi, withUntrackedFiles } from './untracked-files.js';

export interface CheckPlan {
  /** The comparisons to run. A file that cannot be compared is here too, with only a fault. */
  readonly apis: readonly ApiInput[];
  /** One for each changed file that is or may be an API description. */
  readonly outcomes: readonly FileOutcome[];
  /** What to pass to `run`. */
  readonly options: RunOptions;
  readonly reaches: Reaches;
}

/** The plan's sources can be read only until `use` has finished: they may be temporary checkouts. */
export async function withPlan<T>(
  request: PlanRequest,
  project: Project,
  policy: Policy,
  use: (plan: CheckPlan) => Promise<T>,
): Promise<T> {
  const planning = new Planning(request, project, policy, await selectionOf(request, policy));
  try {
    return await use(await planOf(planning));
  } finally {
    planning.generated.close();
  }
}

async function planOf(planning: Planning): Promise<CheckPlan> {
  const { project, policy, reaches, selection } = planning;
  const found = await apisOf(planning);
  const { apis, outcomes: settled } = await withoutBlocked(found, planning);
  const outcomes = await accountFor(apis, settled, planning);
  const started = withDeclarations(await withStartingPoints(apis, planning, apisOf), planning);
  const leftOut = outcomes.flatMap((one) =>
    one.outcome === 'left-out' && one.reason !== 'asked'
      ? { file: one.file, reason: one.reason }
      : [],
  );
  const repository = {
    mergedConfig: await mergedConfig(planning).catch(ignoreInputError),
    isWhole: selection.by !== 'request',
  };
  // An `accept` entry that is older than the change under test goes by the names of its own time.
  const inputs: ApiInput[] = await Promise.all(
    started.map(async (api) => {
      const tree = policy.files.length > 0 ? api.oldTree : undefined;
      return { ...api, oldConfig: tree && (await formerConfig(policy, tree)) };
    }),
  );
  inputs.push(...(await notComparedApis(outcomes, planning)));
  const base = await baseOf(planning);
  return {
    apis: inputs,
    outcomes,
    reaches,
    options: {
      ...project.network,
      policy,
      base,
      leftOut,
      cache: reaches.cache,
      repository,
      namesSchema: schemaNameTest(policy.exclude),
    },
  };
}

async function mergedConfig({ policy, project }: Planning): Promise<Policy | undefined> {
  if (policy.acceptEntries.length === 0) return undefined;
  return formerConfig(policy, await project.commits.tree(await project.commits.mergeBase()));
}

async function apisOf(planning: Planning): Promise<CompletedApi[]> {
  const { selection } = planning;
  const found = await trackedApis(planning);
  for (const spec of selection.generated) found.push(...(await generatedApis(spec, planning)));
  for (const gateway of selection.gateways) found.push(...(await gatewayApis(gateway, planning)));
  if (selection.by !== 'request') found.push(...(await droppedApis(found, planning)));
  if (found.length === 0 && !planning.policy.appliesToPast)
    throw new InputError('the patterns leave no spec to check');
  const kept = await filterAsync(
    found,
    async (api) => !(await isExcludedAndDeleted(api, planning)),
  );
  const apis = await withCopies(kept);
  // All at once, so that a source can batch the reads.
  const marked = await withUnchangedMarked(apis, planning);
  return Promise.all(marked.map((api) => withUntrackedFiles(api, planning)));
}

/** A file that is deleted together with its `exclude` entry was never an API. */
async function isExcludedAndDeleted(api: PlannedApi, { policy }: Planning): Promise<boolean> {
  if (api.new || !isInTree(api.old)) return false;
  const { exclude = [] } = (await formerConfig(policy, api.old.source)) ?? {};
  return (await anyPathMatcher(exclude))(api.old.entry);
}

async function withUnchangedMarked(
  apis: readonly PlannedApi[],
  { policy, reaches }: Planning,
): Promise<PlannedApi[]> {
  const byEntry = groupBy(apis, (api) => api.new?.entry);
  // A single spec is never skipped, so that the check fails if that spec is unreadable.
  if (byEntry.size === 1 || !shortcuts.enabled) return [...apis];
  const edited = await filterAsync(apis, async (api) => {
    // An extension's `transform` may point a reference at any file.
    const extensions = [...policy.extensions, ...(api.settings?.extensions ?? [])];
    return extensions.some(({ transform }) => transform) || !(await reaches.isUnchanged(api));
  });
  const changed = new Set(edited.map((api) => api.new?.entry));
  return apis.map((api) => ({ ...api, isUnchanged: !changed.has(api.new?.entry) }));
}

async function baseOf({ project, opened }: Planning): Promise<ReportedBase | undefined> {
  const { commit, tree } = opened.get(MERGE_BASE) ?? {};
  if (!commit || !tree) return undefined;
  const base = { name: await project.baseName(), commit };
  const isSame =
    commit === project.head && (await changedFiles(tree, project.newTree)).length === 0;
  return isSame ? { ...base, isSameAsNew: true } : base;
}
