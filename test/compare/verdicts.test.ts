/** Pairs of specs on which a literal comparison would miss a break or raise a false alarm. */
import { readFileSync } from 'node:fs';
import { load } from 'js-yaml';
import { describe, expect, test } from 'vitest';
import { bothWays } from '../support/shortcuts.js';
import { alarmsFor, compareTexts, specText } from '../support/specs.js';

function casesIn(file) {
  const text = readFileSync(new URL(`../fixtures/verdicts/${file}`, import.meta.url), 'utf8');
  return Object.entries(load(text));
}

/** The changes above info between two sides of a case, each as `level rule`. */
async function alarmsBetween(pair, from, to, options?) {
  const [before, after] = [from, to].map((side) => specText(pair.in, pair[side], pair.root));
  const { changes } = await bothWays(() => compareTexts(before, after, options));
  return changes
    .filter(({ level }) => level !== 'info')
    .map(({ level, rule }) => `${level} ${rule}`);
}

describe.each(['practical', 'strict'])('%s', (model) => {
  test.each(casesIn('equivalent.yaml'))('%s makes no difference', async (_, pair) => {
    expect(await alarmsBetween(pair, 'old', 'new', { model })).toEqual([]);
    expect(await alarmsBetween(pair, 'new', 'old', { model })).toEqual([]);
  });
});

test.each([...casesIn('openapi.yaml'), ...casesIn('asyncapi.yaml')])('%s', async (_, pair) => {
  expect(await alarmsBetween(pair, 'old', 'new')).toEqual(pair.alarms);
});

describe.each([
  'brokers',
  'deprecated-parts',
  'keys',
  'messages',
  'security',
  'sunsets',
  'tolerant',
  'validators',
])('%s', (topic) => {
  test.each(casesIn(`${topic}.yaml`))('%s', async (_, pair) => {
    expect(await alarmsBetween(pair, 'old', 'new', pair.options)).toEqual(pair.alarms);
  });
});

test('the strict model takes a bodiless error beside a default literally', async () => {
  const pair = new Map(casesIn('messages.yaml')).get('a bodiless range is added beside a default');
  expect(await alarmsBetween(pair, 'old', 'new', { model: 'strict' })).toContain(
    'breaking response-body-removed',
  );
});

test.each([
  [{}, 'breaking sunset-too-soon'],
  [{ 'sunset-too-soon': 'off' }, 'warning sunset-brought-forward'],
])('a sunset that comes too soon is reported once, with the rules %j', async (rules, alarm) => {
  const config = { lifecycle: { 'notice-days': 30 }, rules };
  const [old, next] = ['2099-01-01', '2026-06-02'].map((day) => ({
    deprecated: true,
    'x-sunset': day,
  }));
  for (const setting of ['operation', 'parameter', 'response'])
    expect(await alarmsBetween({ in: setting, old, next }, 'old', 'next', { config })).toEqual([
      alarm,
    ]);
});

test('the bodies of Swagger 2.0 are named like those of OpenAPI 3', async () => {
  const before = load(`
    swagger: '2.0'
    paths:
      /crates:
        post:
          parameters: [{name: a, in: formData, type: string}, {name: b, in: formData, type: string}]
          responses: {200: {schema: {type: object, properties: {a: {type: string}}}}}`);
  const after = load(`
    swagger: '2.0'
    paths:
      /crates:
        post:
          parameters: [{name: a, in: formData, type: string}]
          responses: {200: {schema: {type: object, properties: {a: {type: integer}}}}}`);
  const alarms = await alarmsFor(before, after);
  expect(alarms.map(({ subject }) => subject).sort()).toEqual([
    'POST /crates 200 body.a',
    'POST /crates body.b',
  ]);
});
