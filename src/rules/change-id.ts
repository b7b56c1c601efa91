import { digestOf } from '#sha256';
import { oncePer } from '../base/once.js';
import { canonical } from '../document/json/equality.js';
import type { Json } from '../document/json/value.js';
import type { Change } from './change.js';

/**
 * The text that a change's id is hashed from. Users store ids to accept changes, so this format must
 * never change. `scope` separates subjects with the same name, such as schemas in two files.
 */
export function identityOf(
  change: Pick<Change, 'rule' | 'subject' | 'before' | 'after'>,
  scope = '',
): string {
  const { rule, subject, before, after } = change;
  const names = JSON.stringify([rule, scope, subject]).slice(1, -1);
  return `[${names},[${textOf(before)}],[${textOf(after)}]]`;
}

const textOfLongList = oncePer<Json[], string>(canonical);

function textOf(value: Json | undefined): string {
  if (value === undefined) return '';
  // Cached, because every schema that wraps a long enum reports the same list of values.
  return Array.isArray(value) && value.length > 32 ? textOfLongList(value) : canonical(value);
}

/** The first 12 hex digits of the SHA-256. */
export function idOf(identity: string): string {
  return digestOf(identity).slice(0, 12);
}

/** An id as a config holds it: in quotes where YAML would read a number. */
export function yamlId(id: string): string {
  return /^(?:\d+(?:e\d+)?|0b[01]+)$/.test(id) ? `"${id}"` : id;
}
