import { recentFiles } from '../preferences/recent-files';
import { preferences } from '../preferences/store';
import { systemLocale } from '../system-locale';
import { onMainWindow } from './main-window';
import { handle } from './messages';

let greeted = false;
const waiting: (() => void)[] = [];
const greetingListeners: (() => void)[] = [];
const lossListeners: (() => void)[] = [];

/** Whether the window's page has said that it listens. */
export const isGreeted = (): boolean => greeted;

export function whenGreeted(): Promise<void> {
  return new Promise((resolve) => (greeted ? resolve() : waiting.push(resolve)));
}

/** Hears of every fresh page, before those who wait in `whenGreeted`. */
export function onGreeting(listener: () => void): void {
  greetingListeners.push(listener);
}

/** The page has crashed, been reloaded or been closed. */
export function onPageLost(listener: () => void): void {
  lossListeners.push(listener);
}

function losePage(): void {
  if (!greeted) return;
  greeted = false;
  for (const listener of lossListeners) listener();
}

export function setupGreeting(): void {
  onMainWindow((window) => {
    window.on('closed', losePage);
    window.webContents.on('render-process-gone', losePage).on('did-navigate', losePage);
  });
  handle('ready', () => {
    // After the reply, so that the page has its preferences before its first file.
    setImmediate(() => {
      greeted = true;
      for (const listener of [...greetingListeners, ...waiting.splice(0)]) listener();
    });
    return {
      preferences: preferences().sections,
      recentFiles: recentFiles(),
      platform: process.platform,
      locale: systemLocale(),
    };
  });
}
