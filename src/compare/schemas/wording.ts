/** Words each kind of difference between two schemas as a rule and a message. */

import { listOf } from '../../base/prose.js';
import { code } from '../../base/text.js';
import { literal } from '../../document/json/stringify.js';
import type { Json } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';
import type { RuleId } from '../../rules/catalogue/index.js';
import type { Constraint } from '../../rules/catalogue/schema.js';
import type { Direction } from '../../rules/site.js';
import { byDirection } from '../../rules/site.js';
import type { ByRole, Difference, HarmlessReason, LimitKeyword } from '../../schema/index.js';
import { EVERY_TYPE, NULL, typeNames } from '../../schema/index.js';
import {
  isReplacement,
  wordEnum,
  wordEnumOpened,
  wordEnumValues,
  wordOpenValuesRemoved,
  wordRenumbered,
  wordReplacement,
} from './enum-wording.js';
import {
  wordAdditionalProperties,
  wordProperty,
  wordRequired,
  wordTyped,
} from './object-wording.js';
import { variantName } from './subject.js';
import {
  beforeAndAfter,
  type DifferenceOf,
  oldRole,
  type Wording,
  type WordingContext,
} from './wording-context.js';

const CONSTRAINT_OF: Record<LimitKeyword, Constraint> & Record<string, Constraint> = {
  minimum: 'range',
  maximum: 'range',
  multipleOf: 'multiple-of',
  minLength: 'length',
  maxLength: 'length',
  pattern: 'pattern',
  format: 'format',
  minItems: 'item-count',
  maxItems: 'item-count',
  uniqueItems: 'unique-items',
  contains: 'contains',
  minProperties: 'property-count',
  maxProperties: 'property-count',
  propertyNames: 'property-names',
  patternProperties: 'property-names',
  dependentRequired: 'dependency',
  dependentSchemas: 'dependency',
};

const CONSTRAINT_RULES: Record<Constraint, Record<Direction, RuleId>> = {
  range: { request: 'request-range-tightened', response: 'response-range-loosened' },
  'multiple-of': {
    request: 'request-multiple-of-tightened',
    response: 'response-multiple-of-loosened',
  },
  length: { request: 'request-length-tightened', response: 'response-length-loosened' },
  pattern: { request: 'request-pattern-tightened', response: 'response-pattern-loosened' },
  format: { request: 'request-format-tightened', response: 'response-format-loosened' },
  'item-count': {
    request: 'request-item-count-tightened',
    response: 'response-item-count-loosened',
  },
  'unique-items': {
    request: 'request-unique-items-tightened',
    response: 'response-unique-items-loosened',
  },
  contains: { request: 'request-contains-tightened', response: 'response-contains-loosened' },
  'property-count': {
    request: 'request-property-count-tightened',
    response: 'response-property-count-loosened',
  },
  'property-names': {
    request: 'request-property-names-tightened',
    response: 'response-property-names-loosened',
  },
  dependency: { request: 'request-dependency-tightened', response: 'response-dependency-loosened' },
  condition: { request: 'request-condition-tightened', response: 'response-condition-loosened' },
};

/** Words the warnings that come from reading a schema as it is meant. Undefined for any other difference. */
export function wordIdiomWarning(
  difference: Difference,
  context: WordingContext,
): Wording | undefined {
  const { subject, inMessages } = context;
  if (context.effect.kind !== 'tolerated') return undefined;
  if (difference.kind === 'values') return wordOpenValuesRemoved(difference, context);
  if (difference.kind === 'enum') return wordEnumOpened(difference, context);
  if (difference.kind === 'type') {
    return {
      ...wordType(difference, context),
      rule: 'quoted-number-changed',
      message: `${subject} can now also be a number in quotes ${inMessages}`,
      detail:
        'Generators say so when the server reads that spelling. If it also writes it, old clients break.',
    };
  }
  if (difference.kind !== 'limit' || difference.keyword !== 'pattern') return undefined;
  return {
    ...wordLimit(difference, context),
    rule: 'quoted-number-changed',
    detail: 'Nothing breaks if the string was always meant as the number in quotes.',
  };
}

export function wordDifference(
  difference: Exclude<Difference, DifferenceOf<'annotation'>>,
  context: WordingContext,
): Wording {
  const { direction, effect, subject, inMessages } = context;
  const isRequest = direction === 'request';
  switch (difference.kind) {
    case 'type':
      return wordType(difference, context);
    case 'null': {
      const isGained = difference.only !== oldRole(direction);
      return {
        rule: isGained
          ? byDirection(direction, 'request-became-nullable', 'response-became-nullable')
          : byDirection(direction, 'request-became-not-nullable', 'response-became-not-nullable'),
        message: `${subject} can ${isGained ? 'now' : 'no longer'} be ${code('null')} ${inMessages}`,
      };
    }
    case 'values':
      return effect.kind === 'refused' && isReplacement(difference)
        ? wordReplacement(difference, context)
        : wordEnumValues(difference, context);
    case 'enum':
      return wordEnum(difference, context);
    case 'renumbered':
      return wordRenumbered(difference, context);
    case 'limit':
      return wordLimit(difference, context);
    case 'clause':
      return wordClause(difference, context);
    case 'required':
      return wordRequired(difference, context);
    case 'property':
      return wordProperty(difference, context);
    case 'others':
      return wordAdditionalProperties(difference, context);
    case 'typed':
      return wordTyped(difference, context);
    case 'variant':
      return wordVariant(difference, context);
    case 'overlap':
      return {
        rule: byDirection(direction, 'request-variants-overlap', 'response-variants-overlap'),
        message: `${subject} can now match two branches of ${isRequest ? 'its' : 'the old'} ${code('oneOf')} ${inMessages}`,
        isVague: true,
        isProved: effect.kind === 'refused' || undefined,
      };
    case 'unexplained': {
      const outcome = isRequest ? 'accepts less' : 'allows more';
      const rule = isRequest ? 'request-schema-narrowed' : 'response-schema-widened';
      return {
        rule: effect.kind === 'safe' ? constraintRule('', context) : rule,
        message: `${subject} ${effect.kind === 'refused' ? outcome : 'changed'} ${inMessages}`,
        isVague: true,
      };
    }
  }
}

const OTHER_VARIANT = {
  'other variant': 'ignores the property',
  overlap: 'overlaps it',
  'catch-all': 'allows anything of its type',
};

function harmlessRule(
  reason: HarmlessReason,
  direction: Direction,
): Pick<Wording, 'rule' | 'detail'> {
  if (reason !== 'contradiction') {
    return {
      rule: byDirection(
        direction,
        'request-passes-as-other-variant',
        'response-passes-as-other-variant',
      ),
      detail: `Such a value no longer fits its own variant. It is valid only as another one, which ${OTHER_VARIANT[reason]}.`,
    };
  }
  return {
    rule: byDirection(direction, 'request-contradiction-changed', 'response-contradiction-changed'),
    detail: 'The schema contradicts itself: as written, it allows no value here.',
  };
}

/** Rewords a difference that would break clients, but that the enclosing schema makes harmless. */
export function wordAsHarmless(
  wording: Wording,
  reason: HarmlessReason,
  direction: Direction,
): Wording {
  const aspect = `${wording.rule} ${wording.aspect ?? ''}`;
  return { ...wording, ...harmlessRule(reason, direction), aspect };
}

function typesText(types: number): string {
  return types === EVERY_TYPE
    ? 'any type'
    : listOf(typeNames(types).map(code), 'or', 7) || 'no value';
}

function wordType(
  { types }: DifferenceOf<'type'>,
  { direction, effect, subject, inMessages }: WordingContext,
): Wording {
  const [before, after] = beforeAndAfter(types, direction);
  // Null has a rule of its own.
  const keepsNull = [before, after].some((mask) => mask === EVERY_TYPE || mask === NULL);
  const shown = (mask: number): number => (keepsNull ? mask : mask & ~NULL);
  const safeRule = direction === 'request' ? 'request-type-widened' : 'response-type-narrowed';
  return {
    rule:
      effect.kind === 'safe'
        ? safeRule
        : byDirection(direction, 'request-type-changed', 'response-type-changed'),
    message:
      after === 0
        ? `${subject} now allows no value here ${inMessages}`
        : `${subject} changed from ${typesText(shown(before))} to ${typesText(shown(after))} ${inMessages}`,
    before: typeNames(before),
    after: typeNames(after),
  };
}

/**
 * The rule for a keyword. A limit on the number or names of properties is `request-object-closed`
 * if it refuses only unlisted properties that `additionalProperties` explicitly allowed.
 */
function constraintWording(
  keyword: string,
  context: WordingContext,
): Pick<Wording, 'rule' | 'detail'> {
  const limitsNames = ['property-count', 'property-names'].includes(CONSTRAINT_OF[keyword] ?? '');
  if (context.effect.kind !== 'tolerated' || !limitsNames)
    return { rule: constraintRule(keyword, context) };
  return {
    rule: 'request-object-closed',
    detail: `The old schema invited other properties with ${code('additionalProperties')}, and some are now refused.`,
  };
}

function constraintRule(keyword: string, { direction, effect }: WordingContext): RuleId {
  const constraint = CONSTRAINT_OF[keyword] ?? 'condition';
  if (effect.kind === 'safe')
    return byDirection(direction, 'request-constraint-changed', 'response-constraint-changed');
  if (effect.kind === 'tolerated') {
    return direction === 'request'
      ? 'request-unknown-format-added'
      : 'response-unknown-format-removed';
  }
  return CONSTRAINT_RULES[constraint][direction];
}

function wordLimit({ keyword, limits }: DifferenceOf<'limit'>, context: WordingContext): Wording {
  const { direction, subject, inMessages } = context;
  const [before, after] = beforeAndAfter(limits, direction);
  // An idiom may have respelled the keyword, and the message quotes what the file says.
  const [oldNode, newNode] =
    keyword === 'format' || keyword === 'pattern' ? beforeAndAfter(context.at, direction) : [];
  const written = (node: Node | undefined, value: Json | undefined): [string, string] =>
    typeof node?.value === 'string' ? [node.key ?? keyword, node.value] : [keyword, String(value)];
  const [was, is] = [written(oldNode, before), written(newNode, after)];
  const [name, from, to] = [is[0], was[1], is[1]].map(code);
  const shown = (spelling: string[]): string => code(spelling.join(': '));
  let message = `${name} of ${subject} went from ${from} to ${to} ${inMessages}`;
  if (before === undefined) message = `${subject} now has ${shown(is)} ${inMessages}`;
  if (after === undefined) message = `${subject} no longer has ${shown(was)} ${inMessages}`;
  return { ...constraintWording(keyword, context), message, before, after, aspect: keyword };
}

function wordClause({ keyword, values }: DifferenceOf<'clause'>, context: WordingContext): Wording {
  const { direction, subject, inMessages } = context;
  const [before, after] = beforeAndAfter(values, direction);
  let message = `${code(keyword)} of ${subject} changed ${inMessages}`;
  if (before === undefined)
    message = `${subject} now has a rule under ${code(keyword)} ${inMessages}`;
  if (after === undefined)
    message = `${subject} no longer has its rule under ${code(keyword)} ${inMessages}`;
  if (keyword === 'dependentRequired') {
    const [name = '', needed] = Object.entries(after ?? before ?? {})[0] ?? [];
    const verb = after === undefined ? 'no longer requires' : 'now requires';
    message = `${subject} ${verb} ${code(String(needed))} whenever it has ${code(name)} ${inMessages}`;
  }
  return { ...constraintWording(keyword, context), message, before, after, aspect: keyword };
}

function wordVariant(
  { only, variant, tag, editedTypes, replacesOnlyShape }: DifferenceOf<'variant'>,
  context: WordingContext,
): Wording {
  const { direction, effect, subject, inMessages } = context;
  const isAdded = only !== oldRole(direction);
  const name = variant && variantName(variant);
  const variantRule = isAdded
    ? byDirection(direction, 'request-variant-added', 'response-variant-added')
    : byDirection(direction, 'request-variant-removed', 'response-variant-removed');
  const toleratedRule =
    direction === 'request' ? 'request-variant-absorbed' : 'response-variant-covered';
  const what =
    name === undefined
      ? `${isAdded ? 'a shape that fits no old' : 'the old shape, which fits no'} variant`
      : `the variant ${code(name)}`;
  const wording: Wording = {
    rule: effect.kind === 'tolerated' ? toleratedRule : variantRule,
    message: `${subject} can ${isAdded ? 'now' : 'no longer'} be ${what} ${inMessages}`,
    detail:
      effect.kind === 'refused' && tag
        ? `It has ${code(tag.name)} set to ${literal(tag.value)}, which ${isAdded ? 'old clients do not know' : 'is now refused'}.`
        : undefined,
    [isAdded ? 'after' : 'before']: name,
    isVague: name === undefined || undefined,
  };
  if (replacesOnlyShape && direction === 'response' && effect.kind === 'refused') {
    const detail = 'It had a single shape, so even clients that expect new variants count on that.';
    return { ...wording, rule: 'response-schema-widened', detail };
  }
  return editedTypes && name !== undefined
    ? wordEditedVariant(name, editedTypes, wording, context)
    : wording;
}

/** A variant that both sides list. `asUnlisted` is its wording as an addition or a removal. */
function wordEditedVariant(
  name: string,
  types: ByRole<number>,
  asUnlisted: Wording,
  context: WordingContext,
): Wording {
  const { direction, effect } = context;
  const inVariant = { ...context, subject: `The variant ${code(name)} of ${context.subject}` };
  const lost =
    effect.kind === 'safe' ? types.receiver & ~types.sender : types.sender & ~types.receiver;
  const only = effect.kind === 'safe' ? 'receiver' : 'sender';
  let wording = wordDifference(
    lost === 0
      ? { kind: 'unexplained' }
      : lost === NULL
        ? { kind: 'null', only }
        : { kind: 'type', types },
    inVariant,
  );
  if (effect.kind === 'tolerated')
    wording = { ...wording, ...harmlessRule('other variant', direction) };
  return { ...wording, detail: wording.detail ?? asUnlisted.detail, aspect: name };
}
