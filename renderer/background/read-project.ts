import { parseProject } from '../../shared/project/file/file-format';
import { BackgroundTask } from './background-task';

/** A shorter text is read before a worker would have started. */
const LONGEST_READ_AT_ONCE = 500_000;

/** Parses and checks a project's text, off the window's thread if it is long. */
export async function readProject(text: string): Promise<ReturnType<typeof parseProject>> {
  if (text.length <= LONGEST_READ_AT_ONCE) return parseProject(text);
  const reader = new BackgroundTask<typeof parseProject>(
    () => new Worker(new URL('./project-worker.ts', import.meta.url), { type: 'module' }),
    () => 'The worker could not read the project.',
  );
  // The main process has moved on to this file, so it must be opened even without a worker.
  return reader
    .run(text)
    .catch(() => parseProject(text))
    .finally(() => reader.close());
}
