// Scripts that drive the real window but are no part of the test suite.
import { defineConfig } from '@playwright/test';
import { fromRoot } from './paths.mjs';
import suite from './playwright.config.mjs';

export default defineConfig(suite, {
  timeout: 600_000,
  projects: [
    { name: 'speed', testDir: fromRoot('tests/bench/window') },
    { name: 'screenshots', testDir: fromRoot('tests/screenshots') },
  ],
});
