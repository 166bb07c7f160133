import { isStale } from '../../project/fingerprint';
import type { Plan } from '../../project/plan';
import type { Project } from '../../project/project';
import { JOBS_SHEET } from '../files/reading-sheets';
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

/** The jobs come first, where a program that reads only one sheet finds them. */
async function workbookBytes(project: Project, plan: Plan | undefined, locale: string): Promise<Uint8Array> {
  const [{ xlsxBytes }, { planSheets }] = await Promise.all([
    import('./workbook/xlsx'),
    import('./workbook/plan-sheets'),
  ]);
  const jobs = { name: JOBS_SHEET, columns: exportColumns(project, plan) };
  return xlsxBytes([jobs, ...(plan?.jobs.length ? planSheets(project, plan, locale) : [])], locale);
}

/** The project's jobs as a file. The plan is left out if it is older than the last edit, since its times would mislead. */
export async function exportTable(project: Project, format: ExportFormat, locale: string): Promise<Uint8Array> {
  const plan = project.plan && !isStale(project, project.plan) ? project.plan : undefined;
  const columns = (): ExportColumn[] => exportColumns(project, plan);
  const encoder = new TextEncoder();
  switch (format) {
    case 'xlsx':
      return workbookBytes(project, plan, locale);
    case 'csv':
      return encoder.encode(csvText(columns(), locale));
    case 'html':
      return encoder.encode(htmlText(columns(), project.name || 'Jobs', plan, locale));
    case 'json':
      return encoder.encode(`${JSON.stringify(plan ? planJson(plan, project) : jobsJson(columns()), null, 2)}\n`);
  }
}
