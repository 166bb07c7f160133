import { randomBytes } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { errorCode, unlessMissing } from './file-errors';

/** An argument, so that a test can make each call fail in turn. */
export type FileOperations = Pick<typeof fs, 'access' | 'open' | 'readFile' | 'realpath' | 'rename' | 'rm' | 'stat'>;

interface WriteOptions {
  /** Where to keep the file's present content. */
  readonly keepPreviousAs?: string;
  readonly operations?: FileOperations;
}

/** Virus scanners and indexers on Windows hold a file for a moment after it changes. */
const LOCKED = ['EBUSY', 'EPERM', 'EACCES'];
const LOCK_PAUSES_MS = [20, 60, 200, 500];
/** Windows and some network drives cannot flush a folder. */
const NO_FOLDER_FLUSH = ['EISDIR', 'EPERM', 'EACCES', 'EINVAL', 'ENOTSUP', 'EBADF'];

const DRAFT_NAME = /^\.dueline-[0-9a-f]{16}\.tmp$/;
const DRAFT_LIFETIME_MS = 3_600_000;

/** Whatever fails, and whenever, the file holds all of its old content or all of the new. Resolves once on disk. */
export async function writeAtomically(
  file: string,
  content: string | Uint8Array,
  { keepPreviousAs, operations = fs }: WriteOptions = {},
): Promise<void> {
  // Renaming would replace a link instead of its target, and would ignore a read-only mark.
  const target = (await operations.realpath(file).catch(unlessMissing)) ?? file;
  const previous = await operations.stat(target).catch(unlessMissing);
  if (previous) await operations.access(target, fs.constants.W_OK);

  const replace = async (
    destination: string,
    data: string | Uint8Array,
    first?: () => Promise<void>,
  ): Promise<void> => {
    const draft = path.join(path.dirname(destination), `.dueline-${randomBytes(8).toString('hex')}.tmp`);
    try {
      await writeFlushed(operations, draft, data, previous);
      await first?.();
      await renameWhenUnlocked(operations, draft, destination);
    } catch (error) {
      await operations.rm(draft, { force: true }).catch(() => undefined);
      throw error;
    }
  };

  // The backup is replaced only once the new content has found room on the disk.
  await replace(target, content, async () => {
    if (previous && keepPreviousAs) await replace(keepPreviousAs, await operations.readFile(target));
  });
  await flushFolder(operations, path.dirname(target));
}

/** Removes what killed writes left in a folder. A young draft may belong to someone who is saving right now. */
export async function removeAbandonedDrafts(folder: string): Promise<void> {
  for (const name of await fs.readdir(folder)) {
    const draft = path.join(folder, name);
    if (DRAFT_NAME.test(name) && Date.now() - (await fs.stat(draft)).mtimeMs > DRAFT_LIFETIME_MS) await fs.rm(draft);
  }
}

async function writeFlushed(
  operations: FileOperations,
  file: string,
  content: string | Uint8Array,
  access?: { mode: number; gid: number },
): Promise<void> {
  const handle = await operations.open(file, 'wx', access?.mode);
  try {
    if (access) {
      // Colleagues keep their access to a shared file. Drives without owners or modes refuse these calls.
      await handle.chown(-1, access.gid).catch(() => undefined);
      await handle.chmod(access.mode).catch(() => undefined);
    }
    await handle.writeFile(content);
    await handle.sync();
  } finally {
    await handle.close();
  }
}

async function renameWhenUnlocked(operations: FileOperations, from: string, to: string): Promise<void> {
  for (const milliseconds of LOCK_PAUSES_MS) {
    try {
      return await operations.rename(from, to);
    } catch (error) {
      if (!LOCKED.includes(errorCode(error) ?? '')) throw error;
      await pause(milliseconds);
    }
  }
  await operations.rename(from, to);
}

/** A rename survives a power cut only once its folder is flushed. */
async function flushFolder(operations: FileOperations, folder: string): Promise<void> {
  try {
    const handle = await operations.open(folder, 'r');
    await handle.sync().finally(() => handle.close());
  } catch (error) {
    if (!NO_FOLDER_FLUSH.includes(errorCode(error) ?? '')) throw error;
  }
}
