/** Which chunks an edit may have changed. The others need not be copied, and most are not. */

import { mapSides, type OldNew, type Side } from '../base/old-new.js';
import type { Document } from '../document/document.js';
import { jsonEqual } from '../document/json/equality.js';
import { isObject, type Json } from '../document/json/value.js';
import type { Node } from '../document/node.js';
import { equalityOf } from '../document/refs/equality.js';
import { walk } from '../document/refs/walk.js';
import { type Chunk, chunksOf, partsOf, type SpecPart } from './chunks.js';
import { operationIdsOf } from './problems.js';

/** What the validity of `changed` depends on: the root's fields, and operations with the same `operationId`. */
export function contextTest(
  changed: readonly (Chunk | SpecPart)[],
): (part: Chunk | SpecPart) => boolean {
  const ids = new Set(changed.flatMap(operationIdsOf).map(({ value }) => value));
  return (part) =>
    part.path.length === 1 || operationIdsOf(part).some(({ value }) => ids.has(value));
}

/** The chunks that may differ, with their context. */
export function editedChunks(documents: OldNew<Document>): OldNew<Chunk[]> {
  const pathOf = ({ path }: SpecPart): string => path.join('/');
  const parts = mapSides(documents, partsOf);
  const isSame = sameChunkTest(documents, parts);
  const before = new Map(parts.old.map((part) => [pathOf(part), part.node]));
  const same = new Set(
    parts.new.filter((part) => isSame(before.get(pathOf(part)), part)).map(pathOf),
  );
  const isEdited = (part: SpecPart): boolean => !same.has(pathOf(part));
  const isContext = contextTest(parts.new.filter(isEdited));
  const isWanted = (part: SpecPart): boolean => isEdited(part) || isContext(part);
  const chunksOn = (side: Side): Chunk[] =>
    chunksOf(documents[side], parts[side], parts[side].filter(isWanted));
  return { old: chunksOn('old'), new: chunksOn('new') };
}

/**
 * Whether two parts are sure to give the same chunk. A chunk only names the schema components that it
 * refers to, so an edit to one of those leaves it the same.
 */
function sameChunkTest(
  documents: OldNew<Document>,
  parts: OldNew<SpecPart[]>,
): (old: Node | undefined, part: SpecPart) => boolean {
  const equality = equalityOf(documents);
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
