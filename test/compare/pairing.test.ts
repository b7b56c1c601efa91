import { expect, test } from 'vitest';
import {
  pairByKey,
  pairEntries,
  pairInPasses,
  withFirstMatch,
  withSameKey,
} from '../../src/base/pairing.js';

const lowerCase = (name) => name.toLowerCase();

test('members are paired by key, in the old order and with additions last', () => {
  expect(pairByKey({ old: ['a', 'b', 'c'], new: ['D', 'C', 'A'] }, lowerCase)).toEqual({
    kept: [
      { old: 'a', new: 'A' },
      { old: 'c', new: 'C' },
    ],
    removed: ['b'],
    added: ['D'],
    all: [{ old: 'a', new: 'A' }, { old: 'b' }, { old: 'c', new: 'C' }, { new: 'D' }],
  });
});

test('a new member is paired once, unless several may share it', () => {
  const lists = { old: ['a', 'A'], new: ['a'] };
  expect(pairByKey(lists, lowerCase).all).toEqual([{ old: 'a', new: 'a' }, { old: 'A' }]);
  expect(pairByKey(lists, lowerCase, { manyToOne: true }).all).toEqual([
    { old: 'a', new: 'a' },
    { old: 'A', new: 'a' },
  ]);
});

test('the entries of two maps are paired in the same order', () => {
  const maps = {
    old: new Map(Object.entries({ a: 1, b: 2 })),
    new: new Map(Object.entries({ c: 3, b: 4 })),
  };
  expect(pairEntries(maps)).toEqual([
    ['a', 1, undefined],
    ['b', 2, 4],
    ['c', undefined, 3],
  ]);
});

test('a later pass sees only the members that are left, and takes them in order', () => {
  const lists = { old: ['ash', 'Oak', 'elm', 'fir', 'yew'], new: ['OAK', 'oak', 'pine', 'ash'] };
  const passes = [withSameKey((name) => name), withSameKey(lowerCase), withFirstMatch(() => true)];
  expect([...pairInPasses(lists, passes)]).toEqual([
    ['ash', 'ash'],
    ['Oak', 'OAK'],
    ['elm', 'oak'],
    ['fir', 'pine'],
  ]);
});

test('members without a key are not paired by it', () => {
  const pass = withSameKey(() => undefined);
  expect(pairInPasses({ old: ['ash'], new: ['ash'] }, [pass]).size).toBe(0);
});
