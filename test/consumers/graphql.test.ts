/** graphql-js's `validate` is the judge: an operation is `refused` exactly if it stops being valid. */
import { buildSchema, parse, validate } from 'graphql';
import { expect, test } from 'vitest';
import { compareWith, evidenceIn, har } from './depot.js';

const SCHEMA = `
  type Query { crate(id: ID!): Crate, crates(wood: Wood, filter: Filter, first: Int = 10): [Crate!]!, load: Load, pallets: Int }
  type Mutation { order(input: Order!): Crate }
  interface Thing { id: ID! }
  type Crate implements Thing { id: ID!, note: String @deprecated, size: Int!, state: State, colour: String }
  type Bag implements Thing { id: ID!, note: String }
  union Load = Crate | Bag
  enum Wood { OAK PINE }
  enum State { OPEN SHUT }
  input Filter { least: Int, most: Int }
  input Order { label: String, rush: Boolean }
  directive @cached on FIELD`;

const OPERATIONS = {
  one: 'query One($id: ID!) { crate(id: $id) { ...Parts size } }',
  search: 'query Search { crates(wood: OAK, filter: { least: 1 }) @cached { state } }',
  load: '{ load { ... on Bag { note } } }',
  order: 'mutation Place($input: Order!) { order(input: $input) { id } }',
};
const FRAGMENT = 'fragment Parts on Crate { id note }';

const filesOf = (operations) => ({
  ...Object.fromEntries(
    Object.entries(operations).map(([name, text]) => [`${name}.graphql`, text]),
  ),
  'parts.graphql': FRAGMENT,
});

test.each([
  ['note: String @deprecated, ', '', 'breaking graphql-field-removed', 'query One refused'],
  [', colour: String', '', 'breaking graphql-field-removed', undefined],
  ['size: Int!', 'size: Int', 'breaking graphql-field-became-nullable', 'query One needs'],
  ['size: Int!', 'size: Bag!', 'breaking graphql-field-type-changed', 'query One refused'],
  ['crate(id: ID!)', 'crate(id: Int!)', 'breaking graphql-input-type-changed', 'query One refused'],
  [
    'crate(id: ID!)',
    'crate(id: ID!, yard: ID!)',
    'breaking graphql-required-input-added',
    'query One refused',
  ],
  ['wood: Wood, ', '', 'breaking graphql-input-removed', 'query Search refused'],
  ['wood: Wood', 'wood: Wood!', 'breaking graphql-input-became-required', 'query Search calls'],
  [
    'first: Int = 10',
    'first: Int!',
    'breaking graphql-input-became-required',
    'query Search refused',
  ],
  ['OAK PINE', 'PINE', 'breaking graphql-input-enum-value-removed', 'query Search refused'],
  ['OAK PINE', 'OAK', 'breaking graphql-input-enum-value-removed', undefined],
  ['OPEN SHUT', 'OPEN SHUT LOST', 'warning graphql-output-enum-value-added', 'query Search needs'],
  ['least: Int, ', '', 'breaking graphql-input-removed', 'query Search refused'],
  [', most: Int', '', 'breaking graphql-input-removed', undefined],
  ['most: Int', 'most: Int!', 'breaking graphql-input-became-required', 'query Search refused'],
  ['least: Int', 'least: String', 'breaking graphql-input-type-changed', 'query Search refused'],
  [', rush: Boolean', '', 'breaking graphql-input-removed', 'mutation Place calls'],
  [
    'rush: Boolean',
    'rush: Boolean, yard: ID!',
    'breaking graphql-required-input-added',
    'mutation Place sends',
  ],
  ['Crate | Bag', 'Crate', 'breaking graphql-possible-type-removed', 'query refused'],
  ['Crate | Bag', 'Bag', 'breaking graphql-possible-type-removed', 'query calls'],
  ['directive @cached on FIELD', '', 'breaking graphql-directive-removed', 'query Search refused'],
])('%j to %j is %s: %s', async (from, to, change, hit) => {
  const next = SCHEMA.replace(from, to);
  const [found, ...others] = (await compareWith(filesOf(OPERATIONS), SCHEMA, next)).changes.filter(
    ({ level }) => level !== 'info',
  );
  expect([`${found.level} ${found.rule}`, others]).toEqual([change, []]);
  expect(found.consumers.map(({ interaction, evidence }) => `${interaction} ${evidence}`)).toEqual(
    hit ? [hit] : [],
  );
  const isInvalid = (text) =>
    validate(buildSchema(next), parse(text.includes('...Parts') ? `${text} ${FRAGMENT}` : text))
      .length > 0;
  expect(Object.values(OPERATIONS).some(isInvalid)).toBe(hit?.endsWith('refused') ?? false);
});

test('a deprecated field that nobody selects may go, and with consumers-complete any other', async () => {
  const next = SCHEMA.replace('note: String @deprecated, ', '').replace(', colour: String', '');
  const files = filesOf({ load: OPERATIONS.load });
  const levels = async (options) =>
    (await compareWith(files, SCHEMA, next, options)).changes.map(
      ({ subject, level }) => `${subject} ${level}`,
    );
  expect(await levels({})).toEqual(['Crate.colour breaking', 'Crate.note warning']);
  expect(await levels({ consumersComplete: true })).toEqual([
    'Crate.colour warning',
    'Crate.note warning',
  ]);
});

test('an operation that was already invalid elsewhere still counts, and a missing fragment is noted', async () => {
  const files = filesOf({ one: '{ crate { unknown size ...Absent } }', other: '{ elsewhere }' });
  const report = await compareWith(files, SCHEMA, SCHEMA.replace('size: Int!, ', ''));
  expect(report.changes[0].consumers).toMatchObject([{ evidence: 'refused', line: 1 }]);
  expect(report.consumers).toMatchObject([{ interactions: 2, matched: 1 }]);
  expect(report.notes[0].message).toContain('fragment `Absent`');
});

test('queries in a recording count too', async () => {
  const post = (body) => [
    'POST /graphql',
    { postData: { mimeType: 'application/json', text: JSON.stringify(body) } },
  ];
  const files = {
    'batch.har': har(post([{ query: '{ load { __typename } }' }, { query: '{ pallets }' }])),
    'get.har': har(['GET /graphql?query=%7Bpallets%7D'], ['GET /search?query=oak']),
    'other.har': har(post({ query: '{ load { __typename } }' })),
  };
  const report = await compareWith(files, SCHEMA, SCHEMA.replace(', pallets: Int', ''));
  expect(evidenceIn(report)).toEqual([
    'breaking graphql-field-removed: batch refused, get refused',
  ]);
  expect(report.consumers.map(({ matched }) => matched)).toEqual([1, 1, 1]);
});

test.each([
  [
    '... on Crate { note } ... on Bag { note }',
    'note: String }',
    ['breaking graphql-field-became-unmergeable: web refused'],
  ],
  [
    '... on Crate { note } ... on Bag { text: note }',
    'note: String }',
    ['warning graphql-field-became-unmergeable: web calls'],
  ],
  [
    '... on Crate { note: colour } ... on Bag { note }',
    'colour: String }',
    ['breaking graphql-field-became-non-null: web refused'],
  ],
  ['... on Crate { colour } ... on Bag { note }', 'colour: String }', []],
])('a field that becomes non-null, and %s', async (selection, field, expected) => {
  const [query, after] = [
    `{ load { ${selection} } }`,
    SCHEMA.replace(field, field.replace(' }', '! }')),
  ];
  expect(
    evidenceIn(await compareWith({ 'web.graphql': query }, SCHEMA, after)).map((line) =>
      line.replace(/: \S+/, ': web'),
    ),
  ).toEqual(expected);
  expect(validate(buildSchema(after), parse(query)).length > 0).toBe(/refused/.test(`${expected}`));
});

test('a renamed type refuses only the operations that name it', async () => {
  const usersOf = async (name) => {
    const after = SCHEMA.replace(new RegExp(`\\b${name}\\b`, 'g'), 'Other');
    const { changes } = await compareWith(filesOf(OPERATIONS), SCHEMA, after);
    return changes.flatMap(({ consumers }) =>
      consumers.map((one) => `${one.interaction} ${one.evidence}`),
    );
  };
  expect(await usersOf('Order')).toEqual(['mutation Place refused']);
  expect(await usersOf('Filter')).toEqual(['query Search calls']);
});
