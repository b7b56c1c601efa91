/** The stability of an operation: `x-stability-level`, or `x-beta-api: true` for beta. */

import { mapSides, type OldNew } from '../../base/old-new.js';
import { code } from '../../base/text.js';
import type { Node } from '../../document/node.js';
import type { Element } from '../../model/element.js';
import { flagOf, textOf } from '../../model/reader-context.js';
import { phrase } from '../../model/subject.js';
import { type ComparisonContext, nodesOf } from './context.js';

export const STABILITY_FIELDS = ['x-stability-level', 'x-beta-api'];

const STABILITIES = ['draft', 'alpha', 'beta', 'stable'] as const;

/** An operation inherits from its path item. An unknown level counts as `stable`. */
export function stabilityOf(operation: Node): (typeof STABILITIES)[number] {
  for (const node of [operation, operation.parent]) {
    const level = textOf(node?.get('x-stability-level'))?.trim().toLowerCase();
    if (level !== undefined) return STABILITIES.find((known) => known === level) ?? 'stable';
    const isBeta = flagOf(node?.get('x-beta-api'));
    if (isBeta !== undefined) return isBeta ? 'beta' : 'stable';
  }
  return 'stable';
}

/** Reports a lowered level and returns true. Other edits are reported as extension changes. */
export function compareStability(context: ComparisonContext, elements: OldNew<Element>): boolean {
  const { old: before, new: after } = mapSides(elements, ({ node }) => stabilityOf(node));
  if (STABILITIES.indexOf(after) >= STABILITIES.indexOf(before)) return false;
  const { subject, node } = elements.new;
  const field = STABILITY_FIELDS.find((name) => node.get(name));
  context.report('operation-stability-lowered', subject, {
    message: `${phrase(subject)} went from ${code(before)} to ${code(after)}`,
    before,
    after,
    ...nodesOf(elements, field),
  });
  return true;
}
