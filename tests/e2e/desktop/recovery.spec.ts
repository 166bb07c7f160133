import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test, type RunningApp } from '../support/fixtures';
import { cell, idsIn, jobsNamed, messageBox, renameJob, writeProject } from './project-files';

function recoveryFiles({ userData }: RunningApp) {
  const folder = path.join(userData, 'recovery');
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.json')) : [];
  return names.map((name) => path.join(folder, name));
}

async function editUntilCopied(app: RunningApp) {
  await renameJob(app, 'WO-1', 'Rush');
  await expect
    .poll(() =>
      recoveryFiles(app)
        .map((file) => readFileSync(file, 'utf8'))
        .join(),
    )
    .toContain('Rush');
}

test('an edit made before a crash is offered at the next start, and saves to its file', async ({ launch, folder }) => {
  const file = writeProject(folder, 'week');
  const crashed = await launch({ args: [file] });
  await editUntilCopied(crashed);
  await crashed.kill();

  const app = await launch({ answers: [{ button: 'Recover' }] });
  await expect(cell(app, 'Rush')).toBeVisible();
  await expect.poll(() => app.looksUnsaved()).toBe(true);
  expect(idsIn(file)).toEqual(['WO-1', 'WO-2']);
  await app.menu('save');
  await expect.poll(() => recoveryFiles(app)).toEqual([]);
  expect(idsIn(file)).toEqual(['Rush', 'WO-2']);
});

test('recovered work does not silently overwrite what was saved since the crash', async ({ launch, folder }) => {
  const file = writeProject(folder, 'week');
  const crashed = await launch({ args: [file] });
  await editUntilCopied(crashed);
  await crashed.kill();
  writeProject(folder, 'week', jobsNamed('Theirs'));

  const app = await launch({ answers: [{ button: 'Recover' }] });
  await expect(cell(app, 'Rush')).toBeVisible();
  await app.menu('save');
  await messageBox(app, /changed by someone else/);
  expect(idsIn(file)).toEqual(['Theirs']);
});

test('starting again from the file itself keeps the recovered work on screen', async ({ launch, folder }) => {
  const file = writeProject(folder, 'week');
  const crashed = await launch({ args: [file] });
  await editUntilCopied(crashed);
  await crashed.kill();

  const app = await launch({ args: [file], answers: [{ button: 'Recover' }] });
  await renameJob(app, 'WO-2', 'Later');
  await expect(cell(app, 'Rush')).toBeVisible();
  expect(await app.dialogs()).toHaveLength(1);
});

test('an offer that is put off comes again, until it is discarded', async ({ launch, folder }) => {
  const crashed = await launch({ args: [writeProject(folder, 'week')] });
  await editUntilCopied(crashed);
  await crashed.kill();

  const undecided = await launch();
  await messageBox(undecided, /Recover the unsaved changes to “week”/);
  await undecided.quit();
  expect(recoveryFiles(undecided)).toHaveLength(1);

  const app = await launch({ answers: [{ button: 'Discard' }] });
  await expect.poll(() => recoveryFiles(app)).toEqual([]);
});

test('changes that were given up on closing leave no copy', async ({ launch, folder }) => {
  const file = writeProject(folder, 'week');
  const app = await launch({ args: [file], answers: [{ button: "Don't Save" }] });
  await editUntilCopied(app);
  await app.quit();
  expect([recoveryFiles(app), idsIn(file)]).toEqual([[], ['WO-1', 'WO-2']]);
});

test('a crashed window comes back with the project and its unsaved changes', async ({ launch, folder }) => {
  const file = writeProject(folder, 'week');
  const app = await launch({ args: [file] });
  await editUntilCopied(app);
  const renderer = await app.electron.evaluate(({ webContents }) =>
    webContents.getAllWebContents()[0].getOSProcessId(),
  );
  process.kill(renderer, 'SIGKILL');
  await messageBox(app, /has been restarted/);

  // Playwright does not follow a page through a crash.
  const shown = () =>
    app.electron.evaluate(({ webContents }) =>
      webContents.getAllWebContents()[0].executeJavaScript('document.body.innerText'),
    );
  await expect.poll(shown).toContain('Rush');
  await expect.poll(() => app.looksUnsaved()).toBe(true);
  await app.menu('save');
  await expect.poll(() => idsIn(file)).toEqual(['Rush', 'WO-2']);
});
