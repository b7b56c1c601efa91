/** The validation problems that a change introduces. Only the chunks that differ are validated. */

import { mapSides, type OldNew } from '../base/old-new.js';
import { pairInPasses, withSameKey } from '../base/pairing.js';
import { shortcuts } from '../base/shortcuts.js';
import { code } from '../base/text.js';
import type { ChangeDraft } from '../compare/core/recorder.js';
import type { Document } from '../document/document.js';
import { jsonEqual } from '../document/json/equality.js';
import type { JsonObject } from '../document/json/value.js';
import { kindOf } from '../document/kind.js';
import type { Node } from '../document/node.js';
import { type Chunk, chunksOf, partsOf, TooLargeToValidate, UNNAMED } from './chunks.js';
import { contextTest, editedChunks } from './edited.js';
import { type Problem, problemsIn } from './problems.js';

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
  const versions = { old: old && versionOf(old), new: version };
  if (old && shortcuts.enabled && jsonEqual(versions.old, version)) {
    const edited = editedChunks({ old, new: next });
    if ((await problemsOfChanged(edited('abridged'), versions)).new.length === 0) return [];
    const found = await problemsOfChanged(edited('whole'), versions);
    // A schema that is no component may also be used by unchanged parts, and then it is not new.
    const isUnnamed = ({ chunk }: Problem): boolean => !!chunk?.path.at(-1)?.startsWith(UNNAMED);
    if (![...found.old, ...found.new].some(isUnnamed)) return problemsNotIn(found.old, found.new);
  }
  const chunks = { old: allChunks(versions.old && old), new: allChunks(next) };
  const found = await problemsOfChanged(chunks, versions);
  return problemsNotIn(found.old, found.new);
}

/** The problems in the chunks that only one side has. The old ones matter only if there are new ones. */
async function problemsOfChanged(
  chunks: OldNew<readonly Chunk[]>,
  versions: { readonly old: JsonObject | undefined; readonly new: JsonObject },
): Promise<OldNew<Problem[]>> {
  const isSameDialect = jsonEqual(versions.old, versions.new);
  const { old: oldChunks, new: newChunks } = mapSides(chunks, fingerprints);
  const added = without(newChunks, isSameDialect ? oldChunks : new Map());
  const gone = without(oldChunks, isSameDialect ? newChunks : new Map());
  if (added.length === 0 && gone.every(({ path }) => path.length > 1)) return { old: [], new: [] };

  const isContext = contextTest(added);
  const withContext = (changed: readonly Chunk[], all: Map<Chunk, string>): Chunk[] => {
    const isChanged = new Set(changed);
    return [...[...all.keys()].filter((one) => !isChanged.has(one) && isContext(one)), ...changed];
  };
  const after = await problemsIn(withContext(added, newChunks), versions.new);
  if (after.length === 0 || !versions.old) return { old: [], new: after };
  return { old: await problemsIn(withContext(gone, oldChunks), versions.old), new: after };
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

function allChunks(document: Document | undefined): Chunk[] {
  if (!document) return [];
  const parts = partsOf(document);
  return chunksOf(document, parts, parts);
}
