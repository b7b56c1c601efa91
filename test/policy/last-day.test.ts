/** Each date in the policy, on the day before it, on the day itself and on the day after. */
import { expect, test } from 'vitest';
import { compare } from '../../src/index.js';

const DAYS = ['2026-06-29', '2026-06-30', '2026-07-01'];
const api = (paths) => ({ openapi: '3.1.0', info: { title: 'Depot', version: '1' }, paths });
const crates = (fields = {}) => api({ '/crates': { get: fields } });
const sunset = (day) => crates({ deprecated: true, 'x-sunset': day });

function verdictsOf(old, next, config) {
  return Promise.all(
    DAYS.map(async (date) => (await compare(old, next, { config, date })).verdict),
  );
}

test('an acceptance holds through its last day', async () => {
  const [{ id }] = (await compare(crates(), api({}))).changes;
  const config = { accept: [{ id, reason: 'Unused', until: '2026-06-30' }] };
  expect(await verdictsOf(crates(), api({}), config)).toEqual([
    'compatible',
    'compatible',
    'breaking',
  ]);
});

test('an operation may go on its sunset date', async () => {
  expect(await verdictsOf(sunset('2026-06-30'), api({}), {})).toEqual([
    'breaking',
    'compatible',
    'compatible',
  ]);
});

test('a notice of exactly notice-days is enough', async () => {
  const config = { lifecycle: { 'notice-days': 10 }, rules: { 'sunset-too-soon': 'breaking' } };
  expect(await verdictsOf(crates(), sunset('2026-07-10'), config)).toEqual([
    'compatible',
    'compatible',
    'breaking',
  ]);
});

test('a sunset that is only spelled differently needs no new notice', async () => {
  const config = { lifecycle: { 'notice-days': 10 }, rules: { 'sunset-too-soon': 'breaking' } };
  const [old, next] = [sunset('2026-07-02'), sunset('2026-07-02T00:00:00Z')];
  expect(await verdictsOf(old, next, config)).toEqual(['compatible', 'compatible', 'compatible']);
});
