/**
 * A `deepObject` called `filter` is sent as `filter[wood]`, which a spec may also list by that
 * name.
 */

import type { OldNew, Side } from '../../../base/old-new.js';
import type { Parameter, Parameters } from '../../../model/openapi/api.js';
import { FORM_FIELD } from '../../../model/openapi/wire-text.js';
import { parameterKey } from '../../../model/parameter-key.js';
import { within } from '../../../model/subject.js';
import type { ComparisonContext } from '../../core/context.js';

/** Expands a `deepObject` into its properties if the other side lists them as parameters. */
export function withBracketsAligned(
  context: ComparisonContext,
  lists: OldNew<Parameters>,
): OldNew<Parameters> {
  const aligned = (side: Side, { all: others }: Parameters): Parameters => {
    const isListedApart = ({ serialization, key }: Parameter): boolean =>
      serialization.style === 'deepObject' &&
      !others.some((other) => other.key === key) &&
      others.some((other) => other.key.startsWith(`${key}[`));
    const list = lists[side];
    if (!list.all.some(isListedApart)) return list;
    const all = list.all.flatMap((one) =>
      isListedApart(one) ? membersOf(context, side, one) : one,
    );
    return { ...list, all };
  };
  return { old: aligned('old', lists.new), new: aligned('new', lists.old) };
}

function membersOf(context: ComparisonContext, side: Side, object: Parameter): Parameter[] {
  const { location, listedIn } = object;
  const members = context
    .queries(side)
    .fields(object.schema)
    .map((field): Parameter => {
      const name = `${object.name}[${field.name}]`;
      return {
        ...object,
        name,
        key: parameterKey(location, name),
        subject: within(listedIn.subject, `${location} parameter`, name),
        required: object.required && field.required,
        schema: field.schema,
        serialization: FORM_FIELD,
      };
    });
  return members.length > 0 ? members : [object];
}
