/** Which old spec each new one is compared with, for the Action and the CLI alike. */

import { InputError } from '../base/errors.js';
import type { ApiInput } from '../pipeline/run.js';
import type { ApiPolicy, Policy } from '../policy/policy.js';
import { listed } from '../policy/settings.js';
import { MERGE_BASE } from '../source/git/baseline.js';
import { pathMatcher } from '../source/path-pattern.js';
import { gatewayInputs } from './gateways.js';
import { Generated } from './generated.js';
import { generatedInputs } from './generated-specs.js';
import { type OpenBaseline, openBaseline } from './open-baseline.js';
import type { Planning } from './planning.js';
import type { PlanRequest, Project } from './project.js';
import { withStartingPoints } from './starting-point.js';
import { trackedInputs } from './tracked-specs.js';
import { unlistedInputs } from './unlisted-specs.js';

/** The inputs can be read only until `use` has finished: they may lie in temporary checkouts. */
export async function withPlan<T>(
  request: PlanRequest,
  project: Project,
  policy: Policy,
  use: (apis: readonly ApiInput[]) => Promise<T>,
): Promise<T> {
  const generated = new Generated(project);
  try {
    const planning = planningOf(request, project, policy, generated);
    const inputs = await plan(request, planning);
    return await use(withStartingPoints(inputs, planning, (other) => plan(request, other)));
  } finally {
    generated.close();
  }
}

async function plan(request: PlanRequest, planning: Planning): Promise<ApiInput[]> {
  const { policy, commandOf } = planning;
  const exclusions = request.specs.filter((pattern) => pattern.startsWith('!'));
  const named = request.specs.filter((pattern) => !pattern.startsWith('!'));
  const gateways = policy.gateways.filter(({ name }) => named.length === 0 || named.includes(name));
  const patterns =
    named.length === 0 ? policy.apis.map(({ spec }) => spec) : specsOf(named, policy);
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
  return inputs;
}

async function anyOf(patterns: readonly string[]): Promise<(path: string) => boolean> {
  const matchers = await Promise.all(patterns.map((text) => pathMatcher(text.replace(/^!/, ''))));
  return (path) => matchers.some((isMatch) => isMatch(path));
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
