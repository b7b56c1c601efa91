/** Finds, for each old operation, the new one that answers its requests. */

import { groupBy } from '../../base/group-by.js';
import type { OldNew } from '../../base/old-new.js';
import { pairByKey } from '../../base/pairing.js';
import type { Operation, Parameter } from '../../model/openapi/api.js';
import {
  bindSegment,
  fillIn,
  joinPath,
  placeholdersOf,
  segmentsOf,
  shapeOf,
} from '../../model/path-template.js';
import { textsOf } from '../../model/reader-context.js';
import type { SchemaQueries } from '../../schema/index.js';
import type { MatchingHooks } from '../core/language.js';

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

export interface OperationMatching {
  readonly matches: readonly OperationMatch[];
  readonly removed: readonly Operation[];
  readonly added: readonly Operation[];
}

/** Queries about the schemas of the new path parameters. */
type TextQueries = Pick<SchemaQueries, 'accepts'> & Partial<Pick<SchemaQueries, 'acceptsAnyText'>>;

interface Route {
  readonly operation: Operation;
  readonly basePath: string;
  /** The base path followed by the operation's path. */
  readonly path: string;
}

function routesOf(operation: Operation, path = operation.path): Route[] {
  const all = operation.servers.urls.map((url) => url.basePath);
  return (all.length > 1 ? [...new Set(all)] : all).map((basePath) => ({
    operation,
    basePath,
    path: joinPath(basePath, path),
  }));
}

function routeKey({ operation, path }: Route): string {
  return `${operation.method} ${shapeOf(path)}`;
}

/** One key for each base path, such as `GET /v1/crates/{}`. */
export function routeKeysOf(operation: Operation): string[] {
  return routesOf(operation).map(routeKey);
}

function pathKey({ method, path }: Operation): string {
  return `${method} ${shapeOf(joinPath('', path))}`;
}

function matchOf(from: Route, to: Route, isRerouted = false): OperationMatch {
  return {
    old: from.operation,
    new: to.operation,
    basePaths: { old: from.basePath, new: to.basePath },
    isRerouted,
  };
}

function declaredMatch(old: Operation, next: Operation): OperationMatch {
  const [from, to] = [routesOf(old), routesOf(next)];
  const [same] = matchSameUrl(from, groupBy(to, routeKey));
  if (same) return same;
  const basePaths = { old: from[0]?.basePath ?? '', new: to[0]?.basePath ?? '' };
  return { old, new: next, basePaths, isRerouted: true, isDeclared: true };
}

/**
 * Matches in three passes: by full URL, then by path alone (the base path changed), then by new
 * templates that cover the old URLs.
 */
export function matchOperations(
  sides: OldNew<readonly Operation[]>,
  queries: TextQueries,
  hooks?: MatchingHooks,
): OperationMatching {
  const routes = sides.new.flatMap((operation) => routesOf(operation));
  const byRoute = groupBy(routes, routeKey);
  const matches: OperationMatch[] = [];
  const taken = new Set<Operation>();
  /** Keeps the matches that `find` gives, and returns the operations for which it gives none. */
  const pass = (
    operations: readonly Operation[],
    find: (operation: Operation) => OperationMatch[],
  ): Operation[] =>
    operations.filter((operation) => {
      const found = find(operation);
      for (const match of found) {
        matches.push(match);
        taken.add(match.new);
      }
      return found.length === 0;
    });

  let left = pass(sides.old, (operation) => {
    const declared = hooks?.counterpart(operation, sides.new);
    return declared
      ? [declaredMatch(operation, declared)]
      : matchSameUrl(routesOf(operation), byRoute);
  });
  if (left.length > 0) {
    const byPath = groupBy(
      sides.new.filter((operation) => !taken.has(operation)),
      pathKey,
    );
    left = pass(left, (operation) => {
      const candidates = byPath.get(pathKey(operation)) ?? [];
      const moved = candidates.find(({ path }) => path === operation.path) ?? candidates[0];
      return moved ? [{ old: operation, new: moved }] : [];
    });
    const established = new Set(taken);
    const methods = new Set(left.map(({ method }) => method));
    const tree = treeOf(routes.filter(({ operation }) => methods.has(operation.method)));
    left = pass(left, (operation) => {
      const found = matchCoveringTemplate(operation, tree, queries, established);
      // A deprecated operation counts as removed, even if an existing template covers its URL.
      const isRetired =
        operation.node.get('deprecated')?.value === true && found && established.has(found.new);
      return found && !isRetired ? [found] : matchEnumToLiteralPaths(operation, byRoute);
    });
  }
  return { matches, removed: left, added: sides.new.filter((operation) => !taken.has(operation)) };
}

/** Invalid specs may have both `/{id}` and `/{name}`; an identical path is preferred. */
function matchSameUrl(
  routes: readonly Route[],
  byRoute: ReadonlyMap<string, Route[]>,
): OperationMatch[] {
  let best: OperationMatch | undefined;
  for (const from of routes) {
    for (const to of byRoute.get(routeKey(from)) ?? []) {
      if (to.operation.path === from.operation.path) return [matchOf(from, to)];
      best ??= matchOf(from, to);
    }
  }
  return best ? [best] : [];
}

interface RouteTree {
  /** By the shape of the next segment; the first level is the method. */
  readonly children: Map<string, RouteTree>;
  readonly templates: RouteTree[];
  readonly routes: Route[];
}

function treeOf(routes: readonly Route[]): RouteTree {
  const root: RouteTree = { children: new Map(), templates: [], routes: [] };
  for (const route of routes) {
    let tree = root;
    for (const shape of [route.operation.method, ...segmentsOf(shapeOf(route.path))]) {
      let child = tree.children.get(shape);
      if (!child) {
        child = { children: new Map(), templates: [], routes: [] };
        tree.children.set(shape, child);
        if (shape.includes('{}')) tree.templates.push(child);
      }
      tree = child;
    }
    tree.routes.push(route);
  }
  return root;
}

/** The routes that might serve a path, the most literal first, as a server would try them. */
function candidatesIn(root: RouteTree, shapes: readonly string[]): Route[] {
  let trees = [root];
  for (const shape of shapes) {
    const next = trees.flatMap(({ children, templates }) =>
      [children.get(shape) ?? [], templates].flat(),
    );
    trees = [...new Set(next)];
  }
  return trees.flatMap((tree) => tree.routes);
}

function matchCoveringTemplate(
  operation: Operation,
  tree: RouteTree,
  queries: TextQueries,
  established: ReadonlySet<Operation>,
): OperationMatch | undefined {
  for (const from of routesOf(operation)) {
    const segments = segmentsOf(from.path);
    const to = candidatesIn(tree, [operation.method, ...segments.map(shapeOf)]).find(
      (route) =>
        segmentsOf(route.path).every((template, index) =>
          serves(route.operation, template, segments[index] ?? '', queries),
        ) &&
        (!established.has(route.operation) || !mergesPlaceholders(route, segments)),
    );
    if (to) return matchOf(from, to, true);
  }
  return undefined;
}

/**
 * Whether a segment such as `{id}:cancel` only fits a looser one such as `{id}`. An operation that
 * already existed is not assumed to take such calls over.
 */
function mergesPlaceholders({ path }: Route, segments: readonly string[]): boolean {
  return segmentsOf(path).some((template, index) => {
    const segment = segments[index] ?? '';
    return segment.includes('{') && shapeOf(segment) !== shapeOf(template);
  });
}

/** Whether one segment of the operation's path, `template`, accepts an old path's `segment`. */
function serves(
  operation: Operation,
  template: string,
  segment: string,
  queries: TextQueries,
): boolean {
  if (shapeOf(template) === shapeOf(segment)) return true;
  const values = bindSegment(template, segment);
  if (!values) return false;
  return [...values].every(([name, text]) => {
    // A placeholder that replaces another is compared later, as a parameter.
    if (shapeOf(text) === '{}') return true;
    const parameter = pathParameter(operation, name);
    if (!parameter) return false;
    if (/[{}]/.test(text)) return queries.acceptsAnyText?.(parameter.schema) === true;
    return queries.accepts(parameter.schema, text, 'text') === true;
  });
}

function pathParameter(operation: Operation, name: string): Parameter | undefined {
  return operation.parameters.all.find((one) => one.location === 'path' && one.name === name);
}

/** Matches `/{kind}` with `enum: [oak, ash]` to `/oak` and `/ash`, if all such paths exist. */
function matchEnumToLiteralPaths(
  operation: Operation,
  byRoute: ReadonlyMap<string, Route[]>,
): OperationMatch[] {
  for (const name of placeholdersOf(operation.path)) {
    const values = textsOf(pathParameter(operation, name)?.schema.node.follow()?.get('enum'));
    const found = values.flatMap((value) => {
      const path = fillIn(operation.path, (other) => (other === name ? value : undefined));
      return matchSameUrl(routesOf(operation, path), byRoute);
    });
    if (values.length > 0 && found.length === values.length) {
      return found.map((match) => ({ ...match, isRerouted: true }));
    }
  }
  return [];
}

/** Maps each old placeholder's name to its name in the new template, if it has one. */
export function placeholderNames(match: OperationMatch): Map<string, string> {
  const names = new Map<string, string>();
  if (match.old.path === match.new.path)
    return new Map(placeholdersOf(match.old.path).map((name) => [name, name]));
  if (match.isDeclared) return namesInOrder(match);
  const after = segmentsOf(joinPath(match.basePaths?.new ?? '', match.new.path));
  segmentsOf(joinPath(match.basePaths?.old ?? '', match.old.path)).forEach((segment, index) => {
    const template = after[index] ?? '';
    const isReshaped = shapeOf(template) !== shapeOf(segment);
    const bound = isReshaped ? [...(bindSegment(template, segment) ?? [])] : [];
    placeholdersOf(segment).forEach((name, position) => {
      const next = isReshaped
        ? bound.find(([, text]) => text === `{${name}}`)?.[0]
        : placeholdersOf(template)[position];
      if (next !== undefined) names.set(name, next);
    });
  });
  return names;
}

/** For paths whose segments do not line up: equal names pair first, and the rest in order. */
function namesInOrder(match: OperationMatch): Map<string, string> {
  const [before, after] = [placeholdersOf(match.old.path), placeholdersOf(match.new.path)];
  const fresh = after.filter((name) => !before.includes(name));
  const names = new Map<string, string>();
  for (const name of before) {
    const next = after.includes(name) ? name : fresh.shift();
    if (next !== undefined) names.set(name, next);
  }
  return names;
}

export function matchWebhooks(sides: OldNew<readonly Operation[]>): OperationMatching {
  const { kept, removed, added } = pairByKey(sides, ({ name }) => name);
  return { matches: kept, removed, added };
}
