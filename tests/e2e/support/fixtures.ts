import { test as base, expect } from '@playwright/test';
import { mkdtemp, realpath, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { RunningApp, type LaunchOptions } from './running-app';

export { expect };
export type { RunningApp };

async function withScratchFolder(use: (folder: string) => Promise<void>) {
  const folder = await realpath(await mkdtemp(path.join(tmpdir(), 'dueline-')));
  await use(folder);
  await rm(folder, { recursive: true, force: true, maxRetries: 10 });
}

export const test = base.extend<{
  /** An empty folder outside the checkout, for the test's own files. */
  folder: string;
  /** Starts the app. Launches within one test share a fresh user-data folder, so a second one is a restart. */
  launch: (options?: LaunchOptions) => Promise<RunningApp>;
}>({
  folder: ({}, use) => withScratchFolder(use),
  launch: ({}, use, testInfo) =>
    withScratchFolder(async (userData) => {
      const apps: RunningApp[] = [];
      await use(async (options) => {
        apps.push(await RunningApp.launch(userData, options));
        return apps[apps.length - 1];
      });
      for (const app of apps) {
        if (testInfo.status !== testInfo.expectedStatus) {
          await app.page.screenshot({ path: testInfo.outputPath('failure.png'), timeout: 5000 }).catch(() => {});
        }
        await app.kill();
      }
      expect
        .soft(
          apps.flatMap((app) => app.errors),
          'uncaught errors in the window',
        )
        .toEqual([]);
    }),
});
