/** Which chunks an edit may have changed. The others need not be copied, and most are not. */

import { mapSides, type OldNew, type Side } from '../base/old-new.js';
import type { Document } from '../document/document.js';
import { jsonEqual } from '../document/json/equality.js';
import { isObject, type Json } from '../document/json/value.js';
import type { Node } from '../document/node.js';
import { equalityOf, type NodeEquality } from '../document/refs/equality.js';
import { walk } from '../document/refs/walk.js';
import { type Chunk, chunksOf, type OtherSide, partsOf, type SpecPart } from './chunks.js';
import { operationIdsOf } from './problems.js';

/** What the validity of `changed` depends on: the root's fields, and operations with the same `operationId`. */
export function contextTest(
  changed: readonly (Chunk | SpecPart)[],
): (part: Chunk | SpecPart) => boolean {
  const ids = new Set(changed.flatMap(operationIdsOf).map(({ value }) => value));
  return (part) =>
    part.path.length === 1 || operationIdsOf(part).some(({ value }) => ids.has(value));
}

/**
 * Returns a function for the chunks that may differ, with their context. `abridged` ones lack the
 * schemas of their unchanged properties, where no problem can be new.
 */
export function editedChunks(
  documents: OldNew<Document>,
): (form: 'abridged' | 'whole') => OldNew<Chunk[]> {
  const pathOf = ({ path }: SpecPart): string => path.join('/');
  const parts = mapSides(documents, partsOf);
  const equality = equalityOf(documents);
  const isSame = sameChunkTest(equality, parts);
  const nodes = mapSides(parts, (all) => new Map(all.map((part) => [pathOf(part), part.node])));
  const same = new Set(
    parts.new.filter((part) => isSame(nodes.old.get(pathOf(part)), part)).map(pathOf),
  );
  const isEdited = (part: SpecPart): boolean => !same.has(pathOf(part));
  const isContext = contextTest(parts.new.filter(isEdited));
  const wanted = mapSides(parts, (all) => all.filter((part) => isEdited(part) || isContext(part)));
  const others: OldNew<OtherSide> = {
    old: {
      twinOf: (part) => nodes.new.get(pathOf(part)),
      isUnchanged: (own, twin) => equality.isUnchanged(own, twin),
    },
    new: {
      twinOf: (part) => nodes.old.get(pathOf(part)),
      isUnchanged: (own, twin) => equality.isUnchanged(twin, own),
    },
  };
  return (form) => {
    const chunksOn = (side: Side): Chunk[] =>
      chunksOf(
        documents[side],
        parts[side],
        wanted[side],
        form === 'abridged' ? others[side] : undefined,
      );
    return { old: chunksOn('old'), new: chunksOn('new') };
  };
}

/**
 * Whether two parts are sure to give the same chunk. A chunk only names the schema components that it
 * refers to, so an edit to one of those leaves it the same.
 */
function sameChunkTest(
  equality: NodeEquality,
  parts: OldNew<SpecPart[]>,
): (old: Node | undefined, part: SpecPart) => boolean {
  const named = mapSides(parts, (all) => new Set(all.map(({ node }) => node.value)));
  const areComponents = (old: Node, next: Node): boolean =>
    isAmong(named.old, old) && isAmong(named.new, next);

  return (old, { node, keys }) => {
    if (!old || !jsonEqual(old.value, node.value)) return false;
    if (equality.isUnchanged(old, node)) return true;
    const twins = new Map([[node, old]]);
    const twinOf = (next: Node): Node | undefined =>
      twins.get(next) ?? (next.parent && twinOf(next.parent)?.get(next.key ?? ''));
    let isSame = true;
    walk([[node, keys]], {
      follows(target, from, inner) {
        const twin = twinOf(from)?.resolve(from.reference ?? '');
        if (!twin || !target || (twins.get(target) ?? twin) !== twin) isSame = false;
        else if (equality.isUnchanged(twin, target)) return false;
        else if (inner === 'schema') isSame &&= areComponents(twin, target);
        else {
          // All else is written out in the chunk.
          isSame &&= jsonEqual(twin.value, target.value);
          twins.set(target, twin);
        }
        return isSame && inner !== 'schema';
      },
    });
    return isSame;
  };
}

function isAmong(schemas: ReadonlySet<Json>, node: Node): boolean {
  const value = node.follow()?.value;
  return isObject(value) && schemas.has(value);
}
