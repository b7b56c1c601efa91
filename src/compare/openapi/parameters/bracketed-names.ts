/** A `deepObject` called `filter` travels as `filter[wood]`, which a spec may also list by that name. */

import type { Pair, Side } from '../../../base/old-new.js';
import type { Parameter, Parameters } from '../../../model/openapi/api.js';
import { FORM_FIELD } from '../../../model/openapi/wire-text.js';
import { parameterKey } from '../../../model/parameter-key.js';
import { within } from '../../../model/subject.js';
import type { Visit } from '../../core/context.js';

/** Takes apart each such object whose properties the other side lists one by one. */
export function withBracketsAligned(visit: Visit, lists: Pair<Parameters>): Pair<Parameters> {
  const aligned = (side: Side, { all: others }: Parameters): Parameters => {
    const isListedApart = ({ serialization, key }: Parameter): boolean =>
      serialization.style === 'deepObject' &&
      !others.some((other) => other.key === key) &&
      others.some((other) => other.key.startsWith(`${key}[`));
    const list = lists[side];
    if (!list.all.some(isListedApart)) return list;
    const all = list.all.flatMap((one) => (isListedApart(one) ? membersOf(visit, side, one) : one));
    return { ...list, all };
  };
  return { old: aligned('old', lists.new), new: aligned('new', lists.old) };
}

function membersOf(visit: Visit, side: Side, object: Parameter): Parameter[] {
  const { location, listedIn } = object;
  const members = visit
    .queries(side)
    .fields(object.schema)
    .map((field): Parameter => {
      const name = `${object.name}[${field.name}]`;
      return {
        ...object,
        name,
        key: parameterKey(location, name),
        place: within(listedIn.place, `${location} parameter`, name),
        required: object.required && field.required,
        schema: field.schema,
        serialization: FORM_FIELD,
      };
    });
  return members.length > 0 ? members : [object];
}
