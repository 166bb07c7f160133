import { app } from 'electron';
import { createHash } from 'node:crypto';
import path from 'node:path';
import type { RecentFile } from '../../shared/ipc';
import { preferences, updatePreferences } from './store';

const MAX_RECENT = 10;
const listeners: (() => void)[] = [];

/** The window names a recent file by this id, so that it can ask for no other. */
const idOf = (file: string): string => createHash('sha256').update(file).digest('hex');

function setRecent(recentPaths: string[]): void {
  updatePreferences({ recentPaths });
  for (const listener of listeners) listener();
}

export function recentFiles(): RecentFile[] {
  return preferences().recentPaths.map((file) => ({
    id: idOf(file),
    fileName: path.basename(file),
    folder: path.dirname(file),
  }));
}

export const recentPath = (id: string): string | undefined =>
  preferences().recentPaths.find((file) => idOf(file) === id);

export function onRecentFilesChanged(listener: () => void): void {
  listeners.push(listener);
}

export function addRecent(file: string): void {
  app.addRecentDocument(file);
  setRecent([file, ...preferences().recentPaths.filter((other) => other !== file)].slice(0, MAX_RECENT));
}

export function removeRecent(file: string): void {
  setRecent(preferences().recentPaths.filter((other) => other !== file));
}

export function clearRecent(): void {
  app.clearRecentDocuments();
  setRecent([]);
}
