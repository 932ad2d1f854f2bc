import { defineConfig } from 'vitest/config';

// Each suite but `unit` needs programs that npm does not install; docs/development.md lists them.
const SLOW_SUITES = ['playground', 'editors', 'languages', 'install'];

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/*.test.ts'],
          testTimeout: 120_000,
          maxWorkers: '100%',
        },
      },
      ...SLOW_SUITES.map((name) => ({
        test: {
          name,
          include: [`test/${name}/*.test.ts`],
          testTimeout: 600_000,
          hookTimeout: 1_800_000,
          fileParallelism: false,
        },
      })),
    ],
  },
});
