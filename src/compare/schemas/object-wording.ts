/** The wording of differences in an object's properties. */

import { listOf } from '../../base/prose.js';
import { code } from '../../base/text.js';
import { byDirection } from '../../rules/site.js';
import {
  beforeAndAfter,
  type DifferenceOf,
  oldRole,
  type Wording,
  type WordingContext,
} from './wording-context.js';

/** Words a property that was added or removed, also by way of `readOnly` or `writeOnly`. */
function wordAddedOrRemoved(
  difference: DifferenceOf<'property' | 'required'>,
  context: WordingContext,
): Pick<Wording, 'message' | 'hint' | 'successor' | 'form'> {
  const { direction, subject, inMessages } = context;
  const isAdded = difference.only !== oldRole(direction);
  const messages = inMessages.replace(/^in /, '');
  const isRequired = difference.kind === 'required';
  const { renameCandidate, isHidden } = difference;
  const hint =
    renameCandidate === undefined
      ? undefined
      : `This looks like a rename ${isAdded ? 'from' : 'to'} ${code(renameCandidate)}, which has the same schema.`;
  if (!isHidden) {
    const what = isRequired ? `Required property ${subject}` : subject;
    return {
      message: `${what} was ${isAdded ? 'added to' : 'removed from'} ${messages}`,
      hint,
      successor: isAdded ? undefined : renameCandidate,
      form: isAdded ? renameCandidate : undefined,
    };
  }
  const flag = code(direction === 'request' ? 'readOnly' : 'writeOnly');
  const role = isRequired ? 'required in' : 'part of';
  return {
    form: 'hidden',
    message: isAdded
      ? `${subject} is no longer ${flag}, so it is now ${role} ${messages}`
      : `${subject} is now ${flag}, so it is no longer part of ${messages}`,
  };
}

export function wordRequired(
  difference: DifferenceOf<'required'>,
  context: WordingContext,
): Wording {
  const { direction, subject, inMessages } = context;
  const { by, only, isTag } = difference;
  const detail =
    isTag && direction === 'request' && by === 'receiver'
      ? `The ${code('discriminator')} requires it, and old clients may leave it out.`
      : undefined;
  if (by === 'receiver' && only === by) {
    const rule =
      direction === 'request'
        ? 'request-required-property-added'
        : 'response-required-property-removed';
    return { rule, detail, ...wordAddedOrRemoved(difference, context) };
  }
  const presence = by === oldRole(direction) ? 'optional' : 'required';
  return {
    rule:
      presence === 'optional'
        ? byDirection(
            direction,
            'request-property-became-optional',
            'response-property-became-optional',
          )
        : byDirection(
            direction,
            'request-property-became-required',
            'response-property-became-required',
          ),
    message: `${subject} is now ${presence} ${inMessages}`,
    detail,
  };
}

export function wordProperty(
  difference: DifferenceOf<'property'>,
  context: WordingContext,
): Wording {
  const { direction, effect, subject, inMessages } = context;
  const isRequest = direction === 'request';
  const { only, isKey } = difference;
  if (isKey && effect.kind === 'safe') {
    return {
      rule: byDirection(direction, 'request-constraint-changed', 'response-constraint-changed'),
      message: `${subject} is no longer listed, and is now a key of its object ${inMessages}`,
      aspect: 'key',
    };
  }
  if (effect.kind === 'safe') {
    const rule =
      only === oldRole(direction)
        ? byDirection(direction, 'request-property-removed', 'response-property-removed')
        : byDirection(direction, 'request-property-added', 'response-property-added');
    return { rule, ...wordAddedOrRemoved(difference, context) };
  }
  if (only === 'receiver') {
    const rule = isRequest ? 'request-property-constrained' : 'response-property-unconstrained';
    const detail = isRequest
      ? 'The old schema allowed any value under that name.'
      : 'The name may now hold any value.';
    return { rule, detail, ...wordAddedOrRemoved(difference, context) };
  }
  const extended =
    effect.kind === 'tolerated'
      ? 'response-closed-object-extended'
      : 'response-forbidden-property-added';
  const rule = isRequest ? 'request-property-refused' : extended;
  if (only === undefined) {
    return {
      rule,
      message: `${subject} is ${isRequest ? 'now refused' : 'no longer ruled out'} ${inMessages}`,
    };
  }
  const detail = isRequest
    ? 'Old clients may still send it, and the object allows no other properties.'
    : `The old object has ${code('additionalProperties: false')}, so clients that validate it refuse the new name.`;
  const { message, ...facts } = wordAddedOrRemoved(difference, context);
  const withRemark = isRequest ? 'and is now refused' : 'whose object was closed';
  return { rule, message: `${message}, ${withRemark}`, detail, ...facts };
}

const ADDITIONAL_PROPERTIES_TEXT = {
  open: 'allows any other properties',
  closed: 'allows no other properties',
  map: 'holds other properties to a stated schema',
} as const;

/** Whether a response that held a map now holds only the properties that it lists. */
export function isMapRemoved(
  others: DifferenceOf<'others'>['others'],
  { direction, effect }: Pick<WordingContext, 'direction' | 'effect'>,
): boolean {
  const isEmptied = others.sender === 'closed' || effect.kind === 'tolerated';
  return direction === 'response' && others.receiver === 'map' && isEmptied;
}

export function wordAdditionalProperties(
  { others, names = [] }: DifferenceOf<'others'>,
  context: WordingContext,
): Wording {
  const { direction, effect, subject, inMessages } = context;
  const [before, after] = beforeAndAfter(others, direction);
  const isTolerated = effect.kind === 'tolerated';
  if (isMapRemoved(others, context)) {
    return {
      rule: 'response-map-removed',
      message: `${subject} no longer describes other properties ${inMessages}`,
      before,
      after,
      aspect: 'additionalProperties',
    };
  }
  let rule: Wording['rule'];
  if (effect.kind === 'safe')
    rule = byDirection(direction, 'request-constraint-changed', 'response-constraint-changed');
  else if (direction === 'request')
    rule = isTolerated ? 'request-object-closed' : 'request-additional-properties-refused';
  else if (before === 'closed' && isTolerated) rule = 'response-closed-object-extended';
  else rule = 'response-additional-properties-loosened';
  const isUntyped = before === 'map' && after === 'open';
  const state = isUntyped
    ? 'allows any value in its other properties'
    : ADDITIONAL_PROPERTIES_TEXT[after];
  const message = `${subject} now ${state} ${inMessages}`;
  const detail =
    names.length > 0
      ? `It counts ${listOf(names.map(code))} among the others, since only its own ${code('properties')} are exempt.`
      : undefined;
  return { rule, message, detail, before, after, aspect: 'additionalProperties' };
}

export function wordTyped(
  { names }: DifferenceOf<'typed'>,
  { subject, inMessages }: WordingContext,
): Wording {
  return {
    rule: 'request-free-form-typed',
    message: `${subject} could hold anything, and now limits ${listOf(names.map(code))} ${inMessages}`,
    after: names.toSorted(),
  };
}
