/** The three answers of a search for a value. */

import type { Json } from '../document/json/value.js';

export type SearchResult =
  | { readonly kind: 'found'; readonly value: Json }
  /** A proof that no value exists. */
  | { readonly kind: 'none' }
  | { readonly kind: 'unknown'; readonly reason: string };

export const NONE: SearchResult = { kind: 'none' };

export function found(value: Json): SearchResult {
  return { kind: 'found', value };
}

export function unknown(reason: string): SearchResult {
  return { kind: 'unknown', reason };
}

/** The first `found`; else the first `unknown`; `none` only if every attempt gave `none`. */
export function firstFound<T>(
  options: Iterable<T>,
  attempt: (option: T) => SearchResult,
): SearchResult {
  let result = NONE;
  for (const option of options) {
    const outcome = attempt(option);
    if (outcome.kind === 'found') return outcome;
    if (result.kind === 'none') result = outcome;
  }
  return result;
}
