import { configDefaults, defineConfig } from 'vitest/config';

/** Running every example of the manual, and driving the site and the demo, takes minutes. `npm run test:docs` does that. */
export const DOCS_TESTS = ['apps/tooling/test/examples.test.ts', 'apps/{demo,site}/test/*.test.ts'];

/** So does checking against other solvers, which `npm run test:peers` does. */
export const PEERS_TESTS = ['apps/bench/test/*.test.ts'];

export const LIMITS = {
  // Many tests wait for a command or a browser, so no core is kept free.
  maxWorkers: '100%',
  // Only a guard against hangs: speed is measured by the benchmark.
  testTimeout: 120_000,
  hookTimeout: 120_000,
};

export default defineConfig({
  test: {
    include: ['{apps,packages}/*/test/**/*.test.ts'],
    exclude: [...configDefaults.exclude, ...DOCS_TESTS, ...PEERS_TESTS],
    // A new process for each file would load and compile the same solvers again, which takes a quarter of the time.
    isolate: false,
    ...LIMITS,
  },
});
