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
