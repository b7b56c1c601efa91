/**
 * Specs that grow in one way, each as `[size, make]`. `make(n, pick)` gives one side: a document, a
 * GraphQL schema as text, or `files(…)`. `pick(index, before, after)` is `after` where that member
 * is edited: on the new side, in the first member or in all.
 */
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const named = (count, prefix, make) =>
  Object.fromEntries(times(count, (i) => [prefix + i, make(i)]));
const lines = (count, make) => times(count, make).join('\n');
const files = (all, more) => ({ files: all, ...more });

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const object = (properties, more) => ({ type: 'object', properties, ...more });
const needing = (properties) => object(properties, { required: Object.keys(properties) });
const text = (pick, i) => ({ type: 'string', maxLength: pick(i, 9, 5) });
const worded = (pick, i) => ({ type: 'string', description: pick(i, 'Old.', 'New.') });
const body = (schema) => ({ description: 'A body.', content: { 'application/json': { schema } } });
const post = (more) => ({ post: { responses: { 204: { description: 'Done.' } }, ...more } });
const echo = (schema) => post({ requestBody: body(schema), responses: { 200: body(schema) } });
const info = { title: 'Generated', version: '1.0.0' };
const api = (paths, more) => ({ openapi: '3.1.0', info, paths, ...more });
const operation = (fields, more) => api({ '/a': post(fields) }, more);
const schema = (S0, schemas) =>
  api({ '/a': echo(ref('S0')) }, { components: { schemas: { S0, ...schemas } } });
/** Schemas `S0` to `S<n>`, of which the last is plain. The first member is the deepest. */
const chain = (n, link) =>
  schema(undefined, {
    ...named(n, 'S', (i) => link(ref(`S${i + 1}`), n - 1 - i)),
    [`S${n}`]: needing({ end: {} }),
  });
const query = (name, schema) => ({ name, in: 'query', schema });
const tagged = (i, more) => needing({ kind: { const: `k${i}` }, ...more });
const oauth = (scopes) => ({
  type: 'oauth2',
  flows: { clientCredentials: { tokenUrl: 'https://a.test', scopes } },
});
const resources = (n, pick, more) =>
  named(n, '/r', (i) =>
    post({ requestBody: body(object({ [`f${i}`]: text(pick, i) })), ...more?.(i) }),
  );
/** Each table leads to others, so every operation reaches every table. */
const tables = (n, field, link = ref) =>
  named(n, 'S', (i) =>
    object({
      name: field(i),
      up: link(`S${i >> 1}`),
      left: link(`S${(2 * i) % n}`),
      right: link(`S${(2 * i + 1) % n}`),
    }),
  );
const pact = (i) => ({
  consumer: { name: `c${i}` },
  provider: { name: info.title },
  interactions: [
    {
      description: 'Stores one.',
      request: {
        method: 'POST',
        path: `/r${i}`,
        headers: { 'Content-Type': 'application/json' },
        body: { [`f${i}`]: 'too long' },
      },
      response: { status: 204 },
    },
  ],
});
const sharing = (n, fields, components) =>
  api(
    named(n, '/r', () => post(fields)),
    { components },
  );
const sharedResponse = (n, fields) =>
  sharing(
    n,
    { responses: { 200: { $ref: '#/components/responses/R' } } },
    { responses: { R: { description: '', ...fields } } },
  );
const configured = (spec, config) => files({ 'api.json': spec }, { config });

const OPENAPI = {
  'media-types': [
    400,
    (n, pick) =>
      operation({
        requestBody: { content: named(n, 'audio/x-', (i) => ({ schema: text(pick, i) })) },
      }),
  ],
  'media-types-replaced': [
    400,
    (n, pick) =>
      operation({
        requestBody: {
          content: Object.fromEntries(times(n, (i) => [`audio/${pick(i, 'a', 'b')}${i}`, {}])),
        },
      }),
  ],
  'media-parameters': [
    400,
    (n, pick) =>
      operation({
        requestBody: {
          content: Object.fromEntries(
            times(n, (i) => [`text/csv; v=${pick(i, 'a', 'b')}${i}`, {}]),
          ),
        },
      }),
  ],
  parameters: [
    500,
    (n, pick) => operation({ parameters: times(n, (i) => query(`p${i}`, text(pick, i))) }),
  ],
  'parameters-renamed': [
    500,
    (n, pick) =>
      operation({
        parameters: times(n, (i) =>
          query(pick(i, `item${i}Code`, `item_${i}_code`), { type: 'string' }),
        ),
      }),
  ],
  'parameters-to-body': [
    500,
    (n, pick) =>
      operation({
        parameters: times(n, (i) => pick(i, query(`p${i}`, {}), [])).flat(),
        requestBody: body(object(named(n, 'p', (i) => pick(i, undefined, {})))),
      }),
  ],
  'form-fields': [
    500,
    (n, pick) =>
      operation({
        requestBody: {
          content: {
            'multipart/form-data': {
              schema: object(named(n, 'f', (i) => text(pick, i))),
              encoding: named(n, 'f', (i) => ({ contentType: pick(i, 'text/csv', 'text/html') })),
            },
          },
        },
      }),
  ],
  'swagger-form': [
    500,
    (n, pick) => ({
      swagger: '2.0',
      info,
      paths: {
        '/a': post({
          parameters: times(n, (i) => ({ name: `f${i}`, in: 'formData', ...text(pick, i) })),
        }),
      },
    }),
  ],
  headers: [
    500,
    (n, pick) =>
      operation({
        responses: {
          200: {
            description: '',
            headers: Object.fromEntries(
              times(n, (i) => [`X-${pick(i, 'a', 'b')}${i}`, { schema: {} }]),
            ),
          },
        },
      }),
  ],
  'headers-and-operations': [
    200,
    (n, pick) =>
      sharedResponse(n, { headers: named(n, 'X-', (i) => ({ schema: worded(pick, i) })) }),
  ],
  'headers-replaced-and-operations': [
    200,
    (n, pick) =>
      sharedResponse(n, {
        headers: Object.fromEntries(
          times(n, (i) => [`X-${pick(i, 'a', 'b')}${i}`, { schema: {} }]),
        ),
      }),
  ],
  'swagger-headers-and-operations': [
    200,
    (n, pick) => ({
      swagger: '2.0',
      info,
      paths: named(n, '/r', () => post({ responses: { 200: { $ref: '#/responses/R' } } })),
      responses: { R: { description: '', headers: named(n, 'X-', (i) => worded(pick, i)) } },
    }),
  ],
  'links-and-operations': [
    200,
    (n, pick) =>
      sharedResponse(n, { links: named(n, 'l', (i) => ({ operationId: pick(i, 'a', 'b') })) }),
  ],
  'media-types-and-operations': [
    200,
    (n, pick) =>
      sharing(
        n,
        { requestBody: { $ref: '#/components/requestBodies/B' } },
        {
          requestBodies: {
            B: { content: named(n, 'audio/x-', (i) => ({ schema: text(pick, i) })) },
          },
        },
      ),
  ],
  'parameter-and-operations': [
    200,
    (n, pick) =>
      sharing(
        n,
        { parameters: [{ $ref: '#/components/parameters/P' }] },
        {
          parameters: {
            P: {
              ...query('p', { enum: times(n, (i) => pick(i, 'a', 'b') + i) }),
              examples: named(n, 'e', (i) => ({ value: pick(i, 1, 2) })),
            },
          },
        },
      ),
  ],
  'enum-and-parameters': [
    200,
    (n, pick) =>
      api(
        named(n, '/r', () =>
          post({ parameters: [query('p', { allOf: [ref('E')], description: 'A code.' })] }),
        ),
        {
          components: {
            schemas: { E: { type: 'string', enum: times(n, (i) => pick(i, 'a', 'b') + i) } },
          },
        },
      ),
  ],
  'callback-and-operations': [
    200,
    (n, pick) =>
      sharing(
        n,
        { callbacks: { c: { $ref: '#/components/callbacks/C' } } },
        {
          callbacks: {
            C: { '{$url}': post({ parameters: times(n, (i) => query(`p${i}`, text(pick, i))) }) },
          },
        },
      ),
  ],
  'callback-urls-and-operations': [
    100,
    (n, pick) =>
      sharing(
        n,
        { callbacks: { c: { $ref: '#/components/callbacks/C' } } },
        {
          callbacks: { C: named(n, '{$url}/', (i) => post({ requestBody: body(text(pick, i)) })) },
        },
      ),
  ],
  'path-item-and-paths': [
    100,
    (n, pick) =>
      api(
        named(n, '/r', () => ({ $ref: '#/components/pathItems/I' })),
        {
          components: {
            pathItems: { I: post({ parameters: times(n, (i) => query(`p${i}`, text(pick, i))) }) },
          },
        },
      ),
  ],
  statuses: [
    40,
    (n, pick) =>
      operation({ responses: Object.fromEntries(times(n, (i) => [200 + i, body(text(pick, i))])) }),
  ],
  links: [
    500,
    (n, pick) =>
      operation({
        operationId: 'a',
        responses: {
          200: {
            description: '',
            links: named(n, 'l', (i) => ({ operationId: pick(i, 'a', 'b') })),
          },
        },
      }),
  ],
  callbacks: [
    300,
    (n, pick) =>
      operation({ callbacks: named(n, 'c', (i) => ({ [`{$url}/${i}`]: echo(text(pick, i)) })) }),
  ],
  examples: [
    1000,
    (n, pick) =>
      operation({
        parameters: [
          { ...query('p', {}), examples: named(n, 'e', (i) => ({ value: pick(i, 1, 2) })) },
        ],
      }),
  ],
  'servers-and-operations': [
    300,
    (n, pick) =>
      api(
        named(n, '/r', () => post()),
        { servers: times(n, (i) => ({ url: `https://${pick(i, 'a', 'b')}${i}.test/v1` })) },
      ),
  ],
  'base-paths-and-operations': [
    300,
    (n, pick) =>
      api(
        named(n, '/r', () => post()),
        { servers: times(n, (i) => ({ url: `https://a.test/${pick(i, 'a', 'b')}${i}` })) },
      ),
  ],
  'server-values': [
    1000,
    (n, pick) =>
      operation(
        {},
        {
          servers: [
            {
              url: 'https://{r}.test',
              variables: { r: { default: 'r', enum: times(n, (i) => pick(i, 'a', 'b') + i) } },
            },
          ],
        },
      ),
  ],
  'security-alternatives': [
    200,
    (n, pick) =>
      operation(
        { security: times(n, (i) => ({ [`k${pick(i, i, n + i)}`]: [] })) },
        {
          components: {
            securitySchemes: named(2 * n, 'k', (i) => ({
              type: 'apiKey',
              in: 'header',
              name: `K${i}`,
            })),
          },
        },
      ),
  ],
  'schemes-renamed': [
    200,
    (n, pick) =>
      api(
        named(n, '/r', (i) => post({ security: [{ [pick(i, 'a', 'b') + i]: [] }] })),
        {
          components: {
            securitySchemes: Object.fromEntries(
              times(n, (i) => [
                pick(i, 'a', 'b') + i,
                { type: 'apiKey', in: 'header', name: `K${i}` },
              ]),
            ),
          },
        },
      ),
  ],
  'scopes-and-operations': [
    300,
    (n, pick) =>
      api(
        named(n, '/r', (i) => post({ security: [{ o: [`s${pick(i, i, (i + 1) % n)}`] }] })),
        {
          components: {
            securitySchemes: { o: oauth(named(n, 's', (i) => pick(i, 'Old.', 'New.'))) },
          },
        },
      ),
  ],
  'security-and-operations': [
    200,
    (n, pick) =>
      api(
        named(n, '/r', () => post()),
        {
          security: [{ o: times(n, (i) => pick(i, 's', 't') + i) }],
          components: { securitySchemes: { o: oauth(named(n, 's', () => '')) } },
        },
      ),
  ],
  tags: [
    500,
    (n, pick) =>
      api(
        resources(n, pick, (i) => ({ tags: [`t${i}`] })),
        { tags: times(n, (i) => ({ name: `t${i}`, description: pick(i, 'Old.', 'New.') })) },
      ),
  ],
  'paths-renamed': [
    500,
    (n, pick) =>
      api(
        Object.fromEntries(
          times(n, (i) => [
            `/${pick(i, 'item', 'items')}${i}/{id}`,
            echo(object({ [`f${i}`]: {} })),
          ]),
        ),
      ),
  ],
  'paths-replaced': [
    500,
    (n, pick) =>
      api(
        Object.fromEntries(
          times(n, (i) => [`/{org}/${pick(i, `a${i}/{id}`, `{id}/b${i}`)}`, post()]),
        ),
      ),
  ],
  'path-overloads': [
    300,
    (n, pick) =>
      api(Object.fromEntries(times(n, (i) => [`/?action=${pick(i, 'a', 'b')}${i}`, post()]))),
  ],
  'path-length': [
    200,
    (n, pick) => api({ [times(n, (i) => `/a/{${pick(i, 'p', 'q')}${i}}`).join('')]: post() }),
  ],
  'components-renamed': [
    500,
    (n, pick) =>
      api(
        named(n, '/r', (i) => echo(ref(pick(i, 'A', 'B') + i))),
        {
          components: {
            schemas: Object.fromEntries(
              times(n, (i) => [pick(i, 'A', 'B') + i, object({ [`f${i}`]: text(pick, i) })]),
            ),
          },
        },
      ),
  ],
  'unused-components': [
    1000,
    (n, pick) =>
      operation(
        {},
        { components: { schemas: named(n, 'S', (i) => object({ f: text(pick, i) })) } },
      ),
  ],
  'related-descriptions': [
    500,
    (n, pick) =>
      api(
        named(n, '/r', (i) => echo(ref(`S${i}`))),
        { components: { schemas: tables(n, (i) => worded(pick, i)) } },
      ),
  ],
  'related-breaks': [
    500,
    (n, pick) =>
      api(
        named(n, '/r', (i) => echo(ref(`S${i}`))),
        { components: { schemas: tables(n, (i) => text(pick, i)) } },
      ),
  ],
  'related-nullable-breaks': [
    500,
    (n, pick) =>
      api(
        named(n, '/r', (i) => echo(ref(`S${i}`))),
        {
          components: {
            schemas: tables(
              n,
              (i) => text(pick, i),
              (name) => ({ anyOf: [ref(name), { type: 'null' }] }),
            ),
          },
        },
      ),
  ],
  'accept-entries': [
    500,
    (n, pick) =>
      configured(api(resources(n, pick)), {
        accept: times(n, (i) => ({ id: `a${String(i).padStart(11, '0')}`, reason: 'Agreed.' })),
      }),
  ],
  'ignore-entries': [
    300,
    (n, pick) =>
      configured(api(resources(n, pick)), {
        ignore: times(n, (i) => ({ operations: `POST /r${2 * i + 1}` })),
      }),
  ],
  'ignored-properties': [
    300,
    (n, pick) =>
      configured(api(resources(n, pick)), {
        ignore: [{ properties: times(n, (i) => `f${2 * i + 1}`) }],
      }),
  ],
  consumers: [
    200,
    (n, pick) =>
      files(
        {
          'api.json': api(resources(n, pick)),
          ...Object.fromEntries(times(n, (i) => [`pacts/c${i}.json`, pact(i)])),
        },
        { consumers: 'pacts' },
      ),
  ],
  'specs-in-repository': [
    100,
    (n, pick) =>
      files(
        Object.fromEntries(
          times(n, (i) => [
            `s${i}/openapi.json`,
            api(
              { '/health': post(), [`/r${i}`]: echo(text(pick, i)) },
              { info: { ...info, title: `S${i}` } },
            ),
          ]),
        ),
        { isRepository: true },
      ),
  ],
  'copies-in-repository': [
    30,
    (n, pick) =>
      files(
        Object.fromEntries(
          times(n, (i) => [`c${i}/openapi.json`, api({ '/a': echo(text(pick, i)) })]),
        ),
        { isRepository: true },
      ),
  ],
  'gateway-services': [
    100,
    (n, pick) =>
      files(
        {
          ...Object.fromEntries(
            times(n, (i) => [`s${i}.json`, api({ [`/r${i}`]: echo(text(pick, i)) })]),
          ),
          '.api-compat.yml': {
            apis: [{ name: 'all', services: times(n, (i) => ({ spec: `s${i}.json` })) }],
          },
        },
        { isRepository: true },
      ),
  ],
};

const SCHEMAS = {
  'property-chain': [500, (n, pick) => chain(n, (next, i) => object({ next, f: text(pick, i) }))],
  'described-chain': [
    500,
    (n, pick) => chain(n, (next, i) => object({ next, f: worded(pick, i) })),
  ],
  'deprecated-chain': [
    200,
    (n, pick) =>
      files(
        {
          'api.json': chain(n, (next, i) =>
            object({ next: { ...next, deprecated: true }, f: text(pick, i) }),
          ),
        },
        { command: 'deprecations' },
      ),
  ],
  'reference-chain': [
    1000,
    (n, pick) => chain(n, (next, i) => ({ ...next, description: pick(i, 'Old.', 'New.') })),
  ],
  'array-chain': [
    500,
    (n, pick) => chain(n, (items, i) => ({ type: 'array', items, maxItems: pick(i, 9, 5) })),
  ],
  'required-chain': [500, (n, pick) => chain(n, (next, i) => needing({ next, f: text(pick, i) }))],
  // Its smallest example doubles with each link.
  'doubling-chain': [
    30,
    (n, pick) => chain(n, (next, i) => needing({ left: next, right: next, f: text(pick, i) })),
  ],
  'nullable-chain': [
    300,
    (n, pick) =>
      chain(n, (next, i) =>
        object({ next: { anyOf: [next, { type: 'null' }] }, f: text(pick, i) }),
      ),
  ],
  'nested-oneof': [
    30,
    (n, pick) => chain(n, (next, i) => ({ oneOf: [next, needing({ [`k${i}`]: text(pick, i) })] })),
  ],
  'nested-anyof': [
    30,
    (n, pick) => chain(n, (next, i) => ({ anyOf: [next, needing({ [`k${i}`]: text(pick, i) })] })),
  ],
  'nested-not': [
    100,
    (n, pick) => chain(n, (next, i) => ({ not: next, maxProperties: pick(i, 9, 5) })),
  ],
  'condition-chain': [
    100,
    (n, pick) =>
      chain(n, (next, i) => ({
        if: needing({ [`k${i}`]: {} }),
        then: next,
        maxProperties: pick(i, 9, 5),
      })),
  ],
  'map-chain': [
    500,
    (n, pick) =>
      chain(n, (next, i) => ({ additionalProperties: next, maxProperties: pick(i, 9, 5) })),
  ],
  'alias-chain': [500, (n, pick) => chain(n, (next, i) => (i ? next : text(pick, i)))],
  'unevaluated-chain': [
    100,
    (n, pick) =>
      chain(n, (next, i) => ({
        allOf: [next],
        properties: { f: text(pick, i) },
        unevaluatedProperties: false,
      })),
  ],
  'inline-depth': [
    24,
    (n, pick) =>
      schema(times(n, (i) => i).reduce((next, i) => object({ next, f: text(pick, i) }), {})),
  ],
  'required-names': [
    1000,
    (n, pick) =>
      schema(
        object(
          named(n, 'f', () => ({})),
          { required: times(n, (i) => pick(i, [], `f${i}`)).flat() },
        ),
      ),
  ],
  'properties-removed': [
    1000,
    (n, pick) =>
      schema(
        object(
          named(n, 'f', (i) => pick(i, { type: 'string' }, undefined)),
          { additionalProperties: false },
        ),
      ),
  ],
  'required-and-changed': [500, (n, pick) => schema(needing(named(n, 'f', (i) => text(pick, i))))],
  'tuple-items': [
    300,
    (n, pick) => schema({ type: 'array', prefixItems: times(n, (i) => text(pick, i)) }),
  ],
  'pattern-properties': [
    50,
    (n, pick) =>
      schema({ type: 'object', patternProperties: named(n, '^f_', (i) => text(pick, i)) }),
  ],
  'pattern-length': [
    100,
    (n, pick) =>
      schema({
        type: 'string',
        pattern: `^(${times(n, (i) => pick(i, 'a', 'b') + i).join('|')})$`,
      }),
  ],
  conditions: [
    50,
    (n, pick) =>
      schema({
        ...needing({ kind: { type: 'string' } }),
        allOf: times(n, (i) => ({
          if: tagged(i),
          else: true,
          then: object({ f: text(pick, i) }),
        })),
      }),
  ],
  dependencies: [
    200,
    (n, pick) =>
      schema({ type: 'object', dependentRequired: named(n, 'f', (i) => [pick(i, 'a', 'b') + i]) }),
  ],
  'const-union': [
    1000,
    (n, pick) =>
      schema({ oneOf: times(n, (i) => ({ const: pick(i, 'a', 'b') + i, title: `T${i}` })) }),
  ],
  'tagged-variants': [
    300,
    (n, pick) => schema({ oneOf: times(n, (i) => tagged(i, { f: text(pick, i) })) }),
  ],
  'variants-replaced': [
    300,
    (n, pick) => schema({ oneOf: times(n, (i) => tagged(pick(i, i, n + i))) }),
  ],
  'untagged-oneof': [
    100,
    (n, pick) => schema({ oneOf: times(n, (i) => needing({ [`k${i}`]: text(pick, i) })) }),
  ],
  'mapped-variants': [
    300,
    (n, pick) =>
      schema(
        {
          oneOf: times(n, (i) => ref(`V${i}`)),
          discriminator: { propertyName: 'kind', mapping: named(n, 'k', (i) => ref(`V${i}`).$ref) },
        },
        named(n, 'V', (i) => needing({ kind: { type: 'string' }, f: text(pick, i) })),
      ),
  ],
  subclasses: [
    300,
    (n, pick) =>
      schema(
        { ...needing({ kind: { type: 'string' } }), discriminator: { propertyName: 'kind' } },
        named(n, 'V', (i) => ({ allOf: [ref('S0'), object({ f: text(pick, i) })] })),
      ),
  ],
  'shared-enum': [
    500,
    (n, pick) =>
      schema(object(named(n, 'f', () => ({ allOf: [ref('E')], description: 'A code.' }))), {
        E: { enum: times(n, (i) => pick(i, 'a', 'b') + i) },
      }),
  ],
  'nullable-enum': [
    500,
    (n, pick) =>
      schema(object(named(n, 'f', () => ({ anyOf: [ref('E'), { type: 'null' }] }))), {
        E: { type: 'string', enum: times(n, (i) => pick(i, 'a', 'b') + i) },
      }),
  ],
  'constrained-enum': [
    200,
    (n, pick) =>
      schema(object(named(n, 'f', (i) => ({ allOf: [ref('E')], maxLength: 10 + i }))), {
        E: { type: 'string', enum: times(n, (i) => pick(i, 'a', 'b') + i) },
      }),
  ],
  'allof-required': [
    300,
    (n, pick) => schema({ allOf: times(n, (i) => needing({ [`f${i}`]: text(pick, i) })) }),
  ],
  'json-schema-definitions': [
    500,
    (n, pick) =>
      JSON.parse(
        JSON.stringify({
          $schema: 'https://json-schema.org/draft/2020-12/schema',
          ...ref('S1'),
          $defs: tables(n, (i) => worded(pick, i)),
        }).replaceAll('components/schemas', '$defs'),
      ),
  ],
  'file-chain': [
    300,
    (n, pick) =>
      files({
        'api.json': api({ '/a': echo({ $ref: 's0.json' }) }),
        ...Object.fromEntries(
          times(n, (i) => [
            `s${i}.json`,
            object({ next: { $ref: `s${(i + 1) % n}.json` }, f: worded(pick, n - 1 - i) }),
          ]),
        ),
      }),
  ],
};

const events = (channels, more) => ({ asyncapi: '2.6.0', info, channels, ...more });
const sent = (message) => ({ subscribe: { message } });
const avro = (payload) =>
  events({ a: sent({ schemaFormat: 'application/vnd.apache.avro;version=1.9.0', payload }) });
const record = (name, fields) => ({ type: 'record', name, fields });

const ASYNCAPI = {
  channels: [500, (n, pick) => events(named(n, 'c', (i) => sent({ payload: text(pick, i) })))],
  'channels-renamed': [
    500,
    (n, pick) =>
      events(
        Object.fromEntries(
          times(n, (i) => [
            `${pick(i, 'a', 'b')}/${i}/{id}`,
            sent({ payload: object({ [`f${i}`]: {} }) }),
          ]),
        ),
      ),
  ],
  messages: [
    300,
    (n, pick) =>
      events({
        a: sent({
          oneOf: times(n, (i) => ({ name: `m${i}`, payload: tagged(i, { f: text(pick, i) }) })),
        }),
      }),
  ],
  'messages-renamed': [
    300,
    (n, pick) =>
      events({
        a: sent({
          oneOf: times(n, (i) => ({
            name: pick(i, 'a', 'b') + i,
            payload: tagged(pick(i, i, n + i)),
          })),
        }),
      }),
  ],
  'operations-of-channel': [
    300,
    (n, pick) => ({
      asyncapi: '3.0.0',
      info,
      channels: {
        a: {
          address: 'a',
          messages: named(n, 'm', (i) => ({ payload: tagged(i, { f: text(pick, i) }) })),
        },
      },
      operations: named(n, 'o', (i) => ({
        action: 'send',
        channel: { $ref: '#/channels/a' },
        messages: [{ $ref: `#/channels/a/messages/m${i}` }],
      })),
    }),
  ],
  'brokers-and-channels': [
    200,
    (n, pick) =>
      events(
        named(n, 'c', () => sent({ payload: {} })),
        {
          servers: named(n, 's', (i) => ({
            url: `a${i}.test`,
            protocol: 'kafka',
            description: pick(i, 'Old.', 'New.'),
          })),
        },
      ),
  ],
  'brokers-moved-and-channels': [
    200,
    (n, pick) =>
      events(
        named(n, 'c', () => sent({ payload: {} })),
        {
          servers: named(n, 's', (i) => ({
            url: `${pick(i, 'a', 'b')}${i}.test`,
            protocol: 'kafka',
          })),
        },
      ),
  ],
  'brokers-of-channels': [
    200,
    (n, pick) =>
      events(
        named(n, 'c', (i) => ({ servers: [`s${i}`], ...sent({ payload: {} }) })),
        {
          servers: named(n, 's', (i) => ({
            url: `${pick(i, 'a', 'b')}${i}.test`,
            protocol: 'kafka',
          })),
        },
      ),
  ],
  'avro-fields': [
    1000,
    (n, pick) =>
      avro(
        record(
          'R',
          times(n, (i) => ({ name: `f${i}`, type: pick(i, 'int', 'string') })),
        ),
      ),
  ],
  'avro-renamed': [
    1000,
    (n, pick) =>
      avro(
        record(
          'R',
          times(n, (i) => ({ name: pick(i, 'a', 'b') + i, type: 'int' })),
        ),
      ),
  ],
  'avro-symbols': [
    3000,
    (n, pick) => avro({ type: 'enum', name: 'E', symbols: times(n, (i) => pick(i, 'a', 'b') + i) }),
  ],
  'avro-union': [
    500,
    (n, pick) =>
      avro(times(n, (i) => record(`R${i}`, [{ name: 'f', type: pick(i, 'int', 'string') }]))),
  ],
  'avro-and-channels': [
    200,
    (n, pick) =>
      events(
        named(n, 'c', () => sent({ $ref: '#/components/messages/M' })),
        {
          components: {
            messages: {
              M: avro(
                record(
                  'R',
                  times(n, (i) => ({ name: `f${i}`, type: pick(i, 'int', 'string') })),
                ),
              ).channels.a.subscribe.message,
            },
          },
        },
      ),
  ],
  'avro-chain': [
    500,
    (n, pick) =>
      avro(
        record(
          'R',
          times(n, (i) => ({
            name: `f${i}`,
            type: record(`R${i}`, [
              { name: 'up', type: i ? `R${i - 1}` : 'int' },
              { name: 'f', type: pick(i, 'int', 'string') },
            ]),
          })).concat({ name: 'last', type: `R${n - 1}` }),
        ),
      ),
  ],
};

const root = (fields) => `type Query { ${fields} }\n`;
const related = (n, field) =>
  root(lines(n, (i) => `t${i}(limit: Int): [T${i}!]! one${i}(id: ID!): T${i}`)) +
  lines(
    n,
    (i) =>
      `type T${i} { ${field(i)} up: T${i >> 1} left: [T${(2 * i) % n}!] right: [T${(2 * i + 1) % n}!] }`,
  );

const GRAPHQL = {
  'graphql-descriptions': [
    500,
    (n, pick) => related(n, (i) => `${pick(i, '', '"Words."')} name: String`),
  ],
  'graphql-related-breaks': [
    500,
    (n, pick) => related(n, (i) => `name: ${pick(i, 'String', 'Int')}`),
  ],
  'graphql-non-null': [
    300,
    (n, pick) =>
      root(lines(n, (i) => `t${i}: T${i}`)) +
      lines(n, (i) => `type T${i} { id: ID${pick(i, '', '!')} }`),
  ],
  'graphql-root-fields': [500, (n, pick) => root(lines(n, (i) => `${pick(i, 'a', 'b')}${i}: Int`))],
  'graphql-arguments': [
    500,
    (n, pick) => root(`a(${lines(n, (i) => `a${i}: ${pick(i, 'Int', 'ID')}`)}): Int`),
  ],
  'graphql-input-fields': [
    500,
    (n, pick) =>
      `${root('a(x: I): Int')}input I { ${lines(n, (i) => `f${i}: ${pick(i, 'String', 'Int')}`)} }`,
  ],
  'graphql-enum-values': [
    1000,
    (n, pick) => `${root('a(x: E): E')}enum E { ${lines(n, (i) => pick(i, 'A', 'B') + i)} }`,
  ],
  'graphql-union-members': [
    500,
    (n, pick) =>
      `${root('a: U')}type K { a: Int } union U = K ${lines(n, (i) => pick(i, `| T${i}`, ''))} ${lines(n, (i) => `type T${i} { f${i}: Int }`)}`,
  ],
  'graphql-implementations': [
    500,
    (n, pick) =>
      `${root('node: Node')}interface Node { id: ID } ${lines(n, (i) => `type T${i} implements Node { id: ID f: ${pick(i, 'String', 'Int')} }`)}`,
  ],
  'graphql-types-renamed': [
    500,
    (n, pick) =>
      root(lines(n, (i) => `t${i}: ${pick(i, 'A', 'B')}${i}`)) +
      lines(n, (i) => `type ${pick(i, 'A', 'B')}${i} { f${i}: Int }`),
  ],
  'graphql-directives': [
    500,
    (n, pick) =>
      root('a: Int') + lines(n, (i) => `directive @d${i}(x: ${pick(i, 'String', 'Int')}) on FIELD`),
  ],
  'graphql-input-chain': [
    300,
    (n, pick) =>
      `${root('a(x: I0): Int')}scalar I${n} ${lines(n, (i) => `input I${i} { next: I${i + 1} f: ${pick(n - 1 - i, 'String', 'Int')} }`)}`,
  ],
  'graphql-default-chain': [
    50,
    (n, pick) =>
      `${root('a(x: I0): Int')}input I${n} { f: Int } ${lines(n, (i) => `input I${i} { next: I${i + 1} = {} f: Int = ${pick(n - 1 - i, 1, 2)} }`)}`,
  ],
  'graphql-output-chain': [
    300,
    (n, pick) =>
      `${root('a: T0')}scalar T${n} ${lines(n, (i) => `type T${i} { next: T${i + 1} f: ${pick(n - 1 - i, 'String', 'Int')} }`)}`,
  ],
  'graphql-operations': [
    300,
    (n, pick) =>
      files(
        {
          'api.graphql':
            root(lines(n, (i) => `t${i}: T${i}`)) +
            lines(n, (i) => `type T${i} { id: ID ${pick(i, 'f: Int', '')} }`),
          'web/queries.graphql': lines(n, (i) => `query Q${i} { t${i} { f } }`),
        },
        { consumers: 'web' },
      ),
  ],
  'graphql-files': [
    600,
    (n, pick) =>
      files(
        Object.fromEntries(
          times(n, (i) => [
            `t${i}.graphql`,
            `extend type Query { t${i}: T${i} } type T${i} { id: ID ${pick(i, 'f: Int', '')} }`,
          ]),
        ),
        { entry: '.' },
      ),
  ],
};

export const SHAPES = { ...OPENAPI, ...SCHEMAS, ...ASYNCAPI, ...GRAPHQL };

/** Which members the new side edits. With `none`, the sides differ only by white space. */
export const EDITS = { none: () => false, one: (index) => index === 0, all: () => true };

function writeAll(folder, contents, end = '') {
  for (const [name, content] of Object.entries(contents)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    const written = typeof content === 'string' ? content : JSON.stringify(content, null, 1);
    writeFileSync(join(folder, name), written + end);
  }
}

export function shapePair(folder, make, n, isEdited) {
  const [old, next] = [() => false, isEdited].map((edits) => {
    const side = make(n, (index, before, after) => (edits(index) ? after : before));
    return side.files
      ? side
      : files({ [typeof side === 'string' ? 'api.graphql' : 'api.json']: side });
  });
  const folders = ['old', 'new'].map((name) => join(folder, name));
  const { command, config, consumers, isRepository, entry = Object.keys(old.files)[0] } = old;
  writeAll(folders[0], old.files);
  if (isRepository) {
    const git = (...args) =>
      execFileSync('git', ['-c', 'user.name=a', '-c', 'user.email=a@a.test', ...args], {
        cwd: folders[0],
      });
    git('init', '-q', '-b', 'main');
    git('add', '-A');
    git('commit', '-qm', 'Old');
    writeAll(folders[0], next.files);
    return { operands: ['check'], cwd: folders[0], folders: [folders[0], folders[0]] };
  }
  writeAll(folders[1], next.files, '\n');
  if (command) return { operands: [command, entry], cwd: folders[1], folders };
  if (config) writeAll(folder, { 'config.yml': config });
  const flags = [
    ...(config ? ['--config', join(folder, 'config.yml')] : []),
    ...(consumers ? ['--consumers', join(folders[0], consumers, '*')] : []),
  ];
  return { old: join(folders[0], entry), new: join(folders[1], entry), folders, flags };
}
