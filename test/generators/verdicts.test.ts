/** The same edit gets the same outcome, whichever generator wrote the spec. */
import { readdirSync, readFileSync } from 'node:fs';
import { load } from 'js-yaml';
import { describe, expect, test } from 'vitest';
import { compare } from '../../src/index.js';
import { bothWays } from '../support/shortcuts.js';

const FIXTURES = 'test/fixtures/generators';

const GENERATORS = {
  'drf-spectacular': 'yaml',
  fastapi: 'json',
  nestjs: 'json',
  tsoa: 'json',
  typespec: 'yaml',
  zod: 'json',
};

/** Each is one breaking change, by this rule and with a message like this, and no warning. */
const BREAKING = {
  'authentication-required': ['security-added', /GET \/orders/],
  'decimal-maximum-lowered': ['request-range-tightened', /250/],
  'operation-removed': ['operation-removed', /DELETE \/orders\/\{id\}/],
  'optional-request-property-renamed': [expect.any(String), /greeting.*dedication/],
  'query-maximum-lowered': ['request-range-tightened', /50/],
  'request-enum-value-removed': ['request-enum-value-removed', /urgent/],
  'request-reference-became-not-nullable': ['request-became-not-nullable', /address/i],
  'required-request-property-added': ['request-required-property-added', /postcode/],
  'required-response-property-removed': ['response-required-property-removed', /phone/],
  'response-property-became-nullable': ['response-became-nullable', /reference/],
  'response-variant-added': ['response-variant-added', /returned/i],
};

/** Each raises nothing above info. The rule, where there is one, shows that the edit was seen. */
const COMPATIBLE = {
  'description-edited': 'documentation-changed',
  'model-renamed': undefined,
  'optional-response-property-added': 'response-property-added',
  'query-maximum-raised': 'request-constraint-changed',
  'request-variant-added': 'request-variant-added',
};

const aboveInfo = (report) =>
  report.changes
    .filter(({ level }) => level !== 'info')
    .map(({ level, rule, message }) => ({ level, rule, message }));

test('every edit has an expected outcome', () => {
  const edits = Object.keys(load(readFileSync(`${FIXTURES}/edits.yaml`, 'utf8')));
  expect(Object.keys({ ...BREAKING, ...COMPATIBLE }).sort()).toEqual(edits.sort());
});

test('every generator is tested', () => {
  const sources = readdirSync(`${FIXTURES}/sources`).map((file) => file.replace(/\.\w+$/, ''));
  expect(Object.keys(GENERATORS).sort()).toEqual(sources.sort());
});

describe.each(Object.entries(GENERATORS))('%s', (generator, format) => {
  const spec = (name) => `${FIXTURES}/${generator}/${name}.${format}`;

  test.each(Object.entries(BREAKING))('%s breaks', async (edit, [rule, message]) => {
    const report = await bothWays(() => compare(spec('base'), spec(edit)));
    expect(aboveInfo(report)).toEqual([
      { level: 'breaking', rule, message: expect.stringMatching(message) },
    ]);
    expect(report.verdict).toBe('breaking');
  });

  test.each(Object.entries(COMPATIBLE))('%s is compatible', async (edit, rule) => {
    expect(readFileSync(spec(edit), 'utf8')).not.toBe(readFileSync(spec('base'), 'utf8'));
    const report = await bothWays(() => compare(spec('base'), spec(edit)));
    expect(aboveInfo(report)).toEqual([]);
    expect(report.verdict).toBe('compatible');
    if (rule) expect(report.changes.map((change) => change.rule)).toContain(rule);
  });
});
