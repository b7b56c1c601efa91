/** A recording that Playwright's own recorder writes, of a page that calls the API. */
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { depot, evidenceIn } from '../consumers/depot.js';
import { fileServer } from '../support/file-server.js';
import { scratchFolder } from '../support/scratch.js';
import { compareTexts } from '../support/specs.js';
import { isFirefox, open, typed } from './pages.js';

// From Firefox, the recorder gets no bodies of requests.
test.skipIf(isFirefox).each(['full', 'minimal'])(
  'a %s HAR from Playwright shows what the page sends',
  async (mode) => {
    const answer = typed('application/json', '[{"id":1,"note":"Fragile"}]');
    const server = await fileServer({
      '/': typed('text/html', '<link rel="icon" href="data:,">'),
      '/v1/crates': answer,
      '/v1/crates?cursor=abc': answer,
    });
    const path = join(scratchFolder(), 'web.har');
    const { page } = await open(`${server.url}/`, { recordHar: { path, mode } });
    await page.evaluate(async () => {
      await (await fetch('/v1/crates?cursor=abc')).json();
      const headers = { 'content-type': 'application/json' };
      await (await fetch('/v1/crates', { method: 'POST', headers, body: '{"wood":"ash"}' })).json();
    });
    await page.context().close();

    const next = depot(({ list, Order, Crate }) => {
      list.parameters.pop();
      Order.properties.wood.enum.pop();
      delete Crate.properties.note;
    });
    const report = await compareTexts(depot(), next, { consumers: path });
    expect(report.consumers).toEqual([{ name: 'web', interactions: 3, matched: 2 }]);
    expect(evidenceIn(report)).toEqual([
      'breaking response-property-removed: web calls',
      'breaking parameter-removed: web sends',
      'breaking request-enum-value-removed: web refused',
    ]);
  },
);
