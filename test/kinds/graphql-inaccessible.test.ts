import { describe, expect, test } from 'vitest';
import { compareTexts } from '../support/specs.js';

async function changesBetween(before, after) {
  const { changes } = await compareTexts(before, after);
  return changes.map(({ level, rule, subject }) => `${level} ${rule} ${subject}`);
}

/** `«…»` is the element to hide, and `%` is where the directive goes. */
describe.each([
  ['a field', 'type Query { a: Int «b: Int %» }'],
  ['an argument', 'type Query { a(x: Int «y: Int %»): Int }'],
  ['an enum value', 'type Query { a(x: Wood): Int } enum Wood { OAK «ASH %» }'],
  ['an input field', 'type Query { a(x: Lid): Int } input Lid { a: Int «b: Int %» }'],
  ['a type with its field', 'type Query { a: Int «b: Lid %» } «type Lid % { a: Int }»'],
  [
    'a member of a union',
    'type Query { a: U } union U = A «| B» type A { a: Int } «type B % { a: Int }»',
  ],
  [
    'an interface',
    'type Query { a: A } type A «implements I» { a: Int } «interface I % { a: Int }»',
  ],
  ['a root', 'schema { query: Q «mutation: M» } type Q { a: Int } «type M % { a: Int }»'],
  ["a directive's argument", 'type Query { a: Int } directive @cut(x: Int «y: Int %») on FIELD'],
])('%s', (_, template) => {
  const visible = template.replace(/[«»%]/g, '');
  const hidden = template.replace(/[«»]/g, '').replaceAll('%', '@inaccessible');
  const absent = template.replace(/«.*?»/g, '');

  test('is removed by hiding it, and added by showing it', async () => {
    const removal = await changesBetween(visible, absent);
    expect(removal[0]).toMatch(/^breaking/);
    expect(await changesBetween(visible, hidden)).toEqual(removal);
    expect(await changesBetween(hidden, visible)).toEqual(await changesBetween(absent, visible));
  });

  test('may come and go while it is hidden', async () => {
    expect(await changesBetween(hidden, absent)).toEqual([]);
    expect(await changesBetween(absent, hidden)).toEqual([]);
  });
});

test('the report names the directive, and shows a query that breaks', async () => {
  const report = await compareTexts(
    'type Query { a: Int b: Int }',
    'type Query {\n a: Int\n b: Int @inaccessible\n}',
  );
  expect(report.changes).toMatchObject([
    {
      hint: 'It is now marked `@inaccessible`.',
      new: { line: 3 },
      witness: { value: 'query Example {\n  b\n}' },
    },
  ]);
  expect(report.notes.map(({ message }) => message)).toEqual([
    'Clients do not see what is marked `@inaccessible`, so it was left out.',
  ]);
});

const FEDERATION = 'url: "https://specs.apollo.dev/federation/v2.3"';
const RENAMED = `${FEDERATION}, import: [{ name: "@inaccessible", as: "@private" }]`;

test.each([
  [FEDERATION, '@federation__inaccessible', 'breaking graphql-field-removed'],
  [`${FEDERATION}, as: "fed"`, '@fed__inaccessible', 'breaking graphql-field-removed'],
  [RENAMED, '@private', 'breaking graphql-field-removed'],
  [RENAMED, '@inaccessible', 'info graphql-applied-directives-changed'],
  [
    'url: "https://specs.apollo.dev/inaccessible/v0.2", as: "private"',
    '@private',
    'breaking graphql-field-removed',
  ],
])('with @link(%s), %s is %s', async (link, directive, change) => {
  const sdl = (mark) => `extend schema @link(${link}) type Query { a: Int b: Int ${mark} }`;
  expect(await changesBetween(sdl(''), sdl(directive))).toEqual([`${change} Query.b`]);
});

test('an extension hides a type, and the fields that return it', async () => {
  const sdl = 'type Query { a: Int b: Lid } type Lid { a: Int }';
  expect(await changesBetween(sdl, `${sdl} extend type Lid @inaccessible`)).toEqual([
    'breaking graphql-field-removed Query.b',
    'info graphql-type-dropped Lid',
  ]);
});

test.each([
  ['', 'info graphql-type-dropped Lid'],
  ['@key(fields: "a")', 'breaking graphql-type-removed Lid'],
])('a type `%s` goes with the hidden field that returned it: %s', async (key, change) => {
  const before = `type Query { a: Int b: Lid @inaccessible } type Lid ${key} { a: Int }`;
  expect(await changesBetween(before, 'type Query { a: Int }')).toEqual([change]);
});

test.each([
  ['schema { query: Query }', 'schema @auth { query: Query }'],
  ['', 'extend schema @auth'],
])('a directive on the schema is reported: `%s` to `%s`', async (before, after) => {
  const { changes } = await compareTexts(
    ...[before, after].map((sdl) => `type Query { a: Int }\n${sdl}`),
  );
  expect(changes).toMatchObject([
    {
      rule: 'graphql-applied-directives-changed',
      subject: 'schema',
      before: [],
      after: ['@auth'],
      new: { line: 2 },
    },
  ]);
});

test('a directive may move from the schema to its extension', async () => {
  const sdl = (own, extension) => `schema ${own} { query: Q } type Q { a: Int } ${extension}`;
  expect(await changesBetween(sdl('@auth', ''), sdl('', 'extend schema @auth'))).toEqual([]);
});
