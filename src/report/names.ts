import { code } from '../base/text.js';

/** A name or version from a user's file. Plain words and numbers read better outside a code span. */
export function nameOf(text: string): string {
  const isPlain = text.length <= 60 && /^[\p{L}\d](?: ?[\p{L}\d'&+,.()-])*$/u.test(text);
  return isPlain ? text : code(text);
}
