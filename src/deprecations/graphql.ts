/** What a GraphQL schema deprecates, and its SDL without some of that. */
import {
  type ASTNode,
  DEFAULT_DEPRECATION_REASON,
  type GraphQLInterfaceType,
  getNamedType,
  isEnumType,
  isTypeExtensionNode,
  isUnionType,
  Kind,
  print,
  visit,
} from 'graphql';
import { code } from '../base/text.js';
import type { Document } from '../document/document.js';
import type { LoadedFile } from '../document/file-set.js';
import type { Node } from '../document/node.js';
import { type Coordinate, coordinateName } from '../model/graphql/coordinate.js';
import { deprecationReasonOf, type Member } from '../model/graphql/reach.js';
import { readGraphQl } from '../model/graphql/read-schema.js';
import type { DeprecatedKind } from './listing.js';
import { type Marked, UNCUT } from './marked.js';

export function findMarkedInGraphQl(document: Document): Marked[] {
  const { schema, nodeAt } = readGraphQl(document);
  const marked: Marked[] = [];
  function add(kind: DeprecatedKind, at: Coordinate, member: Member, more?: Partial<Marked>): void {
    const reason = deprecationReasonOf(member);
    if (reason === undefined) return;
    const [subject, node] = [coordinateName(at), nodeAt(at)];
    const notice = reason === DEFAULT_DEPRECATION_REASON ? undefined : reason;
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
    const interfaces = 'getInterfaces' in type ? type.getInterfaces() : [];
    for (const one of interfaces) used.add(one);
    const values = isEnumType(type) ? type.getValues() : [];
    const fields = 'getFields' in type ? Object.values(type.getFields()) : [];
    const asLast =
      values.length + fields.length === 1 ? `${code(type.name)} would be empty.` : undefined;
    for (const value of values) add('enum-value', [type.name, value.name], value, { need: asLast });
    for (const field of fields) {
      used.add(getNamedType(field.type));
      const need = needByInterface(interfaces, field.name) ?? asLast;
      add('args' in field ? 'field' : 'input-field', [type.name, field.name], field, { need });
      for (const argument of 'args' in field ? field.args : []) {
        used.add(getNamedType(argument.type));
        const need = needByInterface(interfaces, field.name, argument.name);
        add('argument', [type.name, field.name, argument.name], argument, { need });
      }
    }
  }
  for (const { name, args } of schema.getDirectives()) {
    for (const argument of args) {
      used.add(getNamedType(argument.type));
      add('argument', [`@${name}`, argument.name], argument);
    }
  }
  for (const type of types) add('type', [type.name], type, used.has(type) ? UNCUT : {});
  return marked;
}

/** A type must have each field of its interfaces, with each argument. */
function needByInterface(
  interfaces: readonly GraphQLInterfaceType[],
  field: string,
  argument?: string,
): string | undefined {
  const holder = interfaces.find((one) => {
    const own = one.getFields()[field];
    return own && (!argument || own.args.some(({ name }) => name === argument));
  });
  return holder && `The interface ${code(holder.name)} still has it.`;
}

/** A node's path, such as `types/Crate/fields/slats`, has a name in every second place. */
export function sdlWithout({ parsed }: LoadedFile, cuts: readonly Node[]): string {
  const gone = new Set(
    cuts.map(({ path }) => String([path[0], ...path.filter((_, at) => at % 2 === 1)])),
  );
  const isNamed = (node: ASTNode | readonly ASTNode[]): boolean =>
    'kind' in node && /(?:Definition|Extension)$/.test(node.kind) && 'name' in node;
  const isBare = (node: ASTNode): boolean =>
    Object.values(node).every((part) => !Array.isArray(part) || part.length === 0);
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
      // `extend type Crate` with nothing after it is no valid SDL.
      leave: (node) => (isTypeExtensionNode(node) && isBare(node) ? null : undefined),
    },
  );
  return print(kept);
}
