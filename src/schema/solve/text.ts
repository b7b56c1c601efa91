/**
 * Witnesses for values that are sent as text, as in a query string. The text `1` can be parsed as
 * 1, "1", [1] or ["1"], so a value is refused only if the receiver accepts none of those.
 */

import type { Json } from '../../document/json/value.js';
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
} from '../formula/schema.js';
import { coerce } from '../read/facets.js';
import { firstFound, found, NONE, type SearchResult, unknown } from '../search-result.js';
import { rangeOf } from './number.js';
import { fractionPattern, integerPattern } from './number-text.js';
import type { Solver } from './solver.js';
import {
  containersAcceptedAsText,
  unconvertedStrings,
  untypedMembersAsText,
} from './text-formula.js';
import { acceptsAsText, type TextReceiver } from './text-spelling.js';

const INCOMPARABLE = unknown('the values differ in type, and their texts could not be compared');

class TextSearch {
  private readonly receiver: Schema;
  private readonly solver: Solver;

  constructor(
    private readonly goal: readonly Schema[],
    private readonly text: TextReceiver,
  ) {
    this.receiver = text.receiver;
    this.solver = text.solver;
  }

  run(): SearchResult {
    const { types, values } = approximate(allOf(this.goal));
    if (values) return this.firstRefused(values.values());
    return firstFound([STRING, INTEGER, FRACTION, BOOLEAN, OBJECT, ARRAY], (type) =>
      type & types ? this.ofType(type) : NONE,
    );
  }

  private firstRefused(values: Iterable<Json>): SearchResult {
    return firstFound(values, (value) => {
      if (value === null || this.solver.accepts(allOf(this.goal), value) === false) return NONE;
      const truth = acceptsAsText(this.text, value);
      if (typeof truth === 'string') return unknown(truth);
      return truth ? NONE : found(value);
    });
  }

  private ofType(types: number): SearchResult {
    if (types === BOOLEAN) return this.firstRefused([true, false]);
    // Prefer two items, so that the witness shows how a list is serialized.
    const sizes = types === ARRAY ? [2, 1, 0] : [0];
    const goal = [...this.goal];
    const hasTextMembers = types === OBJECT && this.text.encoding === 'text';
    if (hasTextMembers) goal.push(untypedMembersAsText(this.goal, this.receiver));
    const plain = firstFound(sizes, (minItems) =>
      this.solver.find([...goal, facets({ types, minItems })]),
    );
    if (plain.kind !== 'found') return plain;
    const refused = this.firstRefused([plain.value]);
    if (refused.kind !== 'none') return refused;
    if (types === STRING) return this.nonNumericString();
    if (types & NUMBER) return this.numberRefusedAsString(types);
    if (this.text.encoding === 'part') return INCOMPARABLE;
    const accepted = containersAcceptedAsText(this.receiver, this.solver);
    const other = this.solver.find([...goal, facets({ types }), not(accepted)]);
    return this.confirmRefused(other, (value) => value);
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
    const others = unconvertedStrings(receiver, solver);
    return this.confirmRefused(solver.find([...this.goal, ...others]), (value) => value);
  }
}

/** A value that satisfies the goal, and that the receiver refuses however it parses the text. */
export function findRefusedText(goal: readonly Schema[], text: TextReceiver): SearchResult {
  return new TextSearch(goal, text).run();
}
