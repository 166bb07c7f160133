import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { parseProject } from '../../shared/project/file/file-format';
import { removeAbandonedDrafts, writeAtomically } from './atomic-write';
import { unlessMissing } from './file-errors';
import { whenUnlocked } from './locks';
import { readLimited } from './read-limited';
import { MAX_PROJECT_MEGABYTES, storableText } from './storable-text';

export const PROJECT_EXTENSION = '.dueline';
const BACKUP_SUFFIX = '.bak';

/** A project's file as we last saw it. */
export interface KnownFile {
  readonly path: string;
  readonly fingerprint: string;
}

export type ProjectText =
  | { readonly ok: true; readonly text: string }
  | { readonly ok: false; readonly reason: 'damaged' | 'newer'; readonly message: string };

/** Of the content, because shared drives keep coarse or skewed times. */
const fingerprintOf = (content: string | Uint8Array): string => createHash('sha256').update(content).digest('hex');

export const backupOf = (file: string): string => file + BACKUP_SUFFIX;

export const isProjectName = (file: string): boolean => file.toLowerCase().endsWith(PROJECT_EXTENSION);

/** The project that `file` is the backup of, if it is one. */
export function originalOf(file: string): string | undefined {
  const original = file.slice(0, -BACKUP_SUFFIX.length);
  return backupOf(original) === file && isProjectName(original) ? original : undefined;
}

export function checkProject(bytes: Uint8Array): ProjectText {
  let text: string;
  try {
    text = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return { ok: false, reason: 'damaged', message: 'The file is damaged: part of it is not UTF-8 text.' };
  }
  const parsed = parseProject(text);
  return parsed.ok ? { ok: true, text } : parsed;
}

export async function readProjectFile(file: string): Promise<ProjectText & { readonly file: KnownFile }> {
  const bytes = await readLimited(file, (size) =>
    size > MAX_PROJECT_MEGABYTES * 1e6 ? `A project can be at most ${MAX_PROJECT_MEGABYTES} MB.` : undefined,
  );
  return { ...checkProject(bytes), file: { path: file, fingerprint: fingerprintOf(bytes) } };
}

const presentContent = (file: string): Promise<Buffer | undefined> =>
  whenUnlocked('read', () => readFile(file)).catch(unlessMissing);

/** A file that is gone has not changed: writing it again destroys nobody's work. */
export async function hasChangedOnDisk(file: KnownFile): Promise<boolean> {
  const bytes = await presentContent(file.path);
  return bytes !== undefined && fingerprintOf(bytes) !== file.fingerprint;
}

/** Writes nothing that could not be opened again. */
export async function writeProjectFile(
  file: string,
  projectText: string,
): Promise<KnownFile & { readonly lacksPlan: boolean }> {
  const { text, lacksPlan } = storableText(projectText);
  const previous = await presentContent(file);
  // Saving twice must not push the one earlier version out of the backup.
  const isSame = previous?.equals(Buffer.from(text));
  await writeAtomically(file, text, { keepPreviousAs: previous && !isSame ? placeFor(file, previous) : undefined });
  await removeAbandonedDrafts(path.dirname(file)).catch(() => undefined);
  return { path: file, fingerprint: fingerprintOf(text), lacksPlan };
}

/** A damaged file is kept too, but never in place of a good backup. */
function placeFor(file: string, previous: Uint8Array): string {
  const checked = checkProject(previous);
  return !checked.ok && checked.reason === 'damaged' ? `${file}.damaged` : backupOf(file);
}
