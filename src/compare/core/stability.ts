/** How firmly an operation is promised: `x-stability-level`, or `x-beta-api: true` for beta. */

import { mapSides, type OldNew } from '../../base/old-new.js';
import { code } from '../../base/text.js';
import type { Node } from '../../document/node.js';
import type { Element } from '../../model/element.js';
import { flagOf, textOf } from '../../model/reader-context.js';
import { phrase } from '../../model/subject.js';
import { type ComparisonContext, nodesOf } from './context.js';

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
export function compareStability(context: ComparisonContext, parts: OldNew<Element>): boolean {
  const { old: before, new: after } = mapSides(parts, ({ node }) => stabilityOf(node));
  if (STABILITIES.indexOf(after) >= STABILITIES.indexOf(before)) return false;
  const { subject, node } = parts.new;
  const field = STABILITY_FIELDS.find((name) => node.get(name));
  context.report('operation-stability-lowered', subject, {
    message: `${phrase(subject)} went from ${code(before)} to ${code(after)}`,
    before,
    after,
    ...nodesOf(parts, field),
  });
  return true;
}
