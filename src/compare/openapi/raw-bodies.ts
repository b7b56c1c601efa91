/** Bodies whose media type gives them no structure: plain text, images, archives. */

import type { OldNew, Side } from '../../base/old-new.js';
import { covers, isForm, isJson, wireOf } from '../../model/media-type.js';
import type { MediaType } from '../../model/openapi/api.js';
import type { SchemaInput, Wire } from '../../schema/index.js';
import type { ComparisonContext } from '../core/context.js';
import { shapesOf } from './parameters/serialization.js';

const SIDES = ['old', 'new'] as const;

/**
 * How the body is encoded. An object has no plain-text form, so under `text/plain` it counts as
 * JSON.
 */
export function bodyWire(context: ComparisonContext, types: OldNew<MediaType>, name: string): Wire {
  const wire = wireOf(name);
  if (wire !== 'text' || isForm(name)) return wire;
  const holdsObject = (side: Side): boolean =>
    shapesOf(types[side].schema, context.queries(side)).has('object');
  return SIDES.every(holdsObject) ? 'json' : wire;
}

/**
 * Raw bytes are `type: string` in OpenAPI 3.0 and untyped in 3.1. If one side is a string and the
 * other untyped, returns schemas in which both are strings.
 */
export function rawBodySchemas(
  context: ComparisonContext,
  types: OldNew<MediaType>,
  name: string,
): OldNew<SchemaInput> | undefined {
  if (isJson(name) || isForm(name)) return undefined;
  const typesOn = (side: Side): string[] => context.queries(side).types(types[side].schema);
  const typed = SIDES.find((side) => typesOn(side).join() === 'string');
  if (!typed) return undefined;
  const other = typed === 'old' ? 'new' : 'old';
  const { schema } = types[other];
  const isUntyped =
    typesOn(other).includes('object') &&
    [...shapesOf(schema, context.queries(other))].join() === 'string';
  const isBinary = types[typed].schema.node.follow()?.get('format')?.value === 'binary';
  if (!isUntyped || (covers(name, 'application/json') && !isBinary)) return undefined;
  const { node } = schema;
  const bytes: SchemaInput = { kind: 'all', node, members: [schema, { kind: 'string', node }] };
  return { old: types.old.schema, new: types.new.schema, [other]: bytes };
}
