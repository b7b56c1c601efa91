/**
 * Compares two GraphQL schemas: is every old query still valid, with a result that its client
 * expects?
 */
import {
  type GraphQLNamedType,
  type GraphQLSchema,
  isInterfaceType,
  isObjectType,
  isSpecifiedScalarType,
} from 'graphql';
import { mapSides } from '../../base/old-new.js';
import { code } from '../../base/text.js';
import { readGraphQl } from '../../model/graphql/read-schema.js';
import { OPERATIONS, rootFieldsOf } from '../../model/graphql/routes.js';
import type { Language } from '../core/language.js';
import { directiveTexts } from './applied-directives.js';
import { compareDirectives } from './directives.js';
import { compareFields } from './fields.js';
import { compareAppliedDirectives, matchByName } from './members.js';
import { GraphQlReporter, operationName } from './reporter.js';
import {
  compareTypes,
  endingsForType,
  nounOf,
  reportInterfaceAdded,
  typeElement,
} from './types.js';

export const graphQl: Language = {
  summarize(document) {
    const { name, node, schema, nodeAt } = readGraphQl(document);
    return {
      name,
      version: undefined,
      node,
      operations: (side) =>
        rootFieldsOf(schema).map((rootField) => ({
          kind: 'graphql',
          name: operationName(rootField),
          tags: [],
          [side]: nodeAt([rootField.root.name, rootField.field.name]),
        })),
    };
  },

  compare(documents, recorder) {
    const reporter = new GraphQlReporter(mapSides(documents, readGraphQl), recorder);
    const types = matchByName(mapSides(reporter.apis, ({ schema }) => ownTypes(schema)));
    compareRoots(reporter);
    reportRemoved(reporter, types.removed);
    for (const type of types.added) reportAdded(reporter, type);
    for (const pair of types.kept) compareTypes(reporter, pair);
    compareDirectives(reporter);
    compareSchemaDefinitions(reporter);
    const names = mapSides(reporter.routes, ({ rootFields }) => rootFields.map(operationName));
    const kept = new Set(names.new);
    return { removed: names.old.filter((name) => !kept.has(name)).length };
  },
};

/** Leaves out built-in types: a schema lists a built-in scalar only while it uses it. */
function ownTypes(schema: GraphQLSchema): GraphQLNamedType[] {
  return Object.values(schema.getTypeMap()).filter(
    (type) => !type.name.startsWith('__') && !isSpecifiedScalarType(type),
  );
}

function compareSchemaDefinitions(reporter: GraphQlReporter): void {
  const definitions = mapSides(reporter.apis, ({ schemaDefinition }) => schemaDefinition);
  compareAppliedDirectives(
    reporter,
    { coordinate: ['schema'] },
    mapSides(definitions, ({ directives }) => directiveTexts(directives)),
    mapSides(definitions, ({ node }) => node),
  );
}

function compareRoots(reporter: GraphQlReporter): void {
  for (const operation of OPERATIONS) {
    const { old, new: next } = mapSides(
      reporter.apis,
      ({ schema }) => schema.getRootType(operation) ?? undefined,
    );
    if (old?.name === next?.name) continue;
    compareFields(reporter, { old, new: next });
    if (!old || !next) continue;
    reporter.report('graphql-root-type-changed', typeElement(old), {
      message: `The root of each ${operation} is now ${code(next.name)} instead of ${code(old.name)}`,
      before: old.name,
      after: next.name,
      new: reporter.apis.new.nodeAt([next.name]),
      endings: () => [{ text: `... on ${old.name} { __typename }` }],
    });
  }
}

/**
 * A removed type is only `graphql-type-dropped` if the fields that led to it are reported already.
 * An implementation of a remaining interface is a break in itself, since `... on Type` reached it.
 */
function reportRemoved(reporter: GraphQlReporter, removed: readonly GraphQLNamedType[]): void {
  const { old, new: next } = mapSides(reporter.apis, ({ schema }) => schema);
  const gone = new Set(removed);
  const roots = new Set<unknown>(OPERATIONS.map((operation) => old.getRootType(operation)));
  const isCause = (type: GraphQLNamedType): boolean =>
    (isObjectType(type) || isInterfaceType(type)) &&
    type.getInterfaces().some(({ name }) => next.getType(name));
  // Other subgraphs may lead to an entity, which is a type with a `@key`.
  const servedHidden = ({ name }: GraphQLNamedType): boolean =>
    reporter.apis.old.hidden.usedTypes.has(name) &&
    !reporter.apis.old.directivesAt([name]).some((one) => /^(?:\w+__)?key$/.test(one.name.value));
  const explained = new Set<GraphQLNamedType>();
  const usedBy = new Map<GraphQLNamedType, GraphQLNamedType[]>();
  for (const type of removed) {
    const users = reporter.routes.old.usersOf(type);
    if (
      roots.has(type) ||
      isCause(type) ||
      servedHidden(type) ||
      users.some((user) => !gone.has(user))
    )
      explained.add(type);
    for (const user of users) if (!usedBy.get(user)?.push(type)) usedBy.set(user, [type]);
  }
  for (const type of explained) for (const used of usedBy.get(type) ?? []) explained.add(used);

  for (const type of removed) {
    const message = `The ${nounOf(type)} ${code(type.name)} was removed`;
    if (explained.has(type) && (roots.has(type) || !isCause(type))) {
      reporter.report('graphql-type-dropped', typeElement(type), {
        message: `${message}, with all its uses`,
      });
    } else
      reporter.report('graphql-type-removed', typeElement(type), {
        message,
        endings: endingsForType(type),
      });
  }
}

function reportAdded(reporter: GraphQlReporter, type: GraphQLNamedType): void {
  const message = `The ${nounOf(type)} ${code(type.name)} was added`;
  reporter.report('graphql-type-added', typeElement(type), { message });
  for (const { name } of isObjectType(type) ? type.getInterfaces() : []) {
    const parent = reporter.apis.old.schema.getType(name);
    if (parent && reporter.routes.old.isUsedAs('output', parent))
      reportInterfaceAdded(reporter, type, name);
  }
}
