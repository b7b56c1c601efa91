/** A change is named after what was edited, and is told once. */
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { loadDocument } from '../../src/document/load.js';
import { compare } from '../../src/index.js';
import { fileSpec } from '../../src/source/disk/files.js';
import { CASES } from '../support/cases.js';

const parsed = async (path) => (await loadDocument(fileSpec(path))).root.value;
const schemasOf = (spec) => spec.components?.schemas ?? spec.definitions ?? spec.$defs ?? {};

/** The changes whose subject is a named schema that is new, or the same on both sides. */
function misnamed({ changes }, old, next) {
  const [before, after] = [old, next].map(schemasOf);
  const hasRenames = Object.keys(before).some((name) => !(name in after));
  return changes.flatMap(({ subject, message, affects }) => {
    const [name] = subject.split(/[.([]/);
    if (affects[0]?.path === undefined || !(name in after)) return [];
    const isEdited =
      name in before ? JSON.stringify(before[name]) !== JSON.stringify(after[name]) : hasRenames;
    return isEdited ? [] : message;
  });
}

test.each(CASES.filter(({ isGraphql }) => !isGraphql))('$name', async ({ sides, options }) => {
  const [old, next] = await Promise.all(sides.map(parsed));
  // The same words mean something else in another dialect.
  if (old.openapi?.slice(0, 3) !== next.openapi?.slice(0, 3)) return;
  expect(misnamed(await compare(...sides, options), old, next)).toEqual([]);
});

test("GitHub's description", async () => {
  const sides = ['ghes-3.17', 'ghes-3.19'].map((name) =>
    createRequire(import.meta.url).resolve(`@octokit/openapi/generated/${name}.json`),
  );
  const report = await compare(...sides);
  expect(report.changes.length).toBeGreaterThan(100);
  expect(misnamed(report, ...(await Promise.all(sides.map(parsed))))).toEqual([]);
});
