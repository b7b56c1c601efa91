/** Only renderers read a change's words: with noise in their place, all else stays as it is. */
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { compare, render, renderChangelog } from '../../src/index.js';
import { sectionsOf, withRemovalLists } from '../../src/report/sections.js';
import { answering, api, body, object, ref } from '../policy/depot.js';
import { CASES } from '../support/cases.js';
import { specText } from '../support/specs.js';

const noiseFor = (text) => createHash('sha256').update(`${text}`).digest('base64url');
const NOISE = {
  reword: ({ id, message }) => ({ message: noiseFor(id + message), detail: noiseFor(id) }),
};

/** Hints and reasons are beyond the reach of `reword`. */
function withNoisyRest(report) {
  const changes = report.changes.map((change) => ({
    ...change,
    hint: change.hint && noiseFor(change.id + change.hint),
    accepted: change.accepted && { ...change.accepted, reason: noiseFor(change.accepted.reason) },
  }));
  return { ...report, changes };
}

function shapeOf(report) {
  const [release] = JSON.parse(renderChangelog(report, { format: 'json' })).releases;
  const unworded = (text) => text.split('\n').map((line) => /^(?:#+ .*| *- )?/.exec(line)[0]);
  return {
    verdict: report.verdict,
    summary: report.summary,
    bumps: report.apis.map(({ suggestedBump }) => suggestedBump),
    changes: report.changes.map(({ id, level, edit }) => [id, level, edit]),
    items: sectionsOf(report, {}).flatMap(({ sections }) =>
      sections.map(({ displayLevel, items }) => [
        displayLevel,
        withRemovalLists(items).map(({ changes }) => changes.map(({ id }) => id)),
      ]),
    ),
    folds: render(report, 'markdown').match(/<details.*?>/g),
    entries: release.entries.map(({ section, tag, operations, places, migration }) => [
      section,
      tag,
      operations,
      places?.length,
      migration !== undefined,
    ]),
    changelog: unworded(renderChangelog(report)),
  };
}

async function expectSameShape(old, next, options = {}) {
  const run = (extensions) => compare(old, next, { date: '2026-06-01', ...options, extensions });
  const [plain, noisy] = [await run([]), withNoisyRest(await run([NOISE]))];
  const words = new Set(plain.changes.map(({ message }) => message));
  expect(noisy.changes.filter(({ message }) => words.has(message))).toEqual([]);
  expect(shapeOf(noisy)).toEqual(shapeOf(plain));
  return plain;
}

test.each(CASES)('$name', async ({ sides, options }) => {
  await expectSameShape(...sides, options);
});

const fixtures = readdirSync('test/fixtures/rules')
  .filter((name) => name.endsWith('.yaml'))
  .flatMap((name) => Object.entries(load(readFileSync(`test/fixtures/rules/${name}`, 'utf8'))))
  .map(([rule, entry]) => ({ rule, ...[entry].flat()[0] }));

test.each(fixtures)('the rule $rule', async (fixture) => {
  const [old, next] = [fixture.old, fixture.new].map((side) => ({
    text: specText(fixture.in, side, fixture.root),
  }));
  const { model, validate, config } = fixture;
  await expectSameShape(old, next, { model, validate, config });
});

test('a release with joined lines, a repeated edit, a moved prefix and an acceptance', async () => {
  const text = { type: 'string' };
  const names = ['a', 'b', 'c', 'd', 'e'];
  const side = (version, prefix, crate, woods) => {
    const paths = Object.fromEntries([
      ['/crates', { post: { requestBody: body(ref('Crate')), ...answering(ref('Crate')).get } }],
      ...names.map((name) => [`/${name}`, answering(object({ wood: { enum: woods } }))]),
      ...names.map((name) => [`${prefix}/stock/${name}`, { get: { operationId: name } }]),
    ]);
    return { text: JSON.stringify(api(paths, { version, schemas: { Crate: object(crate) } })) };
  };
  const old = side('1.0.0', '/v1', { id: text }, ['oak']);
  const next = side('2.0.0', '/v2', { id: text, lid: text, size: text }, ['oak', 'ash']);
  const report = await expectSameShape(old, next);
  expect(renderChangelog(report)).toContain('has new properties in requests and responses');
  expect(shapeOf(report).items[0][1].map((ids) => ids.length)).toEqual([5, 5]);

  const accept = [{ id: report.changes[0].id, reason: 'approved with the label, as a reason' }];
  const config = { versioning: 'semver', accept };
  expect(renderChangelog(await expectSameShape(old, next, { config }))).toContain('Migration:');
});
