/** Random schemas about one kind of value, whose keywords nearly always bear on each other. */
import fc from 'fast-check';
import { nearMissOf, one, plain, record } from './arbitraries.js';

const name = fc.constantFrom('a', 'b', 'ab');
const names = fc.uniqueArray(name, { minLength: 1, maxLength: 2 });
const count = fc.integer({ min: 1, max: 2 });
const constrained = fc.constantFrom(
  { type: 'string' },
  { type: 'integer' },
  { type: ['string', 'integer'] },
  { const: 'a' },
  { const: 'b' },
);
const leaf = fc.oneof({ weight: 5, arbitrary: constrained }, fc.constant({}));
const closing = fc.oneof(fc.constant(false), fc.constant(false), leaf);
const often = (weight, arbitrary) => ({ weight, arbitrary });

const ofObjects = (same) => [
  often(6, one('properties', record(name, leaf, 1))),
  often(3, one('required', names)),
  often(2, one('unevaluatedProperties', closing)),
  one('additionalProperties', closing),
  one('patternProperties', record(fc.constantFrom('^a', 'b$'), constrained, 1)),
  fc.oneof(
    one('minProperties', count),
    one('maxProperties', count),
    one('propertyNames', fc.constantFrom({ maxLength: 1 }, { pattern: '^a' })),
    one('dependentRequired', record(name, names, 1)),
  ),
  ...(same ? [one('dependentSchemas', record(name, same, 1))] : []),
];

const ofArrays = () => [
  often(4, one('prefixItems', fc.array(leaf, { minLength: 1, maxLength: 3 }))),
  often(2, one('items', closing)),
  often(2, one('unevaluatedItems', closing)),
  often(
    2,
    fc.record(
      { contains: leaf, minContains: fc.nat(2), maxContains: count },
      { requiredKeys: ['contains'] },
    ),
  ),
  one('minItems', count),
  one('maxItems', count),
  fc.constant({ uniqueItems: true }),
];

function combinators(same) {
  const list = fc.array(same, { minLength: 2, maxLength: 3 });
  return [
    ...['allOf', 'anyOf', 'oneOf'].map((keyword) => often(2, one(keyword, list))),
    often(3, fc.record({ if: same, then: same, else: same }, { requiredKeys: ['if'] })),
    one('not', same),
  ];
}

/** `same` describes the value itself, in a combinator. */
function schemaOf(keywords, same?) {
  const keyword = fc.oneof(...keywords(same), ...(same ? combinators(same) : []));
  return fc
    .array(keyword, { minLength: 1, maxLength: same ? 3 : 2 })
    .map((parts) => Object.assign({}, ...parts));
}

function pairAbout(type, keywords, unevaluated) {
  const outer = fc.oneof(fc.constant({}), one(unevaluated, closing));
  const schema = fc
    .tuple(outer, schemaOf(keywords, schemaOf(keywords)))
    .map(([closed, rest]) => ({ type, ...closed, ...rest }));
  return nearMissOf(plain(schema), plain(schemaOf(keywords)));
}

export const objectPair = pairAbout('object', ofObjects, 'unevaluatedProperties');
export const arrayPair = pairAbout('array', ofArrays, 'unevaluatedItems');
