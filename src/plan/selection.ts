/** Which APIs a check is about: those that the user names, or else the config's, or else all. */
import { InputError } from '../base/errors.js';
import { type GatewayPolicy, listedIn, type Policy } from '../policy/policy.js';
import { anyPathMatcher } from '../source/path-pattern.js';
import type { PlanRequest } from './project.js';

export interface Selection {
  readonly by: 'request' | 'config' | 'discovery';
  /** Paths, folders and globs of specs in git. In discovery, those that services' configs add. */
  readonly tracked: readonly string[];
  /** The paths of specs that a command writes. */
  readonly generated: readonly string[];
  readonly gateways: readonly GatewayPolicy[];
  /** Paths, folders and globs, without a `!`. */
  readonly excluded: readonly string[];
}

export async function selectionOf(request: PlanRequest, policy: Policy): Promise<Selection> {
  const hasCommand = (files: string[]): boolean =>
    !!(request.generate ?? policy.forApi(files).generate);
  const named = request.specs.filter((pattern) => !pattern.startsWith('!'));
  const hasList = policy.apis.length + policy.gateways.length > 0;
  const by = named.length > 0 ? 'request' : hasList ? 'config' : 'discovery';
  if (by === 'discovery' && hasCommand([])) {
    throw new InputError('with "generate", the spec that the command writes must be named');
  }
  // A list in the top config says what is checked, whatever the services list.
  const { apis, gateways } = by === 'config' ? policy : listedIn(policy);
  const listed = apis.map(({ spec }) => spec);
  // The name of an API in the config stands for its spec.
  const specsNamed = (text: string): string[] => {
    const specs = apis.filter(({ name }) => name === text).map(({ spec }) => spec);
    return specs.length > 0 || gateways.some(({ name }) => name === text) ? specs : [text];
  };
  const patterns = by === 'request' ? named.flatMap(specsNamed) : listed;

  const excluded = request.specs.flatMap((text) => (text.startsWith('!') ? text.slice(1) : []));
  for (const pattern of policy.exclude) {
    // The config does not exclude what the user asks for by name.
    const isMatch = await anyPathMatcher([pattern]);
    if (by !== 'request' || !patterns.some(isMatch)) excluded.push(pattern);
  }
  const isGenerated = (pattern: string): boolean => hasCommand([pattern]);
  const tracked = patterns.filter((pattern) => !isGenerated(pattern));
  // Generated specs are not in git, so globs are matched against the config's entries instead.
  const [isCovered, isExcluded] = [await anyPathMatcher(tracked), await anyPathMatcher(excluded)];
  const generated = [...new Set([...patterns, ...listed.filter(isCovered)])];
  return {
    by,
    tracked: [...tracked, ...(request.formerNames ?? [])],
    generated: generated.filter((spec) => isGenerated(spec) && !isExcluded(spec)),
    gateways: gateways.filter(({ name }) => by !== 'request' || named.includes(name)),
    excluded,
  };
}
