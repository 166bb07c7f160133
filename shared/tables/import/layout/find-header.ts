import { textOf } from '../../cells/cell';
import { cellAt, columnLetters, type Row } from '../../files/sheet';
import { rowsNamed, type ImportReport } from '../import-report';
import { headerKey, headerMeaning } from '../columns/header-meaning';
import type { ImportAnswers } from '../import-result';
import { headerAt, isUnitsRow, withUnits, type Header } from './header-rows';
import { CONVINCING, OPENING_ROWS } from './open-table';
import { filledCells, isFigure, isRule, isSpreadTitle, type SectionRow } from './row-shapes';
import { labelledStatements } from './section-headings';
import { readSections } from './sections';

/** A header for every column, each one different, and the rows below. */
export interface HeadedTable {
  readonly headerRow: number;
  readonly headers: readonly string[];
  /** In a text file, the header's fields, empty ones too. */
  readonly headerFields?: number;
  /** The columns whose header was empty. */
  readonly unnamed: ReadonlySet<number>;
  readonly rows: readonly SectionRow[];
  /** In a table of routings, the column that names the part. It holds the rows together, as an order does. */
  readonly partColumn?: number;
}

/** The number of different things that a row names, if it is taken as the header. */
function rateRow(row: Row, answers: ImportAnswers): number {
  const cells = filledCells(row);
  const named = new Map(
    Object.entries(answers.columns ?? {}).map(([column, header]) => [headerKey(header ?? ''), column]),
  );
  const roles = new Set(cells.map(textOf).map((text) => named.get(headerKey(text)) ?? headerMeaning(text)?.role));
  roles.delete(undefined);
  if (roles.size < 3 && cells.filter(isFigure).length * 2 >= cells.length) return 0;
  const isJobList = roles.has('due') && (roles.has('duration') || roles.has('quantity'));
  return roles.size + (isJobList ? CONVINCING : 0);
}

function bestHeader(rows: readonly Row[], answers: ImportAnswers): { row?: Row; rating: number } {
  const opening = rows.slice(0, OPENING_ROWS).filter((row) => !isSpreadTitle(row));
  const width = Math.max(0, ...opening.map((row) => filledCells(row).length));
  let best: { row?: Row; rating: number } = { rating: 0 };
  for (const row of opening) {
    if (best.rating >= CONVINCING && filledCells(row).some(isFigure)) continue;
    const rating = rateRow(row, answers);
    // One known word in a short row is a title, such as "Work centre: Saw".
    if (rating > best.rating && (rating > 1 || filledCells(row).length * 2 > width)) best = { row, rating };
  }
  if (best.row) return best;
  const firstFull = opening.find((row) => !isRule(row) && filledCells(row).length * 2 > width);
  return { row: firstFull && !filledCells(firstFull).some(isFigure) ? firstFull : undefined, rating: 0 };
}

/** A list of orders has fewer known columns than the routings beside it, but it has the due dates. */
export function rateHeader(rows: readonly Row[], answers: ImportAnswers): number {
  const { row, rating } = bestHeader(rows, answers);
  const roles = row?.cells.map((cell) => headerMeaning(textOf(cell))?.role) ?? [];
  return rating < CONVINCING && roles.includes('job') && roles.includes('due') ? rating + CONVINCING / 2 : rating;
}

function distinctHeaders(written: readonly string[]): string[] {
  const taken = new Set<string>();
  return written.map((text, index) => {
    const name = text || `Column ${columnLetters(index)}`;
    let header = name;
    for (let copy = 2; taken.has(header); copy++) header = `${name} (${copy})`;
    taken.add(header);
    return header;
  });
}

/** A page's title comes again with another page number. */
const withoutPageNumber = ({ cells }: Row): string =>
  cells
    .map(textOf)
    .join('\t')
    .replace(/\b(page|seite)\b[\d\s:/]*(?:(?:of|von) \d+)?/gi, '$1');

/** The rows below the header, without its repeats on later pages, and the titles that come with those. */
function withoutRepeats(
  below: readonly Row[],
  header: readonly Row[],
  titles: readonly Row[],
  report: ImportReport,
): Row[] {
  const isSame = (one: Row, row: Row | undefined): boolean =>
    row !== undefined && one.cells.every((cell, at) => cell === cellAt(row, at));
  const pageTitles = new Set(
    titles
      .filter((row) => !labelledStatements(row) || /page|seite/i.test(withoutPageNumber(row)))
      .map(withoutPageNumber),
  );
  const repeats = new Set<Row>();
  below.forEach((row, at) => {
    if (header.length === 0 || !isSame(header[0], row)) return;
    for (let up = at - 1; up >= 0 && up >= at - titles.length; up--) {
      if (pageTitles.has(withoutPageNumber(below[up]))) repeats.add(below[up]);
    }
    header.forEach((line, down) => isSame(line, below[at + down]) && repeats.add(below[at + down]));
  });
  const numbers = [...repeats].map(({ number }) => number).sort((a, b) => a - b);
  if (numbers.length > 0) report.notice(`Skipped the repeated header in ${rowsNamed(numbers)}.`);
  return below.filter((row) => !repeats.has(row));
}

function readHeader(all: readonly Row[], number: number, answers: ImportAnswers, report: ImportReport): Header {
  const position = all.findIndex((row) => row.number === number);
  if (position < 0) return { names: [], rows: [] };
  const { names, rows } = headerAt(all, position, answers.headerRow === undefined);
  if (rows.length > 1) report.notice(`Read ${rowsNamed(rows.map((row) => row.number))} as one header.`);
  const next = all.find((row) => row.number > rows[rows.length - 1].number && !isRule(row));
  if (!next || !isUnitsRow(next, names)) return { names, rows };
  report.notice(`Read row ${next.number} as the units of the columns.`);
  return { names: withUnits(names, next), rows: [...rows, next] };
}

/** Finds the header, and drops the titles above it and its repeats on later pages. Section headings become cells. */
export function findHeader(all: readonly Row[], answers: ImportAnswers, report: ImportReport): HeadedTable {
  const chosen = answers.headerRow ?? bestHeader(all, answers).row?.number ?? 0;
  const header = readHeader(all, chosen, answers, report);
  const headerRow = header.rows[0]?.number ?? chosen;
  const titles = all.filter(({ number }) => number < headerRow);
  const below = all.filter(({ number }) => number > headerRow);
  const body = withoutRepeats(
    below.filter((row) => !header.rows.includes(row) && !isRule(row)),
    header.rows,
    titles,
    report,
  );

  const empty = below.reduce((count, row, at) => count + row.number - (below[at - 1]?.number ?? headerRow) - 1, 0);
  if (empty > 0) report.notice(`Skipped ${empty} empty ${empty > 1 ? 'rows' : 'row'}.`);

  const width = body.reduce((widest, { cells }) => Math.max(widest, cells.length), header.names.length);
  const table = { names: Array.from({ length: width }, (_, at) => header.names[at] ?? ''), rows: body };
  const { names, rows, headingRows } = readSections(
    table,
    titles.filter((row) => !isRule(row)).at(-1),
    answers,
    report,
  );
  const skipped = titles.map(({ number }) => number).filter((number) => !headingRows?.includes(number));
  if (skipped.length > 0) report.notice(`Skipped ${rowsNamed(skipped)} above the header.`);
  const headers = distinctHeaders(names);
  const fields = header.rows.flatMap((row) => row.fields ?? []);
  return {
    headerRow,
    headerFields: fields.length > 0 ? Math.max(...fields) : undefined,
    headers,
    rows,
    unnamed: new Set([...headers.keys()].filter((at) => !names[at])),
  };
}
