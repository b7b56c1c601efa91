/** Is every query that the old schema accepts still valid, and answered as its client expects? */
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
import { entrancesOf, OPERATIONS } from '../../model/graphql/routes.js';
import type { Language } from '../core/language.js';
import { compareDirectives } from './directives.js';
import { compareFields } from './fields.js';
import { Findings, operationName } from './findings.js';
import { matchByName } from './members.js';
import { compareTypes, nounOf, reportImplementing, typeSpot, usesOfType } from './types.js';

export const graphQl: Language = {
  summarize(document) {
    const { name, node, schema, nodeAt } = readGraphQl(document);
    return {
      name,
      version: undefined,
      node,
      operations: (side) =>
        entrancesOf(schema).map((entrance) => ({
          name: operationName(entrance),
          tags: [],
          [side]: nodeAt([entrance.root.name, entrance.field.name]),
        })),
    };
  },

  compare(documents, recorder) {
    const findings = new Findings(mapSides(documents, readGraphQl), recorder);
    const types = matchByName(mapSides(findings.apis, ({ schema }) => ownTypes(schema)));
    compareRoots(findings);
    reportRemoved(findings, types.removed);
    for (const type of types.added) reportAdded(findings, type);
    for (const pair of types.kept) compareTypes(findings, pair);
    compareDirectives(findings);
    const names = mapSides(findings.routes, ({ entrances }) => entrances.map(operationName));
    const kept = new Set(names.new);
    return { removed: names.old.filter((name) => !kept.has(name)).length };
  },
};

/** A built-in scalar comes and goes with its uses. */
function ownTypes(schema: GraphQLSchema): GraphQLNamedType[] {
  return Object.values(schema.getTypeMap()).filter(
    (type) => !type.name.startsWith('__') && !isSpecifiedScalarType(type),
  );
}

function compareRoots(findings: Findings): void {
  for (const operation of OPERATIONS) {
    const { old, new: next } = mapSides(
      findings.apis,
      ({ schema }) => schema.getRootType(operation) ?? undefined,
    );
    if (old?.name === next?.name) continue;
    compareFields(findings, { old, new: next });
    if (!old || !next) continue;
    findings.report('graphql-root-type-changed', typeSpot(old), {
      message: `The root of each ${operation} is now ${code(next.name)} instead of ${code(old.name)}`,
      before: old.name,
      after: next.name,
      new: findings.apis.new.nodeAt([next.name]),
      endings: () => [{ text: `... on ${old.name} { __typename }` }],
    });
  }
}

/**
 * A removed type is no cause of its own when a change that is reported cuts the way to it. The way
 * from an interface down to the type is cut by nothing but its removal.
 */
function reportRemoved(findings: Findings, removed: readonly GraphQLNamedType[]): void {
  const { old, new: next } = mapSides(findings.apis, ({ schema }) => schema);
  const gone = new Set(removed);
  const roots = new Set<unknown>(OPERATIONS.map((operation) => old.getRootType(operation)));
  const isCause = (type: GraphQLNamedType): boolean =>
    (isObjectType(type) || isInterfaceType(type)) &&
    type.getInterfaces().some(({ name }) => next.getType(name));
  const explained = new Set<GraphQLNamedType>();
  const usedBy = new Map<GraphQLNamedType, GraphQLNamedType[]>();
  for (const type of removed) {
    const users = findings.routes.old.usersOf(type);
    if (roots.has(type) || isCause(type) || users.some((user) => !gone.has(user)))
      explained.add(type);
    for (const user of users) if (!usedBy.get(user)?.push(type)) usedBy.set(user, [type]);
  }
  for (const type of explained) for (const used of usedBy.get(type) ?? []) explained.add(used);

  for (const type of removed) {
    const message = `The ${nounOf(type)} ${code(type.name)} was removed`;
    if (explained.has(type) && (roots.has(type) || !isCause(type))) {
      findings.report('graphql-type-dropped', typeSpot(type), {
        message: `${message}, with all its uses`,
      });
    } else
      findings.report('graphql-type-removed', typeSpot(type), {
        message,
        endings: usesOfType(type),
      });
  }
}

function reportAdded(findings: Findings, type: GraphQLNamedType): void {
  const message = `The ${nounOf(type)} ${code(type.name)} was added`;
  findings.report('graphql-type-added', typeSpot(type), { message });
  for (const { name } of isObjectType(type) ? type.getInterfaces() : []) {
    const parent = findings.apis.old.schema.getType(name);
    if (parent && findings.routes.old.isUsedAs('output', parent))
      reportImplementing(findings, type, name);
  }
}
