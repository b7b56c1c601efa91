/** One pass over a parsed file, which collects its references and checks its nesting depth. */

import { LIMITS } from '../../base/limits.js';
import { isIntrinsic } from '../intrinsics.js';
import { ExactNumber } from '../json/exact-number.js';
import type { Json, JsonObject } from '../json/value.js';
import type { Path } from '../pointer.js';
import { mappingsIn, reachesUnnamedSchemas } from '../refs/discriminator.js';
import { IDENTIFIERS } from '../refs/identifiers.js';
import type { ReferenceIndex } from './parsed.js';

const DOLLAR = 36;
/** Every intrinsic function starts with a capital letter up to this one. */
const CAPITAL_R = 82;

/** `tooDeep` makes the error for a value that is nested too deeply. */
export function indexReferences(root: Json, tooDeep: (path: Path) => Error): ReferenceIndex {
  const scan = emptyIndex();
  const deep = typeof root === 'object' && root !== null && visit(root, 1, scan);
  if (deep) throw tooDeep(deep.reverse());
  return scan;
}

/** Scans one member of an object at depth `level`. Undefined if it is nested too deeply. */
export function scanMember(key: string, value: Json, level: number): ReferenceIndex | undefined {
  const scan = emptyIndex();
  return visit({ [key]: value }, level, scan) ? undefined : scan;
}

function emptyIndex(): ReferenceIndex {
  return {
    references: new Set(),
    mappings: new Set(),
    hasIdentifiers: false,
    isPlain: true,
    hasIntrinsics: false,
    keyCount: 0,
  };
}

export function joinedIndex(scans: readonly ReferenceIndex[]): ReferenceIndex {
  const all = emptyIndex();
  const addReference = (reference: string): unknown => all.references.add(reference);
  const addMapping = (target: string): unknown => all.mappings.add(target);
  for (const scan of scans) {
    scan.references.forEach(addReference);
    scan.mappings.forEach(addMapping);
    all.hasIdentifiers ||= scan.hasIdentifiers;
    all.isPlain &&= scan.isPlain;
    all.hasIntrinsics ||= scan.hasIntrinsics;
    all.keyCount += scan.keyCount;
  }
  return all;
}

/** Returns the path, last key first, of a value that is nested too deeply. */
function visit(
  value: object,
  depth: number,
  scan: ReferenceIndex,
  isInValue = false,
): string[] | undefined {
  if (depth > LIMITS.nesting) return [];
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) {
      const item: Json = value[index];
      const deep =
        typeof item === 'object' && item !== null && visit(item, depth + 1, scan, isInValue);
      if (deep) return [...deep, String(index)];
    }
  } else if (!(value instanceof ExactNumber)) {
    for (const key in value) {
      scan.keyCount++;
      const child = (value as JsonObject)[key];
      if (key.charCodeAt(0) <= CAPITAL_R && isIntrinsic(key, child)) scan.hasIntrinsics = true;
      if (reachesUnnamedSchemas(key, child)) scan.isPlain = false;
      if (typeof child === 'object' && child !== null) {
        if (key === 'discriminator')
          for (const { target } of mappingsIn(child)) scan.mappings.add(target);
        const deep = visit(child, depth + 1, scan, isInValue || key === 'value');
        if (deep) return [...deep, key];
      } else if (typeof child === 'string' && key.charCodeAt(0) === DOLLAR) {
        if (key === '$ref' && isInValue) scan.isPlain = false;
        if (key === '$ref') scan.references.add(child);
        else if (IDENTIFIERS.has(key)) scan.hasIdentifiers = true;
      }
    }
  }
  return undefined;
}
