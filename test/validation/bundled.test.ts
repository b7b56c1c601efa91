/** The bundle has the validator's schemas precompiled, and lacks its resolver. The source uses the library as it is. */
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { compare } from '../../src/index.js';
import { specAnswering } from '../support/small-spec.js';

const bundled = await import(pathToFileURL(join(process.env.API_COMPAT_DIST, 'index.js')).href);

const problemsOf = ({ changes }) =>
  changes.filter(({ rule }) => rule === 'validation-problem-added');

const ok = { responses: { 200: { description: 'OK' } } };
const FAULTY_PATHS = {
  '/misspelt': { get: { ...ok, sumary: 'x' } },
  '/silent': { get: { responses: { 200: {} } } },
  '/tags': { get: { ...ok, tags: 'one' }, put: { ...ok, $id: 'urn:stray' } },
  '/nowhere': { get: { ...ok, parameters: [{ name: 'a', in: 'attic' }] } },
  '/docs': { get: { ...ok, externalDocs: {} } },
  '/undeclared/{id}': { get: ok },
};

test.each([{ swagger: '2.0' }, { openapi: '3.0.3' }, { openapi: '3.1.0' }])(
  'the bundle finds the problems that the library finds, in %j',
  async (version) => {
    const [old, next] = [{}, FAULTY_PATHS].map((paths) => ({
      ...version,
      info: { title: 'Depot', version: '1' },
      paths,
    }));
    const expected = problemsOf(await compare(old, next, { validate: true }));
    const paths = new Set(expected.map((change) => change.new.pointer.split('/')[2]));
    expect(paths.size).toBe(Object.keys(FAULTY_PATHS).length);
    expect(problemsOf(await bundled.compare(old, next, { validate: true }))).toEqual(expected);
  },
);

test('in a large spec, it reports the new fault and not the old one', async () => {
  const many = Object.fromEntries(Array.from({ length: 600 }, (_, at) => [`S${at}`, {}]));
  const [old, next] = [
    { S1: { type: 'text' } },
    { S1: { type: 'text', title: 'Old fault' }, S2: { minLength: -1 } },
  ].map((changed) => specAnswering({}, { components: { schemas: { ...many, ...changed } } }));
  const report = await bundled.compare(old, next, { validate: true });
  expect(report.notes).toEqual([]);
  expect(problemsOf(report).map((change) => change.new.pointer)).toEqual([
    '/components/schemas/S2/minLength',
  ]);
});
