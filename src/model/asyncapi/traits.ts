/** Traits are merged into an operation or message as JSON Merge Patches. */

import { ComposedNode } from '../../document/composed-node.js';
import { isObject, type Json } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';
import type { ReaderContext } from '../reader-context.js';

/** `open` holds the patches being merged, so that two recursive schemas do not merge for ever. */
function patched(target: Node | undefined, patch: Node, open: readonly Json[], home?: Node): Node {
  const [under, over] = [target?.follow(), patch.follow()];
  if (!under || !over || !isObject(under.value) || !isObject(over.value)) return patch;
  if (under.value === over.value || open.includes(over.value)) return patch;
  const members = new Map(under.entries());
  for (const [key, member] of over.entries()) {
    if (member.value === null) members.delete(key);
    else members.set(key, patched(members.get(key), member, [...open, over.value]));
  }
  return new ComposedNode(home ?? over, members);
}

/** In version 2 a trait overrides the object's own fields; in version 3 they override it. */
export function withTraits(owner: Node, major: 2 | 3, reader: ReaderContext): Node {
  const traits = reader
    .list(owner.get('traits'))
    .flatMap((trait) => reader.object(trait, 'a trait') ?? []);
  const layers = major === 2 ? [owner, ...traits] : [...traits, owner];
  return layers.reduce((merged, layer) => patched(merged, layer, [], owner));
}
