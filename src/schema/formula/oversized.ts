/**
 * A value too large to build, such as the string that violates `maxLength: 2147483647`. It takes
 * that value's place in a witness, and the validator checks it from its description. It never
 * leaves the engine as JSON: see `largestMemberOf`.
 */

import { isObject, type Json, type JsonObject } from '../../document/json/value.js';
import type { RepeatedText } from '../regex/repeated-text.js';

export interface LongString extends RepeatedText {
  readonly type: 'string';
  readonly size: number;
}

export interface LongArray {
  readonly type: 'array';
  readonly size: number;
  /** The first items. Unless `satisfies` is set, the rest are copies of the last of them. */
  readonly sample: readonly Json[];
  /** Set if the items all differ: the facets that the array was built to satisfy. */
  readonly satisfies?: ReadonlySet<object>;
}

export interface LargeObject {
  readonly type: 'object';
  readonly size: number;
  /** Some of the properties. The names of the rest match `namePattern`. */
  readonly sample: JsonObject;
  readonly namePattern: string;
  /** The facets that the object was built to satisfy. */
  readonly satisfies: ReadonlySet<object>;
}

export type OversizedDescription = LongString | LongArray | LargeObject;

let lastId = 0;

export class Oversized {
  /** The only enumerable field, so that `valueKey` distinguishes two instances. */
  readonly $oversized = ++lastId;
  readonly #description: OversizedDescription;

  constructor(description: OversizedDescription) {
    this.#description = description;
  }

  get description(): OversizedDescription {
    return this.#description;
  }
}

export function oversized(description: OversizedDescription): Json {
  return new Oversized(description) as unknown as Json;
}

function membersOf(value: Json): Json[] {
  if (Array.isArray(value)) return value;
  return isObject(value) ? Object.values(value) : [];
}

/** The value and all that is in it. A set, since the members of an example are often one value. */
function valuesIn(value: Json): Set<Json> {
  const values = new Set([value]);
  for (const member of values) for (const inner of membersOf(member)) values.add(inner);
  return values;
}

export function holdsOversized(value: Json): boolean {
  return [...valuesIn(value)].some((member) => member instanceof Oversized);
}

/** Whether the value's JSON text would have more than about this many characters. */
export function isLargerThan(value: Json, characters: number): boolean {
  let left = characters;
  const pending = [value];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (next instanceof Oversized) return true;
    left -= typeof next === 'string' ? next.length : 8;
    if (left < 0) return true;
    for (const member of membersOf(next)) pending.push(member);
  }
  return false;
}

export interface Extent {
  readonly type: OversizedDescription['type'];
  /** In characters, items or properties. */
  readonly size: number;
  /** Whether it is a member of the value, at any depth, and not the value itself. */
  readonly isNested: boolean;
}

function ownExtentOf(value: Json): Pick<Extent, 'type' | 'size'> {
  if (value instanceof Oversized) return value.description;
  if (typeof value === 'string') return { type: 'string', size: [...value].length };
  return { type: Array.isArray(value) ? 'array' : 'object', size: membersOf(value).length };
}

/** The longest string, array or object in a value, by which a large witness is described. */
export function largestMemberOf(value: Json): Extent {
  let largest: Extent = { type: 'object', size: -1, isNested: false };
  for (const member of valuesIn(value)) {
    const { type, size } = ownExtentOf(member);
    if (size > largest.size) largest = { type, size, isNested: member !== value };
  }
  return largest;
}
