import * as fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { removeAbandonedDrafts, writeAtomically } from '../../../../electron/files/atomic-write';
import { explainFileError } from '../../../../electron/files/file-errors';
import { failingOperations } from '../support/failing-operations';
import { scratchFolder } from '../support/scratch-folder';

const hasModes = process.platform !== 'win32';

/** Saves "new" over "old", whose backup is "older". */
async function saveWith(faultAt: Parameters<typeof failingOperations>[0]) {
  const folder = scratchFolder();
  const [file, backup] = [path.join(folder, 'plan'), path.join(folder, 'plan.bak')];
  fs.writeFileSync(file, 'old');
  fs.writeFileSync(backup, 'older');
  const { operations, steps } = failingOperations(faultAt);
  const error = await writeAtomically(file, 'new', { keepPreviousAs: backup, operations }).catch((reason) => reason);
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

  test('waits out a brief lock', async () => {
    let refusals = 2;
    const { error, contents } = await saveWith((_, name) =>
      name === 'rename' && refusals-- > 0 ? 'EBUSY' : undefined,
    );
    expect({ error, contents }).toEqual({ error: undefined, contents: 'new, old' });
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

  test.runIf(hasModes)('writes through a link, and keeps the file’s permissions', async () => {
    const folder = scratchFolder();
    const [file, link] = [path.join(folder, 'plan'), path.join(folder, 'link')];
    fs.writeFileSync(file, 'old');
    fs.chmodSync(file, 0o660);
    fs.symlinkSync(file, link);
    await writeAtomically(link, 'new');
    expect(fs.readFileSync(file, 'utf8')).toBe('new');
    expect(fs.lstatSync(link).isSymbolicLink()).toBe(true);
    expect(fs.statSync(file).mode & 0o777).toBe(0o660);
  });
});

test('only our own drafts are swept away, and only once they are old', async () => {
  const folder = scratchFolder();
  const [old, young, foreign] = ['.dueline-0123456789abcdef.tmp', '.dueline-fedcba9876543210.tmp', 'notes.tmp'];
  for (const name of [old, young, foreign]) fs.writeFileSync(path.join(folder, name), '');
  for (const name of [old, foreign]) fs.utimesSync(path.join(folder, name), 1, 1);
  await removeAbandonedDrafts(folder);
  expect(fs.readdirSync(folder).sort()).toEqual([young, foreign]);
});
