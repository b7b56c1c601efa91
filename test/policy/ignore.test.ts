import { describe, expect, test } from 'vitest';
import { compare } from '../../src/index.js';
import { matchesOperation } from '../../src/policy/glob.js';
import {
  answering,
  api,
  body,
  judged,
  levelsOf,
  object,
  ref,
  removal,
  withConfig,
} from './depot.js';

test.each([
  ['* /internal/**', 'GET /internal', true],
  ['* /internal/**', 'POST /internal/a/b', true],
  ['* /internal/**', 'GET /internals', false],
  ['/crates/*', 'GET /crates/{id}', true],
  ['/crates/*', 'GET /crates/{id}/lid', false],
  ['get, put /crates/{key}', 'PUT /crates/{id}', true],
  ['GET /crates/{id}', 'GET /crates/id', false],
  ['GET /crates', 'POST /crates', false],
  ['/**/lid', 'GET /a/lid/b/lid', true],
  ['/Crates({id})', 'GET /Crates({key})', true],
  ['/**', 'webhook shipped', false],
  ['webhook *', 'webhook shipped', true],
])('the glob %s takes %s: %s', (glob, name, isMatch) => {
  const [method, path] = name.includes('/') ? name.split(' ') : [];
  expect(matchesOperation(glob, { name, method, path })).toBe(isMatch);
});

/** One break in each kind of place, each known by its subject. */
function everywhere(isNew) {
  const broken = { type: isNew ? 'integer' : 'string' };
  return api(
    {
      '/crates': {
        post: {
          tags: ['stock'],
          parameters: [
            { name: 'filter[wood]', in: 'query', schema: broken },
            { name: 'X-Debug', in: 'header', schema: broken, 'x-internal': true },
          ],
          requestBody: body(object({ label: broken })),
          responses: {
            200: body(object({ meta: object({ trace: broken }) })),
            503: body(ref('Fault'), 'application/xml'),
          },
        },
      },
      '/admin/jobs': { 'x-audience': ['staff'], ...answering(ref('Job'), { tags: ['admin'] }) },
    },
    { schemas: { Fault: broken, Job: object({ state: broken }) } },
  );
}
const EVERYWHERE = [everywhere(false), everywhere(true)];

test.each([
  [{ operations: '* /admin/**' }, ['Job.state']],
  [{ tags: ['admin', 'other'] }, ['Job.state']],
  [{ extensions: 'x-audience=staff' }, ['Job.state']],
  [{ extensions: ['x-audience', 'x-audience=partner'] }, []],
  [{ extensions: 'x-internal' }, ['X-Debug']],
  [{ parameters: 'filter[wood]' }, ['filter[wood]']],
  [{ parameters: 'x-deb*' }, ['X-Debug']],
  [{ statuses: '5XX' }, ['Fault']],
  [{ statuses: 200, tags: 'stock' }, ['meta.trace']],
  [{ 'media-types': '*/xml' }, ['Fault']],
  [{ properties: 'meta' }, ['meta.trace']],
  [{ properties: 'Job.state' }, ['Job.state']],
  [{ in: 'request body' }, ['label']],
  [{ rules: 'response-type-*', operations: 'POST /crates' }, ['Fault', 'meta.trace']],
])('%j drops %j and nothing else', async (entry, dropped) => {
  const all = (await judged(EVERYWHERE)).changes;
  const { report } = await withConfig(EVERYWHERE, { ignore: [entry] });
  const gone = all.filter(({ id }) => !report.changes.some((change) => change.id === id));
  expect(gone.map(({ subject }) => subject)).toEqual(
    dropped.map((name) => expect.stringContaining(name)),
  );
  expect([all.length, report.ignored ?? 0]).toEqual([6, dropped.length]);
});

describe('a cause that several places share', () => {
  const pairWith = (paths, schemas = {}) =>
    [['oak'], ['oak', 'ash']].map((woods) =>
      api(paths, { schemas: { ...schemas, Wood: { enum: woods } } }),
    );
  const shared = pairWith({
    '/internal': answering(ref('Wood')),
    '/crates': answering(object({ wood: ref('Wood') })),
  });

  test('stays while one is left, without the example of an ignored place', async () => {
    const report = await judged(shared, { ignore: [{ operations: '/internal' }] });
    expect(report.changes).toMatchObject([
      { level: 'breaking', affects: [{ operation: 'GET /crates' }] },
    ]);
    expect([report.changes[0].witness, report.ignored]).toEqual([{ value: 'ash' }, undefined]);
  });

  test('keeps its example when a later place is ignored', async () => {
    const { changes } = await judged(shared, { ignore: [{ operations: '/crates' }] });
    expect(changes[0].witness.example).toBe('ash');
  });

  test('goes once the entries together cover all', async () => {
    const report = await judged(shared, {
      ignore: [{ operations: '/internal' }, { properties: 'wood' }],
    });
    expect([report.changes, report.ignored]).toEqual([[], 1]);
  });

  test('is not hidden by an ignored property when the message has it elsewhere too', async () => {
    const paths = { '/crates': answering(object({ debug: ref('Wood'), lid: ref('Lid') })) };
    const pair = pairWith(paths, { Lid: object({ wood: ref('Wood') }) });
    expect((await judged(pair, { ignore: [{ properties: 'debug' }] })).verdict).toBe('breaking');
    expect((await judged(pair, { ignore: [{ properties: ['debug', 'lid'] }] })).ignored).toBe(1);
  });
});

describe('marks count as the old spec has them', () => {
  const marks = { tags: ['internal'], 'x-internal': true };
  const config = { ignore: [{ tags: 'internal' }, { extensions: 'x-internal' }] };

  test('so a change cannot exempt itself', async () => {
    const pair = [
      api({ '/a': answering({ type: 'string' }) }),
      api({ '/a': answering({ type: 'integer' }, marks) }),
    ];
    expect((await judged(pair, config)).verdict).toBe('breaking');
  });

  test('a marked operation may come and go', async () => {
    const pair = removal('1.0.0', '1.0.0', marks);
    expect(levelsOf(await judged(pair, config))).toEqual([]);
    expect(levelsOf(await judged(pair.toReversed(), config))).toEqual([]);
  });

  test('a marked property may go, and a new required one still breaks', async () => {
    const sending = (schema) => api({ '/a': { post: { requestBody: body(schema) } } });
    const pair = [sending(object({ a: marks })), sending(object({ b: marks }, ['b']))];
    expect(levelsOf(await judged(pair, config))).toEqual([
      'request-required-property-added breaking',
    ]);
  });
});

test('a GraphQL type is not hidden by one of the fields that lead to it', async () => {
  const side = (type) => ({
    name: 'schema.graphql',
    text: `type Query { crate: Crate } type Crate { debug: Wood, lid: Lid }
      type Lid { wood: Wood } type Wood { name: ${type} }`,
  });
  const verdictWithout = async (properties) =>
    (await compare(side('String'), side('Int'), { config: { ignore: [{ properties }] } })).verdict;
  expect([await verdictWithout('debug'), await verdictWithout('Wood.name')]).toEqual([
    'breaking',
    'compatible',
  ]);
});
