import { parseShifts } from '../../../calendar/shift-text';
import type { Calendar, WorkCentre } from '../../../project/project';
import { foldText, textOf, withoutNoise, type Cell, type Reading } from '../../cells/cell';
import { quoted } from '../../cells/read-cell';
import { parseNumber } from '../../cells/read-number';
import { cellAt, textAt, UnreadableFile, type Row } from '../../files/sheet';
import { cellPlace, type ImportReport } from '../import-report';
import { listNames } from '../../../words/names';
import {
  findHeader,
  indicesIn,
  isUnlimited,
  withMemberRows,
  withNamesInUse,
  withoutNamesakes,
  type CentreColumn,
} from './centre-layout';

interface CentreRow extends WorkCentre {
  readonly row: number;
  readonly week?: Calendar['week'];
}

export interface CentreTable {
  readonly centres: readonly CentreRow[];
  readonly complain: (row: number, column: CentreColumn, reason: string) => void;
}

const MOST_MACHINES = 1000;
/** No machine is ten times as fast as the standard, so a bare speed from here on is a percentage. */
const LEAST_PERCENTAGE = 10;

function readCount(cell: Cell): Reading<WorkCentre['count']> {
  const text = foldText(textOf(cell));
  if (isUnlimited(text)) return { value: 'unlimited' };
  const value = /^\d+(?:[.,]0{1,2})?$/.test(text) ? parseInt(text) : NaN;
  if (value >= 1 && value <= MOST_MACHINES) return { value };
  return { reason: `is not a count. Write a whole number from 1 to ${MOST_MACHINES}, or "unlimited".` };
}

function readSpeed(cell: Cell): Reading<number> {
  const text = foldText(textOf(cell));
  const digits = text.replace(/ ?%$/, '');
  const amount = typeof cell === 'string' ? parseNumber(digits, digits.includes(',') ? ',' : '.') : cell.value;
  if (amount === undefined || amount <= 0) return { reason: 'is not a speed above 0. Write one such as 50% or 0.5.' };
  const isPercentage = (typeof cell === 'string' && digits !== text) || amount >= LEAST_PERCENTAGE;
  return { value: withoutNoise(isPercentage ? amount / 100 : amount) };
}

function readShifts(cell: Cell): Reading<Calendar['week']> {
  const parsed = parseShifts(textOf(cell));
  if (!parsed.ok) return { reason: `cannot be read. ${parsed.message}` };
  const isEndless = parsed.week.flat().some(({ from, to }) => from === to);
  return isEndless
    ? { reason: 'has a shift that ends when it starts. Write a whole day as 00:00-24:00.' }
    : { value: parsed.week };
}

/** The rows of a table `machine,count,group,speed,shifts`, each read on its own. */
export function readCentres(
  written: readonly Row[],
  used: readonly string[],
  isFound: boolean,
  report: ImportReport,
): CentreTable {
  const rows = withMemberRows(written);
  const header = findHeader(rows);
  if (!header) {
    throw new UnreadableFile(
      'This is not a table of work centres. Write the header "machine", with any of "count", "group", "speed" and "shifts".',
    );
  }
  const below = rows.filter(({ number }) => number > header.number);
  const headed = isFound ? withoutNamesakes(indicesIn(header), header, below) : indicesIn(header);
  const indices = withNamesInUse(headed, header, below, new Set(used.map(foldText)));
  const unused = header.cells.filter((cell, index) => cell !== '' && !Object.values(indices).includes(index));
  if (unused.length > 0) {
    report.notice(
      `Left out ${listNames(unused.map(textOf).map(quoted))}. The columns are machine, count, group, speed and shifts.`,
    );
  }
  const complain: CentreTable['complain'] = (row, column, reason) =>
    report.problem(`${cellPlace(row, textAt(header, indices[column]) || column)}: ${reason}`, row);

  const readRow = (row: Row): CentreRow[] => {
    function read<Value>(column: CentreColumn, reader: (cell: Cell) => Reading<Value>): Value | undefined {
      const cell = cellAt(row, indices[column] ?? -1);
      if (/^[-–—]*$/.test(textOf(cell))) return undefined;
      const reading = reader(cell);
      if ('value' in reading) return reading.value;
      complain(row.number, column, `${quoted(textOf(cell))} ${reading.reason}`);
      return undefined;
    }
    const readName = (cell: Cell): Reading<string> => ({ value: textOf(cell).normalize('NFC').replaceAll('\\;', ';') });
    const [name, group] = [read('machine', readName), read('group', readName)];
    const [count, speed, week] = [read('count', readCount), read('speed', readSpeed), read('shifts', readShifts)];
    if (name !== undefined)
      return [
        {
          row: row.number,
          name,
          ...(count && { count }),
          ...(group && { group }),
          ...(speed && { speed }),
          ...(week && { week }),
        },
      ];
    complain(row.number, 'machine', 'The cell is empty. Name the work centre or tool, or remove the row.');
    return [];
  };
  return { centres: below.flatMap(readRow), complain };
}
