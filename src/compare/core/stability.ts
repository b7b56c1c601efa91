/** How firmly an operation is promised: `x-stability-level`, or `x-beta-api: true` for beta. */

import { type Pair, pairOf } from '../../base/old-new.js';
import { code } from '../../base/text.js';
import type { Node } from '../../document/node.js';
import type { Part } from '../../model/element.js';
import { flagOf, textOf } from '../../model/reader-context.js';
import { phrase } from '../../model/subject.js';
import { nodesOf, type Visit } from './context.js';

export const STABILITY_FIELDS = ['x-stability-level', 'x-beta-api'];

const STABILITIES = ['draft', 'alpha', 'beta', 'stable'] as const;

/** A path item speaks for its operations. A value that we do not know excuses nothing. */
export function stabilityOf(operation: Node): (typeof STABILITIES)[number] {
  for (const node of [operation, operation.parent]) {
    const level = textOf(node?.get('x-stability-level'))?.trim().toLowerCase();
    if (level !== undefined) return STABILITIES.find((known) => known === level) ?? 'stable';
    const isBeta = flagOf(node?.get('x-beta-api'));
    if (isBeta !== undefined) return isBeta ? 'beta' : 'stable';
  }
  return 'stable';
}

/** Returns whether it reported a demotion. Any other edit is one to an extension. */
export function compareStability(visit: Visit, parts: Pair<Part>): boolean {
  const { old: before, new: after } = pairOf(parts, ({ node }) => stabilityOf(node));
  if (STABILITIES.indexOf(after) >= STABILITIES.indexOf(before)) return false;
  const { place, node } = parts.new;
  const field = STABILITY_FIELDS.find((name) => node.get(name));
  visit.report('operation-stability-lowered', place, {
    message: `${phrase(place)} went from ${code(before)} to ${code(after)}`,
    before,
    after,
    ...nodesOf(parts, field),
  });
  return true;
}
