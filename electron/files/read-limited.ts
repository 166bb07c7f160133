import { readFile, stat } from 'node:fs/promises';
import { whenUnlocked } from './locks';

/** Reads a whole file, unless `tooLarge` has a sentence to say about its size. */
export async function readLimited(file: string, tooLarge: (bytes: number) => string | undefined): Promise<Buffer> {
  const stats = await stat(file);
  // A pipe or a device has no size, and might never end.
  const refusal = stats.isFile() ? tooLarge(stats.size) : 'That is not a file. Choose a project or a table.';
  if (refusal) throw new Error(refusal);
  return whenUnlocked('read', () => readFile(file));
}
