/** Looking something up in the HTML report: by operation, by link, in either view, and by keyboard. */
import { expect, test } from 'vitest';
import { inlineApi } from '../report/depot.js';
import { addressOf, compare, containing, open, render, rowOf, titles } from './reports.js';

const json = (schema) => ({ content: { 'application/json': { schema } } });
const answering = (schema, more) => ({
  responses: { 200: { description: 'OK', ...json(schema) } },
  ...more,
});

/** Each unchanged operation has a name with which that of a changed one starts. */
function yard(isNew, title = 'Yard') {
  const token = { type: 'object', properties: { token: { type: 'string', minLength: +isNew } } };
  const taking = answering({}, { requestBody: json(token) });
  const crate = { $ref: '#/components/schemas/Crate' };
  const hook = (values) => ({ post: { requestBody: json({ enum: values }) } });
  const spec = {
    openapi: '3.1.0',
    info: { title, version: '1', description: isNew ? 'Now' : 'Then' },
    paths: {
      '/user': { get: answering({}) },
      '/user/crates': { get: answering(crate, { tags: ['people'] }) },
      '/vans/{id}': { get: answering({}) },
      '/vans/{id}/crate': { get: answering(crate, { tags: ['vans'] }) },
      '/sdk/merge': { post: taking },
      '/sdk/token': { post: taking },
      '/sdk/token/renew': { post: taking },
    },
    webhooks: { sent: hook([1]), 'sent-back': hook(isNew ? [1, 2] : [1]) },
    components: {
      schemas: { Crate: { properties: { wood: { enum: isNew ? ['oak', 'ash'] : ['oak'] } } } },
    },
  };
  return { text: JSON.stringify(spec, null, 2) };
}

const report = await compare(yard(false), yard(true));
const idOf = (word, { changes } = report) => changes.find((one) => one.message.includes(word)).id;
const [merge, token, renew] = ['merge ', 'token ', 'renew '].map((word) => idOf(`/${word}`));
const BOXES = ['Search changes', 'Filter by operation'];

/** How many changes each text leaves. Both boxes must agree. */
async function countsFor(page, texts) {
  const counts = [{}, {}];
  for (const [at, label] of BOXES.entries()) {
    for (const text of texts) {
      await page.getByLabel(label).fill(text);
      counts[at][text] = Number.parseInt(await page.locator('#count').textContent(), 10);
    }
    await page.getByLabel(label).fill('');
  }
  expect(counts[0]).toEqual(counts[1]);
  return counts[0];
}

const expectCounts = async (page, expected) =>
  expect(await countsFor(page, Object.keys(expected))).toEqual(expected);
const focused = (page) => page.evaluate(() => document.activeElement.textContent);
const headings = (page) => page.locator('.operation > summary > :first-child').allTextContents();
const seeFocusOn = (page, hasText) => page.locator('summary:focus', { hasText }).waitFor();

/** Whether the reader sees the element's first line: it is in the window, and nothing covers it. */
const isInSight = (locator) =>
  locator.evaluate((element) => {
    const { left, top } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(left + 20, top + 3));
  });

// Rows are laid out only in the frame after they come near the window.
const seeInSight = (locator) =>
  expect.poll(() => isInSight(locator), { timeout: 30_000 }).toBe(true);

const WHOLE_NAMES = {
  'GET /user': 0,
  '  get   /USER ': 0,
  'GET /user/crates': 1,
  'post /SDK/token': 1,
  'GET /vans/{van}': 0,
  'GET /vans/{van}/crate': 1,
  'webhook POST sent': 0,
  'Webhook post sent-back': 1,
};

test('a whole name matches only that operation, and a part of one all that have it', async () => {
  const page = await open(report);
  await expectCounts(page, { ...WHOLE_NAMES, 'POST /sdk/tok': 2, '/sdk': 3 });
  await page.getByLabel('Search changes').fill('minlength POST /sdk/token');
  expect(await titles(page)).toEqual(containing('/sdk/token body'));
  await page.getByLabel('Search changes').fill('');
  const remarkOn = async (text) => {
    await page.getByLabel('Filter by operation').fill(text);
    return page.locator('#remarks').textContent();
  };
  expect(await remarkOn('GET /user')).toBe('The report lists none for that operation.');
  expect(await remarkOn('GET /usr')).toMatch(/^No operations have “GET \/usr”/);
  expect(await remarkOn('/sdk')).toMatch(/^3 operations have/);
});

test('without the names of unchanged operations, what looks like a name is taken as one', async () => {
  await expectCounts(await open(JSON.parse(render(report, 'json'))), { ...WHOLE_NAMES, '/sdk': 3 });
});

const channels = (type) => ({
  asyncapi: '2.6.0',
  info: { title: 'Events', version: '1' },
  channels: {
    crates: { subscribe: { message: { payload: { type: 'string' } } } },
    'crates/lost': { subscribe: { message: { payload: { type } } } },
  },
});

test.each([
  [
    'GraphQL',
    ['Int', 'String'].map((type) => ({
      text: `type Query { user: Int, User: ${type}, users: ${type} }`,
    })),
    { 'query user': 0, 'query User': 1, 'QUERY users': 1 },
  ],
  ['AsyncAPI', ['string', 'number'].map(channels), { 'Send crates': 0, 'send crates/lost': 1 }],
])('%s has whole names too', async (_, specs, counts) => {
  await expectCounts(await open(await compare(...specs)), counts);
});

test('a filter on operations says that it hides what is to review in none of them', async () => {
  const [first, ...rest] = report.changes;
  const page = await open({ ...report, changes: [{ ...first, affects: [] }, ...rest] });
  await page.getByLabel('Filter by operation').fill('GET /user');
  expect(await page.locator('#remarks').textContent()).toMatch(/no operation.* not shown: 1\./);
});

test('a group lists each place with its id, and a filtered row has only what matches', async () => {
  const page = await open(report);
  const group = rowOf(page, 'in 3 places');
  const places = await group.locator('.place > summary').allTextContents();
  expect(places).toEqual(containing(merge, token, renew));
  expect(await group.locator('pre.copyable').first().textContent()).toContain(
    `accept ${merge} ${token} ${renew} `,
  );
  for (const [label, text] of [
    ['Filter by operation', 'POST /sdk/token'],
    ['Search changes', 'post /sdk/token'],
    ['Search changes', token],
  ]) {
    await page.getByLabel(label).fill(text);
    const shown = await page.locator('main .change').allTextContents();
    expect(shown).toEqual(containing(`accept ${token} --reason`));
    expect(shown[0]).toContain('A client may call POST /sdk/token with');
    expect(shown[0]).not.toMatch(new RegExp(`merge|renew|${merge}|${renew}`));
    expect(await page.getByText('Accept all').isVisible()).toBe(false);
    await page.getByRole('button', { name: 'Clear filters' }).click();
    expect(await page.evaluate(() => document.activeElement.id)).toBe('search');
  }
  await page.getByLabel('Search changes').fill('/sdk/token');
  expect(await titles(page)).toEqual(containing('/sdk/token body', '/sdk/token/renew body'));
});

test("a shared change does not pass off another operation's example as this one's", async () => {
  const page = await open(report, { hash: '#operation=GET+/vans/{id}/crate' });
  const row = rowOf(page, 'wood');
  expect(await row.textContent()).not.toContain('/user/crates');
  expect(await row.locator('td').allTextContents()).toEqual(
    containing('GET /vans/{id}/crate', 'response 200', '$.wood'),
  );
  expect(await row.textContent()).toContain('This accepts it in 1 other operation too.');
  await row.getByText('An example from another operation').click();
  await row.getByText('GET /user/crates').waitFor();
});

test('the view by operation lists what the text lists, and the filters apply to it', async () => {
  const options = { view: 'operation' };
  const page = await open(report, { options });
  const inText = render(report, 'text', options).match(/^\S.*(?=\n {2}[✖✔])/gm);
  expect(inText).toHaveLength(7);
  expect(await headings(page)).toEqual(inText);
  expect(await rowOf(page, 'wood').count()).toBe(2);
  expect(await page.locator('#count').textContent()).toBe('6 of 6 shown');
  await page.getByLabel('Search changes').fill('/user');
  expect(await headings(page)).toEqual(['GET /user/crates']);
  await page.getByRole('button', { name: 'Clear filters' }).click();
  expect(await headings(page)).toEqual(inText);
  await page.getByRole('radio', { name: 'By change' }).check();
  expect(await addressOf(page)).toMatch(/#view=change$/);
  await page.reload();
  expect([await headings(page), await rowOf(page, 'wood').count()]).toEqual([[], 1]);
});

const NAMES = Array.from({ length: 600 }, (_, index) => `field${index}x`);
const long = await compare(
  ...[['a'], ['a', 'b']].map((values) =>
    inlineApi(NAMES.length, (index) => ({ [NAMES[index]]: { type: 'string', enum: values } })),
  ),
);

test.each(['change', 'operation'])('a link opens its change in the view by %s', async (view) => {
  // Its operation is the last by path, and so starts closed.
  const page = await open(long, { hash: `#${idOf('field99x', long)}`, options: { view } });
  await seeFocusOn(page, 'field99x');
  await seeInSight(page.locator('summary:focus'));
  await page.locator('.change[open] .sources').waitFor();

  await page.getByLabel('Search changes').fill('field1');
  const id = idOf('field300x', long);
  await page.evaluate((hash) => location.assign(hash), `#${id.toUpperCase()}`);
  await seeFocusOn(page, 'field300x');
  await seeInSight(page.locator('summary:focus'));
  expect(await page.getByLabel('Search changes').inputValue()).toBe('');
  await page.locator(`a[href="#${id}"]`).click();
  await page.waitForURL((url) => url.hash === `#${id}`);
  await page.evaluate(() => history.go(-2));
  await page.getByText('111 of 600 shown').waitFor();
});

test('a link finds a change in a group, an accepted one, and says so if there is none', async () => {
  const config = { accept: [{ id: renew, reason: 'Nobody calls it', correction: true }] };
  const page = await open(await compare(yard(false), yard(true), { config }), {
    hash: `#level=info&${token}`,
  });
  await seeFocusOn(page, token);
  expect(await page.locator('.place[open] a.link').getAttribute('href')).toBe(`#${token}`);
  await page.evaluate((hash) => location.assign(hash), `#${renew}`);
  await seeFocusOn(page, 'renew');
  expect(await rowOf(page, 'renew').textContent()).toContain(
    'correction of the spec: Nobody calls it',
  );
  await page.evaluate(() => location.assign('#0123456789ab'));
  await page.getByText('lists no change with the id 0123456789ab').waitFor();
  await page.evaluate(() => history.back());
  await page.getByText('lists no change').waitFor({ state: 'detached' });
});

test('in several APIs, one name finds the operation of each, and each change has its link', async () => {
  const other = await compare(yard(false, 'Dock'), yard(true, 'Dock'));
  const both = {
    ...report,
    apis: [...report.apis, ...other.apis],
    changes: [...report.changes, ...other.changes],
  };
  const wood = idOf('wood');
  const page = await open(both, { hash: `#${wood}` });
  const links = page.locator('.change[open] a.link');
  expect(await links.evaluateAll((all) => all.map(({ hash }) => hash))).toEqual([
    `#${wood}`,
    `#${wood}-2`,
  ]);
  await page.evaluate((hash) => location.assign(hash), `#${token}-2`);
  await page.locator('section:has(> .api:text("Dock")) summary:focus').waitFor();
  await expectCounts(page, { 'GET /user': 0, 'POST /sdk/token': 2 });
  await page.getByRole('radio', { name: 'By operation' }).check();
  await page.getByLabel('Filter by operation').fill('POST /sdk/token');
  expect(await page.locator('section :is(h2, h3):visible').allTextContents()).toEqual(
    containing('Yard', 'POST /sdk/token', 'Dock', 'POST /sdk/token'),
  );
});

test('a tag and an operation must fit in the same place', async () => {
  const tagged = long.changes.slice(0, 6).map((change) => ({ ...change, api: 'Yard' }));
  const many = { ...report, changes: [...report.changes, ...tagged] };
  const page = await open(many, { hash: '#view=operation&tag=vans' });
  expect(await headings(page)).toEqual(['GET /vans/{id}/crate']);
  await page.getByLabel('Filter by operation').fill('GET /user/crates');
  expect(await titles(page)).toEqual([]);
});

test('a search from far down shows its first result, and the toolbar covers no focus', async () => {
  const page = await open(long, { viewport: { width: 760, height: 500 } });
  await page.locator('.change > summary').last().focus();
  for (const key of ['k', 'Shift+Tab']) {
    for (let press = 0; press < 12; press++) await page.keyboard.press(key);
    await seeInSight(page.locator('summary:focus'));
  }
  await page.keyboard.press('/');
  await page.keyboard.type('field1');
  await seeInSight(page.locator('.change > summary').first());
});

test('the first change is a few keys away, and the keys are named above it', async () => {
  const changes = long.changes.map((change, at) => ({ ...change, rule: `rule-${at % 80}` }));
  const page = await open({ ...long, changes });
  const { keyboard } = page;
  await seeInSight(page.locator('#keys'));
  for (let press = 0; press < 7; press++) await keyboard.press('Tab');
  await keyboard.press('ArrowDown');
  await keyboard.press('Space');
  expect(await addressOf(page)).toMatch(/#rule=rule-1$/);
  await keyboard.press('Tab');
  expect(await focused(page)).toContain((await titles(page))[0]);
  await page.getByRole('button', { name: 'Skip to the changes' }).press('Enter');
  expect(await focused(page)).toContain((await titles(page))[0]);
});

test('on a phone, the table keeps words whole and the buttons fit a finger', async () => {
  const page = await open(report, { viewport: { width: 320, height: 700 } });
  const row = rowOf(page, 'wood');
  await row.getByText('Affects 2 operations').click();
  await row.locator('table').waitFor();
  const linesOfWords = await row.locator('td').evaluateAll((cells) =>
    cells.flatMap((cell) =>
      [...cell.childNodes].flatMap((node) =>
        [...node.textContent.matchAll(/\w+/g)].map(({ 0: word, index }) => {
          const range = new Range();
          range.setStart(node, index);
          range.setEnd(node, index + word.length);
          return range.getClientRects().length;
        }),
      ),
    ),
  );
  expect(new Set(linesOfWords)).toEqual(new Set([1]));
  expect((await row.locator('.facts .copier').boundingBox()).height).toBeGreaterThanOrEqual(44);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);
});
