import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // Tests on servers spend much of their time waiting.
    maxWorkers: 3,
    testTimeout: 240_000,
    hookTimeout: 240_000,
    expect: { poll: { timeout: 40_000, interval: 100 } },
    // No test may depend on another. `--sequence.seed=N` tries another order.
    sequence: { shuffle: { tests: true }, seed: 1 },
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          isolate: false,
          include: ['test/*/{schemas,rules,docs}/**/*.test.ts', 'test/released/*.test.ts'],
        },
      },
      {
        extends: true,
        test: {
          name: 'servers',
          isolate: false,
          setupFiles: 'test/support/each-file.ts',
          include: ['test/*/{api,workflows,recovery,cli,console,embedded}/**/*.test.ts'],
          globalSetup: 'test/support/global-setup.ts',
        },
      },
    ],
  },
});
