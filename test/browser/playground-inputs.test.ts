/** The playground shows and saves only what follows from its latest inputs, and loses none. */
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/scratch.js';
import { specText } from '../support/specs.js';
import { isFirefox, open, textsOf } from './pages.js';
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

const limited = (maximum, title = 'Depot') => specText('request', { maximum }, { info: { title } });
const button = (page, name) => page.getByRole('button', { name, exact: true });
const textsIn = (page) =>
  Promise.all(['Old spec', 'New spec'].map((label) => page.getByLabel(label).inputValue()));
const pickFile = (page, side, path) => page.locator(`#${side} input[multiple]`).setInputFiles(path);

/** Calls of the method wait until `release()` is called in the page. `calls` keeps their first arguments. */
const hold = (page, type, method) =>
  page.evaluate(
    ([type, method]) => {
      const { prototype } = window[type];
      const original = prototype[method];
      const gate = Promise.withResolvers();
      const results = [];
      window.calls = [];
      window.release = () => {
        gate.resolve();
        return Promise.all(results).then(() => {});
      };
      prototype[method] = function (...values) {
        calls.push(values[0]);
        results.push(gate.promise.then(() => original.apply(this, values)));
        return results.at(-1);
      };
    },
    [type, method],
  );

test('says which specs of a folder were not compared, and compares them on request', async () => {
  const { page } = await open(FILE);
  const both = (maximum) => ({
    'b.json': limited(1, 'Bays'),
    'c.json': limited(maximum, 'Crates'),
  });
  const old = { ...both(9), 'a.json': limited(1, 'Gone'), 'package.json': '{}' };
  await pickFolder(page, 'old', scratchFolder(old));
  await pickFolder(page, 'new', scratchFolder({ ...both(5), 'd.graphql': 'type Query { a: ID }' }));
  await seeHeadline(page, 'No changes in Bays');
  const caveat =
    'Only old/b.json was compared with new/b.json. Not compared: old/a.json, old/c.json, new/c.json and new/d.graphql.';
  expect(await page.locator('#caveats p').allInnerTexts()).toEqual([caveat]);
  // It is in what is downloaded too.
  expect(await reportIn(page).locator('aside').textContent()).toContain(caveat);
  await button(page, 'Compare c.json').click();
  await seeHeadline(page, '1 breaking change in Crates');
});

test('a JSON Schema that the root does not refer to was not compared either', async () => {
  const { page } = await open(FILE);
  const files = {
    'a.json': '{ "type": "array", "items": { "$ref": "b.json" } }',
    'b.json': '{}',
    'c.json': '{}',
  };
  for (const side of ['old', 'new']) await pickFolder(page, side, scratchFolder(files));
  await page.getByText('Not compared: old/c.json and new/c.json.').waitFor();
});

test('a changed file that does not say what it is was not compared either', async () => {
  const { page } = await open(FILE);
  const files = (maximum) => ({
    'api.json': specText('request', { $ref: 'part.yaml' }),
    'part.yaml': `maximum: ${maximum}`,
    'event.yaml': `maximum: ${maximum}`,
    'package.json': '{}',
  });
  await pickFolder(page, 'old', scratchFolder(files(5)));
  await pickFolder(page, 'new', scratchFolder(files(9)));
  await page
    .locator('#caveats')
    .getByText('Not compared: old/event.yaml and new/event.yaml.')
    .waitFor();
});

test('a JSON Schema that both folders have does not displace their renamed APIs', async () => {
  const { page } = await open(FILE);
  const shared = { 'event.json': '{ "$schema": "http://json-schema.org/draft-07/schema#" }' };
  await pickFolder(page, 'old', scratchFolder({ ...shared, 'v1.json': limited(9) }));
  await pickFolder(page, 'new', scratchFolder({ ...shared, 'v2.json': limited(5) }));
  await seeHeadline(page, '1 breaking change in Depot');
});

test('says so when it reads the GraphQL schemas of two services as one', async () => {
  const { page } = await open(FILE);
  const services = (fields) => ({
    'a/schema.graphql': 'type Query { id: ID, version: ID }',
    'b/schema.graphql': `type Query { ${fields} }`,
    'b/more.graphql': 'extend type Query { more: ID }',
  });
  await pickFolder(page, 'old', scratchFolder(services('id: ID, version: ID')));
  await pickFolder(page, 'new', scratchFolder(services('id: ID')));
  const caveat = 'new/a/schema.graphql and new/b/schema.graphql were read as one schema.';
  await page.locator('#caveats').getByText(caveat).waitFor();
});

test('nothing can be downloaded while it is out of date, and a format does not compare again', async () => {
  const { page } = await open(FILE);
  await paste(page, [limited(9), limited(9)]);
  await seeHeadline(page, 'No changes');
  await hold(page, 'Worker', 'postMessage');
  await page.getByLabel('Format').selectOption('Text');
  expect(await button(page, 'Download').isDisabled()).toBe(true);
  await page.waitForFunction(() => calls.length === 1);
  await page.getByLabel('New spec').fill(limited(5));
  expect(await button(page, 'Download').isDisabled()).toBe(true);
  await page.waitForFunction(() => calls.length === 2);
  await page.getByLabel('Format').selectOption('JSON');
  await page.waitForFunction(() => calls.length === 3);
  expect(await page.evaluate(() => calls.map(({ pair }) => !!pair))).toEqual([false, true, false]);
  await page.evaluate(() => release());
  const { name, text } = await download(page);
  expect([name, JSON.parse(text).verdict]).toEqual(['report.json', 'breaking']);
});

test.each([
  [
    'old',
    'a paste',
    (page) => page.getByLabel('Old spec').fill(limited(7)),
    [limited(7), limited(5)],
  ],
  [
    'new',
    'a paste',
    (page) => page.getByLabel('New spec').fill(limited(7)),
    [limited(9), limited(7)],
  ],
  ['new', 'Clear', (page) => button(page, 'Clear the new side').click(), [limited(9), '']],
  [
    'old',
    'an example',
    (page) => page.getByLabel('Example').selectOption('GraphQL'),
    textsOf('GraphQL'),
  ],
])('a slow folder on the %s side shows progress, and yields to %s', async (side, _, act, texts) => {
  const { page } = await open(FILE);
  await paste(page, [limited(9), limited(5)]);
  await hold(page, 'File', 'arrayBuffer');
  await pickFolder(page, side, splitSpec(1));
  await page.locator(`#${side}`).getByText('Reading 0 of 3 files…').waitFor();
  for (const name of ['Download', 'Swap']) expect(await button(page, name).isDisabled()).toBe(true);
  await act(page);
  await page.evaluate(() => release());
  await page.locator('#status:empty').waitFor({ state: 'attached' });
  expect(await textsIn(page)).toEqual(texts);
});

test('a slow folder yields to a later file, and not to the other side', async () => {
  const { page } = await open(FILE);
  await hold(page, 'File', 'arrayBuffer');
  await pickFolder(page, 'old', splitSpec(1));
  await pickFile(page, 'old', join(scratchFolder({ 'a.json': limited(9) }), 'a.json'));
  await page.getByLabel('New spec').fill(limited(5));
  await page.evaluate(() => release());
  await seeHeadline(page, '1 breaking change');
  expect(await textsIn(page)).toEqual([limited(9), limited(5)]);
});

test('examples and clearing can be undone', async () => {
  const { page } = await open(FILE);
  const texts = [limited(9), limited(5)];
  await paste(page, texts);
  for (const name of ['GraphQL', 'AsyncAPI']) await page.getByLabel('Example').selectOption(name);
  await button(page, 'Undo').click();
  expect(await textsIn(page)).toEqual(texts);
  await page.getByLabel('Example').selectOption('GraphQL');
  await page.getByLabel('Example').selectOption('None');
  expect(await textsIn(page)).toEqual(texts);
  await button(page, 'Clear the old side').click();
  await page.getByText('Paste or drop the old spec').waitFor();
  await button(page, 'Clear both').click();
  for (const _ of texts) await button(page, 'Undo').click();
  await seeHeadline(page, '1 breaking change in Depot');
});

test("an edit keeps a folder's other files, and a paste over its text does not", async () => {
  const { page } = await open(FILE);
  await pickFolder(page, 'old', splitSpec(9));
  await pickFolder(page, 'new', splitSpec(5));
  await seeHeadline(page, '1 breaking change');
  await page.getByLabel('New spec').press('Space');
  await seeHeadline(page, '1 breaking change');

  const parts = (type) => ({ 'a.graphql': 'type Query { a: ID }', 'b.graphql': type });
  await pickFolder(page, 'old', scratchFolder(parts('extend type Query { b: ID }')));
  await page.locator('#old').getByText('2 files', { exact: true }).waitFor();
  await page.getByLabel('New spec').fill('');
  await page.getByLabel('New spec').fill('type Query { a: ID }');
  for (const [label, key] of [
    ['New spec', 'c'],
    ['Old spec', 'v'],
  ]) {
    for (const each of ['a', key]) await page.getByLabel(label).press(`ControlOrMeta+${each}`);
  }
  await seeHeadline(page, 'No changes');
  expect(await page.getByLabel('Old root file').isVisible()).toBe(false);
});

test("the report's filters and view outlast an edit and another format", async () => {
  const { page } = await open(FILE);
  const [old, next] = textsOf('OpenAPI');
  await paste(page, [old, next]);
  await seeHeadline(page, '2 breaking changes');
  const report = reportIn(page);
  await page.evaluate(() =>
    addEventListener('message', ({ data }) => Object.assign(window, { data })),
  );
  await report.getByRole('radio', { name: 'By operation' }).check();
  await report.getByRole('checkbox', { name: /Safe/ }).uncheck();
  await report.getByLabel('Search changes').fill('ash');
  await page.waitForFunction(() => window.data?.includes('ash'));
  await page.getByLabel('Format').selectOption('Merged document');
  await page.getByLabel('Report as text').waitFor();
  await page.getByLabel('Format').selectOption('HTML');
  await page.getByLabel('New spec').fill(next.replace('Depot', 'Yard'));
  await seeHeadline(page, 'Yard');
  await report.locator('.operation').first().waitFor();
  expect(await report.getByLabel('Search changes').inputValue()).toBe('ash');
  expect(await report.getByRole('checkbox', { name: /Safe/ }).isChecked()).toBe(false);
});

test('files that are dropped on the invitation go to the sides', async () => {
  const { page } = await open(FILE);
  const files = {
    'new.json': limited(5),
    'old.json': limited(9),
    'v10.json': limited(10),
    'v9.json': limited(9),
  };
  const folder = scratchFolder(files);
  const dropped = async (drops, headline) => {
    await button(page, 'Clear both').click();
    for (const names of drops)
      await drop(
        page,
        '#result',
        names.map((name) => join(folder, name)),
      );
    await seeHeadline(page, headline);
    return textsIn(page);
  };
  expect(await dropped([['new.json', 'old.json']], '1 breaking')).toEqual([limited(9), limited(5)]);
  expect(await dropped([['v10.json', 'v9.json']], 'No breaking')).toEqual([
    limited(9),
    limited(10),
  ]);
  expect(await dropped([['v10.json'], ['v9.json']], '1 breaking')).toEqual([
    limited(10),
    limited(9),
  ]);
});

test.skipIf(isFirefox)('a root that is dropped with its folder of parts is one spec', async () => {
  const { page } = await open(FILE);
  const items = (maximum) => {
    const folder = scratchFolder({
      'root.json': specText('request', { $ref: 'models/mass.yaml' }),
      'models/mass.yaml': `maximum: ${maximum}`,
    });
    return ['root.json', 'models'].map((name) => join(folder, name));
  };
  for (const maximum of [9, 5]) await drop(page, '#result', items(maximum));
  await seeHeadline(page, '1 breaking change');
});

test('white space is no spec', async () => {
  const { page } = await open(FILE);
  await paste(page, [' \n', limited(5)]);
  await page.getByText('Paste or drop the old spec').waitFor();
  await pickFile(page, 'old', join(scratchFolder({ 'a.yaml': '\ufeff\r\n' }), 'a.yaml'));
  await page.getByRole('alert').getByText('The file a.yaml is empty.').waitFor();
});

test('names an empty file, a folder without a spec, and a root without its folder', async () => {
  const { page } = await open(FILE);
  const see = (words) => page.getByRole('alert').getByText(words).waitFor();
  const folder = scratchFolder({ 'empty.yaml': '' });
  await pickFile(page, 'old', join(folder, 'empty.yaml'));
  await see('The old side: The file empty.yaml is empty.');
  await pickFolder(page, 'old', scratchFolder({ 'a.png': 'x' }));
  await see('The folder has no JSON, YAML or GraphQL file.');

  await pickFolder(page, 'old', splitSpec(9));
  await pickFile(page, 'new', join(splitSpec(5), 'api/root.json'));
  await see(/The new spec refers to 1 file that was not given: models\/mass.yaml. Drop .* folder/);
  // A broken reference in the old spec does not stop the comparison.
  await button(page, 'Swap').click();
  await page.locator('#caveats').getByText('The old spec refers to 1 file').waitFor();
});
