import { app } from 'electron';
import { randomUUID } from 'node:crypto';
import path from 'node:path';
import type { Message, ProjectPurpose } from '../../shared/ipc';
import type { KnownFile } from '../files/project-file';
import { salvagedText } from '../files/storable-text';
import { makeQueue } from '../queue';
import { isGreeted, onGreeting, onPageLost } from '../window/greeting';
import { mainWindow } from '../window/main-window';
import { handle, send } from '../window/messages';

/** What the main process knows of the project that the window holds. */
export interface CurrentProject {
  /** Names its recovery copy. */
  readonly id: string;
  name: string;
  unsaved: boolean;
  /** Counts the window's reports of a change. */
  edits: number;
  /** As the window last gave it. */
  text?: string;
  file?: KnownFile;
  /** For a backup: the file that it may replace. */
  readonly suggestedPath?: string;
}

const ANSWER_LIMIT_MS = 15_000;

const blank = (): CurrentProject => ({ id: randomUUID(), name: '', unsaved: false, edits: 0 });

let current = blank();
let lastTicket = 0;
const awaited = new Map<number, (answer?: Message<'projectGiven'>) => void>();
const editListeners: (() => void)[] = [];

/** Opening, saving and closing take turns, so that none acts on what another is about to change. */
export const inTurn = makeQueue();

export const currentProject = (): CurrentProject => current;

export function displayName({ file, name }: Pick<CurrentProject, 'file' | 'name'>): string {
  return file ? path.basename(file.path, path.extname(file.path)) : name || 'Untitled';
}

export function onEdit(listener: () => void): void {
  editListeners.push(listener);
}

export function showTitle(): void {
  const window = mainWindow();
  const mark = current.unsaved && process.platform !== 'darwin' ? '• ' : '';
  const isOpen = current.file || current.name || current.unsaved;
  window?.setTitle(isOpen ? `${mark}${displayName(current)} – ${app.name}` : app.name);
  window?.setDocumentEdited(current.unsaved);
  window?.setRepresentedFilename(current.file?.path ?? '');
}

function sendToWindow(): void {
  const { text, file, unsaved } = current;
  if (text !== undefined)
    send('opened', { kind: 'project', text, unsaved, fileName: file && path.basename(file.path) });
}

/** With a `text`, the window is given the project. Without, the window is about to make its own. */
export function replaceProject(fields: Partial<CurrentProject> = {}): void {
  current = { ...blank(), ...fields };
  showTitle();
  sendToWindow();
}

/** Brings `text` and `unsaved` up to date. Resolves with false if the window did not answer. */
export async function fetchFromWindow(purpose: ProjectPurpose): Promise<boolean> {
  if (!isGreeted()) return false;
  const project = current;
  const { edits } = project;
  const ticket = ++lastTicket;
  const answer = await new Promise<Message<'projectGiven'> | undefined>((resolve) => {
    awaited.set(ticket, resolve);
    setTimeout(resolve, ANSWER_LIMIT_MS, undefined);
    send('projectWanted', { ticket, purpose });
  });
  awaited.delete(ticket);
  if (!answer) return false;
  project.text = answer.project?.text;
  // An edit may overtake the answer for a recovery copy.
  if (purpose !== 'recovery' || project.edits === edits) project.unsaved = answer.project?.unsaved ?? false;
  return true;
}

export function setupCurrentProject(): void {
  handle('projectGiven', (answer) => awaited.get(answer.ticket)?.(answer));
  handle('edited', ({ name, unsaved }) => {
    // A page that has just restarted knows nothing yet, and must not wipe what it is about to be given.
    if (!isGreeted()) return;
    Object.assign(current, { name, unsaved, edits: current.edits + 1 });
    showTitle();
    for (const listener of editListeners) listener();
  });
  onPageLost(() => awaited.forEach((giveUp) => giveUp()));
  onGreeting(() => {
    // A restarted page gets what the last one gave, which nothing has checked yet.
    current.text &&= salvagedText(current.text) ?? current.text;
    sendToWindow();
  });
}
