import { defineConfig } from '@playwright/test';
import { fromRoot } from './paths.mjs';

export default defineConfig({
  testDir: fromRoot('tests/e2e'),
  outputDir: process.env.DUELINE_BUILD ? `${process.env.DUELINE_BUILD}-results` : fromRoot('test-results/e2e'),
  // The tests share one display and one clipboard, and the solver wants every core.
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
});
