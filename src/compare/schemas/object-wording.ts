/** The wording of differences in an object's properties. */

import { code } from '../../base/text.js';
import { byDirection } from '../../rules/change.js';
import {
  type DifferenceOf,
  inTime,
  oldSide,
  type Wording,
  type WordingContext,
} from './statement.js';

/** "was added to requests", or what `readOnly` or `writeOnly` did to that effect. */
function comingOrGoing(
  difference: DifferenceOf<'property' | 'required'>,
  situation: WordingContext,
): Pick<Wording, 'message' | 'hint'> {
  const { direction, it, inMessages } = situation;
  const isAdded = difference.only !== oldSide(direction);
  const messages = inMessages.replace(/^in /, '');
  const isRequired = difference.kind === 'required';
  const { renameCandidate, isHidden } = difference;
  const hint =
    renameCandidate === undefined
      ? undefined
      : `This looks like a rename ${isAdded ? 'from' : 'to'} ${code(renameCandidate)}, which has the same schema.`;
  if (!isHidden) {
    const what = isRequired ? `Required property ${it}` : it;
    return { message: `${what} was ${isAdded ? 'added to' : 'removed from'} ${messages}`, hint };
  }
  const flag = code(direction === 'request' ? 'readOnly' : 'writeOnly');
  const role = isRequired ? 'required in' : 'part of';
  return {
    message: isAdded
      ? `${it} is no longer ${flag}, so it is now ${role} ${messages}`
      : `${it} is now ${flag}, so it is no longer part of ${messages}`,
  };
}

export function stateRequired(
  difference: DifferenceOf<'required'>,
  situation: WordingContext,
): Wording {
  const { direction, it, inMessages } = situation;
  const { by, only } = difference;
  if (by === 'receiver' && only === by) {
    const rule =
      direction === 'request'
        ? 'request-required-property-added'
        : 'response-required-property-removed';
    return { rule, ...comingOrGoing(difference, situation) };
  }
  const state = by === oldSide(direction) ? 'optional' : 'required';
  return {
    rule:
      state === 'optional'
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
    message: `${it} is now ${state} ${inMessages}`,
  };
}

export function stateProperty(
  difference: DifferenceOf<'property'>,
  situation: WordingContext,
): Wording {
  const { direction, effect, it, inMessages } = situation;
  const isRequest = direction === 'request';
  const { only } = difference;
  if (effect.kind === 'safe') {
    const rule =
      only === oldSide(direction)
        ? byDirection(direction, 'request-property-removed', 'response-property-removed')
        : byDirection(direction, 'request-property-added', 'response-property-added');
    return { rule, ...comingOrGoing(difference, situation) };
  }
  if (only === 'receiver') {
    const rule = isRequest ? 'request-property-constrained' : 'response-property-unconstrained';
    const detail = isRequest
      ? 'The old schema allowed any value under that name.'
      : 'The name may now hold any value.';
    return { rule, detail, ...comingOrGoing(difference, situation) };
  }
  const extended =
    effect.kind === 'tolerated'
      ? 'response-closed-object-extended'
      : 'response-forbidden-property-added';
  const rule = isRequest ? 'request-property-refused' : extended;
  if (only === undefined) {
    return {
      rule,
      message: `${it} is ${isRequest ? 'now refused' : 'no longer ruled out'} ${inMessages}`,
    };
  }
  const detail = isRequest
    ? 'Old clients may still send it, and the object allows no other properties.'
    : `The old object has ${code('additionalProperties: false')}, so clients that validate it refuse the new name.`;
  const { message, hint } = comingOrGoing(difference, situation);
  const because = isRequest ? 'and is now refused' : 'whose object was closed';
  return { rule, message: `${message}, ${because}`, detail, hint };
}

const TREATMENT = {
  open: 'allows any other properties',
  closed: 'allows no other properties',
  map: 'holds other properties to a stated schema',
} as const;

export function stateOthers(
  { others }: DifferenceOf<'others'>,
  situation: WordingContext,
): Wording {
  const { direction, effect, it, inMessages } = situation;
  const [before, after] = inTime(others, direction);
  const isForgiven = effect.kind === 'tolerated';
  let rule: Wording['rule'];
  if (effect.kind === 'safe')
    rule = byDirection(direction, 'request-constraint-changed', 'response-constraint-changed');
  else if (direction === 'request')
    rule = isForgiven ? 'request-object-closed' : 'request-additional-properties-refused';
  else if (before === 'closed' && isForgiven) rule = 'response-closed-object-extended';
  else rule = isForgiven ? 'response-map-removed' : 'response-additional-properties-loosened';
  const message =
    rule === 'response-map-removed'
      ? `${it} no longer describes other properties ${inMessages}`
      : `${it} now ${TREATMENT[after]} ${inMessages}`;
  return { rule, message, before, after, aspect: 'additionalProperties' };
}
