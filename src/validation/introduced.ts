/** The validation problems that a change introduces. Only the chunks that differ are validated. */

import { code } from '../base/text.js';
import type { ChangeDraft } from '../compare/core/recorder.js';
import type { Document } from '../document/document.js';
import { canonical } from '../document/json/equality.js';
import type { JsonObject } from '../document/json/value.js';
import { kindOf } from '../document/kind.js';
import type { Node } from '../document/node.js';
import { type Chunk, chunksOf, TooLargeToValidate, UNNAMED } from './chunks.js';
import { operationIdsOf, type Problem, problemsIn } from './problems.js';
import { judgeHere, judgeInThread } from './runner.js';

/** A smaller spec is compared in less time than a thread takes to start. */
const PARTS_WORTH_A_THREAD = 500;

/**
 * Never rejects: if validation fails to run, the report gets a note. A worker thread, if one is
 * used, has already started when this returns, so the caller can compare in parallel.
 */
export async function introducedProblems(
  old: Document | undefined,
  next: Document,
): Promise<ChangeDraft[]> {
  const skipped = (why: string): ChangeDraft[] => {
    next.assumptions.push({ node: next.root, message: `The spec was not validated: ${why}.` });
    return [];
  };
  if (kindOf(next) !== 'openapi') return [];
  const version = versionOf(next);
  if (!version) return skipped('the validator knows only Swagger 2.0 and OpenAPI 3.0 and 3.1');
  try {
    return (await newProblems(old, next, version)).map((problem) => observation(problem, next));
  } catch (error) {
    if (error instanceof TooLargeToValidate) return skipped('its references expand too far');
    return skipped(`the validator failed with ${code(String(error))}`);
  }
}

/** The version field in the form that the validator accepts: `openapi: 3.0` becomes `3.0.0`. */
function versionOf({ root }: Document): JsonObject | undefined {
  if (root.get('swagger')) return { swagger: '2.0' };
  const [, minor] = /^3(?:\.([01])(?:\.|$)|$)/.exec(String(root.get('openapi')?.value)) ?? [
    '',
    '?',
  ];
  return minor === '?' ? undefined : { openapi: `3.${minor ?? 0}.0` };
}

function nameOf({ path }: Chunk): string {
  return path.join('/').replace(new RegExp(`${UNNAMED}\\d+$`), UNNAMED);
}

function fingerprints(parts: readonly Chunk[]): Map<Chunk, string> {
  return new Map(parts.map((part) => [part, `${nameOf(part)} ${JSON.stringify(part.value)}`]));
}

function without(parts: Map<Chunk, string>, others: Map<Chunk, string>): Chunk[] {
  const known = new Set(others.values());
  return [...parts].filter(([, print]) => !known.has(print)).map(([part]) => part);
}

async function newProblems(
  old: Document | undefined,
  next: Document,
  version: JsonObject,
): Promise<Problem[]> {
  const oldVersion = old && versionOf(old);
  const oldParts = fingerprints(old && oldVersion ? chunksOf(old) : []);
  const newParts = fingerprints(chunksOf(next));
  const isSameDialect = canonical(oldVersion ?? null) === canonical(version);
  const added = without(newParts, isSameDialect ? oldParts : new Map());
  const gone = without(oldParts, isSameDialect ? newParts : new Map());
  if (added.length === 0 && gone.every(({ path }) => path.length > 1)) return [];

  const ids = new Set(added.flatMap(operationIdsOf).map(({ value }) => value));
  /**
   * Adds what a changed chunk's validity depends on: the root's fields, and operations with the
   * same `operationId`.
   */
  const withContext = (changed: readonly Chunk[], all: Map<Chunk, string>): Chunk[] => {
    const isChanged = new Set(changed);
    const context = [...all.keys()].filter(
      (part) =>
        !isChanged.has(part) &&
        (part.path.length === 1 || operationIdsOf(part).some(({ value }) => ids.has(value))),
    );
    return [...context, ...changed];
  };
  const judge = newParts.size >= PARTS_WORTH_A_THREAD ? judgeInThread() : judgeHere;
  try {
    const after = await problemsIn(withContext(added, newParts), version, judge);
    if (after.length === 0 || !oldVersion) return after;
    return notIn(await problemsIn(withContext(gone, oldParts), oldVersion, judge), after);
  } finally {
    judge.close();
  }
}

/**
 * The problems in `after` that `before` lacks. Each old problem cancels one new one with the same
 * text: first at the same pointer, then in the same chunk, then anywhere, as after a move.
 */
function notIn(before: readonly Problem[], after: readonly Problem[]): Problem[] {
  const partOf = ({ part }: Problem): string => (part ? nameOf(part) : '');
  const anywhere = ({ node, text }: Problem): string => {
    const value = typeof node?.value === 'object' ? '' : node?.value;
    return `${text} ${value}`;
  };
  const inPart = (problem: Problem): string => `${partOf(problem)} ${anywhere(problem)}`;
  const atPlace = (problem: Problem): string => `${problem.node?.pointer} ${inPart(problem)}`;
  const unjudged = new Set(before.filter(({ isOfShape }) => isOfShape).map(partOf));
  let excuses = distinct(before);
  let left = distinct(after).filter((one) => one.isOfShape || !unjudged.has(partOf(one)));
  for (const keyOf of [atPlace, inPart, anywhere]) {
    const byKey = new Map<string, Problem[]>();
    for (const excuse of excuses) {
      if (!byKey.get(keyOf(excuse))?.push(excuse)) byKey.set(keyOf(excuse), [excuse]);
    }
    left = left.filter((problem) => !byKey.get(keyOf(problem))?.pop());
    excuses = [...byKey.values()].flat();
  }
  return left;
}

/**
 * Removes duplicates: a shared parameter is inlined, and so reported, in every chunk that uses it.
 */
function distinct(problems: readonly Problem[]): Problem[] {
  const keyOf = ({ node, text }: Problem): string => `${node?.file.name}#${node?.pointer} ${text}`;
  return [...new Map(problems.map((problem) => [keyOf(problem), problem])).values()];
}

/** Where the node is defined, in a form that does not depend on the folder of the spec. */
function subjectOf(node: Node, { root }: Document): string {
  const file = node.file === root.file ? [] : node.file.name.split('/').slice(-1);
  return [...file, ...node.path].join('.') || 'document';
}

function observation({ node, text }: Problem, next: Document): ChangeDraft {
  const place = node ?? next.root;
  const subject = subjectOf(place, next);
  return {
    rule: 'validation-problem-added',
    subject,
    message: `${code(subject)} is not valid OpenAPI`,
    detail: `The validator says: ${code(text.replaceAll('`', '"'))}.`,
    scope: text,
    new: place,
    uses: [],
  };
}
