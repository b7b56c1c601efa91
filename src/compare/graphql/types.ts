/** Two types of one name. */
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
import { code } from '../../base/text.js';
import { fieldsOf, type QueryRoute } from '../../model/graphql/routes.js';
import { type Ending, inLists, objectOf, sampleOf } from './example-query.js';
import { compareFields, compareInputs } from './fields.js';
import { type Findings, nameAt, type SchemaElement } from './findings.js';
import { compareNotes, deprecationOf, matchByName } from './members.js';

export function typeSpot(type: GraphQLNamedType): SchemaElement {
  return { coordinate: [type.name], type };
}

export function nounOf(type: GraphQLNamedType): string {
  if (isObjectType(type)) return 'object type';
  if (isInterfaceType(type)) return 'interface';
  if (isUnionType(type)) return 'union';
  if (isEnumType(type)) return 'enum';
  return isInputObjectType(type) ? 'input type' : 'scalar';
}

/** Ends a route with a value of the input type that it leads to. */
function passing(route: QueryRoute | undefined, value: string): Ending {
  const last = route?.steps.at(-1);
  const input = last?.kind === 'field' ? last.argument : last?.kind === 'input' && last.field;
  return { text: input ? inLists(input.type, value) : undefined };
}

/** Queries that depend on what the type is. */
export function usesOfType(type: GraphQLNamedType): (route: QueryRoute | undefined) => Ending[] {
  if (isInputType(type)) return (route) => [passing(route, sampleOf(type))];
  const fields = fieldsOf(type).slice(0, 3);
  return () => [
    {},
    { text: `... on ${type.name} { __typename }` },
    ...fields.map(({ name }) => ({ text: name })),
  ];
}

export function compareTypes(findings: Findings, types: OldNew<GraphQLNamedType>): void {
  const { old, new: next } = types;
  const spot = typeSpot(old);
  const { old: before, new: after } = mapSides(types, nounOf);
  if (before !== after) {
    findings.report('graphql-type-kind-changed', spot, {
      message: `${nameAt(spot)} changed from ${before} to ${after}`,
      before,
      after,
      endings: usesOfType(old),
    });
    return;
  }
  compareNotes(findings, spot, types);
  if (isEnumType(old) && isEnumType(next)) compareEnums(findings, { old, new: next });
  else if (isScalarType(old) && isScalarType(next)) compareScalars(findings, { old, new: next });
  else if (isInputObjectType(old) && isInputObjectType(next)) {
    compareInputObjects(findings, { old, new: next });
  } else if (isUnionType(old) && isUnionType(next)) {
    const members = matchByName({ old: old.getTypes(), new: next.getTypes() });
    for (const member of members.removed) reportLeaving(findings, member, old);
    for (const member of members.added) reportJoining(findings, member, old);
  } else if ('getInterfaces' in old && 'getInterfaces' in next) {
    compareFields(findings, types);
    const interfaces = matchByName({ old: old.getInterfaces(), new: next.getInterfaces() });
    for (const parent of interfaces.removed) reportLeaving(findings, old, parent);
    for (const parent of interfaces.added) reportImplementing(findings, old, parent.name);
  }
}

/** A union lists its members, and a type its interfaces: that is where the edit is. */
function membershipSpot(member: GraphQLNamedType, parent: GraphQLAbstractType): SchemaElement {
  return { coordinate: [isUnionType(parent) ? parent.name : member.name], type: parent };
}

function reportLeaving(
  findings: Findings,
  member: GraphQLNamedType,
  parent: GraphQLAbstractType,
): void {
  const [it, of] = [code(member.name), code(parent.name)];
  const fragment = (on: GraphQLNamedType, inner: string): string =>
    `... on ${on.name} { ${inner} }`;
  findings.report('graphql-possible-type-removed', membershipSpot(member, parent), {
    message: isUnionType(parent)
      ? `${it} was removed from the union ${of}`
      : `${it} no longer implements ${of}`,
    before: isUnionType(parent) ? member.name : parent.name,
    endings: () => [{ text: fragment(member, '__typename') }],
  });
}

function reportJoining(
  findings: Findings,
  member: GraphQLNamedType,
  parent: GraphQLAbstractType,
): void {
  findings.report('graphql-possible-type-added', membershipSpot(member, parent), {
    message: `${code(parent.name)} can now be ${code(member.name)}`,
    after: isUnionType(parent) ? member.name : parent.name,
    endings: () => [{}],
    mayStayValid: true,
  });
}

/** It matters only if an old field returns the interface. */
export function reportImplementing(
  findings: Findings,
  member: GraphQLNamedType,
  name: string,
): void {
  const parent = findings.apis.old.schema.getType(name);
  const isReturned = isInterfaceType(parent) && findings.routes.old.isUsedAs('output', parent);
  if (isReturned && isObjectType(member)) reportJoining(findings, member, parent);
  else {
    findings.report('graphql-interface-added', typeSpot(member), {
      message: `${code(member.name)} now implements ${code(name)}`,
      after: name,
    });
  }
}

function compareEnums(findings: Findings, types: OldNew<GraphQLEnumType>): void {
  const { old: type } = types;
  const values = matchByName(mapSides(types, (one) => one.getValues()));
  const isReturned = findings.routes.old.isUsedAs('output', type);
  const isOnlyReturned = isReturned && !findings.routes.old.isUsedAs('input', type);
  const spotOf = (name: string, usage?: SchemaElement['usage']): SchemaElement => ({
    coordinate: [type.name, name],
    type,
    usage,
  });
  for (const value of values.removed) {
    const usage = isOnlyReturned ? 'output' : 'input';
    const rule = isOnlyReturned
      ? 'graphql-output-enum-value-removed'
      : 'graphql-input-enum-value-removed';
    findings.report(rule, spotOf(value.name, usage), {
      message: `${code(type.name)} can no longer be ${code(value.name)}`,
      retirement: deprecationOf(value),
      endings: isOnlyReturned ? undefined : (route) => [passing(route, value.name)],
    });
  }
  for (const { name } of values.added) {
    const usage = isReturned ? 'output' : 'input';
    const rule = isReturned ? 'graphql-output-enum-value-added' : 'graphql-input-enum-value-added';
    findings.report(rule, spotOf(name, usage), {
      message: `${code(type.name)} can now be ${code(name)}`,
      endings: isReturned ? () => [{}] : undefined,
      mayStayValid: true,
    });
  }
  for (const pair of values.kept) compareNotes(findings, spotOf(pair.old.name), pair);
}

function compareScalars(findings: Findings, types: OldNew<GraphQLScalarType>): void {
  const { old: before, new: after } = mapSides(types, (type) => type.specifiedByURL ?? undefined);
  // An introspection result has the URL only if its query asked for it.
  if (before === after || (after === undefined && !findings.apis.new.isSdl)) return;
  if (before === undefined && !findings.apis.old.isSdl) return;
  const spot = typeSpot(types.old);
  const rule =
    before === undefined ? 'documentation-changed' : 'graphql-scalar-specification-changed';
  const outcome =
    after === undefined ? 'no longer has a specification' : `is now specified by ${code(after)}`;
  findings.report(rule, spot, { message: `${nameAt(spot)} ${outcome}`, before, after });
}

function compareInputObjects(findings: Findings, types: OldNew<GraphQLInputObjectType>): void {
  const { old: type, new: next } = types;
  const lists = mapSides(types, (one) => Object.values(one.getFields()));
  compareInputs(findings, lists, 'input field', (field) => ({
    coordinate: [type.name, field.name],
    type,
    steps: [{ kind: 'input', field }],
  }));
  if (type.isOneOf === next.isOneOf) return;
  const spot = typeSpot(type);
  findings.report(next.isOneOf ? 'graphql-one-of-added' : 'graphql-one-of-removed', spot, {
    message: `${nameAt(spot)} ${next.isOneOf ? 'now takes' : 'no longer takes'} exactly one field`,
    endings: next.isOneOf ? (route) => [passing(route, objectOf(type, {}))] : undefined,
  });
}
