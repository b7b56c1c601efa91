import { isObject, type Json } from '../../document/json/value.js';
import { Node } from '../../document/node.js';

const PROSE = new Set(['description', 'summary', 'title']);

function stripped(value: Json): Json {
  if (Array.isArray(value)) return value.map(stripped);
  if (!isObject(value)) return value;
  const kept = Object.entries(value).filter(
    ([key, member]) => !PROSE.has(key) || typeof member !== 'string',
  );
  return Object.fromEntries(kept.map(([key, member]) => [key, stripped(member)]));
}

/** A copy without descriptions, for content that can only be compared as it is written. */
export function withoutProse({ value, file, parent, key }: Node): Node {
  return new Node(stripped(value), file, parent, key);
}
