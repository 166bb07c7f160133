// node build/e2e.mjs [Playwright's arguments]: runs the window's tests on dist/, or on the build in DUELINE_BUILD.
import { fromRoot } from './paths.mjs';
import { runInForeground, runScript } from './setup/commands.mjs';
import { testEnvironment } from './setup/electron.mjs';

const playwright = [
  fromRoot('node_modules/@playwright/test/cli.js'),
  'test',
  '-c',
  fromRoot('build/playwright.config.mjs'),
];

await runScript(async () =>
  runInForeground(process.execPath, [...playwright, ...process.argv.slice(2)], { env: await testEnvironment() }),
);
