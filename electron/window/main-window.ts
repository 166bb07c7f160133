import { app, BrowserWindow, nativeTheme, screen } from 'electron';
import path from 'node:path';
import { preferences, updatePreferences } from '../preferences/store';
import { APP_PAGE } from '../security/app-files';
import { CONFINED } from '../security/lockdown';
import { fitBounds, MINIMUM_SIZE } from './bounds';

let current: BrowserWindow | undefined;
const listeners: ((window: BrowserWindow) => void)[] = [];

/** On macOS the app goes on without one. */
export const mainWindow = (): BrowserWindow | undefined => (current?.isDestroyed() ? undefined : current);

export function onMainWindow(listener: (window: BrowserWindow) => void): void {
  listeners.push(listener);
}

function createWindow(): BrowserWindow {
  const remembered = preferences().window;
  const workAreas = [screen.getPrimaryDisplay(), ...screen.getAllDisplays()].map(({ workArea }) => workArea);
  const window = new BrowserWindow({
    ...fitBounds(remembered?.bounds, workAreas),
    minWidth: MINIMUM_SIZE.width,
    minHeight: MINIMUM_SIZE.height,
    title: app.name,
    icon: process.platform === 'linux' ? path.join(__dirname, 'icon.png') : undefined,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#12151a' : '#f1f3f6',
    webPreferences: { ...CONFINED, preload: path.join(__dirname, 'preload.cjs'), devTools: !app.isPackaged },
  });
  if (remembered?.maximised) window.maximize();
  window.on('page-title-updated', (event) => event.preventDefault());
  window.on('close', () =>
    updatePreferences({ window: { bounds: window.getNormalBounds(), maximised: window.isMaximized() } }),
  );
  return window;
}

/** Brings the window to the front, making one if there is none. */
export function showMainWindow(): BrowserWindow {
  const existing = mainWindow();
  if (existing) {
    if (existing.isMinimized()) existing.restore();
    existing.focus();
    return existing;
  }
  current = createWindow();
  for (const listener of listeners) listener(current);
  void current.loadURL(APP_PAGE);
  return current;
}

export function setupMainWindow(): void {
  app.on('activate', showMainWindow);
  showMainWindow();
}
