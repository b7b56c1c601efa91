/**
 * Finds a query that selects a changed field together with its namesake on another type, and is
 * refused once the two differ in shape. https://spec.graphql.org/October2021/#SameResponseShape()
 */
import {
  type GraphQLNamedType,
  type GraphQLSchema,
  getNamedType,
  isAbstractType,
  isInterfaceType,
  isObjectType,
} from 'graphql';
import { groupBy } from '../../base/group-by.js';
import { keptIn, oncePer } from '../../base/once.js';
import { fieldsOf, type OutputField } from '../../model/graphql/routes.js';
import { shapeOf } from '../../model/graphql/shape.js';
import { queryAlong, selected } from './example-query.js';
import { type GraphQlReporter, LONGEST_WITNESS } from './reporter.js';

interface OwnedField {
  readonly type: GraphQLNamedType;
  readonly field: OutputField;
}

/** A selection, and the type on which it is made. */
interface TypedSelection {
  readonly type: GraphQLNamedType;
  readonly text: string;
}

export interface Clash {
  readonly namesake: OwnedField;
  readonly queries: string[];
}

const indexOf = oncePer((schema: GraphQLSchema) => {
  const types = Object.values(schema.getTypeMap()).filter(({ name }) => !name.startsWith('__'));
  const fields = types.flatMap((type) => fieldsOf(type).map((field) => ({ type, field })));
  const objectsOf = (type: GraphQLNamedType): readonly GraphQLNamedType[] =>
    isAbstractType(type) ? schema.getPossibleTypes(type) : isObjectType(type) ? [type] : [];
  const holders = groupBy(
    types.flatMap((type) => objectsOf(type).map((object) => ({ type, object }))),
    ({ object }) => object,
  );
  const byResult = groupBy(fields, ({ field }): GraphQLNamedType => getNamedType(field.type));
  /** The types inside which a fragment on this one is valid, itself first. */
  const overlapping = oncePer((type: GraphQLNamedType) => {
    const others = objectsOf(type).flatMap((object) => holders.get(object) ?? []);
    return new Set([type, ...others.map((one) => one.type)]);
  });
  const leadingTo = oncePer((type: GraphQLNamedType) =>
    groupBy(
      [...overlapping(type)].flatMap((one) => byResult.get(one) ?? []),
      ({ field }) => keyOf(field),
    ),
  );
  return { namesakes: groupBy(fields, ({ field }) => keyOf(field)), overlapping, leadingTo };
});

/** One edit, such as `id: ID!`, may be made to thousands of types. */
const differingNamesakes = oncePer((_: GraphQlReporter) => new Map<string, OwnedField[]>());

function keyOf({ name, type }: OutputField): string {
  return `${name} ${shapeOf(type)}`;
}

function within(parent: GraphQLNamedType, { type, text }: TypedSelection): string {
  return type === parent ? text : `... on ${type.name} { ${text} }`;
}

function branchOf({ type, field }: OwnedField, inner?: TypedSelection): TypedSelection {
  return { type, text: selected(field, {}, inner && within(getNamedType(field.type), inner)) };
}

export function findClash(reporter: GraphQlReporter, changed: OwnedField): Clash | undefined {
  const { namesakes, overlapping, leadingTo } = indexOf(reporter.apis.old.schema);
  const newShapeOf = ({ type, field }: OwnedField): string | undefined => {
    const next = reporter.successorOf(type);
    const found =
      isObjectType(next) || isInterfaceType(next) ? next.getFields()[field.name] : undefined;
    return found && shapeOf(found.type);
  };
  const shape = newShapeOf(changed);
  const differing = keptIn(differingNamesakes(reporter), `${keyOf(changed.field)} ${shape}`, () =>
    (namesakes.get(keyOf(changed.field)) ?? []).filter(
      (one) => (newShapeOf(one) ?? shape) !== shape,
    ),
  );
  const queue = differing.map((namesake) => ({
    namesake,
    own: branchOf(changed),
    other: branchOf(namesake),
  }));
  const seen = new Set<string>();
  // Upwards from the two fields, through fields of one name, to a type that holds both branches.
  for (const { namesake, own, other } of queue) {
    const common = [...overlapping(own.type)].filter(
      (type) => overlapping(other.type).has(type) && reporter.reach.has('named', type),
    );
    if (common.length > 0) {
      const queries = common.flatMap((type) => {
        const both = { type, text: `${within(type, own)} ${within(type, other)}` };
        const start = reporter.startAmong(overlapping(type));
        const text = start && within(start.type, both);
        return start && start.steps.length <= LONGEST_WITNESS
          ? queryAlong(start.rootField.operation, start.steps, { text })
          : [];
      });
      return { namesake, queries: queries.sort((a, b) => a.length - b.length) };
    }
    for (const [key, parents] of leadingTo(own.type)) {
      for (const second of leadingTo(other.type).get(key) ?? []) {
        for (const first of parents) {
          if (seen.size === seen.add(`${first.type} ${second.type}`).size) continue;
          queue.push({ namesake, own: branchOf(first, own), other: branchOf(second, other) });
        }
      }
    }
  }
  return undefined;
}
