import { defineConfig } from 'vitest/config';
import { COMMON } from './vitest.config.mjs';

// Apart from `npm test`, because these need Chromium on the machine.
export default defineConfig({
  test: {
    ...COMMON,
    globalSetup: ['test/support/build-once.ts'],
    include: ['test/browser/**/*.test.ts'],
    // Each file starts and closes a browser of its own.
    isolate: true,
    maxWorkers: 1,
  },
});
