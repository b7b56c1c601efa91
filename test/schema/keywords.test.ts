import { describe, expect, it } from 'vitest';
import { ExactNumber } from '../../src/document/json/exact-number.js';
import { isSubschema } from '../../src/index.js';

const integer = (keywords) => ({ type: 'integer', ...keywords });
const draft = (name, keywords) => ({
  $schema: `http://json-schema.org/${name}/schema#`,
  ...keywords,
});
const in2019 = (keywords) => ({
  $schema: 'https://json-schema.org/draft/2019-09/schema',
  ...keywords,
});
const tagged = (kind, more) => ({
  type: 'object',
  required: ['kind'],
  properties: { kind, ...more },
});
const big = (text) => new ExactNumber(text);
const tree = (leaf) => ({ type: 'object', properties: { leaf, next: { $ref: '#' } } });

describe('isSubschema', () => {
  it.each([
    ['an enum satisfies a new maxLength', { enum: ['oak', 'ash'] }, { maxLength: 3 }],
    ['0.3 is a multiple of 0.1', { multipleOf: 0.3 }, { multipleOf: 0.1 }],
    [
      'two ranges cover one',
      integer({ minimum: 0, maximum: 9 }),
      { anyOf: [{ maximum: 4 }, { minimum: 5 }] },
    ],
    ['a short range is an enum', integer({ exclusiveMinimum: 0, maximum: 2 }), { enum: [1, 2] }],
    [
      'a tagged object is the union of its variants',
      tagged({ enum: ['box', 'drum'] }),
      { oneOf: [tagged({ const: 'box' }), tagged({ const: 'drum' })] },
    ],
    [
      'an unsatisfiable branch sends nothing',
      { anyOf: [integer({ minimum: 2, maximum: 1 }), { type: 'null' }] },
      { type: 'null' },
    ],
    [
      'few values make a unique list short',
      { type: 'array', items: { type: 'boolean' }, uniqueItems: true },
      { maxItems: 2 },
    ],
    [
      'few names make an object small',
      { type: 'object', propertyNames: { enum: ['a', 'b'] } },
      { maxProperties: 2 },
    ],
    [
      'a required cycle has no value',
      { type: 'object', required: ['a'], properties: { a: { $ref: '#' } } },
      false,
    ],
    ['recursion is compared to the end', tree({ type: 'integer' }), tree({ type: 'number' })],
    [
      'draft 4 spells exclusive bounds with a flag',
      draft('draft-04', { maximum: 3, exclusiveMaximum: true }),
      { exclusiveMaximum: 3 },
    ],
    ['draft 4 has no const', true, draft('draft-04', { const: 1 })],
    ['draft 6 has no if', true, draft('draft-06', { if: true, then: false })],
    [
      'draft 7 ignores what stands beside $ref',
      true,
      draft('draft-07', { $ref: '#/definitions/a', type: 'null', definitions: { a: {} } }),
    ],
    [
      'draft 7 spells tuples with items',
      draft('draft-07', { items: [integer()], additionalItems: false }),
      { prefixItems: [integer()], maxItems: 1 },
    ],
    [
      'draft 7 spells both dependencies alike',
      draft('draft-07', { dependencies: { a: ['b'], c: { maxProperties: 1 } } }),
      { dependentRequired: { a: ['b'] }, dependentSchemas: { c: { maxProperties: 1 } } },
    ],
    [
      'in 2019-09, contains evaluates nothing',
      in2019({ type: 'array', contains: true, unevaluatedItems: false }),
      false,
    ],
    [
      'a recursive reference with one target is static',
      in2019({
        $recursiveAnchor: true,
        type: 'object',
        properties: { leaf: integer(), next: { $recursiveRef: '#' } },
      }),
      tree(integer()),
    ],
    [
      'anchors resolve',
      { $ref: '#id', $defs: { a: { $anchor: 'id', type: 'null' } } },
      { const: null },
    ],
    ['formats do not count by default', { type: 'string' }, { format: 'uuid' }],
    [
      'bounds past 2^53 keep their digits',
      { maximum: big('9223372036854775806') },
      { exclusiveMaximum: big('9223372036854775807') },
    ],
  ])('%s', (_, a, b) => {
    expect(isSubschema(a, b)).toEqual({ verdict: 'yes' });
  });

  it.each([
    [integer({ maximum: 15 }), { maximum: 10 }, 11],
    [{ type: 'number', minimum: 0, maximum: 1 }, { type: 'integer' }, 0.5],
    [{ type: 'string', examples: ['oak'] }, { enum: ['pine'] }, 'oak'],
    [integer({ default: 20 }), { maximum: 10 }, 20],
    [{ type: 'array', items: integer() }, { uniqueItems: true }, [1, 1]],
    [{ type: 'object' }, { required: ['a'] }, {}],
    [tree({ type: 'number' }), tree({ type: 'integer' }), { leaf: 0.5 }],
    [integer(), { oneOf: [{ type: 'number' }, { minimum: 5 }] }, 5],
    [
      integer({ maximum: big('9223372036854775807') }),
      { maximum: big('9223372036854775806') },
      big('9223372036854775807'),
    ],
  ])('shows that %j is not within %j by a small value', (a, b, witness) => {
    expect(isSubschema(a, b)).toEqual({ verdict: 'no', witness });
  });

  it('uses a sample of the format when formats count', () => {
    const result = isSubschema(
      { type: 'string', format: 'email' },
      { maxLength: 3 },
      { formats: true },
    );
    expect(result).toEqual({ verdict: 'no', witness: 'user@example.com' });
  });

  it('reads the dialect from its option when there is no $schema', () => {
    const nullable = { type: 'string', nullable: true };
    expect(isSubschema({ type: 'null' }, nullable, { dialect: 'openapi-3.0' }).verdict).toBe('yes');
    expect(isSubschema({ type: 'null' }, nullable).verdict).toBe('no');
  });

  it('does not guess at a reference that is really dynamic, or that leads nowhere', () => {
    const list = {
      $id: 'list',
      items: { $dynamicRef: '#item' },
      $defs: { any: { $dynamicAnchor: 'item' } },
    };
    const numbers = {
      $id: 'numbers',
      $ref: 'list',
      $defs: { n: { $dynamicAnchor: 'item', type: 'number' } },
    };
    const dynamic = { $id: 'https://depot.example/', $ref: 'numbers', $defs: { list, numbers } };
    expect(isSubschema({ const: ['a'] }, dynamic)).toMatchObject({
      verdict: 'unknown',
      reason: /path/,
    });
    expect(isSubschema(dynamic, structuredClone(dynamic)).verdict).toBe('yes');
    expect(isSubschema({ $ref: 'a.json' }, { $ref: 'b.json' }).verdict).toBe('unknown');
  });

  it('refuses what is no schema', () => {
    expect(() => isSubschema('string', {})).toThrow('A schema must be an object or a boolean.');
  });
});
