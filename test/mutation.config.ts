// The tests that Stryker runs against each mutant. Those that start the built command would not see the mutation.
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const fromRoot = (path: string) => fileURLToPath(new URL(`../${path}`, import.meta.url));

export default defineConfig({
  root: fromRoot(''),
  resolve: { alias: { '@': fromRoot('src') } },
  test: {
    include: ['test/{analysis,views}/**/*.test.ts', 'test/exports/statutory-outlook.test.ts'],
    // Too slow to repeat for each mutant.
    exclude: ['**/properties.test.ts'],
    setupFiles: ['test/support/setup.ts'],
    testTimeout: 120_000,
    isolate: false,
  },
});
