import { defineConfig } from 'vitest/config';
import base from './vitest.config.mjs';

// Apart from `npm test`, because these need Chromium on the machine.
export default defineConfig({
  test: {
    ...base.test,
    include: ['test/browser/**/*.test.ts'],
    exclude: [],
    // Each file starts and closes a browser of its own.
    isolate: true,
    maxWorkers: 1,
  },
});
