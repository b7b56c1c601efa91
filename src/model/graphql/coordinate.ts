/** A type or `@directive`, then a field, enum value or argument of it, then a field's argument. */
export type Coordinate = readonly [owner: string, ...members: string[]];

/** `Crate.slats(first:)`, as GraphQL's schema coordinates have it. */
export function coordinateName([owner, member, argument]: Coordinate): string {
  if (member === undefined) return owner;
  if (owner.startsWith('@')) return `${owner}(${member}:)`;
  return argument === undefined ? `${owner}.${member}` : `${owner}.${member}(${argument}:)`;
}
