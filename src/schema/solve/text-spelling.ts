/**
 * The ways in which a receiver may parse text. `1` can be 1, "1", [1] or ["1"], and each member of
 * an object in a query is parsed on its own.
 */

import { isObject, type Json } from '../../document/json/value.js';
import { conditionalFacets, conjunctionOf } from '../formula/conjunction.js';
import { Oversized, oversized } from '../formula/oversized.js';
import {
  allOf,
  BOOLEAN,
  type FacetSchema,
  NUMBER,
  SCALAR,
  type Schema,
  STRING,
  typeOf,
} from '../formula/schema.js';
import { schemasForKey, type Truth } from '../formula/validate.js';
import { coerce } from '../read/facets.js';
import type { Solver } from './solver.js';

/** A `part` of a multipart body is text, unless it is an object, which is JSON. */
export type TextEncoding = 'text' | 'part';

export interface TextReceiver {
  readonly receiver: Schema;
  readonly encoding: TextEncoding;
  readonly solver: Solver;
}

function withScalarsAs(types: number, value: Json, encoding: TextEncoding): Json {
  const convert = (member: Json): Json => withScalarsAs(types, member, encoding);
  if (value instanceof Oversized) {
    const { description } = value;
    if (description.type !== 'array') return value;
    const satisfies = description.satisfies && new Set<object>();
    return oversized({ ...description, sample: description.sample.map(convert), satisfies });
  }
  if (Array.isArray(value)) return value.map(convert);
  if (!isObject(value)) return coerce(value, types) ?? value;
  if (encoding === 'part') return value;
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, convert(member)]));
}

/** The object with each member parsed as the facets want it: once for each option of a union. */
function* memberwise(text: TextReceiver, value: Json): Generator<Json> {
  if (text.encoding === 'part' || !isObject(value) || value instanceof Oversized) return;
  const { facets, rest } = conjunctionOf(text.receiver);
  const parse = (conjuncts: readonly FacetSchema[], name: string, member: Json): Json => {
    const schemas = conjuncts.flatMap(({ body }) => {
      const own = schemasForKey(body, name, 'model');
      return typeof own === 'string' ? [] : own;
    });
    const receiver = allOf(schemas);
    for (const parsed of interpretationsOf({ ...text, receiver }, member))
      if (text.solver.accepts(receiver, parsed) === true) return parsed;
    return member;
  };
  const options = conditionalFacets(rest, false);
  for (const more of [[], ...options.map((option) => [option]), options]) {
    const conjuncts = [...facets, ...more];
    yield Object.fromEntries(
      Object.entries(value).map(([name, member]) => [name, parse(conjuncts, name, member)]),
    );
  }
}

function* interpretationsOf(text: TextReceiver, value: Json): Generator<Json> {
  const converted = [STRING, NUMBER | BOOLEAN].map((types) =>
    withScalarsAs(types, value, text.encoding),
  );
  for (const spelling of [value, ...converted]) {
    yield spelling;
    if (Array.isArray(spelling)) yield* spelling.length === 1 ? spelling : [];
    else if (typeOf(spelling) & SCALAR) yield [spelling];
  }
  yield* memberwise(text, value);
}

export function acceptsAsText(text: TextReceiver, value: Json): Truth {
  let result: Truth = false;
  for (const interpretation of interpretationsOf(text, value)) {
    const truth = text.solver.accepts(text.receiver, interpretation);
    if (truth === true) return true;
    result ||= truth;
  }
  return result;
}
