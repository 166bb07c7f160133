import { execFile } from 'node:child_process';
import { readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { COMMANDS } from '../../../shared/commands';
import { expect, test } from '../support/fixtures';
import { build, electronRuntime } from '../support/runtime';
import { cell, idsIn, jobsNamed, messageBox, renameJob, writeProject } from './project-files';

test('a second launch hands its file to the first, and ends', async ({ launch, folder }) => {
  const app = await launch({ args: [writeProject(folder, 'first')] });
  await expect(cell(app, 'WO-1')).toBeVisible();
  writeProject(folder, 'second', jobsNamed('Handed over'));
  const { executable, switches } = electronRuntime();
  const main = path.join(build, 'electron/main.cjs');
  const args = [...switches, `--user-data-dir=${app.userData}`, main, 'second.dueline'];
  await promisify(execFile)(executable, args, { cwd: folder, timeout: 60_000 });
  await expect(cell(app, 'Handed over')).toBeVisible();
  expect(app.electron.windows()).toHaveLength(1);
});

test('a file from the Finder waits for the answer about unsaved changes', async ({ launch, folder }) => {
  const app = await launch({ args: [writeProject(folder, 'first')] });
  await renameJob(app, 'WO-1', 'Rush');
  const second = writeProject(folder, 'second', jobsNamed('Opened'));
  const openFile = () => app.electron.evaluate(({ app }, file) => app.emit('open-file', new Event(''), file), second);
  await openFile();
  await messageBox(app, /Save the changes/);
  await expect(cell(app, 'Rush')).toBeVisible();
  await app.answer({ button: "Don't Save" });
  await openFile();
  await expect(cell(app, 'Opened')).toBeVisible();
});

test('a project dropped on the window opens as that file', async ({ launch, folder }) => {
  const app = await launch({ args: [writeProject(folder, 'first')] });
  await expect(cell(app, 'WO-1')).toBeVisible();
  const data = { items: [], files: [writeProject(folder, 'dropped', jobsNamed('Dropped'))], dragOperationsMask: 1 };
  const devtools = await app.page.context().newCDPSession(app.page);
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await devtools.send('Input.dispatchDragEvent', { type, x: 400, y: 300, data });
  }
  await expect(cell(app, 'Dropped')).toBeVisible();
  await expect.poll(() => app.title()).toBe('dropped – Dueline');
});

test('recent files and the window’s size outlast a restart, and a file that is gone says so', async ({
  launch,
  folder,
}) => {
  const gone = writeProject(folder, 'gone', jobsNamed('Gone'));
  const first = await launch({ args: [writeProject(folder, 'week')], answers: [{ open: gone }] });
  await expect(cell(first, 'WO-1')).toBeVisible();
  await first.menu('open');
  await expect(cell(first, 'Gone')).toBeVisible();
  await first.resize(1000, 600);
  await expect.poll(() => first.page.evaluate(() => innerWidth)).toBe(1000);
  await first.quit();
  rmSync(gone);

  const app = await launch();
  await expect.poll(() => app.page.evaluate(() => innerWidth)).toBe(1000);
  await app.menu('gone.dueline');
  expect((await messageBox(app, /“gone.dueline” could not be opened/)).detail).toMatch(/is not there/);
  await app.menu('week.dueline');
  await expect(cell(app, 'WO-1')).toBeVisible();
});

test('a newer version’s preferences are not written over', async ({ launch, folder }) => {
  const first = await launch();
  await first.quit();
  const preferences = path.join(first.userData, 'preferences.json');
  writeFileSync(preferences, '{ "version": 2 }');
  const app = await launch({ args: [writeProject(folder, 'week')] });
  await expect(cell(app, 'WO-1')).toBeVisible();
  await app.quit();
  expect(readFileSync(preferences, 'utf8')).toBe('{ "version": 2 }');
});

test('a table over the size limit is refused with the limit', async ({ launch, folder }) => {
  const table = path.join(folder, 'huge.csv');
  writeFileSync(table, '');
  truncateSync(table, 60_000_000);
  const app = await launch({ args: [table] });
  expect((await messageBox(app, /“huge.csv” could not be opened/)).detail).toContain('50 MB');
});

test('the menu has an item for every command', async ({ launch }) => {
  const app = await launch();
  const missing = await app.electron.evaluate(
    ({ Menu }, ids) => ids.filter((id) => !Menu.getApplicationMenu()?.getMenuItemById(id)),
    Object.keys(COMMANDS),
  );
  expect(missing).toEqual([]);
});

test('a save just after a large project was chosen writes that project, and not the one before', async ({
  launch,
  folder,
}) => {
  const ids = Array.from({ length: 15_000 }, (_, at) => `Large-${at}`);
  const large = writeProject(folder, 'large', jobsNamed(...ids));
  const app = await launch({ args: [writeProject(folder, 'week')], answers: [{ open: large }] });
  await expect(cell(app, 'WO-1')).toBeVisible();
  await app.page.evaluate(() => window.dueline.invoke('open').then(() => window.dueline.invoke('save')));
  expect(idsIn(large)).toEqual(ids);
  await expect(cell(app, 'Large-0')).toBeVisible();
});
