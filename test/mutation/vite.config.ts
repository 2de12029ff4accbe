// Bundles the tests that Stryker runs against each mutant. Vitest loads every module anew for each run, which makes
// thousands of runs take hours; Mocha keeps them loaded.
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

const fromRoot = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** Those that start the built command would not see a mutant, and the outlook's properties are too slow to repeat. */
const tests = ['test/analysis', 'test/views']
  .flatMap((folder) => readdirSync(fromRoot(folder), { recursive: true }).map((name) => `${folder}/${name}`))
  .filter((path) => path.endsWith('.test.ts') && !path.endsWith('properties.test.ts'))
  .concat('test/exports/statutory-outlook.test.ts', 'test/readers/loan-register.test.ts');

/** Each file is a suite, as in Vitest, so that its hooks stay its own. */
const asSuite = {
  name: 'as-suite',
  transform(code: string, id: string) {
    if (!id.endsWith('.test.ts')) return undefined;
    const imports = /^(?:(?:\/\/.*|import [^;]*;)?\n)*/.exec(code)[0];
    return `${imports}globalThis.describe(${JSON.stringify(id.split('/').pop())}, () => {\n${code.slice(imports.length)}\n});`;
  },
};

export default defineConfig({
  root: fromRoot(''),
  publicDir: false,
  logLevel: 'warn',
  plugins: [{ ...asSuite, enforce: 'pre' }],
  resolve: { alias: { '@': fromRoot('src'), vitest: fromRoot('test/mutation/vitest-on-mocha.ts') } },
  build: {
    ssr: true,
    outDir: 'build/mutation-tests',
    rolldownOptions: {
      input: ['test/mutation/preload.ts', ...tests].map(fromRoot),
      output: { entryFileNames: '[name].js' },
    },
  },
});
