/**
 * An edit is planted at the bottom of a random tower of schemas: under unions, behind references and
 * beside sloppy siblings. Whatever stands around it, it must be reported there, above info.
 */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareTexts, specText } from '../support/specs.js';
import { runs } from './arbitraries.js';

const STRING = { type: 'string' };
const object = (properties, more?) => ({ type: 'object', properties, ...more });

/** What is sent, and what is accepted: in each pair the first allows a value that the second refuses. */
const EDITS = [
  [
    { type: 'string', maxLength: 9 },
    { type: 'string', maxLength: 5 },
  ],
  [
    { type: 'string', enum: ['oak', 'ash'] },
    { type: 'string', enum: ['oak'] },
  ],
  [
    { type: 'integer', minimum: 0 },
    { type: 'integer', minimum: 1 },
  ],
  [{ type: 'number' }, { type: 'integer' }],
  [{ type: 'string' }, { type: 'boolean' }],
  [
    { type: 'string', format: 'uri-reference' },
    { type: 'string', format: 'uri' },
  ],
  [
    { type: 'string', pattern: '/^[a-z]+$/' },
    { type: 'string', pattern: '/^[a-f]+$/' },
  ],
  [
    { type: 'array', maxItems: 3 },
    { type: 'array', maxItems: 2 },
  ],
  [object({ a: STRING }), object({ a: STRING }, { required: ['a'] })],
  [{ properties: { a: STRING } }, { properties: { a: STRING, b: STRING }, required: ['b'] }],
];

const IMPOSSIBLE = [
  { type: 'integer', minimum: 5, maximum: 1 },
  { type: 'string', enum: ['oak'], maxLength: 2 },
  { type: 'string', pattern: '/^[A-Z]{4}$/' },
  { type: 'string', enum: [] },
  { allOf: [STRING, { type: 'object' }] },
  { type: 'array', minItems: 1, items: false },
  object({ id: STRING }, { required: ['ID'], additionalProperties: false }),
];

/** Each wraps a schema. `define` makes it a component and returns the reference. */
const WRAPPERS = {
  property: (inner) => object({ inner }),
  'required property': (inner) => object({ inner }, { required: ['inner'] }),
  'untyped property': (inner) => ({ properties: { inner }, required: ['inner'] }),
  'property of type null': (inner) => ({ type: 'null', properties: { inner } }),
  items: (inner) => ({ type: 'array', items: inner, minItems: 1 }),
  'untyped items': (inner) => ({ items: inner }),
  'map value': (inner) => ({ type: 'object', additionalProperties: inner }),
  reference: (inner, define) => define(inner),
  'null branch': (inner) => ({ anyOf: [inner, { nullable: true }] }),
  'null member': (inner, define) => ({ allOf: [define(inner), { nullable: true }] }),
  'null beside allOf': (inner) => ({ nullable: true, allOf: [inner] }),
  'branch beside anything': (inner) => ({ anyOf: [inner, {}] }),
  'variant beside any object': (inner) => ({ oneOf: [object({ inner }), { type: 'object' }] }),
  'variant beside a lax one': (inner) => ({
    oneOf: [object({ inner }), object({ other: STRING })],
  }),
  'list beside a list of any object': (inner) => ({
    anyOf: [object({ inner }), { type: 'object' }].map((items) => ({ type: 'array', items })),
  }),
  'variant beside a lax one that lists the name': (inner) => ({
    anyOf: [object({ inner }, { title: 'Full' }), object({ inner: {} }, { title: 'Lax' })],
  }),
  'list that is redeclared without a type': (items) => ({
    allOf: [
      object({ list: { type: 'array', items } }),
      { properties: { list: { required: ['a'] } } },
    ],
  }),
  'items of an object of two types': (items) => ({ type: 'object', items }),
  'tagged variant': (inner) => ({
    oneOf: ['box', 'drum'].map((kind) =>
      object(
        { kind: { const: kind }, inner: kind === 'box' ? inner : STRING },
        { required: ['kind'] },
      ),
    ),
  }),
  'beside an empty union': (inner) => object({ inner }, { oneOf: [] }),
  'beside a stale name': (inner) =>
    object({ inner }, { required: ['gone'], additionalProperties: false }),
  'beside a closed member': (inner) => ({
    allOf: [object({ id: STRING }, { additionalProperties: false }), object({ inner })],
  }),
  'in an impossible list': (inner) => ({ type: 'array', items: inner, minItems: 2, maxItems: 1 }),
  'in an object of two types': (inner) => ({ allOf: [STRING, object({ inner })] }),
  ...Object.fromEntries(
    IMPOSSIBLE.map((sibling, index) => [
      `beside impossible property ${index}`,
      (inner) => object({ sibling, inner }, { required: ['sibling', 'inner'] }),
    ]),
  ),
};

/** Around these an edit is literally safe, or is about no possible value. So it is a warning. */
const SOFTENS = /anything|any object|lax one|closed member|impossible list|two types/;

function specWith(edited, tower, setting, openapi) {
  const schemas = { Edited: edited };
  const define = (schema) => {
    const name = `Level${Object.keys(schemas).length}`;
    schemas[name] = schema;
    return { $ref: `#/components/schemas/${name}` };
  };
  const bottom = { $ref: '#/components/schemas/Edited' };
  const schema = tower.reduce((inner, name) => WRAPPERS[name](inner, define), bottom);
  return specText(setting, schema, { openapi, components: { schemas } });
}

test('an edit is reported whatever stands around it', { timeout: 600_000 }, async () => {
  const property = fc.asyncProperty(
    fc.constantFrom(...EDITS),
    fc.array(fc.constantFrom(...Object.keys(WRAPPERS)), { minLength: 1, maxLength: 4 }),
    fc.constantFrom('request', 'response'),
    fc.constantFrom('3.0.3', '3.1.0'),
    async (edit, tower, setting, openapi) => {
      const [before, after] = (setting === 'request' ? edit : edit.toReversed()).map((edited) =>
        specWith(edited, tower, setting, openapi),
      );
      const { changes } = await compareTexts(before, after);
      const alarms = changes.filter(({ level }) => level !== 'info');
      const isSoftened = tower.some((name) => SOFTENS.test(name));
      const levels = isSoftened ? ['breaking', 'warning'] : ['breaking'];
      // A new type is named after the outermost schema that describes the same value.
      const mayBeAbove = isSoftened || edit[0].type !== edit[1].type;
      const isAtEdit = (change) =>
        levels.includes(change.level) && (mayBeAbove || change.subject.startsWith('Edited'));
      expect(alarms.some(isAtEdit), alarms.map(({ message }) => message).join('\n')).toBe(true);
    },
  );
  await fc.assert(property, runs(600));
});

test.each([
  [9, []],
  [20, ['info request-constraint-changed']],
])('a range that is split, and now ends at %i, gives %j', async (end, expected) => {
  const range = (minimum, maximum) => ({ type: 'integer', minimum, maximum });
  const { changes } = await compareTexts(
    specText('request', range(0, 9)),
    specText('request', { anyOf: [range(0, 4), range(5, end)] }),
  );
  expect(changes.map(({ level, rule }) => `${level} ${rule}`)).toEqual(expected);
});

test('a type that contradicts a redeclaration is reported where it was edited', async () => {
  const schema = { allOf: [{ $ref: '#/components/schemas/Base' }, object({ since: STRING })] };
  const [before, after] = ['string', 'boolean'].map((type) =>
    specText('response', schema, {
      components: { schemas: { Base: object({ since: { type } }) } },
    }),
  );
  expect((await compareTexts(before, after)).changes).toMatchObject([
    { level: 'warning', subject: 'Base.since', before: ['string'], after: ['boolean'] },
  ]);
});
