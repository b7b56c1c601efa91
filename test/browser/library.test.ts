/** The browser build in Chromium, held against the build for Node. */
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { specText } from '../support/specs.js';
import { KINDS, open, serveBuild, textsOf, typed } from './pages.js';

const inNode = createRequire(import.meta.url)(join(process.env.API_COMPAT_DIST, 'index.js'));
const date = '2026-06-01';

const SCRIPTS = {
  module: `<script type="module">import * as all from './api-compat.js'; window.library = all;</script>`,
  global:
    '<script src="api-compat.global.js"></script><script>window.library = ApiCompat;</script>',
};

async function pageWith(form, routes = {}) {
  const html = `<!doctype html><link rel="icon" href="data:,">${SCRIPTS[form]}`;
  const server = await serveBuild({ '/': typed('text/html', html), ...routes });
  return { server, ...(await open(`${server.url}/`)) };
}

describe.each(Object.keys(SCRIPTS))('as a %s', (form) => {
  test("has the Node build's exports", async () => {
    const { page } = await pageWith(form);
    const names = await page.evaluate(() => Object.keys(library).sort());
    expect(names).toEqual(Object.keys(inNode).sort());
  });

  test.each(KINDS)('gives the same reports and merged document for %s', async (kind) => {
    const formats = ['text', 'markdown', 'json', 'sarif', 'junit'];
    const specs = textsOf(kind).map((text) => ({ text }));
    const { page } = await pageWith(form);
    const found = await page.evaluate(
      async ([specs, formats, date]) => {
        const report = await library.compare(...specs, { date });
        const { document } = await library.merge(...specs, { date, markKey: 'x-diff' });
        return [document, ...formats.map((format) => library.render(report, format))];
      },
      [specs, formats, date],
    );
    const { document, report } = await inNode.merge(...specs, { date, markKey: 'x-diff' });
    expect(report.verdict).toBe('breaking');
    expect(found).toEqual([document, ...formats.map((format) => inNode.render(report, format))]);
  });
});

test('decides patterns', async () => {
  const { page } = await pageWith('module');
  const schemas = ['^[a-c]$', '^[ab]$'].map((pattern) => ({ type: 'string', pattern }));
  const result = await page.evaluate((both) => library.isSubschema(...both), schemas);
  expect(result).toEqual({ verdict: 'no', witness: 'c' });
});

test('takes parsed objects, a config and extensions', async () => {
  const { page } = await pageWith('module');
  const specs = [9, 5].map((maximum) => JSON.parse(specText('request', { maximum })));
  const changes = await page.evaluate(async (both) => {
    const config = { version: 1, rules: { 'request-range-tightened': 'warning' } };
    const extensions = [{ name: 'terse', reword: () => ({ message: 'Less' }) }];
    return (await library.compare(...both, { config, extensions })).changes;
  }, specs);
  expect(changes).toMatchObject([{ level: 'warning', message: 'Less' }]);
});

test('fetches a spec and its files from a URL beside the page', async () => {
  const root = specText('request', { $ref: 'mass.yaml' });
  const { page, server } = await pageWith('module', {
    '/v1/api.json': root,
    '/v1/mass.yaml': 'maximum: 9',
    '/v2/api.json': root,
    '/v2/mass.yaml': 'maximum: 5',
  });
  const report = await page.evaluate(() => library.compare('v1/api.json', 'v2/api.json'));
  expect(report.changes).toMatchObject([
    { rule: 'request-range-tightened', new: { file: `${server.url}/v2/mass.yaml`, line: 1 } },
  ]);
});

test.each([
  [{ text: '{}' }, { validate: true }, 'the browser build has no validator'],
  [{ text: '{}' }, { config: { version: 1, validate: true } }, 'has no validator'],
  [{ text: '{}' }, { config: '.api-compat.yml' }, 'pass the config as an object'],
  [{ text: '{}' }, { config: { version: 1, modules: ['a.mjs'] } }, 'its modules as extensions'],
  ['openapi: 3.1.0\npaths: {}', {}, 'a spec is a URL, a parsed object or { text, files }'],
  [{ text: 'a: [' }, {}, 'openapi.yaml:1'],
])('refuses %j with %j', async (spec, options, words) => {
  const { page } = await pageWith('global');
  const message = await page.evaluate(
    ([spec, options]) =>
      library
        .compare(spec, spec, options)
        .catch((error) => error instanceof library.InputError && error.message),
    [spec, options],
  );
  expect(message).toContain(words);
});
