import type { Project } from '../../shared/project/project';
import type { ExportFormat } from '../../shared/tables/export/export-table';
import { BackgroundTask } from '../background/background-task';
import { userLocale } from '../format/locale';
import type { ExportTask } from './export-worker';

/** Made on a worker, since a large workbook takes seconds. JSON gets there several times faster than objects would. */
export async function exportBytes(project: Project, format: ExportFormat): Promise<Uint8Array<ArrayBuffer>> {
  const task = new BackgroundTask<ExportTask>(
    () => new Worker(new URL('./export-worker.ts', import.meta.url), { type: 'module' }),
    () => 'The export could not be made. Press Plan, and try again.',
  );
  try {
    return new Uint8Array(await task.run(JSON.stringify({ ...project, scenarios: [] }), format, userLocale()));
  } finally {
    task.close();
  }
}
