/** The validation problems that a change introduces. Only the chunks that differ are validated. */

import { mapSides, type OldNew, type Side } from '../base/old-new.js';
import { pairInPasses, withSameKey } from '../base/pairing.js';
import { code } from '../base/text.js';
import type { ChangeDraft } from '../compare/core/recorder.js';
import type { Document } from '../document/document.js';
import { canonical } from '../document/json/equality.js';
import type { JsonObject } from '../document/json/value.js';
import { kindOf } from '../document/kind.js';
import type { Node } from '../document/node.js';
import { equalityOf } from '../document/refs/equality.js';
import {
  type Chunk,
  chunksOf,
  partsOf,
  type SpecPart,
  TooLargeToValidate,
  UNNAMED,
} from './chunks.js';
import { operationIdsOf, type Problem, problemsIn } from './problems.js';

/** Never rejects: if validation fails to run, the report gets a note. */
export async function introducedProblems(
  old: Document | undefined,
  next: Document,
): Promise<ChangeDraft[]> {
  const skipped = (why: string): ChangeDraft[] => {
    next.assume(next.root, `The spec was not validated: ${why}.`);
    return [];
  };
  if (kindOf(next) !== 'openapi') return [];
  const version = versionOf(next);
  if (!version) return skipped('the validator knows only Swagger 2.0 and OpenAPI 3.0 and 3.1');
  try {
    return (await newProblems(old, next, version)).map((problem) => draftOf(problem, next));
  } catch (error) {
    if (error instanceof TooLargeToValidate) return skipped('its references expand too far');
    return skipped(`the validator failed with ${code(String(error))}`);
  }
}

/** The version field in the form that the validator accepts: `openapi: 3.0` becomes `3.0.0`. */
function versionOf({ root }: Document): JsonObject | undefined {
  if (root.get('swagger')) return { swagger: '2.0' };
  const match = /^3(?:\.([01])(?:\.|$)|$)/.exec(String(root.get('openapi')?.value));
  return match ? { openapi: `3.${match[1] ?? 0}.0` } : undefined;
}

function nameOf({ path }: Chunk): string {
  return path.join('/').replace(new RegExp(`${UNNAMED}\\d+$`), UNNAMED);
}

function fingerprints(chunks: readonly Chunk[]): Map<Chunk, string> {
  return new Map(chunks.map((chunk) => [chunk, `${nameOf(chunk)} ${JSON.stringify(chunk.value)}`]));
}

function without(chunks: Map<Chunk, string>, others: Map<Chunk, string>): Chunk[] {
  const known = new Set(others.values());
  return [...chunks].filter(([, print]) => !known.has(print)).map(([chunk]) => chunk);
}

async function newProblems(
  old: Document | undefined,
  next: Document,
  version: JsonObject,
): Promise<Problem[]> {
  const oldVersion = old && versionOf(old);
  const isSameDialect = canonical(oldVersion ?? null) === canonical(version);
  const chunks =
    old && isSameDialect
      ? editedChunks({ old, new: next })
      : { old: allChunks(oldVersion && old), new: allChunks(next) };
  const { old: oldChunks, new: newChunks } = mapSides(chunks, fingerprints);
  const added = without(newChunks, isSameDialect ? oldChunks : new Map());
  const gone = without(oldChunks, isSameDialect ? newChunks : new Map());
  if (added.length === 0 && gone.every(({ path }) => path.length > 1)) return [];

  const isContext = contextTest(added);
  const withContext = (changed: readonly Chunk[], all: Map<Chunk, string>): Chunk[] => {
    const isChanged = new Set(changed);
    return [...[...all.keys()].filter((one) => !isChanged.has(one) && isContext(one)), ...changed];
  };
  const after = await problemsIn(withContext(added, newChunks), version);
  if (after.length === 0 || !oldVersion) return after;
  return problemsNotIn(await problemsIn(withContext(gone, oldChunks), oldVersion), after);
}

/** What the validity of `changed` depends on: the root's fields, and operations with the same `operationId`. */
function contextTest(changed: readonly (Chunk | SpecPart)[]): (part: Chunk | SpecPart) => boolean {
  const ids = new Set(changed.flatMap(operationIdsOf).map(({ value }) => value));
  return (part) =>
    part.path.length === 1 || operationIdsOf(part).some(({ value }) => ids.has(value));
}

/**
 * The problems in `after` that `before` lacks. Each old problem cancels one new one with the same
 * text: first at the same pointer, then in the same chunk, then anywhere, as after a move.
 */
function problemsNotIn(before: readonly Problem[], after: readonly Problem[]): Problem[] {
  const chunkNameOf = ({ chunk }: Problem): string => (chunk ? nameOf(chunk) : '');
  const anywhere = ({ node, text }: Problem): string => {
    const value = typeof node?.value === 'object' ? '' : node?.value;
    return `${text} ${value}`;
  };
  const inChunk = (problem: Problem): string => `${chunkNameOf(problem)} ${anywhere(problem)}`;
  const atPointer = (problem: Problem): string => `${problem.node?.pointer} ${inChunk(problem)}`;
  const partlyChecked = new Set(before.filter(({ isStructural }) => isStructural).map(chunkNameOf));
  const candidates = distinct(after).filter(
    (one) => one.isStructural || !partlyChecked.has(chunkNameOf(one)),
  );
  // The new problems choose, so that the first of several alike is the one that counts as old.
  const known = pairInPasses(
    { old: candidates, new: distinct(before) },
    [atPointer, inChunk, anywhere].map(withSameKey),
  );
  return candidates.filter((problem) => !known.has(problem));
}

/**
 * Removes duplicates: a shared parameter is inlined, and so reported, in every chunk that uses it.
 */
function distinct(problems: readonly Problem[]): Problem[] {
  const keyOf = ({ node, text }: Problem): string => `${node?.address} ${text}`;
  return [...new Map(problems.map((problem) => [keyOf(problem), problem])).values()];
}

/** Where the node is defined, in a form that does not depend on the folder of the spec. */
function subjectOf(node: Node, { root }: Document): string {
  const file = node.file === root.file ? [] : node.file.name.split('/').slice(-1);
  return [...file, ...node.path].join('.') || 'document';
}

function draftOf({ node, text }: Problem, next: Document): ChangeDraft {
  const at = node ?? next.root;
  const subject = subjectOf(at, next);
  return {
    rule: 'validation-problem-added',
    subject,
    message: `${code(subject)} is not valid OpenAPI`,
    detail: `The validator says: ${code(text.replaceAll('`', '"'))}.`,
    scope: text,
    new: at,
    uses: [],
  };
}

/** The chunks that an edit may have changed, with their context. The others need not be copied. */
function editedChunks(documents: OldNew<Document>): OldNew<Chunk[]> {
  const pathOf = ({ path }: SpecPart): string => path.join('/');
  const parts = mapSides(documents, partsOf);
  const equality = equalityOf(documents);
  const before = new Map(parts.old.map((part) => [pathOf(part), part.node]));
  const unchanged = new Set(
    parts.new
      .filter((part) => equality.isUnchanged(before.get(pathOf(part)), part.node))
      .map(pathOf),
  );
  const isEdited = (part: SpecPart): boolean => !unchanged.has(pathOf(part));
  const isContext = contextTest(parts.new.filter(isEdited));
  const isWanted = (part: SpecPart): boolean => isEdited(part) || isContext(part);
  const wantedChunks = (side: Side): Chunk[] =>
    chunksOf(documents[side], parts[side], parts[side].filter(isWanted));
  const chunks = { old: wantedChunks('old'), new: wantedChunks('new') };
  // A schema that is no component may also be used by unchanged parts, and then it is not new.
  const hasUnnamed = [...chunks.old, ...chunks.new].some(({ path }) =>
    path.at(-1)?.startsWith(UNNAMED),
  );
  return hasUnnamed ? mapSides(documents, allChunks) : chunks;
}

function allChunks(document: Document | undefined): Chunk[] {
  if (!document) return [];
  const parts = partsOf(document);
  return chunksOf(document, parts, parts);
}
