import { describe, expect, test } from 'vitest';
import { answering, api, body, judged, levelsOf, object } from './depot.js';

const text = { type: 'string' };
const id = { name: 'id', in: 'path', required: true, schema: text };

/** Paths with the thing, which has these marks, or without it. */
const THINGS = {
  operation: (marks) => ({ '/crates': { get: {}, ...(marks && { put: marks }) } }),
  'operation beside a template': (marks) => ({
    '/crates/{id}': { get: { parameters: [id] } },
    ...(marks && { '/crates/first': { get: marks } }),
  }),
  parameter: (marks) => ({
    '/crates': { get: { parameters: marks ? [{ name: 'q', in: 'query', ...marks }] : [] } },
  }),
  header: (marks) => ({
    '/crates': { get: { responses: { 200: { headers: marks ? { Age: marks } : {} } } } },
  }),
  'response property': (marks) => ({
    '/crates': answering(object({ id: text, ...(marks && { wood: { ...text, ...marks } }) })),
  }),
  'request property': (marks) => {
    const schema = object({ id: text, ...(marks && { wood: { ...text, ...marks } }) });
    return { '/crates': { post: { requestBody: body(schema) } } };
  },
};

describe.each(Object.keys(THINGS))('a %s', (thing) => {
  const edited = async (before, after) =>
    levelsOf(await judged([before, after].map((marks) => api(THINGS[thing](marks)))));

  test.each([{ deprecated: 'true' }, { 'x-deprecated': true }, { 'x-deprecated': 'true' }])(
    'with %j is as deprecated as with the standard mark',
    async (marks) => {
      const removed = await edited({ deprecated: true }, undefined);
      expect(removed.join()).toMatch(/ warning$/);
      expect(await edited(marks, undefined)).toEqual(removed);
      expect(await edited({}, marks)).toEqual(await edited({}, { deprecated: true }));
    },
  );

  test.each([{ deprecated: 'false' }, { 'x-deprecated': false }])(
    'with %j is not deprecated',
    async (marks) => {
      expect(await edited(marks, undefined)).toEqual(await edited({}, undefined));
    },
  );
});
