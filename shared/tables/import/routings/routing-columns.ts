import { groupBy } from '../../../project/group-by';
import type { Column } from '../../../project/project';
import { textOf } from '../../cells/cell';
import { quoted } from '../../cells/read-cell';
import { cellAt, textAt } from '../../files/sheet';
import { chooseColumns, type ColumnChoice } from '../columns/choose-columns';
import { filledTexts } from '../columns/column-candidates';
import { englishKey, headerMeaning } from '../columns/header-meaning';
import { settleRunTime } from '../columns/run-time';
import { ImportReport } from '../import-report';
import type { ImportAnswers } from '../import-result';
import type { HeadedTable } from '../layout/find-header';
import { namesTotal } from '../layout/row-shapes';

/** A table of routings, and what is known about it before its columns are. */
export interface RoutingTable extends HeadedTable {
  /** The name of its sheet says that it lists steps. */
  readonly isNamedAsRoutings: boolean;
  readonly separator?: string;
  readonly partColumn: number;
  readonly isByOrder: boolean;
  /** Whether a time could be meant for each piece of an order. */
  readonly hasQuantities: boolean;
}

/** In a part's routing, a "Status" is that of the record and a "Lot size" is no order's. */
const OF_AN_ORDER: readonly Column[] = [
  'quantity',
  'quantity_done',
  'state',
  'due',
  'release',
  'deadline',
  'pinned_start',
  'early_cost',
  'late_cost',
  'late_fee',
];
const NAMES_A_STEP = /^(?:task|taskname|name|description|aufgabe|bezeichnung|beschreibung)$/;
const FOR_A_LOT = /total|fixed|gesamt|batch|lot|order|job|auftrag/;

/** Rows without a part go on with the one above. */
function withPartsFilledDown(table: RoutingTable): RoutingTable {
  const { partColumn } = table;
  let part = '';
  const rows = table.rows.map((row) => {
    const own = textAt(row, partColumn);
    part = own || part;
    if (own || !part || row.cells.filter(Boolean).length < 2 || row.cells.some((cell) => namesTotal(textOf(cell))))
      return row;
    const cells = Array.from({ length: Math.max(row.cells.length, partColumn + 1) }, (_, at) => cellAt(row, at));
    cells[partColumn] = part;
    return { ...row, cells };
  });
  return { ...table, rows };
}

/** Where a part has several rows, something must say whether they follow each other or are a choice. */
function operationColumn(table: RoutingTable, choice: ColumnChoice, report: ImportReport): number | undefined {
  const { headers, rows, partColumn } = table;
  if (groupBy(rows, (row) => textAt(row, partColumn)).length === rows.length) return undefined;
  const free = [...headers.keys()].filter(
    (index) => !Object.values(choice).includes(index) && filledTexts(table, index).length === rows.length,
  );
  const variesInParts = (index: number): boolean =>
    groupBy(rows, (row) => [partColumn, index].map((at) => textAt(row, at)).join('\n')).length === rows.length;
  const named =
    free.find((index) => headerMeaning(headers[index])?.role === 'operation') ??
    free.find((index) => NAMES_A_STEP.test(englishKey(headers[index])) && variesInParts(index));
  if (named !== undefined || choice.machine === undefined) return named;

  const machine = headers[choice.machine];
  if (table.isNamedAsRoutings) return choice.machine;
  const flags = `Give --column "operation=${machine}" for operations, or --column operation= for a choice.`;
  report.ask({
    message: `A part's rows could be its operations, or a choice of work centres. ${report.remedy(flags, 'Which is it?')}`,
    choices: [
      { label: 'Operations, in this order', answer: { columns: { operation: machine } } },
      { label: 'A choice', answer: { columns: { operation: null } } },
    ],
  });
  return choice.machine;
}

/** A part's routing serves orders of any size, so its "Run time" is for one piece. */
function withTimePerPiece(choice: ColumnChoice, { headers }: RoutingTable, report: ImportReport): ColumnChoice {
  const { duration, ...others } = choice;
  const header = headers[duration ?? -1];
  if (duration === undefined || 'time_per_piece' in choice || header === 'duration') return choice;
  if (FOR_A_LOT.test(englishKey(header))) return choice;
  if (/duration|dauer/.test(englishKey(header))) {
    const flags = `Choose with --column "time_per_piece=${header}" or --column "duration=${header}".`;
    report.ask({
      message: `${quoted(header)} could be for one piece, or for a whole order. ${report.remedy(flags, 'Which is it?')}`,
      choices: [
        { label: 'For one piece', answer: { columns: { time_per_piece: header } } },
        { label: 'For a whole order', answer: { columns: { duration: header } } },
      ],
    });
    return { ...others, time_per_piece: duration };
  }
  const remedy = report.remedy(`If it is for the whole order, give --column "duration=${header}".`);
  report.notice(`${quoted(header)} is read as the time for one piece. ${remedy}`);
  return { ...others, time_per_piece: duration };
}

/** Chooses the columns as for a routed export, with the part in the place of the order. */
export function chooseRoutingColumns(
  written: RoutingTable,
  given: ImportAnswers,
  report: ImportReport,
): { table: RoutingTable; choice: ColumnChoice; answers: ImportAnswers } {
  const table = withPartsFilledDown(written);
  const part = table.headers[table.partColumn];
  const none = Object.fromEntries((table.isByOrder ? [] : OF_AN_ORDER).map((column) => [column, null]));
  const answering = (more: ImportAnswers['columns']): ImportAnswers => ({
    ...given,
    columns: { ...given.columns, ...none, ...more, job: part, order: part },
  });
  const first = chooseColumns(table, answering({}), new ImportReport(report.audience));
  const isOpen = first.operation === undefined && given.columns?.operation === undefined;
  const operation = isOpen ? operationColumn(table, first, report) : undefined;
  const answers = answering(operation === undefined ? {} : { operation: table.headers[operation] });
  const choice = chooseColumns(table, answers, report);
  if (table.isByOrder) {
    return { table, answers, choice: settleRunTime(choice, table.headers, answers, report, table.hasQuantities) };
  }
  const isPerPiece = table.hasQuantities && !given.columns?.duration && given.columns?.time_per_piece !== null;
  return { table, answers, choice: isPerPiece ? withTimePerPiece(choice, table, report) : choice };
}
