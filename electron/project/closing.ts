import { app, type BrowserWindow } from 'electron';
import { flushPreferences } from '../preferences/store';
import { ask } from '../window/dialogs';
import { onMainWindow } from '../window/main-window';
import { handle } from '../window/messages';
import { currentProject, displayName, fetchFromWindow, inTurn, replaceProject } from './current-project';
import type { CurrentProject } from './current-project';
import { updateRecoveryCopy } from './recovery';
import { save } from './saving';

/** Replaces the project with `next`, unless the planner would rather keep its unsaved changes. Call it in turn. */
export async function leaveProject(next?: Partial<CurrentProject>): Promise<boolean> {
  const project = currentProject();
  await fetchFromWindow('save');
  if (project.unsaved) {
    const question = `Save the changes to “${displayName(project)}”?`;
    const choice = await ask(question, 'If you don’t save them, they are lost.', ['Save', "Don't Save", 'Cancel']);
    if (choice === 'Cancel' || (choice === 'Save' && !(await save()))) return false;
  }
  replaceProject(next);
  await updateRecoveryCopy(project);
  return true;
}

export function setupClosing(): void {
  let isQuitting = false;
  let isClosing = false;

  async function close(window: BrowserWindow): Promise<void> {
    isClosing = true;
    const mayClose = await inTurn(() => leaveProject()).finally(() => (isClosing = false));
    if (mayClose) {
      await flushPreferences();
      window.destroy();
      if (isQuitting || process.platform !== 'darwin') app.quit();
    }
    isQuitting = false;
  }

  handle('leaveProject', () => inTurn(() => leaveProject()));
  app.on('before-quit', () => (isQuitting = true));
  // Without a listener, Electron would quit on macOS too.
  app.on('window-all-closed', () => undefined);
  onMainWindow((window) =>
    window.on('close', (event) => {
      event.preventDefault();
      if (!isClosing) void close(window);
    }),
  );
}
