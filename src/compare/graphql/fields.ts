/** Fields are outputs, whose types may only narrow. Arguments and input fields may only widen. */
import {
  type GraphQLInputType,
  type GraphQLNamedType,
  type GraphQLType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isListType,
  isNonNullType,
} from 'graphql';
import { mapSides, type OldNew } from '../../base/old-new.js';
import { code } from '../../base/text.js';
import { canonical } from '../../document/json/equality.js';
import type { Json } from '../../document/json/value.js';
import { isDeprecated } from '../../model/graphql/reach.js';
import { fieldsOf, type Input, type OutputField } from '../../model/graphql/routes.js';
import type { RuleId } from '../../rules/catalogue/index.js';
import { isRequired, type QueryEnding, sampleOf } from './example-query.js';
import { compareMemberAnnotations, matchByName, memberSuccessors } from './members.js';
import { findClash } from './merging.js';
import {
  type GraphQlChange,
  type GraphQlReporter,
  quotedName,
  type SchemaElement,
} from './reporter.js';

/** Whether every value of `sent` is one of `accepted`, given that they name the same type. */
function fits(sent: GraphQLType, accepted: GraphQLType): boolean {
  if (isNonNullType(accepted) && !isNonNullType(sent)) return false;
  const [inner, outer] = [getNullableType(sent), getNullableType(accepted)];
  return !isListType(inner) || !isListType(outer) || fits(inner.ofType, outer.ofType);
}

/** How the types of two fields or inputs differ. That a type was renamed is told elsewhere. */
function differenceOf(
  reporter: GraphQlReporter,
  members: OldNew<{ readonly type: GraphQLType }>,
): 'none' | 'null' | 'type' {
  const { old, new: next } = mapSides(members, ({ type }) =>
    `${type}`.replace(/\w+/, (name) => reporter.oldNameOf(name)),
  );
  if (old === next) return 'none';
  return old.replaceAll('!', '') === next.replaceAll('!', '') ? 'null' : 'type';
}

function typeChange(element: SchemaElement, types: OldNew<string>): GraphQlChange {
  const message = `${quotedName(element)} changed from ${code(types.old)} to ${code(types.new)}`;
  return { message, before: types.old, after: types.new };
}

function fieldElement(type: GraphQLNamedType, field: OutputField, argument?: Input): SchemaElement {
  const names = argument ? [field.name, argument.name] : [field.name];
  return { coordinate: [type.name, ...names], type, steps: [{ kind: 'field', field, argument }] };
}

/** A root type that one side lacks has no fields there. */
export function compareFields(
  reporter: GraphQlReporter,
  types: Partial<OldNew<GraphQLNamedType>>,
): void {
  const { old, new: next } = types;
  const fields = matchByName({ old: old ? fieldsOf(old) : [], new: next ? fieldsOf(next) : [] });
  const successorOfField = memberSuccessors(fields);
  for (const field of old ? fields.removed : []) {
    const element = fieldElement(old as GraphQLNamedType, field);
    reporter.report('graphql-field-removed', element, {
      message: `Field ${quotedName(element)} was removed`,
      ...successorOfField(field),
      property: field.name,
      endings: () => [{}],
    });
  }
  for (const field of next ? fields.added : []) {
    const element = fieldElement(next as GraphQLNamedType, field);
    const message = `Field ${quotedName(element)} was added`;
    reporter.report('graphql-field-added', element, { message, property: field.name });
  }
  if (!old) return;
  for (const pair of fields.kept) {
    const element = fieldElement(old, pair.old);
    compareResult(reporter, old, pair);
    compareMemberAnnotations(reporter, element, pair);
    const lists = mapSides(pair, ({ args }) => args);
    compareInputs(reporter, lists, 'argument', (argument) => fieldElement(old, pair.old, argument));
  }
}

function compareResult(
  reporter: GraphQlReporter,
  owner: GraphQLNamedType,
  fields: OldNew<OutputField>,
): void {
  const difference = differenceOf(reporter, fields);
  if (difference === 'none') return;
  const element = fieldElement(owner, fields.old);
  const change = typeChange(
    element,
    mapSides(fields, ({ type }) => `${type}`),
  );
  const isAboutNull = difference === 'null';
  if (isAboutNull && fits(fields.new.type, fields.old.type)) {
    const clash = findClash(reporter, { type: owner, field: fields.old });
    if (!clash) {
      reporter.report('graphql-field-became-non-null', element, change);
      return;
    }
    const { type, field } = clash.namesake;
    reporter.report(
      'graphql-field-became-unmergeable',
      { ...element, queryFor: () => clash.queries },
      {
        ...change,
        detail: `A query can no longer select it together with ${quotedName(fieldElement(type, field))}, unless one of them has an alias.`,
        endings: () => [{}],
      },
    );
    return;
  }
  reporter.report(
    isAboutNull ? 'graphql-field-became-nullable' : 'graphql-field-type-changed',
    element,
    {
      ...change,
      detail: isAboutNull ? `Old clients do not expect ${code('null')} there.` : undefined,
      endings: () => [{}],
      mayStayValid: true,
    },
  );
}

/**
 * `breakRule` replaces the breaking rules, for the arguments of a directive that no query can use.
 */
export function compareInputs(
  reporter: GraphQlReporter,
  lists: OldNew<readonly Input[]>,
  noun: 'argument' | 'input field',
  elementOf: (input: Input) => SchemaElement,
  breakRule?: RuleId,
): void {
  const all = matchByName(lists);
  const { old, new: next } = mapSides(reporter.apis, ({ says }) => says('deprecatedInputs'));
  const inputs = {
    ...all,
    removed: all.removed.filter((input) => next || !isDeprecated(input)),
    added: all.added.filter((input) => old || !isDeprecated(input) || isRequired(input)),
  };
  const named = (element: SchemaElement): string => `${noun} ${quotedName(element)}`;
  const successorOfInput = memberSuccessors(inputs);
  for (const input of inputs.removed) {
    const element = elementOf(input);
    reporter.report(breakRule ?? 'graphql-input-removed', element, {
      message: `The ${named(element)} was removed`,
      detail:
        next || isRequired(input)
          ? undefined
          : 'Or it was only deprecated: the new introspection result does not list deprecated inputs.',
      ...successorOfInput(input),
      property: input.name,
      endings: () => [{ text: sampleOf(input.type) }],
    });
  }
  for (const input of inputs.added) {
    const element = elementOf(input);
    const isNeeded = isRequired(input);
    const rule = isNeeded
      ? (breakRule ?? 'graphql-required-input-added')
      : 'graphql-optional-input-added';
    reporter.report(rule, element, {
      message: `${isNeeded ? 'Required' : 'Optional'} ${named(element)} was added`,
      property: input.name,
      endings: isNeeded ? () => [{}] : undefined,
    });
  }
  for (const pair of inputs.kept) {
    const element = elementOf(pair.old);
    compareInput(reporter, element, pair, breakRule);
    compareMemberAnnotations(reporter, element, pair, old && next);
  }
}

function compareInput(
  reporter: GraphQlReporter,
  element: SchemaElement,
  inputs: OldNew<Input>,
  breakRule?: RuleId,
): void {
  const types = mapSides(inputs, ({ type }) => `${type}`);
  const defaults = mapSides(inputs, (input) => defaultOf(input, reporter));
  const difference = differenceOf(reporter, inputs);
  const endings = (): QueryEnding[] => endingsFor(inputs.old.type);
  if (difference === 'type' || !fits(inputs.old.type, inputs.new.type)) {
    const rule =
      difference === 'null' ? 'graphql-input-became-required' : 'graphql-input-type-changed';
    reporter.report(breakRule ?? rule, element, { ...typeChange(element, types), endings });
    return;
  }
  if (difference === 'null') {
    reporter.report('graphql-input-became-optional', element, typeChange(element, types));
  }
  if (defaults.old === defaults.new) return;
  const facts = { before: defaults.old, after: defaults.new };
  const [name, from, to] = [
    quotedName(element),
    code(defaults.old ?? ''),
    code(defaults.new ?? ''),
  ];
  if (isRequired(inputs.new)) {
    const message = `${name} lost its default, ${from}, so it is now required`;
    reporter.report(breakRule ?? 'graphql-input-became-required', element, {
      message,
      ...facts,
      endings,
    });
  } else if (isRequired(inputs.old)) {
    const message = `${name} now defaults to ${to}, so it may be left out`;
    reporter.report('graphql-input-became-optional', element, { message, ...facts });
  } else if (defaults.old === undefined) {
    reporter.report('schema-default-added', element, {
      message: `${name} now defaults to ${to}`,
      ...facts,
    });
  } else {
    const message =
      defaults.new === undefined
        ? `${name} no longer defaults to ${from}`
        : `The default of ${name} went from ${from} to ${to}`;
    reporter.report('graphql-default-changed', element, { message, ...facts });
  }
}

/**
 * Values to try, the simplest first. Some type changes break only a query that passes a variable.
 */
function endingsFor(type: GraphQLInputType): QueryEnding[] {
  const literals = [undefined, sampleOf(type), 'null', '[null]'].map((text) => ({ text }));
  return [...literals, { text: '$value', variable: type }];
}

/** Equal for defaults that mean the same, in SDL and in an introspection result alike. */
function defaultOf({ defaultValue, type }: Input, reporter: GraphQlReporter): string | undefined {
  return defaultValue === undefined ? undefined : coercedText(defaultValue, type, reporter);
}

function coercedText(value: unknown, type: GraphQLInputType, reporter: GraphQlReporter): string {
  const inner = getNullableType(type);
  if (value === null) return 'null';
  if (isEnumType(inner)) return String(value);
  if (isListType(inner) && Array.isArray(value)) {
    return `[${value.map((item) => coercedText(item, inner.ofType, reporter)).join(', ')}]`;
  }
  if (!isInputObjectType(inner)) return canonical(value as Json);
  // Coercion fills in the defaults of an input's own fields, whose changes are reported there.
  const given = Object.values(inner.getFields()).flatMap((field) => {
    if (isDeprecated(field) && !reporter.bothSay('deprecatedInputs')) return [];
    const member = (value as Record<string, unknown>)[field.name];
    if (member === undefined || member === field.defaultValue) return [];
    const text = coercedText(member, field.type, reporter);
    return text === defaultOf(field, reporter) ? [] : [`${field.name}: ${text}`];
  });
  return `{${given.sort().join(', ')}}`;
}
