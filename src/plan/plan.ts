/** Which old spec each new one is compared with, for the Action and the CLI alike. */

import { InputError } from '../base/errors.js';
import type { ApiInput } from '../pipeline/run.js';
import type { ApiPolicy, Policy, PolicyNote } from '../policy/policy.js';
import { listed } from '../policy/settings.js';
import { MERGE_BASE } from '../source/git/baseline.js';
import { isTree } from '../source/git/tree.js';
import { anyPathMatcher } from '../source/path-pattern.js';
import { withCopies } from './copies.js';
import { formerConfig } from './former-config.js';
import { gatewayInputs } from './gateways.js';
import { Generated } from './generated.js';
import { generatedInputs } from './generated-specs.js';
import { type OpenBaseline, openBaseline } from './open-baseline.js';
import { passedOverNotes } from './passed-over.js';
import type { CheckPlan, Planning } from './planning.js';
import type { PlanRequest, Project } from './project.js';
import { withStartingPoints } from './starting-point.js';
import { trackedInputs } from './tracked-specs.js';
import { unlistedInputs } from './unlisted-specs.js';
import { withUntrackedFiles } from './untracked-files.js';

/** The inputs can be read only until `use` has finished: they may lie in temporary checkouts. */
export async function withPlan<T>(
  request: PlanRequest,
  project: Project,
  policy: Policy,
  use: (apis: readonly ApiInput[], notes: readonly PolicyNote[]) => Promise<T>,
): Promise<T> {
  const generated = new Generated(project);
  try {
    const planning = planningOf(request, project, policy, generated);
    const { apis, notes } = await plan(request, planning);
    const planFrom = async (other: Planning) => [...(await plan(request, other)).apis];
    return await use(withStartingPoints(apis, planning, planFrom), notes);
  } finally {
    generated.close();
  }
}

async function plan(request: PlanRequest, planning: Planning): Promise<CheckPlan> {
  const { policy, commandOf } = planning;
  const named = request.specs.filter((pattern) => !pattern.startsWith('!'));
  const gateways = policy.gateways.filter(({ name }) => named.length === 0 || named.includes(name));
  const patterns =
    named.length === 0 ? policy.apis.map(({ spec }) => spec) : specsOf(named, policy);
  const exclusions = [
    ...request.specs.filter((pattern) => pattern.startsWith('!')),
    ...(await configuredExclusions(policy, named.length > 0 ? patterns : [])),
  ];
  const isGenerated = (pattern: string): boolean => !!commandOf(policy.forApi([pattern]));
  const tracked = patterns.filter((pattern) => !isGenerated(pattern));
  // Generated specs are not in git, so globs are matched against the config's entries instead.
  const [isCovered, isExcluded] = [await anyOf(tracked), await anyOf(exclusions)];
  const covered = policy.apis.map(({ spec }) => spec).filter(isCovered);
  const generated = [...patterns, ...covered].filter(
    (spec) => isGenerated(spec) && !isExcluded(spec),
  );
  const discovers = patterns.length + gateways.length === 0;
  if (discovers && commandOf(policy.forApi([]))) {
    throw new InputError('with "generate", the spec that the command writes must be named');
  }

  const inputs: ApiInput[] = [];
  if (discovers || tracked.length > 0) {
    inputs.push(...(await trackedInputs(tracked, exclusions, planning)));
  }
  for (const spec of new Set(generated)) inputs.push(...(await generatedInputs(spec, planning)));
  for (const gateway of gateways) inputs.push(...(await gatewayInputs(gateway, planning)));
  if (named.length === 0) inputs.push(...(await unlistedInputs(inputs, isExcluded, planning)));
  if (inputs.length === 0) throw new InputError('the patterns leave no spec to check');
  const by = discovers ? 'discovery' : named.length === 0 ? 'config' : 'request';
  const notes = await passedOverNotes(inputs, { patterns: tracked, by, isExcluded }, planning);
  const wasExcluded = await Promise.all(inputs.map((api) => isExcludedAndDeleted(api, policy)));
  const merged = await withCopies({
    apis: inputs.filter((_, index) => !wasExcluded[index]),
    notes,
  });
  const { newTree } = planning.project;
  return { ...merged, apis: merged.apis.map((api) => withUntrackedFiles(api, newTree)) };
}

/** The config's `exclude`, without the patterns that would drop what the user asks for by name. */
async function configuredExclusions(policy: Policy, named: readonly string[]): Promise<string[]> {
  const matchers = await Promise.all(policy.exclude.map((pattern) => anyOf([pattern])));
  const kept = policy.exclude.filter((_, index) => !named.some((text) => matchers[index]?.(text)));
  return kept.map((pattern) => `!${pattern}`);
}

/** A file that is deleted together with its `exclude` entry was never an API. */
async function isExcludedAndDeleted(
  { old, new: next }: ApiInput,
  policy: Policy,
): Promise<boolean> {
  if (next || !old || !isTree(old.source)) return false;
  return (await anyOf((await formerConfig(policy, old.source))?.exclude ?? []))(old.entry);
}

function anyOf(patterns: readonly string[]): Promise<(path: string) => boolean> {
  return anyPathMatcher(patterns.map((text) => text.replace(/^!/, '')));
}

/** The name of an API in the config stands for its spec. */
function specsOf(named: readonly string[], { apis, gateways }: Policy): string[] {
  return named.flatMap((text) => {
    const specs = apis.filter(({ name }) => name === text).map(({ spec }) => spec);
    return specs.length > 0 || gateways.some(({ name }) => name === text) ? specs : [text];
  });
}

function planningOf(
  request: PlanRequest,
  project: Project,
  policy: Policy,
  generated: Generated,
): Planning {
  const opened = new Map<string, OpenBaseline>();
  const basesOf = (settings: ApiPolicy): string[] => {
    const given = request.base.length > 0 ? request.base : listed(settings.base);
    return given.length > 0 ? [...new Set(given)] : [MERGE_BASE];
  };
  return {
    project,
    policy,
    generated,
    opened,
    basesOf,
    commandOf: (settings) => request.generate ?? settings.generate,
    async open(text) {
      const baseline = opened.get(text) ?? (await openBaseline(text, project));
      opened.set(text, baseline);
      return baseline;
    },
    refOf({ name, commit }, settings) {
      const isDefault = basesOf(settings).every((text) => text === MERGE_BASE);
      return isDefault ? undefined : { name, commit };
    },
  };
}
