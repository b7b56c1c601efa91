/** What the old spec had announced about the part of a schema that a finding takes away. */

import { canonical } from '../../document/json/equality.js';
import type { Json } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';
import type { Retirement } from '../../rules/change.js';
import type { Direction, Site } from '../../rules/site.js';
import { marksAbove, type SchemaFinding, type TracedFinding } from '../../schema/index.js';
import { deprecationOf, operationRetirement, retirementOfAll } from '../core/retirement.js';
import { isMapRemoved } from './object-wording.js';
import { oldRole } from './wording-context.js';

/** A message, and its old schema as it is written there. */
export interface CheckedMessage {
  readonly site: Site;
  readonly old: Node;
}

/** The schema of the property, variant or map that a finding says is gone. */
export function removedNode(
  { difference, effect, at }: SchemaFinding,
  direction: Direction,
): Node | undefined {
  const older = oldRole(direction);
  if ('name' in difference && difference.isKey && effect.kind === 'safe') return undefined;
  const isRemoval =
    difference.kind === 'others'
      ? isMapRemoved(difference.others, { direction, effect })
      : ('name' in difference || difference.kind === 'variant') && difference.only === older;
  return isRemoval ? at[older] : undefined;
}

/** Defined if all that the finding touches is deprecated, or lies inside something that is. */
export function enclosingRetirement(
  { pair, finding: { difference, at } }: TracedFinding,
  direction: Direction,
  messages: readonly CheckedMessage[],
): Retirement | undefined {
  const older = oldRole(direction);
  if (difference.kind === 'values') {
    const own = retirementOfValues(difference.values, at[older]);
    if (own) return own;
  }
  const marks = marksAbove(pair, 'name' in difference ? difference.name : undefined, older, {
    onSchema: deprecationOf,
    onMessage: (index) => messageRetirement(messages[index] as CheckedMessage),
  });
  return marks && retirementOfAll(marks);
}

/** JSON Schema deprecates a value by a branch such as `{const: elm, deprecated: true}`. */
function retirementOfValues(values: readonly Json[], at: Node | undefined): Retirement | undefined {
  const union = Array.isArray(at?.value) ? at : at?.parent;
  if (union?.key !== 'oneOf' && union?.key !== 'anyOf') return undefined;
  const byValue = new Map(
    union.items().flatMap((branch) => {
      const target = branch.follow();
      const listed = target?.get('enum')?.items() ?? [target?.get('const') ?? []].flat();
      return listed.map(({ value }) => [canonical(value), deprecationOf(branch)] as const);
    }),
  );
  const marks = values.flatMap((value) => byValue.get(canonical(value)) ?? []);
  return marks.length === values.length ? retirementOfAll(marks) : undefined;
}

function messageRetirement({ site, old }: CheckedMessage): Retirement | undefined {
  const isNamed = site.kind === 'parameter' || site.kind === 'header';
  const holder = old.key === 'schema' ? old.parent : old;
  const parameter = holder?.parent?.key === 'content' ? holder.parent.parent : holder;
  // A deprecated schema does not announce the end of the response that has it.
  const own = isNamed ? parameter : site.direction === 'request' ? old : undefined;
  const isInMessage =
    site.operation.kind === 'exchange' && ['payload', 'headers'].includes(holder?.key ?? '');
  const message = isInMessage ? holder?.parent : undefined;
  return (
    (own && deprecationOf(own)) ?? (message && deprecationOf(message)) ?? operationRetirement(site)
  );
}
