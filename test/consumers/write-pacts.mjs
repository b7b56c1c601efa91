/**
 * Rewrites test/fixtures/pacts with Pact's own library, which brings a native binary:
 *
 *     npm install --prefix FOLDER --ignore-scripts @pact-foundation/pact@16.5.0
 *     node test/consumers/write-pacts.mjs FOLDER
 */
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';

process.env.PACT_DO_NOT_TRACK = 'true';
const { MatchersV3, PactV3, PactV4, SpecificationVersion } = createRequire(
  resolve(process.argv[2], 'index.js'),
)('@pact-foundation/pact');
const dir = join(import.meta.dirname, '../fixtures/pacts');
rmSync(dir, { recursive: true, force: true });

const JSON_TYPE = { 'Content-Type': 'application/json' };
const CALLS = [
  {
    description: 'a search for oak crates',
    request: { method: 'GET', path: '/v1/crates', query: { wood: ['oak'], limit: ['50'] } },
    response: {
      status: 200,
      headers: JSON_TYPE,
      body: MatchersV3.eachLike({ id: 7, note: 'Fragile' }),
    },
  },
  {
    description: 'an order for a crate',
    request: {
      method: 'POST',
      path: '/v1/crates',
      headers: JSON_TYPE,
      body: { wood: 'pine', label: 'Books and maps' },
    },
    response: { status: 201, headers: JSON_TYPE, body: { id: MatchersV3.integer(8) } },
  },
  {
    description: 'the disposal of a crate',
    request: { method: 'DELETE', path: '/v1/crates/7' },
    response: { status: 204 },
  },
];

const send =
  ({ method, path, query, headers, body }) =>
  ({ url }) =>
    fetch(`${url}${path}${query ? `?${new URLSearchParams(query)}` : ''}`, {
      method,
      headers,
      body: body && JSON.stringify(body),
    });

const optionsFor = (version) => ({
  consumer: `v${version}`,
  provider: 'depot',
  dir,
  logLevel: 'error',
  spec: SpecificationVersion[`SPECIFICATION_VERSION_V${version}`],
});

for (const { description, request, response } of CALLS) {
  for (const version of [2, 3]) {
    await new PactV3(optionsFor(version))
      .uponReceiving(description)
      .withRequest(request)
      .willRespondWith(response)
      .executeTest(send(request));
  }
  const fill =
    ({ query, headers, body }) =>
    (builder) => {
      if (query) builder.query(query);
      if (headers) builder.headers(headers);
      if (body) builder.jsonBody(body);
    };
  await new PactV4(optionsFor(4))
    .addInteraction()
    .uponReceiving(description)
    .withRequest(request.method, request.path, fill(request))
    .willRespondWith(response.status, fill(response))
    .executeTest(send(request));
}
await new PactV4(optionsFor(4))
  .addAsynchronousInteraction()
  .expectsToReceive('news of a shipment', (builder) => builder.withJSONContent({ id: 7 }))
  .executeTest(async () => undefined);
