import { defineConfig } from 'vitest/config';

// These need the npm registry and take minutes, so they are apart from `npm test`.
export default defineConfig({
  test: {
    include: ['apps/tooling/install/*.test.ts'],
    // Each file spends much of its time waiting for the registry.
    maxWorkers: 3,
    maxConcurrency: 2,
    testTimeout: 1_200_000,
    hookTimeout: 1_200_000,
  },
});
