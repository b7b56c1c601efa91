/**
 * Witnesses for values that are sent as text, as in a query string. The text `1` can be parsed as
 * 1, "1", [1] or ["1"], so a value is refused only if the receiver accepts none of those.
 */

import { isObject, type Json } from '../../document/json/value.js';
import { approximate } from '../formula/approximation.js';
import { flatten } from '../formula/conjunction.js';
import {
  ARRAY,
  allOf,
  BOOLEAN,
  FRACTION,
  facets,
  INTEGER,
  NUMBER,
  not,
  OBJECT,
  type Schema,
  STRING,
  valueSet,
} from '../formula/schema.js';
import type { Truth } from '../formula/validate.js';
import { coerce } from '../read/facets.js';
import { firstFound, found, NONE, type SearchResult, unknown } from '../search-result.js';
import { rangeOf } from './number.js';
import { fractionPattern, integerPattern } from './number-text.js';
import type { Solver } from './solver.js';

const INCOMPARABLE = unknown('the values differ in type, and their texts could not be compared');

function withScalarsAs(types: number, value: Json): Json {
  if (Array.isArray(value)) return value.map((item) => withScalarsAs(types, item));
  if (!isObject(value)) return coerce(value, types) ?? value;
  return Object.fromEntries(
    Object.entries(value).map(([name, member]) => [name, withScalarsAs(types, member)]),
  );
}

export function acceptsAsText(solver: Solver, schema: Schema, value: Json): Truth {
  const spellings = [value, withScalarsAs(STRING, value), withScalarsAs(NUMBER | BOOLEAN, value)];
  const interpretations = spellings.flatMap((spelling): Json[] => {
    if (Array.isArray(spelling))
      return spelling.length === 1 ? [spelling, ...spelling] : [spelling];
    return isObject(spelling) ? [spelling] : [spelling, [spelling]];
  });
  const truths = interpretations.map((interpretation) => solver.accepts(schema, interpretation));
  return truths.includes(true) || (truths.find((truth) => truth !== false) ?? false);
}

class TextSearch {
  constructor(
    private readonly goal: readonly Schema[],
    private readonly receiver: Schema,
    private readonly solver: Solver,
  ) {}

  run(): SearchResult {
    const { types, values } = approximate(allOf(this.goal));
    if (values) return this.firstRefused([...values.values()]);
    return firstFound([STRING, INTEGER, FRACTION, BOOLEAN, OBJECT, ARRAY], (type) =>
      type & types ? this.ofType(type) : NONE,
    );
  }

  private firstRefused(values: readonly Json[]): SearchResult {
    return firstFound(values, (value) => {
      if (value === null || this.solver.accepts(allOf(this.goal), value) === false) return NONE;
      const truth = acceptsAsText(this.solver, this.receiver, value);
      if (typeof truth === 'string') return unknown(truth);
      return truth ? NONE : found(value);
    });
  }

  private ofType(types: number): SearchResult {
    if (types === BOOLEAN) return this.firstRefused([true, false]);
    // Prefer two items, so that the witness shows how a list is serialized.
    const sizes = types === ARRAY ? [2, 1, 0] : [0];
    const plain = firstFound(sizes, (minItems) =>
      this.solver.find([...this.goal, facets({ types, minItems })]),
    );
    if (plain.kind !== 'found') return plain;
    const refused = this.firstRefused([plain.value]);
    if (refused.kind !== 'none') return refused;
    if (types === STRING) return this.nonNumericString();
    return types & NUMBER ? this.numberRefusedAsString(types) : INCOMPARABLE;
  }

  private confirmRefused(text: SearchResult, read: (text: Json) => Json | undefined): SearchResult {
    const value = text.kind === 'found' ? read(text.value) : undefined;
    if (value === undefined) return text.kind === 'found' ? INCOMPARABLE : text;
    const refused = this.firstRefused([value]);
    return refused.kind === 'none' ? INCOMPARABLE : refused;
  }

  private numberRefusedAsString(types: number): SearchResult {
    const range = rangeOf(flatten(this.goal).facets, 'literal');
    const pattern = types === INTEGER ? integerPattern(range, false) : fractionPattern(range);
    const text = this.solver.find([facets({ types: STRING, pattern }), not(this.receiver)]);
    return this.confirmRefused(text, (value) => coerce(value, types));
  }

  /**
   * A sent string that the receiver cannot accept as a number, boolean or listed value either. Only
   * texts that are surely accepted are excluded, so `none` is a proof.
   */
  private nonNumericString(): SearchResult {
    const { solver, receiver } = this;
    const { types, values } = approximate(receiver);
    const range = rangeOf(flatten([receiver]).facets, 'model');
    const takesAll = (schema: Schema): boolean =>
      solver.find([schema, not(receiver)]).kind === 'none';
    const bounds = {
      ...(range.minimum && { minimum: range.minimum }),
      ...(range.maximum && { maximum: range.maximum }),
    };
    const listed = [...(values?.values() ?? []), ...(types & BOOLEAN ? [true, false] : [])];
    const words = listed.filter((value) => solver.accepts(receiver, value) === true).map(String);
    const others = [facets({ types: STRING, excluded: valueSet(words) })];
    if (takesAll(facets({ types: INTEGER, ...bounds }))) {
      others.push(facets({ notPattern: integerPattern(range, true) }));
    }
    if (takesAll(facets({ types: FRACTION }))) {
      others.push(facets({ notPattern: fractionPattern(range) }));
    }
    return this.confirmRefused(solver.find([...this.goal, ...others]), (value) => value);
  }
}

/** A value that satisfies the goal, and that the receiver refuses however it parses the text. */
export function findRefusedText(
  goal: readonly Schema[],
  receiver: Schema,
  solver: Solver,
): SearchResult {
  return new TextSearch(goal, receiver, solver).run();
}
