/**
 * One edit is planted in what a real generator wrote. If Ajv finds a value that is sent and refused,
 * the report must have a change above info. `PLANT_IN` may name other specs, with spaces between.
 */
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { runs } from './arbitraries.js';
import { plant, plantings } from './planting.js';

const FILES =
  process.env.PLANT_IN?.split(' ') ??
  [
    ...['fastapi', 'nestjs', 'tsoa', 'zod'].map((name) => `${name}/base.json`),
    ...['drf-spectacular', 'typespec'].map((name) => `${name}/base.yaml`),
  ].map((file) => `test/fixtures/generators/${file}`);

test.each(FILES)('no edit vanishes in %s', { timeout: 600_000 }, (file) => {
  const spec = load(readFileSync(file, 'utf8'));
  const all = [0, 1, 2].flatMap((pick) => plantings(spec, pick));
  const chosen = fc.sample(fc.tuple(fc.noBias(fc.constantFrom(...all)), fc.boolean()), runs(60));
  let breaks = 0;
  const silent = chosen.flatMap(([planting, isUndone]) => {
    const { changes, refusedValues } = plant(spec, planting, isUndone);
    const [value] = refusedValues();
    if (value === undefined) return [];
    breaks++;
    if (changes.some(({ level }) => level !== 'info')) return [];
    const { name, direction, node } = planting;
    return `${name}${isUndone ? ', undone,' : ''} in a ${direction} at ${node.pointer}: ${JSON.stringify(value)}`;
  });
  expect(silent).toEqual([]);
  expect(breaks).toBeGreaterThan(chosen.length / 4);
});
