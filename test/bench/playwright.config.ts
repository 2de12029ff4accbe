import { defineConfig } from '@playwright/test';
import { browserOptions } from '../support/browser-options';

export default defineConfig({
  testMatch: '*.bench.ts',
  tsconfig: '../tsconfig.json',
  outputDir: '../../test-results',
  timeout: 3_600_000,
  workers: 1,
  reporter: 'list',
  use: browserOptions,
});
