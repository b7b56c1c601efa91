/** The HTML report of the built library, opened from a file. */
import { expect, test } from 'vitest';
import { after, before, inlineApi } from '../report/depot.js';
import { isFirefox } from './browser.js';
import { addressOf, compare, containing, open, render, rowOf, titles } from './reports.js';

// So that the report has every level.
const config = { rules: { 'response-property-removed': 'warning' } };
const depot = await compare(before, after, { config });

test('search looks in messages, ids and operations', async () => {
  const page = await open(depot);
  const search = page.getByLabel('Search changes');
  await search.fill('ASH');
  expect(await titles(page)).toEqual(containing('wood'));
  expect(await page.locator('#count').textContent()).toBe(`1 of ${depot.changes.length} shown`);
  await search.fill(depot.changes.find(({ level }) => level === 'warning').id);
  expect(await titles(page)).toEqual(containing('label'));
  await search.fill('/crates/first label');
  expect(await titles(page)).toEqual(containing('label'));
  await search.fill('no such thing');
  expect(await page.getByText('No change matches').isVisible()).toBe(true);
  expect(await page.locator('h2:visible').count()).toBe(0);
});

test('the filters by level and by operation work together', async () => {
  const page = await open(depot);
  await page.getByLabel('Filter by operation').fill('GET /crates/first');
  expect(await titles(page)).toEqual(containing('wood', 'label'));
  await page.getByRole('checkbox', { name: /Breaking/ }).uncheck();
  expect(await titles(page)).toEqual(containing('label'));
  expect(await page.locator('#operations option').count()).toBe(5);
});

test('the old and the new source stand side by side, with the difference marked', async () => {
  const row = rowOf(await open(depot), 'size');
  expect((await row.locator('del').allTextContents()).map((line) => line.trim())).toEqual([
    'maximum: 100',
  ]);
  expect((await row.locator('ins').allTextContents()).map((line) => line.trim())).toEqual([
    'maximum: 50',
  ]);
  expect(await row.locator('ins').getAttribute('data-number')).toBe('11');
  const [left, right] = await Promise.all(
    [0, 1].map((n) => row.locator('figure').nth(n).boundingBox()),
  );
  expect(right.y).toBe(left.y);
  expect(right.x).toBeGreaterThanOrEqual(left.x + left.width);
});

test('beside a removal stands the gap that it left, however long its parent is', async () => {
  const withProperties = (names) =>
    inlineApi(1, () => Object.fromEntries(names.map((name) => [name, { type: 'string' }])));
  const names = [...'abcdefghijklmnopqrstuvwxyz'];
  const kept = names.filter((name) => name !== 'w');
  const page = await open(await compare(withProperties(names), withProperties(kept), { config }));
  await page.locator('.change > summary').click();
  await page.locator('.sources').waitFor();
  expect((await page.locator('del').allTextContents()).join('')).toMatch(
    /^ *"w": \{ +"type": "string" *\},$/,
  );
  expect(await page.locator('ins').count()).toBe(0);
  expect(await page.locator('figure').nth(1).textContent()).toMatch(/"v": .*"x": /);
});

test('the operations of a change unfold', async () => {
  const row = rowOf(await open(depot), 'wood');
  await row.getByText('Affects 2 operations').click();
  await row.locator('table').waitFor();
  expect((await row.locator('td:first-child').allTextContents()).sort()).toEqual([
    'GET /crates',
    'GET /crates/first',
  ]);
});

test('a report read back from JSON shows places without sources', async () => {
  const row = rowOf(await open(JSON.parse(render(depot, 'json'))), 'wood');
  expect(await row.locator('figcaption').allTextContents()).toEqual(
    containing('crate.yaml', 'crate.yaml'),
  );
  expect(await row.locator('.line').count()).toBe(0);
});

test('the keyboard is enough', async () => {
  const page = await open(depot);
  const { keyboard } = page;
  const focused = () => page.evaluate(() => document.activeElement.textContent);
  const [first, second] = await titles(page);
  for (const [key, title] of [
    ['j', first],
    ['j', second],
    ['k', first],
  ]) {
    await keyboard.press(key);
    expect(await focused()).toContain(title);
  }
  await keyboard.press('/');
  await keyboard.type('label');
  await keyboard.press('Enter');
  await keyboard.press('Enter');
  await rowOf(page, 'label').locator('.sources').waitFor();
  await keyboard.press('/');
  await keyboard.press('Shift+Tab');
  await keyboard.press('Shift+Tab');
  await keyboard.press('Space');
  expect(await page.getByRole('checkbox', { name: /Safe/ }).isChecked()).toBe(false);
});

// Firefox's driver can neither set the system's theme nor switch scripts off.
test.skipIf(isFirefox).each([
  ['light', 'rgb(255, 255, 255)', 'rgb(17, 21, 28)'],
  ['dark', 'rgb(17, 21, 28)', 'rgb(255, 255, 255)'],
])(
  'the theme follows a system that is %s, and can be switched',
  async (colorScheme, own, other) => {
    const page = await open(depot, { colorScheme });
    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    expect(await background()).toBe(own);
    await page.getByRole('button', { name: 'Switch theme' }).click();
    expect(await background()).toBe(other);
  },
);

test.skipIf(isFirefox)('it reads without scripts, and on a phone', async () => {
  const page = await open(depot, { javaScriptEnabled: false });
  expect(await titles(page)).toHaveLength(depot.changes.length);
  expect(await page.locator('#filters').isVisible()).toBe(false);
  const phone = await open(depot, { viewport: { width: 360, height: 700 } });
  expect(await phone.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test('a report with no change has no filters', async () => {
  const page = await open(await compare(before, before));
  expect(await page.locator('h1').textContent()).toBe('No changes in Depot');
  expect(await page.locator('#filters').count()).toBe(0);
});

test('markup in a spec stays text', async () => {
  const text = '</script><img src=x onerror=alert(1)><!--';
  const [old, next] = [['a'], ['a', text]].map((values) =>
    inlineApi(1, () => ({ [text]: { type: 'string', enum: values } })),
  );
  const page = await open(await compare(old, next));
  expect(await titles(page)).toEqual(containing(text));
  expect(await page.locator('ins').allTextContents()).toEqual(containing(text));
  expect(await page.locator('img').count()).toBe(0);
});

test('with thousands of changes, sources are built only for what is opened', async () => {
  const [old, next] = [['a'], ['a', 'b']].map((values) =>
    inlineApi(5000, (index) => ({ [`field${index}x`]: { type: 'string', enum: values } })),
  );
  const page = await open(await compare(old, next));
  expect(await page.locator('.change').count()).toBe(5000);
  expect(await page.locator('.sources').count()).toBe(0);
  await page.locator('#search').fill('field4321x');
  await page.locator('.change > summary').click();
  await page.locator('.sources').waitFor();
  expect(await page.locator('.sources').count()).toBe(1);
});

function taggedPair() {
  const side = (values) => {
    const operation = (name, tag) => ({
      get: {
        tags: [tag],
        description: values.join(),
        parameters: [
          { name, in: 'query', schema: { type: 'string', maxLength: 9 - values.length } },
        ],
        responses: {
          200: {
            description: 'OK',
            content: {
              'application/json': {
                schema: { type: 'object', properties: { [name]: { enum: values } } },
              },
            },
          },
        },
      },
    });
    const paths = {
      '/a': operation('a', 'crates'),
      '/b': operation('b', 'crates'),
      '/c': operation('c', 'docks'),
    };
    return { openapi: '3.1.0', info: { title: 'Depot', version: '1' }, paths };
  };
  return compare(side(['x', 'y']), side(['x', 'y', 'z']));
}

test('the overview filters, its counts follow, and the address keeps the filters', async () => {
  const page = await open(await taggedPair());
  const countOf = (name) => page.locator('label', { hasText: name }).locator('b').textContent();
  expect(await page.locator('.change[open]').count()).toBe(0);
  expect(await page.locator('h2').allTextContents()).toContain('Documentation and other edits (3)');
  await page.getByRole('checkbox', { name: /crates/ }).check();
  expect([
    await countOf('Breaking'),
    await countOf('request-length'),
    await countOf('docks'),
  ]).toEqual(['4', '2', '3']);
  await page.getByRole('checkbox', { name: /request-length/ }).check();
  expect(await page.locator('h2:visible').allTextContents()).toEqual(['Breaking changes (2)']);
  expect(await addressOf(page)).toMatch(/#rule=request-length-tightened&tag=crates$/);
  await page.reload();
  expect(await page.locator('#count').textContent()).toBe('2 of 9 shown');
  await page.getByRole('button', { name: 'Clear filters' }).click();
  await page.getByText('9 of 9 shown').waitFor();
  expect(await addressOf(page)).not.toContain('#');
});

test('an id can be copied, and the failing line of an example is marked', async () => {
  const page = await open(depot, { permissions: ['clipboard-read', 'clipboard-write'] });
  const row = rowOf(page, 'wood');
  await row.locator('.facts .copier').click();
  await row.getByText('Copied').waitFor();
  const { id } = depot.changes.find(({ message }) => message.includes('wood'));
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(id);
  expect(await row.locator('mark').textContent()).toContain('"ash"');
});

test('a consumer is a filter, and leaves the changes that affect it', async () => {
  const report = await compare('examples/consumers/old.yaml', 'examples/consumers/new.yaml', {
    consumers: 'examples/consumers/pacts/*.json',
  });
  const others = depot.changes.map((change) => ({ ...change, api: report.apis[0].name }));
  const page = await open({ ...report, changes: [...report.changes, ...others] });
  await page.getByRole('checkbox', { name: /mobile/ }).check();
  expect(await titles(page)).toEqual(containing('Crate.label', 'Crate.weight'));
  expect(await rowOf(page, 'hits mobile').textContent()).toContain('mobile needs it');
});
