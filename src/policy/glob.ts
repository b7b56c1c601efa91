/**
 * Wildcards for names and URL paths. File globs would read the braces, brackets and parentheses of
 * `/crates/{id}`, `filter[wood]` and `/Crates({id})` as syntax; here only `*` and `?` are.
 */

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

function segments(path: string): string[] {
  return shapeOf(path).split('/').filter(Boolean);
}

/** `GET /crates/*`, `get,put /crates/**`, or a path alone for every method. */
export function matchesOperation(
  pattern: string,
  { name, method = '', path: ownPath }: Pick<OperationRef, 'name' | 'method' | 'path'>,
): boolean {
  const [, methods = '*', path] = /^(?:([\w*]+(?:, ?[\w*]+)*) +)?(\/.*)$/.exec(pattern) ?? [];
  if (path === undefined) return matchesName(pattern, name);
  return (
    ownPath !== undefined &&
    methods.split(/, ?/).some((each) => matchesName(each.toUpperCase(), method.toUpperCase())) &&
    matchesWildcards(segments(path), segments(ownPath), '**', matchesName)
  );
}
