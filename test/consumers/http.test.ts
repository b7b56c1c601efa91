import { describe, expect, test } from 'vitest';
import { render } from '../../src/index.js';
import {
  compareWith,
  depot,
  evidenceIn,
  har,
  INTEGER,
  json,
  object,
  pact,
  ref,
  TEXT,
} from './depot.js';

const web = (...calls) => ({ 'web.json': pact('web', ...calls) });
const posting = (body, response) => web(['POST /v1/crates', { body }, response]);
/** With removals lowered to warnings, the level shows whether the evidence raised it. */
const REMOVALS = 'parameter request-property request-body response-property response-header';
const config = {
  rules: Object.fromEntries(REMOVALS.split(' ').map((what) => [`${what}-removed`, 'warning'])),
};
const evidence = async (files, before, after, options?) => {
  const both = (parts) => [before?.(parts), after(parts)];
  return evidenceIn(await compareWith(files, depot(before), depot(both), { config, ...options }));
};
const removePallets = ({ paths }) => delete paths['/pallets'];

test.each([
  ['web.json', { consumer: { name: 'web' }, interactions: [{ request: 'REQUEST' }] }],
  ['web.har', { log: { entries: [{ request: 'REQUEST' }] } }],
])('space around a method in %s makes no difference', async (name, content) => {
  const evidenceFor = (method) => {
    const request = JSON.stringify({ method, path: '/v1/pallets', url: '/v1/pallets' });
    const text = JSON.stringify(content).replace('"REQUEST"', request);
    return evidence({ [name]: text }, undefined, removePallets);
  };
  const clean = await evidenceFor('GET');
  expect(await evidenceFor(' get\t')).toEqual(clean);
  expect(await evidenceFor('M-SEARCH')).not.toEqual(clean);
});

describe('matching', () => {
  const get = { get: { responses: { 204: { description: '' } } } };
  const routes = [
    '/a/{id}',
    '/a/all',
    '/a/{id}.csv',
    '/a/all/b',
    '/a/{id}/c',
    '/files/{rest+}',
    '/jobs?action=start',
    '/jobs?action=stop',
    '/é',
    '/d/',
    '/d',
  ];
  const specOf = (names) =>
    depot(({ spec }) =>
      Object.assign(spec, { paths: Object.fromEntries(names.map((name) => [name, get])) }),
    );

  test.each([
    ['/v1/a/7', '/a/{id}'],
    ['/a/7', '/a/{id}'],
    ['/v1/a/7/', '/a/{id}'],
    ['/v1/a/x%2Fy', '/a/{id}'],
    ['/v1/a/all', '/a/all'],
    ['/v1/a/7.csv', '/a/{id}.csv'],
    ['/v1/a/all/c', '/a/{id}/c'],
    ['/v1/files/x/y/z', '/files/{rest+}'],
    ['/v1/jobs?action=stop', '/jobs?action=stop'],
    ['/v1/%C3%A9', '/é'],
    ['/v1/d/', '/d/'],
    ['/v1/d', '/d'],
    ['/v2/a/7', undefined],
    ['/v1/a', undefined],
  ])('%s calls %s', async (path, route) => {
    const report = await compareWith(web([`GET ${path}`]), specOf(routes), specOf(['/other']));
    const hit = report.changes
      .filter(({ consumers }) => consumers?.length)
      .map(({ subject }) => subject);
    expect(hit).toEqual(route ? [`GET ${route}`] : []);
    expect(report.consumers[0].matched).toBe(route ? 1 : 0);
  });

  test('in a recording with the spec’s host, calls to other hosts do not count', async () => {
    const other = ['GET https://ads.example/v1/pallets'];
    expect(
      await evidence({ 'web.har': har(other, ['GET /v1/crates']) }, undefined, removePallets),
    ).toEqual(['breaking operation-removed:']);
    expect(await evidence({ 'web.har': har(other) }, undefined, removePallets)).toEqual([
      'breaking operation-removed: web refused',
    ]);
  });
});

describe('evidence counts only where the change touches it', () => {
  const shorter = ({ Order }) => Object.assign(Order.properties.label, { maxLength: 5 });

  test.each([
    [
      'a request that also disagrees elsewhere',
      { wood: 'teak', label: 'Too long' },
      201,
      'refused',
    ],
    ['a request that disagrees only elsewhere', { wood: 'teak', label: 'Fine' }, 201, 'calls'],
    ['a value that the old spec refused too', { wood: 'oak', label: 'x'.repeat(41) }, 201, 'calls'],
    ['a request that expects a 4xx', { wood: 'oak', label: 'Too long' }, 422, 'calls'],
  ])('%s', async (_, body, status, expected) => {
    expect(await evidence(posting(body, { status }), undefined, shorter)).toEqual([
      `breaking request-length-tightened: web ${expected}`,
    ]);
  });

  test('of two edits to one value, only the one that refuses it is blamed', async () => {
    const edit = ({ Order }) =>
      Object.assign(Order.properties.label, { maxLength: 5, pattern: '^[a-z]*$' });
    expect(await evidence(posting({ wood: 'oak', label: 'Map' }), undefined, edit)).toEqual([
      'breaking request-length-tightened: web calls',
      'breaking request-pattern-tightened: web refused',
    ]);
  });

  test.each([
    [{ id: 1, from: { zip: 'A' } }, 'breaking', 'needs'],
    [{ id: 1, stops: [{ city: 'B' }, { zip: 'A' }] }, 'breaking', 'needs'],
    [{ id: 1, inner: { inner: { byName: { home: { zip: 'A' } } } } }, 'breaking', 'needs'],
    [{ id: 1, from: { city: 'B' }, zip: 'A' }, 'warning', 'calls'],
  ])('a shared schema is found at each of its places: %j', async (body, level, expected) => {
    const before = ({ schemas, Crate }) => {
      schemas.Address = object({ zip: TEXT, city: TEXT });
      const byName = { type: 'object', additionalProperties: ref('Address') };
      Object.assign(Crate.properties, {
        from: ref('Address'),
        stops: { type: 'array', items: ref('Address') },
        inner: ref('Crate'),
        byName,
      });
    };
    const after = ({ schemas }) => delete schemas.Address.properties.zip;
    expect(await evidence(posting({ wood: 'oak' }, { body }), before, after)).toEqual([
      `${level} response-property-removed: web ${expected}`,
    ]);
  });

  test.each([
    [{ kind: 'box', size: 1 }, 'breaking', 'needs'],
    [{ kind: 'bag', size: 1 }, 'warning', 'calls'],
    [{ kind: 'bag', size: 1, id: 1 }, 'warning', 'calls'],
  ])('a property of one variant is not that of another: %j', async (body, level, expected) => {
    const variant = (kind) =>
      object({ kind: { enum: [kind] }, size: INTEGER, id: INTEGER }, ['kind', 'id']);
    const before = ({ schemas }) =>
      Object.assign(schemas, {
        Box: variant('box'),
        Bag: variant('bag'),
        Crate: { oneOf: [ref('Box'), ref('Bag')] },
      });
    const after = ({ schemas }) => delete schemas.Box.properties.size;
    expect(await evidence(posting({ wood: 'oak' }, { body }), before, after)).toEqual([
      `${level} response-property-removed: web ${expected}`,
    ]);
  });

  test('a request that another variant still takes is not hit by a closed object', async () => {
    const before = ({ schemas }) =>
      Object.assign(schemas, {
        Order: object({ count: ref('Total') }),
        Total: object({ total: TEXT }),
      });
    const after = ({ schemas }) => {
      schemas.Total.additionalProperties = false;
      schemas.Order.properties.count = { anyOf: [ref('Total'), object({ bad: TEXT }, ['bad'])] };
    };
    expect(await evidence(posting({ count: { bad: 'x' } }), before, after)).toEqual([
      'warning request-object-closed: web calls',
    ]);
    expect(await evidence(posting({ count: { worse: 'x' } }), before, after)).toEqual([
      'breaking request-object-closed: web refused',
    ]);
  });

  test('a response under another status is another message', async () => {
    const files = posting({ wood: 'oak' }, { status: 409, body: { note: 'Taken' } });
    expect(await evidence(files, undefined, ({ Crate }) => delete Crate.properties.note)).toEqual([
      'warning response-property-removed: web calls',
    ]);
  });
});

describe('a warning that a consumer relies on is breaking', () => {
  const deprecated = ({ paths }) => Object.assign(paths['/pallets'].get, { deprecated: true });
  const header = ({ list }) =>
    Object.assign(list.responses[200], { headers: { 'X-Total': { schema: INTEGER } } });
  const cookie = ({ list }) =>
    list.parameters.push(
      { name: 'theme', in: 'cookie', schema: TEXT },
      { name: 'X-Trace', in: 'header', schema: TEXT },
    );

  test.each([
    ['operation-removed: web refused', web(['GET /v1/pallets']), deprecated, removePallets],
    [
      'parameter-removed: web sends',
      { 'web.har': har(['GET /v1/crates?cursor=']) },
      undefined,
      ({ list }) => list.parameters.pop(),
    ],
    [
      'parameter-removed: web sends',
      web(['GET /v1/crates', { headers: { 'x-trace': '1' } }]),
      cookie,
      ({ list }) => list.parameters.pop(),
    ],
    [
      'parameter-removed: web sends',
      web(['GET /v1/crates', { headers: { Cookie: 'a=1; theme=dark' } }]),
      cookie,
      ({ list }) => list.parameters.splice(3, 1),
    ],
    [
      'request-property-removed: web sends',
      posting({ wood: 'oak', rush: true }),
      undefined,
      ({ Order }) => delete Order.properties.rush,
    ],
    [
      'request-body-removed: web sends',
      posting({ wood: 'oak' }),
      undefined,
      ({ create }) => delete create.requestBody,
    ],
    [
      'response-header-removed: web needs',
      web(['GET /v1/crates', {}, { headers: { 'x-total': '1' } }]),
      header,
      ({ list }) => delete list.responses[200].headers,
    ],
  ])('%s (%#)', async (expected, files, before, after) => {
    expect(await evidence(files, before, after)).toEqual([`breaking ${expected}`]);
    const [unused] = await evidence(web(['GET /v1/crates'], ['POST /v1/crates']), before, after);
    expect(unused).toMatch(/^warning /);
  });

  test('a recording does not show which properties of a response are read', async () => {
    const files = {
      'web.har': har(['GET /v1/crates', {}, { content: { text: '[{"id":1,"note":"x"}]' } }]),
    };
    const edit = ({ Crate }) => delete Crate.properties.note;
    expect(await evidence(files, undefined, edit, { consumersComplete: true })).toEqual([
      'warning response-property-removed: web calls',
    ]);
  });

  test('reading an enum is not relying on its being closed', async () => {
    const before = ({ Crate }) => Object.assign(Crate.properties.note, { enum: ['a'] });
    const after = ({ Crate }) => Crate.properties.note.enum.push('b');
    const files = posting({ wood: 'oak' }, { body: { note: 'a' } });
    expect(await evidence(files, before, after, { preset: 'tolerant' })).toEqual([
      'warning response-enum-value-added: web needs',
    ]);
  });

  test('its id is the same, so accept applies', async () => {
    const [files, next] = [
      posting({ wood: 'oak', rush: true }),
      depot(({ Order }) => delete Order.properties.rush),
    ];
    const [{ id }] = (await compareWith(files, depot(), next, { consumers: [] })).changes;
    const report = await compareWith(files, depot(), next, {
      config: { accept: [{ id, reason: 'Agreed with web.' }] },
    });
    expect([report.verdict, report.changes[0].level]).toEqual(['compatible', 'breaking']);
  });
});

describe('values that are sent as text', () => {
  const [FORM, MULTIPART] = ['application/x-www-form-urlencoded', 'multipart/form-data'];
  const inQuery =
    (fields) =>
    ({ list, schemas }) => {
      schemas.Size = { type: 'integer', maximum: 9 };
      list.parameters.push({ name: 'size', in: 'query', ...fields });
    };
  const inBody =
    (type) =>
    ({ create, schemas }) => {
      schemas.Size = { type: 'integer', maximum: 9 };
      create.requestBody = {
        content: {
          [type]: {
            schema: object({
              size: ref('Size'),
              all: { type: 'array', items: object({ size: ref('Size') }) },
            }),
          },
        },
      };
    };
  const sizes = { type: 'array', items: ref('Size') };
  const post = (mimeType, fields) => ['POST /v1/crates', { postData: { mimeType, ...fields } }];

  test.each([
    [
      'a repeated parameter',
      inQuery({ schema: sizes }),
      (n) => [`GET /v1/crates?size=1&size=${n}`],
    ],
    ['a list of one', inQuery({ schema: sizes }), (n) => [`GET /v1/crates?size=${n}`]],
    [
      'a joined list',
      inQuery({ schema: sizes, style: 'pipeDelimited', explode: false }),
      (n) => [`GET /v1/crates?size=1%7C${n}`],
    ],
    [
      'a deep object',
      inQuery({ schema: object({ most: ref('Size') }), style: 'deepObject', explode: true }),
      (n) => [`GET /v1/crates?size[most]=${n}`],
    ],
    [
      'an exploded object',
      inQuery({ schema: object({ most: ref('Size') }) }),
      (n) => [`GET /v1/crates?wood=oak&most=${n}`],
    ],
    ['JSON in a parameter', inQuery(json(sizes)), (n) => [`GET /v1/crates?size=[${n}]`]],
    ['a form', inBody(FORM), (n) => post(FORM, { text: `size=${n}` })],
    ['a form with brackets', inBody(FORM), (n) => post(FORM, { text: `all[0][size]=${n}` })],
    ['a form as params', inBody(FORM), (n) => post(FORM, { params: [{ name: 'size', value: n }] })],
    [
      'multipart',
      inBody(MULTIPART),
      (n) =>
        post(`${MULTIPART}; boundary=b`, {
          text: `--b\r\nContent-Disposition: form-data; name="size"\r\n\r\n${n}\r\n--b--\r\n`,
        }),
    ],
    [
      'base64',
      inBody('application/json'),
      (n) => post('application/json', { text: btoa(`{"size":${n}}`), encoding: 'base64' }),
    ],
  ])('%s', async (_, before, call) => {
    const after = ({ schemas }) => Object.assign(schemas.Size, { maximum: 5 });
    const files = { 'large.har': har(call(6)), 'small.har': har(call(5)) };
    expect(await evidence(files, before, after)).toEqual([
      'breaking request-range-tightened: large refused, small calls',
    ]);
  });
});

describe('consumers-complete', () => {
  const complete = { consumersComplete: true };

  test('lowers a break that no consumer calls, says why, and still suggests a major version', async () => {
    const report = await compareWith(
      web(['GET /v1/crates']),
      depot(),
      depot(removePallets),
      complete,
    );
    expect(report.changes[0]).toMatchObject({
      level: 'warning',
      detail: expect.stringContaining('No consumer calls it'),
    });
    expect(report.apis[0].suggestedBump).toBe('major');
  });

  test('lowers nothing by default, in a called operation, or when nothing matched', async () => {
    const lower = ({ list }) => Object.assign(list.parameters[1].schema, { maximum: 5 });
    expect(await evidence(web(['GET /v1/crates']), undefined, removePallets)).toEqual([
      'breaking operation-removed:',
    ]);
    expect(await evidence(web(['GET /v1/crates']), undefined, lower, complete)).toEqual([
      'breaking request-range-tightened: web calls',
    ]);
    const report = await compareWith(
      web(['GET /api/crates']),
      depot(),
      depot(removePallets),
      complete,
    );
    expect(report.verdict).toBe('breaking');
    expect(report.notes[0].message).toContain('none matches an operation');
  });

  test('does not lower a webhook, whose subscribers no file shows', async () => {
    const before = ({ spec }) =>
      Object.assign(spec, { 'x-webhooks': { shipped: { post: { responses: {} } } } });
    const after = ({ spec }) => delete spec['x-webhooks'];
    expect(await evidence(web(['GET /v1/crates']), before, after, complete)).toEqual([
      'breaking webhook-removed:',
    ]);
  });
});

test('no value from a recording is in any report', async () => {
  const headers = [{ name: 'Authorization', value: 'Bearer secret1' }];
  const postData = {
    mimeType: 'application/json',
    text: '{"wood":"oak","label":"secret2","secret3":1}',
  };
  const files = {
    'web.har': har(
      [
        'POST https://secret4:secret5@secret6.example/v1/crates?secret7=secret8',
        { headers, postData },
      ],
      ['DELETE /v1/crates/secret9'],
    ),
  };
  const next = depot(({ Order, paths }) => {
    Object.assign(Order, { additionalProperties: false }).properties.label.maxLength = 3;
    delete paths['/crates/{id}'];
  });
  files['web.har'] = files['web.har'].replace('depot.example', 'secret6.example');
  const report = await compareWith(files, depot(), next);
  expect(evidenceIn(report).filter((line) => line.endsWith('web refused'))).toHaveLength(3);
  for (const format of ['text', 'markdown', 'json', 'html', 'sarif', 'junit']) {
    expect(render(report, format)).toContain('entry 2');
    expect(render(report, format)).not.toMatch(/secret\d/);
  }
});

test.each([
  ['web.har', '{"log":{"entries":[\n{"request":"secret', /web\.har:2:\d+: invalid JSON/],
  ['web.har', '{log: "secret"}', /web\.har:1:\d+: invalid JSON/],
  ['web.txt', '{log: "secret"}', /web\.txt:1:\d+: this is not valid GraphQL/],
  [
    'web.har',
    '{"log":{"entries":[\n{"request":{"url":"secret"}}]}}',
    /web\.har:2:1: entry 1 needs a request with a method and a URL/,
  ],
  [
    'web.json',
    '{"consumer":{"name":"web"},"interactions":[{"request":{"method":"GET","path":"/"},"response":{"status":"secret"}}]}',
    /interaction 1 has a response status that is not a number/,
  ],
  [
    'web.har',
    '{"log":{"entries":[\n{"request":{"method":"GET secret","url":"/"}}]}}',
    /web\.har:2:1: entry 1 has a malformed request method/,
  ],
  [
    'web.json',
    '{"consumer":{"name":"web"},"interactions":[\n{"request":{"method":"GET.","path":"/"}}]}',
    /web\.json:2:1: interaction 1 has a malformed request method/,
  ],
  ['web.har', '{"log":{}}', /web\.har:1:\d+: log\.entries must be a list/],
  ['web.json', '{"consumer":{},"interactions":[]}', /web\.json:1: this pact has no consumer\.name/],
  [
    'web.json',
    '{"consumer":{"name":"web"},\n"interactions":[7]}',
    /web\.json:2:\d+: interaction 1 must be an object/,
  ],
  ['web.json', '{"openapi":"3.0.0"}', /web\.json:1: this is not a Pact file/],
  ['web.json', '', /web\.json:1: the file is empty/],
  ['web.graphql', 'query {\n crate(', /web\.graphql:2:\d+: this is not valid GraphQL/],
])(
  'a broken %s is an error that names its place, and no value (%#)',
  async (name, text, message) => {
    const error = await compareWith({ [name]: text }, depot(), depot()).catch((thrown) => thrown);
    expect(error.message).toMatch(message);
    expect(error.message).not.toContain('secret');
  },
);

test('a field that moves out of a form touches only the calls that send it there', async () => {
  const FORM = 'application/x-www-form-urlencoded';
  const taking = (properties, parameters) =>
    depot(({ paths }) => {
      const requestBody = { content: { [FORM]: { schema: { type: 'object', properties } } } };
      paths['/sheets'] = { post: { parameters, requestBody, responses: { 200: {} } } };
    });
  const [before, after] = [
    taking({ sheet: TEXT, dry: TEXT }, []),
    taking({ sheet: TEXT }, [{ name: 'dry', in: 'query', schema: TEXT }]),
  ];
  const levelFor = async (body) => {
    const calls = web(['POST /v1/sheets', { headers: { 'Content-Type': FORM }, body }]);
    const rules = { 'parameter-moved': 'warning' };
    const { changes } = await compareWith(calls, before, after, { config: { rules } });
    return changes.map(({ level }) => level);
  };
  expect(await levelFor('sheet=a&dry=yes')).toEqual(['breaking']);
  expect(await levelFor('sheet=a')).toEqual(['warning']);
});
