import { listNames } from '../../../words/names';
import { foldText, textOf, type Cell } from '../../cells/cell';
import { splitDate } from '../../cells/date-text';
import { quoted } from '../../cells/read-cell';
import { isZero } from '../../cells/read-number';
import { cellAt, textAt, type Row } from '../../files/sheet';
import { findLayout } from '../changeovers/changeover-layout';
import { filledTexts } from '../columns/column-candidates';
import { englishKey, headerMeaning, headerUnit, inEnglish } from '../columns/header-meaning';
import type { ImportReport } from '../import-report';
import type { HeadedTable } from '../layout/find-header';
import { filledCells, isFigure, namesTotal } from '../layout/row-shapes';
import { labelledStatements } from '../layout/section-headings';
import { MACHINE_WORD } from '../layout/sections';
import { partRank } from './part-headers';

interface NamedSheet {
  readonly name: string;
  readonly opening: readonly Row[];
}

const NO_MACHINE =
  /price|cost|preis|kosten|weight|gewicht|stock|bestand|length|width|height|priority|demand|total|margin/;
const NAMES_TIMES = /time|zeit|cycle|rout|process|min\b/i;
const UNIT_AFTER_NAME = / ?[([（].*[)\]）]$/;

const roleOf = (header: string): string => headerMeaning(header)?.role ?? '';
const titlesOf = ({ opening }: NamedSheet, { headerRow }: HeadedTable): Row[] =>
  opening.filter(({ number }) => number < headerRow);
const isUnused = (text: string): boolean => /^(?:|[-–—x]|n\/a)$/i.test(text) || isZero(text);

/** A sheet of operations that has no column for the part names it in a title, as in `Part: Shaft`, or in its own name. */
export function withPartOfSheet(table: HeadedTable, sheet: NamedSheet): HeadedTable | undefined {
  const { headers, rows } = table;
  const has = (role: RegExp): boolean => headers.some((header) => role.test(roleOf(header)));
  if (!has(/^(?:duration|time_per_piece)$/) || !has(/^(?:machine|operation)$/) || has(/^due$/)) return undefined;
  const stated = titlesOf(sheet, table)
    .flatMap((row) => labelledStatements(row) ?? [])
    .find(({ label = '' }) => partRank(label) !== undefined);
  const part =
    stated?.value ?? sheet.name.replace(/^(?:rout(?:e|ing)|arbeitsplan|part)[ _:-]+|[ _-]+rout(?:e|ing)$/i, '');
  return {
    ...table,
    headers: [...headers, headers.includes('Part') ? 'Part of the sheet' : 'Part'],
    rows: rows.map((row) => ({
      ...row,
      cells: [...headers.map((_, at) => cellAt(row, at)), part],
      written: row.cells,
    })),
    partColumn: headers.length,
  };
}

const withoutUnit = (header: string): string => header.replace(UNIT_AFTER_NAME, '');

/** Beside a column that names the operation or the work centre, the others are none. */
const listsSteps = (header: string): boolean =>
  roleOf(header) === 'operation' ||
  (roleOf(header) === 'machine' && /^(?:machine|work|resource|wc)\D*$/.test(englishKey(header)));

/** Knows a work centre by its name, or because one of `sheets` has it. */
function machineNames(sheets: readonly NamedSheet[]): (header: string) => boolean {
  const named = new Set(
    sheets.flatMap(({ opening }) => opening.slice(1)).flatMap(({ cells }) => cells.map(textOf).map(foldText)),
  );
  return (header) => {
    const name = foldText(withoutUnit(header));
    return named.has(name) || MACHINE_WORD.test(name) || /^m[ -]?\d+$/.test(name);
  };
}

function holdsTimes(table: HeadedTable, index: number, isMachine: boolean): boolean {
  const header = table.headers[index];
  const times = filledTexts(table, index).filter((text) => !isUnused(text));
  const isOther =
    table.unnamed.has(index) ||
    times.some((text) => splitDate(text)?.year) ||
    !/^(?:|machine)$/.test(roleOf(withoutUnit(header))) ||
    NO_MACHINE.test(englishKey(header)) ||
    partRank(header) !== undefined;
  return !isOther && (isMachine || 2 * times.map(foldText).filter(isFigure).length >= Math.max(1, times.length));
}

/** A row for each part and a column of times for each work centre, as a row for each of those times. */
export function matrixAsRows(
  table: HeadedTable,
  sheet: NamedSheet,
  sheets: readonly NamedSheet[],
  report: ImportReport,
): HeadedTable | undefined {
  const { headers, rows } = table;
  if (headers.some(listsSteps) || findLayout(sheet.opening)) return undefined;
  const nameOf = (index: number): string => withoutUnit(headers[index]);
  const key = Math.max(
    0,
    headers.findIndex((header) => partRank(header) !== undefined),
  );
  const isMachine = machineNames(sheets.filter((other) => other !== sheet));
  const machines = [...headers.keys()].filter(
    (index) => index !== key && holdsTimes(table, index, isMachine(headers[index])),
  );
  const titles = [...titlesOf(sheet, table).flatMap(filledCells).map(textOf), headers[key], sheet.name];
  const isTelling =
    2 * machines.filter((index) => isMachine(headers[index])).length > machines.length ||
    titles.some((title) => NAMES_TIMES.test(inEnglish(title)));
  if (machines.length < 2 || !isTelling) return undefined;

  const unitIn = (texts: readonly string[]): string | undefined =>
    texts.map(headerUnit).find((unit) => typeof unit === 'string');
  const isPace = titles.some((title) => headerMeaning(title)?.nuance === 'pace');
  const ownUnit = (index: number): string | undefined => unitIn([headers[index].replace(nameOf(index), 'Time')]);
  const isOneUnit = !isPace && new Set(machines.map(ownUnit)).size === 1;
  const unit = (isOneUnit ? ownUnit(machines[0]) : undefined) ?? unitIn(titles);
  const timeAt = (row: Row, index: number): Cell => {
    const [cell, own] = [cellAt(row, index), isOneUnit ? undefined : ownUnit(index)];
    return own && !isPace && /^[\d.,e+-]+$/.test(foldText(textOf(cell))) ? `${textOf(cell)} ${own}` : cell;
  };
  const shared = [...headers.keys()].filter((index) => /^(?:setup_time|family|tool)$/.test(roleOf(headers[index])));
  report.notice(`Read ${listNames(machines.map(nameOf).map(quoted), 20)} as work centres, with their times.`);
  return {
    headerRow: table.headerRow,
    headers: [
      headers[key],
      'Work centre',
      isPace ? `Pieces per ${unit}` : unit ? `Run time (${unit})` : 'Run time',
      ...shared.map((index) => headers[index]),
    ],
    unnamed: new Set(),
    partColumn: 0,
    rows: rows
      .filter((row) => !namesTotal(textAt(row, key)))
      .flatMap((row) =>
        machines
          .filter((index) => !isUnused(textAt(row, index)))
          .map((index) => ({
            number: row.number,
            cells: [cellAt(row, key), nameOf(index), timeAt(row, index), ...shared.map((at) => cellAt(row, at))],
          })),
      ),
  };
}
