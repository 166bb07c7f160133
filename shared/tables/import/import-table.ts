import { COLUMNS } from '../../project/project';
import { tidyText } from '../cells/cell';
import { ISO_NOTATION, type Notation } from '../cells/notation';
import { MAX_JOBS, TOO_MANY_JOBS } from '../files/limits';
import { UnreadableFile } from '../files/sheet';
import type { TableSource } from '../files/table-source';
import { withAlikeGathered } from './alike-problems';
import { findAdditions } from './columns/added-columns';
import { chooseColumns } from './columns/choose-columns';
import { findCompanions } from './columns/companion-columns';
import { gatherAdded, gatherFields, type Field } from './columns/fields';
import { headerKey } from './columns/header-meaning';
import { settleRunTime } from './columns/run-time';
import {
  describeColumns,
  extraColumnsOf,
  formerExtraColumnsOf,
  noticeGuessedColumns,
  previewOf,
} from './columns/source-columns';
import { noticeUnusedColumns } from './columns/unused-columns';
import { withOtherMachines, withPlainLists } from './columns/written-lists';
import { ImportReport } from './import-report';
import type { ImportAnswers, ImportContext, ImportResult } from './import-result';
import { buildJobs } from './jobs/build-jobs';
import { checkDurationColumns, checkJobs } from './jobs/check-jobs';
import { findHeader, rateHeader } from './layout/find-header';
import { jobRows } from './layout/job-rows';
import { openTable } from './layout/open-table';
import { guessNotations } from './notation/guess-notations';
import { unitShownBy } from './notation/shown-unit';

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
  const additions = findAdditions(table, choice, [...Object.values(choice), ...Object.values(companions)], answers);
  const columns = describeColumns(headers, choice, companions, additions);
  noticeGuessedColumns(columns, Object.values(answers.columns ?? {}), report);

  const rows = jobRows(table, choice, file.separator, report);
  if (rows.length > MAX_JOBS) throw new UnreadableFile(TOO_MANY_JOBS);
  if (rows.length === 0) report.problem('The table has a header, but no jobs. Add a row for each job.');
  const { workCentres = [] } = context;
  const jobTable = { ...table, rows };
  const added = gatherAdded(headers, rows, additions);
  const listed = withPlainLists(gatherFields(headers, rows, choice, companions), workCentres, report);
  const fields = withOtherMachines(listed, added, report).map((field) =>
    field.column === 'duration' ? { ...field, shownUnit: unitShownBy(jobTable, field) } : field,
  );
  const defaults = defaultFields(answers);
  const hasDurations = checkDurationColumns([...fields, ...defaults], headers, report);
  const written = {
    fields: [...fields, ...added],
    defaults,
    rowNumbers: rows.map(({ number }) => number),
    separator: file.separator,
  };
  const { byField, ...notation } = guessNotations(written, answers, context, report);

  const extra = extraColumnsOf(table, columns);
  const formerExtras = formerExtraColumnsOf(columns, choice, additions, answers);
  const notationOf = (field: Field): Notation => byField.get(field) ?? ISO_NOTATION;
  const built = buildJobs(
    { ...jobTable, choice, fields, defaults, added, notationOf, extra, formerExtras },
    workCentres,
    report,
  );
  noticeUnusedColumns(jobTable, extra.values(), choice, answers, report);
  const faults = checkJobs(built, fields, hasDurations, report);

  return {
    jobs: built.jobs,
    extraColumns: [...extra.keys()],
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
    const problems = withAlikeGathered(report.problems.sort((a, b) => (a.row ?? 0) - (b.row ?? 0)));
    return { ...contents, problems, questions: report.questions, notices: report.notices };
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    return { ...NOTHING, problems: [{ message: error.message }], questions: [], notices: [] };
  }
}
