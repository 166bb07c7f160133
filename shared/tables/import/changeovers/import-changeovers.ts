import type { ChangeoverTable, Span } from '../../../project/project';
import { foldText, textOf, type Cell } from '../../cells/cell';
import { ISO_NOTATION, type Notation, type TimeKind } from '../../cells/notation';
import { quoted, readTidyCell } from '../../cells/read-cell';
import { cellAt, UnreadableFile, type Row } from '../../files/sheet';
import type { TableSource } from '../../files/table-source';
import type { Field } from '../columns/fields';
import { cellPlace, ImportReport, rowsNamed } from '../import-report';
import { guessDecimalMarks } from '../notation/guess-decimal-mark';
import { guessUnit, USUAL_HOURS_PER_DAY } from '../notation/guess-units';
import type { ImportAnswers, ImportContext, ImportProblem } from '../import-result';
import { CONVINCING, OPENING_ROWS, openTable } from '../layout/open-table';

export interface ChangeoverOptions
  extends
    Pick<ImportAnswers, 'durationUnit' | 'hoursPerDay' | 'decimalMark' | 'encoding'>,
    Pick<ImportContext, 'audience'> {
  readonly kind: TimeKind;
  /** The jobs' families. The table takes their spelling. */
  readonly families?: readonly string[];
}

export interface ImportedChangeovers {
  /** Absent when there is a problem. */
  readonly table?: ChangeoverTable;
  readonly problems: readonly ImportProblem[];
  readonly notices: readonly string[];
}

const SHAPE = 'Write the header "from,A,B", a row for each family, and a row "(start)" for the present state.';
const START = /^(?:\( ?(?:start|initial|anfang) ?\)|start)$/;

/** The header is the row whose cells come back as the first cells of the rows below it. */
function findHeader(rows: readonly Row[]): Row | undefined {
  const labels = new Set(rows.map((row) => foldText(textOf(cellAt(row, 0)))));
  const opening = rows.slice(0, OPENING_ROWS).filter(({ cells }) => cells.length > 1);
  return (
    opening.find(({ cells }) => /^(?:from|von)\b/.test(foldText(textOf(cells[0])))) ??
    opening.find(({ cells }) => cells.slice(1).every((cell) => labels.has(foldText(textOf(cell)))))
  );
}

function notationOf(
  header: Row,
  rows: readonly Row[],
  separator: string | undefined,
  options: ChangeoverOptions,
  report: ImportReport,
): Notation {
  const cells = rows.flatMap((row) => row.cells.slice(1));
  const rowNumbers = rows.flatMap((row) => row.cells.slice(1).map(() => row.number));
  const field: Field = { column: 'setup_time', header: textOf(header.cells[0]) || 'from', index: 0, cells };
  const hints = { separator, hasDottedDates: false };
  return {
    ...ISO_NOTATION,
    kind: options.kind,
    hoursPerDay: options.hoursPerDay ?? USUAL_HOURS_PER_DAY,
    decimalMark: options.decimalMark ?? guessDecimalMarks([field], rowNumbers, hints, report).overall,
    unit: options.kind === 'dated' ? guessUnit(field, options, report) : 'h',
  };
}

function readMatrix(source: TableSource, options: ChangeoverOptions, report: ImportReport): ChangeoverTable {
  const file = openTable(source, { encoding: options.encoding }, (rows) => (findHeader(rows) ? CONVINCING : 0), report);
  const header = findHeader(file.rows);
  if (!header) throw new UnreadableFile(`This is not a changeover table. ${SHAPE}`);
  const titles = file.rows.filter(({ number }) => number < header.number).map(({ number }) => number);
  if (titles.length > 0) report.notice(`Skipped ${rowsNamed(titles)} above the header.`);
  const rows = file.rows.filter(({ number }) => number > header.number);
  const notation = notationOf(header, rows, file.separator, options, report);

  const spellings = new Map(options.families?.map((family) => [foldText(family), family]));
  const nameOf = (cell: Cell): string => spellings.get(foldText(textOf(cell))) ?? textOf(cell).normalize('NFC');
  const families = header.cells.slice(1).map(nameOf);
  const keys = families.map(foldText);
  keys.forEach((key, index) => {
    const fault = key ? `the family ${quoted(families[index])} has two columns` : 'a column has no family';
    if (!key || keys.indexOf(key) < index)
      report.problem(`Row ${header.number}: ${fault}. Name each family once.`, header.number);
  });

  const times = new Map<number, (Span | null)[]>();
  for (const row of rows) {
    const label = textOf(cellAt(row, 0));
    const from = keys.indexOf(foldText(label));
    const complain = (fault: string): void => report.problem(`Row ${row.number}: ${fault}`, row.number);
    if (from < 0 && !START.test(foldText(label)))
      complain(`the family ${quoted(label)} is not in the header. Add a column for it.`);
    else if (times.has(from)) complain(`${quoted(label)} has a row already. Remove one of them.`);
    else if (row.cells.length > header.cells.length)
      complain('there are more cells than families. Remove the last ones.');
    else
      times.set(
        from,
        families.map((to, index) => readTime(row, index + 1, to, notation, report)),
      );
  }
  const timesFrom = (from: number): (Span | null)[] => times.get(from) ?? families.map(() => null);
  families.forEach((family, from) => {
    if (!times.has(from) && report.problems.length === 0)
      report.problem(`The family ${quoted(family)} has no row. ${SHAPE}`);
  });
  return { families, initial: timesFrom(-1), between: families.map((_, from) => timesFrom(from)), otherwise: 0 };
}

function readTime(row: Row, index: number, to: string, notation: Notation, report: ImportReport): Span | null {
  const reading = readTidyCell('setup_time', cellAt(row, index), notation);
  if ('value' in reading) return typeof reading.value === 'number' ? reading.value : null;
  report.problem(`${cellPlace(row.number, to)}: ${reading.reason}`, row.number);
  return null;
}

/** Reads a table with the header `from,A,B,…`, a row for each family and perhaps a row `(start)`. */
export function importChangeovers(source: TableSource, options: ChangeoverOptions): ImportedChangeovers {
  const report = new ImportReport(options.audience);
  try {
    const table = readMatrix(source, options, report);
    const problems = [...report.problems, ...report.questions.map(({ message }) => ({ message }))];
    return { table: problems.length > 0 ? undefined : table, problems, notices: report.notices };
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    return { problems: [{ message: error.message }], notices: [] };
  }
}
