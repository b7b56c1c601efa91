import { load } from 'js-yaml';
import { describe, expect, test } from 'vitest';
import { headline, render, renderFailure } from '../../src/report/render.js';
import { attribute, cellsOf, find, textOf, treeOfMarkdown } from './markup.js';
import { apiOf, at, changeOf, changesOf, LINKS, mixedReport, reportOf } from './reports.js';

const treeOf = (report, options = {}) => treeOfMarkdown(render(report, 'markdown', options));
const foldsOf = (tree) =>
  find(tree, 'details').map((fold) => [
    textOf(find(fold, 'summary')[0]),
    attribute(fold, 'open') !== undefined,
  ]);
const hrefsOf = (tree) => find(tree, 'a').map((link) => attribute(link, 'href'));

describe('the opening', () => {
  test('is the verdict and a table', () => {
    const tree = treeOf(mixedReport());
    expect(textOf(find(tree, 'h3')[0])).toBe(
      '❌ 2 breaking changes and 1 undecided change in Depot',
    );
    expect(cellsOf(tree)).toEqual([
      [
        '❌ Breaking',
        '❓ Undecided',
        '⚠️ Warnings',
        '☑️ Accepted',
        '✅ Safe',
        'Operations affected',
        'Version',
      ],
      ['2', '1', '3', '1', '4', '2 of 52', '1.0.0 → 1.1.0, major version bump needed'],
    ]);
  });

  test.each([
    [[], 'No changes in Depot'],
    [changesOf(2, 'info'), 'No breaking changes in Depot'],
    [changesOf(1, 'warning'), 'No breaking changes in Depot, but 1 warning'],
    [changesOf(1, 'undecided'), '1 undecided change in Depot'],
    [[changeOf({ accepted: { reason: 'Agreed.' } })], '1 accepted change in Depot'],
  ])('has a headline for each outcome: %#', (changes, expected) => {
    expect(headline(reportOf(changes))).toBe(expected);
  });

  test('has a headline that fits the title of a check', () => {
    const name = 'long\n\n\n'.repeat(500);
    const title = headline(reportOf([changeOf({ api: name })], { apis: [apiOf({ name })] }));
    expect(title).toMatch(/^(?=.{1,255}$)1 breaking change in long/);
  });

  test.each([
    ['1.0.0', '2.0.0', 'major', '1.0.0 → 2.0.0'],
    ['1.0.0', '1.0.0', 'major', '1.0.0, major version bump needed'],
    ['2.0.0', '1.0.0', 'major', '2.0.0 → 1.0.0, major version bump needed'],
    ['0.3.0', '0.4.0', 'major', '0.3.0 → 0.4.0'],
    ['1.2.0', '1.2.1', 'minor', '1.2.0 → 1.2.1, minor version bump suggested'],
    ['2026-01-01', '2026-06-01', 'major', '2026-01-01 → 2026-06-01'],
  ])('shows %s to %s, wanting %s, as "%s"', (oldVersion, newVersion, suggestedBump, expected) => {
    const apis = [apiOf({ oldVersion, newVersion, suggestedBump })];
    expect(cellsOf(treeOf(reportOf([changeOf()], { apis })))[1].at(-1)).toBe(expected);
  });

  test('says when fail-on makes the check disagree with the verdict', () => {
    const text = (level, failOn) => textOf(treeOf(reportOf(changesOf(1, level)), { failOn }));
    expect(text('breaking', 'never')).toContain('This check passes all the same');
    expect(text('warning', 'warning')).toContain('Warnings fail this check');
    expect(text('warning', 'warning')).toContain('How to accept it');
    expect(text('breaking', 'breaking')).not.toContain('fail-on');
  });
});

describe('sections', () => {
  test('go by level, and those that block are open', () => {
    expect(foldsOf(treeOf(mixedReport())).filter(([title]) => title.endsWith(')'))).toEqual([
      ['❌ Breaking changes (2)', true],
      ['❓ Undecided changes (1)', true],
      ['⚠️ Warnings (3)', false],
      ['☑️ Accepted changes (1)', false],
      ['✅ Safe changes (4)', false],
    ]);
  });

  test('keep an accepted change visible, with its reason and its end', () => {
    expect(textOf(treeOf(mixedReport()))).toContain(
      'Accepted until 2027-03-01: No client reads it.',
    );
  });

  test('become headings, with no HTML, in the header style', () => {
    const markdown = render(mixedReport(), 'markdown', { style: 'headers' });
    expect(markdown).not.toContain('<');
    expect(find(treeOfMarkdown(markdown), 'h4').map((h) => textOf(h))).toContain('⚠️ Warnings (3)');
    expect(markdown).toContain('`GET /crates/{id}`');
  });

  test('can go by operation, the worst hit first', () => {
    const affects = [{ operation: 'DELETE /a', in: 'operation' }];
    const changes = [
      changeOf(),
      ...changesOf(1, 'warning', { affects }),
      ...changesOf(1, 'info', { affects: [] }),
    ];
    expect(foldsOf(treeOf(reportOf(changes), { view: 'operation' }))).toEqual([
      ['❌ GET /crates · 1 breaking change', true],
      ['❌ GET /crates/{id} · 1 breaking change', true],
      ['⚠️ DELETE /a · 1 warning', false],
      ['✅ The API as a whole · 1 safe change', false],
      ['How to accept it', false],
    ]);
  });

  test('include the notes, and end with the footer', () => {
    const notes = [{ message: 'The key `a` is there twice.', new: at(7) }];
    const markdown = render(reportOf([], { notes }), 'markdown', { footer: 'Ask @org/api.' });
    expect(markdown).toContain('- The key `a` is there twice. · `api/openapi.yaml:7`');
    expect(markdown.endsWith('\n\nAsk @org/api.\n')).toBe(true);
  });
});

describe('a change', () => {
  test('says who breaks, shows the example, and links to its line and its rule', () => {
    const tree = treeOf(reportOf([changeOf()]), { links: LINKS });
    expect(textOf(tree)).toContain(
      'Old clients know only "oak" and "pine". GET /crates may now return:',
    );
    expect(JSON.parse(textOf(find(tree, 'pre')[0]))).toEqual([{ id: 'a', wood: 'ash' }]);
    expect(hrefsOf(tree)).toEqual([`${LINKS.new}/api/openapi.yaml#L44`, changeOf().docs]);
    expect(foldsOf(tree).slice(1)).toEqual([
      ['Affects 2 operations', false],
      ['How to fix this', false],
      ['How to accept it', false],
    ]);
  });

  test('links to the old commit for a thing that is gone', () => {
    const change = changeOf({
      kind: 'remove',
      old: at(41, '/a/b', 'a (1)/é#.yaml'),
      new: at(3, '/a'),
    });
    expect(hrefsOf(treeOf(reportOf([change]), { links: LINKS }))[0]).toBe(
      `${LINKS.old}/a%20%281%29/%C3%A9%23.yaml#L41`,
    );
  });

  test.each(['https://example.org/a.yaml', '../a.yaml', '/a.yaml', 'C:/a.yaml'])(
    'does not link to %s, which is outside the repository',
    (file) => {
      const tree = treeOf(reportOf([changeOf({ new: at(1, '', file) })]), { links: LINKS });
      expect(hrefsOf(tree)).toEqual([changeOf().docs]);
    },
  );

  test.each(['3f9a1c2b7d40', '012345678901', '12345e678901', '0b0101010101'])(
    'offers lines that YAML reads back as the id %s, and the label',
    (id) => {
      const tree = treeOf(reportOf([changeOf({ id })]), { acceptLabel: 'api-break' });
      expect(load(textOf(find(tree, 'pre').at(-1))).accept[0].id).toBe(id);
      expect(textOf(tree)).toContain('with the label api-break');
    },
  );
});

describe('related changes', () => {
  const inlineEdits = (count, fields = () => ({})) =>
    changesOf(count, 'breaking').map(({ id }, index) =>
      changeOf({
        id,
        subject: `GET /r${index} response 200.wood`,
        affects: [{ operation: `GET /r${index}`, in: 'response 200 application/json' }],
        ...fields(index),
      }),
    );
  const titlesOf = (changes) => find(treeOf(reportOf(changes)), 'strong').map((b) => textOf(b));

  test('read as one when the same edit is made in forty operations', () => {
    const tree = treeOf(reportOf(inlineEdits(40)), { maxBytes: 60_000 });
    expect(find(tree, 'strong')).toHaveLength(1);
    expect(textOf(find(tree, 'strong')[0])).toContain('(and in 39 more places)');
    expect(foldsOf(tree).map(([title]) => title)).toContain('Affects 40 operations');
    expect(load(textOf(find(tree, 'pre').at(-1))).accept).toHaveLength(40);
    expect(cellsOf(tree)[1][0]).toBe('40');
  });

  test('stay apart when the values or the names differ', () => {
    expect(titlesOf(inlineEdits(3, (index) => ({ after: [index] })))).toHaveLength(3);
    expect(titlesOf(changesOf(3, 'breaking'))).toHaveLength(3);
  });

  const removals = (count) =>
    inlineEdits(count, (index) => ({
      subject: `GET /r${index}`,
      message: `\`GET /r${index}\` was removed`,
      hint: index === 3 ? 'It may have been renamed.' : undefined,
      kind: 'remove',
    }));

  test('are one open list when many operations are removed', () => {
    const tree = treeOf(reportOf(removals(5)));
    expect(titlesOf(removals(5))).toEqual(['5 operations were removed']);
    expect(find(find(tree, 'ul')[0], 'li').map((row) => textOf(row))).toEqual([
      ...[0, 1, 2].map((n) => `GET /r${n} · api/openapi.yaml:44`),
      'GET /r3 · api/openapi.yaml:44 · It may have been renamed.',
      'GET /r4 · api/openapi.yaml:44',
    ]);
    expect(load(textOf(find(tree, 'pre').at(-1))).accept).toHaveLength(5);
    expect(render(reportOf(removals(9)), 'text').match(/`GET \/r\d`/g)).toHaveLength(9);
  });

  test('stay apart when they are a few whole operations, which lead the list', () => {
    expect(titlesOf([changeOf(), ...removals(2)]).slice(0, 2)).toEqual([
      'GET /r0 was removed',
      'GET /r1 was removed',
    ]);
  });
});

describe('many APIs', () => {
  const quiet = (count) =>
    Array.from({ length: count }, (_, n) => apiOf({ name: `Quiet ${n}`, status: 'unchanged' }));
  const withQuiet = (count) =>
    reportOf([...changesOf(1, 'info', { api: 'Billing' }), changeOf()], {
      apis: [apiOf({ name: 'Billing' }), apiOf(), ...quiet(count)],
    });

  test('get a row and a section each, the worst first', () => {
    const tree = treeOf(withQuiet(2));
    expect(cellsOf(tree).map(([name]) => name)).toEqual(['API', 'Depot', 'Billing', 'Total']);
    expect(find(tree, 'h3').map((h) => textOf(h))).toEqual([
      '❌ 1 breaking change in Depot',
      '❌ Depot',
      '✅ Billing',
    ]);
  });

  test('take one sentence together when they are untouched', () => {
    const [few, many] = [2, 500].map((count) => render(withQuiet(count), 'markdown'));
    expect(many).toBe(few.replace('2 other APIs', '500 other APIs'));
  });
});

test('a failure names its cause, as text', () => {
  const tree = treeOfMarkdown(renderFailure('a.yaml:3:1: bad ```\n<b>@key', { footer: 'Bye' }));
  expect(textOf(find(tree, 'h3')[0])).toContain('could not be compared');
  expect(textOf(find(tree, 'pre')[0])).toBe('a.yaml:3:1: bad ```\n<b>@key\n');
  expect(textOf(find(tree, 'p').at(-1))).toBe('Bye');
});
