import path from 'node:path';
import type { TableFile } from '../../shared/ipc';
import { fileTooLarge, TABLE_EXTENSIONS } from '../../shared/tables/files/limits';
import { chooseFileToOpen, tellFileFailure } from '../window/dialogs';
import { handle } from '../window/messages';
import { readLimited } from './read-limited';

export const TABLE_FILTER = { name: 'Job tables', extensions: [...TABLE_EXTENSIONS] };

/** Tells the planner why, if it cannot. */
export async function readTableFile(file: string): Promise<TableFile | undefined> {
  try {
    return { fileName: path.basename(file), bytes: await readLimited(file, fileTooLarge) };
  } catch (error) {
    await tellFileFailure('opened', file, error);
    return undefined;
  }
}

export function setupTableFiles(): void {
  handle('chooseTable', async () => {
    const file = await chooseFileToOpen('Choose a table', [TABLE_FILTER]);
    return file ? readTableFile(file) : undefined;
  });
}
