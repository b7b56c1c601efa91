/** HTTP exchanges that are written differently and stay the same, and their near misses. */
import { describe, expect, test } from 'vitest';
import { bothWays } from '../support/shortcuts.js';
import { compareSpecs } from '../support/specs.js';

const TEXT = { type: 'string' };
const object = (properties, rest = {}) => ({ type: 'object', properties, ...rest });
const holding = (schema, type = 'application/json') => ({ content: { [type]: { schema } } });
const post = (fields, root = {}) => ({ paths: { '/crates': { post: fields } }, ...root });
const taking = (...parameters) => post({ parameters });
const query = (name, schema: object = TEXT, rest = {}) => ({ name, in: 'query', schema, ...rest });
const header = (name, required = false) => ({ name, in: 'header', schema: TEXT, required });

async function changesOf(before, after) {
  return (await bothWays(() => compareSpecs(before, after))).changes;
}

/** Each row has a name, two documents, and the rules of the changes above info. */
function verdicts(rows: [string, object, object, string[]][]) {
  test.each(rows)('%s', async (_, before, after, rules) => {
    const alarms = (await changesOf(before, after)).filter(({ level }) => level !== 'info');
    expect(alarms.map(({ rule }) => rule).sort()).toEqual(rules);
  });
}

describe('placeholders', () => {
  const at = (path) => ({ paths: { [path]: { get: {} } } });
  const REORDERED = ['path-placeholders-reordered'];
  verdicts([
    ['three rotate', at('/{depot}/{row}/{crate}'), at('/{crate}/{depot}/{row}'), REORDERED],
    ['two swap within a segment', at('/{id}.{key}'), at('/{key}.{id}'), REORDERED],
    ['two swap and are respelled', at('/{a_id}/{b_id}'), at('/{bId}/{aId}'), REORDERED],
    ['two swap and one is renamed', at('/{depot}/{crate}'), at('/{crate}/{yard}'), REORDERED],
    ['a vague name passes on', at('/a/{id}/b/{bId}'), at('/a/{aId}/b/{id}'), []],
    ['a repeated name is corrected', at('/a/{code}/b/{code}'), at('/a/{code}/b/{other}'), []],
  ]);
});

describe('an operation removed beside a template', () => {
  const giving = (schema) => ({ get: { responses: { 200: holding(schema) } } });
  const crate = giving(object({ wood: TEXT }));
  const grown = giving(object({ wood: TEXT, dock: TEXT }));
  const [before, after] = [
    (first) => ({ paths: { '/crates/first': first, '/crates/{id}': crate } }),
    (template) => ({ paths: { '/crates/{id}': template } }),
  ];
  verdicts([
    ['that answers alike', before(crate), after(crate), []],
    ['that answered alike and grows', before(crate), after(grown), []],
    ['that answers differently', before(giving({})), after(crate), ['operation-removed']],
    ['that gives a body', before({ get: {} }), after(crate), ['operation-removed']],
  ]);
});

describe('a move between the query and a form', () => {
  const form = (properties, rest = {}) =>
    post({ requestBody: holding(object(properties, rest), 'multipart/form-data') });
  const both = post({
    parameters: [query('dry')],
    requestBody: holding(object({ sheet: TEXT }), 'multipart/form-data'),
  });
  const swagger = (place, required) =>
    post(
      { parameters: [{ name: 'dry', in: place, type: 'string', required }] },
      { swagger: '2.0' },
    );
  const whole = form({ sheet: TEXT, dry: TEXT });
  const demanding = form({ sheet: TEXT, dry: TEXT }, { required: ['dry'] });
  test.each([
    ['out of the form', whole, both, 'parameter-moved'],
    ['into a required field', both, demanding, 'required-parameter-moved'],
    ['out of a required field', demanding, both, 'parameter-moved'],
    [
      'into a new form',
      swagger('query', true),
      swagger('formData', true),
      'required-parameter-moved',
    ],
    ['with the whole form', swagger('formData', false), swagger('query', false), 'parameter-moved'],
  ])('%s is one change', async (_, before, after, rule) => {
    expect(await changesOf(before, after)).toMatchObject([{ rule }]);
  });
  verdicts([
    [
      'is not a removal beside another field',
      both,
      form({ sheet: TEXT, wet: TEXT }),
      ['parameter-removed'],
    ],
    [
      'does not hide a nested property of that name',
      form({ sheet: object({ dry: TEXT, wet: TEXT }), dry: TEXT }),
      post({
        parameters: [query('dry')],
        requestBody: holding(object({ sheet: object({ wet: TEXT }) }), 'multipart/form-data'),
      }),
      ['parameter-moved', 'request-property-removed'],
    ],
  ]);
});

describe('a name in brackets', () => {
  const deep = (schema, rest = {}) => query('filter', schema, { style: 'deepObject', ...rest });
  const map = (values, rest = {}) => ({ type: 'object', additionalProperties: values, ...rest });
  const matching = (pattern) => map(false, { patternProperties: { [pattern]: TEXT } });
  const wood = taking(query('filter[wood]'));
  const REMOVED = ['parameter-removed'];
  verdicts([
    ['becomes a free-form object', wood, taking(deep({ type: 'object' })), []],
    ['becomes a pattern', wood, taking(deep(matching('^w'))), []],
    ['misses the pattern', wood, taking(deep(matching('^x'))), REMOVED],
    [
      'is no allowed name',
      wood,
      taking(deep(map(TEXT, { propertyNames: { enum: ['a'] } }))),
      REMOVED,
    ],
    [
      'is not among the properties',
      wood,
      taking(deep(object({ size: { type: 'integer' } }))),
      REMOVED,
    ],
    [
      'joins a map beside properties',
      wood,
      taking(deep(map(TEXT, { properties: { a: TEXT } }))),
      [],
    ],
    [
      'becomes a map of numbers',
      wood,
      taking(deep(map({ type: 'integer' }))),
      ['request-type-changed'],
    ],
    [
      'becomes a required map',
      wood,
      taking(deep(map(TEXT), { required: true })),
      ['required-parameter-added'],
    ],
    ['is nested', taking(query('filter[size][min]')), taking(deep(map(map(TEXT)))), []],
    [
      'stood beside the map',
      taking(deep(map(TEXT)), query('filter[wood]')),
      taking(deep(map(TEXT))),
      [],
    ],
    ['is all that is left of a map', taking(deep(map(TEXT))), wood, REMOVED],
  ]);
});

describe('a status added beside its cover', () => {
  const answer = (required) => ({
    headers: { 'Retry-After': { schema: TEXT, required } },
    ...holding(object({ code: TEXT, why: TEXT }, { required: required ? ['why'] : [] })),
  });
  const bare = holding(object({ code: TEXT }));
  const answering = (responses) => post({ responses });
  const adding = (old, added) => [answering(old), answering({ ...old, ...added })] as const;
  const LOST = ['response-header-removed', 'response-property-removed'];
  verdicts([
    ['omits what is optional', ...adding({ 200: {}, '4XX': answer(false) }, { 404: bare }), []],
    [
      'omits what is required',
      ...adding({ 200: {}, default: answer(true) }, { 404: bare }),
      ['required-response-header-removed', 'response-required-property-removed'],
    ],
    ['is the first success', ...adding({ default: answer(false) }, { 200: bare }), LOST],
    ['replaces it', answering({ default: answer(false) }), answering({ 404: bare }), LOST],
  ]);
});

describe('a header of the transport', () => {
  const sending = (name) =>
    post({ responses: { 200: { headers: { [name]: { required: true } } } } });
  verdicts([
    ['is newly required', taking(), taking(header('HOST', true)), []],
    ['becomes required', taking(header('Host')), taking(header('Host', true)), []],
    [
      'is required and not always sent',
      taking(),
      taking(header('TE', true)),
      ['required-parameter-added'],
    ],
    ['leaves a response', sending('Date'), post({ responses: { 200: {} } }), []],
    ['is not the date of a request', taking(header('Date')), taking(), ['parameter-removed']],
    ['is not a query parameter', taking(query('host')), taking(), ['parameter-removed']],
  ]);
});

describe('a dropped body', () => {
  const closed = (properties) => holding(object(properties, { additionalProperties: false }));
  const REMOVED = ['request-body-removed'];
  verdicts([
    ['that was free-form', post({ requestBody: holding({ type: 'object' }) }), post({}), REMOVED],
    [
      'that had an optional property',
      post({ requestBody: closed({ a: TEXT }) }),
      post({}),
      REMOVED,
    ],
    [
      'that was an empty answer',
      post({ responses: { 200: closed({}) } }),
      post({ responses: { 200: {} } }),
      ['response-body-removed'],
    ],
  ]);
});

test('a scheme without a host is named beside the path', async () => {
  const served = (...schemes) => post({}, { swagger: '2.0', basePath: '/v2', schemes });
  expect(await changesOf(served('http', 'https'), served('https'))).toMatchObject([
    { message: 'The API is no longer served at `/v2` (http)' },
  ]);
});

test('a successor that one operation has by its path goes to no other by its signature', async () => {
  const paths = (...entries) => ({ paths: Object.fromEntries(entries) });
  const paged = { get: { parameters: [query('page')] } };
  const changes = await changesOf(
    paths(['/crates/marks', { get: {} }], ['/crates/marks/colours', paged]),
    paths(['/cargo/marks/colours', { get: {} }]),
  );
  expect(changes.flatMap(({ subject, hint }) => (hint ? [subject, hint] : []))).toEqual([
    'GET /crates/marks/colours',
    'It may have been renamed to `GET /cargo/marks/colours`.',
  ]);
});

describe('one schema under JSON and plain text', () => {
  const giving = (schema, ...types) => {
    const content = Object.fromEntries(types.map((type) => [type, { schema }]));
    return post({ responses: { 200: { content } } });
  };
  const [long, short] = ['int64', 'int32'].map((format) => ({ type: 'integer', format }));
  const float = { type: 'number', format: 'float' };
  const BOTH = ['text/plain', 'application/json'];
  verdicts([
    ['gets another type', giving(long, ...BOTH), giving(float, ...BOTH), ['response-type-changed']],
    [
      'gets only another format',
      giving(short, ...BOTH),
      giving(long, ...BOTH),
      ['response-format-loosened'],
    ],
  ]);
});
