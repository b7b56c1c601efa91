import { expect, test } from 'vitest';
import { render, renderChangelog } from '../../src/index.js';
import { answering, api, body, judged, object } from '../policy/depot.js';
import { compareTexts } from '../support/specs.js';

const text = { type: 'string' };
const taking = (version, required?) =>
  api(
    { '/crates': { post: { requestBody: body(object({ wood: text }, required)) } } },
    { version },
  );

test.each([
  ['1.0.0', '2.0.0'],
  ['v1', 'v2'],
  ['0.1.0', '0.2.0'],
  ['0.0.1', '0.0.2'],
  ['1.0.0-beta.1', '1.0.0'],
  ['2026-01-01', '2026-06-01'],
])('a break that the step from %s to %s allows is under Breaking', async (from, to) => {
  const report = await judged([taking(from), taking(to, ['wood'])], { versioning: 'semver' });
  expect(report.verdict).toBe('compatible');
  expect(report.apis[0].versionStep).toBe('major');
  expect(renderChangelog(report).match(/^### .*/gm)).toEqual(['### Breaking']);
  expect(render(report, 'markdown')).not.toContain('bump needed');
});

test('a bump that is too small is still asked for', async () => {
  const report = await judged([taking('1.0.0'), taking('1.1.0', ['wood'])]);
  expect(render(report, 'markdown')).toContain('major version bump needed');
});

const MARKED = { deprecated: true, 'x-sunset': '2099-04-02' };
const PLACES = {
  operation: (marks) => ({ get: marks }),
  parameter: (marks) => ({ get: { parameters: [{ name: 'q', in: 'query', ...marks }] } }),
  property: (marks) => answering(object({ wood: { ...text, ...marks } })),
  header: (marks) => ({ get: { responses: { 200: { headers: { Age: { ...marks } } } } } }),
};

test.each(Object.keys(PLACES))('the sunset date of a deprecated %s is shown', async (place) => {
  const notesFor = async (...sides) =>
    renderChangelog(await judged(sides.map((marks) => api({ '/crates': PLACES[place](marks) }))));
  expect(await notesFor({}, MARKED)).toMatch(/### Deprecated[^#]*2099-04-02/);
  expect(await notesFor({ deprecated: true }, MARKED)).toMatch(/### Deprecated[^#]*2099-04-02/);
});

test.each([
  'type Query { id: ID wood: String MARK }',
  'type Query { crate(wood: String MARK): ID }',
  'type Query { wood: Wood } enum Wood { OAK ASH MARK }',
  'type Query { crate(like: Like): ID } input Like { id: ID wood: String MARK }',
])("GraphQL's reason is shown: %s", async (sdl) => {
  const sides = ['', '@deprecated(reason: "Use material")'].map((mark) =>
    sdl.replace('MARK', mark),
  );
  expect(renderChangelog(await compareTexts(...sides))).toMatch(/### Deprecated[^#]*Use material/);
});

const withParameters = (schema, paths = ['/crates/{id}']) => {
  const id = { name: 'id', in: 'path', required: true, schema };
  const get = { parameters: [{ name: 'wood', in: 'query', schema }] };
  return api(Object.fromEntries(paths.map((path) => [path, { parameters: [id], get, put: {} }])));
};

test('a parameter is called by its name, below the operations that have it', async () => {
  const report = await judged([text, { ...text, maxLength: 9 }].map((one) => withParameters(one)));
  expect(renderChangelog(report)).toMatchInlineSnapshot(`
    "## [Unreleased]

    ### Breaking

    - \`GET /crates/{id}\` and \`PUT /crates/{id}\`
      - Path parameter \`id\` now has \`maxLength: 9\` in requests.
    - \`GET /crates/{id}\`
      - Query parameter \`wood\` now has \`maxLength: 9\` in requests.
    "
  `);
  expect(report.changes.map(({ subject }) => subject)).toContain('/crates/{id} path parameter id');
});

test('one edit to many parameters says whose each is', async () => {
  const paths = ['a', 'b', 'c', 'd'].map((name) => `/${name}/{id}`);
  const sides = [text, { ...text, maxLength: 9 }].map((one) => withParameters(one, paths));
  expect(renderChangelog(await judged(sides))).toMatchInlineSnapshot(`
    "## [Unreleased]

    ### Breaking

    - \`GET /a/{id}\`, \`PUT /a/{id}\`, \`GET /b/{id}\` and 5 more
      - Path parameter \`id\` of \`/a/{id}\` now has \`maxLength: 9\` in requests (and in 3 more places).
        - path parameter \`id\` of \`/a/{id}\`
        - path parameter \`id\` of \`/b/{id}\`
        - path parameter \`id\` of \`/c/{id}\`
        - path parameter \`id\` of \`/d/{id}\`
    - Query parameter \`wood\` of \`GET /a/{id}\` now has \`maxLength: 9\` in requests (and in 3 more places).
      - query parameter \`wood\` of \`GET /a/{id}\`
      - query parameter \`wood\` of \`GET /b/{id}\`
      - query parameter \`wood\` of \`GET /c/{id}\`
      - query parameter \`wood\` of \`GET /d/{id}\`
    "
  `);
});

test("a parameter's property is called by its path", async () => {
  const sides = [undefined, ['age']].map((required) =>
    withParameters(object({ age: text }, required)),
  );
  expect(renderChangelog(await judged(sides))).toMatchInlineSnapshot(`
    "## [Unreleased]

    ### Breaking

    - \`GET /crates/{id}\` and \`PUT /crates/{id}\`
      - \`id.age\` in the path is now required in requests.
    - \`GET /crates/{id}\`
      - \`wood.age\` in the query is now required in requests.
    "
  `);
});
