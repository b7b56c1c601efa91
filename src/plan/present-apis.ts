/** The APIs that a check would be about, as they are now. No baseline is opened. */
import { InputError } from '../base/errors.js';
import type { ApiInput } from '../pipeline/run.js';
import type { Policy } from '../policy/policy.js';
import { entryOf, findSpecPairs, noneIfNothingFound } from '../source/discovery/find-specs.js';
import { hasSpecName } from '../source/discovery/layout.js';
import { fileSpec } from '../source/disk/files.js';
import type { Spec } from '../source/source.js';
import { serviceInputsOf, specsOf } from './gateways.js';
import { GeneratedSides } from './generated-sides.js';
import type { PlanRequest, Project } from './project.js';
import { selectionOf } from './selection.js';

/** Each has only a new side, which can be read until `use` has finished. See also `SpecPair.isMinor`. */
export async function withPresentApis<T>(
  request: PlanRequest,
  project: Project,
  policy: Policy,
  use: (apis: ApiInput[], minor: string[]) => Promise<T>,
): Promise<T> {
  const { by, tracked, generated, gateways, excluded } = await selectionOf(request, policy);
  const { newTree } = project;
  const sides = new GeneratedSides(project);
  const exclusions = excluded.map((pattern) => `!${pattern}`);
  const find = (patterns: readonly string[]): ReturnType<typeof findSpecPairs> =>
    findSpecPairs(newTree, newTree, [...patterns, ...exclusions]);
  try {
    // Git knows nothing of these, so they are read as they are named.
    const outside = tracked.filter((path) => newTree.files.size === 0 || path.startsWith('../'));
    const inside = tracked.filter((path) => !outside.includes(path));
    if (by === 'discovery' && newTree.files.size === 0)
      throw new InputError('git tracks no file here, so the specs must be named');
    const pairs = inside.length > 0 ? await find(inside) : [];
    const hasOthers = tracked.length + generated.length + gateways.length > 0;
    if (by === 'discovery')
      pairs.push(...(await (hasOthers ? find([]).catch(noneIfNothingFound) : find([]))));
    const specs = new Map<string, Spec>(
      pairs.flatMap(({ new: spec, isMinor }) => (spec && !isMinor ? [[spec.entry, spec]] : [])),
    );
    for (const path of outside) specs.set(path, fileSpec(path));
    const apis: ApiInput[] = [];
    for (const entry of new Set([...specs.keys(), ...generated])) {
      const settings = policy.forApi([entry]);
      const command = generated.includes(entry) && (request.generate ?? settings.generate);
      const source = command && (await sides.newSide(command, [entry]));
      apis.push({ new: source ? { source, entry } : specs.get(entry), settings });
    }
    for (const settings of gateways) {
      const { name, services, generate } = settings;
      const command = request.generate ?? generate;
      const source = command ? await sides.newSide(command, specsOf(services)) : newTree;
      apis.push({ name, settings, services: { old: [], new: serviceInputsOf(services, source) } });
    }
    if (apis.length === 0) throw new InputError('the patterns leave no spec to check');
    const minor = pairs.map(entryOf).filter((entry) => !specs.has(entry));
    // Outside git, a folder stands only for a GraphQL schema.
    for (const { source, entry } of outside.map(fileSpec))
      minor.push(...((await source.list?.(entry)) ?? []).filter(hasSpecName));
    return await use(apis, minor);
  } finally {
    sides.close();
  }
}
