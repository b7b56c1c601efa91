/** Doing what the report advises leads to a passing check, for the rules that block most often. */
import { expect, test } from 'vitest';
import { compare, render } from '../../src/index.js';

const text = { type: 'string' };
const json = (schema) => ({ content: { 'application/json': { schema } } });
const object = (properties, required = []) => ({ type: 'object', properties, required });
const api = (paths) => ({ openapi: '3.1.0', info: { title: 'Depot', version: '1' }, paths });
const post = (fields) =>
  api({ '/a': { post: { responses: { 204: { description: 'OK' } }, ...fields } } });
const taking = (...args) => post({ requestBody: json(object(...args)) });
const giving = (...args) =>
  post({ responses: { 200: { description: 'OK', ...json(object(...args)) } } });
const gone = { ...text, deprecated: true };
const size = (required) =>
  post({
    parameters: [{ name: 'size', in: 'query', required, schema: { type: 'integer', default: 1 } }],
  });
const options = { date: '2026-06-01' };

// The rule, words of its advice, the old spec, the break, and the steps that the advice asks for.
test.each([
  [
    'operation-removed',
    'marked `deprecated`',
    post({}),
    api({}),
    [post({ deprecated: true }), api({})],
  ],
  [
    'response-required-property-removed',
    'marked `deprecated`',
    giving({ a: text }, ['a']),
    giving({}),
    [giving({ a: gone }, ['a']), giving({})],
  ],
  [
    'response-property-removed',
    'marked `deprecated`',
    giving({ a: text }),
    giving({}),
    [giving({ a: gone }), giving({})],
  ],
  [
    'request-property-removed',
    'marked `deprecated`',
    taking({ a: text }),
    taking({}),
    [taking({ a: gone }), taking({})],
  ],
  [
    'property-renamed',
    'Keep both names',
    giving({ shelf_code: text }),
    giving({ shelfCode: text }),
    [giving({ shelf_code: gone, shelfCode: text }), giving({ shelfCode: text })],
  ],
  [
    'response-enum-value-added',
    '`x-extensible-enum`',
    giving({ a: { ...text, enum: ['x', 'y'] } }),
    giving({ a: { ...text, enum: ['x', 'y', 'z'] } }),
    [
      giving({ a: { ...text, 'x-extensible-enum': ['x', 'y'] } }),
      giving({ a: { ...text, 'x-extensible-enum': ['x', 'y', 'z'] } }),
    ],
  ],
  [
    'request-required-property-added',
    'optional',
    taking({}),
    taking({ a: text }, ['a']),
    [taking({ a: { ...text, default: 'x' } })],
  ],
  [
    'request-property-became-required',
    'optional',
    taking({ a: text }),
    taking({ a: text }, ['a']),
    [taking({ a: { ...text, default: 'x' } })],
  ],
  ['required-parameter-added', 'optional', post({}), size(true), [size(false)]],
  [
    'request-enum-added',
    '`x-extensible-enum`',
    taking({ a: text }),
    taking({ a: { ...text, enum: ['x'] } }),
    [taking({ a: { ...text, 'x-extensible-enum': ['x'] } })],
  ],
  [
    'request-length-tightened',
    'new property',
    taking({ a: text }),
    taking({ a: { ...text, maxLength: 3 } }),
    [taking({ a: text, b: { ...text, maxLength: 3 } })],
  ],
  [
    'response-type-changed',
    'new property',
    giving({ a: text }),
    giving({ a: { type: 'integer' } }),
    [giving({ a: gone, b: { type: 'integer' } }), giving({ b: { type: 'integer' } })],
  ],
  [
    'response-became-nullable',
    'Leave the property out',
    giving({ a: text }),
    giving({ a: { type: ['string', 'null'] } }),
    [giving({ a: { ...text, description: 'Absent if unknown' } })],
  ],
])('%s', async (rule, words, old, broken, steps) => {
  const report = await compare(old, broken, options);
  expect(
    report.changes.filter(({ level }) => level === 'breaking').map((change) => change.rule),
  ).toEqual([rule]);
  expect(/Fix: .*/.exec(render(report, 'text'))[0]).toContain(words);
  for (const [at, next] of steps.entries()) {
    expect((await compare(steps[at - 1] ?? old, next, options)).verdict).toBe('compatible');
  }
});

test.each([
  [{ deprecated: true }, {}, 'Make sure that its clients have had time to stop using it.'],
  [{ deprecated: true, 'x-sunset': '2027-01-01' }, {}, 'Keep it until `2027-01-01`.'],
  [{ deprecated: true }, { 'notice-days': 30 }, 'an `x-sunset` date at least 30 days ahead'],
  [{}, { 'notice-days': 30 }, 'an `x-sunset` date at least 30 days ahead'],
  [{}, { removal: 'never' }, 'Put it back.'],
])('the advice for removing %j under %j fits', async (fields, lifecycle, advice) => {
  const report = await compare(post(fields), api({}), { ...options, config: { lifecycle } });
  expect(/Fix: .*/.exec(render(report, 'text'))[0]).toContain(advice);
});

test('a correction is offered for a break, and not for a version that is too low', async () => {
  const config = { versioning: 'semver', rules: { 'version-bump-too-small': 'breaking' } };
  const tooLow = await compare(api({}), post({}), { config });
  const removed = await compare(post({}), api({}));
  for (const format of ['text', 'markdown', 'html']) {
    const offers = (report) => render(report, format).includes('--correction');
    expect([tooLow.verdict, offers(tooLow), offers(removed)]).toEqual(['breaking', false, true]);
  }
});
