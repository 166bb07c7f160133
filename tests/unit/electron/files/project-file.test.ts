import { existsSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { safeFileName } from '../../../../electron/files/file-name';
import { hasChangedOnDisk, readProjectFile, writeProjectFile } from '../../../../electron/files/project-file';
import { readLimited } from '../../../../electron/files/read-limited';
import { projectText } from '../support/project-text';
import { scratchFolder } from '../support/scratch-folder';

const newFile = () => path.join(scratchFolder(), 'week.dueline');
const read = (file: string) => readFileSync(file, 'utf8');

test('the backup holds the last different version, however often the same one is saved', async () => {
  const file = newFile();
  await writeProjectFile(file, projectText('first'));
  expect(existsSync(`${file}.bak`)).toBe(false);
  await writeProjectFile(file, projectText('second'));
  await writeProjectFile(file, projectText('second'));
  expect([read(file), read(`${file}.bak`)]).toEqual([projectText('second'), projectText('first')]);
});

test('a damaged file is set aside, and does not replace a good backup', async () => {
  const file = newFile();
  writeFileSync(file, '{ "cut off');
  writeFileSync(`${file}.bak`, projectText('good'));
  await writeProjectFile(file, projectText('new'));
  expect([read(`${file}.bak`), read(`${file}.damaged`)]).toEqual([projectText('good'), '{ "cut off']);
});

test('text that could not be opened again is not saved', async () => {
  const file = newFile();
  writeFileSync(file, projectText('good'));
  await expect(writeProjectFile(file, '{}')).rejects.toThrow(/could not have been opened again/);
  expect(read(file)).toBe(projectText('good'));
});

test('a change on disk is told by content, not by time or size', async () => {
  const known = await writeProjectFile(newFile(), projectText('A'));
  utimesSync(known.path, 1, 1);
  expect(await hasChangedOnDisk(known)).toBe(false);
  writeFileSync(known.path, projectText('B'));
  utimesSync(known.path, 1, 1);
  expect(await hasChangedOnDisk(known)).toBe(true);
  rmSync(known.path);
  expect(await hasChangedOnDisk(known)).toBe(false);
});

test('a project opens with a byte order mark, and is damaged in another encoding', async () => {
  const file = newFile();
  writeFileSync(file, `\uFEFF${projectText('Öl')}`);
  expect(await readProjectFile(file)).toMatchObject({ ok: true, text: projectText('Öl') });
  writeFileSync(file, projectText('Öl'), 'latin1');
  expect(await readProjectFile(file)).toMatchObject({ ok: false, reason: 'damaged' });
});

test('a folder, or a file over the limit, is refused before it is read', async () => {
  const file = newFile();
  writeFileSync(file, '12345');
  await expect(readLimited(file, (bytes) => `${bytes} is too many`)).rejects.toThrow('5 is too many');
  await expect(readLimited(path.dirname(file), () => undefined)).rejects.toThrow('not a file');
});

test.each([
  ['Week 12: presses', 'Week 12  presses.pdf'],
  ['../../plans/a', 'plans a.pdf'],
  ['', 'Plan.pdf'],
])('the name "%s" is suggested as "%s"', (stem, expected) => {
  expect(safeFileName(stem, '.pdf')).toBe(expected);
});
