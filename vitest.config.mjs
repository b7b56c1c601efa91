import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { compiledSource } from './test/support/compiled-source.mjs';

/** No core is free for V8's background threads, so have it collect garbage and optimize less often. */
const V8_FLAGS = [
  '--min-semi-space-size=64',
  '--max-semi-space-size=64',
  '--initial-old-space-size=700',
  '--single-threaded-gc',
  '--no-incremental-marking',
  '--max-inlined-bytecode-size=60',
  '--max-inlined-bytecode-size-cumulative=120',
  ...(process.version.startsWith('v20.') ? ['--interrupt-budget=300000'] : []),
];

export default defineConfig({
  // Coverage is measured on the TypeScript files themselves.
  plugins: process.argv.includes('--coverage') ? [] : [compiledSource],
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/browser/**', 'test/package/**'],
    globalSetup: ['test/support/build-once.ts'],
    // The default leaves a core free. But many tests wait, for a retry or a child process.
    maxWorkers: availableParallelism() + 1,
    // Test files in one worker share their modules, so the source is loaded and optimized once. A
    // test must therefore undo what it changes in the process: the environment, timers, switches.
    isolate: false,
    execArgv: V8_FLAGS,
    // Tests talk only to loopback, and loading extra certificates doubles the start of each Node process.
    env: { NODE_EXTRA_CA_CERTS: '' },
    // Counts what runs in the workers, and not the built CLI or Action that tests start.
    coverage: { include: ['src/**/*.ts'], reporter: ['text-summary', 'html'] },
    // Only a guard against hangs: speed is the benchmark's business.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
