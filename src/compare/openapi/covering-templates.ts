/** Finds a new template that serves the URLs of an old path: `/crates/{id}` for `/crates/all`. */

import { bindSegment, segmentsOf, shapeOf } from '../../base/path-template.js';
import type { Operation } from '../../model/openapi/api.js';
import { ANY_METHOD } from '../../model/openapi/methods.js';
import { pathParameter } from '../../model/openapi/read-route.js';
import { RouteTree } from '../../model/route-tree.js';
import type { SchemaQueries } from '../../schema/index.js';
import { type Endpoint, endpointsOf, matchOf, type OperationMatch } from './endpoints.js';
import { likelyOverloads, mayBeSameOverload } from './overloads.js';

/** Queries about the schemas of the new path parameters. */
export type TextQueries = Pick<SchemaQueries, 'accepts'> &
  Partial<Pick<SchemaQueries, 'acceptsAnyText'>>;

/**
 * Returns a search among `endpoints`. The `established` operations are those that the old spec had
 * too: a catch-all among them is no sign that a removed operation is still served.
 */
export function coveringTemplateFinder(
  endpoints: readonly Endpoint[],
  established: ReadonlySet<Operation>,
  queries: TextQueries,
): (operation: Operation) => OperationMatch | undefined {
  const isFresh = ({ operation }: Endpoint): boolean => !established.has(operation);
  const usable = endpoints.filter((one) => one.operation.method !== ANY_METHOD || isFresh(one));
  const tree = new RouteTree<Endpoint>();
  for (const one of usable) tree.add([one.operation.method, ...segmentsOf(one.path)], one);
  const greedy = usable
    .filter((one) => isFresh(one) && greedyTailOf(one.operation) !== undefined)
    .sort((a, b) => segmentsOf(b.path).length - segmentsOf(a.path).length);
  return (operation) => {
    const methods = [operation.method, ANY_METHOD];
    for (const from of endpointsOf(operation)) {
      const segments = segmentsOf(from.path);
      const isEligible = (to: Endpoint): boolean =>
        mayBeSameOverload({ old: operation, new: to.operation }) &&
        (isFresh(to) || operation.route.suffix === to.operation.route.suffix);
      const isCovering = (one: Endpoint): boolean =>
        isEligible(one) &&
        servesAll(one.operation, segmentsOf(one.path), segments, queries) &&
        (isFresh(one) || !mergesPlaceholders(one, segments));
      const covering = (method: string): Endpoint | undefined =>
        tree.find([method, ...segments.map(shapeOf)], (ends) =>
          likelyOverloads(operation, ends).find(isCovering),
        );
      const to =
        covering(operation.method) ??
        covering(ANY_METHOD) ??
        greedy
          .filter((one) => methods.includes(one.operation.method) && isEligible(one))
          .find((one) => servesGreedily(one, segments, queries));
      if (to) return matchOf(from, to, true);
    }
    return undefined;
  };
}

/** The name of the placeholder that takes the rest of the path, as in `/files/{rest+}`. */
function greedyTailOf({ route: { expanded } }: Operation): string | undefined {
  const last = expanded.placeholders.at(-1);
  return last?.spansSegments && expanded.text.endsWith(`/{${last.name}}`) ? last.name : undefined;
}

function servesGreedily(
  { operation, path }: Endpoint,
  segments: readonly string[],
  queries: TextQueries,
): boolean {
  const head = segmentsOf(path).slice(0, -1);
  const rest = segments.slice(head.length).join('/');
  return (
    rest !== '' &&
    servesAll(operation, head, segments, queries) &&
    accepts(operation, greedyTailOf(operation) ?? '', rest, queries)
  );
}

function servesAll(
  operation: Operation,
  templates: readonly string[],
  segments: readonly string[],
  queries: TextQueries,
): boolean {
  return templates.every((template, at) =>
    serves(operation, template, segments[at] ?? '', queries),
  );
}

/**
 * Whether a segment such as `{id}:cancel` only fits a looser one such as `{id}`. An operation that
 * already existed is not assumed to take such calls over.
 */
function mergesPlaceholders({ path }: Endpoint, segments: readonly string[]): boolean {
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
    return accepts(operation, name, text, queries);
  });
}

function accepts(operation: Operation, name: string, text: string, queries: TextQueries): boolean {
  const parameter = pathParameter(operation.parameters.all, name);
  // A wildcard of a resource name has no parameter of its own.
  if (!parameter) return !operation.route.template.placeholders.some((one) => one.name === name);
  if (/[{}]/.test(text)) return queries.acceptsAnyText?.(parameter.schema) === true;
  return queries.accepts(parameter.schema, text, 'text') === true;
}
