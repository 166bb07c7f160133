import { listNames } from '../../../words/names';
import { textOf } from '../../cells/cell';
import { ISO_NOTATION, isMomentColumn, isSpanColumn, UNIT_NAMES, type DurationUnit } from '../../cells/notation';
import { quoted } from '../../cells/read-cell';
import { unitsIn } from '../../cells/read-span';
import type { Field } from '../columns/fields';
import type { ImportReport } from '../import-report';
import { headerUnit } from '../columns/header-meaning';
import type { ImportAnswers } from '../import-result';

export const isRate = ({ column }: Field): boolean => column === 'early_cost' || column === 'late_cost';

/** The length of a day while the question about it is open. */
export const USUAL_HOURS_PER_DAY = 8;

function askHoursPerDay({ header, column }: Field, report: ImportReport): void {
  report.ask({
    message: `Column ${quoted(header)} counts days, and a day could hold 8 working hours or 24. ${report.remedy('Say how many with --hours-per-day.', 'How many are meant?')}`,
    column,
    choices: [USUAL_HOURS_PER_DAY, 16, 24].map((hoursPerDay) => ({
      label: `${hoursPerDay} hours`,
      answer: { hoursPerDay },
    })),
  });
}

/**
 * In a dated table: the unit of a column's bare durations, or the unit of time that its costs are counted by.
 * That is the user's choice for the column, else the header's, else the user's choice for the table, else what
 * other columns show, else hours.
 */
export function guessUnit(field: Field, answers: ImportAnswers, report: ImportReport): DurationUnit {
  const { column, header, cells } = field;
  const named = (isSpanColumn(column) ? answers.units?.[column] : undefined) ?? headerUnit(header);
  const stated = typeof named === 'string' ? named : isRate(field) ? undefined : answers.durationUnit;
  const unit = stated ?? field.shownUnit?.unit ?? 'h';
  const used = new Set(isRate(field) ? [] : [...new Set(cells)].flatMap((cell) => unitsIn(cell, ISO_NOTATION)));
  const hasBare = isRate(field) ? cells.some(Boolean) : used.has(undefined);

  if (typeof named === 'object' && hasBare) {
    report.problem(`Column ${quoted(header)} counts in "${named.unusable}". Convert it to hours, minutes or seconds.`);
  } else if (!stated && hasBare && field.shownUnit) {
    const remedy = report.remedy('Change that with --duration-unit.');
    report.notice(
      `The numbers in ${quoted(header)} are ${UNIT_NAMES[unit]}, as ${field.shownUnit.evidence}. ${remedy}`,
    );
  } else if (!stated && hasBare && !isRate(field)) {
    const where = field.index < 0 ? `The default for ${column}` : `Column ${quoted(header)}`;
    report.notice(
      `${where} names no unit, so its numbers are hours. ${report.remedy('Change that with --duration-unit.')}`,
    );
  }
  const time = cells.find((cell) => typeof cell !== 'string' && cell.shownAs === 'time');
  if (time && unit !== 'h') {
    report.notice(`Column ${quoted(header)} is formatted as times, so ${textOf(time)} is hours and minutes.`);
  }
  const countsWorkingDays = column !== 'lag' && (used.has('d') || (unit === 'd' && hasBare));
  if (answers.hoursPerDay === undefined && countsWorkingDays) askHoursPerDay(field, report);
  return unit;
}

/** A plain plan converts nothing, so its times must all be in one unit. */
export function checkPlainUnits(fields: readonly Field[], report: ImportReport): void {
  const times = fields.filter(({ column }) => isSpanColumn(column) || isMomentColumn(column));
  const named = times.flatMap(({ header }) => {
    const unit = headerUnit(header);
    return typeof unit === 'string' ? [{ header, unit }] : [];
  });
  if (new Set(named.map(({ unit }) => unit)).size <= 1) return;
  const columns = listNames(named.map(({ header, unit }) => `${quoted(header)} is in ${UNIT_NAMES[unit]}`));
  report.problem(
    `The times are bare numbers in different units: ${columns}. Use one unit, or write the due dates as dates.`,
  );
}
