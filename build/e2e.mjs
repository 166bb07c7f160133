// node build/e2e.mjs [Playwright's arguments]: runs the window's tests on dist/, or on the build in DUELINE_BUILD.
import { fromRoot } from './paths.mjs';
import { runInForeground, runScript, tool } from './setup/commands.mjs';
import { testEnvironment } from './setup/electron.mjs';

const args = ['test', '--config', fromRoot('build/playwright.config.mjs'), ...process.argv.slice(2)];

await runScript(async () =>
  runInForeground(...tool('@playwright/test', 'playwright', ...args), { env: await testEnvironment() }),
);
