import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';
import { oncePer } from '../base/once.js';
import { canonical } from '../document/json/equality.js';
import type { Json } from '../document/json/value.js';
import type { Change } from './change.js';

/**
 * Users store these ids to accept changes, so the recipe is frozen. `scope` tells apart subjects
 * of one name, such as schemas in two files.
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
  // An enum's values come again with every schema that wraps the enum.
  return Array.isArray(value) && value.length > 32 ? textOfLongList(value) : canonical(value);
}

const UTF8 = new TextEncoder();
/** Node's own hash is many times as fast, but takes as long to load as this many ids take. */
const IDS_WORTH_NATIVE = 50;

/** `count` is how many ids are being made, which bears on speed alone. */
export function idOf(identity: string, count = 1): string {
  const native = count > IDS_WORTH_NATIVE && globalThis.process?.getBuiltinModule?.('node:crypto');
  if (native) return native.hash('sha256', identity).slice(0, 12);
  return bytesToHex(sha256(UTF8.encode(identity)).subarray(0, 6));
}
