import { randomBytes } from 'node:crypto';
import { realpath } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import { promisify } from 'node:util';
import { errorCode, unlessMissing } from './file-errors';
import { whenUnlocked, type Pause } from './locks';

/** An argument, so that a test can make each call fail in turn. */
export type FileOperations = Pick<typeof fs, 'access' | 'open' | 'readFile' | 'realpath' | 'rename' | 'rm' | 'stat'>;

interface WriteOptions {
  /** Where to keep the file's present content. */
  readonly keepPreviousAs?: string;
  readonly operations?: FileOperations;
  readonly pause?: Pause;
}

/** Virtual drives and some network drives cannot flush. Windows' "incorrect function" arrives as EISDIR. */
const NO_FLUSH = ['EISDIR', 'EINVAL', 'ENOTSUP', 'ENOSYS'];
/** Windows cannot flush a folder on any drive. */
const NO_FOLDER_FLUSH = [...NO_FLUSH, 'EPERM', 'EACCES', 'EBADF', 'UNKNOWN'];

const DRAFT_NAME = /^\.dueline-[0-9a-f]{16}\.tmp$/;
const DRAFT_LIFETIME_MS = 3_600_000;

/** Whatever fails, and whenever, the file holds all of its old content or all of the new. Resolves once on disk. */
export async function writeAtomically(
  file: string,
  content: string | Uint8Array,
  { keepPreviousAs, operations = fs, pause }: WriteOptions = {},
): Promise<void> {
  // Renaming would replace a link instead of its target, and would ignore a read-only mark.
  const target = await followLinks(operations, file);
  const previous = await operations.stat(target).catch(unlessMissing);
  // Windows would refuse the rename as if the folder were a locked file.
  if (previous?.isDirectory()) throw Object.assign(new Error('The target is a folder.'), { code: 'EISDIR' });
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
      await whenUnlocked('change', () => operations.rename(draft, destination), pause);
    } catch (error) {
      await operations.rm(draft, { force: true }).catch(() => undefined);
      throw error;
    }
  };

  // The backup is replaced only once the new content has found room on the disk.
  await replace(target, content, async () => {
    if (!previous || !keepPreviousAs) return;
    await replace(keepPreviousAs, await whenUnlocked('read', () => operations.readFile(target), pause));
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
    await handle.sync().catch((error: unknown) => {
      if (!NO_FLUSH.includes(errorCode(error) ?? '')) throw error;
    });
  } finally {
    await handle.close();
  }
}

/** The system's own `realpath` fails on Windows' virtual drives. Node's other one follows the links itself. */
function followLinks(operations: FileOperations, file: string): Promise<string> {
  return operations
    .realpath(file)
    .catch(() => promisify(realpath)(file))
    .catch(() => file);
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
