import { describe, expect, test } from 'vitest';
import { compareTexts, specText } from '../support/specs.js';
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

test.each([
  ['operation', { 'x-deprecated': true }, 'warning'],
  ['message', { 'x-deprecated': true }, 'warning'],
  ['operation', { 'x-deprecated': true, 'x-sunset': '2030-01-01' }, 'breaking'],
  ['operation', {}, 'breaking'],
])(
  'in AsyncAPI, a part of the %s with %j goes as the whole would',
  async (holder, marks, level) => {
    const [before, after] = [object({ id: text }), object({})].map((payload) => {
      const fields = {
        action: 'send',
        message: { payload: { ...payload, required: Object.keys(payload.properties) } },
      };
      return specText('asyncapi', { ...fields, [holder]: { ...fields[holder], ...marks } });
    });
    expect((await compareTexts(before, after)).changes.map((one) => one.level)).toEqual([level]);
  },
);
