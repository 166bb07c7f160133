import type { Cell } from '../../cells/cell';
import { splitTime } from '../../cells/date-text';
import { DURATION_UNITS, ISO_NOTATION, type DurationUnit } from '../../cells/notation';
import { quoted } from '../../cells/read-cell';
import { bareNumber, dateIn } from '../../cells/read-moment';
import { secondsPer } from '../../cells/read-span';
import { cellAt } from '../../files/sheet';
import type { Field } from '../columns/fields';
import { englishKey, headerKey, headerMeaning } from '../columns/header-meaning';
import type { HeadedTable } from '../layout/find-header';

const ODOO_DURATION = /^(?:(?:workorders|operations)per)?(?:expectedduration|durationexpected|erwartetedauer)$/;
const ODOO_COMPANY =
  /^(?:manufacturingorder|realduration|productionid|workcenterid|fertigungsauftrag|tatsaechlichedauer)|perrealduration$/;
const START = /start|begin|^from/;
const END = /end|finish|^to(?:time|date)?$/;
const SAMPLE_ROWS = 200;

/** Seconds since 1970, if the day comes first and if the month does. */
function readings(cell: Cell): number[] {
  const date = dateIn(cell, ISO_NOTATION);
  if (!date?.year) return [];
  const { year, month, day, style, rest } = date;
  const at = (monthOf: number, dayOf: number): number =>
    Date.UTC(year, monthOf - 1, dayOf) / 1000 + (splitTime(rest)?.seconds ?? 0);
  return [at(month, day), style === 'open' ? at(day, month) : at(month, day)];
}

/** The unit in which most durations are the time from start to end. The others may span a night or a weekend. */
function unitBetween({ rows }: HeadedTable, { cells }: Field, start: number, end: number): DurationUnit | undefined {
  const samples = rows.slice(0, SAMPLE_ROWS).flatMap((row, position) => {
    const [from, to, amount] = [
      readings(cellAt(row, start)),
      readings(cellAt(row, end)),
      bareNumber(cells[position], ISO_NOTATION),
    ];
    return amount && from.length > 0 && to.length > 0
      ? [{ amount, elapsed: from.map((seconds, at) => to[at] - seconds) }]
      : [];
  });
  return DURATION_UNITS.find((unit) => {
    const matching = samples.filter(({ amount, elapsed }) =>
      elapsed.some((seconds) => Math.abs(seconds / (amount * secondsPer(unit, 24)) - 1) <= 0.05),
    );
    // An hour's work is often given a day, so days need more proof.
    return unit === 'd'
      ? new Set(matching.map(({ amount }) => amount)).size > 2 && matching.length >= 0.8 * samples.length
      : 2 * matching.length >= Math.max(1, samples.length);
  });
}

/** What the rest of the table shows about the unit of bare durations. */
export function unitShownBy(table: HeadedTable, field: Field): Field['shownUnit'] {
  const keys = table.headers.map(englishKey);
  const named = (pattern: RegExp): number[] =>
    [...keys.keys()].filter((index) => pattern.test(keys[index])).slice(0, 4);
  for (const start of named(START)) {
    for (const end of named(END)) {
      const unit = unitBetween(table, field, start, end);
      if (unit) return { unit, evidence: `${quoted(table.headers[start])} and ${quoted(table.headers[end])} show` };
    }
  }
  // Odoo's translations of "Expected Duration" are everyday words, so they need more company.
  const isTranslatedOdoo =
    headerMeaning(field.header)?.isTranslated &&
    /^(?:expected|planned)duration$/.test(englishKey(field.header)) &&
    ['workorder', 'workcenter'].every((key) => keys.includes(key)) &&
    keys.some((key) => /^(?:manufacturingorder|actualduration)$/.test(key));
  const isOdoo =
    isTranslatedOdoo ||
    (ODOO_DURATION.test(headerKey(field.header)) &&
      (keys.some((key) => ODOO_COMPANY.test(key)) ||
        (keys.includes('workorder') && keys.includes('workcenter') && keys.includes('product'))));
  return isOdoo ? { unit: 'min', evidence: "Odoo's work orders have them" } : undefined;
}
