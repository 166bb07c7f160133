import * as fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { removeAbandonedDrafts, writeAtomically } from '../../../../electron/files/atomic-write';
import { explainFileError } from '../../../../electron/files/file-errors';
import { failingOperations } from '../support/failing-operations';
import { scratchFolder } from '../support/scratch-folder';

const hasModes = process.platform !== 'win32';

/** Saves "new" over "old", whose backup is "older". */
async function saveWith(faultAt: (step: number, name: string, waitedMs: number) => string | undefined) {
  const folder = scratchFolder();
  const [file, backup] = [path.join(folder, 'plan'), path.join(folder, 'plan.bak')];
  fs.writeFileSync(file, 'old');
  fs.writeFileSync(backup, 'older');
  let waited = 0;
  const pause = async (milliseconds: number) => (waited += milliseconds);
  const { operations, steps } = failingOperations((step, name) => faultAt(step, name, waited));
  const options = { keepPreviousAs: backup, operations, pause };
  const error = await writeAtomically(file, 'new', options).catch((reason) => reason);
  const contents = `${fs.readFileSync(file)}, ${fs.readFileSync(backup)}`;
  return { error, steps, contents, names: fs.readdirSync(folder).sort() };
}

const WHOLE = ['old, older', 'old, old', 'new, old'];

describe('an atomic write', () => {
  test('keeps the previous version, and flushes each file before its rename and the folder after', async () => {
    const { error, contents, steps } = await saveWith(() => undefined);
    expect({ error, contents }).toEqual({ error: undefined, contents: 'new, old' });
    expect(steps.filter((step) => ['writeFile', 'sync', 'rename'].includes(step)).join(' ')).toBe(
      'writeFile sync writeFile sync rename rename sync',
    );
  });

  test.each(['ENOSPC', 'EACCES', 'EBUSY', 'EIO'])(
    'leaves whole files when any one step fails with %s',
    async (code) => {
      const { steps } = await saveWith(() => undefined);
      for (const failing of steps.keys()) {
        const { error, contents, names } = await saveWith((step) => (step === failing ? code : undefined));
        expect(error ? WHOLE : ['new, old'], `step ${failing}, ${steps[failing]}`).toContain(contents);
        expect(names).toEqual(['plan', 'plan.bak']);
      }
    },
  );

  test('reports a failure and leaves whole files when the drive is lost at any step', async () => {
    const { steps } = await saveWith(() => undefined);
    for (const failing of steps.keys()) {
      const { error, contents } = await saveWith((step) => (step >= failing ? 'EIO' : undefined));
      expect(error, `step ${failing}, ${steps[failing]}`).toMatchObject({ code: 'EIO' });
      expect(WHOLE).toContain(contents);
    }
  });

  test('keeps the old file and its backup when the disk is full', async () => {
    const { error, contents } = await saveWith((_, name) => (name === 'writeFile' ? 'ENOSPC' : undefined));
    expect(contents).toBe('old, older');
    expect(explainFileError(error)).toMatch(/disk is full/);
  });

  test.each([
    ['rename', 'EPERM'],
    ['rename', 'EBUSY'],
    ['rename', 'EACCES'],
    ['readFile', 'EBUSY'],
  ])('waits out a virus scanner that makes %s fail with %s for 15 s', async (locked, code) => {
    const { error, contents } = await saveWith((_, name, waited) =>
      name === locked && waited < 15_000 ? code : undefined,
    );
    expect({ error, contents }).toEqual({ error: undefined, contents: 'new, old' });
  });

  test.each([
    ['realpath', 'EISDIR'],
    ['realpath', 'UNKNOWN'],
    ['sync', 'EISDIR'],
  ])('overwrites on a virtual drive, where %s fails with %s', async (unsupported, code) => {
    const { error, contents } = await saveWith((_, name) => (name === unsupported ? code : undefined));
    expect({ error, contents }).toEqual({ error: undefined, contents: 'new, old' });
  });

  test('says at once that a folder is one, which Windows would report as a lock', async () => {
    const { operations } = failingOperations((_, name) => (name === 'rename' ? 'EPERM' : undefined));
    const error = await writeAtomically(scratchFolder(), 'new', { operations }).catch((reason) => reason);
    expect(explainFileError(error)).toMatch(/That is a folder/);
  });

  test('gives up on a file that stays locked', async () => {
    const { error, contents } = await saveWith((_, name) => (name === 'rename' ? 'EBUSY' : undefined));
    expect(contents).toBe('old, older');
    expect(explainFileError(error)).toMatch(/Another program has the file open/);
  });

  test('does not replace a read-only file', async () => {
    const { error, contents } = await saveWith((_, name) => (name === 'access' ? 'EACCES' : undefined));
    expect(contents).toBe('old, older');
    expect(explainFileError(error)).toMatch(/read-only/);
  });

  test.runIf(hasModes).each([undefined, 'EISDIR'])(
    'keeps a link and the permissions when realpath gives %s',
    async (code) => {
      const folder = scratchFolder();
      const [file, link] = [path.join(folder, 'plan'), path.join(folder, 'link')];
      fs.writeFileSync(file, 'old');
      fs.chmodSync(file, 0o660);
      fs.symlinkSync(file, link);
      const { operations } = failingOperations((_, name) => (name === 'realpath' ? code : undefined));
      await writeAtomically(link, 'new', { operations });
      expect(fs.readFileSync(file, 'utf8')).toBe('new');
      expect(fs.lstatSync(link).isSymbolicLink()).toBe(true);
      expect(fs.statSync(file).mode & 0o777).toBe(0o660);
    },
  );
});

test('only our own drafts are swept away, and only once they are old', async () => {
  const folder = scratchFolder();
  const [old, young, foreign] = ['.dueline-0123456789abcdef.tmp', '.dueline-fedcba9876543210.tmp', 'notes.tmp'];
  for (const name of [old, young, foreign]) fs.writeFileSync(path.join(folder, name), '');
  for (const name of [old, foreign]) fs.utimesSync(path.join(folder, name), 1, 1);
  fs.utimesSync(path.join(folder, young), Date.now() / 1000, Date.now() / 1000 - 60);
  await removeAbandonedDrafts(folder);
  expect(fs.readdirSync(folder).sort()).toEqual([young, foreign]);
});
