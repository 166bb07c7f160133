import { toVersion2 } from './version-2';

export type StoredProject = Readonly<Record<string, unknown>>;

/** Takes a file of one format version, as it was read and before any check, to the next version. */
export type Migration = (stored: StoredProject) => StoredProject;

/** The first entry takes version 1 to version 2. A released entry never changes. */
export const MIGRATIONS: readonly Migration[] = [toVersion2];

export function migrate(stored: StoredProject, version: number, migrations: readonly Migration[]): StoredProject {
  return migrations.slice(version - 1).reduce((older, step) => step(older), stored);
}
