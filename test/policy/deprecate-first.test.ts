import { describe, expect, test } from 'vitest';
import { answering, api, body, inFolder, judged, levelsOf, object, withConfig } from './depot.js';

const text = { type: 'string' };
const post = (fields) => api({ '/crates': { post: fields } });
const swagger = (parameters) => ({
  swagger: '2.0',
  info: { title: 'Depot', version: '1' },
  paths: { '/crates': { post: { parameters } } },
});

const REMOVALS = {
  'request property': (marks) =>
    [{ wood: { ...text, ...marks } }, {}].map((more) =>
      post({ requestBody: body(object({ id: text, ...more })) }),
    ),
  'response property': (marks) =>
    [{ wood: { ...text, ...marks } }, {}].map((more) =>
      post({ responses: { 200: body(object({ id: text, ...more })) } }),
    ),
  parameter: (marks) => [post({ parameters: [{ name: 'size', in: 'query', ...marks }] }), post({})],
  "parameter's location": (marks) => [
    post({ parameters: [{ name: 'size', in: 'query', ...marks }] }),
    post({ parameters: [{ name: 'size', in: 'header' }] }),
  ],
  'response header': (marks) => [
    post({ responses: { 200: { headers: { ETag: { ...marks } } } } }),
    post({ responses: { 200: {} } }),
  ],
  'request body': (marks) => [post({ requestBody: body({ ...text, ...marks }) }), post({})],
  'body parameter': (marks) => [
    swagger([{ name: 'crate', in: 'body', schema: text, ...marks }]),
    swagger([]),
  ],
  'last form field': (marks) => [
    swagger([{ name: 'wood', in: 'formData', ...text, ...marks }]),
    swagger([]),
  ],
};

describe.each(Object.entries(REMOVALS))('removing an optional %s', (_, pair) => {
  test.each([
    [{}, undefined, 'warning'],
    [{}, 'deprecate-first', 'breaking'],
    [{ deprecated: true }, 'deprecate-first', 'warning'],
    [{ deprecated: true, 'x-sunset': '2026-06-01' }, 'deprecate-first', 'warning'],
    [{ deprecated: true, 'x-sunset': '2026-06-02' }, 'deprecate-first', 'breaking'],
  ])('marked %j, with the preset %s, is %s', async (marks, preset, level) => {
    expect((await judged(pair(marks), { preset })).changes).toMatchObject([{ level }]);
  });
});

/** `wood` is removed, and `size` gains a value. */
const GROWN = [{ wood: text, size: { enum: ['s'] } }, { size: { enum: ['s', 'm'] } }].map(
  (properties) => api({ '/crates': answering(object(properties)) }),
);
const BOTH = ['response-property-removed breaking', 'response-enum-value-added warning'];

test.each([
  [['--preset', 'deprecate-first,tolerant']],
  [['--preset', 'tolerant', '--preset', 'deprecate-first']],
])('%j applies both presets', async (args) => {
  const { status, report } = await inFolder(GROWN, {}, args);
  expect([status, levelsOf(report)]).toEqual([1, BOTH]);
  expect(report.changes[0].detail).toContain('which the preset `deprecate-first` requires');
});

test("the flag adds to the config's presets", async () => {
  const { report } = await withConfig(GROWN, { preset: 'tolerant' }, ['--preset=deprecate-first']);
  expect(levelsOf(report)).toEqual(BOTH);
});

test("the config's own rules override the option's presets", async () => {
  const rules = { 'response-property-removed': 'warning', 'response-enum-value-added': 'breaking' };
  const report = await judged(GROWN, { rules }, { preset: ['deprecate-first', 'tolerant'] });
  expect(levelsOf(report)).toEqual([
    'response-enum-value-added breaking',
    'response-property-removed warning',
  ]);
});

test.each([[['sdk', 'deprecate-first']], [['deprecate-first', 'sdk']]])(
  '%j forbids even the removal of what was deprecated',
  async (preset) => {
    const report = await judged(REMOVALS.parameter({ deprecated: true }), { preset });
    expect(levelsOf(report)).toEqual(['parameter-removed breaking']);
  },
);

test('an unknown preset is an error', async () => {
  const { status, stderr } = await inFolder(GROWN, {}, ['--preset', 'tolerant,strict']);
  expect(status).toBe(2);
  expect(stderr).toContain('--preset must be sdk, tolerant or deprecate-first, not "strict"');
});
