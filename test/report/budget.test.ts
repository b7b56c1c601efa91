import fc from 'fast-check';
import { expect, test } from 'vitest';
import { render, renderFailure } from '../../src/report/render.js';
import { cellsOf, find, textOf, treeOfMarkdown } from './markup.js';
import { apiOf, changeOf, changesOf, LINKS, mixedReport, reportOf } from './reports.js';

const OPTIONS = {
  maxBytes: 60_000,
  links: LINKS,
  fullReport: { text: 'the job summary', url: 'https://example.com/run' },
};
const LEVELS = ['breaking', 'warning', 'info'];
const NOUNS = { breaking: 'breaking change', warning: 'warning', info: 'safe change' };
const bytes = (text) => Buffer.byteLength(text);
const occurrences = (text, part) => text.split(part).length - 1;
const listed = (markdown, level) =>
  // The lines to paste name a change too, even one that is left out.
  new Set(markdown.replace(/```yaml.*?```/gs, '').match(new RegExp(`Crate\\.${level}\\d+`, 'g')))
    .size;
const reportWith = (counts) =>
  reportOf(LEVELS.flatMap((level, index) => changesOf(counts[index], level)));

test('a report that fits exactly is left whole', () => {
  const whole = render(mixedReport(), 'markdown');
  expect(render(mixedReport(), 'markdown', { maxBytes: bytes(whole) })).toBe(whole);
  expect(render(mixedReport(), 'markdown', { maxBytes: bytes(whole) - 1 })).toContain('Left out');
});

test('at any size, every change is either listed or counted as left out', () => {
  const count = fc.integer({ min: 0, max: 300 });
  fc.assert(
    fc.property(
      fc.tuple(count, count, count),
      fc.integer({ min: 800, max: 60_000 }),
      fc.constantFrom('folding', 'headers'),
      fc.constantFrom('change', 'operation'),
      (counts, maxBytes, style, view) => {
        fc.pre(counts.some(Boolean));
        const markdown = render(reportWith(counts), 'markdown', {
          ...OPTIONS,
          maxBytes,
          style,
          view,
        });
        expect(bytes(markdown)).toBeLessThanOrEqual(maxBytes);
        expect(markdown).toContain(`| ${counts.join(' | ')} |`);
        expect(occurrences(markdown, '<details')).toBe(occurrences(markdown, '</details>'));
        expect(occurrences(markdown, '```') % 2).toBe(0);
        const remark = /^> Left out to fit: .*/m.exec(markdown)?.[0] ?? '';
        LEVELS.forEach((level, index) => {
          const leftOut = Number(new RegExp(`(\\d+) ${NOUNS[level]}`).exec(remark)?.[1] ?? 0);
          expect(listed(markdown, level) + leftOut).toBe(counts[index]);
        });
        if (listed(markdown, 'breaking') < counts[0]) expect(listed(markdown, 'warning')).toBe(0);
        if (listed(markdown, 'warning') < counts[1]) expect(listed(markdown, 'info')).toBe(0);
      },
    ),
    { numRuns: 50 },
  );
});

test('safe changes go before any detail of a breaking one', () => {
  const markdown = render(reportWith([30, 0, 5000]), 'markdown', OPTIONS);
  expect(occurrences(markdown, '**Fix:**')).toBe(30);
  expect(markdown).toMatch(/Left out to fit: \d+ safe changes\. See \[the job summary\]\(https:/);
  expect(bytes(markdown)).toBeGreaterThan(59_000);
});

test('details go before the line of a breaking change, but the first five keep theirs', () => {
  const some = render(reportWith([200, 0, 0]), 'markdown', OPTIONS);
  expect(listed(some, 'breaking')).toBe(200);
  expect(some).toMatch(/Left out to fit: the details of \d+ listed changes\./);
  const many = render(reportWith([20_000, 0, 0]), 'markdown', OPTIONS);
  expect(occurrences(many, '**Fix:**')).toBe(5);
});

test('one enormous change leaves room for the others, and bytes are what counts', () => {
  const affects = Array.from({ length: 200_000 }, (_, n) => ({
    operation: `GET /${'木'.repeat(200)}`.replace('/', `/${n}`),
    in: 'response 200 application/json',
  }));
  const witness = { value: '木'.repeat(150_000) };
  const changes = [changeOf({ affects, witness }), ...changesOf(3, 'breaking')];
  const markdown = render(reportOf(changes), 'markdown', OPTIONS);
  expect(bytes(markdown)).toBeLessThanOrEqual(60_000);
  expect(markdown).toContain('Affects 200000 operations');
  expect(markdown).not.toContain('Left out');
});

test('thousands of changed APIs keep their total', () => {
  const apis = Array.from({ length: 3000 }, (_, n) => apiOf({ name: `Service ${n}` }));
  const changes = apis.map(({ name }) => changeOf({ api: name }));
  const markdown = render(reportOf(changes, { apis }), 'markdown', OPTIONS);
  expect(bytes(markdown)).toBeLessThanOrEqual(60_000);
  const tree = treeOfMarkdown(markdown);
  expect(cellsOf(tree).at(-1).slice(0, 2)).toEqual(['Total', '3000']);
  expect(textOf(find(tree, 'h3')[0])).toBe('❌ 3000 breaking changes in 3000 APIs');
});

test('the footer counts, and one that is too long is left out whole', () => {
  const report = reportWith([500, 0, 0]);
  const kept = render(report, 'markdown', { ...OPTIONS, footer: 'x'.repeat(20_000) });
  expect(bytes(kept)).toBeLessThanOrEqual(60_000);
  expect(kept).toContain('x'.repeat(20_000));
  const dropped = render(report, 'markdown', { ...OPTIONS, footer: 'x'.repeat(70_000) });
  expect(dropped).not.toContain('xxx');
  expect(dropped).toMatch(/Left out to fit: .*the footer/);
});

test('the verdict and the counts outlast any limit', () => {
  const markdown = render(reportWith([1, 2, 3]), 'markdown', { maxBytes: 1 });
  expect(markdown).toContain('1 breaking change in Depot');
  expect(markdown).toContain('| 1 | 2 | 3 |');
});

test('a failure of any length fits', () => {
  const markdown = renderFailure(`${'é'.repeat(90_000)}\n`.repeat(300), OPTIONS);
  expect(bytes(markdown)).toBeLessThanOrEqual(60_000);
  expect(markdown).toMatch(/Left out to fit: \d+ more lines/);
});

test('by operation, a change that reaches everything does not crowd out the others', () => {
  const on = (operation) => ({ operation, in: 'response 200 application/json' });
  const changes = [
    changeOf({ affects: Array.from({ length: 2000 }, (_, n) => on(`GET /a${n}`)) }),
    ...changesOf(3, 'breaking', { affects: [on('GET /z')] }),
  ];
  const markdown = render(reportOf(changes), 'markdown', { ...OPTIONS, view: 'operation' });
  expect(listed(markdown, 'breaking')).toBe(3);
  expect(markdown).toContain('Left out to fit: further operations of 1 listed change.');
});
