import { groupBy } from '../../base/group-by.js';
import type { Edge, SchemaPair } from './pair.js';

/** A pair, mostly one that describes a whole message, and the path from there down to another pair. */
export interface RootPath {
  readonly pair: SchemaPair;
  readonly path: string;
}

/** For every pair, one of the roots that are nearest to it. A single walk down serves them all. */
export function nearestRoots(pairs: readonly SchemaPair[]): Map<SchemaPair, RootPath> {
  const outbound = groupBy(
    pairs.flatMap(({ inbound }) => inbound),
    ({ parent }) => parent,
  );
  const roots = pairs.filter(({ messages }) => messages.length > 0);
  const nearest = new Map(roots.map((pair) => [pair, { pair, path: '' }]));
  for (const [parent, { pair, path }] of nearest) {
    for (const { child, text } of outbound.get(parent) ?? [])
      if (!nearest.has(child)) nearest.set(child, { pair, path: path + text });
  }
  return nearest;
}

/**
 * The nearest pair, from `start` upwards, that is a root or has several parents. Every way to
 * `start` leads through it. The results in `known` make a long chain cost only its length.
 */
export function forkAbove(start: SchemaPair, known: Map<SchemaPair, RootPath>): RootPath {
  const edges: Edge[] = [];
  let pair = start;
  while (!known.has(pair) && pair.messages.length === 0 && pair.inbound.length === 1) {
    const edge = pair.inbound[0] as Edge;
    edges.push(edge);
    pair = edge.parent;
  }
  let fork = known.get(pair) ?? { pair, path: '' };
  for (const { child, text } of edges.reverse()) {
    fork = { pair: fork.pair, path: fork.path + text };
    known.set(child, fork);
  }
  return fork;
}
