import path from 'node:path';
import { safeFileName } from '../files/file-name';
import { hasChangedOnDisk, PROJECT_EXTENSION, writeProjectFile } from '../files/project-file';
import { PLAN_LEFT_OUT } from '../files/storable-text';
import { log } from '../log';
import { addRecent } from '../preferences/recent-files';
import { ask, chooseFileToSave, tell, tellFileFailure } from '../window/dialogs';
import { handle, send } from '../window/messages';
import { currentProject, fetchFromWindow, inTurn, showTitle } from './current-project';
import { updateRecoveryCopy } from './recovery';

async function saveAs(suggestion?: string): Promise<boolean> {
  const { file, suggestedPath, name } = currentProject();
  const target = await chooseFileToSave(
    suggestion ?? file?.path ?? suggestedPath ?? safeFileName(name, PROJECT_EXTENSION),
    'Dueline project',
  );
  return target !== undefined && saveTo(target);
}

async function saveTo(target: string): Promise<boolean> {
  const project = currentProject();
  try {
    if (project.file?.path === target && (await hasChangedOnDisk(project.file))) {
      const choice = await ask(
        `“${path.basename(target)}” has been changed by someone else since you opened or saved it.`,
        'Save a copy to keep both versions. If you overwrite it, their version becomes the backup.',
        ['Save a Copy…', 'Overwrite', 'Cancel'],
      );
      if (choice === 'Cancel') return false;
      if (choice !== 'Overwrite')
        return saveAs(`${target.slice(0, -PROJECT_EXTENSION.length)} copy${PROJECT_EXTENSION}`);
    }
    if (!(await fetchFromWindow('save'))) throw new Error('The window is not responding. Wait, then try again.');
    const { text, edits } = project;
    if (text === undefined) return false;
    const { lacksPlan, ...file } = await writeProjectFile(target, text);
    project.file = file;
    if (project.edits === edits) project.unsaved = false;
    log('Saved a project', { characters: text.length });
    if (lacksPlan) await tell(`“${path.basename(target)}” was saved without its plan.`, PLAN_LEFT_OUT);
  } catch (error) {
    await tellFileFailure('saved', target, error);
    return false;
  }
  send('saved', { fileName: path.basename(target) });
  showTitle();
  addRecent(target);
  await updateRecoveryCopy(project);
  return true;
}

/** Resolves with whether the project is now on disk. Call it in turn. */
export function save(): Promise<boolean> {
  const { file } = currentProject();
  return file ? saveTo(file.path) : saveAs();
}

export function setupSaving(): void {
  handle('save', () => inTurn(save));
  handle('saveAs', () => inTurn(() => saveAs()));
}
