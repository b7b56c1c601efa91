/**
 * Splits a spec into chunks that can be validated separately: path items, components, and the
 * root's other fields. Chunks contain no `$ref`, so the validator has nothing to resolve or fetch,
 * and a schema is validated once, where it is defined, however many others refer to it.
 */

import { LIMITS } from '../base/limits.js';
import type { Document } from '../document/document.js';
import { ExactNumber } from '../document/json/exact-number.js';
import { isObject, type Json, type JsonObject, setMember } from '../document/json/value.js';
import { Node } from '../document/node.js';
import type { Path } from '../document/pointer.js';
import { areKeywords, type Keys, keysOfItems, keysUnder } from '../document/refs/grammar.js';

/** A chunk before its references are replaced. */
export interface SpecPart {
  /** Its path in the document that the validator is given. */
  readonly path: Path;
  readonly node: Node;
  readonly keys: Keys;
}

export interface Chunk extends Pick<SpecPart, 'path' | 'node'> {
  readonly value: Json;
}

const SWAGGER_LIBRARIES = ['definitions', 'parameters', 'responses', 'securityDefinitions'];
const ROOT_MAPS = new Set(['paths', 'webhooks', ...SWAGGER_LIBRARIES]);

/** Never abridged: they are checked for duplicates, and `in` decides whether a schema counts. */
const PARAMETERS = 'parameters';

/** Callbacks that refer to each other can multiply without end when they are written out. */
export class TooLargeToValidate extends Error {}

export function partsOf({ root }: Document): SpecPart[] {
  const parts: SpecPart[] = [];
  function addMembers(path: Path, map: Node, keys: Keys): void {
    const members = map.follow();
    if (!isObject(members?.value)) parts.push({ path, node: map, keys: 'names' });
    members?.forEach((node, name) => {
      parts.push({ path: [...path, name], node, keys: keysUnder(keys, name) });
    });
  }

  for (const [key, node] of root.entries()) {
    // An extension is always valid, and each run of the validator compiles its JSON Schema anew.
    if (key.startsWith('x-')) continue;
    const keys = keysUnder('keywords', key);
    const components = key === 'components' ? node.follow() : undefined;
    if (ROOT_MAPS.has(key)) addMembers([key], node, keys);
    else if (!isObject(components?.value)) parts.push({ path: [key], node, keys });
    for (const [kind, map] of components?.entries() ?? []) {
      if (kind.startsWith('x-')) continue;
      const under = keysUnder('keywords', kind);
      // Every member of `components` is a map, and in `responses` a name may start with `x-`.
      addMembers([key, kind], map, under === 'keywords' || under === 'patterns' ? 'names' : under);
    }
  }
  return parts;
}

/** For leaving out the schemas of the properties that both sides have alike. */
export interface OtherSide {
  twinOf(part: SpecPart): Node | undefined;
  isUnchanged(own: Node, twin: Node): boolean;
}

/** The chunks of the `wanted` parts, and of the schemas they refer to that are none of `all`. */
export function chunksOf(
  { root }: Document,
  all: readonly SpecPart[],
  wanted: readonly SpecPart[],
  other?: OtherSide,
): Chunk[] {
  const home = root.get('swagger') ? ['definitions'] : ['components', 'schemas'];
  const chunks: Chunk[] = [];
  const referenced = new Map<Json, Node>();
  const open = new Set<Json>();
  let inlined = 0;

  /** Undefined for a reference that leads nowhere, or back into itself. */
  function copy(node: Node, keys: Keys, twin?: Node): Json | undefined {
    const { value, reference } = node;
    if (value instanceof ExactNumber) return Number(value.text);
    if (typeof value !== 'object' || value === null) return value;
    if (open.size > 0 && ++inlined > LIMITS.aliasedValues) throw new TooLargeToValidate();
    if (reference !== undefined) return copyTarget(node, reference, keys);
    // What stands beside a `$ref` is not validated.
    const inline = twin?.reference === undefined ? twin : undefined;
    if (Array.isArray(value)) {
      const items = node.items().map((item, at) => copy(item, keysOfItems(keys), inline?.get(at)));
      return items.filter((item) => item !== undefined);
    }
    const object: JsonObject = {};
    for (const key in value) {
      const member = copyMember(node, key, keys, inline);
      if (member !== undefined) setMember(object, key, member);
    }
    return object;
  }

  function copyMember(parent: Node, key: string, keys: Keys, parentTwin?: Node): Json | undefined {
    const value = (parent.value as JsonObject)[key] as Json;
    const isKeyword = areKeywords(keys);
    // The validator reads neither prose nor examples, which make up most of a large spec.
    if (typeof value === 'string') return isKeyword && key === 'description' ? '' : value;
    if (typeof value !== 'object') return value;
    if (isKeyword && (key === 'example' || key.startsWith('x-'))) return {};
    if (key === 'value' && parent.parent?.key === 'examples' && keys === 'data') return {};
    const node = new Node(value, parent.file, parent, key);
    const twin = key === PARAMETERS ? undefined : parentTwin?.get(key);
    if (twin && keys === 'schemas' && isObject(value) && other?.isUnchanged(node, twin)) return {};
    return copy(node, keysUnder(keys, key), twin);
  }

  function copyTarget(node: Node, reference: string, keys: Keys): Json | undefined {
    if (keys === 'data') return { 'x-ref': reference };
    const target = node.follow();
    if (!target || open.has(target.value)) return undefined;
    if (keys === 'schema' && isObject(target.value)) {
      referenced.set(target.value, target);
      return { 'x-ref': reference };
    }
    if (open.add(target.value).size > LIMITS.nesting / 4) throw new TooLargeToValidate();
    const value = copy(target, keys);
    open.delete(target.value);
    return value;
  }

  function add({ path, node, keys }: SpecPart, twin?: Node): void {
    const value = copy(node, keys, twin);
    if (value !== undefined) chunks.push({ path, node, value });
  }

  for (const part of wanted)
    add(part, part.path.includes(PARAMETERS) ? undefined : other?.twinOf(part));
  if (!root.get('info')) chunks.push({ path: ['info'], node: root, value: {} });

  const named = new Set([...all, ...chunks].map(({ node }) => node.value));
  let count = 0;
  for (const [value, node] of referenced) {
    if (named.has(value)) continue;
    add({ path: [...home, `${UNNAMED}${count++}`], node, keys: 'schema' });
  }
  return chunks;
}

/** The start of the name that a schema gets when it is no component, as in a file of its own. */
export const UNNAMED = '_unnamed_';
