/** Most schemas are shown to allow a value without a search. That must hide no contradiction. */
import { expect, test } from 'vitest';
import { bothWays } from '../support/shortcuts.js';
import { compareTexts, specText } from '../support/specs.js';

/** The notes on an edited object that requires a property with this schema. */
async function notesFor(size) {
  const [before, after] = [9, 5].map((maxLength) => {
    const properties = { size, name: { type: 'string', maxLength } };
    return specText('request', { type: 'object', required: ['size'], properties });
  });
  const { notes } = await bothWays(() => compareTexts(before, after));
  return notes.map(({ message }) => message).join();
}

test.each([
  [{ type: 'string', pattern: '^crate$' }, { maxLength: 5 }, { maxLength: 4 }],
  [{ type: 'string', pattern: '^crate$' }, { minLength: 5 }, { minLength: 6 }],
  [{ type: 'string', maxLength: 9 }, { pattern: '^a{9}$' }, { pattern: '^a{10}$' }],
  [{ type: 'string', format: 'uuid' }, { minLength: 36 }, { minLength: 37 }],
  [{ type: 'integer', minimum: 1.2 }, { maximum: 2 }, { maximum: 1.8 }],
  [{ const: 'oak' }, { minLength: 3 }, { minLength: 4 }],
  [{ const: { a: 1 } }, { required: ['a'] }, { required: ['b'] }],
  [{ type: 'string' }, { not: { type: 'number' } }, { not: { type: 'string' } }],
  [{ enum: [1, 2] }, { allOf: [{ enum: [2, 3] }] }, { allOf: [{ enum: [3, 4] }] }],
])('%j allows a value with %j, and none with %j', async (shared, possible, impossible) => {
  expect(await notesFor({ ...shared, ...possible })).not.toContain('contradicts itself');
  expect(await notesFor({ ...shared, ...impossible })).toContain('contradicts itself');
});
