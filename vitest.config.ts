import { defineConfig } from 'vitest/config';

const shared = { globalSetup: 'tests/support/setup.ts', hookTimeout: 300_000 };

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      {
        test: {
          ...shared,
          name: 'suite',
          include: ['tests/*/*.test.ts'],
          exclude: ['tests/release/**'],
          testTimeout: 180_000,
        },
      },
      { test: { ...shared, name: 'release', include: ['tests/release/*.test.ts'], testTimeout: 1_800_000 } },
    ],
  },
});
