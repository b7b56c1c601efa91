/**
 * Wildcards for names and URL paths. File globs would read the braces, brackets and parentheses of
 * `/crates/{id}`, `filter[wood]` and `/Crates({id})` as syntax; here only `*` and `?` are.
 */

import { lookupBy } from '../base/lookup.js';
import { shapeOf } from '../base/path-template.js';
import type { OperationRef } from '../rules/site.js';

/** Wildcard matching that backtracks only to the last star, so it takes O(pattern × items) time. */
function matchesWildcards(
  pattern: ArrayLike<string>,
  items: ArrayLike<string>,
  star: string,
  isMatch: (token: string, item: string) => boolean,
): boolean {
  let [at, index, lastStar, resume] = [0, 0, -1, 0];
  while (index < items.length) {
    const token = pattern[at];
    if (token === star) [lastStar, resume, at] = [at, index, at + 1];
    else if (token !== undefined && isMatch(token, items[index] ?? ''))
      [at, index] = [at + 1, index + 1];
    else if (lastStar === -1) return false;
    else [at, index] = [lastStar + 1, ++resume];
  }
  while (pattern[at] === star) at++;
  return at === pattern.length;
}

export function matchesName(pattern: string, name: string): boolean {
  return matchesWildcards(pattern, name, '*', (char, other) => char === '?' || char === other);
}

const WILDCARD = /[*?]/;

/** Whether any of the patterns matches. A list may have thousands, of which most are plain names. */
export function anyName(patterns: readonly string[]): (name: string) => boolean {
  const byStart = lookupBy(patterns, (pattern) => [pattern.split(WILDCARD, 1)[0]]);
  const lengths = [...new Set(patterns.map((pattern) => pattern.split(WILDCARD, 1)[0]?.length))];
  return (name) =>
    byStart(lengths.map((length) => name.slice(0, length))).some((pattern) =>
      matchesName(pattern, name),
    );
}

function segments(path: string): string[] {
  return shapeOf(path).split('/').filter(Boolean);
}

const OPERATION = /^(?:([\w*]+(?:, ?[\w*]+)*) +)?(\/.*)$/;

type NamedOperation = Pick<OperationRef, 'name' | 'method' | 'path'>;

/** The pattern up to its first wildcard. Any operation that it matches has that among `startsOf`. */
export function literalStartOf(pattern: string): string {
  const path = OPERATION.exec(pattern)?.[2];
  if (path === undefined) return WILDCARD.test(pattern) ? '' : pattern;
  const all = [...segments(path), '*'];
  return all
    .slice(
      0,
      all.findIndex((segment) => WILDCARD.test(segment)),
    )
    .join('/');
}

export function startsOf({ name, path = '' }: NamedOperation): string[] {
  return ['', name, ...segments(path).map((_, at, all) => all.slice(0, at + 1).join('/'))];
}

/** `GET /crates/*`, `get,put /crates/**`, or a path alone for every method. */
export function matchesOperation(
  pattern: string,
  { name, method = '', path: ownPath }: NamedOperation,
): boolean {
  const [, methods = '*', path] = OPERATION.exec(pattern) ?? [];
  if (path === undefined) return matchesName(pattern, name);
  return (
    ownPath !== undefined &&
    methods.split(/, ?/).some((each) => matchesName(each.toUpperCase(), method.toUpperCase())) &&
    matchesWildcards(segments(path), segments(ownPath), '**', matchesName)
  );
}
