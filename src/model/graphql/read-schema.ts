/** Reads SDL or an introspection result into a `GraphQLSchema`, with the node of each element. */

import type { ConstDirectiveNode, GraphQLSchema } from 'graphql';
import { groupBy } from '../../base/group-by.js';
import { keptIn, oncePer } from '../../base/once.js';
import { code } from '../../base/text.js';
import type { Document } from '../../document/document.js';
import { introspectionIn } from '../../document/kind.js';
import type { Node } from '../../document/node.js';
import type { Coordinate } from './coordinate.js';
import {
  findHidden,
  type HiddenDefinitions,
  type SdlDefinition,
  schemaDirectivesOf,
} from './inaccessible.js';
import { type Aspect, readIntrospection } from './introspection.js';
import { type BuiltSchema, buildFromSdl } from './read-sdl.js';

export interface GraphQlApi {
  readonly name: string;
  readonly node: Node;
  /** As clients see it, without what is `hidden`. */
  readonly schema: GraphQLSchema;
  readonly hidden: HiddenDefinitions;
  /** The `schema` definition with its extensions. The node is the root if there is none. */
  readonly schemaDefinition: {
    readonly node: Node;
    readonly directives: readonly ConstDirectiveNode[];
  };
  /** The definitions as SDL has them. An introspection result has none. */
  readonly written: readonly SdlDefinition[];
  says(aspect: Aspect): boolean;
  /** The element's node, or that of its nearest ancestor that exists. */
  nodeAt(coordinate: Coordinate): Node;
}

export const readGraphQl: (document: Document) => GraphQlApi = oncePer(build);

function build(document: Document): GraphQlApi {
  const { root, collection } = document;
  const introspection = root.file.isSdl ? undefined : introspectionIn(root);
  const { schema, tops, written, hidden, says }: BuiltSchema & Pick<GraphQlApi, 'says'> =
    introspection
      ? {
          ...readIntrospection(introspection),
          tops: [introspection],
          written: [],
          hidden: findHidden([]),
        }
      : { ...buildFromSdl(document), says: () => true };
  const owners = groupBy(
    tops.flatMap((top) => [
      ...namedIn(top.get('types')),
      ...namedIn(top.get('directives')).map(([name, node]) => [`@${name}`, node] as const),
    ]),
    ([name]) => name,
  );
  const members = new Map<readonly Named[], Map<string, Named[]>>();

  function nodeAt([owner, ...names]: Coordinate): Node {
    // A type may be extended in several files.
    let found = owners.get(owner);
    for (const name of names) {
      const outer = found;
      const inner = outer && keptIn(members, outer, () => membersOf(outer)).get(name);
      if (!inner) break;
      found = inner;
    }
    return found?.[0]?.[1] ?? root;
  }

  const [firstHidden] = hidden.marked.values();
  if (firstHidden) {
    const message = `Clients do not see what is marked ${code('@inaccessible')}, so it was left out.`;
    document.assume(nodeAt(firstHidden), message);
  }
  const schemaNodes = tops.flatMap((top) => top.get('schema') ?? []);
  return {
    name: collection ?? root.file.name,
    node: root,
    schema,
    hidden,
    schemaDefinition: {
      node: schemaNodes.find((node) => node.get('directives')) ?? schemaNodes[0] ?? root,
      directives: schemaDirectivesOf(written),
    },
    written,
    says,
    nodeAt,
  };
}

/** The keys under which members are listed, in parsed SDL and in an introspection result. */
const MEMBERS = ['fields', 'arguments', 'values', 'inputFields', 'args', 'enumValues'];

type Named = readonly [string, Node];

function membersOf(owners: readonly Named[]): Map<string, Named[]> {
  const ownOf = ([, owner]: Named): Named[] => [
    ...new Map(MEMBERS.flatMap((key) => namedIn(owner.get(key)))),
  ];
  return groupBy(owners.flatMap(ownOf), ([name]) => name);
}

function namedIn(holder: Node | undefined): Named[] {
  const listed = holder?.items().map((item) => [String(item.get('name')?.value), item] as const);
  return [...(holder?.entries() ?? []), ...(listed ?? [])];
}
