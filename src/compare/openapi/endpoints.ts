/** The URLs at which an operation is served, and a pair of operations that share one. */

import { groupBy } from '../../base/group-by.js';
import type { OldNew } from '../../base/old-new.js';
import { oncePer } from '../../base/once.js';
import { joinPath, shapeOf } from '../../base/path-template.js';
import { shortcuts } from '../../base/shortcuts.js';
import type { Operation, Servers } from '../../model/openapi/api.js';

export interface OperationMatch extends OldNew<Operation> {
  /**
   * The base paths under which the URLs agree. Absent if none do, and for webhooks and callbacks.
   */
  readonly basePaths?: OldNew<string>;
  /**
   * The path templates differ, but the new one serves the old URLs: `/crates/all` to
   * `/crates/{id}`.
   */
  readonly isRerouted?: boolean;
  /** An extension paired the operations, regardless of their URLs. */
  readonly isDeclared?: boolean;
}

/** An operation under one of its base paths. */
export interface Endpoint {
  readonly operation: Operation;
  readonly basePath: string;
  /** The base path followed by the operation's path. */
  readonly path: string;
}

/** Most operations share one list of servers, which may be long. */
const basePathsOf = oncePer(({ urls }: Servers) => [
  ...new Set(urls.map(({ basePath }) => basePath)),
]);

export function endpointsOf(
  operation: Operation,
  path = operation.route.expanded.text,
  basePaths: readonly string[] = basePathsOf(operation.servers),
): Endpoint[] {
  return basePaths.map((basePath) => ({
    operation,
    basePath,
    path: joinPath(basePath, path),
  }));
}

/**
 * `endpointsOf` for matching these operations, with one base path for all that pair them alike: those
 * that the same servers list, and that neither extend another nor are extended.
 */
export function distinctEndpoints(all: readonly Operation[]): (operation: Operation) => Endpoint[] {
  const lists = [...new Set(all.map(({ servers }) => servers))];
  const listings = lists.flatMap((list, at) => basePathsOf(list).map((path) => ({ path, at })));
  const byPath = groupBy(listings, ({ path }) => path);
  if (!shortcuts.enabled || [...byPath.keys()].some((path) => /[{%]/.test(path)))
    return (operation) => endpointsOf(operation);
  const related = new Set<string>();
  for (const path of byPath.keys()) {
    for (const { index } of path.matchAll(/\//g))
      if (byPath.has(path.slice(0, index))) related.add(path).add(path.slice(0, index));
  }
  const alike = groupBy([...byPath], ([path, places]) =>
    related.has(path) ? path : places.map(({ at }) => at).join(),
  );
  const kept = new Set([...alike.values()].map(([first]) => first?.[0]));
  const keptOf = oncePer((list: Servers) => basePathsOf(list).filter((path) => kept.has(path)));
  return (operation) => endpointsOf(operation, undefined, keptOf(operation.servers));
}

/** Such as `GET /v1/crates/{}`. */
export function endpointKey({ operation, path }: Endpoint, method = operation.method): string {
  return `${method} ${shapeOf(path)}`;
}

export function matchOf(from: Endpoint, to: Endpoint, isRerouted = false): OperationMatch {
  return {
    old: from.operation,
    new: to.operation,
    basePaths: { old: from.basePath, new: to.basePath },
    isRerouted,
  };
}
