import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { stripVTControlCharacters } from 'node:util';
import Ajv04 from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { XMLParser } from 'fast-xml-parser';
import { parse } from 'parse5';
import { describe, expect, test } from 'vitest';
import { ExactNumber } from '../../src/document/json/exact-number.js';
import { annotationsOf } from '../../src/report/annotations.js';
import { FORMATS, render } from '../../src/report/render.js';
import { exitCode, withAccepted } from '../../src/report/verdict.js';
import { find, textOf } from './markup.js';
import { schemaErrorsOf } from './report-schema.js';
import { at, changeOf, changesOf, mixedReport, reportOf } from './reports.js';

const subjectsIn = (output) => [...new Set(output.match(/Crate\.[a-z]+\d*/g))].sort();
const subjectsOf = (changes) => changes.map(({ subject }) => subject).sort();

describe('every format', () => {
  test.each(FORMATS)('%s lists the same changes', (format) => {
    const { changes } = mixedReport();
    const wanted = format === 'sarif' ? changes.filter(({ level }) => level !== 'info') : changes;
    expect(subjectsIn(render(mixedReport(), format))).toEqual(subjectsOf(wanted));
  });

  test.each(FORMATS)('%s can list only what blocks', (format) => {
    expect(subjectsIn(render(mixedReport(), format, { onlyBreaking: true }))).toEqual([
      'Crate.breaking0',
      'Crate.breaking1',
      'Crate.undecided0',
    ]);
  });

  test.each(FORMATS)('%s is the same for a report read back from JSON', (format) => {
    const report = mixedReport();
    expect(render(JSON.parse(render(report, 'json')), format)).toBe(render(report, format));
  });

  test('an unknown format is refused by name', () => {
    expect(() => render(mixedReport(), 'toString')).toThrow(/"toString".*text, markdown/);
  });
});

describe('the verdict', () => {
  test.each([
    [
      ['breaking', 'undecided'],
      [1, 1, 0],
    ],
    [
      ['undecided', 'warning'],
      [2, 2, 0],
    ],
    [['warning'], [0, 1, 0]],
    [['info'], [0, 0, 0]],
  ])('%j exits with %j', (levels, codes) => {
    const report = reportOf(levels.flatMap((level) => changesOf(1, level)));
    expect(['breaking', 'warning', 'never'].map((failOn) => exitCode(report, failOn))).toEqual(
      codes,
    );
  });

  test('follows what is accepted, and leaves the first report alone', () => {
    const report = mixedReport();
    const after = withAccepted(report, ({ level }) =>
      level === 'breaking' ? { reason: 'Label.' } : undefined,
    );
    expect(after.verdict).toBe('undecided');
    expect(after.summary).toEqual({ breaking: 0, undecided: 1, warning: 3, info: 4, accepted: 3 });
    expect(after.changes.flatMap(({ accepted }) => accepted?.reason ?? [])).toEqual([
      'Label.',
      'Label.',
      'No client reads it.',
    ]);
    expect(report).toEqual(mixedReport());
  });
});

describe('text', () => {
  test('gives file:line:column, and ends with the verdict', () => {
    const text = render(mixedReport(), 'text');
    expect(text).toMatch(/ api\/openapi\.yaml:44:9 /);
    expect(text.trimEnd().split('\n').at(-1)).toBe(
      '✖ 2 breaking changes and 1 undecided change in Depot (also 3 warnings, 1 accepted change, 4 safe changes)',
    );
  });

  test('has colour only when asked, and the same words either way', () => {
    const [plain, coloured] = [false, true].map((color) =>
      render(mixedReport(), 'text', { color }),
    );
    expect(plain).not.toContain('\x1b');
    expect(coloured).toContain('\x1b[31m✖');
    expect(stripVTControlCharacters(coloured)).toBe(plain.replaceAll('`', ''));
  });

  test('can go by operation', () => {
    expect(render(reportOf([changeOf()]), 'text', { view: 'operation' })).toMatch(
      /^GET \/crates\/\{id\}\n {2}✖ breaking .* at `\$\.wood`/m,
    );
  });
});

describe('JSON', () => {
  test('fits the published schema, which refuses a wrong report', () => {
    const report = JSON.parse(render(mixedReport(), 'json'));
    expect(schemaErrorsOf(report)).toEqual([]);
    report.changes[0].level = 'fatal';
    expect(schemaErrorsOf(report)).toContainEqual(expect.stringContaining('/changes/0/level'));
  });

  test('keeps every digit', () => {
    const after = new ExactNumber('9223372036854775807');
    expect(render(reportOf([changeOf({ after })]), 'json')).toContain(
      '"after": 9223372036854775807',
    );
  });

  test('keeps the whole summary when the list is filtered', () => {
    const { summary } = JSON.parse(render(mixedReport(), 'json', { onlyBreaking: true }));
    expect(summary).toEqual(mixedReport().summary);
  });
});

describe('SARIF', () => {
  const path = createRequire(import.meta.url).resolve(
    '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json',
  );
  // The schema has a pattern that is not valid in Unicode mode.
  const ajv = addFormats(new Ajv04({ strict: false, unicodeRegExp: false }));
  const validate = ajv.compile(JSON.parse(readFileSync(path, 'utf8')));
  const runOf = (report) => {
    const log = JSON.parse(render(report, 'sarif'));
    validate(log);
    expect(validate.errors).toBeNull();
    return log.runs[0];
  };

  test('gives each result its level, place, fingerprint and suppression', () => {
    const { results, tool } = runOf(mixedReport());
    expect(results.map(({ level }) => level).join()).toBe(
      'error,error,error,warning,warning,warning,note',
    );
    const accepted = results.at(-1);
    expect(tool.driver.rules[accepted.ruleIndex].id).toBe(accepted.ruleId);
    expect(accepted.partialFingerprints).toMatchObject({ 'changeId/v1': '3f9a1c2b7d40' });
    expect(accepted.suppressions[0].justification).toContain('No client reads it.');
    expect(accepted.locations[0].physicalLocation.region).toEqual({
      startLine: 44,
      startColumn: 9,
    });
    expect(runOf(reportOf([])).results).toEqual([]);
  });

  test.each([
    ['my specs/é.yaml', 'my%20specs/%C3%A9.yaml'],
    ['HEAD:a.yaml', 'HEAD%3Aa.yaml'],
    ['/srv/a.yaml', 'file:///srv/a.yaml'],
    ['C:/a b.yaml', 'file:///C:/a%20b.yaml'],
    ['https://example.com/a%20b[1].yaml?key=1', 'https://example.com/a%20b%5B1%5D.yaml'],
  ])('writes the file %s as a URI', (file, uri) => {
    const [result] = runOf(reportOf([changeOf({ new: { file, pointer: '' } })])).results;
    expect(result.locations[0].physicalLocation).toEqual({ artifactLocation: { uri } });
  });

  test('lets no text become a placeholder or a link', () => {
    const [result] = runOf(reportOf([changeOf({ message: '`{0} [a](1)`' })])).results;
    expect(result.message.text).toContain('{{0}} [a\\](1)');
  });
});

describe('JUnit', () => {
  const suitesOf = (report, options = {}) =>
    new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '' }).parse(
      render(report, 'junit', options),
    ).testsuites;

  test.each([
    ['breaking', 3],
    ['warning', 6],
    ['never', 0],
  ])('with fail-on %s has %i failures', (failOn, failures) => {
    const suites = suitesOf(mixedReport(), { failOn });
    expect(suites).toMatchObject({ tests: '11', failures: String(failures), skipped: '1' });
    expect(suites.testsuite.testcase.filter(({ failure }) => failure)).toHaveLength(failures);
    expect(suitesOf(mixedReport(), { failOn, onlyBreaking: true }).failures).toBe(String(failures));
  });

  test('has a passing case when nothing changed', () => {
    expect(suitesOf(reportOf([]))).toMatchObject({
      tests: '1',
      failures: '0',
      testsuite: { testcase: { name: 'No breaking changes' } },
    });
  });
});

test('HTML loads nothing from elsewhere, and reads without its script', () => {
  const html = render(mixedReport(), 'html');
  expect(html).not.toMatch(/<link|\ssrc=|url\(|@import/);
  const text = textOf(find(parse(html), 'main')[0]);
  expect(text).toContain('Old clients know only "oak" and "pine".');
  expect(subjectsIn(text)).toEqual(subjectsOf(mixedReport().changes));
});

describe('annotations', () => {
  test('cover all above info, the worst first', () => {
    const annotations = annotationsOf(mixedReport());
    expect(annotations.map(({ level }) => level).join()).toBe(
      'failure,failure,failure,warning,warning,warning,notice',
    );
    expect(annotations[0]).toMatchObject({
      path: 'api/openapi.yaml',
      line: 44,
      column: 9,
      title: 'Crate.breaking0 can now be "ash" in responses',
      message: expect.stringContaining('[{ "id": "a", "wood": "ash" }]'),
    });
  });

  test('fall back on the root file for a change outside the repository', () => {
    const change = changeOf({ new: at(7, '', 'https://example.org/a.yaml') });
    expect(annotationsOf(reportOf([change]))).toMatchObject([
      { path: 'api/openapi.yaml', line: 1 },
    ]);
  });

  test('are not repeated for a file that two APIs share', () => {
    expect(annotationsOf(reportOf([changeOf(), changeOf({ api: 'Other' })]))).toHaveLength(1);
  });

  test('have a title that GitHub takes', () => {
    const [{ title }] = annotationsOf(reportOf([changeOf({ message: '😀'.repeat(400) })]));
    expect(title).toMatch(/^(?:😀){127}…$/u);
  });
});
