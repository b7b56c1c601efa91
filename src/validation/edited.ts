/** Finds the chunks that an edit may have edited, so that the others need not even be copied. */
import { mapSides, type OldNew, type Side } from '../base/old-new.js';
import type { Document } from '../document/document.js';
import { equalityOf } from '../document/refs/equality.js';
import { type Chunk, chunksOf, partsOf, type SpecPart, UNNAMED } from './chunks.js';
import { operationIdsOf } from './problems.js';

/** With the edited chunks come the root's fields, and operations that share an `operationId`. */
export function editedChunks(documents: OldNew<Document>): OldNew<Chunk[]> {
  const nameOf = ({ path }: SpecPart): string => path.join('/');
  const parts = mapSides(documents, partsOf);
  const equality = equalityOf(documents);
  const before = new Map(parts.old.map((part) => [nameOf(part), part.node]));
  const unchanged = new Set(
    parts.new
      .filter((part) => equality.isUnchanged(before.get(nameOf(part)), part.node))
      .map(nameOf),
  );
  const isEdited = (part: SpecPart): boolean => !unchanged.has(nameOf(part));
  const ids = new Set(
    parts.new
      .filter(isEdited)
      .flatMap(operationIdsOf)
      .map(({ value }) => value),
  );
  const isWanted = (part: SpecPart): boolean =>
    part.path.length === 1 ||
    isEdited(part) ||
    operationIdsOf(part).some(({ value }) => ids.has(value));
  const wantedChunks = (side: Side): Chunk[] =>
    chunksOf(documents[side], parts[side], parts[side].filter(isWanted));
  const chunks = { old: wantedChunks('old'), new: wantedChunks('new') };
  // A schema that is no component may also be used by unchanged parts, and then it is not new.
  const hasUnnamed = [...chunks.old, ...chunks.new].some(({ path }) =>
    path.at(-1)?.startsWith(UNNAMED),
  );
  return hasUnnamed ? mapSides(documents, allChunks) : chunks;
}

export function allChunks(document: Document | undefined): Chunk[] {
  if (!document) return [];
  const parts = partsOf(document);
  return chunksOf(document, parts, parts);
}
