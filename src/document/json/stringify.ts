import { code } from '../../base/text.js';
import { withExactNumbers } from './exact-number.js';
import type { Json } from './value.js';

/** `JSON.stringify` that keeps every digit of an `ExactNumber`. */
export function stringify(value: unknown, indent?: number): string {
  return withExactNumbers(() => JSON.stringify(value, null, indent));
}

/** A JSON value, for use in a message. */
export function literal(value: Json): string {
  return code(stringify(value));
}
