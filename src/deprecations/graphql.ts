/** What a GraphQL schema deprecates, and its SDL without some of that. */
import { type ASTNode, getNamedType, isEnumType, isUnionType, Kind, print, visit } from 'graphql';
import type { Document } from '../document/document.js';
import type { LoadedFile } from '../document/file-set.js';
import type { Node } from '../document/node.js';
import { type Coordinate, coordinateName } from '../model/graphql/coordinate.js';
import { deprecationReasonOf, type Member } from '../model/graphql/reach.js';
import { readGraphQl } from '../model/graphql/read-schema.js';
import type { DeprecatedKind } from './listing.js';
import type { Marked } from './marked.js';

export function findMarkedInGraphQl(document: Document): Marked[] {
  const { schema, nodeAt } = readGraphQl(document);
  const marked: Marked[] = [];
  function add(kind: DeprecatedKind, at: Coordinate, member: Member, more?: Partial<Marked>): void {
    const notice = deprecationReasonOf(member);
    if (notice === undefined) return;
    const [subject, node] = [coordinateName(at), nodeAt(at)];
    marked.push({ kind, subject, node, notice, cuts: [node], anchors: [node], ...more });
  }

  const types = Object.values(schema.getTypeMap()).filter(({ name }) => !name.startsWith('__'));
  const used = new Set<unknown>([
    schema.getQueryType(),
    schema.getMutationType(),
    schema.getSubscriptionType(),
  ]);
  for (const type of types) {
    if (isUnionType(type)) for (const member of type.getTypes()) used.add(member);
    if ('getInterfaces' in type) for (const one of type.getInterfaces()) used.add(one);
    for (const value of isEnumType(type) ? type.getValues() : [])
      add('enum-value', [type.name, value.name], value);
    for (const field of 'getFields' in type ? Object.values(type.getFields()) : []) {
      used.add(getNamedType(field.type));
      add('args' in field ? 'field' : 'input-field', [type.name, field.name], field);
      for (const argument of 'args' in field ? field.args : []) {
        used.add(getNamedType(argument.type));
        add('argument', [type.name, field.name, argument.name], argument);
      }
    }
  }
  for (const { name, args } of schema.getDirectives()) {
    for (const argument of args) {
      used.add(getNamedType(argument.type));
      add('argument', [`@${name}`, argument.name], argument);
    }
  }
  for (const type of types)
    add('type', [type.name], type, used.has(type) ? { isNeeded: true, cuts: [] } : {});
  return marked;
}

/** A node's path, such as `types/Crate/fields/slats`, has a name in every second place. */
export function sdlWithout({ parsed }: LoadedFile, cuts: readonly Node[]): string {
  const gone = new Set(
    cuts.map(({ path }) => String([path[0], ...path.filter((_, at) => at % 2 === 1)])),
  );
  const isNamed = (node: ASTNode | readonly ASTNode[]): boolean =>
    'kind' in node && /(?:Definition|Extension)$/.test(node.kind) && 'name' in node;
  const kept = visit(
    { kind: Kind.DOCUMENT, definitions: parsed.sdl ?? [] },
    {
      enter(node, _key, _parent, _path, ancestors) {
        if (!isNamed(node)) return undefined;
        const chain = [...ancestors, node].filter(isNamed) as {
          kind: Kind;
          name?: { value: string };
        }[];
        const group = chain[0]?.kind === Kind.DIRECTIVE_DEFINITION ? 'directives' : 'types';
        return gone.has(String([group, ...chain.map(({ name }) => name?.value)]))
          ? null
          : undefined;
      },
    },
  );
  return print(kept);
}
