import type { OldNew } from '../../base/old-new.js';
import { code } from '../../base/text.js';
import type { Node } from '../../document/node.js';
import type { Element } from '../../model/element.js';
import { flagOf, textOf } from '../../model/reader-context.js';
import { phrase } from '../../model/subject.js';
import type { Retirement } from '../../rules/change.js';
import { type ComparisonContext, nodesOf } from './context.js';

/** Swagger 2.0 has `deprecated` only on operations; elsewhere people write `x-deprecated`. */
function isDeprecated(node: Node): boolean {
  return flagOf(node.get('deprecated') ?? node.get('x-deprecated')) === true;
}

/** Whether the element was deprecated, and its sunset date. Policy reads this for a removal. */
export function retirementOf({ node }: Pick<Element, 'node'>): Retirement {
  const schema = node.get('schema');
  return {
    deprecated: isDeprecated(node) || (schema !== undefined && isDeprecated(schema)),
    sunset: textOf(node.get('x-sunset') ?? schema?.get('x-sunset')),
  };
}

export function compareDeprecation(
  context: ComparisonContext,
  elements: OldNew<Element>,
  rule:
    | 'operation-deprecated'
    | 'parameter-deprecated'
    | 'security-scheme-deprecated'
    | 'schema-deprecated',
): void {
  const [before, after] = [isDeprecated(elements.old.node), isDeprecated(elements.new.node)];
  const [oldSunset, sunset] = [elements.old, elements.new].map(({ node }) =>
    textOf(node.get('x-sunset')),
  );
  const { subject } = elements.new;
  if (before !== after) {
    const until = sunset === undefined ? '' : `, to be removed from ${code(sunset)}`;
    context.report(after ? rule : 'deprecation-withdrawn', subject, {
      message: `${phrase(subject)} is ${after ? `now deprecated${until}` : 'no longer deprecated'}`,
      ...nodesOf(elements, 'deprecated'),
    });
  } else if (oldSunset !== sunset) {
    context.report('sunset-changed', subject, {
      message:
        sunset === undefined
          ? `${phrase(subject)} no longer has a sunset date`
          : `the sunset date of ${phrase(subject)} is now ${code(sunset)}`,
      before: oldSunset,
      after: sunset,
      ...nodesOf(elements, 'x-sunset'),
    });
  }
}

export const DEPRECATION_FIELDS = ['deprecated', 'x-deprecated', 'x-sunset'];
