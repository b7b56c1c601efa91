/** A caller's object as JSON. It may hold what JSON cannot: dates, big integers, and cycles. */
import { MalformedError } from '../../base/errors.js';
import { LIMITS } from '../../base/limits.js';
import { ExactNumber, parseNumber } from '../json/exact-number.js';
import { type Json, type JsonObject, setMember } from '../json/value.js';
import { type Path, referenceTo } from '../pointer.js';
import { TOO_DEEP } from './parsed.js';

/**
 * A repeated object with more values than this becomes a `$ref`, or a dereferenced spec would grow
 * exponentially.
 */
const LARGEST_REPEATED = 1000;

export function jsonFromObject(root: object, file: string): Json {
  const seen = new Map<object, { readonly path: Path; copy?: Json; size: number }>();
  const path: string[] = [];
  let size = 0;

  function child(key: string, value: unknown): Json {
    if (path.push(key) > LIMITS.nesting) throw new MalformedError(TOO_DEEP, { file });
    const result = copy(value);
    path.pop();
    return result;
  }

  function copyObject(value: object): Json {
    const known = seen.get(value);
    if (known) {
      if (known.copy === undefined || known.size > LARGEST_REPEATED) return referenceTo(known.path);
      size += known.size;
      return known.copy;
    }
    const [first, sizeBefore] = [{ path: [...path], size: 0 }, size];
    seen.set(value, first);
    const object: JsonObject = {};
    for (const [key, member] of Object.entries(value)) {
      if (member !== undefined) setMember(object, key, child(key, member));
    }
    Object.assign(first, { copy: object, size: size - sizeBefore });
    return object;
  }

  function copy(value: unknown): Json {
    size++;
    if (typeof value === 'string' || typeof value === 'boolean') return value;
    if (typeof value === 'number') return Number.isFinite(value) ? value : null;
    if (typeof value === 'bigint') return parseNumber(String(value));
    if (typeof value !== 'object' || value === null) return null;
    if (value instanceof ExactNumber) return value;
    // YAML 1.1 loaders make a Date of an unquoted day.
    if (value instanceof Date) return value.toJSON()?.replace('T00:00:00.000Z', '') ?? null;
    if (Array.isArray(value)) return Array.from(value, (item, at) => child(String(at), item));
    return copyObject(value);
  }

  return copy(root);
}
