/** Finds the types that only got another name: a new type like the removed one stands in its places. */
import {
  type GraphQLNamedType,
  type GraphQLSchema,
  type GraphQLType,
  getNamedType,
  isEnumType,
  isInputObjectType,
  isInterfaceType,
  isUnionType,
} from 'graphql';
import { groupBy } from '../../base/group-by.js';
import { mapSides, type OldNew } from '../../base/old-new.js';
import { type PairedMembers, pairByKey } from '../../base/pairing.js';
import { areAlike, type Traits } from '../../base/renames/evidence.js';
import { successorFinder } from '../../base/renames/successor.js';
import { fieldsOf, OPERATIONS } from '../../model/graphql/routes.js';

type TypePair = OldNew<GraphQLNamedType>;

interface Place {
  readonly name: string;
  readonly type: GraphQLType;
}

function placesIn(type: GraphQLNamedType): Place[] {
  if (isInputObjectType(type)) return Object.values(type.getFields());
  return fieldsOf(type).flatMap((field) => [field, ...placesAmong(field)]);
}

function placesAmong(owner: { name: string; args: readonly Place[] }): Place[] {
  return owner.args.map(({ name, type }) => ({ name: `${owner.name}(${name})`, type }));
}

function membersOf(type: GraphQLNamedType): string[] {
  if (isEnumType(type)) return type.getValues().map(({ name }) => name);
  if (isUnionType(type)) return type.getTypes().map(({ name }) => name);
  return 'getFields' in type ? Object.keys(type.getFields()) : [];
}

/** A union's members may be renamed along with it, so their fields stand for them. */
function traitsOf(type: GraphQLNamedType): Traits {
  const members = isUnionType(type) ? type.getTypes().flatMap(membersOf) : membersOf(type);
  return { type: type[Symbol.toStringTag], members: new Set(members), constraints: [] };
}

/** The types that are listed with this one, where no name tells which stands for which. */
function relativesOf(type: GraphQLNamedType, schema: GraphQLSchema): GraphQLNamedType[] {
  return [
    ...(isUnionType(type) || isInterfaceType(type) ? schema.getPossibleTypes(type) : []),
    ...('getInterfaces' in type ? type.getInterfaces() : []),
  ];
}

/** The new type for each renamed one. A type that is split, or merged with another, is not renamed. */
export function findRenamedTypes(
  schemas: OldNew<GraphQLSchema>,
  types: PairedMembers<GraphQLNamedType>,
): Map<GraphQLNamedType, GraphQLNamedType> {
  const renamed = new Map<GraphQLNamedType, GraphQLNamedType>();
  if (types.removed.length === 0 || types.added.length === 0) return renamed;
  const [gone, come] = [new Set(types.removed), new Set(types.added)];
  const inPlaces = (places: OldNew<Place[]>): TypePair[] =>
    pairByKey(places, ({ name }) => name).kept.map((pair) =>
      mapSides(pair, ({ type }) => getNamedType(type)),
    );
  const replacementsIn = (pair: TypePair): TypePair[] => {
    const removed = relativesOf(pair.old, schemas.old).filter((type) => gone.has(type));
    const added = relativesOf(pair.new, schemas.new).filter((type) => come.has(type));
    const successorOf = successorFinder(removed, added, (type) =>
      placesIn(type)
        .map(({ name }) => name)
        .sort()
        .join(),
    );
    const relatives = removed.flatMap((old) => {
      const next = successorOf(old);
      return next ? { old, new: next } : [];
    });
    return [...inPlaces(mapSides(pair, placesIn)), ...relatives];
  };
  const atTop = mapSides(schemas, (schema) => [
    ...schema.getDirectives().flatMap(placesAmong),
    ...OPERATIONS.flatMap((name) => {
      const type = schema.getRootType(name);
      return type ? { name, type } : [];
    }),
  ]);

  // A renamed type has places of its own, such as the edge of a connection.
  let found = [...inPlaces(atTop), ...types.kept.flatMap(replacementsIn)];
  while (found.length > 0) {
    const open = found.filter(({ old }) => gone.has(old));
    const byNew = groupBy(open, (pair) => pair.new);
    found = [];
    for (const [old, pairs] of groupBy(open, (pair) => pair.old)) {
      gone.delete(old);
      const next = (pairs[0] as TypePair).new;
      const isOneToOne = [...pairs, ...(byNew.get(next) ?? [])].every(
        (pair) => pair.old === old && pair.new === next,
      );
      if (!isOneToOne || !areAlike(traitsOf(old), traitsOf(next)) || !come.delete(next)) continue;
      renamed.set(old, next);
      found.push(...replacementsIn({ old, new: next }));
    }
  }
  return renamed;
}
