/**
 * A `deepObject` called `filter` is sent as `filter[wood]`, which a spec may also list by that
 * name.
 */

import type { OldNew, Side } from '../../../base/old-new.js';
import type { Parameter, Parameters } from '../../../model/openapi/api.js';
import { FORM_FIELD } from '../../../model/openapi/wire-text.js';
import { parameterKey } from '../../../model/parameter-key.js';
import { within } from '../../../model/subject.js';
import type { Field, SchemaQueries } from '../../../schema/index.js';
import type { ComparisonContext } from '../../core/context.js';
import { shapesOf } from './serialization.js';

/** Expands a `deepObject` into its members if the other side lists them as parameters. */
export function withBracketsAligned(
  context: ComparisonContext,
  lists: OldNew<Parameters>,
): OldNew<Parameters> {
  const aligned = (side: Side, { all: others }: Parameters): Parameters => {
    const list = lists[side];
    if (!list.all.some(isDeep)) return list;
    const unmatched = others.filter(({ key }) => !list.all.some((one) => one.key === key));
    const all = list.all.flatMap((one) => {
      if (!isDeep(one)) return one;
      const members = expand(one, unmatched, context.queries(side));
      if (!others.some(({ key }) => key === one.key)) return members;
      // Both sides have the object, so it only takes over the names that were listed beside it.
      return [one, ...members.filter(({ key }) => unmatched.some((other) => other.key === key))];
    });
    return { ...list, all };
  };
  return { old: aligned('old', lists.new), new: aligned('new', lists.old) };
}

function isDeep({ serialization }: Parameter): boolean {
  return serialization.style === 'deepObject';
}

/** The object's listed members, those keys of its map that `others` name, and the rest of the map. */
function expand(
  object: Parameter,
  others: readonly Parameter[],
  queries: SchemaQueries,
): Parameter[] {
  const inside = others.filter(({ key }) => key.startsWith(`${object.key}[`));
  if (inside.length === 0 || !shapesOf(object.schema, queries).has('object')) return [object];
  const fields = queries.fields(object.schema);
  const names = new Set(inside.map(({ name }) => name.slice(object.name.length + 1).split(']')[0]));
  const keys = [...names].flatMap((name = ''): Field[] => {
    const isListed = fields.some((field) => field.name === name);
    return isListed ? [] : [queries.mapEntry(object.schema, name) ?? []].flat();
  });
  if (fields.length + keys.length === 0) return [object];
  const members = [...fields, ...keys].flatMap((field) => {
    const member = memberOf(object, field);
    const isObject = shapesOf(field.schema, queries).has('object');
    return isObject ? expand(member, inside, queries) : { ...member, serialization: FORM_FIELD };
  });
  if (keys.length === 0) return members;
  // A required map is satisfied by any key that clients always send.
  const required = object.required && ![...inside, ...members].some((one) => one.required);
  return [...members, { ...object, required }];
}

function memberOf(object: Parameter, field: Field): Parameter {
  const { location, listedIn } = object;
  const name = `${object.name}[${field.name}]`;
  return {
    ...object,
    name,
    key: parameterKey(location, name),
    subject: within(listedIn.subject, `${location} parameter`, name),
    required: object.required && field.required,
    schema: field.schema,
  };
}
