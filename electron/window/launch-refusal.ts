import { app, dialog } from 'electron';

/** A script that nobody watches must still come to its end. */
const SHOWN_MS = 30_000;

/** Shows in a box why the program will not run, for when it has no console to say so in. */
export async function showLaunchRefusal(detail: string): Promise<void> {
  await app.whenReady();
  const signal = AbortSignal.timeout(SHOWN_MS);
  await dialog.showMessageBox({ type: 'error', title: app.name, message: 'Nothing was done.', detail, signal });
}
