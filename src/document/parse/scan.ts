/** One pass over a parsed file, which collects its references and checks its nesting depth. */

import { LIMITS } from '../../base/limits.js';
import { isIntrinsic } from '../intrinsics.js';
import { ExactNumber } from '../json/exact-number.js';
import { isObject, type Json, type JsonObject } from '../json/value.js';
import type { Path } from '../pointer.js';
import { mappingsIn } from '../refs/discriminator.js';
import type { ReferenceIndex } from './parsed.js';

const IDENTIFIERS = new Set(['$id', '$anchor', '$dynamicAnchor', '$self']);
const DOLLAR = 36;
/** Every intrinsic function starts with a capital letter up to this one. */
const CAPITAL_R = 82;

/** What the pass found in a file, or in one piece of it. */
export interface ScanResult {
  /** The values of `$ref`. */
  readonly references: string[];
  /** The targets that discriminators name. */
  readonly mappings: string[];
  /** Whether any key is one of `IDENTIFIERS`. */
  hasIdentifiers: boolean;
  hasIntrinsics: boolean;
  /** Compared with the number of keys in the text, to detect duplicate keys. */
  keyCount: number;
}

/** Makes the error for a value that is nested too deeply. */
type TooDeep = (path: Path) => Error;

export function indexReferences(root: Json, tooDeep: TooDeep): ReferenceIndex {
  return referenceIndexFrom([scanValue(root, tooDeep)]);
}

export function referenceIndexFrom(scans: readonly ScanResult[]): ReferenceIndex {
  const references = new Set<string>();
  const add = (reference: string): unknown => references.add(reference);
  for (const scan of scans) scan.references.forEach(add);
  const mappings = new Set(scans.flatMap((scan) => scan.mappings));
  return {
    references,
    mappings,
    hasIdentifiers: scans.some((scan) => scan.hasIdentifiers),
    hasIntrinsics: scans.some((scan) => scan.hasIntrinsics),
  };
}

function emptyScan(): ScanResult {
  return { references: [], mappings: [], hasIdentifiers: false, hasIntrinsics: false, keyCount: 0 };
}

export function scanValue(root: Json, tooDeep: TooDeep): ScanResult {
  const scan = emptyScan();
  const deep = typeof root === 'object' && root !== null && visit(root, 1, scan);
  if (deep) throw tooDeep(deep.reverse());
  return scan;
}

/**
 * Scans one member of an object at depth `level`. `key` itself is left out of `keyCount`.
 * Returns undefined if the value is nested too deeply.
 */
export function scanMember(key: string, value: Json, level: number): ScanResult | undefined {
  const scan = emptyScan();
  scan.hasIntrinsics = isIntrinsic(key, value);
  if (typeof value === 'string') recordString(key, value, scan);
  const isCollection = typeof value === 'object' && value !== null;
  if (key === 'discriminator' && isObject(value)) recordMappings(value, scan);
  return isCollection && visit(value, level + 1, scan) ? undefined : scan;
}

function recordString(key: string, text: string, scan: ScanResult): void {
  if (key === '$ref') scan.references.push(text);
  else if (IDENTIFIERS.has(key)) scan.hasIdentifiers = true;
}

function recordMappings(discriminator: JsonObject, scan: ScanResult): void {
  for (const { target } of mappingsIn(discriminator)) scan.mappings.push(target);
}

/** Returns the path, last key first, of a value that is nested too deeply. */
function visit(value: object, depth: number, scan: ScanResult): string[] | undefined {
  if (depth > LIMITS.nesting) return [];
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) {
      const item: Json = value[index];
      const deep = typeof item === 'object' && item !== null && visit(item, depth + 1, scan);
      if (deep) return [...deep, String(index)];
    }
  } else if (!(value instanceof ExactNumber)) {
    for (const key in value) {
      scan.keyCount++;
      const child = (value as JsonObject)[key];
      if (key.charCodeAt(0) <= CAPITAL_R && isIntrinsic(key, child)) scan.hasIntrinsics = true;
      if (typeof child === 'object' && child !== null) {
        if (key === 'discriminator' && isObject(child)) recordMappings(child, scan);
        const deep = visit(child, depth + 1, scan);
        if (deep) return [...deep, key];
      } else if (typeof child === 'string' && key.charCodeAt(0) === DOLLAR) {
        recordString(key, child, scan);
      }
    }
  }
  return undefined;
}
