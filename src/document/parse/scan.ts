/** One pass over a parsed file, which collects its references and checks its nesting depth. */

import { LIMITS } from '../../base/limits.js';
import { ExactNumber } from '../json/exact-number.js';
import { isObject, type Json, type JsonObject } from '../json/value.js';
import type { Path } from '../pointer.js';
import { mappingsIn } from '../refs/discriminator.js';
import type { Survey } from './parsed.js';

const IDENTIFIERS = new Set(['$id', '$anchor', '$dynamicAnchor', '$self']);
const DOLLAR = 36;

/** What the pass found in a file, or in one piece of it. */
export interface Tally {
  /** The values of `$ref`. */
  readonly references: string[];
  /** The targets that discriminators name. */
  readonly mappings: string[];
  /** Whether any key is one of `IDENTIFIERS`. */
  hasIdentifiers: boolean;
  /** Compared with the number of keys in the text, to detect duplicate keys. */
  keyCount: number;
}

/** Makes the error for a value that is nested too deeply. */
type TooDeep = (path: Path) => Error;

export function surveyOf(root: Json, tooDeep: TooDeep): Survey {
  return surveyFrom([tallyOf(root, tooDeep)]);
}

export function surveyFrom(tallies: readonly Tally[]): Survey {
  const references = new Set<string>();
  const add = (reference: string): unknown => references.add(reference);
  for (const tally of tallies) tally.references.forEach(add);
  const mappings = new Set(tallies.flatMap((tally) => tally.mappings));
  return { references, mappings, hasIdentifiers: tallies.some((tally) => tally.hasIdentifiers) };
}

function newTally(): Tally {
  return { references: [], mappings: [], hasIdentifiers: false, keyCount: 0 };
}

export function tallyOf(root: Json, tooDeep: TooDeep): Tally {
  const tally = newTally();
  const deep = typeof root === 'object' && root !== null && visit(root, 1, tally);
  if (deep) throw tooDeep(deep.reverse());
  return tally;
}

/**
 * Scans one member of an object at depth `level`. `key` itself is left out of `keyCount`.
 * Returns undefined if the value is nested too deeply.
 */
export function tallyOfMember(key: string, value: Json, level: number): Tally | undefined {
  const tally = newTally();
  if (typeof value === 'string') recordString(key, value, tally);
  const isCollection = typeof value === 'object' && value !== null;
  if (key === 'discriminator' && isObject(value)) recordMappings(value, tally);
  return isCollection && visit(value, level + 1, tally) ? undefined : tally;
}

function recordString(key: string, text: string, tally: Tally): void {
  if (key === '$ref') tally.references.push(text);
  else if (IDENTIFIERS.has(key)) tally.hasIdentifiers = true;
}

function recordMappings(discriminator: JsonObject, tally: Tally): void {
  for (const { target } of mappingsIn(discriminator)) tally.mappings.push(target);
}

/** Returns the path, last key first, of a value that is nested too deeply. */
function visit(value: object, depth: number, tally: Tally): string[] | undefined {
  if (depth > LIMITS.nesting) return [];
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) {
      const item: Json = value[index];
      const deep = typeof item === 'object' && item !== null && visit(item, depth + 1, tally);
      if (deep) return [...deep, String(index)];
    }
  } else if (!(value instanceof ExactNumber)) {
    for (const key in value) {
      tally.keyCount++;
      const child = (value as JsonObject)[key];
      if (typeof child === 'object' && child !== null) {
        if (key === 'discriminator' && isObject(child)) recordMappings(child, tally);
        const deep = visit(child, depth + 1, tally);
        if (deep) return [...deep, key];
      } else if (typeof child === 'string' && key.charCodeAt(0) === DOLLAR) {
        recordString(key, child, tally);
      }
    }
  }
  return undefined;
}
