/** Whatever a spec holds, a report shows it as text, in the structure that harmless text gets. */
import fc from 'fast-check';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { parse } from 'parse5';
import { expect, test } from 'vitest';
import { code } from '../../src/base/text.js';
import { literal } from '../../src/document/json/stringify.js';
import { annotationsOf } from '../../src/report/annotations.js';
import { FORMATS, headline, render, renderFailure } from '../../src/report/render.js';
import { attribute, find, nodesOf, textOf, treeOfMarkdown } from './markup.js';
import { apiOf, at, changeOf, LINKS, reportOf } from './reports.js';

const FRAGMENTS = [
  ...'`|\\*_~#@:$!&<>[]()"\'-+= \t\n\r'.split(''),
  ...['```', '\n\n', '\n---\n', '\n# ', '1. ', '\\|', '&lt;', '&#64;x', '[^1]', '[ ] ', '[a]: b'],
  ...['</details>', '</summary>', '</code>', '</script>', '<img src=x>', '<!--', '-->', ']]>'],
  ...['<!-- api-compat -->', '[a](https://example.org)', '![a](b)', '<https://example.org>'],
  ...['www.example.org', 'https://example.org', 'a@example.org', '@team', '#12', 'GH-12'],
  ...[':tada:', '$x$', 'deadbeef1', '::error::', '\n::stop::', '##[error]', '##vso[task]'],
  ...['\x1b[31m', '\x1b]8;;a\x07', '\x9b', '\x85', '\0', '\u202e', '\u2028', '\u00a0', '\ufeff'],
  ...['\ud800', '\uffff', '😀', 'word', '__proto__'],
];
const hostile = fc.oneof(
  fc
    .array(fc.constantFrom(...FRAGMENTS), { minLength: 1, maxLength: 6 })
    .map((all) => all.join('')),
  fc.string({ unit: 'binary', minLength: 1 }),
);
const layout = fc.record({
  style: fc.constantFrom('folding', 'headers'),
  view: fc.constantFrom('change', 'operation'),
});
const RUNS = { numRuns: 100 };

/** `text` is in every field that a spec or a config file can fill. */
function reportWith(text) {
  const position = at(4, '/a', `f${text.replace(/[/:]/g, '')}`);
  const change = (index, fields) =>
    changeOf({
      api: text,
      id: `00000000000${index}`,
      subject: `s${text}`,
      message: `${code(text)} can now be ${literal(text)}`,
      detail: `Old clients know only ${code(text)}.`,
      hint: `It may be ${code(text)}.`,
      after: [text, index],
      old: position,
      new: position,
      affects: [
        { operation: `GET /a${text}`, in: `response 200 ${text}`, path: `$.${text}` },
        { operation: `GET /b${text}`, in: text, path: `$.${text}` },
      ],
      witness: { value: text, example: { [text]: text } },
      ...fields,
    });
  const changes = [
    change(0),
    change(0, { id: '00000000000a' }),
    change(1, { witness: { value: text, wire: `${text}: ${text}` } }),
    change(2, { level: 'warning' }),
    change(3, { accepted: { reason: text } }),
    change(4, { level: 'info' }),
    ...[5, 6, 7, 8].map((index) => {
      const subject = `GET /${index}${text}`;
      return change(index, {
        kind: 'remove',
        subject,
        affects: [{ operation: subject, in: 'operation' }],
      });
    }),
  ];
  const apis = [
    apiOf({ name: text, oldVersion: text }),
    apiOf({ name: `${text}2`, status: 'added' }),
  ];
  return reportOf(changes, { apis, notes: [{ message: `${code(text)} is odd.`, new: position }] });
}

/** Every element and comment, nested as it is. Code spans come and go with the text. */
function shapeOf(node) {
  if (node.nodeName === '#text' || node.nodeName === 'code') return '';
  const names = (node.attrs ?? []).map(({ name }) => name);
  return `<${node.nodeName} ${names}>${(node.childNodes ?? []).map(shapeOf).join('')}</>`;
}

function expectInertInLog(output) {
  expect(output).not.toMatch(/^\s*::|##(?:vso)?\[/m);
  expect(output.replace(/[\n\t]/g, '')).not.toMatch(/[\p{Cc}\p{Cs}\u2028\u202e]/u);
}

test('Markdown keeps its structure, and nothing links, mentions or refers', () => {
  const treeWith = (text, options) =>
    treeOfMarkdown(render(reportWith(text), 'markdown', { ...options, links: LINKS }));
  const harmless = {};
  fc.assert(
    fc.property(hostile, layout, (text, options) => {
      const tree = treeWith(text, options);
      const key = `${options.style} ${options.view}`;
      harmless[key] ??= shapeOf(treeWith('x', options));
      expect(shapeOf(tree)).toBe(harmless[key]);
      for (const link of find(tree, 'a')) {
        expect(attribute(link, 'href')).toMatch(/^https:\/\/example\.com\//);
      }
      for (const span of find(tree, 'code')) expect(nodesOf(span).length).toBeLessThanOrEqual(2);
      expect(textOf(tree, ['code'])).not.toMatch(/[@#$]|:\w+:|GH-\d|\bdeadbeef1\b|www\.|:\/\//);
    }),
    RUNS,
  );
});

test('Markdown shows printable text exactly as it was written', () => {
  const printable = fc
    .stringMatching(/^[!-~][ -~]{0,30}[!-~]$/)
    .filter((text) => !/##|^::/.test(text));
  fc.assert(
    fc.property(printable, (text) => {
      const change = changeOf({ message: `${code(text)} changed` });
      const tree = treeOfMarkdown(render(reportOf([change]), 'markdown'));
      expect(textOf(find(tree, 'strong')[0])).toBe(`${text} changed`);
    }),
    RUNS,
  );
});

test('a failure keeps its structure', () => {
  const harmless = shapeOf(treeOfMarkdown(renderFailure('x')));
  fc.assert(
    fc.property(hostile, (text) => {
      expect(shapeOf(treeOfMarkdown(renderFailure(text)))).toBe(harmless);
      expectInertInLog(renderFailure(text));
    }),
    RUNS,
  );
});

test('HTML keeps its structure', () => {
  const harmless = shapeOf(parse(render(reportWith('x'), 'html', { links: LINKS })));
  fc.assert(
    fc.property(hostile, (text) => {
      const tree = parse(render(reportWith(text), 'html', { links: LINKS }));
      expect(shapeOf(tree)).toBe(harmless);
      expect(JSON.parse(textOf(find(tree, 'script')[0])).items).toHaveLength(9);
    }),
    RUNS,
  );
});

test('JUnit stays well-formed, and JSON loses nothing', () => {
  fc.assert(
    fc.property(hostile, (text) => {
      const report = reportWith(text);
      const xml = render(report, 'junit');
      expect(XMLValidator.validate(xml)).toBe(true);
      expect(xml).not.toContain('\uffff');
      expect(new XMLParser().parse(xml).testsuites.testsuite[0].testcase).toHaveLength(10);
      expect(render(report, 'json')).toSatisfy(
        (json) => JSON.stringify(JSON.parse(json)) === JSON.stringify(report),
      );
    }),
    RUNS,
  );
});

test('no output holds a terminal escape or a workflow command', () => {
  fc.assert(
    fc.property(hostile, layout, (text, options) => {
      const report = reportWith(text);
      for (const format of FORMATS) expectInertInLog(render(report, format, options));
      for (const { title, message } of annotationsOf(report))
        expectInertInLog(`${title}\n${message}`);
      expectInertInLog(headline(report));
      const [, ...sequences] = render(report, 'text', { ...options, color: true }).split('\x1b');
      for (const sequence of sequences) expect(sequence).toMatch(/^\[\d+m/);
    }),
    RUNS,
  );
});
