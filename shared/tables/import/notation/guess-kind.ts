import { textOf, type Cell } from '../../cells/cell';
import { splitDate } from '../../cells/date-text';
import { ISO_NOTATION, isMomentColumn, isSpanColumn, type TimeKind } from '../../cells/notation';
import { quoted } from '../../cells/read-cell';
import { bareNumber, dateIn } from '../../cells/read-moment';
import { unitsIn } from '../../cells/read-span';
import type { Field } from '../columns/fields';
import type { ImportReport } from '../import-report';
import { headerUnit, inEnglish } from '../columns/header-meaning';

const isRecent = (cell: Cell): boolean => Math.abs((dateIn(cell, ISO_NOTATION)?.year ?? 0) - 2027) <= 8;

/** A due date of 45000 is nothing odd where the work adds up to a good part of that, unless the header says "date". */
function isOnScale(moment: Cell, fields: readonly Field[]): boolean {
  if (fields.some(({ header }) => /date|datum|termin/i.test(inEnglish(header)))) return false;
  const durations = fields.find(({ column }) => column === 'duration')?.cells ?? [];
  const work = durations.reduce((sum: number, cell) => sum + (bareNumber(cell, ISO_NOTATION) ?? 0), 0);
  return 4 * work >= (bareNumber(moment, ISO_NOTATION) ?? Infinity);
}

/** Dates make a table dated, and bare numbers make it plain, unless those are dates that have lost their format. */
export function guessKind(
  fields: readonly Field[],
  defaults: readonly Field[],
  likely: TimeKind | undefined,
  report: ImportReport,
): TimeKind {
  const all = [...fields, ...defaults];
  const spans = all.filter(({ column }) => isSpanColumn(column));
  const hasUnits = (): boolean =>
    spans.some(
      ({ header, cells, shownUnit }) =>
        headerUnit(header) ?? shownUnit ?? cells.some((cell) => unitsIn(cell, ISO_NOTATION)[0]),
    );
  const moments = all.filter(({ column }) => isMomentColumn(column)).flatMap(({ cells }) => cells.filter(Boolean));
  const bare = new Set([...new Set(moments)].filter((cell) => bareNumber(cell, ISO_NOTATION) !== undefined));
  const numbers = moments.filter((cell) => bare.has(cell));
  if (numbers.length === 0)
    return moments.some((cell) => splitDate(textOf(cell))) || hasUnits() ? 'dated' : (likely ?? 'plain');

  const dates = moments.filter(
    (cell) => bareNumber(cell, ISO_NOTATION) === undefined && splitDate(textOf(cell)),
  ).length;
  const unformatted = numbers.filter((cell) => dateIn(cell, ISO_NOTATION)?.year).length;
  if (dates > 0) return 2 * (dates + unformatted) >= dates + numbers.length ? 'dated' : 'plain';
  if (2 * unformatted <= numbers.length) return 'plain';
  const example = `${quoted(textOf(numbers[0]))} could be a date that has lost its format, or a bare number.`;
  if (likely === 'dated' || (numbers.every(isRecent) && hasUnits())) {
    report.notice(`Read numbers such as ${quoted(textOf(numbers[0]))} as dates.`);
    return 'dated';
  }
  if (!numbers.every(isRecent) || isOnScale(numbers[0], fields)) return 'plain';
  report.ask({
    message: `${example} ${report.remedy('Choose with --times dated or --times plain.', 'Which is it?')}`,
    column: 'due',
    choices: [
      { label: 'Dates', answer: { kind: 'dated' } },
      { label: 'Bare numbers', answer: { kind: 'plain' } },
    ],
  });
  return 'dated';
}
