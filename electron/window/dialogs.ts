import { app, dialog, type FileFilter } from 'electron';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { explainFileError } from '../files/file-errors';
import { logError } from '../log';
import { preferences, updatePreferences } from '../preferences/store';
import { showMainWindow } from './main-window';

/** The first button is the default. The last is what Escape chooses, so it must be harmless. */
export async function ask<const Button extends string>(
  message: string,
  detail: string,
  buttons: readonly Button[],
): Promise<Button> {
  const { response } = await dialog.showMessageBox(showMainWindow(), {
    type: 'warning',
    title: app.name,
    message,
    detail,
    buttons: [...buttons],
    defaultId: 0,
    cancelId: buttons.length - 1,
    noLink: true,
  });
  return buttons[response];
}

export async function tell(message: string, detail: string): Promise<void> {
  await ask(message, detail, ['OK']);
}

export async function tellFileFailure(action: 'opened' | 'saved', file: string, error: unknown): Promise<void> {
  logError(`A file could not be ${action}`, error);
  await tell(`“${path.basename(file)}” could not be ${action}.`, explainFileError(error));
}

function startFolder(): string {
  return preferences().lastFolder ?? app.getPath('documents');
}

export async function chooseFileToOpen(title: string, filters: FileFilter[]): Promise<string | undefined> {
  const { filePaths } = await dialog.showOpenDialog(showMainWindow(), {
    title,
    defaultPath: startFolder(),
    filters: [...filters, { name: 'All files', extensions: ['*'] }],
    properties: ['openFile'],
  });
  if (filePaths[0]) updatePreferences({ lastFolder: path.dirname(filePaths[0]) });
  return filePaths[0];
}

/** `suggestion` is a path or a bare name. The chosen file always has its extension. */
export async function chooseFileToSave(suggestion: string, typeName: string): Promise<string | undefined> {
  const extension = path.extname(suggestion).toLowerCase();
  const { canceled, filePath } = await dialog.showSaveDialog(showMainWindow(), {
    defaultPath: path.resolve(startFolder(), suggestion),
    filters: [{ name: typeName, extensions: [extension.slice(1)] }],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  if (canceled || !filePath) return undefined;
  updatePreferences({ lastFolder: path.dirname(filePath) });
  if (filePath.toLowerCase().endsWith(extension)) return filePath;

  // The system's dialog has asked about replacing another file than the one that we will write.
  const file = filePath + extension;
  if (!existsSync(file)) return file;
  const choice = await ask(`“${path.basename(file)}” already exists.`, 'Replace it?', ['Replace', 'Cancel']);
  return choice === 'Replace' ? file : undefined;
}
