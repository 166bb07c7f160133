import { app } from 'electron';
import path from 'node:path';
import { explainFileError } from '../files/file-errors';
import { readRecoveryCopies, removeRecoveryCopy, writeRecoveryCopy } from '../files/recovery-files';
import { log, logError } from '../log';
import { makeQueue } from '../queue';
import { formatSystemTime } from '../system-locale';
import { ask, tell } from '../window/dialogs';
import { onGreeting } from '../window/greeting';
import { currentProject, displayName, fetchFromWindow, inTurn, onEdit, replaceProject } from './current-project';
import type { CurrentProject } from './current-project';

/** Leaves over a second to fetch and flush the copy, which may be at most two behind. */
const COPY_DELAY_MS = 750;

const onDisk = makeQueue();
let hasWarned = false;

const folder = (): string => path.join(app.getPath('userData'), 'recovery');

/** Writes the project's recovery copy while it is the current one and unsaved, and removes it otherwise. */
export function updateRecoveryCopy(project: CurrentProject): Promise<void> {
  return onDisk(async () => {
    const { id, name, file, text, unsaved } = project;
    if (project !== currentProject() || !unsaved) await removeRecoveryCopy(folder(), id);
    else if (text !== undefined) await writeRecoveryCopy(folder(), { id, name, file, text, writtenAt: Date.now() });
  }).catch((error: unknown) => {
    logError('The recovery copy could not be updated', error);
    if (!hasWarned) void tell('Unsaved changes are not safe from a crash. Save often.', explainFileError(error));
    hasWarned = true;
  });
}

async function offerRecovery(): Promise<void> {
  for (const { writtenAt, ...copy } of await readRecoveryCopies(folder())) {
    const choice = await ask(
      `Recover the unsaved changes to “${displayName(copy)}”?`,
      `Dueline ended before they were saved. The last one was made on ${formatSystemTime(writtenAt)}.`,
      ['Recover', 'Discard', 'Decide Later'],
    );
    log(`Recovery offered: ${choice}`);
    if (choice === 'Recover') return replaceProject({ ...copy, unsaved: true });
    if (choice === 'Discard') await removeRecoveryCopy(folder(), copy.id);
  }
}

export function setupRecovery(): void {
  const due = new Set<CurrentProject>();
  onEdit(() => {
    const project = currentProject();
    if (due.has(project)) return;
    due.add(project);
    setTimeout(async () => {
      due.delete(project);
      if (project === currentProject() && (await fetchFromWindow('recovery'))) await updateRecoveryCopy(project);
    }, COPY_DELAY_MS);
  });

  let isOffered = false;
  onGreeting(() => {
    if (!isOffered) void inTurn(offerRecovery);
    isOffered = true;
  });
}
