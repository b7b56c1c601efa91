import { availableParallelism } from 'node:os';
import { configDefaults, defineConfig } from 'vitest/config';
import { compiledSource } from './test/support/compiled-source.mjs';

/** The tests that run the built CLI or Action, and git. */
const PROCESS_TESTS = [
  'test/{action,cli,plan,policy,release,repository}/**/*.test.ts',
  'test/consumers/{prefix,providers,repository}.test.ts',
  'test/kinds/{front-ends,graphql}.test.ts',
  'test/report/merged.test.ts',
];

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

export const COMMON = {
  // Test files in one worker share their modules, so the source is loaded and optimized once. A
  // test must therefore undo what it changes in the process: the environment, timers, switches.
  isolate: false,
  // Tests talk only to loopback, and loading extra certificates doubles the start of each Node process.
  env: { NODE_EXTRA_CA_CERTS: '' },
  // Only a guard against hangs: speed is the benchmark's business.
  testTimeout: 120_000,
  hookTimeout: 120_000,
};

// Watch mode and coverage need the TypeScript files themselves.
const isPlainRun = process.argv.includes('run') && !process.argv.includes('--coverage');
const plugins = isPlainRun ? [compiledSource] : [];

const core = {
  ...COMMON,
  name: 'core',
  include: ['test/**/*.test.ts'],
  exclude: ['test/browser/**', 'test/package/**', ...PROCESS_TESTS],
  execArgv: V8_FLAGS,
  setupFiles: ['test/support/seed.ts'],
  // The default leaves a core free.
  maxWorkers: availableParallelism(),
  sequence: { groupOrder: 1 },
};

/** In workers of their own, because starting a process costs more the larger its parent's heap is. */
const processes = {
  ...COMMON,
  name: 'processes',
  include: PROCESS_TESTS,
  // These tests often wait, for a retry or a child process.
  maxWorkers: availableParallelism() + 1,
  maxConcurrency: 2,
  sequence: { groupOrder: 2 },
};

export default defineConfig({
  test: {
    globalSetup: ['test/support/scratch-in-memory.ts', 'test/support/build-once.ts'],
    projects: [core, processes].map((test) => ({ plugins, test })),
    // Tests that run the bundle import nothing from `src/`, so Vitest cannot tell that they depend on it.
    forceRerunTriggers: [...configDefaults.forceRerunTriggers, `${import.meta.dirname}/src/**`],
    // Counts what runs in the workers, and not the built CLI or Action that tests start.
    coverage: { include: ['src/**/*.ts'], reporter: ['text-summary', 'html'] },
  },
});
