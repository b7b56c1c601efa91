/** The URLs at which an operation is served, and a pair of operations that share one. */

import type { OldNew } from '../../base/old-new.js';
import { oncePer } from '../../base/once.js';
import { joinPath, shapeOf } from '../../base/path-template.js';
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
export const basePathsOf = oncePer(({ urls }: Servers) => [
  ...new Set(urls.map(({ basePath }) => basePath)),
]);

export function endpointsOf(
  operation: Operation,
  path = operation.route.expanded.text,
): Endpoint[] {
  return basePathsOf(operation.servers).map((basePath) => ({
    operation,
    basePath,
    path: joinPath(basePath, path),
  }));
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
