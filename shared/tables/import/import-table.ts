import { COLUMNS } from '../../project/project';
import { textOf, tidyText, withoutNoise } from '../cells/cell';
import { MAX_JOBS, TOO_MANY_JOBS } from '../files/limits';
import { cellAt, UnreadableFile, type Row } from '../files/sheet';
import type { TableSource } from '../files/table-source';
import { checkDurationColumns, checkJobs } from './jobs/check-jobs';
import { chooseColumns } from './columns/choose-columns';
import { findCompanions } from './columns/companion-columns';
import { gatherFields, type Field } from './columns/fields';
import { findHeader, rateHeader } from './layout/find-header';
import { ImportReport } from './import-report';
import { guessNotations } from './notation/guess-notations';
import { headerKey } from './columns/header-meaning';
import type { ImportAnswers, ImportContext, ImportResult } from './import-result';
import { resolveAfter, settleIds } from './jobs/job-ids';
import { jobRows } from './layout/job-rows';
import { openTable } from './layout/open-table';
import { applyDefault, readField, type Draft } from './jobs/read-jobs';
import { noticeRoutes } from './jobs/route-notices';
import { settleRunning } from './jobs/running-jobs';
import { unifySpellings } from './jobs/spellings';
import { settleTools } from './jobs/tools';
import { holdAsPlanned } from './jobs/planned-places';
import { withPlainLists } from './columns/written-lists';
import { leavesSetupOut, settleRunTime } from './columns/run-time';
import {
  describeColumns,
  extraColumnsOf,
  formerExtraColumnsOf,
  noticeGuessedColumns,
  previewOf,
} from './columns/source-columns';

type TableContents = Omit<ImportResult, 'problems' | 'questions' | 'notices'>;

const NOTHING: TableContents = {
  jobs: [],
  extraColumns: [],
  guesses: { sheets: [], headerRow: 0, columns: [], units: {}, decimalMark: '.', kind: 'plain' },
  preview: [],
  signature: '',
};

function defaultFields({ defaults = {} }: ImportAnswers): Field[] {
  return COLUMNS.flatMap((column) => {
    const text = tidyText(defaults[column] ?? '');
    return text ? [{ column, header: column, index: -1, cells: [text] }] : [];
  });
}

type NamedColumns = readonly (readonly [name: string, index: number])[];

function startDraft(row: Row, extras: NamedColumns, formerExtras: NamedColumns): Draft {
  const draft: Draft = { key: `r${row.number}`, job: '', row: row.number };
  for (const [field, columns] of [
    ['extra', extras],
    ['formerExtras', formerExtras],
  ] as const) {
    const texts = columns.map(([name, index]) => [name, textOf(cellAt(row, index))]).filter(([, text]) => text);
    if (texts.length > 0) draft[field] = Object.fromEntries(texts);
  }
  return draft;
}

function addSetups(drafts: readonly Draft[]): void {
  for (const draft of drafts) {
    const withSetup = (duration: number): number => withoutNoise(duration + (draft.setup_time ?? 0));
    if (draft.duration !== undefined) draft.duration = withSetup(draft.duration);
    if (draft.otherDurations) draft.otherDurations = draft.otherDurations.map(withSetup);
  }
}

function readTable(
  source: TableSource,
  answers: ImportAnswers,
  context: ImportContext,
  report: ImportReport,
): TableContents {
  const { rows: allRows, ...file } = openTable(source, answers, (rows) => rateHeader(rows, answers), report);
  if (allRows.length === 0) {
    report.problem('The table is empty. It needs a header row, such as "job, duration, due", and a row for each job.');
    return { ...NOTHING, guesses: { ...NOTHING.guesses, ...file } };
  }

  const table = findHeader(allRows, answers, report);
  const { headers, headerRow } = table;
  const choice = settleRunTime(chooseColumns(table, answers, report), headers, answers, report);
  const companions = findCompanions(table, choice);
  const columns = describeColumns(headers, choice, companions);
  noticeGuessedColumns(columns, Object.values(answers.columns ?? {}), report);

  const rows = jobRows(table, choice, file.separator, report);
  if (rows.length > MAX_JOBS) throw new UnreadableFile(TOO_MANY_JOBS);
  if (rows.length === 0) report.problem('The table has a header, but no jobs. Add a row for each job.');
  const { workCentres = [] } = context;
  const fields = withPlainLists(gatherFields(headers, rows, choice, companions), workCentres, report);
  const defaults = defaultFields(answers);
  const hasDurations = checkDurationColumns([...fields, ...defaults], headers, report);
  const written = { fields, defaults, rowNumbers: rows.map(({ number }) => number), separator: file.separator };
  const { byField, ...notation } = guessNotations(written, answers, context, report);

  const extras = [...extraColumnsOf(table, columns)];
  const formerExtras = [...formerExtraColumnsOf(columns, choice)];
  const jobs = rows.map((row) => startDraft(row, extras, formerExtras));
  byField.forEach((fieldNotation, field) =>
    (defaults.includes(field) ? applyDefault : readField)(jobs, field, fieldNotation, report),
  );
  if (leavesSetupOut(choice, headers, report)) addSetups(jobs);
  settleTools(jobs, fields, report);
  unifySpellings(
    jobs,
    workCentres.flatMap(({ name, group = name }) => [name, group]),
    report,
  );
  settleIds(jobs, { ...table, rows }, choice, report);
  holdAsPlanned(jobs, { ...table, rows });
  resolveAfter(jobs);
  noticeRoutes(jobs, headers, choice, report);
  settleRunning(jobs, fields, workCentres, report);
  const faults = checkJobs(jobs, fields, hasDurations, report);

  return {
    jobs,
    extraColumns: extras.map(([name]) => name),
    guesses: { ...file, ...notation, headerRow, columns },
    preview: previewOf(rows, headers.length, faults, choice),
    signature: headers
      .filter((_, index) => !table.unnamed.has(index))
      .map(headerKey)
      .sort()
      .join('|'),
  };
}

/** Reads a job list from a file or pasted text. Bad input comes back as problems and questions, never as an exception. */
export function importTable(source: TableSource, answers: ImportAnswers, context: ImportContext): ImportResult {
  const report = new ImportReport(context.audience);
  try {
    const contents = readTable(source, answers, context, report);
    const problems = report.problems.sort((a, b) => (a.row ?? 0) - (b.row ?? 0));
    return { ...contents, problems, questions: report.questions, notices: report.notices };
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    return { ...NOTHING, problems: [{ message: error.message }], questions: [], notices: [] };
  }
}
