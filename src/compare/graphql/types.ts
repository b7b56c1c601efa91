/** Compares two GraphQL types that have the same name, or of which one was renamed to the other. */
import {
  type GraphQLAbstractType,
  type GraphQLEnumType,
  type GraphQLInputObjectType,
  type GraphQLNamedType,
  type GraphQLScalarType,
  isEnumType,
  isInputObjectType,
  isInputType,
  isInterfaceType,
  isObjectType,
  isScalarType,
  isUnionType,
} from 'graphql';
import { mapSides, type OldNew } from '../../base/old-new.js';
import { type PairedMembers, pairByKey } from '../../base/pairing.js';
import { code } from '../../base/text.js';
import { fieldsOf, type Input, type QueryRoute } from '../../model/graphql/routes.js';
import { inLists, inputObjectOf, type QueryEnding, sampleOf } from './example-query.js';
import { compareFields, compareInputs } from './fields.js';
import { compareMemberAnnotations, matchByName } from './members.js';
import { type GraphQlReporter, quotedName, type SchemaElement } from './reporter.js';

export function typeElement(type: GraphQLNamedType): SchemaElement {
  return { coordinate: [type.name], type };
}

export function nounOf(type: GraphQLNamedType): string {
  if (isObjectType(type)) return 'object type';
  if (isInterfaceType(type)) return 'interface';
  if (isUnionType(type)) return 'union';
  if (isEnumType(type)) return 'enum';
  return isInputObjectType(type) ? 'input type' : 'scalar';
}

/** An ending that passes `value` to the input at the end of the route. */
function endingWithInput(route: QueryRoute | undefined, value: string): QueryEnding {
  const input = inputAtEnd(route);
  return { text: input && inLists(input.type, value) };
}

function inputAtEnd(route: QueryRoute | undefined): Input | undefined {
  const last = route?.steps.at(-1);
  return last?.kind === 'field' ? last.argument : last?.kind === 'input' ? last.field : undefined;
}

/** Query endings that break if the type is removed, is renamed or changes its kind. */
export function endingsForType(
  type: GraphQLNamedType,
): (route: QueryRoute | undefined) => QueryEnding[] {
  if (isInputType(type))
    return (route) => [
      endingWithInput(route, sampleOf(type)),
      { text: '$value', variable: inputAtEnd(route)?.type },
    ];
  const fields = fieldsOf(type).slice(0, 3);
  return () => [
    {},
    { text: `... on ${type.name} { __typename }` },
    ...fields.map(({ name }) => ({ text: name })),
  ];
}

/** The removal of such a type is a break in itself, since `... on Type` reached it. */
export function leavesInterface(reporter: GraphQlReporter, type: GraphQLNamedType): boolean {
  if (reporter.successorOf(type) || !('getInterfaces' in type)) return false;
  return type.getInterfaces().some((parent) => reporter.successorOf(parent));
}

export function compareTypes(reporter: GraphQlReporter, types: OldNew<GraphQLNamedType>): void {
  const { old, new: next } = types;
  const element = typeElement(old);
  const { old: before, new: after } = mapSides(types, nounOf);
  if (before !== after) {
    reporter.report('graphql-type-kind-changed', element, {
      message: `${quotedName(element)} changed from ${before} to ${after}`,
      before,
      after,
      endings: endingsForType(old),
    });
    return;
  }
  compareMemberAnnotations(reporter, element, types, reporter.bothSay('appliedDirectives'));
  const matchTypes = <T extends GraphQLNamedType>(lists: OldNew<readonly T[]>): PairedMembers<T> =>
    pairByKey(lists, ({ name }) => reporter.oldNameOf(name), { manyToOne: true });
  if (isEnumType(old) && isEnumType(next)) compareEnums(reporter, { old, new: next });
  else if (isScalarType(old) && isScalarType(next)) compareScalars(reporter, { old, new: next });
  else if (isInputObjectType(old) && isInputObjectType(next)) {
    compareInputObjects(reporter, { old, new: next });
  } else if (isUnionType(old) && isUnionType(next)) {
    const members = matchTypes({ old: old.getTypes(), new: next.getTypes() });
    for (const member of members.removed)
      if (!leavesInterface(reporter, member)) reportPossibleTypeRemoved(reporter, member, old);
    for (const member of members.added) reportPossibleTypeAdded(reporter, member, old);
  } else if ('getInterfaces' in old && 'getInterfaces' in next) {
    compareFields(reporter, types);
    const interfaces = matchTypes({ old: old.getInterfaces(), new: next.getInterfaces() });
    for (const parent of interfaces.removed) reportPossibleTypeRemoved(reporter, old, parent);
    for (const parent of interfaces.added) reportInterfaceAdded(reporter, old, parent.name);
  }
}

/**
 * The edit is in the union, which lists its members, or in the type, which lists its interfaces.
 */
function membershipElement(member: GraphQLNamedType, parent: GraphQLAbstractType): SchemaElement {
  return { coordinate: [isUnionType(parent) ? parent.name : member.name], type: parent, member };
}

function reportPossibleTypeRemoved(
  reporter: GraphQlReporter,
  member: GraphQLNamedType,
  parent: GraphQLAbstractType,
): void {
  const [memberName, parentName] = [code(member.name), code(parent.name)];
  const fragment = (on: GraphQLNamedType, inner: string): string =>
    `... on ${on.name} { ${inner} }`;
  reporter.report('graphql-possible-type-removed', membershipElement(member, parent), {
    message: isUnionType(parent)
      ? `${memberName} was removed from the union ${parentName}`
      : `${memberName} no longer implements ${parentName}`,
    before: isUnionType(parent) ? member.name : parent.name,
    endings: () => [{ text: fragment(member, '__typename') }],
  });
}

function reportPossibleTypeAdded(
  reporter: GraphQlReporter,
  member: GraphQLNamedType,
  parent: GraphQLAbstractType,
): void {
  reporter.report(
    'graphql-possible-type-added',
    { ...membershipElement(member, parent), usage: 'output' },
    {
      message: `${code(parent.name)} can now be ${code(member.name)}`,
      after: isUnionType(parent) ? member.name : parent.name,
      endings: () => [{}],
      mayStayValid: true,
    },
  );
}

/** A new implementation affects old clients only if an old field returns the interface. */
export function reportInterfaceAdded(
  reporter: GraphQlReporter,
  member: GraphQLNamedType,
  name: string,
): void {
  const parent = reporter.apis.old.schema.getType(reporter.oldNameOf(name));
  const isReturned = isInterfaceType(parent) && reporter.routes.old.isUsedAs('output', parent);
  if (isReturned && isObjectType(member)) reportPossibleTypeAdded(reporter, member, parent);
  else {
    reporter.report('graphql-interface-added', typeElement(member), {
      message: `${code(member.name)} now implements ${code(name)}`,
      after: name,
    });
  }
}

function compareEnums(reporter: GraphQlReporter, types: OldNew<GraphQLEnumType>): void {
  const { old: type } = types;
  const values = matchByName(mapSides(types, (one) => one.getValues()));
  const isReturned = reporter.routes.old.isUsedAs('output', type);
  const isOnlyReturned = isReturned && !reporter.routes.old.isUsedAs('input', type);
  const elementOf = (name: string, usage?: SchemaElement['usage']): SchemaElement => ({
    coordinate: [type.name, name],
    type,
    usage,
  });
  for (const value of values.removed) {
    const usage = isOnlyReturned ? 'output' : 'input';
    const rule = isOnlyReturned
      ? 'graphql-output-enum-value-removed'
      : 'graphql-input-enum-value-removed';
    reporter.report(
      rule,
      { ...elementOf(value.name, usage), member: value },
      {
        message: `${code(type.name)} can no longer be ${code(value.name)}`,
        endings: isOnlyReturned ? undefined : (route) => [endingWithInput(route, value.name)],
      },
    );
  }
  for (const { name } of values.added) {
    const usage = isReturned ? 'output' : 'input';
    const rule = isReturned ? 'graphql-output-enum-value-added' : 'graphql-input-enum-value-added';
    reporter.report(rule, elementOf(name, usage), {
      message: `${code(type.name)} can now be ${code(name)}`,
      endings: isReturned ? () => [{}] : undefined,
      mayStayValid: true,
    });
  }
  for (const pair of values.kept)
    compareMemberAnnotations(reporter, elementOf(pair.old.name), pair);
}

function compareScalars(reporter: GraphQlReporter, types: OldNew<GraphQLScalarType>): void {
  const { old: before, new: after } = mapSides(types, (type) => type.specifiedByURL ?? undefined);
  if (before === after || !reporter.bothSay('specifiedByURL')) return;
  const element = typeElement(types.old);
  const rule =
    before === undefined ? 'documentation-changed' : 'graphql-scalar-specification-changed';
  const outcome =
    after === undefined ? 'no longer has a specification' : `is now specified by ${code(after)}`;
  reporter.report(rule, element, { message: `${quotedName(element)} ${outcome}`, before, after });
}

function compareInputObjects(
  reporter: GraphQlReporter,
  types: OldNew<GraphQLInputObjectType>,
): void {
  const { old: type, new: next } = types;
  const lists = mapSides(types, (one) => Object.values(one.getFields()));
  compareInputs(reporter, lists, 'input field', (field) => ({
    coordinate: [type.name, field.name],
    type,
    steps: [{ kind: 'input', field }],
  }));
  if (type.isOneOf === next.isOneOf || !reporter.bothSay('isOneOf')) return;
  const element = typeElement(type);
  reporter.report(next.isOneOf ? 'graphql-one-of-added' : 'graphql-one-of-removed', element, {
    message: `${quotedName(element)} ${next.isOneOf ? 'now takes' : 'no longer takes'} exactly one field`,
    endings: next.isOneOf
      ? (route) => [endingWithInput(route, inputObjectOf(type, {}))]
      : undefined,
  });
}
