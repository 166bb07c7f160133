import { COLUMNS, type Column } from '../../../project/project';
import { foldText, textOf, unquoted, type Cell } from '../../cells/cell';
import { serialDateText, splitDate, splitTime } from '../../cells/date-text';
import { ISO_NOTATION, isMomentColumn, isSpanColumn, type DurationUnit } from '../../cells/notation';
import { isBlank } from '../../cells/read-cell';
import { dateText } from '../../cells/read-moment';
import { formatNumber, parseNumber } from '../../cells/read-number';
import { cellAt, type Row } from '../../files/sheet';
import type { Addition } from './added-columns';
import type { ColumnChoice } from './choose-columns';
import type { Companions } from './companion-columns';
import { inEnglish } from './header-meaning';

/** One of Dueline's columns as the table has it: a cell for each job's row, joined with its time or unit. */
export interface Field {
  readonly column: Column;
  readonly header: string;
  readonly index: number;
  readonly cells: readonly Cell[];
  /** The unit of its bare durations, if other columns show it. `evidence` completes "as …". */
  readonly shownUnit?: { readonly unit: DurationUnit; readonly evidence: string };
}

/** Its `column` only says how its cells are written. */
export type AddedField = Field & Pick<Addition, 'kind'>;

const WRITTEN_AS: Record<Addition['kind'], Column> = {
  cleanup: 'setup_time',
  'pieces-per-cycle': 'quantity',
  'base-quantity': 'quantity',
  progress: 'state',
  'other-machine': 'machine',
  'other-tool': 'tool',
};

export const gatherAdded = (
  headers: readonly string[],
  rows: readonly Row[],
  additions: readonly Addition[],
): AddedField[] =>
  additions.map(({ kind, index }) => ({
    kind,
    index,
    column: WRITTEN_AS[kind],
    header: headers[index],
    cells: rows.map((row) => cellAt(row, index)),
  }));

function withTime(date: Cell, time: Cell): Cell {
  if (time === '') return date;
  const day = dateText(date, ISO_NOTATION).replace(/[ T]0?0:00(?::00)?$/, '');
  const written = splitDate(day);
  if (!written || written.rest) return date;
  // A time may be a fraction of a day that has lost its format, a bare hour, or a date with a time.
  const text = textOf(time);
  const fraction =
    typeof time !== 'string' ? time.value : /^0[.,]\d{3,}$/.test(text) ? Number(text.replace(',', '.')) : NaN;
  const clock = fraction < 1 ? serialDateText(fraction, true).slice(11) : /^\d\d?$/.test(text) ? `${text}:00` : text;
  const dated = splitDate(clock);
  return `${day} ${!splitTime(clock) && dated?.rest ? dated.rest : clock}`;
}

function withUnit(span: Cell, unit: Cell): Cell {
  if (unit === '' || (typeof span !== 'string' && span.shownAs !== 'number')) return span;
  const amount = typeof span === 'string' ? span : formatNumber(span.value, '.');
  return /^[\d.,:' ]+$/.test(foldText(amount)) ? `${amount} ${textOf(unit).replace(/\(\w+\)$/, '')}` : span;
}

/** A week of waiting is seven days, while one of work has no fixed length. */
function weeksAsHours(cell: Cell): Cell {
  const weeks = parseNumber(textOf(cell).replace(',', '.'), '.');
  return weeks === undefined ? cell : `${Math.round(weeks * 7 * 24)} h`;
}

export function gatherFields(
  headers: readonly string[],
  rows: readonly Row[],
  choice: ColumnChoice,
  companions: Companions,
): Field[] {
  return COLUMNS.flatMap((column) => {
    const index = choice[column];
    if (index === undefined) return [];
    const companion = isMomentColumn(column) || isSpanColumn(column) ? companions[column] : undefined;
    const join = isMomentColumn(column) ? withTime : withUnit;
    const isFigures = isMomentColumn(column) || isSpanColumn(column) || column.startsWith('quantity');
    const countsWeeks = column === 'lag' && /weeks?\b|wochen/i.test(inEnglish(headers[index]));
    const cells = rows.map((row) => {
      const written = cellAt(row, index);
      const cell = isFigures && typeof written === 'string' ? unquoted(written) : written;
      if (isBlank(column, cell)) return '';
      if (countsWeeks) return weeksAsHours(cell);
      return companion === undefined ? cell : join(cell, cellAt(row, companion));
    });
    return [{ column, header: headers[index], index, cells }];
  });
}
