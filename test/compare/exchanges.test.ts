/** Verdicts that follow from what travels, across dialects and spellings. */
import { load } from 'js-yaml';
import { describe, expect, test } from 'vitest';
import { alarmsFor } from '../support/specs.js';

const yaml = (text) => load(`{${text}}`);
const post = (fields, root = '') => yaml(`paths: {/crates: {post: {${fields}}}}, ${root}`);
const swagger = (fields, root = '') => post(fields, `swagger: "2.0", ${root}`);
const query = (fields) => post(`parameters: [{name: q, in: query, ${fields}}]`);
const path = (name, fields) =>
  yaml(`paths: {"/crates/{${name}}": {get: {parameters: [{name: ${name}, in: path, ${fields}}]}}}`);
const header = (fields) => post(`responses: {200: {headers: {X-Ids: {${fields}}}}}`);
const body = (type, fields) => post(`requestBody: {content: {"${type}": {${fields}}}}`);
const reply = (type, fields) =>
  post(`responses: {200: {content: {"${type}": {${fields}}}}}`, 'openapi: 3.2.0');
const LIST = 'type: array, items: {type: integer}';
const OBJECT = 'type: object, properties: {a: {type: integer}}';
const NEEDS_A = `${OBJECT}, required: [a]`;
const FORM = 'application/x-www-form-urlencoded';
const querystring = (schema, rest = '') =>
  post(
    `parameters: [{name: all, in: querystring, content: {${FORM}: {schema: {${schema}}, ${rest}}}}]`,
    'openapi: 3.2.0',
  );
const KEY = 'components: {securitySchemes: {key: {type: apiKey, in: header, name: X-Key}}}';
const callback = (fields) => `callbacks: {done: {"{$url}": {post: {${fields}}}}}`;
const sends = (type) => `requestBody: {content: {application/json: {schema: {type: ${type}}}}}`;
const answers = (type) =>
  `responses: {200: {content: {application/json: {schema: {type: ${type}}}}}}`;

/** The same messages travel, so each pair is silent in both directions and both models. */
const EQUIVALENT = {
  'explode on a scalar': [
    query('schema: {type: string}'),
    query('explode: false, schema: {type: string}'),
  ],
  'explode on a list of at most one': [
    query(`schema: {${LIST}, maxItems: 1}`),
    query(`explode: false, schema: {${LIST}, maxItems: 1}`),
  ],
  'explode on deepObject': [
    query(`style: deepObject, schema: {${OBJECT}}`),
    query(`style: deepObject, explode: true, schema: {${OBJECT}}`),
  ],
  'explode on a list in a path': [
    path('id', `schema: {${LIST}}`),
    path('id', `explode: true, schema: {${LIST}}`),
  ],
  'a number as JSON content': [
    query('schema: {type: integer}'),
    query('content: {application/json: {schema: {type: integer}}}'),
  ],
  'multi and form': [
    swagger(`parameters: [{name: q, in: query, collectionFormat: multi, ${LIST}}]`),
    query(`schema: {${LIST}}`),
  ],
  'pipes and pipeDelimited': [
    swagger(`parameters: [{name: q, in: query, collectionFormat: pipes, ${LIST}}]`),
    query(`style: pipeDelimited, schema: {${LIST}}`),
  ],
  'a list in a response header': [
    swagger(`responses: {200: {headers: {X-Ids: {${LIST}}}}}`),
    header(`schema: {${LIST}}`),
  ],
  'a file upload': [
    swagger('parameters: [{name: photo, in: formData, type: file}]'),
    post(
      'requestBody: {content: {multipart/form-data: {schema: {type: object, properties: {photo: {type: string, format: binary}}}}}}',
      'openapi: 3.0.3',
    ),
  ],
  'a form list with commas': [
    swagger(`parameters: [{name: a, in: formData, ${LIST}}]`),
    body(
      FORM,
      `schema: {type: object, properties: {a: {${LIST}}}}, encoding: {a: {explode: false}}`,
    ),
  ],
  'the name of an exploded object': [
    query(`schema: {${OBJECT}}`),
    post(`parameters: [{name: other, in: query, schema: {${OBJECT}}}]`),
  ],
  'JSON stated for an object in a form': [
    body(FORM, `schema: {properties: {o: {${OBJECT}}}}`),
    body(
      FORM,
      `schema: {properties: {o: {${OBJECT}}}}, encoding: {o: {contentType: application/json}}`,
    ),
  ],
  querystring: [
    query('schema: {type: integer}'),
    querystring('type: object, properties: {q: {type: integer}}'),
  ],
  'the cookie style on a scalar': [
    post('parameters: [{name: q, in: cookie}]'),
    post('parameters: [{name: q, in: cookie, style: cookie}]', 'openapi: 3.2.0'),
  ],
  'a stream as a list or by its items': [
    reply('application/jsonl', `schema: {type: array, items: {${NEEDS_A}}}`),
    reply('application/jsonl', `itemSchema: {${NEEDS_A}}`),
  ],
  'a shared media type': [
    reply('text/csv', 'schema: {type: string}'),
    {
      ...reply('text/csv', '$ref: "#/components/mediaTypes/Csv"'),
      components: { mediaTypes: { Csv: { schema: { type: 'string' } } } },
    },
  ],
  'a key as a parameter or a scheme': [
    post('parameters: [{name: X-Key, in: header, required: true}]'),
    post('security: [{key: []}]', KEY),
  ],
  'a scheme named by URI': [
    post('security: [{key: []}]', KEY),
    post('security: [{"#/components/securitySchemes/key": []}]', `openapi: 3.2.0, ${KEY}`),
  ],
  'servers at the root or on the path item': [
    post('', 'servers: [{url: /v1}]'),
    yaml('paths: {/crates: {servers: [{url: /v1/}], post: {}}}'),
  ],
  'a host without a scheme': [
    swagger('', 'host: depot.example, basePath: /v1'),
    post('', 'servers: [{url: "https://depot.example/v1"}]'),
  ],
  'percent escapes in a path': [
    yaml('paths: {/caf%C3%A9: {get: {}}}'),
    yaml('paths: {/café: {get: {}}}'),
  ],
  'an enum placeholder or its literals': [
    path('wood', 'schema: {type: string, enum: [oak, ash]}'),
    yaml('paths: {/crates/oak: {get: {}}, /crates/ash: {get: {}}}'),
  ],
  'placeholders that trade names': [
    yaml(
      'paths: {"/{a}/{b}": {get: {parameters: [{name: a, in: path, schema: {type: integer}}, {name: b, in: path, schema: {type: boolean}}]}}}',
    ),
    yaml(
      'paths: {"/{b}/{a}": {get: {parameters: [{name: b, in: path, schema: {type: integer}}, {name: a, in: path, schema: {type: boolean}}]}}}',
    ),
  ],
};

describe.each(['practical', 'strict'])('%s', (model) => {
  test.each(Object.entries(EQUIVALENT))('%s makes no difference', async (_, [one, other]) => {
    expect(await alarmsFor(one, other, { model })).toEqual([]);
    expect(await alarmsFor(other, one, { model })).toEqual([]);
  });
});

/** Each pair breaks in one place, which the third item names. */
const BREAKING = {
  'label style': [
    path('id', 'schema: {type: integer}'),
    path('id', 'style: label, schema: {type: integer}'),
    'path parameter id',
  ],
  'a renamed matrix placeholder': [
    path('id', 'style: matrix'),
    path('key', 'style: matrix'),
    'path parameter key',
  ],
  'a renamed placeholder with a narrower type': [
    path('id', 'schema: {type: string}'),
    path('key', 'schema: {type: integer}'),
    'path parameter key',
  ],
  'deepObject to form': [
    query(`style: deepObject, schema: {${OBJECT}}`),
    query(`schema: {${OBJECT}}`),
    'query parameter q',
  ],
  'an exploded object in a header': [
    header(`schema: {${OBJECT}}`),
    header(`explode: true, schema: {${OBJECT}}`),
    'response 200 header X-Ids',
  ],
  'the delimiter of an inner list': [
    swagger(
      `parameters: [{name: q, in: query, type: array, items: {${LIST}, collectionFormat: pipes}}]`,
    ),
    swagger(
      `parameters: [{name: q, in: query, type: array, items: {${LIST}, collectionFormat: ssv}}]`,
    ),
    'query parameter q',
  ],
  'a narrower type in JSON content': [
    query('content: {application/json: {schema: {type: integer}}}'),
    query('content: {application/json: {schema: {type: boolean}}}'),
    'query parameter q',
  ],
  'a closed querystring that drops a parameter': [
    query('schema: {type: integer}'),
    querystring('type: object, additionalProperties: false'),
    'query parameters',
  ],
  "a querystring's encoding": [
    query(`schema: {${LIST}}`),
    querystring(`type: object, properties: {q: {${LIST}}}`, 'encoding: {q: {explode: false}}'),
    'query parameters',
  ],
  'a querystring that is now JSON': [
    query('schema: {type: integer}'),
    post(
      'parameters: [{name: all, in: querystring, content: {application/json: {schema: {type: object}}}}]',
      'openapi: 3.2.0',
    ),
    'querystring parameter all',
  ],
  'a form list migrated without its commas': [
    swagger(`parameters: [{name: a, in: formData, ${LIST}}]`),
    body(FORM, `schema: {type: object, properties: {a: {${LIST}}}}`),
    `request body ${FORM}`,
  ],
  'a required header on a part': [
    body('multipart/form-data', `schema: {${OBJECT}}`),
    body(
      'multipart/form-data',
      `schema: {${OBJECT}}, encoding: {a: {headers: {X-Sum: {required: true}}}}`,
    ),
    'request body multipart/form-data part a header parameter X-Sum',
  ],
  'the type of a positional part': [
    body('multipart/mixed', 'schema: {type: array}, itemEncoding: {contentType: image/*}'),
    body(
      'multipart/mixed',
      'schema: {type: array}, itemEncoding: {contentType: image/*}, prefixEncoding: [{contentType: image/png}]',
    ),
    'request body multipart/mixed',
  ],
  'a stricter entry inside an old range': [
    body('*/*', ''),
    post('requestBody: {content: {"*/*": {}, application/json: {schema: {type: object}}}}'),
    'request body application/json',
  ],
  'a status that differs from the default that covered it': [
    post('responses: {default: {content: {application/json: {schema: {type: object}}}}}'),
    post(
      'responses: {404: {content: {application/json: {schema: {type: string}}}}, default: {content: {application/json: {schema: {type: object}}}}}',
    ),
    'response 404 application/json',
  ],
  'a range that differs from the status it takes over': [
    post('responses: {404: {content: {application/json: {schema: {type: object}}}}}'),
    post('responses: {4XX: {content: {application/json: {schema: {type: string}}}}}'),
    'response 404 application/json',
  ],
  'a wider callback payload': [
    post(callback(sends('integer'))),
    post(callback(sends('number'))),
    'callback done request body application/json',
  ],
  'a narrower answer to a callback': [
    post(callback(answers('number'))),
    post(callback(answers('integer'))),
    'callback done response 200 application/json',
  ],
  'a narrower callback of a callback': [
    post(callback(callback(sends('number')))),
    post(callback(callback(sends('integer')))),
    'callback done callback done request body application/json',
  ],
  'a trailing slash': [
    yaml('paths: {/crates: {get: {}}}'),
    yaml('paths: {/crates/: {get: {}}}'),
    'operation',
  ],
};

test.each(Object.entries(BREAKING))('%s breaks', async (_, [before, after, place]) => {
  const breaks = (await alarmsFor(before, after)).filter(({ level }) => level === 'breaking');
  expect(breaks.map(({ affects }) => affects[0].in)).toEqual([place]);
});

test('an optional object beside another is an optional parameter, whatever it requires', async () => {
  const first = `{name: q, in: query, schema: {${OBJECT}}}`;
  const second =
    '{name: page, in: query, schema: {type: object, required: [n], properties: {n: {}}}}';
  expect(
    await alarmsFor(post(`parameters: [${first}]`), post(`parameters: [${first}, ${second}]`)),
  ).toEqual([]);
});

test('a status under an old default is judged by it, unless it cannot have a body', async () => {
  const spec = (more) =>
    post(`responses: {200: {}, default: {content: {application/json: {}}}, ${more}}`);
  expect(await alarmsFor(spec(''), spec('304: {}'))).toMatchObject([
    { rule: 'success-status-added' },
  ]);
  expect(await alarmsFor(spec(''), spec('404: {content: {text/html: {}}}'))).toMatchObject([
    { detail: expect.stringContaining('The old spec describes this response under `default`.') },
  ]);
});

test('a callback that leads back to its own path item is compared in both roles, and ends', async () => {
  const spec = (type) =>
    post(`${sends(type)}, callbacks: {again: {"{$url}": {$ref: "#/paths/~1crates"}}}`);
  expect(await alarmsFor(spec('integer'), spec('number'))).toMatchObject([
    { affects: [{ in: 'callback again request body application/json' }] },
  ]);
});

test("the root's security and servers do not reach webhooks", async () => {
  const spec = (root) => yaml(`paths: {}, webhooks: {shipped: {post: {}}}, ${root}`);
  expect(
    await alarmsFor(spec(`security: [{key: []}], servers: [{url: /v1}], ${KEY}`), spec(KEY)),
  ).toEqual([]);
});

test("a parameter's witness is written in the sender's style", async () => {
  const spec = (values) =>
    query(`style: pipeDelimited, schema: {type: array, minItems: 2, items: {enum: [${values}]}}`);
  const [{ witness }] = await alarmsFor(spec('a b, c'), spec('c'));
  expect(witness.wire).toMatch(/^q=(a%20b\|(c|a%20b)|c\|a%20b)$/);
});

test('a change in Swagger 2.0 points into the file as written', async () => {
  const spec = (fields) => swagger(`parameters: [{name: a, in: formData, ${LIST}, ${fields}}]`);
  const [change] = await alarmsFor(spec(''), spec('collectionFormat: multi'));
  expect(change.new.pointer).toBe('/paths/~1crates/post/parameters/0/collectionFormat');
});
