import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '../support/fixtures';
import { cell, idsIn, jobsNamed, messageBox, renameJob, writeProject } from './project-files';

test('saving clears the unsaved mark and keeps the previous version as a backup', async ({ launch, folder }) => {
  const file = writeProject(folder, 'week');
  const app = await launch({ args: [file] });
  await renameJob(app, 'WO-1', 'Rush');
  await expect.poll(() => app.looksUnsaved()).toBe(true);
  await app.menu('save');
  await expect.poll(() => app.looksUnsaved()).toBe(false);
  expect([idsIn(file), idsIn(`${file}.bak`)]).toEqual([
    ['Rush', 'WO-2'],
    ['WO-1', 'WO-2'],
  ]);
});

test('Save As adds the extension, and asks before that replaces another file', async ({ launch, folder }) => {
  const other = writeProject(folder, 'other', jobsNamed('Theirs'));
  const app = await launch({ args: [writeProject(folder, 'week')] });
  await expect(cell(app, 'WO-1')).toBeVisible();
  await app.answer({ save: path.join(folder, 'other') }, { save: path.join(folder, 'next') });
  await app.menu('save-as');
  await messageBox(app, /already exists/);
  await app.menu('save-as');
  await expect.poll(() => app.title()).toBe('next – Dueline');
  expect([idsIn(other), idsIn(path.join(folder, 'next.dueline'))]).toEqual([['Theirs'], ['WO-1', 'WO-2']]);
});

test('a failed save says why, stays unsaved and keeps the window from closing', async ({ launch, folder }) => {
  const drive = path.join(folder, 'drive');
  mkdirSync(drive);
  const app = await launch({ args: [writeProject(drive, 'week')] });
  await renameJob(app, 'WO-1', 'Rush');
  rmSync(drive, { recursive: true });
  await app.answer({ button: 'Save' });
  await app.closeWindow();
  expect((await messageBox(app, /could not be saved/)).detail).toMatch(/drive disconnected/);
  await expect.poll(() => app.looksUnsaved()).toBe(true);
  await expect(cell(app, 'Rush')).toBeVisible();
  await expect(app.page.getByText(/^Saved/)).toHaveCount(0);
});

test('closing with unsaved changes asks: Cancel stays, and Save saves and quits', async ({ launch, folder }) => {
  const file = writeProject(folder, 'week');
  const app = await launch({ args: [file] });
  await renameJob(app, 'WO-1', 'Rush');
  await app.closeWindow();
  await messageBox(app, /Save the changes to “week”/);
  await renameJob(app, 'WO-2', 'Later');
  await app.answer({ button: 'Save' });
  await app.quit();
  expect(idsIn(file)).toEqual(['Rush', 'Later']);
});

test('a colleague’s save is noticed, and survives Cancel, a copy and an overwrite', async ({ launch, folder }) => {
  const file = writeProject(folder, 'week');
  const app = await launch({ args: [file] });
  await renameJob(app, 'WO-1', 'Mine');
  writeProject(folder, 'week', jobsNamed('Theirs'));

  await app.menu('save');
  await messageBox(app, /changed by someone else/);
  expect(idsIn(file)).toEqual(['Theirs']);

  await app.answer({ button: 'Overwrite' });
  await app.menu('save');
  await expect.poll(() => app.looksUnsaved()).toBe(false);
  expect([idsIn(file), idsIn(`${file}.bak`)]).toEqual([['Mine', 'WO-2'], ['Theirs']]);

  writeProject(folder, 'week', jobsNamed('Theirs again'));
  const copy = path.join(folder, 'week copy.dueline');
  await app.answer({ button: 'Save a Copy…' }, { save: copy });
  await app.menu('save');
  await expect.poll(() => app.title()).toBe('week copy – Dueline');
  expect([idsIn(file), idsIn(copy)]).toEqual([['Theirs again'], ['Mine', 'WO-2']]);
});

test('a damaged project names the problem and offers its backup', async ({ launch, folder }) => {
  const file = writeProject(folder, 'week');
  const good = readFileSync(file, 'utf8');
  const damaged = good.replace('"duration":4', '"duration":"four"');
  writeFileSync(`${file}.bak`, good);
  writeFileSync(file, damaged);

  const app = await launch({ args: [file], answers: [{ button: 'Open Backup' }] });
  await expect(cell(app, 'WO-1')).toBeVisible();
  expect((await messageBox(app, /could not be opened/)).detail).toMatch(/row 1 \(WO-1\), column "duration"/);
  await expect.poll(() => app.looksUnsaved()).toBe(true);
  expect(readFileSync(file, 'utf8')).toBe(damaged);

  await app.answer({ save: file });
  await app.menu('save');
  await expect.poll(() => app.looksUnsaved()).toBe(false);
  expect(idsIn(file)).toEqual(['WO-1', 'WO-2']);
  expect(readFileSync(`${file}.damaged`, 'utf8')).toBe(damaged);
});

test('a project from a newer version is refused untouched, and the open one stays', async ({ launch, folder }) => {
  const newer = path.join(folder, 'newer.dueline');
  const text = '{ "format": "dueline", "version": 999 }';
  writeFileSync(newer, text);
  const app = await launch({ args: [writeProject(folder, 'week')] });
  await expect(cell(app, 'WO-1')).toBeVisible();
  await app.answer({ open: newer });
  await app.menu('open');
  expect((await messageBox(app, /could not be opened/)).detail).toMatch(/newer version/);
  await expect.poll(() => app.title()).toBe('week – Dueline');
  expect([readFileSync(newer, 'utf8'), existsSync(`${newer}.bak`)]).toEqual([text, false]);
});

test('a save that would not read back leaves out a bad plan, and is refused for a bad cell', async ({
  launch,
  folder,
}) => {
  const file = writeProject(folder, 'week');
  const app = await launch({ args: [file] });
  await expect(cell(app, 'WO-1')).toBeVisible();
  const stored = JSON.parse(readFileSync(file, 'utf8'));
  async function saveWith(fields: object) {
    const given = JSON.stringify({ ...stored, ...fields });
    await app.page.evaluate((text) => window.dueline.provideProject(async () => ({ text, unsaved: true })), given);
    await app.menu('save');
  }

  await saveWith({ jobs: [{ key: 'a', job: 'Rush', duration: null }] });
  expect((await messageBox(app, /could not be saved/)).detail).toMatch(/row 1 \(Rush\), column "duration".*Correct/);
  expect(idsIn(file)).toEqual(['WO-1', 'WO-2']);

  await saveWith({ jobs: jobsNamed('Rush'), plan: { cost: null } });
  expect((await messageBox(app, /saved without its plan/)).detail).toMatch(/plan again/);
  expect(idsIn(file)).toEqual(['Rush']);
});
