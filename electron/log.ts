import { app } from 'electron';
import { appendFileSync, mkdirSync, renameSync, statSync } from 'node:fs';
import path from 'node:path';
import { traceWithoutMessage } from './error-trace';

const MAX_LOG_BYTES = 1_000_000;

export const logFile = (): string => path.join(app.getPath('userData'), 'logs', 'dueline.log');

/** `event` is our own fixed wording. Facts are numbers, so that no job's or file's name can reach the log. */
export function log(event: string, facts: Readonly<Record<string, number | boolean>> = {}): void {
  const words = [new Date().toISOString(), event, ...Object.entries(facts).map(([name, value]) => `${name}=${value}`)];
  try {
    mkdirSync(path.dirname(logFile()), { recursive: true });
    appendFileSync(logFile(), `${words.join(' ')}\n`);
    if (statSync(logFile()).size > MAX_LOG_BYTES) renameSync(logFile(), `${logFile()}.old`);
  } catch {
    // A log that cannot be written is no reason to stop work.
  }
}

export function logError(event: string, error: unknown): void {
  log(`${event}: ${traceWithoutMessage(error)}`);
}

export function setupLog(): void {
  log(
    `Dueline ${DUELINE_VERSION} started on Electron ${process.versions.electron}, ${process.platform} ${process.arch}`,
  );
  process.on('uncaughtExceptionMonitor', (error) => logError('Uncaught error', error));
  process.on('unhandledRejection', (error) => logError('Unhandled rejection', error));
  app.on('child-process-gone', (_event, { type, reason, exitCode }) => log(`${type} process ${reason}`, { exitCode }));
  app.on('quit', () => log('Quit'));
}
