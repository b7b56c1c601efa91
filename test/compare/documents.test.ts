import { describe, expect, test } from 'vitest';
import { InputError } from '../../src/base/errors.js';
import { compareDocuments, describeDocument } from '../../src/compare/documents.js';
import { loadDocument } from '../../src/document/load.js';
import { memorySource } from '../../src/source/memory.js';

const HEAD = 'openapi: 3.0.3\ninfo: {title: Depot, version: 1.0.0}\n';
const model = { model: 'practical' };
const open = (text, others = {}) =>
  loadDocument({ source: memorySource({ 'api.yaml': text, ...others }), entry: 'api.yaml' });
const rulesFor = (before, after) =>
  compareDocuments(before, after, model).changes.map(({ rule }) => rule);
const TWO = `${HEAD}paths: {/crates: {get: {}, put: {}}}`;

test('a document is described by its title, version and operations', async () => {
  expect(describeDocument(await open(TWO))).toEqual({
    name: 'Depot',
    version: '1.0.0',
    operations: 2,
  });
});

test('a new API is one safe change, and a deleted one is one break', async () => {
  const document = await open(TWO);
  expect(compareDocuments(undefined, document, model).changes).toMatchObject([
    { rule: 'api-added', level: 'info' },
  ]);
  expect(compareDocuments(document, undefined, model).changes).toMatchObject([
    { rule: 'api-removed', level: 'breaking', uses: { length: 2 } },
  ]);
});

test('an API that is retitled or emptied is neither new nor deleted', async () => {
  const after = await open(`${HEAD.replace('Depot', 'Yard')}paths: {/bins: {get: {}}}`);
  const { changes, operations } = compareDocuments(await open(TWO), after, model);
  expect(changes.map(({ rule }) => rule).sort()).toEqual([
    'documentation-changed',
    'operation-added',
    'operation-removed',
    'operation-removed',
  ]);
  expect(operations).toBe(3);
});

test.each([
  ['name: build\non: push', /^api\.yaml:1:1: this file is not an API spec/],
  ['openapi: 4.0.0', /^api\.yaml:1:\d+: `openapi: 4\.0\.0` is not a supported version/],
  ['openapi: 3.10.0', /not a supported version/],
  ['swaggerVersion: "1.2"', /not a supported version/],
  [`${HEAD}paths:\n  - /crates`, /^api\.yaml:3:\d+: `paths` must be an object, but it is a list/],
  [
    `${HEAD}paths: {/crates: get}`,
    /the path item `\/crates` must be an object, but it is a string/,
  ],
  [`${HEAD}paths: {/crates: {get: [a]}}`, /the operation `GET \/crates` must be an object/],
  [`${HEAD}paths: {/crates: {get: {parameters: {name: a}}}}`, /`parameters` must be a list/],
  [`${HEAD}paths: {/crates: {get: {responses: [200]}}}`, /`responses` must be an object/],
  [`${HEAD}paths: {/crates: {get: {security: {key: []}}}}`, /`security` must be a list/],
  [
    `${HEAD}paths: {/crates: {put: {requestBody: {content: text/csv}}}}`,
    /`content` must be an object/,
  ],
])('refuses %j', async (text, message) => {
  const describing = open(text).then(describeDocument);
  await expect(describing).rejects.toThrow(InputError);
  await expect(describing).rejects.toThrow(message);
});

describe('imperfect specs', () => {
  const CLEAN = `${HEAD}paths:
  /crates/{id}:
    get:
      description: One crate.
      parameters: [{name: id, in: path, schema: {type: string}}, {name: size, in: query}]
      responses: {200: {}}`;
  const item = (fields) =>
    `${HEAD}paths: {"/crates/{id}": {get: {description: One crate., ${fields}}}}`;
  const [ID, SIZE] = ['{name: id, in: path, schema: {type: string}}', '{name: size, in: query}'];
  const parts = {
    'parts.yaml': `
prose: One crate.
list: [${ID}, ${SIZE}]
responses: {200: {}}
operation: {description: {$ref: "#/prose"}, parameters: [${ID}, ${SIZE}], responses: {200: {}}}
paths: {"/crates/{id}": {get: {$ref: "#/operation"}}}`,
  };

  test.each([
    [
      item(`parameters: [${SIZE}], responses: {200: {}}`),
      'The placeholder `{id}` in `/crates/{id}` is not declared',
    ],
    [
      item('parameters: {$ref: "parts.yaml#/list"}, responses: {200: {}}'),
      'in place of `parameters`',
    ],
    [
      item('parameters: [{$ref: "parts.yaml#/list"}], responses: {200: {}}'),
      'in place of several items',
    ],
    [
      item(`parameters: [${ID}, ${SIZE}], responses: {$ref: "parts.yaml#/responses"}`),
      'in place of `responses`',
    ],
    [
      `${HEAD}paths: {"/crates/{id}": {get: {$ref: "parts.yaml#/operation"}}}`,
      'in place of an operation',
    ],
    [
      `${HEAD}paths: {"/crates/{id}": {get: {$ref: "parts.yaml#/operation"}}}`,
      'in place of a description',
    ],
    [`${HEAD}paths: {$ref: "parts.yaml#/paths"}`, 'in place of `paths`'],
  ])('%#: reads like the clean spec, and says what it assumed', async (text, assumption) => {
    const [clean, imperfect] = [await open(CLEAN), await open(text, parts)];
    expect([...rulesFor(imperfect, clean), ...rulesFor(clean, imperfect)]).toEqual([]);
    expect(clean.assumptions).toEqual([]);
    expect(
      imperfect.assumptions.filter(({ message }) => message.includes(assumption)),
    ).toHaveLength(1);
  });

  test.each([
    ['{name: x, in: path}', '`x` has no placeholder', 'unread-content-harmless'],
    ['{in: query}', 'because it has no `name`', 'unread-content-undecided'],
  ])('the parameter %s is named, and its removal is reported', async (extra, note, rule) => {
    const imperfect = await open(
      item(`parameters: [${ID}, ${SIZE}, ${extra}], responses: {200: {}}`),
    );
    expect(rulesFor(imperfect, await open(CLEAN))).toEqual([rule]);
    expect(imperfect.assumptions.filter(({ message }) => message.includes(note))).toHaveLength(1);
  });

  test('what a dangling reference stood for raises no alarm', async () => {
    const spec = (parameter, body, response) =>
      open(
        `${HEAD}paths: {/crates: {put: {parameters: [${parameter}], requestBody: ${body}, responses: {200: ${response}}}}}`,
      );
    const gone = '{$ref: "#/gone"}';
    const repaired = await spec(
      '{name: a, in: query, required: true}',
      '{required: true, content: {text/csv: {}}}',
      '{}',
    );
    expect(rulesFor(await spec(gone, gone, gone), repaired)).toEqual([]);
  });

  test('fields beside a reference count, in a path item and in an operation', async () => {
    const spec = (extra) =>
      open(`${HEAD}paths: {/crates: {$ref: "#/x-item", ${extra}}}\nx-item: {get: {}}`);
    expect(rulesFor(await spec('put: {}'), await spec(''))).toEqual(['operation-removed']);
    const operation = (extra) =>
      open(`${HEAD}paths: {/crates: {get: {$ref: "#/x-get", ${extra}}}}\nx-get: {}`);
    expect(rulesFor(await operation(''), await operation('security: [{key: []}]'))).toEqual([
      'security-added',
    ]);
  });

  test('names such as __proto__ are ordinary', async () => {
    const spec = (headers) =>
      open(`${HEAD}paths: {/crates: {get: {responses: {200: {headers: {${headers}}}}}}}`);
    expect(rulesFor(await spec('__proto__: {}'), await spec('constructor: {}'))).toEqual([
      'response-header-removed',
      'response-header-added',
    ]);
  });
});
