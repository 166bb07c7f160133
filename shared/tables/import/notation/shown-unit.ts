import type { Column } from '../../../project/project';
import { textOf, type Cell } from '../../cells/cell';
import { splitTime } from '../../cells/date-text';
import { DURATION_UNITS, ISO_NOTATION, type DurationUnit } from '../../cells/notation';
import { quoted } from '../../cells/read-cell';
import { bareNumber, dateIn } from '../../cells/read-moment';
import { secondsPer } from '../../cells/read-span';
import { cellAt } from '../../files/sheet';
import type { Field } from '../columns/fields';
import { englishKey, headerUnit } from '../columns/header-meaning';
import { isOdooDuration } from '../columns/odoo-work-orders';
import type { HeadedTable } from '../layout/find-header';

const START = /start|begin|^from/;
const END = /end|finish|^to(?:time|date)?$/;
const SAMPLE_ROWS = 200;

/** Seconds since 1970, if the day comes first and if the month does. A time of day alone counts from midnight. */
function readings(cell: Cell): number[] {
  const date = dateIn(cell, ISO_NOTATION);
  const clock = textOf(cell).includes(':') ? splitTime(textOf(cell))?.seconds : undefined;
  if (!date?.year) return clock === undefined ? [] : [clock, clock];
  const { year, month, day, style, rest } = date;
  const at = (monthOf: number, dayOf: number): number =>
    Date.UTC(year, monthOf - 1, dayOf) / 1000 + (splitTime(rest)?.seconds ?? 0);
  return [at(month, day), style === 'open' ? at(day, month) : at(month, day)];
}

/** For each row, its work without the setup and with it. Empty where that is no bare number. */
function workIn(fields: readonly Field[], work: Field): number[][] {
  const numberIn = (column: Column, position: number): number | undefined =>
    bareNumber(
      fields.find(
        (field) => field.column === column && (field === work || column === 'quantity' || !headerUnit(field.header)),
      )?.cells[position] ?? '',
      ISO_NOTATION,
    );
  return work.cells.slice(0, SAMPLE_ROWS).map((_, position) => {
    const pieces = work.column === 'duration' ? 1 : numberIn('quantity', position);
    const run = (numberIn(work.column, position) ?? 0) * (pieces ?? 0);
    return run ? [run, run + (numberIn('setup_time', position) ?? 0)] : [];
  });
}

/** The unit in which most rows' work is the time from start to end. The others may span a night or a weekend. */
function unitBetween(
  { rows }: HeadedTable,
  work: readonly number[][],
  start: number,
  end: number,
): DurationUnit | undefined {
  const samples = work.flatMap((amounts, position) => {
    const [from, to] = [start, end].map((index) => readings(cellAt(rows[position], index)));
    return amounts.length > 0 && from.length > 0 && to.length > 0
      ? [{ amounts, elapsed: from.map((seconds, at) => to[at] - seconds) }]
      : [];
  });
  return DURATION_UNITS.find((unit) => {
    const matching = samples.filter(({ amounts, elapsed }) =>
      amounts.some((amount) =>
        elapsed.some((seconds) => Math.abs(seconds / (amount * secondsPer(unit, 24)) - 1) <= 0.05),
      ),
    );
    // An hour's work is often given a day, so days need more proof.
    return unit === 'd'
      ? new Set(matching.map(({ amounts }) => amounts[0])).size > 2 && matching.length >= 0.8 * samples.length
      : 2 * matching.length >= Math.max(1, samples.length);
  });
}

/** What the rest of the table shows about the unit of bare durations. */
function unitShownBy(table: HeadedTable, fields: readonly Field[], field: Field): Field['shownUnit'] {
  const [keys, work] = [table.headers.map(englishKey), workIn(fields, field)];
  const named = (pattern: RegExp): number[] =>
    [...keys.keys()].filter((index) => pattern.test(keys[index])).slice(0, 4);
  for (const start of named(START)) {
    for (const end of named(END)) {
      const unit = unitBetween(table, work, start, end);
      if (unit) return { unit, evidence: `${quoted(table.headers[start])} and ${quoted(table.headers[end])} show` };
    }
  }
  return isOdooDuration(table, field.header) ? { unit: 'min', evidence: "Odoo's work orders have them" } : undefined;
}

/** Gives the working time the unit that other columns show. Where that is minutes, so is the setup time. */
export function withShownUnits(table: HeadedTable, fields: readonly Field[]): readonly Field[] {
  const work =
    fields.find(({ column }) => column === 'duration') ?? fields.find(({ column }) => column === 'time_per_piece');
  const shownUnit = work && unitShownBy(table, fields, work);
  if (!shownUnit) return fields;
  const isShown = (field: Field): boolean =>
    field === work || (field.column === 'setup_time' && shownUnit.unit === 'min' && !headerUnit(work.header));
  return fields.map((field) => (isShown(field) ? { ...field, shownUnit } : field));
}
