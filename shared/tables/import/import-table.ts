import { UnreadableFile } from '../files/sheet';
import type { TableSource } from '../files/table-source';
import { withAlikeGathered } from './alike-problems';
import { chooseColumns } from './columns/choose-columns';
import { headerKey } from './columns/header-meaning';
import { settleRunTime } from './columns/run-time';
import { previewOf } from './columns/source-columns';
import { noticeUnusedColumns } from './columns/unused-columns';
import { ImportReport } from './import-report';
import type { ImportAnswers, ImportContext, ImportResult } from './import-result';
import { buildJobs } from './jobs/build-jobs';
import { checkDurationColumns, checkJobs } from './jobs/check-jobs';
import { TableJoiner } from './joins/table-joiner';
import { findHeader, rateHeader } from './layout/find-header';
import { noticeOtherSheets, openTable } from './layout/open-table';
import { readColumns } from './read-columns';

type TableContents = Omit<ImportResult, 'problems' | 'questions' | 'notices'>;

const NOTHING: TableContents = {
  jobs: [],
  extraColumns: [],
  guesses: { sheets: [], headerRow: 0, columns: [], units: {}, decimalMark: '.', kind: 'plain' },
  preview: [],
  signature: '',
};

function readTable(
  source: TableSource,
  answers: ImportAnswers,
  context: ImportContext,
  report: ImportReport,
): TableContents {
  const opened = openTable(source, answers, (rows) => rateHeader(rows, answers), report);
  const { rows: allRows, others = [], sheets, sheet, encoding, separator } = opened;
  const file = { sheets, ...(sheet && { sheet }), ...(encoding && { encoding }), ...(separator && { separator }) };
  if (allRows.length === 0) {
    report.problem('The table is empty. It needs a header row, such as "job, duration, due", and a row for each job.');
    return { ...NOTHING, guesses: { ...NOTHING.guesses, ...file } };
  }

  const headed = findHeader(allRows, answers, report);
  const { headers } = headed;
  const choice = settleRunTime(chooseColumns(headed, answers, report), headers, answers, report);
  const chosen = { ...headed, choice, separator };
  const joiner = new TableJoiner(chosen, others, answers, context, report);
  const { workCentres, likelyKind } = joiner;
  const { table, guesses } = readColumns(chosen, answers, { ...context, workCentres, likelyKind }, report);
  if (table.rows.length === 0) report.problem('The table has a header, but no jobs. Add a row for each job.');

  const route = joiner.readRoutings(table, guesses.kind);
  const hasDurations =
    route !== undefined || checkDurationColumns([...table.fields, ...table.defaults], headers, report);
  const built = buildJobs(table, workCentres, route ?? ((jobs) => jobs), report);
  const { joins, used } = joiner.finish(built.jobs, guesses.kind);
  noticeUnusedColumns(table, table.extra.values(), choice, answers, report);
  noticeOtherSheets(opened, report, used);
  const faults = checkJobs(built, table.fields, hasDurations, report);

  return {
    jobs: built.jobs,
    extraColumns: [
      ...new Set([...table.extra.keys(), ...(route ? built.jobs : []).flatMap(({ extra = {} }) => Object.keys(extra))]),
    ],
    guesses: { ...file, ...guesses },
    preview: previewOf(table.rows, headers.length, faults, choice),
    signature: headers
      .filter((_, index) => !table.unnamed.has(index))
      .map(headerKey)
      .sort()
      .join('|'),
    ...(joins && { joins }),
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
