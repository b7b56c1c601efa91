/** The preset `deprecate-first`: a property, parameter or header must be deprecated before it goes. */

import { retirementOf } from '../compare/core/deprecation.js';
import type { Node } from '../document/node.js';
import type { RuleId } from '../rules/catalogue/index.js';
import type { Change, Retirement } from '../rules/change.js';

/** The removals that are only warnings by default. */
const REMOVALS: readonly string[] = [
  'request-property-removed',
  'response-property-removed',
  'parameter-removed',
  'response-header-removed',
] satisfies RuleId[];

const NOT_DEPRECATED: Retirement = { deprecated: false };

/** What the old spec had announced, if the change is one that the preset covers. */
export function coveredRetirement({ rule, retirement, old }: Change): Retirement | undefined {
  if (REMOVALS.includes(rule)) return retirement ?? NOT_DEPRECATED;
  // A moved parameter and a removed body count as removals too. For a move, `old` may be the
  // parameter's `in` field.
  if (rule === 'parameter-moved') return retirementOfAll([old?.key === 'in' ? old.parent : old]);
  return rule === 'request-body-removed' ? retirementOfAll(old ? formsOfBody(old) : []) : undefined;
}

/** A body's media types, or in Swagger 2.0 its body parameter or its form fields. */
function formsOfBody(body: Node): (Node | undefined)[] {
  if (body.key === 'content') return body.entries().map(([, mediaType]) => mediaType);
  if (!Array.isArray(body.value)) return [body];
  const parameters = body.items().map((item) => item.follow());
  return parameters.filter((one) => /^(?:body|formData)$/.test(String(one?.get('in')?.value)));
}

/** Deprecated only if every node is, itself or through its schema. */
function retirementOfAll(nodes: readonly (Node | undefined)[]): Retirement {
  const all = nodes.map(
    (own) =>
      [own, own?.get('schema')?.follow()]
        .map((node) => node && retirementOf({ node }))
        .find((retirement) => retirement?.deprecated) ?? NOT_DEPRECATED,
  );
  if (all.length === 0 || all.includes(NOT_DEPRECATED)) return NOT_DEPRECATED;
  const sunsets = all.flatMap(({ sunset }) => sunset ?? []);
  return { deprecated: true, sunset: sunsets.sort().at(-1) };
}
