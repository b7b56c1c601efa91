/**
 * A shortcut may save time, and nothing else: after any small edit, the report is the same with all
 * of them off. Each fixture maps file names to their contents, the root file first.
 */
import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { compare, InputError } from '../../src/index.js';
import { runs } from '../schema/arbitraries.js';
import { bothWays } from '../support/shortcuts.js';

const FIXTURES = new URL('../fixtures/shortcuts/', import.meta.url);

const KEYWORDS = [
  ['description', 'Edited'],
  ['deprecated', true],
  ['readOnly', true],
  ['nullable', true],
  ['required', ['id']],
  ['additionalProperties', false],
  ['exclusiveMinimum', 0],
  ['maxLength', 3],
  ['default', 2],
  ['$id', 'metric/edited.yaml'],
];

/** Values that mean something in place of one another. */
const ALTERNATIVES = [
  ['string', 'integer', 'number', 'object', 'array'],
  ['3.0.3', '3.2.0'],
  ['https://json-schema.org/draft/2020-12/schema', 'http://json-schema.org/draft-07/schema#'],
  ['application/json', 'text/plain', 'application/x-www-form-urlencoded', 'multipart/form-data'],
  ['query', 'header', 'formData'],
  ['send', 'receive'],
  ['csv', 'multi'],
];

function membersOf(value, path = []) {
  if (typeof value !== 'object') return [];
  return Object.entries(value).flatMap(([key, member]) => [
    { path: [...path, key], value: member },
    ...membersOf(member, [...path, key]),
  ]);
}

function replacementsFor({ path, value }, members) {
  if (typeof value === 'boolean') return [!value];
  if (typeof value === 'number') return [value - 1, value + 1];
  if (Array.isArray(value)) return [value.toReversed(), [...value, value[0]]];
  if (typeof value === 'object')
    return KEYWORDS.map(([key, added]) => ({ ...value, [key]: added }));
  // Another value of the same key in the same file, which for a `$ref` is another target.
  const others = members
    .filter((other) => other.path[0] === path[0] && other.path.at(-1) === path.at(-1))
    .map((other) => other.value);
  const alternatives = ALTERNATIVES.find((values) => values.includes(value)) ?? others;
  return [...alternatives.filter((other) => other !== value), `${value}2`];
}

/** Replaces, deletes or renames one member of one file. */
function editsOf(files) {
  const members = membersOf(files).filter(({ path }) => path.length > 1);
  return fc.constantFrom(...members).chain((member) => {
    const { path } = member;
    const replace = fc
      .constantFrom(...replacementsFor(member, members))
      .map((to) => ({ path, to }));
    return fc.oneof(
      { weight: 3, arbitrary: replace },
      fc.constant({ path }),
      fc.constant({ path, to: member.value, key: `${path.at(-1)}2` }),
    );
  });
}

function edited(files, { path, to, key }) {
  const copy = structuredClone(files);
  const parent = path.slice(0, -1).reduce((value, step) => value[step], copy);
  const last = path.at(-1);
  if (Array.isArray(parent)) parent.splice(last, 1, ...(to === undefined ? [] : [to]));
  else {
    if (key) delete parent[last];
    parent[key ?? last] = to;
  }
  return copy;
}

function inputOf(files) {
  const [[name, text], ...others] = Object.entries(files).map(([file, content]) => [
    file,
    JSON.stringify(content, null, 1),
  ]);
  return { name, text, files: Object.fromEntries(others) };
}

/** An edit may make the spec invalid, and then the error must be the same. */
async function outcomeOf(sides, model) {
  try {
    return await compare(...sides.map(inputOf), { model, date: '2026-06-01' });
  } catch (error) {
    if (error instanceof InputError) return { error: error.message };
    throw error;
  }
}

test.each(readdirSync(FIXTURES))('an edit to %s gives one report both ways', async (fixture) => {
  const files = load(readFileSync(new URL(fixture, FIXTURES), 'utf8'));
  const verdicts = new Set();
  const property = fc.asyncProperty(
    editsOf(files),
    fc.boolean(),
    fc.constantFrom('practical', 'strict'),
    async (edit, isUndone, model) => {
      const sides = [files, edited(files, edit)];
      if (isUndone) sides.reverse();
      const outcome = await bothWays(() => outcomeOf(sides, model));
      verdicts.add(outcome.verdict);
    },
  );
  await fc.assert(property, { ...runs(60), unbiased: true, endOnFailure: true });
  expect([...verdicts]).toEqual(expect.arrayContaining(['breaking', 'compatible']));
});
