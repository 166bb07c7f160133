import { readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { readRecoveryCopies, removeRecoveryCopy, writeRecoveryCopy } from '../../../../electron/files/recovery-files';
import { projectText } from '../support/project-text';
import { scratchFolder } from '../support/scratch-folder';

test('copies come back newest first, until they are removed', async () => {
  const folder = path.join(scratchFolder(), 'recovery');
  expect(await readRecoveryCopies(folder)).toEqual([]);
  await writeRecoveryCopy(folder, { id: 'a', writtenAt: 1, name: 'A', text: projectText('A') });
  await writeRecoveryCopy(folder, { id: 'b', writtenAt: 2, name: 'B', text: projectText('B') });
  expect((await readRecoveryCopies(folder)).map(({ text }) => text)).toEqual([projectText('B'), projectText('A')]);
  await removeRecoveryCopy(folder, 'b');
  expect(await readRecoveryCopies(folder)).toMatchObject([{ id: 'a' }]);
});

test('a version 1 copy is read, and a newer or damaged one is left alone', async () => {
  const folder = scratchFolder();
  const copy = { writtenAt: 5, name: 'A', file: { path: 'a.dueline', fingerprint: 'f' }, text: projectText('A') };
  writeFileSync(path.join(folder, 'first.json'), JSON.stringify({ version: 1, ...copy }));
  writeFileSync(path.join(folder, 'newer.json'), JSON.stringify({ version: 2, ...copy }));
  writeFileSync(path.join(folder, 'damaged.json'), '{"version":1,');
  expect(await readRecoveryCopies(folder)).toMatchObject([{ id: 'first', ...copy }]);
  expect(readdirSync(folder)).toHaveLength(3);
});
