/** A JSON Schema that stands alone, such as that of a config file or an event. */

import { oncePer } from '../../base/once.js';
import { code } from '../../base/text.js';
import type { Document } from '../../document/document.js';
import type { Node } from '../../document/node.js';
import { areKeywords } from '../../document/refs/grammar.js';
import { walk } from '../../document/refs/walk.js';
import type { Dialect, SchemaContext } from '../../schema/index.js';
import { dialectNamed } from '../../schema/index.js';
import { membersOf, textOf } from '../reader-context.js';

export interface StandaloneSchema {
  readonly node: Node;
  readonly name: string;
  readonly version: string | undefined;
  readonly context: SchemaContext;
  readonly definitions: ReadonlyMap<string, Node>;
}

export const readStandaloneSchema: (document: Document) => StandaloneSchema = oncePer(build);

function build(document: Document): StandaloneSchema {
  const { root } = document;
  return {
    node: root,
    name: textOf(root.get('title'))?.trim() || root.file.name,
    version: textOf(root.get('version')),
    context: {
      document,
      dialect: dialectOf(document),
      isForValidators: true,
      components: undefined,
    },
    definitions: new Map([...membersOf(root.get('definitions')), ...membersOf(root.get('$defs'))]),
  };
}

function dialectOf({ root, assume }: Document): Dialect {
  const declared = root.get('$schema');
  const named = dialectNamed(declared?.value);
  if (named) return named;
  if (!hasListOfItems(root)) return '2020-12';
  const message = `No known ${code('$schema')} is named, and ${code('items')} is a list, so the schema was read as 2019-09.`;
  assume(declared ?? root, message);
  return '2019-09';
}

/** Since 2020-12 a tuple is written with `prefixItems`. */
function hasListOfItems(root: Node): boolean {
  let isFound = false;
  walk([[root, 'schema']], {
    follows: (target) => target?.file === root.file,
    visit(node, keys) {
      isFound ||= areKeywords(keys) && Array.isArray(node.get('items')?.value);
      return [];
    },
  });
  return isFound;
}
