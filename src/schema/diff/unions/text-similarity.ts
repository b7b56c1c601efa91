/**
 * How similar the source text of two formulas is. A heuristic for matching branches, not a proof.
 */

import { canonical } from '../../../document/json/equality.js';
import { isObject, type Json } from '../../../document/json/value.js';
import { conjunctionOf } from '../../formula/conjunction.js';
import type { Schema } from '../../formula/schema.js';

const texts = new WeakMap<object, string>();

/** The value as text, with keys and list items sorted. References are not followed. */
function sortedText(value: Json): string {
  if (!isObject(value) && !Array.isArray(value)) return canonical(value);
  let text = texts.get(value);
  if (text === undefined) {
    const members = Array.isArray(value)
      ? value.map(sortedText)
      : Object.keys(value).map((key) => `${key}:${sortedText(value[key] as Json)}`);
    text = `(${members.sort().join()})`;
    texts.set(value, text);
  }
  return text;
}

function sortedTextsOf(schema: Schema): Set<string> {
  const found = new Set<string>();
  for (const { origin } of conjunctionOf(schema).all)
    if (origin) found.add(sortedText(origin.value));
  return found;
}

/** From 0 to 1: the share of their schema objects that have the same text (Jaccard index). */
export function textSimilarity(a: Schema, b: Schema): number {
  const first = sortedTextsOf(a);
  const second = sortedTextsOf(b);
  const shared = [...first].filter((text) => second.has(text)).length;
  return shared === 0 ? 0 : shared / (first.size + second.size - shared);
}
