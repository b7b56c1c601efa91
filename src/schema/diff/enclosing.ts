/** Finds what holds a finding: the properties, variants and messages on the ways down to it. */

import type { Node } from '../../document/node.js';
import { conjunctionOf } from '../formula/conjunction.js';
import type { Role } from '../roles.js';
import type { SchemaPair } from './pair.js';

export interface MarkFinders<Mark> {
  /** The mark on the schema of a property, a map's values or a variant. */
  onSchema(node: Node): Mark | undefined;
  onMessage(message: number): Mark | undefined;
}

/**
 * The innermost mark on each way from a message to the pair, or to its property `name`. Undefined
 * if some way has none.
 */
export function marksAbove<Mark>(
  start: SchemaPair,
  name: string | undefined,
  role: Role,
  { onSchema, onMessage }: MarkFinders<Mark>,
): Mark[] | undefined {
  const { facets } = conjunctionOf(start[role]);
  const lists = facets.flatMap(({ body }) => (body.isSynthetic ? [] : (body.properties ?? [])));
  const property = name && lists.find((list) => list.has(name))?.get(name)?.origin;
  const own = property ? onSchema(property) : undefined;
  if (own) return [own];
  const marks: Mark[] = [];
  const pairs = new Set([start]);
  for (const pair of pairs) {
    for (const message of pair.messages) {
      const mark = onMessage(message);
      if (mark === undefined) return undefined;
      marks.push(mark);
    }
    const { origin } = pair[role];
    const mark = origin && onSchema(origin);
    for (const { parent, step } of pair.inbound) {
      // The items of a list cannot be removed by themselves, so their mark announces nothing.
      if (mark && step?.kind !== 'item') marks.push(mark);
      else pairs.add(parent);
    }
  }
  return marks;
}
