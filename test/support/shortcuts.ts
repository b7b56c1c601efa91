import { expect } from 'vitest';
import { shortcuts } from '../../src/base/shortcuts.js';

/** Runs `work` with every shortcut off, so that all that is the same on both sides is compared too. */
export async function withoutShortcuts(work) {
  shortcuts.enabled = false;
  try {
    return await work();
  } finally {
    shortcuts.enabled = true;
  }
}

/** The result of `work`, which must be the same with every shortcut off. */
export async function bothWays(work) {
  const result = await work();
  expect(await withoutShortcuts(work)).toEqual(result);
  return result;
}
