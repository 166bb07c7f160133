import { textOf, type Cell } from '../../cells/cell';
import { unitNamed } from '../../cells/read-span';
import { cellAt, columnLetters, type Row } from '../../files/sheet';
import { rowsNamed, type ImportReport } from '../import-report';
import { headerKey, headerMeaning } from '../columns/header-meaning';
import type { ImportAnswers } from '../import-result';
import { CONVINCING, OPENING_ROWS } from './open-table';

/** A header for every column, each one different, and the rows below. */
export interface HeadedTable {
  readonly headerRow: number;
  readonly headers: readonly string[];
  /** In a text file, the header's fields, empty ones too. */
  readonly headerFields?: number;
  /** The columns whose header was empty. */
  readonly unnamed: ReadonlySet<number>;
  readonly rows: readonly Row[];
}

const filledCells = ({ cells }: Row): Cell[] => cells.filter((cell) => cell !== '');
const isFigure = (cell: Cell): boolean => typeof cell !== 'string' || /^[-+]?\d/.test(cell);

/** A line of dashes, or the fence around text copied from a chat. */
const isRule = ({ cells }: Row): boolean => cells.every((cell) => /^(?:[-=_:+| ]*|```\w*|~~~)$/.test(textOf(cell)));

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
  const opening = rows.slice(0, OPENING_ROWS);
  const width = Math.max(0, ...opening.map((row) => filledCells(row).length));
  let best: { row?: Row; rating: number } = { rating: 0 };
  for (const row of opening) {
    const rating = rateRow(row, answers);
    // One known word in a short row is a title, such as "Work centre: Saw".
    if (rating > best.rating && (rating > 1 || filledCells(row).length * 2 > width)) best = { row, rating };
  }
  if (best.row) return best;
  const firstFull = opening.find((row) => !isRule(row) && filledCells(row).length * 2 > width);
  return { row: firstFull && !filledCells(firstFull).some(isFigure) ? firstFull : undefined, rating: 0 };
}

export const rateHeader = (rows: readonly Row[], answers: ImportAnswers): number => bestHeader(rows, answers).rating;

const unbracketed = (cell: Cell): string => textOf(cell).replace(/^[([]|[)\]]$/g, '');

function isUnitsRow(row: Row, headers: readonly string[]): boolean {
  const cells = filledCells(row);
  if (cells.some(isFigure)) return false;
  const under = (role: RegExp): Cell[] =>
    row.cells.filter((cell, at) => cell !== '' && role.test(headerMeaning(headers[at] ?? '')?.role ?? ''));
  const isShort = cells.every((cell) => textOf(cell).length <= 6);
  return (
    cells.every((cell) => /^[([].*[)\]]$/.test(textOf(cell))) ||
    under(/^(?:duration|time_per_piece|setup_time)$/).some((cell) => unitNamed(unbracketed(cell))) ||
    (isShort && under(/^(?:job|duration|due)$/).length === 0 && under(/quantity|cost|fee/).length > 0)
  );
}

function distinctHeaders(written: readonly string[], width: number): string[] {
  const taken = new Set<string>();
  return Array.from({ length: width }, (_, index) => {
    const name = written[index] || `Column ${columnLetters(index)}`;
    let header = name;
    for (let copy = 2; taken.has(header); copy++) header = `${name} (${copy})`;
    taken.add(header);
    return header;
  });
}

/** Finds the header, and drops the titles above it, a row of units below it, and its repeats on later pages. */
export function findHeader(all: readonly Row[], answers: ImportAnswers, report: ImportReport): HeadedTable {
  const headerRow = answers.headerRow ?? bestHeader(all, answers).row?.number ?? 0;
  const header = all.find(({ number }) => number === headerRow);
  let written = header?.cells.map((cell) => textOf(cell).normalize('NFC').replace(/\s+/g, ' ')) ?? [];
  const above = all.filter(({ number }) => number < headerRow).map(({ number }) => number);
  if (above.length > 0) report.notice(`Skipped ${rowsNamed(above)} above the header.`);

  const isRepeat = (row: Row): boolean => header?.cells.every((cell, at) => cell === cellAt(row, at)) ?? false;
  const below = all.filter(({ number }) => number > headerRow);
  const repeats = below.filter(isRepeat).map(({ number }) => number);
  if (repeats.length > 0) report.notice(`Skipped the repeated header in ${rowsNamed(repeats)}.`);
  const rows = below.filter((row) => !isRepeat(row) && !isRule(row));

  const empty = below.reduce((count, row, at) => count + row.number - (below[at - 1]?.number ?? headerRow) - 1, 0);
  if (empty > 0) report.notice(`Skipped ${empty} empty ${empty > 1 ? 'rows' : 'row'}.`);

  if (header && rows.length > 0 && isUnitsRow(rows[0], written)) {
    const [units] = rows.splice(0, 1);
    written = written.map((name, at) => (cellAt(units, at) ? `${name} (${unbracketed(cellAt(units, at))})` : name));
    report.notice(`Read row ${units.number} as the units of the columns.`);
  }
  const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), written.length);
  const headers = distinctHeaders(written, width);
  return {
    headerRow,
    headerFields: header?.fields,
    headers,
    rows,
    unnamed: new Set([...headers.keys()].filter((at) => !written[at])),
  };
}
