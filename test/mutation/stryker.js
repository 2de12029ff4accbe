/** A mutant that survives has run every test that reaches it, so each part is run against its own tests alone. */
export const mutationOf = (part, mutate, tests) => ({
  testRunner: 'mocha',
  buildCommand: 'vite build --config test/mutation/vite.config.ts',
  mochaOptions: {
    spec: ['preload', ...tests.map((name) => `${name}.test`)].map((name) => `build/mutation-tests/${name}.js`),
  },
  mutate: mutate.map((folder) => `src/${folder}/**/*.ts`),
  ignorePatterns: ['dist', 'build', 'public', 'test-results'],
  disableTypeChecks: false,
  // A mutant in code that runs once, on loading, needs a new process for itself, which would treble the time.
  ignoreStatic: true,
  reporters: ['progress-append-only', 'clear-text', 'json'],
  clearTextReporter: { reportTests: false, reportMutants: false },
  jsonReporter: { fileName: `build/mutation/${part}.json` },
  thresholds: { high: 90, low: 85, break: 85 },
});
