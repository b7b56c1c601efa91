/** Finds the operation that a concrete request calls, as a server's router would. */

import { bindSegment, joinPath, placeholdersOf, segmentsOf } from '../../base/path-template.js';
import { percentDecoded } from '../../base/paths.js';
import type { Operation } from '../../model/openapi/api.js';
import { ANY_METHOD } from '../../model/openapi/methods.js';
import { RouteTree } from '../../model/route-tree.js';
import type { HttpInteraction } from '../interaction.js';

/** An interaction with the operation that it calls. */
export interface Call {
  readonly interaction: HttpInteraction;
  readonly operation: Operation;
  /** Undefined if the request leaves the base path out, as many pacts do. */
  readonly basePath: string | undefined;
  /** The values of the path's placeholders, by name. */
  readonly placeholders: ReadonlyMap<string, string>;
}

interface RouteEnd {
  readonly operation: Operation;
  readonly basePath: string | undefined;
  readonly template: readonly string[];
  /** The position of the segment that may hold slashes, or -1. */
  readonly greedyAt: number;
}

/** A trailing slash is ignored. */
function stepsOf(path: string): string[] {
  return segmentsOf(joinPath('', path).replace(/(?<=.)\/$/, ''));
}

export class Router {
  private readonly underBasePaths = new RouteTree<RouteEnd>();
  private readonly withoutBasePaths = new RouteTree<RouteEnd>();

  constructor(operations: readonly Operation[]) {
    for (const operation of operations) {
      const basePaths = new Set(operation.servers.urls.map(({ basePath }) => basePath));
      for (const basePath of basePaths) add(this.underBasePaths, operation, basePath);
      if (!basePaths.has('')) add(this.withoutBasePaths, operation, undefined);
    }
  }

  /** A prefix is taken off a path that has it, and put before one that lacks it. */
  callOf(interaction: HttpInteraction, prefixes: readonly string[] = ['']): Call | undefined {
    const { path } = interaction;
    const paths = prefixes.flatMap((prefix) =>
      !prefix || `${path}/`.startsWith(`${prefix}/`)
        ? [path.slice(prefix.length), path]
        : prefix + path,
    );
    for (const one of new Set(paths)) {
      const call = this.callAt(one || '/', interaction);
      if (call) return call;
    }
    return undefined;
  }

  private callAt(path: string, interaction: HttpInteraction): Call | undefined {
    const segments = stepsOf(path);
    const pick = (ends: readonly RouteEnd[]): RouteEnd | undefined => bestOf(ends, interaction);
    const end =
      this.underBasePaths.find(segments, pick) ?? this.withoutBasePaths.find(segments, pick);
    return (
      end && {
        interaction,
        operation: end.operation,
        basePath: end.basePath,
        placeholders: bind(end, segments),
      }
    );
  }
}

function add(root: RouteTree<RouteEnd>, operation: Operation, basePath: string | undefined): void {
  const { text, placeholders } = operation.route.expanded;
  const greedy = placeholders.find(({ spansSegments }) => spansSegments)?.name;
  const template = stepsOf(joinPath(basePath ?? '', text));
  const greedyAt = template.findIndex(
    (segment) => greedy !== undefined && placeholdersOf(segment).includes(greedy),
  );
  root.add(template, { operation, basePath, template, greedyAt }, greedyAt);
}

/** Among the operations of one path: the request's method before any, and the most fixed query. */
function bestOf(
  ends: readonly RouteEnd[],
  { method, path, query }: HttpInteraction,
): RouteEnd | undefined {
  let [best, bestScore]: [RouteEnd | undefined, number] = [undefined, -1];
  for (const end of ends) {
    const { method: served, route } = end.operation;
    const isSent = ([name, value]: [string, string]): boolean =>
      query.some((pair) => pair[0] === name && pair[1] === value);
    if ((served !== method && served !== ANY_METHOD) || ![...route.constants].every(isSent))
      continue;
    const hasSameEnd = route.expanded.text.endsWith('/') === path.endsWith('/');
    const score = 1000 * Number(served === method) + 2 * route.constants.size + Number(hasSameEnd);
    if (score > bestScore) [best, bestScore] = [end, score];
  }
  return best;
}

function bind({ template, greedyAt }: RouteEnd, segments: readonly string[]): Map<string, string> {
  const texts = [...segments];
  if (greedyAt >= 0) {
    const spanned = texts.splice(greedyAt, segments.length - template.length + 1);
    texts.splice(greedyAt, 0, spanned.join('/'));
  }
  const values = new Map<string, string>();
  template.forEach((segment, at) => {
    if (!segment.includes('{')) return;
    for (const [name, value] of bindSegment(segment, texts[at] ?? '') ?? [])
      values.set(name, percentDecoded(value));
  });
  return values;
}
