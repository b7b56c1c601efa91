import { readdirSync, readFileSync } from 'node:fs';
import { load } from 'js-yaml';
import { describe, expect, test } from 'vitest';
import { catalogue } from '../../src/rules/catalogue/index.js';
import { withoutShortcuts } from '../support/shortcuts.js';
import { compareTexts, specText } from '../support/specs.js';

const folder = new URL('../fixtures/rules/', import.meta.url);
const fixtures = readdirSync(folder)
  .filter((name) => name.endsWith('.yaml'))
  .flatMap((name) => Object.entries(load(readFileSync(new URL(name, folder), 'utf8'))))
  .flatMap(([rule, entry]) => [entry].flat().map((fixture) => ({ rule, ...fixture })));

/** These need a side to be missing, which a pair cannot say: see compare/documents.test.ts. */
const ONE_SIDED = ['api-added', 'api-removed'];
/** This needs several specs a side: see cli/gateway.test.ts. */
const OF_GATEWAYS = ['operation-collision'];
/** These need a repository: see the tests in plan/. */
const OF_REPOSITORIES = ['committed-spec-stale', 'referenced-package-changed', 'spec-not-compared'];
/** This needs a huge spec or a lower limit: see compare/work-limits.test.ts. */
const OF_LIMITS = ['comparison-incomplete'];

test('every rule has a fixture, and every fixture a rule', () => {
  const covered = new Set([
    ...ONE_SIDED,
    ...OF_GATEWAYS,
    ...OF_LIMITS,
    ...OF_REPOSITORIES,
    ...fixtures.map(({ rule }) => rule),
  ]);
  expect([...covered].sort()).toEqual(Object.keys(catalogue).sort());
});

describe.each(fixtures)('$rule', (fixture) => {
  const { rule, model, validate, config, also = [] } = fixture;
  const text = (side) => specText(fixture.in, fixture[side], fixture.root);
  const changes = async (before, after) =>
    (await compareTexts(text(before), text(after), { model, validate, config })).changes;

  test('fires once, and alone', async () => {
    const all = await changes('old', 'new');
    const stated = ['detail', 'hint', 'level'].filter((key) => key in fixture);
    const relevant = all.filter(
      (change) => change.rule === rule || (change.level !== 'info' && !also.includes(change.rule)),
    );
    expect(relevant.map((change) => [change.rule, change.message])).toEqual([
      [rule, fixture.message],
    ]);
    for (const key of stated) expect(relevant[0][key]).toBe(fixture[key]);
    if ('witness' in fixture) expect(relevant[0].witness?.value).toEqual(fixture.witness);
  });

  test('does not fire on a near miss', async () => {
    const old = 'nearOld' in fixture ? 'nearOld' : 'old';
    expect(fixture.near).toBeDefined();
    expect(text('near')).not.toBe(text(old));
    expect((await changes(old, 'near')).map((change) => change.rule)).not.toContain(rule);
  });

  test('finds nothing between a side and itself', async () => {
    // Raw text is for specs that are faulty, and those are reported whatever they are compared with.
    for (const side of fixture.in === 'text' ? ['near'] : ['old', 'new', 'near']) {
      expect(await withoutShortcuts(() => changes(side, side))).toEqual([]);
    }
  });

  test('gives the same changes without shortcuts', async () => {
    for (const sides of [
      ['old', 'new'],
      ['nearOld' in fixture ? 'nearOld' : 'old', 'near'],
    ]) {
      expect(await withoutShortcuts(() => changes(...sides))).toEqual(await changes(...sides));
    }
  });
});
