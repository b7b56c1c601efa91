import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { compiledSource } from './test/support/compiled-source.mjs';

export default defineConfig({
  plugins: [compiledSource],
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/browser/**', 'test/package/**'],
    globalSetup: ['test/support/build-once.ts'],
    // The default leaves a core free. But many tests wait, for a retry or a child process.
    maxWorkers: availableParallelism() + 1,
    // Test files in one worker share their modules, so the source is loaded and optimized once. A
    // test must therefore undo what it changes in the process: the environment, timers, switches.
    isolate: false,
    // The engine makes much short-lived garbage, and no core is free for the collector's helpers.
    execArgv: ['--min-semi-space-size=64', '--max-semi-space-size=64', '--single-threaded-gc'],
    // Tests talk only to loopback, and loading extra certificates doubles the start of each Node process.
    env: { NODE_EXTRA_CA_CERTS: '' },
    // Counts what runs in the workers, and not the built CLI or Action that tests start.
    coverage: { include: ['src/**/*.ts'], reporter: ['text-summary', 'html'] },
    // Only a guard against hangs: speed is the benchmark's business.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
