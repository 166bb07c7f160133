import { COLUMNS } from '../../project/project';
import { tidyText } from '../cells/cell';
import { ISO_NOTATION } from '../cells/notation';
import { MAX_JOBS, TOO_MANY_JOBS } from '../files/limits';
import { UnreadableFile } from '../files/sheet';
import { findAdditions } from './columns/added-columns';
import type { ColumnChoice } from './columns/choose-columns';
import { findCompanions } from './columns/companion-columns';
import { gatherAdded, gatherFields, type Field } from './columns/fields';
import { withOdooStates } from './columns/odoo-work-orders';
import { describeColumns, extraColumnsOf, formerExtraColumnsOf, noticeGuessedColumns } from './columns/source-columns';
import { withOtherMachines, withPlainLists } from './columns/written-lists';
import type { ImportReport } from './import-report';
import type { ImportAnswers, ImportContext, ImportGuesses } from './import-result';
import type { JobTable } from './jobs/build-jobs';
import type { HeadedTable } from './layout/find-header';
import { jobRows } from './layout/job-rows';
import { guessNotations } from './notation/guess-notations';
import { withShownUnits } from './notation/shown-unit';

/** A table whose columns have their roles. */
export interface ChosenTable extends HeadedTable {
  readonly choice: ColumnChoice;
  readonly separator?: string;
}

interface ReadColumns {
  readonly table: JobTable;
  readonly guesses: Omit<ImportGuesses, 'sheets'>;
}

function defaultFields({ defaults = {} }: ImportAnswers): Field[] {
  return COLUMNS.flatMap((column) => {
    const text = tidyText(defaults[column] ?? '');
    return text ? [{ column, header: column, index: -1, cells: [text] }] : [];
  });
}

/** Gathers the cells of each column, from the rows that are no totals, and works out how they are written. */
export function readColumns(
  table: ChosenTable,
  answers: ImportAnswers,
  context: ImportContext,
  report: ImportReport,
): ReadColumns {
  const { headers, headerRow, choice, separator } = table;
  const companions = findCompanions(table, choice);
  const additions = findAdditions(table, choice, [...Object.values(choice), ...Object.values(companions)], answers);
  const columns = describeColumns(headers, choice, companions, additions);
  noticeGuessedColumns(columns, Object.values(answers.columns ?? {}), report);

  const rows = jobRows(table, choice, separator, report);
  if (rows.length > MAX_JOBS) throw new UnreadableFile(TOO_MANY_JOBS);
  const added = gatherAdded(headers, rows, additions);
  const listed = withPlainLists(gatherFields(headers, rows, choice, companions), context.workCentres ?? [], report);
  const fields = withShownUnits({ ...table, rows }, withOdooStates(table, withOtherMachines(listed, added, report)));
  const defaults = defaultFields(answers);
  const written = { fields: [...fields, ...added], defaults, rowNumbers: rows.map(({ number }) => number), separator };
  const { byField, ...notation } = guessNotations(written, answers, context, report);
  return {
    table: {
      ...table,
      rows,
      fields,
      defaults,
      added,
      notationOf: (field) => byField.get(field) ?? ISO_NOTATION,
      extra: extraColumnsOf(table, columns),
      formerExtras: formerExtraColumnsOf(columns, choice, additions, answers),
    },
    guesses: { ...notation, headerRow, columns },
  };
}
