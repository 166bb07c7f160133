import type { Notation } from '../../cells/notation';
import { textAt, type Row } from '../../files/sheet';
import type { WorkCentre } from '../../../project/project';
import type { ColumnChoice } from '../columns/choose-columns';
import type { AddedField, Field } from '../columns/fields';
import { includesCleanup, leavesSetupOut } from '../columns/run-time';
import type { ImportReport } from '../import-report';
import type { HeadedTable } from '../layout/find-header';
import { resolveAfter, reverseLinks, settleIds } from './job-ids';
import { settleLags } from './lags';
import { holdAsPlanned } from './planned-places';
import { applyDefault, readField, type Draft } from './read-jobs';
import { mergeRepeatedRows, type MergedRows } from './repeated-rows';
import { noticeRoutes } from './route-notices';
import { settleRunning } from './running-jobs';
import { unifySpellings } from './spellings';
import { settleTools } from './tools';
import { addSetups, applyAdditions } from './work-content';

type NamedColumns = ReadonlyMap<string, number>;

/** A table whose rows are all jobs, and what is known about its columns. */
export interface JobTable extends HeadedTable {
  readonly choice: ColumnChoice;
  readonly fields: readonly Field[];
  readonly defaults: readonly Field[];
  readonly added: readonly AddedField[];
  readonly notationOf: (field: Field) => Notation;
  readonly extra: NamedColumns;
  readonly formerExtras: NamedColumns;
}

function startDraft(row: Row, table: JobTable): Draft {
  const draft: Draft = { key: `r${row.number}`, job: '', row: row.number };
  for (const field of ['extra', 'formerExtras'] as const) {
    const texts = [...table[field]].map(([name, index]) => [name, textAt(row, index)]).filter(([, text]) => text);
    if (texts.length > 0) draft[field] = Object.fromEntries(texts);
  }
  return draft;
}

/** Reads each row on its own. */
export function readDrafts(table: JobTable, workCentres: readonly WorkCentre[], report: ImportReport): Draft[] {
  const { headers, choice, fields, notationOf } = table;
  const drafts = table.rows.map((row) => startDraft(row, table));
  for (const field of fields) readField(drafts, field, notationOf(field), report);
  for (const field of table.defaults) applyDefault(drafts, field, notationOf(field), report);
  if (leavesSetupOut(choice, headers, report)) addSetups(drafts);
  const added = new Map(table.added.map((field) => [field, notationOf(field)]));
  applyAdditions(drafts, added, includesCleanup(choice, headers), report);
  settleTools(drafts, fields, table.added, report);
  unifySpellings(
    drafts,
    workCentres.flatMap(({ name, group = name }) => [name, group]),
    report,
  );
  return drafts;
}

/** Reads the rows, and then what holds between them. `route` gives orders their operations. */
export function buildJobs(
  table: JobTable,
  workCentres: readonly WorkCentre[],
  route: (orders: Draft[]) => Draft[],
  report: ImportReport,
): MergedRows {
  const { headers, choice, fields } = table;
  const drafts = readDrafts(table, workCentres, report);
  holdAsPlanned(drafts, table);
  settleIds(drafts, table, choice, report);

  const merged = mergeRepeatedRows(route(drafts), report);
  resolveAfter(merged.jobs);
  reverseLinks(merged.jobs, headers[choice.after ?? -1] ?? '', report);
  noticeRoutes(merged.jobs, headers, choice, report);
  settleLags(merged.jobs, fields, report);
  settleRunning(merged.jobs, fields, workCentres, report);
  return merged;
}
