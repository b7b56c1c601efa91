/** In a repository, a spec is compared only if git shows an edit to something that it reads. */
import { expect, test } from 'vitest';
import { mayReferToFiles } from '../../src/document/reach.js';
import { listing, localProject } from '../support/local-project.js';

const titled = (title, names) => listing(names, { info: { title, version: '1' } });
const REFERRING = listing('barges', { paths: { '/barges': { $ref: 'parts/barges.json' } } });
const ITEM = JSON.stringify({ get: { responses: { 200: { description: 'OK' } } } });

function editedProject() {
  const project = localProject({
    'edited.json': titled('Edited', 'crates lids'),
    'untouched.json': titled('Yard', 'cranes'),
    'referring.json': REFERRING,
    'parts/barges.json': ITEM,
  });
  project.write({ 'edited.json': titled('Edited', 'crates') });
  return project;
}

const namesOf = ({ apis }) => apis.map(({ name, status }) => `${name} ${status}`);

test('an untouched spec is not read, unless a file that it refers to is edited', async () => {
  const project = editedProject();
  project.write({ 'parts/barges.json': '{}' });
  const report = await project.report(['check']);
  expect(namesOf(report)).toEqual([
    'Depot compared',
    'Edited compared',
    'untouched.json unchanged',
  ]);
  expect(report.broken).toEqual(['GET /barges', 'GET /lids']);
});

test('a spec that is named alone is read', async () => {
  expect(namesOf(await editedProject().report(['check', 'untouched.json']))).toEqual([
    'Yard unchanged',
  ]);
});

test("a new accept entry finds an untouched spec by the spec's title", async () => {
  const project = editedProject();
  project.write({ '.api-compat.yml': 'accept: [{ id: abcdefabcdef, api: Yard, reason: Gone }]' });
  const { notes } = await project.report(['check']);
  expect(notes.map(({ message }) => message)).toEqual([
    'The `accept` entry `abcdefabcdef` matches no change here.',
  ]);
});

test.each([
  ['{"$ref": "#/a"}', false],
  ["$ref: '#/a'\ndescription: A mapping", false],
  ['$ref: a.yaml', true],
  ['{"$ref": "a.json#/b"}', true],
  ['$ref: >-\n  a.yaml', true],
  ['$ref: *address', true],
  ['x: &key $ref\ny: { *key : a.yaml }', true],
  ['{"\\u0024ref": "a.json"}', true],
  ['"$r\\x65f": a.yaml', true],
  ['{ "$r\\\n  ef": a.yaml }', true],
  ['discriminator: { mapping: { a: a.yaml } }', true],
])('whether %j has to be parsed to learn its files', (text, expected) => {
  expect(mayReferToFiles(text)).toBe(expected);
});
