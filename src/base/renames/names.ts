/** How two names of a property or parameter relate, word by word. */

import { editDistance } from '../suggest.js';

/** Words that many unrelated names share, as `created_at` and `paid_at` do. */
const FILLERS = new Set('a an at by for has id in is of on the to x'.split(' '));

/** Two names that differ in two words of one row mean different things. */
const CONTRASTS = [
  'min max',
  'minimum maximum',
  'start end',
  'first last',
  'from to',
  'before after',
  'next previous prev',
  'old new',
  'input output',
  'read write',
  'include exclude',
  'source target destination',
  'request response',
  'created updated deleted',
  'width height',
  'id key name slug',
].map((row) => row.split(' '));

/** `shelfCode`, `shelf_code` and `Shelf-Code` all give `shelf` and `code`. */
export function wordsOf(text: string): string[] {
  const words = text.match(/\p{Lu}{2,}s?(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{Lu}|\p{Lo}+|\d+/gu);
  return words?.map((word) => word.toLowerCase()) ?? [text];
}

export type NameRelation =
  /** `shelf_code` and `codeShelf`. */
  | 'same words'
  /** `adress` and `address`, or `tag` and `tags`. */
  | 'respelled'
  /** `size` and `page_size`, or `desc` and `description`. */
  | 'extended'
  /** `per_page` and `page_size`. */
  | 'overlapping'
  /** `min_size` and `max_size`, or `line1` and `line2`. */
  | 'contrasting'
  | 'unrelated';

export function relationOf(first: readonly string[], second: readonly string[]): NameRelation {
  if (first.join('') === second.join('')) return 'same words';
  const onlyFirst = first.filter((word) => !second.includes(word));
  const onlySecond = second.filter((word) => !first.includes(word));
  if (onlyFirst.length + onlySecond.length === 0) return 'same words';
  if (onlyFirst.some((a) => onlySecond.some((b) => contrast(a, b)))) return 'contrasting';
  if (onlyFirst.length === 1 && onlySecond.length === 1) {
    const [a, b] = [...onlyFirst, ...onlySecond].sort((x, y) => x.length - y.length);
    if (a && b && isRespelled(a, b)) return 'respelled';
    if (a && a.length >= 3 && b?.startsWith(a)) return 'extended';
  }
  if (onlyFirst.length === 0 || onlySecond.length === 0) return 'extended';
  const shared = first.filter((word) => second.includes(word) && !FILLERS.has(word));
  return shared.length > 0 ? 'overlapping' : 'unrelated';
}

function contrast(a: string, b: string): boolean {
  const areNumbers = /^\d+$/.test(a) && /^\d+$/.test(b);
  return areNumbers || CONTRASTS.some((row) => row.includes(a) && row.includes(b));
}

/** One edit turns a short word into another word, as `date` into `data`. */
function isRespelled(shorter: string, longer: string): boolean {
  const plurals = [`${shorter}s`, `${shorter}es`, shorter.replace(/y$/, 'ies')];
  if (plurals.includes(longer)) return true;
  const isLongEnough = longer.length >= 6 && longer.length <= 40;
  return isLongEnough && shorter[0] === longer[0] && editDistance(shorter, longer) === 1;
}
