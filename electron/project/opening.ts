import { stat } from 'node:fs/promises';
import path from 'node:path';
import type { TableFile } from '../../shared/ipc';
import { errorCode } from '../files/file-errors';
import { backupOf, checkProject, isProjectName, originalOf, readProjectFile } from '../files/project-file';
import { readTableFile, TABLE_FILTER } from '../files/table-files';
import { log } from '../log';
import { addRecent, onRecentFilesChanged, recentFiles, recentPath, removeRecent } from '../preferences/recent-files';
import { formatSystemTime } from '../system-locale';
import { ask, chooseFileToOpen, tell, tellFileFailure } from '../window/dialogs';
import { handle, send } from '../window/messages';
import { leaveProject } from './closing';
import { currentProject, inTurn } from './current-project';

const refusalOf = (file: string): string => `“${path.basename(file)}” could not be opened.`;

/** A backup opens as unsaved work, so neither it nor its original is written until the planner says so. */
async function openBackup(original: string, text: string): Promise<void> {
  await leaveProject({ text, unsaved: true, suggestedPath: original });
}

async function offerBackup(file: string, problem: string): Promise<void> {
  const backup = await readProjectFile(backupOf(file)).catch(() => undefined);
  if (!backup?.ok) return tell(refusalOf(file), problem);
  const when = formatSystemTime((await stat(backup.file.path)).mtime);
  const detail = `${problem}\n\nThere is a backup of the project as it was before the save on ${when}.`;
  if ((await ask(refusalOf(file), detail, ['Open Backup', 'Cancel'])) === 'Open Backup')
    await openBackup(file, backup.text);
}

async function openProject(file: string): Promise<void> {
  const read = await readProjectFile(file);
  if (!read.ok) {
    log(`Refused a ${read.reason} project`);
    return read.reason === 'damaged' ? offerBackup(file, read.message) : tell(refusalOf(file), read.message);
  }
  const original = originalOf(file);
  if (original) return openBackup(original, read.text);

  const before = currentProject();
  // Opening the file that is already open, with or without unsaved changes, only brings its window forward.
  if (before.file?.path === file && before.file.fingerprint === read.file.fingerprint) return;
  const lastSeen = before.file;
  if (!(await leaveProject({ text: read.text, file: read.file }))) return;
  addRecent(file);
  log('Opened a project', { characters: read.text.length });
  // Leaving may have saved over the very file that was read.
  if (before.file !== lastSeen && before.file?.path === file) await openProject(file);
}

/** Opens a file that the planner has chosen: a project, its backup or a table. */
export function openPath(file: string): Promise<void> {
  return inTurn(async () => {
    if (!isProjectName(originalOf(file) ?? file)) {
      const table = await readTableFile(file);
      return table && send('opened', { kind: 'table', ...table });
    }
    await openProject(file).catch((error: unknown) => {
      if (errorCode(error) === 'ENOENT') removeRecent(file);
      return tellFileFailure('opened', file, error);
    });
  });
}

export async function openRecent(id: string): Promise<void> {
  const file = recentPath(id);
  if (file) await openPath(file);
}

/** A file with no place on the disk, such as an attachment dragged out of an email. */
async function openPathless(dropped: TableFile): Promise<void> {
  if (!isProjectName(dropped.fileName)) return send('opened', { kind: 'table', ...dropped });
  const read = checkProject(dropped.bytes);
  await (read.ok ? leaveProject({ text: read.text, unsaved: true }) : tell(refusalOf(dropped.fileName), read.message));
}

export function setupOpening(): void {
  handle('open', async () => {
    const file = await chooseFileToOpen('Open', [
      { name: 'Projects and job tables', extensions: ['dueline', ...TABLE_FILTER.extensions] },
      { name: 'Backups', extensions: ['bak'] },
    ]);
    if (file) await openPath(file);
  });
  handle('openRecent', ({ id }) => openRecent(id));
  handle('dropped', (dropped) => ('path' in dropped ? openPath(dropped.path) : inTurn(() => openPathless(dropped))));
  onRecentFilesChanged(() => send('recentFiles', recentFiles()));
}
