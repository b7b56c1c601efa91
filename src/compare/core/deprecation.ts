import type { Pair } from '../../base/old-new.js';
import { code } from '../../base/text.js';
import type { Node } from '../../document/node.js';
import type { Part } from '../../model/element.js';
import { flagOf, textOf } from '../../model/reader-context.js';
import { phrase } from '../../model/subject.js';
import type { Retirement } from '../../rules/change.js';
import { nodesOf, type Visit } from './context.js';

/** Swagger 2.0 has `deprecated` only on operations; elsewhere people write `x-deprecated`. */
function isDeprecated(node: Node): boolean {
  return flagOf(node.get('deprecated') ?? node.get('x-deprecated')) === true;
}

export function retirementOf({ node }: Pick<Part, 'node'>): Retirement {
  const schema = node.get('schema');
  return {
    deprecated: isDeprecated(node) || (schema !== undefined && isDeprecated(schema)),
    sunset: textOf(node.get('x-sunset') ?? schema?.get('x-sunset')),
  };
}

export function compareDeprecation(
  visit: Visit,
  parts: Pair<Part>,
  rule:
    | 'operation-deprecated'
    | 'parameter-deprecated'
    | 'security-scheme-deprecated'
    | 'schema-deprecated',
): void {
  const [before, after] = [isDeprecated(parts.old.node), isDeprecated(parts.new.node)];
  const [oldSunset, sunset] = [parts.old, parts.new].map(({ node }) =>
    textOf(node.get('x-sunset')),
  );
  const { place } = parts.new;
  if (before !== after) {
    const until = sunset === undefined ? '' : `, to be removed from ${code(sunset)}`;
    visit.report(after ? rule : 'deprecation-withdrawn', place, {
      message: `${phrase(place)} is ${after ? `now deprecated${until}` : 'no longer deprecated'}`,
      ...nodesOf(parts, 'deprecated'),
    });
  } else if (oldSunset !== sunset) {
    visit.report('sunset-changed', place, {
      message:
        sunset === undefined
          ? `${phrase(place)} no longer has a sunset date`
          : `the sunset date of ${phrase(place)} is now ${code(sunset)}`,
      before: oldSunset,
      after: sunset,
      ...nodesOf(parts, 'x-sunset'),
    });
  }
}

export const DEPRECATION_FIELDS = ['deprecated', 'x-deprecated', 'x-sunset'];
