/**
 * Formulas for the values that a receiver surely accepts once they are sent as text. For a map of
 * strings that is a map of strings, numbers and booleans. They may leave out accepted values but
 * never take in a refused one, so a search that finds nothing outside them is a proof.
 */

import { approximate } from '../formula/approximation.js';
import {
  conditionalFacets,
  conjunctionOf,
  flatten,
  isUnconstrained,
  keywordValues,
  mentionedNames,
  schemasForIndex,
} from '../formula/conjunction.js';
import {
  ANYTHING,
  ARRAY,
  allOf,
  anyOf,
  BOOLEAN,
  type FacetSchema,
  FRACTION,
  facets,
  INTEGER,
  NULL,
  not,
  OBJECT,
  SCALAR,
  type Schema,
  STRING,
  valueSet,
} from '../formula/schema.js';
import { enforcedAdditional, isExclusive, schemasForKey } from '../formula/validate.js';
import { rangeOf } from './number.js';
import { fractionPattern, integerPattern } from './number-text.js';
import type { Solver } from './solver.js';
import { acceptsAsText } from './text-spelling.js';

/** Text hardly nests, and a schema may be recursive. */
const MAX_DEPTH = 3;
const MAX_SCHEMAS = 500;

/** Conjuncts for the strings that the receiver does not surely take as a number or listed value. */
export function unconvertedStrings(receiver: Schema, solver: Solver): Schema[] {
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
  return others;
}

class TextFormulas {
  private built = 0;

  constructor(private readonly solver: Solver) {}

  /** The receiver, with the members of its objects and lists accepted as text. */
  containers(receiver: Schema, depth: number): Schema {
    if (depth > MAX_DEPTH || ++this.built > MAX_SCHEMAS) return receiver;
    const { facets: conjuncts, leaves, rest } = conjunctionOf(receiver);
    const [choice] = rest;
    if (!choice) return this.withMembersAsText(conjuncts, depth) ?? receiver;
    const { body } = choice;
    if (body.kind !== 'any') return receiver;
    const options = body.members.filter((one) => approximate(one).types & (ARRAY | OBJECT));
    if (isExclusive(body, 'model') && options.length > 1) return receiver;
    const others = leaves.filter((leaf) => leaf !== choice);
    return anyOf(options.map((option) => this.containers(allOf([option, ...others]), depth)));
  }

  /** One text has to satisfy all the schemas of its name as one value, so they are merged first. */
  private withMembersAsText(conjuncts: readonly FacetSchema[], depth: number): Schema | undefined {
    const bodies = conjuncts.map(({ body }) => body);
    if (bodies.some((body) => body.values ?? body.contains ?? body.prefixItems ?? body.uniqueItems))
      return undefined;
    const asText = (schemas: readonly Schema[]): Schema => this.member(allOf(schemas), depth + 1);
    const properties = new Map<string, Schema>();
    for (const name of mentionedNames(conjuncts)) {
      const lists = bodies.map((body) => schemasForKey(body, name, 'model'));
      if (lists.some((list) => typeof list === 'string')) return undefined;
      properties.set(name, asText(lists.flat() as Schema[]));
    }
    const patterns = keywordValues(conjuncts, 'patternProperties').flatMap((map) => [...map]);
    if (!this.areDisjoint(patterns.map(([pattern]) => pattern))) return undefined;
    const unlisted = (pattern?: string): Schema =>
      asText(
        bodies.flatMap(
          (body) =>
            (pattern === undefined ? undefined : body.patternProperties?.get(pattern)) ??
            enforcedAdditional(body, 'model') ??
            [],
        ),
      );
    const members = facets({
      types: ARRAY | OBJECT,
      properties,
      isSynthetic: true,
      patternProperties: new Map(patterns.map(([pattern]) => [pattern, unlisted(pattern)])),
      additionalProperties: unlisted(),
      items: asText(schemasForIndex(conjuncts, 0)),
    });
    const none = { properties: undefined, patternProperties: undefined, items: undefined };
    const own = bodies.map((body) => facets({ ...body, ...none, additionalProperties: undefined }));
    return allOf([members, ...own]);
  }

  private areDisjoint(patterns: readonly string[]): boolean {
    const names = [...new Set(patterns)].map((pattern) => facets({ types: STRING, pattern }));
    return names.every(
      (name, index) => this.solver.find([name, anyOf(names.slice(0, index))]).kind === 'none',
    );
  }

  /** The receiver of one member, with all that it accepts as text. */
  member(receiver: Schema, depth: number): Schema {
    if (isUnconstrained(receiver)) return ANYTHING;
    const { solver } = this;
    const takesAll = (schema: Schema): boolean =>
      solver.find([schema, not(receiver)]).kind === 'none';
    const takesTexts = (pattern: string): boolean => takesAll(facets({ types: STRING, pattern }));
    const booleans = [true, false].filter(
      (value) => acceptsAsText({ receiver, encoding: 'text', solver }, value) === true,
    );
    // Null is not sent at all.
    let types = NULL;
    if (takesTexts('^-?\\d+$')) types |= INTEGER;
    if (takesTexts('^-?\\d+\\.\\d+$')) types |= FRACTION;
    const options = [
      receiver,
      facets({ types }),
      facets({ values: valueSet(booleans) }),
      allOf([facets({ types: STRING }), not(allOf(unconvertedStrings(receiver, solver)))]),
    ];
    const { types: accepted } = approximate(receiver);
    if (accepted & (ARRAY | OBJECT)) options.push(this.containers(receiver, depth));
    if (accepted & ARRAY && depth <= MAX_DEPTH) {
      const items = allOf(schemasForIndex(conjunctionOf(receiver).facets, 0));
      if (takesAll(facets({ types: ARRAY, minItems: 1, maxItems: 1, items })))
        options.push(allOf([facets({ types: SCALAR }), this.member(items, depth + 1)]));
    }
    return anyOf(options);
  }
}

/** Objects and lists that the receiver surely accepts when their members are sent as text. */
export function containersAcceptedAsText(receiver: Schema, solver: Solver): Schema {
  return new TextFormulas(solver).containers(receiver, 0);
}

/** What a member without a schema may be: any text, or a container if the receiver takes one. */
function untypedText(receiver: Schema): Schema {
  const types = STRING | (approximate(receiver).types & (ARRAY | OBJECT));
  return facets({ types, items: facets({ types: STRING }) });
}

/** True only if the receiver surely accepts every member that has no schema. */
export function acceptsUntypedText(receiver: Schema, solver: Solver): boolean {
  const accepted = new TextFormulas(solver).member(receiver, 0);
  return solver.find([untypedText(receiver), not(accepted)]).kind === 'none';
}

/** Limits the members that the goal has no schema for to `untypedText`. */
export function untypedMembersAsText(goal: readonly Schema[], receiver: Schema): Schema {
  const allFacets = (schemas: readonly Schema[]): FacetSchema[] => {
    const { facets, rest } = flatten(schemas);
    return [...facets, ...conditionalFacets(rest, true)];
  };
  const sent = allFacets(goal).filter(({ body }) => !body.isPropertyViolation);
  const isMap = keywordValues(sent, 'additionalProperties').some((one) => !isUnconstrained(one));
  if (isMap || keywordValues(sent, 'values').length > 0) return ANYTHING;
  const exempt = (keyword: 'properties' | 'patternProperties'): Map<string, Schema> =>
    new Map(
      keywordValues(sent, keyword).flatMap((map) => [...map.keys()].map((key) => [key, ANYTHING])),
    );
  const properties = exempt('properties');
  const accepted = allFacets([receiver]).flatMap(({ body }) => [
    ...[...(body.properties ?? [])].flatMap(([name, one]) => (properties.has(name) ? [] : one)),
    ...(body.patternProperties?.values() ?? []),
    ...(body.additionalProperties ? [body.additionalProperties] : []),
  ]);
  return facets({
    properties,
    isSynthetic: true,
    patternProperties: exempt('patternProperties'),
    additionalProperties: untypedText(anyOf(accepted)),
  });
}
