/** The API that the pacts in test/fixtures/pacts were written for, and ways to write more evidence. */
import { join } from 'node:path';
import { scratchFolder } from '../support/scratch.js';
import { compareTexts } from '../support/specs.js';

export const json = (schema) => ({ content: { 'application/json': { schema } } });
export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
export const object = (properties, required = []) => ({ type: 'object', properties, required });
export const [TEXT, INTEGER] = [{ type: 'string' }, { type: 'integer' }];

/** `edit` changes a fresh copy in place, and gets its parts by name. */
export function depot(edit = (_parts) => undefined) {
  const Crate = object({ id: { ...INTEGER }, note: { ...TEXT }, colour: { ...TEXT } }, ['id']);
  const Order = object(
    {
      wood: { type: 'string', enum: ['oak', 'pine', 'ash'] },
      label: { type: 'string', maxLength: 40 },
      rush: { type: 'boolean' },
    },
    ['wood'],
  );
  const query = (name, schema) => ({ name, in: 'query', schema });
  const list = {
    parameters: [
      query('wood', { type: 'string', enum: ['oak', 'pine'] }),
      query('limit', { type: 'integer', maximum: 100 }),
      query('cursor', { ...TEXT }),
    ],
    responses: { 200: { description: '', ...json({ type: 'array', items: ref('Crate') }) } },
  };
  const create = {
    requestBody: json(ref('Order')),
    responses: { 201: { description: '', ...json(ref('Crate')) } },
  };
  const id = { name: 'id', in: 'path', required: true, schema: { ...INTEGER } };
  const done = () => ({ responses: { 204: { description: '' } } });
  const paths = {
    '/crates': { get: list, post: create },
    '/crates/{id}': { parameters: [id], delete: done() },
    '/pallets': { get: done() },
  };
  const schemas = { Crate, Order };
  const spec = {
    openapi: '3.0.3',
    info: { title: 'Depot', version: '1.0.0' },
    servers: [{ url: 'https://depot.example/v1' }],
    paths,
    components: { schemas },
  };
  edit({ spec, paths, schemas, list, create, id, Crate, Order });
  return JSON.stringify(spec, null, 2);
}

/** Each call is `[request line, request, response]`, such as `['GET /v1/crates?limit=5', {}, { body }]`. */
export function pact(name, ...calls) {
  const interactions = calls.map(([line, request = {}, response = {}]) => {
    const [method, path, query] = line.split(/[ ?]/);
    return {
      description: line,
      request: { method, path, query, ...request },
      response: { status: method === 'POST' ? 201 : 200, ...response },
    };
  });
  return JSON.stringify({ consumer: { name }, provider: { name: 'depot' }, interactions }, null, 2);
}

/** Each call is `[request line, request, response]` too, with HAR's fields. */
export function har(...calls) {
  const entries = calls.map(([line, request = {}, response = {}]) => {
    const [method, target] = line.split(' ');
    const url = target.startsWith('/') ? `https://depot.example${target}` : target;
    return {
      request: { method, url, headers: [], ...request },
      response: { status: 200, ...response },
    };
  });
  return JSON.stringify({ log: { version: '1.2', entries } }, null, 2);
}

export function compareWith(files, before, after, options = {}) {
  return compareTexts(before, after, { consumers: join(scratchFolder(files), '*'), ...options });
}

/** Each change above info as "level rule: name evidence, name evidence". */
export function evidenceIn({ changes }) {
  return changes
    .filter(({ level }) => level !== 'info')
    .map(({ level, rule, consumers }) =>
      `${level} ${rule}: ${consumers.map(({ name, evidence }) => `${name} ${evidence}`).join(', ')}`.trim(),
    );
}
