import { mkdir, readdir, readFile, rm } from 'node:fs/promises';
import path from 'node:path';
import { z } from 'zod';
import { parseProject } from '../../shared/project/file/file-format';
import { removeAbandonedDrafts, writeAtomically } from './atomic-write';
import { unlessMissing } from './file-errors';
import { whenUnlocked } from './locks';
import { salvagedText } from './storable-text';

const VERSION = 1;

const stored = z.object({
  version: z.literal(VERSION),
  writtenAt: z.number(),
  name: z.string(),
  file: z.object({ path: z.string(), fingerprint: z.string() }).optional(),
  text: z.string().refine((text) => parseProject(text).ok),
});

/** Unsaved work. `id` names its file in the recovery folder. */
export type RecoveryCopy = Omit<z.infer<typeof stored>, 'version'> & { readonly id: string };

const fileOf = (folder: string, id: string): string => path.join(folder, `${id}.json`);

/** A copy that would not read back never replaces one that does. */
export async function writeRecoveryCopy(folder: string, { id, ...copy }: RecoveryCopy): Promise<void> {
  const text = salvagedText(copy.text);
  if (text === undefined) throw new Error('The project holds a value that cannot be stored. Save now to see which.');
  await mkdir(folder, { recursive: true, mode: 0o700 });
  await writeAtomically(fileOf(folder, id), JSON.stringify({ version: VERSION, ...copy, text }));
}

export async function removeRecoveryCopy(folder: string, id: string): Promise<void> {
  await whenUnlocked('change', () => rm(fileOf(folder, id), { force: true }));
}

/** Newest first. A copy that cannot be read, such as a newer Dueline's, is left where it is. */
export async function readRecoveryCopies(folder: string): Promise<RecoveryCopy[]> {
  await removeAbandonedDrafts(folder).catch(() => undefined);
  const names = ((await readdir(folder).catch(unlessMissing)) ?? []).filter((name) => name.endsWith('.json'));
  const copies = await Promise.allSettled(
    names.map(async (name) => ({
      ...stored.parse(JSON.parse(await readFile(path.join(folder, name), 'utf8'))),
      id: path.basename(name, '.json'),
    })),
  );
  return copies
    .flatMap((copy) => (copy.status === 'fulfilled' ? [copy.value] : []))
    .sort((a, b) => b.writtenAt - a.writtenAt);
}
