/** graphql-js is the oracle for both the findings and the example queries. */
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import {
  buildSchema,
  findBreakingChanges,
  findDangerousChanges,
  introspectionFromSchema,
  parse,
  validate,
  validateSchema,
} from 'graphql';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { compareTexts, specText } from '../support/specs.js';

/** Each list is a choice, whose first option makes the base schema. */
const wrapped = (name) => [name, `${name}!`, `[${name}]`, `[${name}!]`, `[${name}!]!`];
const optional = (text) => [text, ''];
const field = (name, ...types) => [...types.flatMap(wrapped).map((type) => `${name}: ${type}`), ''];
const input = (name, type, value, other) => [
  ...field(name, type, other),
  `${name}: ${type} = ${value}`,
  `${name}: ${type}! = ${value}`,
];
const gained = (...texts) => ['', ...texts];
const PARTS = [
  'type Query { node(id: ID!): Node load: Load find(page: Int',
  input('by', 'Filter', '{ id: 1 }', 'ID'),
  gained('first: Int', 'first: Int!', 'first: Int! = 1'),
  '): Crate',
  field('count', 'Int', 'Float'),
  '} type Mutation { ping: Int order(note: String!',
  input('wood', 'Wood', 'OAK', 'String'),
  '): Receipt } type Receipt { id: ID',
  field('state', 'State', 'String'),
  '} interface Node { id: ID! } type Crate',
  optional('implements Node'),
  '{ id: ID!',
  field('sack', 'Sack', 'Crate'),
  'slats(unit: String',
  input('limit', 'Int', '3', 'Float'),
  '): Int } type Sack',
  gained('implements Node'),
  '{ id: ID!',
  field('wood', 'Wood', 'State'),
  '}',
  ['type Tub implements Node { id: ID! }', '', 'scalar Tub'],
  'union Load = Crate',
  optional('| Sack'),
  gained('| Receipt'),
  'input Filter { id: ID',
  input('size', 'Int', '2', 'String'),
  ['range: Range', 'range: [Range!]', ''],
  '} input Range { from: Int',
  input('to', 'Int', '9', 'Float'),
  gained('step: Int', 'step: Int!'),
  '} enum Wood { OAK',
  optional('PINE'),
  gained('ASH'),
  '} enum State { OPEN',
  optional('DONE'),
  gained('LOST'),
  '} directive @cached(scope: String',
  input('ttl', 'Int', '5', 'String'),
  ')',
  optional('repeatable'),
  'on QUERY',
  optional('| FIELD'),
  optional('| OBJECT'),
  optional('directive @trace on FRAGMENT_SPREAD'),
];
const CHOICES = [...PARTS.keys()].filter((index) => Array.isArray(PARTS[index]));

function sdlOf(edits) {
  const picks = new Map(edits);
  const pick = (part, index) => part[(picks.get(index) ?? 0) % part.length];
  return PARTS.map((part, index) => (Array.isArray(part) ? pick(part, index) : part)).join('\n');
}

const edits = (maxLength) =>
  fc.array(fc.tuple(fc.constantFrom(...CHOICES), fc.nat(20)), { minLength: 1, maxLength });
const pairs = fc
  .tuple(edits(8), edits(3))
  .map(([base, more]) => [sdlOf(base), sdlOf([...base, ...more])]);

const INPUT_BREAK =
  /input-(?:added|removed|type|became)|input-enum|field-removed|type-removed|directive-re/;

async function checkAgainstOracle(before, after) {
  const [old, next] = [before, after].map((sdl) => buildSchema(sdl, { assumeValidSDL: true }));
  const { changes } = await compareTexts(before, after, { model: 'strict' });
  const alarms = changes.filter(({ level }) => level !== 'info');
  const wordsOf = (text) => text.match(/\w+/g);
  const stated = changes
    .filter(({ level, rule }) => level !== 'info' || rule === 'graphql-type-dropped')
    .map(({ message }) => wordsOf(message));
  const names = new Set(
    wordsOf(before + after).filter(
      (word) => !/^(?:on|type|input|union|enum|directive|interface|to|from|a)$/.test(word),
    ),
  );
  // A built-in scalar that loses its last use is no change to a client.
  // A rename stands for each use, and what is said to be unused must have no route to it.
  const unused = changes.filter(({ rule }) => rule.includes('unused'));
  expect(unused.flatMap(({ affects }) => affects)).toEqual([]);
  const excused = [...unused, ...changes.filter(({ rule }) => rule.endsWith('renamed'))].map(
    ({ subject }) => wordsOf(subject),
  );
  const breaks = findBreakingChanges(old, next).filter(
    ({ description }) =>
      !description.startsWith('Standard') &&
      !excused.some((words) => words.every((word) => wordsOf(description).includes(word))),
  );
  for (const { description } of breaks) {
    const named = wordsOf(description.split(/ changed | has changed /)[0]).filter((word) =>
      names.has(word),
    );
    const isFound = stated.some((words) => named.every((name) => words.includes(name)));
    expect(isFound, description).toBe(true);
  }
  if (breaks.length > 0) expect(alarms.map(({ level }) => level)).toContain('breaking');

  let isProved = false;
  for (const { rule, witness, affects, message, subject } of alarms) {
    const isInputBreak = INPUT_BREAK.test(rule);
    if (isInputBreak && (affects.length > 0 || subject.startsWith('@'))) {
      expect(witness, message).toBeDefined();
    }
    if (!witness) continue;
    const query = parse(witness.value);
    expect(validate(old, query), witness.value).toEqual([]);
    const isRefused = validate(next, query).length > 0;
    if (isInputBreak) expect(isRefused, witness.value).toBe(true);
    isProved ||= isRefused;
  }
  // Where graphql-js sees nothing, a break of ours needs a query that proves it.
  const isQuiet = breaks.length + findDangerousChanges(old, next).length === 0;
  const unproved = alarms.filter(
    ({ level, affects }) => level === 'breaking' && affects.length > 0,
  );
  if (isQuiet && !isProved) {
    expect(
      unproved.filter(({ rule }) => !/possible-type-added|output-enum-renamed/.test(rule)),
    ).toEqual([]);
  }
  return breaks.length;
}

test('generated edits: every break that graphql-js finds is found, and every query holds', async () => {
  let breaks = 0;
  await fc.assert(
    fc.asyncProperty(pairs, async ([before, after]) => {
      for (const sdl of [before, after]) expect(validateSchema(buildSchema(sdl))).toEqual([]);
      breaks += await checkAgainstOracle(before, after);
    }),
    { numRuns: Number(process.env.RUNS ?? 300) },
  );
  expect(breaks).toBeGreaterThan(100);
}, 300_000);

const fixtures = load(
  readFileSync(new URL('../fixtures/rules/graphql.yaml', import.meta.url), 'utf8'),
);

test.each(Object.entries(fixtures))('the fixture of %s, both ways', async (_, fixture) => {
  const [before, after] = [fixture.old, fixture.new].map((sdl) => specText('graphql', sdl));
  await checkAgainstOracle(before, after);
  await checkAgainstOracle(after, before);
});

test('an introspection result compares as its SDL does', async () => {
  const options = { specifiedByUrl: true, directiveIsRepeatable: true, oneOf: true };
  const asJson = (sdl) =>
    JSON.stringify({ data: introspectionFromSchema(buildSchema(sdl), options) });
  const ids = async (before, after) =>
    (await compareTexts(before, after)).changes.map(({ id }) => id);
  await fc.assert(
    fc.asyncProperty(pairs, async ([before, after]) => {
      expect(await ids(asJson(before), after)).toEqual(await ids(before, after));
    }),
    { numRuns: 25 },
  );
}, 60_000);
