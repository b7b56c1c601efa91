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
import { fieldsOf, type Input, type OutputField } from '../../model/graphql/routes.js';
import type { RuleId } from '../../rules/catalogue/index.js';
import { type Ending, isRequired, sampleOf } from './example-query.js';
import { type Findings, type GraphQlChange, nameAt, type SchemaElement } from './findings.js';
import { compareNotes, deprecationOf, matchByName, renameHint } from './members.js';

/** Whether every value of `sent` is one of `accepted`. Named types are told by name. */
function fits(sent: GraphQLType, accepted: GraphQLType): boolean {
  if (isNonNullType(accepted) && !isNonNullType(sent)) return false;
  const [inner, outer] = [getNullableType(sent), getNullableType(accepted)];
  if (isListType(inner) && isListType(outer)) return fits(inner.ofType, outer.ofType);
  return `${inner}` === `${outer}`;
}

function differsOnlyInNull(types: OldNew<string>): boolean {
  return types.old.replaceAll('!', '') === types.new.replaceAll('!', '');
}

function typeChange(spot: SchemaElement, types: OldNew<string>): GraphQlChange {
  const message = `${nameAt(spot)} changed from ${code(types.old)} to ${code(types.new)}`;
  return { message, before: types.old, after: types.new };
}

function fieldSpot(type: GraphQLNamedType, field: OutputField, argument?: Input): SchemaElement {
  const names = argument ? [field.name, argument.name] : [field.name];
  return { coordinate: [type.name, ...names], type, steps: [{ kind: 'field', field, argument }] };
}

/** A root type that one side lacks has no fields there. */
export function compareFields(findings: Findings, types: Partial<OldNew<GraphQLNamedType>>): void {
  const { old, new: next } = types;
  const fields = matchByName({ old: old ? fieldsOf(old) : [], new: next ? fieldsOf(next) : [] });
  for (const field of old ? fields.removed : []) {
    const spot = fieldSpot(old as GraphQLNamedType, field);
    findings.report('graphql-field-removed', spot, {
      message: `Field ${nameAt(spot)} was removed`,
      hint: renameHint(field, fields),
      property: field.name,
      retirement: deprecationOf(field),
      endings: () => [{}],
    });
  }
  for (const field of next ? fields.added : []) {
    const spot = fieldSpot(next as GraphQLNamedType, field);
    const message = `Field ${nameAt(spot)} was added`;
    findings.report('graphql-field-added', spot, { message, property: field.name });
  }
  if (!old) return;
  for (const pair of fields.kept) {
    const spot = fieldSpot(old, pair.old);
    compareResult(findings, spot, pair);
    compareNotes(findings, spot, pair);
    const lists = mapSides(pair, ({ args }) => args);
    compareInputs(findings, lists, 'argument', (argument) => fieldSpot(old, pair.old, argument));
  }
}

function compareResult(findings: Findings, spot: SchemaElement, fields: OldNew<OutputField>): void {
  const types = mapSides(fields, ({ type }) => `${type}`);
  if (types.old === types.new) return;
  const change = typeChange(spot, types);
  if (fits(fields.new.type, fields.old.type)) {
    findings.report('graphql-field-became-non-null', spot, change);
    return;
  }
  const isAboutNull = differsOnlyInNull(types);
  findings.report(
    isAboutNull ? 'graphql-field-became-nullable' : 'graphql-field-type-changed',
    spot,
    {
      ...change,
      detail: isAboutNull ? `Old clients do not expect ${code('null')} there.` : undefined,
      endings: () => [{}],
      mayStayValid: true,
    },
  );
}

/** `harmed` replaces the rule of a break, where no query can meet it. */
export function compareInputs(
  findings: Findings,
  lists: OldNew<readonly Input[]>,
  noun: 'argument' | 'input field',
  spotOf: (input: Input) => SchemaElement,
  harmed?: RuleId,
): void {
  const inputs = matchByName(lists);
  const named = (spot: SchemaElement): string => `${noun} ${nameAt(spot)}`;
  for (const input of inputs.removed) {
    const spot = spotOf(input);
    findings.report(harmed ?? 'graphql-input-removed', spot, {
      message: `The ${named(spot)} was removed`,
      hint: renameHint(input, inputs),
      property: input.name,
      retirement: deprecationOf(input),
      endings: () => [{ text: sampleOf(input.type) }],
    });
  }
  for (const input of inputs.added) {
    const spot = spotOf(input);
    const isNeeded = isRequired(input);
    const rule = isNeeded
      ? (harmed ?? 'graphql-required-input-added')
      : 'graphql-optional-input-added';
    findings.report(rule, spot, {
      message: `${isNeeded ? 'Required' : 'Optional'} ${named(spot)} was added`,
      property: input.name,
      endings: isNeeded ? () => [{}] : undefined,
    });
  }
  for (const pair of inputs.kept) {
    const spot = spotOf(pair.old);
    compareInput(findings, spot, pair, harmed);
    compareNotes(findings, spot, pair);
  }
}

function compareInput(
  findings: Findings,
  spot: SchemaElement,
  inputs: OldNew<Input>,
  harmed?: RuleId,
): void {
  const types = mapSides(inputs, ({ type }) => `${type}`);
  const defaults = mapSides(inputs, defaultOf);
  const endings = (): Ending[] => endingsFor(inputs.old.type);
  if (!fits(inputs.old.type, inputs.new.type)) {
    const rule = differsOnlyInNull(types)
      ? 'graphql-input-became-required'
      : 'graphql-input-type-changed';
    findings.report(harmed ?? rule, spot, { ...typeChange(spot, types), endings });
    return;
  }
  if (types.old !== types.new) {
    findings.report('graphql-input-became-optional', spot, typeChange(spot, types));
  }
  if (defaults.old === defaults.new) return;
  const facts = { before: defaults.old, after: defaults.new };
  const [it, from, to] = [nameAt(spot), code(defaults.old ?? ''), code(defaults.new ?? '')];
  if (isRequired(inputs.new)) {
    const message = `${it} lost its default, ${from}, so it is now required`;
    findings.report(harmed ?? 'graphql-input-became-required', spot, {
      message,
      ...facts,
      endings,
    });
  } else if (isRequired(inputs.old)) {
    const message = `${it} now defaults to ${to}, so it may be left out`;
    findings.report('graphql-input-became-optional', spot, { message, ...facts });
  } else if (defaults.old === undefined) {
    findings.report('schema-default-added', spot, {
      message: `${it} now defaults to ${to}`,
      ...facts,
    });
  } else {
    const message =
      defaults.new === undefined
        ? `${it} no longer defaults to ${from}`
        : `The default of ${it} went from ${from} to ${to}`;
    findings.report('graphql-default-changed', spot, { message, ...facts });
  }
}

/** The plainest first. A variable of the old type shows what no literal does. */
function endingsFor(type: GraphQLInputType): Ending[] {
  const literals = [undefined, sampleOf(type), 'null', '[null]'].map((text) => ({ text }));
  return [...literals, { text: '$value', variable: type }];
}

/** Equal for defaults that mean the same, in SDL and in an introspection result alike. */
function defaultOf({ defaultValue, type }: Input): string | undefined {
  return defaultValue === undefined ? undefined : coercedText(defaultValue, type);
}

function coercedText(value: unknown, type: GraphQLInputType): string {
  const inner = getNullableType(type);
  if (value === null) return 'null';
  if (isEnumType(inner)) return String(value);
  if (isListType(inner) && Array.isArray(value)) {
    return `[${value.map((item) => coercedText(item, inner.ofType)).join(', ')}]`;
  }
  if (!isInputObjectType(inner)) return canonical(value as Json);
  // Coercion fills in the defaults of an input's own fields, whose changes are reported there.
  const given = Object.values(inner.getFields()).flatMap((field) => {
    const member = (value as Record<string, unknown>)[field.name];
    const text = member === undefined ? undefined : coercedText(member, field.type);
    return text === undefined || text === defaultOf(field) ? [] : [`${field.name}: ${text}`];
  });
  return `{${given.sort().join(', ')}}`;
}
