import { isStale } from '../../project/fingerprint';
import type { Project } from '../../project/project';
import { csvText } from './csv';
import { htmlText } from './html';
import { planJson } from './plan-json';
import { exportColumns, exportText, rowsOf, type ExportColumn } from './table-rows';

export type ExportFormat = 'csv' | 'xlsx' | 'json' | 'html';

function jobsJson(columns: readonly ExportColumn[]): object {
  const jobs = rowsOf(columns).map((row) =>
    row.flatMap((cell, at) =>
      cell === '' ? [] : [[columns[at].header, typeof cell === 'number' ? cell : exportText(cell)]],
    ),
  );
  return { jobs: jobs.map((entries) => Object.fromEntries(entries)) };
}

/** The project's jobs as a file. The plan is left out if it is older than the last edit, since its times would mislead. */
export async function exportTable(project: Project, format: ExportFormat, locale: string): Promise<Uint8Array> {
  const plan = project.plan && !isStale(project, project.plan) ? project.plan : undefined;
  const columns = (): ExportColumn[] => exportColumns(project, plan);
  const encoder = new TextEncoder();
  switch (format) {
    case 'xlsx':
      return (await import('./xlsx')).xlsxBytes(columns(), locale);
    case 'csv':
      return encoder.encode(csvText(columns(), locale));
    case 'html':
      return encoder.encode(htmlText(columns(), project.name || 'Jobs', plan, locale));
    case 'json':
      return encoder.encode(`${JSON.stringify(plan ? planJson(plan, project) : jobsJson(columns()), null, 2)}\n`);
  }
}
