import { app, type BrowserWindow } from 'electron';
import { log } from '../log';
import { ask, tell } from './dialogs';
import { whenGreeted } from './greeting';
import { onMainWindow } from './main-window';

/** A page that crashes again this soon would probably do so for ever. */
const REPEAT_MS = 10_000;
let lastCrash = -Infinity;

async function restart(window: BrowserWindow): Promise<void> {
  const isRepeat = performance.now() - lastCrash < REPEAT_MS;
  if (isRepeat) {
    const detail = 'If you quit, unsaved changes are offered again at the next start.';
    if ((await ask('The window keeps stopping.', detail, ['Quit', 'Try Again'])) === 'Quit') return app.exit(1);
  }
  lastCrash = performance.now();
  if (window.isDestroyed()) return;
  window.reload();
  await whenGreeted();
  if (!isRepeat) await tell('The window stopped and has been restarted.', 'Check your last change: it may be missing.');
}

async function offerRestart(window: BrowserWindow): Promise<void> {
  log('The window is not responding');
  const detail = 'Restarting it brings the project back, perhaps without your last change.';
  if ((await ask('The window is not responding.', detail, ['Restart Window', 'Wait'])) === 'Restart Window') {
    window.webContents.forcefullyCrashRenderer();
  }
}

export function setupCrashHandling(): void {
  onMainWindow((window) => {
    window.on('unresponsive', () => void offerRestart(window));
    window.webContents.on('render-process-gone', (_event, { reason, exitCode }) => {
      log(`The window's process ended: ${reason}`, { exitCode });
      // Chromium cannot load a page from within this event.
      if (reason !== 'clean-exit') setImmediate(() => void restart(window));
    });
  });
}
