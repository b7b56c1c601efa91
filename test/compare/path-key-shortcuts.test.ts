/** A path key says things about parameters that their own nodes do not, and no shortcut may miss them. */
import { expect, test } from 'vitest';
import { withoutShortcuts } from '../support/shortcuts.js';
import { alarmsFor, compareSpecs } from '../support/specs.js';

const KEYS = [
  '/crates',
  '/crates{?size}',
  '/crates?size={size}',
  '/crates?max={size}',
  '/crates?size=1',
  '/crates/{size}',
  '/crates/{size:[0-9]+}',
  '/crates/{size}?size={size}',
];
const PLACES = [
  ...KEYS.map((key) => ['paths', key]),
  ...KEYS.filter((key) => key.includes('?size=')).map((key) => ['x-ms-paths', key]),
];

const size = (location) => ({
  name: 'size',
  in: location,
  required: true,
  schema: { type: 'string' },
});
const specWith = ([map, key], parameters) => ({
  paths: {},
  [map]: { [key]: { get: { operationId: 'list', parameters } } },
});

test.each([
  ['declared in the path', [size('path')]],
  ['declared in the query', [size('query')]],
  ['undeclared', []],
])('each edit to the key gives one report both ways, with the parameter %s', async (_, listed) => {
  for (const old of PLACES) {
    for (const next of PLACES.filter((place) => place !== old)) {
      const report = () => compareSpecs(specWith(old, listed), specWith(next, listed));
      expect(await report(), `${old} to ${next}`).toEqual(await withoutShortcuts(report));
    }
  }
});

test.each([
  ['parameter-became-required', ['paths', '/crates{?size}'], [size('path')]],
  ['required-parameter-added', ['x-ms-paths', '/crates?size={size}'], []],
])('%s is found from the key alone', async (rule, old, listed) => {
  const next = ['paths', '/crates?size={size}'];
  expect(await alarmsFor(specWith(old, listed), specWith(next, listed))).toMatchObject([
    { rule, level: 'breaking' },
  ]);
});
