import { defineConfig } from '@playwright/test';
import { browserOptions } from './test/support/browser-options';

export default defineConfig({
  testDir: 'test/browser',
  tsconfig: 'test/tsconfig.json',
  timeout: 180_000,
  expect: { timeout: 30_000 },
  workers: 2,
  reporter: 'list',
  forbidOnly: Boolean(process.env.CI),
  use: { ...browserOptions, actionTimeout: 30_000 },
});
