/** What a query can and cannot do with a changed element. graphql-js's `validate` is the judge. */
import fc from 'fast-check';
import { buildSchema, getIntrospectionQuery, graphqlSync, parse, validate } from 'graphql';
import { describe, expect, test } from 'vitest';
import { compareTexts } from '../support/specs.js';

const summary = ({ changes }) =>
  changes.map(({ level, rule, subject }) => `${level} ${rule.replace('graphql-', '')} ${subject}`);
const alarms = (report) => summary(report).filter((line) => !line.startsWith('info'));
const schemaOf = (sdl) => buildSchema(sdl, { assumeValid: true });
const breaks = (query, ...schemas) =>
  `${schemas.map((schema) => validate(schema, parse(query)).length === 0)}` === 'true,false';

function expectProof({ witness }, before, after) {
  expect(breaks(witness.value, schemaOf(before), schemaOf(after)), witness.value).toBe(true);
}

test('a field that becomes non-null is a warning exactly if a query without aliases breaks', async () => {
  const sdlOf = ([root, crate, keg, maker, box, owner], [a, b]) => `
    type Query { crate: Crate keg: Keg ${root} }
    ${root.includes('Load') ? 'union Load = Crate | Keg' : ''}
    type Crate { id: ID label: ${a} owner: ${owner} }
    type Keg { id: ID ${keg}: ${crate} ${maker}: ${box} }
    type Yard { label: ${b} } type Mill { label: ${crate} }`;
  const types = fc.constantFrom('String', '[String]', '[[String]]', 'Int', '[String!]');
  const layouts = fc.tuple(
    fc.constantFrom('load: Load', 'load: [Load!]', ''),
    types,
    fc.constantFrom('label', 'name'),
    fc.constantFrom('owner', 'maker'),
    fc.constantFrom('Mill', 'Mill!', 'Yard'),
    fc.constantFrom('Yard', '[Yard]'),
  );
  const queries = ['label', 'owner { label }'].map(
    (text) => `{ load { ... on Crate { ${text} } ... on Keg { ${text} } } }`,
  );
  const warned = [0, 0];
  await fc.assert(
    fc.asyncProperty(layouts, fc.nat(1), fc.boolean(), async (layout, at, isInner) => {
      const old = [layout[1], layout[1]];
      const edited = isInner ? old[at].replace(/(\w+)!?/, '$1!') : `${old[at]}!`;
      const [before, after] = [old, old.with(at, edited)].map((one) => sdlOf(layout, one));
      const { changes } = await compareTexts(before, after);
      const warnings = changes.filter(({ level }) => level === 'warning');
      const isHit = queries.some((query) => breaks(query, schemaOf(before), schemaOf(after)));
      expect(warnings.length).toBe(Number(isHit));
      for (const change of warnings) expectProof(change, before, after);
      warned[at] += warnings.length;
    }),
    { numRuns: 200 },
  );
  expect(Math.min(...warned)).toBeGreaterThan(0);
});

test.each([
  ['type Query { crate: Crate }', 'id: ID', ['warning field-became-unmergeable Crate.id']],
  ['type Query { node: Node }', 'id: ID!', []],
])('a field and that of its interface: %s, %s', async (root, inherited, expected) => {
  const sdl = (own, other) =>
    `${root} interface Node { ${other} } type Crate implements Node { ${own} }`;
  const [before, after] = [sdl('id: ID', 'id: ID'), sdl('id: ID!', inherited)];
  const report = await compareTexts(before, after);
  expect(alarms(report)).toEqual(expected);
  if (expected.length > 0) expectProof(report.changes[0], before, after);
});

test('a new implementation affects only the operations that return the interface', async () => {
  const before =
    'type Query { node: Node crate: Crate } interface Node { id: ID } type Crate implements Node { id: ID }';
  const { changes } = await compareTexts(before, `${before} type Keg implements Node { id: ID }`);
  expect(changes[0].affects.map(({ operation }) => operation)).toEqual(['query node']);
});

test.each([
  ['load: Load node: Node', 'load: Load node: Node', ['breaking type-removed Keg']],
  [
    'load: Load node: Node',
    'load: Load',
    ['breaking field-removed Query.node', 'breaking possible-type-removed Load'],
  ],
  ['id: ID node: Node', 'id: ID', ['breaking field-removed Query.node']],
])('a removed type is told once: %s to %s', async (before, after, expected) => {
  const sdl = (root, keg) => `type Query { ${root} } ${keg && 'type Keg implements Node { id: ID }'}
    ${root.includes('Node') ? 'interface Node { id: ID }' : ''}
    ${root.includes('Load') ? `union Load = Crate ${keg} type Crate { slats: Int }` : ''}`;
  expect(alarms(await compareTexts(sdl(before, '| Keg'), sdl(after, ''))).sort()).toEqual(expected);
});

test.each([
  ['bomCount', 'sbomCount', 'sbomCount'],
  ['"Its mass" mass', '"Its mass" weight', 'weight'],
  ['"Its mass" mass', '"Its age" age', undefined],
  ['minSize', 'maxSize', undefined],
])('the successor of %s, when %s is added', async (removed, added, successor) => {
  const [before, after] = [removed, added].map((name) => `type Query { ${name}: Int }`);
  expect((await compareTexts(before, after)).changes[0].successor).toBe(successor);
});

describe('a removed type that no field uses', () => {
  const BASE = 'type Query { crate: Crate } type Crate { id: ID }';
  test.each([
    'enum Wood { OAK }',
    'input Filter { range: Range } input Range { from: Int }',
    'type Keg implements Vessel { id: ID } interface Vessel { id: ID } union Load = Keg',
  ])('is safe: %s', async (unused) => {
    const lines = summary(await compareTexts(`${BASE} ${unused}`, BASE));
    expect(new Set(lines.map((line) => line.replace(/ \w+$/, '')))).toEqual(
      new Set(['info unused-type-removed']),
    );
  });

  test('breaks if a fragment can name it', async () => {
    const before = `${BASE} union Load = Crate`;
    const report = await compareTexts(before, BASE);
    expect(summary(report)).toEqual(['breaking type-removed Load']);
    expectProof(report.changes[0], before, BASE);
  });

  test.each([
    [BASE, 'type Keg @key(fields: "id") { id: ID }', 'Keg'],
    [BASE, 'extend type Keg { id: ID }', 'Keg'],
    ['type Crate { id: ID }', 'scalar Keg', 'Keg'],
  ])('breaks if a gateway may reach it: %s %s', async (rest, removed, name) => {
    const report = await compareTexts(`${rest} ${removed}`, rest);
    expect(summary(report)).toEqual([`breaking type-removed ${name}`]);
  });

  test.each([
    ['FIELD', 'breaking input-enum-value-removed'],
    ['OBJECT', 'info unused-type-removed'],
  ])('an enum that a directive on %s takes', async (location, expected) => {
    const sdl = (values) =>
      `${BASE} directive @of(wood: Wood) on ${location} enum Wood { ${values} }`;
    const report = await compareTexts(sdl('OAK ASH'), sdl('OAK'));
    expect(summary(report)).toEqual([`${expected} Wood.ASH`]);
  });
});

describe('a renamed type', () => {
  const SDL = `
    type Query { crates(by: Filter, on: Day): Page load: Load node: Node self: Query }
    type Page { edges: [Edge!] next: Page } type Edge { crate: Crate }
    interface Node { id: ID } union Load = Crate | Keg
    type Crate implements Node { id: ID made: Day } type Keg implements Node { id: ID litres: Int }
    input Filter { wood: Wood and: [Filter!] } enum Wood { OAK ASH } scalar Day`;
  const renamed = (names) => SDL.replace(new RegExp(`\\b(?:${names.join('|')})\\b`, 'g'), 'New$&');

  test.each([
    ['Filter'],
    ['Wood'],
    ['Day'],
    ['Crate'],
    ['Keg'],
    ['Node'],
    ['Load', 'Keg'],
    ['Page', 'Edge'],
  ])('is one change: %s', async (...names) => {
    const report = await compareTexts(SDL, renamed(names));
    expect(summary(report).sort()).toEqual(
      names.map((name) => `breaking type-renamed ${name}`).sort(),
    );
    for (const change of report.changes) expectProof(change, SDL, renamed(names));
  });

  test('is one change if it is a root', async () => {
    const report = await compareTexts(SDL, `${renamed(['Query'])} schema { query: NewQuery }`);
    expect(summary(report)).toEqual(['breaking root-type-changed Query']);
  });

  test('hides no other edit to it, or to its uses', async () => {
    const after = renamed(['Filter'])
      .replace('wood: Wood', 'wood: Wood!')
      .replace('by: NewFilter', '$&!');
    expect(summary(await compareTexts(SDL, after)).sort()).toEqual([
      'breaking input-became-required Filter.wood',
      'breaking input-became-required Query.crates(by:)',
      'breaking type-renamed Filter',
    ]);
  });

  test('is not a type that is split', async () => {
    const before = 'type Query { a: A b: A } type A { id: ID }';
    const after = 'type Query { a: B b: C } type B { id: ID } type C { id: ID }';
    expect(alarms(await compareTexts(before, after))).toEqual([
      'breaking field-type-changed Query.a',
      'breaking field-type-changed Query.b',
    ]);
  });
});

describe('a part of what is deprecated', () => {
  const sdl = (mark) => `
    type Query { old(size: Int, by: Filter): Keg ${mark} crate(wood: Wood ${mark}): Crate load: Load }
    type Keg implements Node { id: ID litres: Int! } interface Node { id: ID }
    type Crate implements Node { id: ID wood: Wood } type Tub ${mark} { id: ID depth: Int }
    union Load = Crate | Tub input Filter { from: Int to: Int } enum Wood { OAK ASH }`;

  test.each([
    ['size: Int,', ''],
    ['size: Int', 'size: Int!'],
    ['litres: Int!', ''],
    ['litres: Int!', 'litres: Int'],
    ['to: Int', ''],
    [' ASH', ''],
    ['depth: Int', ''],
    ['| Tub', ''],
  ])('%s to "%s" is a warning, and breaks without the mark', async (from, to) => {
    const levels = async (before, config?) =>
      (await compareTexts(before, before.replace(from, to), { config })).changes.map(
        ({ level }) => level,
      );
    expect(await levels(sdl('@deprecated'))).toEqual(['warning']);
    expect(await levels(sdl('@deprecated'), { lifecycle: { removal: 'never' } })).toEqual([
      'breaking',
    ]);
    expect(await levels(sdl(''))).toEqual(['breaking']);
  });

  test.each([
    ['@deprecated', 'warning'],
    ['', 'breaking'],
  ])('a type is deprecated if all its fields are: "%s"', async (mark, level) => {
    const after = 'type Query { node: Node } interface Node { id: ID }';
    const before = `${after} type Keg implements Node { id: ID @deprecated litres: Int ${mark} }`;
    expect(summary(await compareTexts(before, after))).toEqual([`${level} type-removed Keg`]);
  });

  test('a type that is newly marked is reported', async () => {
    const before = 'type Query { keg: Keg } type Keg { id: ID }';
    const report = await compareTexts(before, before.replace('type Keg', '$& @deprecated'));
    expect(summary(report)).toEqual(['info deprecated Keg']);
  });

  test.each([
    ['@deprecated', 'warning'],
    ['', 'breaking'],
  ])('`notice-days` asks for no date: "%s"', async (mark, level) => {
    const config = { lifecycle: { 'notice-days': 90 } };
    const report = await compareTexts(
      `type Query { a: ID b: ID ${mark} }`,
      'type Query { a: ID }',
      { config },
    );
    expect(summary(report)).toEqual([`${level} field-removed Query.b`]);
    expect(JSON.stringify(report)).not.toContain('x-sunset');
  });
});

describe('an introspection result', () => {
  const SDL = `
    "Roots" type Query { crate(by: By, old: Int @deprecated, page: Page = { from: 1, skip: 2 }): Day }
    input By @oneOf { id: ID label: String } input Page { from: Int skip: Int @deprecated }
    scalar Day @specifiedBy(url: "https://example.com/day")
    directive @tag(name: String, kind: Int @deprecated) repeatable on FIELD`;
  const ALL = {
    oneOf: true,
    specifiedByUrl: true,
    directiveIsRepeatable: true,
    inputValueDeprecation: true,
  };
  const served = (sdl, options?) =>
    JSON.stringify(
      graphqlSync({ schema: buildSchema(sdl), source: getIntrospectionQuery(options) }),
    );

  test.each([{}, { descriptions: false }, ALL])('equals its schema: %j', async (options) => {
    for (const other of [SDL, served(SDL, ALL)]) {
      expect(summary(await compareTexts(served(SDL, options), other))).toEqual([]);
      expect(summary(await compareTexts(other, served(SDL, options)))).toEqual([]);
    }
  });

  test.each([
    [' @oneOf', 'info one-of-removed By'],
    [' repeatable', 'breaking directive-restricted @tag'],
    ['old: Int @deprecated,', 'warning input-removed Query.crate(old:)'],
    [/@specifiedBy.*/, 'warning scalar-specification-changed Day'],
  ])('shows the loss of %s if its query asked, and else has a note', async (text, expected) => {
    const after = SDL.replace(text, '');
    expect(summary(await compareTexts(SDL, served(after, ALL)))).toEqual([expected]);
    const { notes } = await compareTexts(SDL, served(after));
    expect(notes.map(({ message }) => message)).toEqual([expect.stringContaining('Not compared')]);
  });

  test('`isDeprecated` decides, whatever the reason', async () => {
    const before = served('type Query { a: ID b: ID @deprecated(reason: "Gone") c: ID }')
      .replaceAll('"deprecationReason":null', '"deprecationReason":""')
      .replace('"Gone"', 'null');
    expect(summary(await compareTexts(before, 'type Query { a: ID }'))).toEqual([
      'breaking field-removed Query.c',
      'warning field-removed Query.b',
    ]);
  });
});
