import { expect, test } from 'vitest';
import { pairByKey, pairEntries } from '../../src/base/pairing.js';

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
