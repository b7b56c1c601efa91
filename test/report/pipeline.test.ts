/** Reports of real comparisons. */
import { describe, expect, test } from 'vitest';
import { compare, render } from '../../src/index.js';
import { annotationsOf } from '../../src/report/annotations.js';
import { FORMATS } from '../../src/report/render.js';
import { after, before, inlineApi } from './depot.js';
import { find, textOf, treeOfMarkdown } from './markup.js';
import { schemaErrorsOf } from './report-schema.js';

const lineOf = ({ path, line }) => (after.files[path] ?? after.text).split('\n')[line - 1].trim();
const idsOf = (report) =>
  report.changes.filter(({ level }) => level !== 'info').map(({ id }) => id);

test('a report fits its schema', async () => {
  const report = await compare(before, after);
  expect(report.summary).toMatchObject({ breaking: 4 });
  expect(schemaErrorsOf(JSON.parse(render(report, 'json')))).toEqual([]);
});

test.each(FORMATS)('%s is the same, byte for byte, on a second run', async (format) => {
  const [first, second] = [await compare(before, after), await compare(before, after)];
  expect(render(second, format)).toBe(render(first, format));
});

test('ids survive moved lines, new prose and a new operation that uses the schema', async () => {
  const user = `paths:
  /aisles:
    get:
      responses:
        '200': { description: A crate, content: { application/json: { schema: { $ref: crate.yaml } } } }
`;
  const edited = ({ text, files }) => ({
    text: `# A comment\n\n${text.replace('paths:\n', user).replace('Crates', 'All crates')}`,
    files: { 'crate.yaml': `description: A box.\n${files['crate.yaml']}` },
  });
  const ids = idsOf(await compare(before, after));
  expect(ids).toHaveLength(4);
  expect(idsOf(await compare(edited(before), edited(after)))).toEqual(ids);
});

test('annotations are on the changed line, or on the nearest that remains', async () => {
  const annotations = annotationsOf(await compare(before, after));
  const lineFor = (word) => lineOf(annotations.find(({ title }) => title.includes(word)));
  expect(lineFor('size')).toBe('maximum: 50');
  expect(lineFor('DELETE /pallets')).toMatch(/^get: /);
  expect(lineFor('wood')).toBe('- ash');
  expect(lineFor('label')).toBe('- ash');
  expect(annotations.filter(({ path }) => path === 'crate.yaml')).toHaveLength(2);
});

test('a parameter is shown in its URL', async () => {
  expect(render(await compare(before, after), 'text')).toMatch(/^ +GET \/crates\?size=\d+$/m);
});

test('the sources are in the HTML, and not in the JSON', async () => {
  const report = await compare(before, after);
  const json = render(report, 'json');
  expect(render(report, 'html')).toContain('maximum: 100');
  expect(json).not.toContain('maximum: 100');
  expect(render(JSON.parse(json), 'html')).not.toContain('maximum: 100');
});

describe('one item stands for', () => {
  const titlesOf = async (old, next) =>
    find(treeOfMarkdown(render(await compare(old, next), 'markdown')), 'strong').map((b) =>
      textOf(b),
    );
  const withWoods = (count, woods) =>
    inlineApi(count, () => ({ wood: { type: 'string', enum: woods } }));

  test('ten values added to one enum', async () => {
    expect(
      await titlesOf(withWoods(1, ['oak']), withWoods(1, ['oak', ...'abcdefghij'])),
    ).toHaveLength(1);
  });

  test('the same edit made inline in forty operations', async () => {
    expect(await titlesOf(withWoods(40, ['oak']), withWoods(40, ['oak', 'ash']))).toEqual([
      expect.stringContaining('(and in 39 more places)'),
    ]);
  });
});

test('a likely rename is pointed out', async () => {
  const [old, next] = ['colour', 'color'].map((name) =>
    inlineApi(1, () => ({ [name]: { type: 'string', maxLength: 9 } })),
  );
  expect(render(await compare(old, next), 'markdown')).toMatch(/renamed?\b.*`color`/i);
});
