import { listNames } from '../../../words/names';
import { COLUMNS, type Column } from '../../../project/project';
import { EXTRA_PREFIX, isExtra } from '../../cells/column-titles';
import { quoted } from '../../cells/read-cell';
import { textAt, type Row } from '../../files/sheet';
import type { CellFault } from '../jobs/check-jobs';
import { ADDS_TO, type Addition } from './added-columns';
import type { ColumnChoice } from './choose-columns';
import { filledTexts, planColumnsOf } from './column-candidates';
import type { Companions } from './companion-columns';
import type { HeadedTable } from '../layout/find-header';
import type { ImportReport } from '../import-report';
import { headerKey, headerMeaning } from './header-meaning';
import type { ImportAnswers, PreviewRow, SourceColumn } from '../import-result';

const PREVIEW_ROWS = 100;

export function describeColumns(
  headers: readonly string[],
  choice: ColumnChoice,
  companions: Companions,
  additions: readonly Addition[],
): SourceColumn[] {
  const completing: Partial<Record<Column, number>> = companions;
  const isOrder = (index: number): boolean => index === choice.order && choice.operation !== undefined;
  return headers.map((header, index) => {
    const column = isOrder(index) ? 'order' : COLUMNS.find((name) => choice[name] === index);
    const addition = additions.find((one) => one.index === index);
    const completes = addition ? ADDS_TO[addition.kind] : COLUMNS.find((name) => completing[name] === index);
    return { header, ...(column && { column }), ...(completes && { completes }) };
  });
}

/** The columns that travel with the jobs, by their name in the project. */
export function extraColumnsOf(table: HeadedTable, columns: readonly SourceColumn[]): Map<string, number> {
  const results = planColumnsOf(table);
  const extras = new Map<string, number>();
  columns.forEach(({ header, column, completes }, index) => {
    const isPadding = table.unnamed.has(index) && filledTexts(table, index).length === 0;
    if (column || completes || isPadding || results.includes(index)) return;
    const name = isExtra(header) ? header.slice(EXTRA_PREFIX.length) : header;
    extras.set(name && !extras.has(name) ? name : header, index);
  });
  return extras;
}

const ROUTE_COLUMNS: readonly (Column | undefined)[] = ['order', 'assembly', 'operation', 'step', 'lag', 'tool'];

function isNewlyKnown(header: string): boolean {
  const { isFurther = false, isTranslated = false } = headerMeaning(header) ?? {};
  return isFurther || isTranslated;
}

/** The columns that format version 1 gave no meaning. Scripts find them among the extras, so their text is kept. */
export function formerExtraColumnsOf(
  columns: readonly SourceColumn[],
  choice: ColumnChoice,
  additions: readonly Addition[],
  answers: ImportAnswers,
): Map<string, number> {
  const headerOf = (name: Column): string => columns[choice[name] ?? -1]?.header ?? '';
  // It went by headers alone, so it took a better one whose cells belie it.
  const rankOf = (header: string): number =>
    isNewlyKnown(header) ? Infinity : (headerMeaning(header)?.rank ?? Infinity);
  const wasOutranked = (name: Column): boolean =>
    columns.some(
      ({ header, column }) =>
        !column && headerMeaning(header)?.role === name && rankOf(header) < rankOf(headerOf(name)),
    );
  const wasRead = (name: Column | undefined): boolean =>
    name !== undefined &&
    !ROUTE_COLUMNS.includes(name) &&
    (answers.columns?.[name] !== undefined || !(isNewlyKnown(headerOf(name)) || wasOutranked(name)));
  const wasExtra = ({ column, completes }: SourceColumn, index: number): boolean =>
    column
      ? !COLUMNS.some((name) => choice[name] === index && wasRead(name))
      : additions.some((one) => one.index === index) || (completes !== undefined && !wasRead(completes));
  return new Map(
    columns.flatMap((source, index) => (wasExtra(source, index) ? [[source.header, index] as const] : [])),
  );
}

/** The command line has no dialog to show its guesses in, so it says them. */
export function noticeGuessedColumns(
  columns: readonly SourceColumn[],
  answered: readonly unknown[],
  report: ImportReport,
): void {
  const guessed = columns.flatMap(({ header, column }) =>
    column && !headerKey(header).startsWith(headerKey(column)) && !answered.includes(header)
      ? [`${quoted(header)} as ${column}`]
      : [],
  );
  if (guessed.length > 0 && report.audience === 'command-line')
    report.notice(`Read ${listNames(guessed, COLUMNS.length)}. ${report.remedy('Change that with --column.')}`);
  const weight = columns.find(
    ({ header, column }) => column === 'late_cost' && headerMeaning(header)?.nuance === 'plain-only',
  );
  if (weight && !columns.some(({ column }) => column === 'early_cost') && !answered.includes(weight.header)) {
    const both = report.remedy(`To weigh earliness by it too, add --column "early_cost=${weight.header}".`);
    report.notice(`${quoted(weight.header)} weighs lateness only. ${both}`);
  }
}

export function previewOf(
  rows: readonly Row[],
  width: number,
  faults: readonly CellFault[],
  choice: ColumnChoice,
): PreviewRow[] {
  const byRow = new Map<number, Record<number, string>>();
  for (const { row, column, reason } of faults) {
    const index = choice[column];
    if (index !== undefined) byRow.set(row, { ...byRow.get(row), [index]: reason });
  }
  const laterFaulty = rows.slice(PREVIEW_ROWS).filter(({ number }) => byRow.has(number));
  return [...rows.slice(0, PREVIEW_ROWS), ...laterFaulty.slice(0, PREVIEW_ROWS)].map((row) => ({
    row: row.number,
    cells: Array.from({ length: width }, (_, index) => textAt(row, index)),
    faults: byRow.get(row.number) ?? {},
  }));
}
