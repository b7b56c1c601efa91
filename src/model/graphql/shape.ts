import { type GraphQLType, getNamedType, isLeafType } from 'graphql';

/** Fields with one name in a response must have the same shape, even on types that exclude each other. */
export function shapeOf(type: GraphQLType): string {
  return isLeafType(getNamedType(type)) ? `${type}` : `${type}`.replace(/\w+/, '{}');
}
