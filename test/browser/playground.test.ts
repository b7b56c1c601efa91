/** The playground, used as a person would use it. */
import { expect, test } from 'vitest';
import { specText } from '../support/specs.js';
import { faults, isFirefox, KINDS, open, pathsOf, serveBuild, textsOf } from './pages.js';
import {
  download,
  drop,
  FILE,
  paste,
  pickFolder,
  reportIn,
  seeHeadline,
  splitSpec,
} from './playground.js';

test('shows the report for two pasted specs, from a file, and asks for nothing else', async () => {
  const { page, requests } = await open(FILE);
  await paste(page, textsOf('OpenAPI'));
  await seeHeadline(page, '2 breaking changes in Depot');
  // The report's own script runs in the frame.
  await reportIn(page).getByLabel('Search changes').fill('ash');
  expect(await reportIn(page).locator('.change:visible').count()).toBe(1);
  // Firefox's driver tells only of requests to a network.
  expect(requests).toEqual(isFirefox ? [] : [FILE, expect.stringMatching(/^blob:/)]);
});

test('sends nothing to its server, and its policy would stop a script that tried', async () => {
  const server = await serveBuild({ '/mass.yaml': 'maximum: 1' });
  const { page } = await open(`${server.url}/playground.html`);
  await paste(page, textsOf('OpenAPI'));
  await seeHeadline(page, 'breaking');
  await page.getByLabel('New spec').fill(specText('request', { $ref: `${server.url}/mass.yaml` }));
  await page.getByRole('alert').getByText('this page fetches nothing').waitFor();
  expect(faults).toEqual([]);

  const outcomes = await page.evaluate(() =>
    Promise.allSettled([
      fetch('/upload', { method: 'POST', body: 'spec' }),
      Object.assign(new Image(), { src: '/upload' }).decode(),
    ]).then((all) => all.map(({ status }) => status)),
  );
  expect(outcomes).toEqual(['rejected', 'rejected']);
  expect(server.requests).toEqual(['/playground.html']);
  await page.close();
  expect(faults.splice(0).join()).toContain("default-src 'none'");
});

test.each(KINDS)('has an example of %s', async (kind) => {
  const { page } = await open(FILE);
  await page.getByLabel('Example').selectOption(kind);
  await seeHeadline(page, /\d breaking/);
  expect(await page.getByLabel('New spec').inputValue()).toBe(textsOf(kind)[1]);
});

test('takes dropped files', async () => {
  const { page } = await open(FILE);
  const [old, next] = pathsOf('OpenAPI');
  await drop(page, '#old', [old]);
  await page.getByText('Paste or drop the new spec').waitFor();
  await drop(page, '#new', [next]);
  await seeHeadline(page, '2 breaking changes');
  expect(page.url()).toBe(FILE);
});

test.each(['file', 'server'])(
  'finds the root of a dropped or picked folder, from a %s',
  async (from) => {
    const { page } = await open(
      from === 'file' ? FILE : `${(await serveBuild()).url}/playground.html`,
    );
    await (isFirefox ? pickFolder(page, 'old', splitSpec(9)) : drop(page, '#old', [splitSpec(9)]));
    await pickFolder(page, 'new', splitSpec(5));
    await seeHeadline(page, '1 breaking change');
    expect(await page.getByLabel('Old root file').inputValue()).toBe('api/root.json');
    await reportIn(page).getByText('new/models/mass.yaml:1').waitFor();
  },
);

test('compares a file that is too large to show', async () => {
  const { page } = await open(FILE);
  const [old, next] = textsOf('OpenAPI');
  const buffer = Buffer.from(next + '# padding\n'.repeat(60_000));
  await page.getByLabel('Old spec').fill(old);
  await page
    .locator('#new input[multiple]')
    .setInputFiles({ name: 'a.yaml', mimeType: '', buffer });
  await seeHeadline(page, '2 breaking changes');
  const pane = page.locator('.pane', { has: page.locator('.preview:visible') });
  expect(await pane.locator('.preview').textContent()).toContain('only its start is shown');
  const start = await pane.locator('textarea').inputValue();
  expect([start.length, buffer.toString().startsWith(start)]).toEqual([20_000, true]);
});

test('swaps sides, follows the settings, and clears', async () => {
  const { page } = await open(FILE);
  await paste(page, ['{ "type": "integer" }', '{ "type": "number" }']);
  await seeHeadline(page, /no breaking/i);
  await page.getByRole('button', { name: 'Swap' }).click();
  await seeHeadline(page, '1 breaking');
  await page.locator('#compatibility').selectOption('forward');
  await seeHeadline(page, /no breaking/i);
  await page.getByLabel('Model').selectOption('strict');
  await reportIn(page).locator('footer', { hasText: 'strict model' }).waitFor();
  await page.getByRole('button', { name: 'Clear both' }).click();
  await page.getByText('Paste or drop two specs').waitFor();
  expect(await page.getByRole('button', { name: 'Download' }).isDisabled()).toBe(true);
});

test('shows and downloads another format', async () => {
  const { page } = await open(FILE);
  await page.getByLabel('Format').selectOption('Merged document');
  await page.getByRole('button', { name: 'Try an example' }).click();
  const { name, text: saved } = await download(page);
  expect(name).toBe('merged.json');
  expect(JSON.parse(saved).info.$diff.version.before).toBe('1.0.0');
  expect(await page.getByLabel('Report as text').inputValue()).toBe(saved);
});

test('names a fault, and leads to its line', async () => {
  const { page } = await open(FILE);
  await paste(page, [textsOf('OpenAPI')[0], "openapi: 3.1.0\npaths:\n  /a: { $ref: '#/b' }\n"]);
  await page.getByRole('alert').getByText('new/spec:3').waitFor();
  await page.getByRole('button', { name: 'Go to the line' }).click();
  const selected = await page
    .getByLabel('New spec')
    .evaluate((box) => box.value.slice(box.selectionStart, box.selectionEnd));
  expect(selected).toBe("  /a: { $ref: '#/b' }");
});

test('keeps markup in a spec as text', async () => {
  const { page } = await open(FILE);
  const title = '<head><img src=x onerror=alert(1)>';
  const specs = [9, 5].map((maximum) => specText('request', { maximum }, { info: { title } }));
  await paste(page, specs);
  await seeHeadline(page, title);
  expect(await reportIn(page).locator('img').count()).toBe(0);
});

test('fits a phone', async () => {
  const { page } = await open(FILE, { viewport: { width: 360, height: 700 } });
  await page.getByLabel('Example').selectOption('OpenAPI');
  await seeHeadline(page, 'breaking');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
});
