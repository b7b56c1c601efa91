/** The index of `$id`, `$anchor` and `$self`. Only a file that has such keys pays for it. */
import { percentDecoded, resolveName } from '../../base/paths.js';
import { isObject, type Json, type JsonObject } from '../json/value.js';
import type { Node } from '../node.js';
import { areKeywords, type Keys, keysOfItems, keysUnder } from './grammar.js';

/** A file, or a schema with an `$id`: what a reference's fragment is looked up in. */
export interface Resource {
  readonly uri: string;
  readonly root: Node;
  // The maps are made on first use, since a spec may have thousands of files that need none.
  anchors: Map<string, Node> | undefined;
  /** The targets of the references that were resolved from inside it. Null if one dangles. */
  targets: Map<string, Node | null> | undefined;
  /** Resolved nodes by fragment, so that references from anywhere get the same node. */
  found: Map<string, Node> | undefined;
}

export interface Identifiers {
  /** By the value at their root. */
  readonly resources: ReadonlyMap<Json, Resource>;
  /** The documents that references name, when read against the nearest `$id`. */
  readonly addresses: ReadonlySet<string>;
}

export function newResource(uri: string, root: Node): Resource {
  return { uri, root, anchors: undefined, targets: undefined, found: undefined };
}

export function splitReference(reference: string): { address: string; fragment: string } {
  const hash = reference.indexOf('#');
  if (hash === -1) return { address: reference, fragment: '' };
  return { address: reference.slice(0, hash), fragment: reference.slice(hash + 1) };
}

/** Draft 4 spells `$id` as `id`. `dialect` is the value of `$schema`. */
export function isDraft4(dialect: Json | undefined): boolean {
  return typeof dialect === 'string' && /draft-0[34]/.test(dialect);
}

export const IDENTIFIERS = new Set(['$id', '$anchor', '$dynamicAnchor', '$self']);

/** An example may have an `$id` too, which would slow down every reference in its file. */
export function declaresIdentifier(value: Json | undefined, keys: Keys = 'keywords'): boolean {
  if (Array.isArray(value))
    return value.some((item) => declaresIdentifier(item, keysOfItems(keys)));
  if (!isObject(value)) return false;
  for (const key in value) {
    const child = value[key];
    if (typeof child === 'string' && IDENTIFIERS.has(key) && areKeywords(keys)) return true;
    const under = typeof child === 'object' ? keysUnder(keys, key) : 'data';
    if (under !== 'data' && declaresIdentifier(child, under)) return true;
  }
  return false;
}

/** Anchors that lie under no `$id` are added to `file`. */
export function indexIdentifiers(file: Resource, dialect: Json | undefined): Identifiers {
  const resources = new Map<Json, Resource>();
  const addresses = new Set<string>();
  const idKey = isDraft4(dialect) ? 'id' : '$id';
  const refHidesSiblings = /draft-0\d/.test(String(dialect));

  function enter(node: Node, value: JsonObject, outer: Resource): Resource {
    const id = (node.parent ? undefined : value.$self) ?? value[idKey];
    const isHidden = refHidesSiblings && node.reference !== undefined && node.parent !== undefined;
    const { address, fragment } = splitReference(typeof id === 'string' && !isHidden ? id : '');
    const resource = address ? newResource(resolveName(outer.uri, address), node) : outer;
    if (address) resources.set(value, resource);
    for (const name of [percentDecoded(fragment), value.$anchor, value.$dynamicAnchor]) {
      const isNew = typeof name === 'string' && name !== '' && !resource.anchors?.has(name);
      if (isNew) resource.anchors = (resource.anchors ?? new Map()).set(name, node);
    }
    return resource;
  }

  function visit(node: Node, keys: Keys, outer: Resource): void {
    const { value } = node;
    for (const item of node.items()) visit(item, keysOfItems(keys), outer);
    if (!isObject(value)) return;
    const resource = areKeywords(keys) ? enter(node, value, outer) : outer;
    const { address } = splitReference(node.reference ?? '');
    if (address) addresses.add(resolveName(resource.uri, address));
    for (const [key, child] of node.entries()) {
      const under = keysUnder(keys, key);
      if (under !== 'data') visit(child, under, resource);
    }
  }

  visit(file.root, 'keywords', file);
  return { resources, addresses };
}
