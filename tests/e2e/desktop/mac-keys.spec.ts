import type { Command } from '../../../shared/commands';
import { expect, test, type RunningApp } from '../support/fixtures';
import { cell, idsIn, jobsNamed, writeProject } from './project-files';

const MAC = 'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7)';

const poseAsMac = (app: RunningApp) =>
  app.page.evaluate((value) => void Object.defineProperty(navigator, 'userAgent', { value }), MAC);

/** As macOS does with a shortcut that the window has left alone. */
const sendFromMenu = (app: RunningApp, ...commands: Command[]) =>
  app.electron.evaluate(({ webContents }, all) => {
    for (const command of all) webContents.getAllWebContents()[0].send('command', command);
  }, commands);

const isEnabled = (app: RunningApp, command: Command) =>
  app.electron.evaluate(({ Menu }, id) => Menu.getApplicationMenu()?.getMenuItemById(id)?.enabled, command);

test('Command with the Mac’s delete key deletes the job, and one Undo brings it back whole', async ({
  launch,
  folder,
}) => {
  const app = await launch({ args: [writeProject(folder, 'week')] });
  await cell(app, 'WO-1').click();
  await poseAsMac(app);
  await app.page.keyboard.press('Meta+Backspace');
  await expect(app.page.locator('.ag-row[row-index="0"] [col-id="job"]')).toHaveText('WO-2');
  await app.page.keyboard.press('Meta+z');
  await expect(cell(app, 'WO-1')).toBeVisible();
});

test('the menu changes no job while the planner types in a box', async ({ launch, folder }) => {
  const file = writeProject(folder, 'week', jobsNamed('WO-1', 'WO-2'));
  const app = await launch({ args: [file] });
  await cell(app, 'WO-1').click();
  await expect.poll(() => isEnabled(app, 'delete-rows')).toBe(true);
  await app.page.locator('#find').focus();
  await sendFromMenu(app, 'duplicate-rows', 'insert-row', 'delete-rows', 'save');
  await expect(app.page.getByText('Saved week.dueline')).toBeVisible();
  expect(idsIn(file)).toEqual(['WO-1', 'WO-2']);
  await expect.poll(() => isEnabled(app, 'delete-rows')).toBe(false);

  await cell(app, 'WO-2').dblclick();
  await app.page.locator('input:focus').fill('Rush');
  await sendFromMenu(app, 'delete-rows', 'save');
  await expect.poll(() => idsIn(file)).toEqual(['WO-1', 'Rush']);
  await expect.poll(() => isEnabled(app, 'delete-rows')).toBe(true);
});
