/** Finds, for each old operation, the new one that answers its requests. */

import { groupBy } from '../../base/group-by.js';
import type { OldNew } from '../../base/old-new.js';
import { once } from '../../base/once.js';
import { matchInPasses, type PairingPass, pairByKey } from '../../base/pairing.js';
import { fillIn, joinPath, shapeOf } from '../../base/path-template.js';
import { canonical } from '../../document/json/equality.js';
import type { Operation } from '../../model/openapi/api.js';
import { ANY_METHOD } from '../../model/openapi/methods.js';
import { pathParameter } from '../../model/openapi/read-route.js';
import { textsOf } from '../../model/reader-context.js';
import { withoutProseIn } from '../core/as-written.js';
import type { MatchingHooks } from '../core/language.js';
import { retirementOf } from '../core/retirement.js';
import { coveringTemplateFinder, type TextQueries } from './covering-templates.js';
import {
  distinctEndpoints,
  type Endpoint,
  endpointKey,
  endpointsOf,
  matchOf,
  type OperationMatch,
} from './endpoints.js';
import { chooseOverloads, likelyOverloads } from './overloads.js';
import { hasSuccess, isSuccess } from './statuses.js';

export interface OperationMatching {
  readonly matches: readonly OperationMatch[];
  readonly removed: readonly Operation[];
  readonly added: readonly Operation[];
}

/** Gateways add `HEAD` and `OPTIONS` for purposes of their own, such as CORS. */
const MAIN_METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];
/** The methods that `ANY` stands for. */
const EVERY_METHOD = [...MAIN_METHODS, 'HEAD', 'OPTIONS'];

type EndpointIndex = ReadonlyMap<string, Endpoint[]>;

function indexOf(endpoints: readonly Endpoint[]): EndpointIndex {
  return groupBy(endpoints, (endpoint) => endpointKey(endpoint));
}

/** One key for each base path, such as `GET /v1/crates/{}`. Overloads have different keys. */
export function routeKeysOf(operation: Operation): string[] {
  return endpointsOf(operation).map((endpoint) => endpointKey(endpoint) + operation.route.suffix);
}

/** Every pair of endpoints with the same URL. `method` is that of the new ones. */
function sameUrl(
  endpoints: readonly Endpoint[],
  index: EndpointIndex,
  method?: string,
): OperationMatch[] {
  return endpoints.flatMap((from) =>
    likelyOverloads(from.operation, index.get(endpointKey(from, method))).map((to) =>
      matchOf(from, to, from.operation.method !== to.operation.method),
    ),
  );
}

function bestOf(candidates: readonly OperationMatch[]): OperationMatch[] {
  return [...chooseOverloads(candidates).values()];
}

function declaredMatch(old: Operation, next: Operation): OperationMatch {
  const [from, to] = [endpointsOf(old), endpointsOf(next)];
  const [same] = sameUrl(from, indexOf(to));
  if (same) return same;
  const basePaths = { old: from[0]?.basePath ?? '', new: to[0]?.basePath ?? '' };
  return { old, new: next, basePaths, isRerouted: true, isDeclared: true };
}

/** `ANY`, or a path with an enum, may have become several operations. */
type OperationPass = PairingPass<Operation, OperationMatch[]>;

function choosingAmong(candidates: readonly OperationMatch[]): ReturnType<OperationPass> {
  const chosen = chooseOverloads(candidates);
  return (old) => {
    const match = chosen.get(old);
    return match && [match];
  };
}

/**
 * Matches in passes: by full URL; by path alone (the base path changed); by the URL as written (the
 * pattern of a resource name changed); and then by new operations that cover the old URLs.
 */
export function matchOperations(
  sides: OldNew<readonly Operation[]>,
  queries: TextQueries,
  hooks?: MatchingHooks,
): OperationMatching {
  const distinctOf = distinctEndpoints([...sides.old, ...sides.new]);
  const endpoints = sides.new.flatMap(distinctOf);
  const index = indexOf(endpoints);
  const declared = new Map(sides.old.map((old) => [old, hooks?.counterpart(old, sides.new)]));

  const byUrl: OperationPass = () =>
    choosingAmong(
      sides.old.flatMap((old) => (declared.get(old) ? [] : sameUrl(distinctOf(old), index))),
    );
  const asDeclared: OperationPass = () => (old) => {
    const next = declared.get(old);
    return next && [declaredMatch(old, next)];
  };
  const byPath: OperationPass = (free, waiting) =>
    choosingAmong(samePath({ old: [...waiting], new: [...free] }));
  const byUrlAsWritten: OperationPass = (free, waiting) => {
    // A matched operation with a resource name, such as `shelves/*`, is not matched again with
    // another pattern, such as `crates/*`.
    const open = sides.new.filter(
      (one) => free.has(one) || one.route.expanded === one.route.template,
    );
    const asWritten = (one: Operation): Endpoint[] => endpointsOf(one, one.route.template.text);
    const hasResourceName = (match: OperationMatch): boolean =>
      [match.old, match.new].some(({ route }) => route.expanded !== route.template);
    return choosingAmong(
      sameUrl([...waiting].flatMap(asWritten), indexOf(open.flatMap(asWritten))).filter(
        hasResourceName,
      ),
    );
  };
  const byCovering: OperationPass = (free) => {
    const established = new Set(sides.new.filter((one) => !free.has(one)));
    const oldByRoute = once(() => groupBy(sides.old, (one) => routeKeysOf(one)[0]));
    const findCovering = coveringTemplateFinder(endpoints, established, queries);
    return (operation) => {
      const [byAnyMethod] = bestOf(sameUrl(endpointsOf(operation), index, ANY_METHOD));
      const isTakenOver =
        operation.method !== ANY_METHOD && byAnyMethod && isEquallyGreedy(byAnyMethod);
      const found = isTakenOver ? byAnyMethod : findCovering(operation);
      // A deprecated operation counts as removed, even if an existing one covers its URL.
      const isRetired = found && retirementOf(operation).deprecated && established.has(found.new);
      const isOther =
        found && !isTakenOver && established.has(found.new) && !answersAlike(found, oldByRoute());
      if (found && !isRetired && !isOther) return [found];
      const several =
        operation.method === ANY_METHOD
          ? matchEveryMethod(operation, index)
          : matchEnumToLiteralPaths(operation, index);
      return several.length > 0 ? several : undefined;
    };
  };

  const { found, removed, added } = matchInPasses(
    sides,
    [byUrl, asDeclared, byPath, byUrlAsWritten, byCovering],
    (matches) => matches.map((match) => match.new),
  );
  const matches = [...found.values()].flat();
  const free = new Set(added);
  // A method that is now listed beside `ANY` gets calls that used to go there.
  for (const { old } of matches.filter((match) => match.old.method === ANY_METHOD)) {
    for (const method of MAIN_METHODS) {
      const [match] = bestOf(sameUrl(endpointsOf(old), index, method));
      if (match && isEquallyGreedy(match) && free.delete(match.new)) matches.push(match);
    }
  }
  return { matches, removed, added: [...free] };
}

/**
 * Whether a template that was already there gives the answers of the operation, before or after the
 * change. Otherwise it is another operation, whose URLs only happen to include the old one.
 */
function answersAlike(
  { old, new: next }: OperationMatch,
  oldByRoute: ReadonlyMap<string | undefined, Operation[]>,
): boolean {
  const [key] = routeKeysOf(next);
  const answers = answersOf(old);
  return (
    answersOf(next) === answers ||
    !!oldByRoute.get(key)?.some((one) => one !== old && answersOf(one) === answers)
  );
}

/** The successes with their schemas, as written but for prose. */
function answersOf({ responses }: Operation): string {
  const answers = [...responses.byStatus]
    .filter(([status]) => isSuccess(status, responses) || !hasSuccess(responses))
    .flatMap(([status, { response }]) => [
      status,
      ...(response?.content?.types ?? []).map(({ schema: { kind, node } }) =>
        canonical([status, kind === 'any' ? null : withoutProseIn(node.follow()?.value ?? null)]),
      ),
    ]);
  return [...new Set(answers)].sort().join();
}

/** `/{id}` and `/{proxy+}` have one shape, and yet they are two paths. */
function isEquallyGreedy(match: OperationMatch): boolean {
  const isGreedy = ({ route }: Operation): boolean =>
    route.expanded.placeholders.some((one) => one.spansSegments);
  return isGreedy(match.old) === isGreedy(match.new);
}

/** Every pair with the same method and path, whatever the base paths. */
function samePath(sides: OldNew<readonly Operation[]>): OperationMatch[] {
  const keyOf = ({ method, route }: Operation): string =>
    `${method} ${shapeOf(joinPath('', route.expanded.text))}`;
  const byPath = groupBy(
    sides.new.map((operation) => ({ operation })),
    ({ operation }) => keyOf(operation),
  );
  return sides.old.flatMap((old) =>
    likelyOverloads(old, byPath.get(keyOf(old))).map(({ operation }) => ({ old, new: operation })),
  );
}

/** Matches `ANY` to an operation for each method that it served, if all of them exist. */
function matchEveryMethod(operation: Operation, index: EndpointIndex): OperationMatch[] {
  const endpoints = endpointsOf(operation);
  const found = EVERY_METHOD.filter(
    (method) => !operation.pathItem.node.get(method.toLowerCase()),
  ).map((method) => bestOf(sameUrl(endpoints, index, method)));
  return found.every((one) => one.length > 0) ? found.flat() : [];
}

/** Matches `/{kind}` with `enum: [oak, ash]` to `/oak` and `/ash`, if all such paths exist. */
function matchEnumToLiteralPaths(operation: Operation, index: EndpointIndex): OperationMatch[] {
  const { text, placeholders } = operation.route.expanded;
  for (const { name } of placeholders) {
    const parameter = pathParameter(operation.parameters.all, name);
    const values = textsOf(parameter?.schema.node.follow()?.get('enum'));
    const found = values.flatMap((value) => {
      const path = fillIn(text, (other) => (other === name ? value : undefined));
      return bestOf(sameUrl(endpointsOf(operation, path), index));
    });
    if (values.length > 0 && found.length === values.length) {
      return found.map((match) => ({ ...match, isRerouted: true }));
    }
  }
  return [];
}

export function matchWebhooks(sides: OldNew<readonly Operation[]>): OperationMatching {
  const { kept, removed, added } = pairByKey(sides, ({ name }) => name);
  return { matches: kept, removed, added };
}
