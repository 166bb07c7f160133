import { app } from 'electron';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { writeAtomically } from '../files/atomic-write';
import { logError } from '../log';
import { makeQueue } from '../queue';
import { readPreferences, type StoredPreferences } from './stored-preferences';

let state: ReturnType<typeof readPreferences> | undefined;
let isWritten = true;
const inTurn = makeQueue();

const preferencesFile = (): string => path.join(app.getPath('userData'), 'preferences.json');

function loaded(): ReturnType<typeof readPreferences> {
  try {
    state ??= readPreferences(readFileSync(preferencesFile(), 'utf8'));
  } catch {
    state = readPreferences('');
  }
  return state;
}

export const preferences = (): StoredPreferences => loaded().preferences;

/** Resolves once every change so far is on disk. Changes made during one write share the next. */
export function flushPreferences(): Promise<void> {
  return inTurn(async () => {
    if (isWritten || loaded().isNewer) return;
    isWritten = true;
    await writeAtomically(preferencesFile(), JSON.stringify(preferences(), null, 2)).catch((error: unknown) =>
      logError('Preferences could not be written', error),
    );
  });
}

export function updatePreferences(change: Partial<StoredPreferences>): void {
  loaded().preferences = { ...preferences(), ...change };
  isWritten = false;
  void flushPreferences();
}
