/**
 * Compares two GraphQL schemas: is every old query still valid, with a result that its client
 * expects?
 */
import {
  type GraphQLNamedType,
  type GraphQLSchema,
  isAbstractType,
  isEnumType,
  isInterfaceType,
  isObjectType,
  isScalarType,
  isSpecifiedScalarType,
} from 'graphql';
import { mapSides, type OldNew } from '../../base/old-new.js';
import { listOf } from '../../base/prose.js';
import { code } from '../../base/text.js';
import type { Document } from '../../document/document.js';
import type { Aspect } from '../../model/graphql/introspection.js';
import { isEntity } from '../../model/graphql/reach.js';
import { readGraphQl } from '../../model/graphql/read-schema.js';
import { OPERATIONS, rootFieldsOf } from '../../model/graphql/routes.js';
import type { Language } from '../core/language.js';
import { directiveTexts } from './applied-directives.js';
import { compareDirectives } from './directives.js';
import { compareFields } from './fields.js';
import { compareAppliedDirectives, matchByName } from './members.js';
import { findRenamedTypes } from './renames.js';
import { GraphQlReporter, operationName } from './reporter.js';
import {
  compareTypes,
  endingsForType,
  leavesInterface,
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
    const apis = mapSides(documents, readGraphQl);
    const schemas = mapSides(apis, ({ schema }) => schema);
    const types = matchByName(mapSides(schemas, ownTypes));
    const renamed = findRenamedTypes(schemas, types);
    const reporter = new GraphQlReporter(apis, recorder, renamed);
    noteUnsaid(reporter, documents);
    compareRoots(reporter);
    reportRemoved(
      reporter,
      types.removed.filter((type) => !renamed.has(type)),
    );
    for (const type of types.added)
      if (reporter.oldNameOf(type.name) === type.name) reportAdded(reporter, type);
    for (const pair of types.kept) compareTypes(reporter, pair);
    for (const [old, next] of renamed) {
      reportRenamed(reporter, { old, new: next });
      compareTypes(reporter, { old, new: next });
    }
    compareDirectives(reporter);
    compareSchemaDefinitions(reporter);
    reporter.finish();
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

/** Says what an introspection result leaves out, where an edit to that could be a break. */
function noteUnsaid(reporter: GraphQlReporter, documents: OldNew<Document>): void {
  const names: [Aspect, string][] = [
    ['deprecatedInputs', 'deprecated arguments and input fields'],
    ['isOneOf', code('@oneOf')],
    ['isRepeatable', code('repeatable')],
    ['specifiedByURL', code('@specifiedBy')],
  ];
  const unsaid = names.filter(([aspect]) => !reporter.bothSay(aspect));
  if (unsaid.length === 0) return;
  const document = unsaid.every(([aspect]) => reporter.apis.new.says(aspect))
    ? documents.old
    : documents.new;
  const list = listOf(unsaid.map(([, name]) => name));
  const message = `Not compared, since the introspection query did not ask for them: ${list}.`;
  document.assume(document.root, message, 'general');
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
    // A renamed type is compared with its successor in any case.
    if (!old || !next || reporter.successorOf(old) !== next)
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
 */
function reportRemoved(reporter: GraphQlReporter, removed: readonly GraphQLNamedType[]): void {
  const { schema: old, hidden } = reporter.apis.old;
  const gone = new Set(removed);
  const roots = new Set<unknown>(OPERATIONS.map((operation) => old.getRootType(operation)));
  const servedHidden = (type: GraphQLNamedType): boolean =>
    hidden.usedTypes.has(type.name) && !isEntity(type);
  const explained = new Set<GraphQLNamedType>();
  const usedBy = new Map<GraphQLNamedType, GraphQLNamedType[]>();
  for (const type of removed) {
    const users = reporter.routes.old.usersOf(type);
    if (
      roots.has(type) ||
      leavesInterface(reporter, type) ||
      servedHidden(type) ||
      users.some((user) => !gone.has(user))
    )
      explained.add(type);
    for (const user of users) if (!usedBy.get(user)?.push(type)) usedBy.set(user, [type]);
  }
  for (const type of explained) {
    for (const used of usedBy.get(type) ?? []) explained.add(used);
    for (const member of isInterfaceType(type) ? old.getPossibleTypes(type) : [])
      if (gone.has(member) && !isEntity(member)) explained.add(member);
  }

  for (const type of removed) {
    const message = `The ${nounOf(type)} ${code(type.name)} was removed`;
    if (explained.has(type) && (roots.has(type) || !leavesInterface(reporter, type))) {
      reporter.report('graphql-type-dropped', typeElement(type), {
        message: `${message}, with all its uses`,
      });
    } else {
      // A fragment on a union that no field returns is still valid inside each of its members.
      const members = isAbstractType(type) ? old.getPossibleTypes(type) : [];
      const element = {
        ...typeElement(type),
        type: reporter.startAmong([type, ...members])?.type ?? type,
        member: type,
      };
      reporter.report('graphql-type-removed', element, { message, endings: endingsForType(type) });
    }
  }
}

function reportRenamed(
  reporter: GraphQlReporter,
  { old, new: next }: OldNew<GraphQLNamedType>,
): void {
  if (OPERATIONS.some((operation) => reporter.apis.old.schema.getRootType(operation) === old))
    return;
  const isOnlyReturned = isEnumType(old) && !reporter.reach.has('named', old, 'input');
  // Nothing shows whether two scalars have the same values.
  const verb = isScalarType(old) ? 'replaced by' : 'renamed to';
  reporter.report(
    isOnlyReturned ? 'graphql-output-enum-renamed' : 'graphql-type-renamed',
    typeElement(old),
    {
      message: `The ${nounOf(old)} ${code(old.name)} was ${verb} ${code(next.name)}`,
      before: old.name,
      after: next.name,
      successor: next.name,
      endings: endingsForType(old),
    },
  );
}

function reportAdded(reporter: GraphQlReporter, type: GraphQLNamedType): void {
  const message = `The ${nounOf(type)} ${code(type.name)} was added`;
  reporter.report('graphql-type-added', typeElement(type), { message });
  for (const { name } of isObjectType(type) ? type.getInterfaces() : []) {
    const parent = reporter.apis.old.schema.getType(reporter.oldNameOf(name));
    if (parent && reporter.routes.old.isUsedAs('output', parent))
      reportInterfaceAdded(reporter, type, name);
  }
}
